//! Macros: their patterns and templates, and how one is made and applied.

mod apply;
mod filler;
mod nearest;
mod pattern;
pub mod rules;
pub mod syntax_case;
mod template;
