//! The order of strings, and their case by the full rules of Unicode.

use super::chars::DOTLESS_I;
use super::equivalence::all_adjacent;
use crate::data::heap::Value;
use crate::machine::{Fault, Primitive, primitives};
use std::cmp::Ordering;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the strings are all the same.
    "(string=? string more ...)" => |_, args| all_adjacent(args, Value::expect_string, PartialEq::eq),
    /// Whether the strings are in increasing order.
    "(string<? string more ...)" => |_, args| all_adjacent(args, Value::expect_string, PartialOrd::lt),
    /// Whether the strings are in decreasing order.
    "(string>? string more ...)" => |_, args| all_adjacent(args, Value::expect_string, PartialOrd::gt),
    /// Whether the strings are in non-decreasing order.
    "(string<=? string more ...)" => |_, args| all_adjacent(args, Value::expect_string, PartialOrd::le),
    /// Whether the strings are in non-increasing order.
    "(string>=? string more ...)" => |_, args| all_adjacent(args, Value::expect_string, PartialOrd::ge),
    /// Whether the strings are all the same, ignoring case.
    "(string-ci=? string more ...)" => |_, args| all_adjacent(args, folded, PartialEq::eq),
    /// Whether the strings are in increasing order, ignoring case.
    "(string-ci<? string more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::lt),
    /// Whether the strings are in decreasing order, ignoring case.
    "(string-ci>? string more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::gt),
    /// Whether the strings are in non-decreasing order, ignoring case.
    "(string-ci<=? string more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::le),
    /// Whether the strings are in non-increasing order, ignoring case.
    "(string-ci>=? string more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::ge),

    /// The string in upper case, which may be longer.
    "(string-upcase string)" => |cx, args| Ok(cx.heap.string(&args[0].expect_text()?.to_uppercase())),
    /// The string in lower case.
    "(string-downcase string)" => |cx, args| {
        Ok(cx.heap.string(&args[0].expect_text()?.to_lowercase()))
    },
    /// The string that stands for all the cases of this one.
    "(string-foldcase string)" => |cx, args| Ok(cx.heap.string(&String::from_iter(folded(args[0])?.chars()))),
    /// The string with each word's first letter in upper case and the others in lower case.
    "(string-titlecase string)" => |cx, args| Ok(cx.heap.string(&titlecase(args[0].expect_string()?))),
};

/// A string that compares without regard to case, and is folded only as far as the answer needs.
struct Folded(&'static [char]);

fn folded(string: Value) -> Result<Folded, Fault> {
    string.expect_string().map(Folded)
}

impl Folded {
    /// Going down, up and down again brings together every case of a letter, such as ẞ, ß and SS.
    fn chars(&self) -> impl Iterator<Item = char> {
        self.0.iter().flat_map(|&c| {
            let is_simple = c.is_ascii() || c == DOTLESS_I;
            let in_full = || c.to_lowercase().flat_map(char::to_uppercase).flat_map(char::to_lowercase);
            let simple = is_simple.then(|| c.to_ascii_lowercase());
            simple.into_iter().chain((!is_simple).then(in_full).into_iter().flatten())
        })
    }
}

impl PartialEq for Folded {
    fn eq(&self, other: &Folded) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Folded {
    fn partial_cmp(&self, other: &Folded) -> Option<Ordering> {
        let is_alike = |(a, b): &(&char, &char)| a.eq_ignore_ascii_case(b);
        let alike = self.0.iter().zip(other.0).take_while(is_alike).count();
        Some(Folded(&self.0[alike..]).chars().cmp(Folded(&other.0[alike..]).chars()))
    }
}

fn titlecase(chars: &[char]) -> String {
    let (mut text, mut is_in_word) = (String::new(), false);
    for &c in chars {
        if is_in_word {
            text.extend(c.to_lowercase());
        } else {
            let mut capitals = c.to_uppercase();
            text.extend(capitals.next());
            text.extend(capitals.flat_map(char::to_lowercase));
        }
        is_in_word =
            c.is_lowercase() || c.is_uppercase() || is_in_word && (c.is_numeric() || "'’.:^`".contains(c));
    }
    text
}
