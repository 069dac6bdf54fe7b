//! A Scheme whose control operators are safe to use.

mod equality;
mod heap;
mod machine;
mod number;
mod port;
mod primitives;
mod printer;
mod reader;
mod recursion;
mod regexp;
mod source;
mod symbol;
mod syntax;
mod table;
