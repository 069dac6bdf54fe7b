//! What the expander remembers. Nothing here expands anything.

pub mod binding;
pub mod locals;
pub mod namespace;
pub mod program;
pub mod records;
pub mod registry;
