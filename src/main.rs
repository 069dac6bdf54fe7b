fn main() -> std::process::ExitCode {
    sfcc::run_command_line().into()
}
