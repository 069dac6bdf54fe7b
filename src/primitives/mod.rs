//! The built-in procedures that are written in Rust, one file for each kind of data.

pub mod arguments;
mod numbers;

use crate::machine::Primitive;

#[rustfmt::skip]
pub const FAMILIES: &[&[Primitive]] = &[
    numbers::arithmetic::PRIMITIVES,
    numbers::bitwise::PRIMITIVES,
    numbers::conversion::PRIMITIVES,
    numbers::division::PRIMITIVES,
    numbers::predicates::PRIMITIVES,
    numbers::random::PRIMITIVES,
    numbers::transcendental::PRIMITIVES,
];
