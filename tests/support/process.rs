//! The real binary, as an operator runs it.

use std::{
    fs::{self, File},
    io::Write,
    path::PathBuf,
    process::{Child, Command, ExitStatus, Stdio},
};

use super::{Client, PUBLIC_URL, TestDb, eventually, unique};

pub struct Finished {
    pub succeeded: bool,
    pub out: String,
    pub err: String,
}

impl Finished {
    #[track_caller]
    pub fn ok(self) -> String {
        assert!(self.succeeded, "{}{}", self.out, self.err);
        self.out
    }

    #[track_caller]
    pub fn fails_naming(&self, cause: &str) {
        assert!(!self.succeeded && self.err.contains(cause), "{}{}", self.out, self.err);
    }
}

impl TestDb {
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_rolecall"));
        command
            .env_clear()
            .env("ROLECALL_DATA_DIR", self.data_dir())
            .env("ROLECALL_PUBLIC_URL", PUBLIC_URL)
            .env("ROLECALL_LISTEN", "127.0.0.1:0");
        command
            .envs(self.is_postgres().then(|| ("DATABASE_URL", self.url())))
            .current_dir(self.folder())
            .args(arguments);
        command
    }

    pub async fn run(&self, arguments: &[&str]) -> Finished {
        self.run_with_input(arguments, "").await
    }

    pub async fn run_with_input(&self, arguments: &[&str], input: &str) -> Finished {
        let mut child = self
            .command(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = tokio::task::spawn_blocking(|| child.wait_with_output()).await.unwrap().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Finished { succeeded: output.status.success(), out: text(output.stdout), err: text(output.stderr) }
    }

    pub async fn serve(&self, arguments: &[&str]) -> Process {
        self.spawn(self.command(arguments)).await
    }

    /// The kernel ends this server at 1 GB of data, or after `cpu_seconds` of processor time.
    pub async fn serve_capped(&self, cpu_seconds: u32) -> Process {
        self.spawn(self.capped(&["serve"], 1_024, cpu_seconds)).await
    }

    pub fn capped(&self, arguments: &[&str], megabytes: u32, cpu_seconds: u32) -> Command {
        let (plain, mut capped) = (self.command(arguments), Command::new("/bin/sh"));
        capped
            .env_clear()
            .envs(plain.get_envs().filter_map(|(name, value)| Some((name, value?))))
            .current_dir(self.folder())
            .args(["-c", &format!(r#"ulimit -d {} && ulimit -t {cpu_seconds} && exec "$@""#, megabytes << 10), "sh"])
            .arg(plain.get_program())
            .args(plain.get_args());
        capped
    }

    async fn spawn(&self, mut command: Command) -> Process {
        let [out, log] = ["out", "log"].map(|kind| self.folder().join(format!("{}.{kind}", unique())));
        let child = command.stdout(File::create(&out).unwrap()).stderr(File::create(&log).unwrap()).spawn().unwrap();
        let mut process = Process { child, out, log, anon: Client::anonymous(String::new()) };
        let address = eventually("the server to listen", async || {
            assert!(process.child.try_wait().unwrap().is_none(), "{}", process.log());
            let port: String = process
                .log()
                .split_once("is listening")?
                .1
                .split_once("127.0.0.1:")?
                .1
                .chars()
                .take_while(char::is_ascii_digit)
                .collect();
            Some(format!("http://127.0.0.1:{port}"))
        });
        process.anon.base = address.await;
        process
    }
}

/// Killed without warning when dropped.
pub struct Process {
    child: Child,
    out: PathBuf,
    log: PathBuf,
    pub anon: Client,
}

impl Process {
    /// Whole lines only, since the server may be in the middle of one.
    pub fn log(&self) -> String {
        fs::read_to_string(&self.log).unwrap().rsplit_once('\n').map(|(lines, _)| lines.to_owned()).unwrap_or_default()
    }

    pub async fn printed(&self, words: &str) -> String {
        eventually(words, async || {
            Some(fs::read_to_string(&self.out).unwrap()).filter(|out| out.contains(words) && out.ends_with("\n\n"))
        })
        .await
    }

    pub async fn first_run(&self) -> Client {
        self.anon.first_run(&self.printed("?token=").await).await
    }

    /// Fails if the server's memory grows by more than one request may take while `request` runs.
    pub async fn within_memory<T>(&self, request: impl Future<Output = T>) -> T {
        // This sets the peak back to the present use.
        fs::write(format!("/proc/{}/clear_refs", self.child.id()), "5").unwrap();
        let (before, outcome) = (self.peak_megabytes(), request.await);
        let grown = self.peak_megabytes().saturating_sub(before);
        assert!(grown < 200, "the request took {grown} MB");
        outcome
    }

    fn peak_megabytes(&self) -> u64 {
        let status = fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap();
        let (_, peak) = status.split_once("VmHWM:").unwrap_or_else(|| panic!("the server died: {}", self.log()));
        peak.split_whitespace().next().unwrap().parse::<u64>().unwrap() / 1_000
    }

    pub fn ask_to_stop(&self) {
        assert!(
            Command::new("sh").args(["-c", &format!("kill -TERM {}", self.child.id())]).status().unwrap().success()
        );
    }

    pub async fn exit_status(&mut self) -> ExitStatus {
        eventually("the server to exit", async || self.child.try_wait().unwrap()).await
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
