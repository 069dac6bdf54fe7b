//! Racket's words for each mistake.

use super::name_of;
use crate::data::heap::{Kind, Value};
use crate::data::printer::{Style, brief, print};
use crate::machine::{Arity, Context, Mistake, Overrun, Reach};

/// Racket's contracts for the kinds of value that have no predicate of the same name.
const CONTRACTS: &[(&str, &str)] = &[
    ("character", "char?"),
    ("real number", "real?"),
    ("rational number", "rational?"),
    ("exact integer", "exact-integer?"),
    ("exact non-negative integer", "exact-nonnegative-integer?"),
    ("exact positive integer", "exact-positive-integer?"),
    ("byte, from 0 to 255", "byte?"),
    ("bytevector", "bytes?"),
    ("non-empty list", "(and/c list? (not/c empty?))"),
    ("non-empty set", "(and/c generic-set? (not/c set-empty?))"),
    ("stream that is not empty", "(and/c stream? (not/c stream-empty?))"),
    ("list or a vector", "list?"),
    ("list of strings", "(listof string?)"),
    ("mutable pair", "mpair?"),
    ("hash table", "hash?"),
    ("mutable hash table, as `make-hash` makes", "(and/c hash? (not/c immutable?))"),
    ("immutable hash table, as `hash` makes", "(and/c hash? immutable?)"),
    ("path, as a string", "path-string?"),
    ("input port", "input-port?"),
    ("output port", "output-port?"),
    ("string, a bytevector or an input port", "(or/c bytes? string? input-port? path?)"),
    ("Unicode code point that is not a surrogate", "valid-unicode-scalar-value?"),
    ("positive integer or float", "(or/c (integer-in 1 4294967087) pseudo-random-generator?)"),
];

pub fn describe(cx: &mut Context, mistake: Mistake) -> String {
    match mistake {
        Mistake::Unbound(name) => format!(
            "{}: undefined;\n cannot reference an identifier before its definition",
            print(cx, name, Style::Display)
        ),
        Mistake::TooEarly(name) => {
            format!("{}: undefined;\n cannot use before initialization", print(cx, name, Style::Display))
        }
        Mistake::NotAProcedure(callee) => format!(
            "application: not a procedure;\n expected a procedure that can be applied to arguments\n  given: {}",
            brief(cx, callee)
        ),
        Mistake::ArgumentCount { procedure, count } => {
            let expected = match cx.arities(procedure)[..] {
                [Arity { min, max: usize::MAX }] => format!("\n  expected: at least {min}"),
                [Arity { min, max }] if min == max => format!("\n  expected: {min}"),
                _ => String::new(),
            };
            format!(
                "{}: arity mismatch;\n the expected number of arguments does not match the given number\
                 {expected}\n  given: {count}",
                name_of(cx, procedure)
            )
        }
        Mistake::WrongType { expected, got } => wrong_type(cx, expected, got),
        Mistake::Overrun(it) => overrun(cx, it),
        Mistake::ResultCount { wanted, count } => format!(
            "result arity mismatch;\n expected number of values not received\n  \
             expected: {wanted}\n  received: {count}"
        ),
    }
}

fn wrong_type(cx: &mut Context, expected: &str, got: Value) -> String {
    let shown = brief(cx, got);
    let kind = expected.strip_prefix("a ").or(expected.strip_prefix("an "));
    let contract = match kind {
        Some(kind) if kind.ends_with(" elements or more") => match got.list_length() {
            Some(_) => return format!("list contains too few elements\n  list: {shown}"),
            None => "list?".into(),
        },
        Some(kind) if let Some(name) = kind.strip_prefix("pair that has a c") => pair_contract(name),
        Some(kind) if let Some(&(_, contract)) = CONTRACTS.iter().find(|it| it.0 == kind) => contract.into(),
        Some(word) if !word.contains(' ') => format!("{word}?"),
        _ => expected.into(),
    };
    format!("contract violation\n  expected: {contract}\n  given: {shown}")
}

/// What an accessor such as `cadr` needs, given its name after the `c`.
fn pair_contract(name: &str) -> String {
    name.chars().skip(1).fold("pair?".into(), |inner, letter| match letter {
        'a' => format!("(cons/c {inner} any/c)"),
        'd' => format!("(cons/c any/c {inner})"),
        _ => inner,
    })
}

fn overrun(cx: &mut Context, overrun: Overrun) -> String {
    let Overrun { reach, length, container } = overrun;
    let Some(container) = container else {
        return overrun.to_string();
    };
    let shown = brief(cx, container);
    let kind = match container.as_object().map(|object| object.kind()) {
        Some(Kind::String) => "string",
        Some(Kind::Bytes) => "byte string",
        Some(Kind::Vector) => "vector",
        _ => "list",
    };
    let (headline, last) = match reach {
        Reach::Count(count) => {
            return format!(
                "contract violation\n  expected: a list with at least {count} elements\n  given: {shown}"
            );
        }
        Reach::Index(index) | Reach::Tail(index) if kind == "list" => {
            return format!("index too large for list\n  index: {index}\n  in: {shown}");
        }
        Reach::Index(index) if length == 0 => {
            return format!("index is out of range for empty {kind}\n  index: {index}\n  {kind}: {shown}");
        }
        Reach::Index(index) | Reach::Tail(index) => {
            (format!("index is out of range\n  index: {index}"), length.saturating_sub(1))
        }
        Reach::Span(start, _) if start > length => {
            (format!("starting index is out of range\n  starting index: {start}"), length)
        }
        Reach::Span(_, end) if end > length => {
            (format!("ending index is out of range\n  ending index: {end}"), length)
        }
        Reach::Span(start, end) => {
            let indices = format!("ending index: {end}\n  starting index: {start}");
            (format!("ending index is smaller than starting index\n  {indices}"), length)
        }
    };
    format!("{headline}\n  valid range: [0, {last}]\n  {kind}: {shown}")
}
