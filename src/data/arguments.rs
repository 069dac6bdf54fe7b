//! Checks that turn an argument into the Rust value a primitive needs, or into a clear fault.

use super::fault::{Fault, Reach};
use crate::base::symbol::Symbol;
use crate::data::heap::{Kind, Object, Pair, Value};
use std::ops::Range;

impl Value {
    /// The result of `view`, or else a fault that says what was `expected`.
    #[inline]
    pub fn expect<T>(
        self,
        expected: &'static str,
        view: impl FnOnce(Value) -> Option<T>,
    ) -> Result<T, Fault> {
        view(self).ok_or_else(|| Fault::wrong_type(expected, self))
    }

    #[inline]
    pub fn expect_pair(self) -> Result<Pair, Fault> {
        self.expect("a pair", Value::as_pair)
    }

    /// The length of a proper list.
    pub fn expect_list(self) -> Result<usize, Fault> {
        self.expect("a list", Value::list_length)
    }

    #[inline]
    pub fn expect_vector(self) -> Result<Object, Fault> {
        self.expect("a vector", |value| value.object_of(Kind::Vector))
    }

    #[inline]
    pub fn expect_string(self) -> Result<&'static [char], Fault> {
        self.expect("a string", Value::as_string)
    }

    pub fn expect_text(self) -> Result<String, Fault> {
        self.expect("a string", Value::to_text)
    }

    #[inline]
    pub fn expect_char(self) -> Result<char, Fault> {
        self.expect("a character", Value::as_char)
    }

    pub fn expect_symbol(self) -> Result<Symbol, Fault> {
        self.expect("a symbol", Value::as_symbol)
    }

    #[inline]
    pub fn expect_count(self) -> Result<usize, Fault> {
        self.expect("an exact non-negative integer", |value| value.as_fixnum()?.try_into().ok())
    }

    /// Like `expect_index`, with a fault that can show the container.
    #[inline]
    pub fn expect_index_in(self, container: Value, length: usize) -> Result<usize, Fault> {
        self.expect_index(length).map_err(Fault::within(container))
    }

    /// An index into something of `length` items.
    #[inline]
    pub fn expect_index(self, length: usize) -> Result<usize, Fault> {
        match self.expect_count()? {
            index if index < length => Ok(index),
            index => Err(Fault::overrun(Reach::Index(index), length)),
        }
    }
}

/// The part of something of `length` items that the optional `[start] [end]` in `bounds` pick.
pub fn expect_range(bounds: &[Value], length: usize) -> Result<Range<usize>, Fault> {
    let start = bounds.first().map_or(Ok(0), |start| start.expect_count())?;
    let end = bounds.get(1).map_or(Ok(length), |end| end.expect_count())?;
    if start > end || end > length {
        return Err(Fault::overrun(Reach::Span(start, end), length));
    }
    Ok(start..end)
}

/// The places that `count` items take from index `at`, in something of `length` items.
pub fn expect_room(at: Value, count: usize, length: usize) -> Result<Range<usize>, Fault> {
    match at.expect_count()? {
        at if at + count <= length => Ok(at..at + count),
        at => Err(Fault::contract(format!("{count} items from index {at} do not fit in length {length}"))),
    }
}
