//! A Scheme whose control operators are safe to use.
//!
//! An [`Engine`] runs it inside a Rust program. Data goes in and out as [`lexpr::Value`].
//!
//! ```
//! use sfcc::{Engine, Limits};
//!
//! let mut engine = Engine::new(Limits { fuel: Some(1_000_000), sandboxed: true, ..Limits::default() });
//! engine.eval("(define (total . prices) (apply + prices))")?;
//! assert_eq!(engine.call("total", &[3.into(), 4.into()])?, 7);
//! # Ok::<(), sfcc::Error>(())
//! ```

#![warn(missing_docs)]

mod base;
mod compile;
mod core;
mod data;
mod engine;
mod front;
mod machine;
mod runtime;
mod tools;

pub use engine::{Engine, Error, ErrorKind, Limits, Position};
pub use lexpr;
pub use machine::Interrupter;
#[cfg(fuzzing)]
pub use tools::fuzzing;

/// The `sfcc` binary. It is no part of the library's interface.
#[doc(hidden)]
pub fn run_command_line() -> u8 {
    tools::commands::main()
}
