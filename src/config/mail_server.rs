//! What `ROLECALL_SMTP_URL` says.

use lettre::transport::smtp::extension::ClientId;
use percent_encoding::percent_decode_str;
use url::Url;

use super::values::Parsed;

const EXAMPLES: &str = "must look like smtp://host:25, smtp://host:587?tls=required or smtps://user:password@host";

#[derive(Clone, Copy, PartialEq)]
pub enum Encryption {
    None,
    StartTlsIfOffered,
    StartTls,
    FromTheStart,
}

#[derive(Clone)]
pub struct MailLogin {
    pub user: String,
    pub password: String,
}

#[derive(Clone)]
pub struct MailServer {
    /// An IPv6 address is without its brackets.
    pub host: String,
    pub port: u16,
    pub encryption: Encryption,
    /// What we call ourselves in EHLO.
    pub own_name: String,
    pub login: Option<MailLogin>,
}

impl MailServer {
    pub(super) fn parse(text: &str) -> Parsed<Self> {
        let url = Url::parse(text).map_err(|_| EXAMPLES)?;
        // A misspelt parameter would otherwise send the password in the clear.
        if url.query_pairs().any(|(name, _)| name != "tls") {
            return Err("takes no parameter but tls".into());
        }
        let tls = url.query_pairs().next().map(|(_, value)| value);
        let (encryption, usual_port) = match (url.scheme(), tls.as_deref()) {
            ("smtp", None) => (Encryption::None, 25),
            ("smtp", Some("opportunistic")) => (Encryption::StartTlsIfOffered, 587),
            ("smtp", Some("required")) => (Encryption::StartTls, 587),
            ("smtps", _) => (Encryption::FromTheStart, 465),
            _ => return Err(EXAMPLES.into()),
        };
        let host = url.host_str().ok_or(EXAMPLES)?.trim_matches(['[', ']']);
        let decoded = |part: &str| percent_decode_str(part).decode_utf8().map(String::from).map_err(|_| EXAMPLES);
        let login = match url.password() {
            Some(password) => Some(MailLogin { user: decoded(url.username())?, password: decoded(password)? }),
            None => None,
        };
        if login.is_some() && encryption == Encryption::None && !matches!(host, "localhost" | "127.0.0.1" | "::1") {
            return Err("would send its password unencrypted; use smtps:// or add ?tls=required".into());
        }
        let own_name = match url.path().trim_matches('/') {
            "" => ClientId::default().to_string(),
            name => name.into(),
        };
        Ok(Self { host: host.into(), port: url.port().unwrap_or(usual_port), encryption, own_name, login })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mail_password_is_not_sent_in_the_clear_by_accident() {
        for (url, accepted) in [
            ("smtp://user:word@mail.example.com:587", false),
            ("smtp://user:word@mail.example.com:587?", false),
            ("smtp://user:word@mail.example.com:587?starttls=true", false),
            ("smtp://user:word@mail.example.com:587?tls=requird", false),
            ("smtp://user:word@mail.example.com:587?tls=required", true),
            ("smtps://user:word@mail.example.com", true),
            ("smtp://user:word@127.0.0.1:2525", true),
            ("smtp://mail.example.com", true),
        ] {
            assert_eq!(MailServer::parse(url).is_ok(), accepted, "{url}");
        }
    }

    #[test]
    fn each_part_of_the_url_is_read() {
        let server = MailServer::parse("smtps://a%40example.com:p%2Fw@[::1]/auth.example.com").unwrap();
        let login = server.login.unwrap();
        assert_eq!(
            [server.host, server.own_name, login.user, login.password],
            ["::1", "auth.example.com", "a@example.com", "p/w"]
        );
        let ports = ["smtp://h", "smtp://h?tls=required", "smtp://h?tls=opportunistic", "smtps://h", "smtps://h:1"];
        assert_eq!(ports.map(|url| MailServer::parse(url).unwrap().port), [25, 587, 587, 465, 1]);
    }
}
