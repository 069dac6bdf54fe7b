//! The built-in procedures that are written in Rust, one file for each kind of data.

pub mod arguments;

use crate::machine::Primitive;

#[rustfmt::skip]
pub const FAMILIES: &[&[Primitive]] = &[
];
