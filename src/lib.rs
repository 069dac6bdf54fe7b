//! A Scheme whose control operators are safe to use.

mod commands;
mod core;
mod diagnostic;
mod equality;
mod expander;
#[cfg(fuzzing)]
pub mod fuzzing;
mod heap;
mod interpreter;
mod library;
mod machine;
mod number;
mod port;
mod primitives;
mod printer;
mod reader;
mod recursion;
mod regexp;
mod repl;
mod source;
mod symbol;
mod syntax;
mod table;

/// The `sfcc` binary. It is no part of the library's interface.
#[doc(hidden)]
pub fn run_command_line() -> u8 {
    commands::main()
}
