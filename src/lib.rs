//! A Scheme whose control operators are safe to use.

mod heap;
mod machine;
mod number;
mod primitives;
mod reader;
mod recursion;
mod source;
mod symbol;
mod syntax;
