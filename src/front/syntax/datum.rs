//! What a syntax object holds, apart from its span and its scopes.

use super::Syntax;
use crate::base::footprint;
use crate::base::recursion::deeper;
use crate::base::symbol::Symbol;
use crate::data::heap::Value;
use crate::data::heap::{Foreign, Root};
use crate::data::number::Number;
use crate::data::regexp::Notation;
use std::rc::Rc;

#[derive(Clone)]
pub enum Datum {
    Null,
    Bool(bool),
    /// An integer that fits a fixnum. Every other number is a `Number`.
    Fixnum(i64),
    Number(Rc<Number>),
    Char(char),
    String(Rc<String>),
    Bytes(Rc<Vec<u8>>),
    Symbol(Symbol),
    Keyword(Symbol),
    /// `#rx"..."` and its kin.
    Regexp {
        source: Rc<String>,
        notation: Notation,
    },
    /// `#n#`.
    LabelUse(u32),
    /// A run-time value with no written form, put into code by `eval` or a macro.
    Opaque(Root),
    /// Take it apart with [`Syntax::split`].
    Pair(Rc<PairParts>),
    /// Take it apart with [`Syntax::parts`].
    Compound(Shape, Rc<Parts>),
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Shape {
    Vector,
    /// `#&x`: one part.
    Box,
    /// `#hash(...)` and its kin: each part is a pair of a key and a value.
    Hash,
    HashEqv,
    HashEq,
    /// `#s(key field ...)`: the first part is a [`super::PrefabKey`].
    Prefab,
    /// `#n=x`: one part.
    Label(u32),
}

impl Shape {
    pub fn is_table(self) -> bool {
        matches!(self, Shape::Hash | Shape::HashEqv | Shape::HashEq)
    }
}

pub struct PairParts {
    pub(super) car: Syntax,
    pub(super) cdr: Syntax,
    /// The length, if this pair starts a proper list.
    pub(super) length: Option<u32>,
}

pub struct Parts(pub(super) Vec<Syntax>);

impl Datum {
    pub fn pair(car: Syntax, cdr: Syntax) -> Datum {
        let length = cdr.list_length().map(|length| length as u32 + 1);
        footprint::grow(size_of::<PairParts>());
        Datum::Pair(Rc::new(PairParts { car, cdr, length }))
    }

    pub fn compound(shape: Shape, parts: Vec<Syntax>) -> Datum {
        footprint::grow(size_of_val(&parts[..]));
        Datum::Compound(shape, Rc::new(Parts(parts)))
    }

    /// The address of its contents if other syntax holds them too, and about their own size.
    pub(super) fn sharing(&self) -> (Option<usize>, usize) {
        fn address<T>(contents: &Rc<T>) -> Option<usize> {
            (Rc::strong_count(contents) > 1).then(|| Rc::as_ptr(contents).addr())
        }
        match self {
            Datum::Pair(parts) => (address(parts), size_of::<[Value; 2]>()),
            Datum::Compound(_, parts) => (address(parts), (1 + parts.0.len()) * size_of::<Value>()),
            Datum::String(text) | Datum::Regexp { source: text, .. } => (address(text), text.len()),
            Datum::Bytes(bytes) => (address(bytes), bytes.len()),
            Datum::Number(number) => (address(number), number.bytes()),
            _ => (None, 0),
        }
    }
}

impl From<Number> for Datum {
    fn from(number: Number) -> Datum {
        number.as_fixnum().map_or_else(|| Datum::Number(Rc::new(number)), Datum::Fixnum)
    }
}

// The derived drops would recurse once for each element of a list and each level of nesting.

impl Drop for PairParts {
    fn drop(&mut self) {
        footprint::shrink(size_of::<PairParts>());
        let detach = |syntax: &mut Syntax| std::mem::replace(&mut syntax.datum, Datum::Null);
        if matches!(self.car.datum, Datum::Pair(_) | Datum::Compound(..)) {
            deeper(|| drop(detach(&mut self.car)));
        }
        let mut rest = detach(&mut self.cdr);
        while let Datum::Pair(pair) = rest {
            let Some(mut pair) = Rc::into_inner(pair) else { break };
            rest = detach(&mut pair.cdr);
        }
    }
}

impl Drop for Parts {
    fn drop(&mut self) {
        footprint::shrink(size_of_val(&self.0[..]));
        deeper(|| self.0.clear());
    }
}
