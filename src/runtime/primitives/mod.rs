//! The built-in procedures that are written in Rust, one file for each kind of data.

mod bytevectors;
mod chars;
mod clock;
mod complaints;
mod digests;
mod equivalence;
pub mod files;
pub mod host;
mod http;
mod input;
mod lists;
mod matching;
mod memory;
mod network;
mod numbers;
mod output;
mod pairs;
mod ports;
mod procedures;
mod processes;
mod racket;
mod read;
mod records;
mod regexps;
mod sets;
mod string_case;
mod strings;
mod symbols;
mod syntax;
pub mod system;
mod tables;
pub mod testing;
#[cfg(test)]
mod tests;
mod vectors;
mod waiting;
mod weakness;

use crate::machine::{Machine, Primitive};

/// A machine that has all these primitives.
pub fn machine() -> Machine {
    let mut machine = Machine::new(FAMILIES);
    machine.set_compiler(crate::compile::native_compiler(), false);
    machine
}

#[rustfmt::skip]
pub const FAMILIES: &[&[Primitive]] = &[
    // These come first, since the machine finds the last primitive that has a name.
    racket::PRIMITIVES,
    numbers::arithmetic::PRIMITIVES,
    numbers::bitwise::PRIMITIVES,
    numbers::conversion::PRIMITIVES,
    numbers::division::PRIMITIVES,
    numbers::predicates::PRIMITIVES,
    numbers::random::PRIMITIVES,
    numbers::transcendental::PRIMITIVES,
    bytevectors::PRIMITIVES,
    chars::PRIMITIVES,
    clock::PRIMITIVES,
    complaints::PRIMITIVES,
    digests::PRIMITIVES,
    equivalence::PRIMITIVES,
    input::PRIMITIVES,
    lists::PRIMITIVES,
    matching::PRIMITIVES,
    memory::PRIMITIVES,
    output::PRIMITIVES,
    pairs::PRIMITIVES,
    pairs::COMPOSITIONS,
    ports::PRIMITIVES,
    procedures::PRIMITIVES,
    read::PRIMITIVES,
    records::PRIMITIVES,
    regexps::PRIMITIVES,
    sets::PRIMITIVES,
    string_case::PRIMITIVES,
    strings::PRIMITIVES,
    symbols::PRIMITIVES,
    syntax::PRIMITIVES,
    tables::PRIMITIVES,
    testing::PRIMITIVES,
    vectors::PRIMITIVES,
    waiting::PRIMITIVES,
    weakness::PRIMITIVES,
    http::PRIMITIVES,
    host::PRIMITIVES,
    files::PRIMITIVES,
    network::PRIMITIVES,
    processes::PRIMITIVES,
    system::PRIMITIVES,
];
