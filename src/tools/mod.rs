//! The ways in for people: the command line, the REPL, and what they offer beside running a program.

mod check;
pub mod commands;
mod doc;
mod expand;
#[cfg(fuzzing)]
pub mod fuzzing;
mod repl;
mod step;
mod test;
