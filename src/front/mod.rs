//! Text to core nodes: the reader, syntax objects, the expander and its modules.

pub mod expander;
pub mod library;
pub mod reader;
pub mod syntax;
