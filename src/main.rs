//! The `sfcc` command: arguments in, exit status out.

fn main() -> std::process::ExitCode {
    sfcc::run_command_line().into()
}
