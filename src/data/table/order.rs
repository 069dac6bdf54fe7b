//! The order in which a table's entries print: by key, where the keys have an order.

use super::Entry;
use crate::data::heap::Value;
use std::cmp::Ordering;

#[derive(PartialEq, PartialOrd)]
enum Rank {
    Boolean(bool),
    Char(char),
    /// The fixnum tells apart integers that round to one float.
    Real(f64, i64),
    Symbol(&'static str),
    Keyword(&'static str),
    String(&'static [char]),
    Bytes(&'static [u8]),
    Null,
}

fn rank(key: Value) -> Option<Rank> {
    match key {
        Value::TRUE | Value::FALSE => Some(Rank::Boolean(key.is_true())),
        Value::NULL => Some(Rank::Null),
        _ => (key.as_fixnum().map(|n| Rank::Real(n as f64, n)))
            .or_else(|| key.as_float().filter(|x| !x.is_nan()).map(|x| Rank::Real(x, i64::MAX)))
            .or_else(|| key.as_char().map(Rank::Char))
            .or_else(|| key.symbol_name().map(Rank::Symbol))
            .or_else(|| key.keyword_name().map(Rank::Keyword))
            .or_else(|| key.as_string().map(Rank::String))
            .or_else(|| key.as_bytes().map(Rank::Bytes)),
    }
}

/// Sorts the entries, unless some key has no order.
pub fn sort_by_key(entries: &mut [Entry]) {
    if entries.iter().all(|entry| rank(entry.key).is_some()) {
        entries.sort_by(|a, b| rank(a.key).partial_cmp(&rank(b.key)).unwrap_or(Ordering::Equal));
    }
}
