//! The heap, and the values that live in it. None of it knows the machine.

pub mod arguments;
pub mod equality;
pub mod fault;
pub mod heap;
pub mod number;
pub mod printer;
pub mod random;
pub mod regexp;
pub mod table;
