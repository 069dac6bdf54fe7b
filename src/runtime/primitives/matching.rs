//! Matching regular expressions against strings, bytevectors and ports. The parts of a match are
//! strings if both the pattern and the input are of characters, and otherwise bytevectors.

use super::bytevectors::expect_bytes;
use super::regexps::with_pattern;
use crate::data::heap::{Heap, Value};
use crate::data::printer::path_text;
use crate::data::regexp::{Client, Groups, Subject, Wanted};
use crate::machine::{Context, Fault, Primitive, expect_range, primitives};
use crate::runtime::port::{self, Port};
use std::ops::Range;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A list of the first match and of what each group matched, or `#f`. A port is read through the
    /// match, or to its end. What comes before the match is written to `output`. A look behind sees
    /// the bytes of `prefix` before the start.
    "(regexp-match pattern input [start] [end] [output] [prefix])" => |cx, args| {
        Ok(take_first(cx, args, true)?.first(&mut cx.heap, Search::text))
    },
    /// Like `regexp-match`, giving each part as a pair of its start and its end.
    "(regexp-match-positions pattern input [start] [end] [output] [prefix])" => |cx, args| {
        Ok(take_first(cx, args, true)?.first(&mut cx.heap, Search::position))
    },
    /// Whether `regexp-match` would find a match.
    "(regexp-match? pattern input [start] [end] [output] [prefix])" => |cx, args| {
        Ok((!take_first(cx, args, true)?.matches.is_empty()).into())
    },
    /// Like `regexp-match`, but takes nothing from the port if there is no match.
    "(regexp-try-match pattern port [start] [end] [output] [prefix])" => |cx, args| {
        Ok(take_first(cx, args, false)?.first(&mut cx.heap, Search::text))
    },
    /// Like `regexp-match`, but takes nothing from the port.
    "(regexp-match-peek pattern port [start] [end])" => |cx, args| {
        Ok(Search::run(cx, args, None, Wanted::First)?.first(&mut cx.heap, Search::text))
    },
    /// Like `regexp-match-positions`, but takes nothing from the port.
    "(regexp-match-peek-positions pattern port [start] [end])" => |cx, args| {
        Ok(Search::run(cx, args, None, Wanted::First)?.first(&mut cx.heap, Search::position))
    },
    /// Whether the first match is the whole input.
    "(regexp-match-exact? pattern input)" => |cx, args| {
        let search = Search::run(cx, args, None, Wanted::First)?;
        Ok((search.first_range() == Some(0..search.subject.len())).into())
    },
    /// What `regexp-match-positions` gives for each match that is wanted: `first`, `one-per-start` or `all`.
    "(%regexp-match* pattern input start end prefix wanted)" => |cx, args| {
        let wanted = match args[5].as_symbol().map(|name| name.as_str()) {
            Some("first") => Wanted::First,
            Some("one-per-start") => Wanted::OnePerStart,
            _ => Wanted::All,
        };
        let search = Search::run(cx, args, args.get(4), wanted)?;
        Ok(search.matches.iter().rfold(Value::NULL, |rest, groups| {
            let groups = search.list(&mut cx.heap, groups, Search::position);
            cx.heap.cons(groups, rest)
        }))
    },
};

const BACKTRACKS_PER_FUEL: usize = 4;

impl Client for Context {
    type Failure = Fault;

    fn pay_for(&mut self, backtracks: usize) -> Result<(), Fault> {
        self.burn(backtracks / BACKTRACKS_PER_FUEL)
    }

    fn failure(complaint: String) -> Fault {
        Fault::contract(complaint)
    }
}

struct Search {
    /// The prefix, and then the input from `start` up to its end.
    subject: Subject<'static>,
    prefix_length: usize,
    start: usize,
    matches: Vec<Groups>,
}

/// Makes the value that stands for one part of a match.
type Show = fn(&Search, &mut Heap, Range<usize>) -> Value;

