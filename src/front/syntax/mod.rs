//! Syntax objects: data with a span and a set of scopes. The reader makes them and the expander
//! takes them apart.
//!
//! Adding a scope to a form touches only its root. The change reaches each part when that part
//! is taken out, so expansion costs time in proportion to what it looks at.

mod datum;
mod display;
mod from_value;
mod prefab;
mod properties;
mod scope;
mod to_value;
mod transformer;

pub use datum::{Datum, Shape};
pub use prefab::PrefabKey;
pub use properties::Brackets;
pub use scope::{Scope, ScopeSet};
pub use transformer::{RenameTransformer, SetTransformer};

use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::data::heap::Foreign;
use properties::Properties;
use rustc_hash::FxHashSet;
use std::rc::Rc;

#[derive(Clone)]
pub struct Syntax {
    datum: Datum,
    pub span: Span,
    scopes: ScopeSet,
    below: Below,
    pub brackets: Brackets,
    properties: Properties,
}

/// How the parts of a form get their scopes.
#[derive(Clone)]
enum Below {
    /// They have exactly the scopes of the whole, as in text just read.
    Same,
    /// They have their own, with these changes still to be made.
    Changed(Option<Rc<Change>>),
}

struct Change {
    scope: Scope,
    flip: bool,
    earlier: Option<Rc<Change>>,
}

impl Syntax {
    /// A form with no scopes, in itself or in its parts.
    pub fn new(datum: Datum, span: Span) -> Syntax {
        Syntax {
            datum,
            span,
            scopes: ScopeSet::default(),
            below: Below::Same,
            brackets: Brackets::Round,
            properties: Properties::default(),
        }
    }

    /// A context for data that was never in any text.
    pub fn nowhere() -> Syntax {
        Syntax::new(Datum::Null, Span::NONE)
    }

    /// A form with the scopes and span of `self`, whose parts keep their own.
    pub fn wrap(&self, datum: Datum) -> Syntax {
        Syntax { scopes: self.scopes.clone(), below: Below::Changed(None), ..Syntax::new(datum, self.span) }
    }

    /// A list of `items` ending in `tail`, made as by [`Syntax::wrap`].
    pub fn wrap_list(&self, items: Vec<Syntax>, tail: Option<Syntax>) -> Syntax {
        let tail = tail.unwrap_or_else(|| self.wrap(Datum::Null));
        items.into_iter().rfold(tail, |rest, item| self.wrap(Datum::pair(item, rest)))
    }

    /// The identifier `name`, as if it had been written where `self` was.
    pub fn sibling(&self, name: &str) -> Syntax {
        self.wrap(Datum::Symbol(Symbol::new(name)))
    }

    pub fn at(mut self, span: Span) -> Syntax {
        self.span = span;
        self
    }

    pub fn datum(&self) -> &Datum {
        &self.datum
    }

    pub fn scopes(&self) -> &ScopeSet {
        &self.scopes
    }

    /// The same form with exactly these scopes throughout.
    pub fn with_scopes(&self, scopes: ScopeSet) -> Syntax {
        Syntax { scopes, ..Syntax::new(self.datum.clone(), self.span) }.marked_like(self)
    }

    pub fn add_scope(&self, scope: Scope) -> Syntax {
        self.clone().changed(scope, false)
    }

    pub fn flip_scope(&self, scope: Scope) -> Syntax {
        self.clone().changed(scope, true)
    }

    fn changed(mut self, scope: Scope, flip: bool) -> Syntax {
        self.scopes.add_effort(1);
        self.scopes = if flip { self.scopes.flipped(scope) } else { self.scopes.with(scope) };
        if let (Below::Changed(pending), Datum::Pair(_) | Datum::Compound(..)) =
            (&mut self.below, &self.datum)
        {
            *pending = match pending.take() {
                Some(last) if flip && last.flip && last.scope == scope => last.earlier.clone(),
                earlier => Some(Rc::new(Change { scope, flip, earlier })),
            };
        }
        self
    }

    /// Brings one of this form's parts up to date.
    fn part(&self, part: &Syntax) -> Syntax {
        match &self.below {
            Below::Same => part.with_scopes(self.scopes.clone()),
            Below::Changed(None) => part.clone(),
            Below::Changed(Some(only)) if only.earlier.is_none() => {
                part.clone().changed(only.scope, only.flip)
            }
            Below::Changed(Some(last)) => {
                let changes: Vec<&Change> =
                    std::iter::successors(Some(&**last), |change| change.earlier.as_deref()).collect();
                changes.iter().rfold(part.clone(), |part, change| part.changed(change.scope, change.flip))
            }
        }
    }

