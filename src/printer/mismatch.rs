//! The words for an argument of the wrong type. Programs in `#lang racket` often print the
//! message of an error, so there it is worded as Racket words it.

use super::{Dialect, brief};
use crate::heap::Value;
use crate::machine::Machine;

/// Reads as "expected a pair, got 1".
pub fn mismatch(machine: &mut Machine, expected: &str, got: Value) -> String {
    let got = brief(machine, got);
    if !machine.state::<Dialect>().racket {
        return format!("expected {expected}, got {got}");
    }
    let kind = expected.strip_prefix("a ").or(expected.strip_prefix("an "));
    let contract = match kind {
        Some("character") => "char?".into(),
        Some("real number") => "real?".into(),
        Some("hash table") => "hash?".into(),
        Some("exact non-negative integer") => "exact-nonnegative-integer?".into(),
        Some(word) if !word.contains(' ') => format!("{word}?"),
        _ => expected.into(),
    };
    format!("contract violation\n  expected: {contract}\n  given: {got}")
}
