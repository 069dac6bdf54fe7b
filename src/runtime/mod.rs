//! What a running program calls on, and what joins the stages.

pub mod diagnostic;
pub mod interpreter;
pub mod manual;
pub mod port;
pub mod primitives;
