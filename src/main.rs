fn main() -> std::process::ExitCode {
    rolecall::internal::main()
}
