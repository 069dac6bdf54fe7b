//! The special forms that make expressions, and the bodies that they hold.

mod application;
mod body;
pub mod control;
pub mod definition;
pub mod expression;
pub mod keywords;
pub mod lambda;
pub mod macro_binding;
pub mod quasiquote;
mod variable;
