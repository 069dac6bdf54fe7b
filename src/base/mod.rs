//! What every stage needs: source text, spans and symbols.

pub mod dialect;
pub mod footprint;
pub mod recursion;
pub mod source;
pub mod symbol;
pub mod system_error;
