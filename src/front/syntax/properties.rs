//! What a form carries beside its datum, span and scopes. None of it passes to the form's parts.

use super::Syntax;
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Root, Value};
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Properties(Option<Rc<[(Root, Root)]>>);

/// How a list was written, or is to be given.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Brackets {
    #[default]
    Round,
    Square,
    Curly,
    /// A part of an R6RS template that holds a pattern variable, and so becomes plain data.
    Unwrapped,
}

impl Properties {
    fn entries(&self) -> &[(Root, Root)] {
        self.0.as_deref().unwrap_or_default()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }
}

fn paren_shape() -> Value {
    Symbol::new("paren-shape").into()
}

impl Syntax {
    /// The same form, with the properties and brackets of another.
    pub fn marked_like(self, model: &Syntax) -> Syntax {
        Syntax { brackets: model.brackets, properties: model.properties.clone(), ..self }
    }

    pub fn property(&self, key: Value) -> Option<Value> {
        let own =
            self.properties.entries().iter().find(|(own, _)| own.get() == key).map(|(_, value)| value.get());
        own.or_else(|| match self.brackets {
            Brackets::Square if key == paren_shape() => Some('['.into()),
            Brackets::Curly if key == paren_shape() => Some('{'.into()),
            _ => None,
        })
    }

    pub fn property_keys(&self) -> Vec<Value> {
        let has_shape = matches!(self.brackets, Brackets::Square | Brackets::Curly);
        self.properties
            .entries()
            .iter()
            .map(|(key, _)| key.get())
            .chain(has_shape.then(paren_shape))
            .collect()
    }

    /// Sets a property, or with no value, removes it.
    pub fn with_property(self, key: Value, value: Option<Value>, heap: &mut Heap) -> Syntax {
        let others = self.properties.entries().iter().filter(|(own, _)| own.get() != key).cloned();
        let all: Rc<[_]> = others.chain(value.map(|value| (heap.root(key), heap.root(value)))).collect();
        let brackets = if key == paren_shape() { Brackets::Round } else { self.brackets };
        Syntax { brackets, properties: Properties(Some(all).filter(|all| !all.is_empty())), ..self }
    }

    /// Adds the properties of the form that this one was made from. Where both have one, it is a pair.
    pub fn inheriting(self, original: &Syntax, heap: &mut Heap) -> Syntax {
        if self.properties.is_empty() {
            return Syntax { properties: original.properties.clone(), ..self };
        }
        original.properties.entries().iter().fold(self, |form, (key, old)| {
            let merged = form.property(key.get()).map_or(old.get(), |new| heap.cons(new, old.get()));
            form.with_property(key.get(), Some(merged), heap)
        })
    }
}
