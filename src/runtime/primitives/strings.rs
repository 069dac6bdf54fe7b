//! Strings: mutable arrays of characters.

use crate::data::heap::{Kind, Value, store_all};
use crate::machine::{Context, Fault, Outcome, Primitive, expect_range, expect_room, primitives};
use std::cell::Cell;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A new string of the characters.
    "(string char ...)" => |cx, args| from_values(cx, args.iter().copied()),
    /// A new string of `length` characters, each of them `fill`, or else the null character.
    "(make-string length [fill])" => |cx, args| {
        let (length, fill) = (args[0].expect_count()?, args.get(1).map_or(Ok('\0'), |c| c.expect_char())?);
        cx.reserve(length, size_of::<char>())?;
        Ok(cx.heap.make_string(length, fill).0)
    },
    /// Whether the value is a string.
    "(string? value)" => |_, args| Ok(args[0].is(Kind::String).into()),
    /// The number of characters in a string.
    "(string-length string)" => |_, args| Ok(args[0].expect_string()?.len().into()),
    /// The character at an index, counting from 0, in constant time.
    "(string-ref string index)" => |_, args| {
        let chars = args[0].expect_string()?;
        Ok(chars[args[1].expect_index_in(args[0], chars.len())?].into())
    },
    /// Replaces the character at an index.
    "(string-set! string index char)" => |_, args| {
        let chars = expect_char_cells(args[0])?;
        chars[args[1].expect_index_in(args[0], chars.len())?].set(args[2].expect_char()?);
        Ok(Value::VOID)
    },
    /// A new string of the characters from `start` up to `end`.
    "(substring string start [end])" => |cx, args| Ok(cx.heap.string_of_chars(part(args)?)),
    /// A new string of the characters from `start` up to `end`.
    "(string-copy string [start] [end])" => |cx, args| Ok(cx.heap.string_of_chars(part(args)?)),
    /// Copies part of `source` into `target` from index `at`. The two parts may overlap.
    "(string-copy! target at source [start] [end])" => |_, args| {
        let source = part(&args[2..])?.to_vec();
        let target = expect_char_cells(args[0])?;
        let places = expect_room(args[1], source.len(), target.len())?;
        store_all(&target[places], &source);
        Ok(Value::VOID)
    },
    /// Stores the character at each index from `start` up to `end`.
    "(string-fill! string char [start] [end])" => |_, args| {
        let chars = expect_char_cells(args[0])?;
        let places = expect_range(&args[2..], chars.len())?;
        let fill = args[1].expect_char()?;
        chars[places].iter().for_each(|place| place.set(fill));
        Ok(Value::VOID)
    },
    /// A new string of the characters of all the strings.
    "(string-append string ...)" => |cx, args| join(cx, args.iter().copied(), &[]),
    /// The strings of a list, with the separator between them.
    "(%string-join strings separator)" => |cx, args| {
        let is_string = |element: Value| element.is(Kind::String);
        args[0].expect("a list of strings", |list| list.list_length().filter(|_| list.elements().all(is_string)))?;
        join(cx, args[0].elements(), args[1].expect_string()?)
    },
    /// A new string with the characters from `start` up to `end` in the opposite order.
    "(string-reverse string [start] [end])" => |cx, args| {
        from_values(cx, part(args)?.iter().rev().map(|&c| c.into()))
    },
    /// A new list of the characters from `start` up to `end`.
    "(string->list string [start] [end])" => |cx, args| {
        let chars = part(args)?;
        cx.reserve(chars.len(), 2 * size_of::<Value>())?;
        Ok(chars.iter().rfold(Value::NULL, |rest, &c| cx.heap.cons(c.into(), rest)))
    },
    /// A new string of the list's characters.
    "(list->string chars)" => |cx, args| {
        args[0].expect_list()?;
        from_values(cx, args[0].elements())
    },
    /// A new vector of the characters from `start` up to `end`.
    "(string->vector string [start] [end])" => |cx, args| {
        let chars = part(args)?;
        Ok(cx.heap.build(Kind::Vector, chars.len(), |index| chars[index].into()))
    },
    /// Whether the string starts with the prefix.
    "(string-prefix? string prefix)" => |_, args| {
        Ok(args[0].expect_string()?.starts_with(args[1].expect_string()?).into())
    },
    /// Whether the string ends with the suffix.
    "(string-suffix? string suffix)" => |_, args| {
        Ok(args[0].expect_string()?.ends_with(args[1].expect_string()?).into())
    },
    /// Whether the pattern occurs in the string.
    "(string-contains? string pattern)" => |_, args| Ok(search(args[0], args[1], &[])?.is_true().into()),
    /// The index at which the pattern first occurs between `start` and `end`, or `#f`.
    "(string-contains string pattern [start] [end])" => |_, args| search(args[0], args[1], &args[2..]),
    /// The index at which the pattern first occurs from `start` on, or `#f`.
    "(string-search-forward pattern string [start])" => |_, args| search(args[1], args[0], &args[2..]),
    /// The index just after the last occurrence of the pattern before `end`, or `#f`.
    "(string-search-backward pattern string end)" => |_, args| {
        let (pattern, chars) = (args[0].expect_string()?, part(&[args[1], Value::ZERO, args[2]])?);
        Ok((0..=chars.len()).rev().find(|&end| chars[..end].ends_with(pattern)).into())
    },
    /// Where each occurrence of the pattern starts and ends, as pairs. No two overlap.
    "(%string-occurrences string pattern)" => |cx, args| {
        let (chars, pattern) = (args[0].expect_string()?, args[1].expect_string()?);
        let mut from = 0;
        Ok(list_spans(cx, std::iter::from_fn(|| {
            let start = from + find(chars.get(from..)?, pattern)?;
            from = start + pattern.len().max(1);
            Some((start, start + pattern.len()))
        })))
    },
    /// Where each run of white space starts and ends, as pairs.
    "(%blank-runs string)" => |cx, args| {
        let mut end = 0;
        let runs = args[0].expect_string()?.chunk_by(|a, b| a.is_whitespace() == b.is_whitespace());
        Ok(list_spans(cx, runs.filter_map(|run| {
            end += run.len();
            run[0].is_whitespace().then_some((end - run.len(), end))
        })))
    },
};

