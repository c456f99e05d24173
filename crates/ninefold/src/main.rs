//! The `ninefold` command.

fn main() -> std::process::ExitCode {
    ninefold::main()
}