impl Search {
    /// Finds the wanted matches for the arguments `pattern input [start] [end]`.
    fn run(
        cx: &mut Context,
        args: &[Value],
        prefix: Option<&Value>,
        wanted: Wanted,
    ) -> Result<Search, Fault> {
        with_pattern(cx, args[0], |cx, regexp| {
            let bounds = &args[2..args.len().min(if args.get(3) == Some(&Value::FALSE) { 3 } else { 4 })];
            let selected = select(cx, args[1], bounds, regexp.notation.bytes);
            let (mut subject, start) = selected.map_err(|fault| port::and_retry(cx, fault, args[1], args))?;
            let length = subject.len();
            if let Some(prefix @ [_, ..]) = prefix.copied().map(expect_bytes).transpose()? {
                subject.prepend(prefix);
            }
            let prefix_length = subject.len() - length;
            cx.burn((1 + regexp.source.len()).saturating_mul(subject.len()) / 16)?;
            let matches = regexp.matches(&subject, prefix_length, wanted, cx)?;
            Ok(Search { subject, prefix_length, start, matches })
        })
    }

    fn first_range(&self) -> Option<Range<usize>> {
        self.matches.first()?[0].clone()
    }

    fn text(&self, heap: &mut Heap, range: Range<usize>) -> Value {
        match &self.subject {
            Subject::Chars(chars) => heap.string_of_chars(&chars[range]),
            Subject::Bytes(bytes) => heap.bytes(&bytes[range]),
        }
    }

    fn position(&self, heap: &mut Heap, range: Range<usize>) -> Value {
        let in_input = |index| Value::fixnum((self.start + index) as i64 - self.prefix_length as i64);
        heap.cons(in_input(range.start), in_input(range.end))
    }

    fn list(&self, heap: &mut Heap, groups: &Groups, show: Show) -> Value {
        groups.iter().rfold(Value::NULL, |rest, group| {
            let group = group.clone().map(|range| show(self, heap, range));
            heap.cons(group.into(), rest)
        })
    }

    fn first(&self, heap: &mut Heap, show: Show) -> Value {
        self.matches.first().map(|groups| self.list(heap, groups, show)).into()
    }
}

/// The part of the input that `[start] [end]` pick, and where it starts.
fn select(
    cx: &mut Context,
    input: Value,
    bounds: &[Value],
    wants_bytes: bool,
) -> Result<(Subject<'static>, usize), Fault> {
    let input = path_text(input).unwrap_or(input);
    let pick = |length| expect_range(bounds, length).map_err(Fault::within(input));
    if let Some(chars) = input.as_string() {
        let range = pick(chars.len())?;
        let (before, chars) = (&chars[..range.start], &chars[range.clone()]);
        return Ok(match wants_bytes {
            true => (
                Subject::Bytes(String::from_iter(chars).into_bytes().into()),
                String::from_iter(before).len(),
            ),
            false => (Subject::Chars(chars.into()), range.start),
        });
    }
    if let Some(bytes) = input.as_bytes() {
        let range = pick(bytes.len())?;
        return Ok((Subject::Bytes(bytes[range.clone()].into()), range.start));
    }
    input.expect("a string, a bytevector or an input port", Value::as_foreign::<Port>)?;
    let range = pick(usize::MAX)?;
    let mut bytes = port::input(cx, Some(&input))?.peek_bytes(range.end)?.to_vec();
    let start = range.start.min(bytes.len());
    Ok((Subject::Bytes(bytes.split_off(start).into()), start))
}

/// Looks for one match. It then consumes a port and writes what it passed over, if it has found a
/// match or is told to do so `always`.
fn take_first(cx: &mut Context, args: &[Value], always: bool) -> Result<Search, Fault> {
    let search = Search::run(cx, args, args.get(5), Wanted::First)?;
    let end = search.subject.len();
    let Some(found) = search.first_range().or(always.then_some(end..end)) else { return Ok(search) };
    if let Some(output) = args.get(4).filter(|output| output.is_true()) {
        let passed = search.prefix_length..found.start.max(search.prefix_length);
        match &search.subject {
            Subject::Chars(chars) => {
                port::buffer(cx, Some(output), String::from_iter(&chars[passed]).as_bytes())
            }
            Subject::Bytes(bytes) => port::buffer(cx, Some(output), &bytes[passed]),
        }?;
    }
    if args[1].as_foreign::<Port>().is_some() {
        port::input(cx, args.get(1))?
            .consume((search.start + found.end).saturating_sub(search.prefix_length));
    }
    Ok(search)
}