    pub fn as_symbol(&self) -> Option<Symbol> {
        if let Datum::Symbol(name) = self.datum { Some(name) } else { None }
    }

    pub fn as_keyword(&self) -> Option<Symbol> {
        if let Datum::Keyword(name) = self.datum { Some(name) } else { None }
    }

    pub fn is_identifier(&self) -> bool {
        self.as_symbol().is_some()
    }

    pub fn is_null(&self) -> bool {
        matches!(self.datum, Datum::Null)
    }

    pub fn is_pair(&self) -> bool {
        matches!(self.datum, Datum::Pair(_))
    }

    /// Whether binding one of these identifiers would bind the other.
    pub fn same_binder(&self, other: &Syntax) -> bool {
        self.as_symbol() == other.as_symbol() && self.scopes == other.scopes
    }

    /// The first element of a pair.
    pub fn head(&self) -> Option<Syntax> {
        if let Datum::Pair(pair) = &self.datum { Some(self.part(&pair.car)) } else { None }
    }

    /// Whether it is a pair whose first element passes a test that does not look at scopes.
    pub fn first_is(&self, test: impl FnOnce(&Syntax) -> bool) -> bool {
        matches!(&self.datum, Datum::Pair(pair) if test(&pair.car))
    }

    /// The car and cdr of a pair.
    pub fn split(&self) -> Option<(Syntax, Syntax)> {
        let Datum::Pair(pair) = &self.datum else { return None };
        Some((self.part(&pair.car), self.part(&pair.cdr)))
    }

    /// The parts of a vector or other compound.
    pub fn parts(&self) -> Option<(Shape, Vec<Syntax>)> {
        let Datum::Compound(shape, parts) = &self.datum else { return None };
        Some((*shape, parts.0.iter().map(|part| self.part(part)).collect()))
    }

    /// The `x` of `#n=x`.
    pub fn labelled(&self) -> Option<Syntax> {
        let Datum::Compound(Shape::Label(_), parts) = &self.datum else { return None };
        parts.0.first().map(|part| self.part(part))
    }

    /// The length of a proper list, in constant time.
    pub fn list_length(&self) -> Option<usize> {
        match &self.datum {
            Datum::Null => Some(0),
            Datum::Pair(pair) => pair.length.map(|length| length as usize),
            _ => None,
        }
    }

    /// The elements of a list, and the first tail that is no pair.
    pub fn unfold(&self) -> (Vec<Syntax>, Syntax) {
        let mut items = Vec::with_capacity(self.list_length().unwrap_or(0));
        let mut rest = self.clone();
        while let Some((item, next)) = rest.split() {
            items.push(item);
            rest = next;
        }
        (items, rest)
    }

    /// Whether a run-time value with no written form is anywhere in it.
    pub fn holds_values(&self) -> bool {
        let (mut waiting, mut seen) = (vec![self], FxHashSet::default());
        while let Some(syntax) = waiting.pop() {
            match &syntax.datum {
                Datum::Opaque(_) => return true,
                _ if !syntax.properties.is_empty() => return true,
                Datum::Pair(pair) if seen.insert(Rc::as_ptr(pair).addr()) => {
                    waiting.extend([&pair.cdr, &pair.car])
                }
                Datum::Compound(_, parts) if seen.insert(Rc::as_ptr(parts).addr()) => {
                    waiting.extend(&parts.0)
                }
                _ => {}
            }
        }
        false
    }

    /// The elements of a proper list.
    pub fn to_list(&self) -> Option<Vec<Syntax>> {
        self.list_length().map(|_| self.unfold().0)
    }
}

impl Foreign for Syntax {
    fn type_name(&self) -> &'static str {
        "syntax"
    }

    fn as_code(&self) -> Option<(Span, String)> {
        Some((self.span, self.to_string()))
    }

    fn bytes(&self) -> usize {
        size_of::<Syntax>() + self.datum.sharing().1
    }
}

// The derived drop would recurse once for each change.
impl Drop for Change {
    fn drop(&mut self) {
        let mut earlier = self.earlier.take();
        while let Some(mut change) = earlier.and_then(Rc::into_inner) {
            earlier = change.earlier.take();
        }
    }
}
