//! Core nodes to register code.

pub mod lower;
