//! The values that tell the expander how to use a transformer.

use super::Syntax;
use crate::base::symbol::Symbol;
use crate::data::heap::{Foreign, Root, Value};

pub struct SetTransformer(pub Root);
pub struct RenameTransformer(pub Syntax);

impl SetTransformer {
    /// Whether the value is a struct with `prop:set!-transformer`.
    pub fn is_record(value: Value) -> bool {
        value.as_record().is_some_and(|(it, _)| it.property(Symbol::new("set!-transformer")).is_some())
    }
}

impl RenameTransformer {
    /// The identifier that a rename transformer stands for. It may be a struct with
    /// `prop:rename-transformer`, whose value is that identifier or the number of its field.
    pub fn target_of(value: Value) -> Option<Syntax> {
        if let Some(RenameTransformer(target)) = value.as_foreign() {
            return Some(target.clone());
        }
        let (record_type, fields) = value.as_record()?;
        let property = record_type.property(Symbol::new("rename-transformer"))?;
        let target = property.expect_count().map_or(Some(&property), |index| fields.get(index))?;
        target.as_foreign::<Syntax>().filter(|it| it.is_identifier()).cloned()
    }
}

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