fn expect_char_cells(value: Value) -> Result<&'static [Cell<char>], Fault> {
    value.expect("a string", Value::as_char_cells)
}

/// The characters that the arguments `string [start] [end]` pick.
pub fn part(args: &[Value]) -> Result<&'static [char], Fault> {
    let chars = args[0].expect_string()?;
    Ok(&chars[expect_range(&args[1..], chars.len()).map_err(Fault::within(args[0]))?])
}

pub fn from_values(cx: &mut Context, values: impl Iterator<Item = Value> + Clone) -> Outcome {
    let (string, chars) = cx.heap.make_string(values.clone().count(), ' ');
    for (place, value) in chars.iter().zip(values) {
        place.set(value.expect_char()?);
    }
    Ok(string)
}

fn join(cx: &mut Context, strings: impl Iterator<Item = Value> + Clone, separator: &[char]) -> Outcome {
    let lengths = strings.clone().map(|string| Ok(string.expect_string()?.len() + separator.len()));
    let length = lengths.sum::<Result<usize, Fault>>()?.saturating_sub(separator.len());
    cx.reserve(length, size_of::<char>())?;
    let (joined, chars) = cx.heap.make_string(length, '\0');
    let mut filled = 0;
    let mut put = |piece: &[char]| {
        store_all(&chars[filled..filled + piece.len()], piece);
        filled += piece.len();
    };
    for (index, piece) in strings.filter_map(Value::as_string).enumerate() {
        if index > 0 && !separator.is_empty() {
            put(separator);
        }
        put(piece);
    }
    Ok(joined)
}

fn search(string: Value, pattern: Value, bounds: &[Value]) -> Outcome {
    let (chars, pattern) = (string.expect_string()?, pattern.expect_string()?);
    let range = expect_range(bounds, chars.len())?;
    Ok(find(&chars[range.clone()], pattern).map(|offset| range.start + offset).into())
}

fn find(chars: &[char], pattern: &[char]) -> Option<usize> {
    let Some(first) = pattern.first() else { return Some(0) };
    chars.windows(pattern.len()).position(|window| window[0] == *first && window == pattern)
}

fn list_spans(cx: &mut Context, spans: impl Iterator<Item = (usize, usize)>) -> Value {
    let pairs = Vec::from_iter(spans.map(|(start, end)| cx.heap.cons(start.into(), end.into())));
    cx.heap.list(&pairs)
}
