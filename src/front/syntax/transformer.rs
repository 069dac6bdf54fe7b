//! The values that tell the expander how to use a transformer.

use super::Syntax;
use crate::data::heap::{Foreign, Root};

pub struct SetTransformer(pub Root);
pub struct RenameTransformer(pub Syntax);

impl Foreign for SetTransformer {
    fn type_name(&self) -> &'static str {
        "set!-transformer"
    }
}

impl Foreign for RenameTransformer {
    fn type_name(&self) -> &'static str {
        "rename-transformer"
    }
}
