//! The list procedures that call no other procedure. None of them loops on a circular list.

use super::complaints::{complaint_of_kind, wrong_type};
use crate::data::equality::{equal, eqv, is_boxed_number};
use crate::data::heap::{Heap, Pair, Value};
use crate::data::number::Number;
use crate::machine::{Context, ErrorKind, Fault, Outcome, Primitive, Reach, primitives};

const PAIR_BYTES: usize = 2 * size_of::<Value>();
/// A count past which it pays to look for a cycle.
const FAR: usize = 1 << 16;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A new list of the arguments.
    "(list value ...)" => |cx, args| Ok(cx.heap.list(args)),
    /// Like `list`, but the last argument is the tail.
    "(list* value more ...)" => |cx, args| {
        Ok(cx.heap.list_onto(&args[..args.len() - 1], args[args.len() - 1]))
    },
    /// A new list of `count` elements, each of them `fill`.
    "(make-list count [fill])" => |cx, args| {
        let (count, fill) = (args[0].expect_count()?, args.get(1).copied().unwrap_or(Value::ZERO));
        cx.reserve(count, PAIR_BYTES)?;
        Ok((0..count).fold(Value::NULL, |rest, _| cx.heap.cons(fill, rest)))
    },
    /// Whether the value is a chain of pairs that ends in the empty list.
    "(list? value)" => |_, args| Ok(args[0].list_length().is_some().into()),
    /// Whether the value is a chain of pairs that never ends.
    "(circular-list? value)" => |_, args| Ok(spine(args[0]).is_none().into()),
    /// The number of elements in a list.
    "(length list)" => |_, args| Ok(args[0].expect_list()?.into()),
    /// The elements of all the lists. The result shares the last, which may be any value.
    "(append list ...)" => append,
    /// A new list with the elements in the opposite order.
    "(reverse list)" => |cx, args| reverse_onto(cx, args[0], Value::NULL),
    /// The elements of the list in the opposite order, followed by the tail.
    "(append-reverse list tail)" => |cx, args| reverse_onto(cx, args[0], args[1]),
    /// A copy of the pairs that make a list. Any other value is given back.
    "(list-copy list)" => |cx, args| {
        let (length, end) = args[0].expect("a list that ends", spine)?;
        Ok(copy_onto(&mut cx.heap, args[0], length, end))
    },
    /// What follows the first `count` elements.
    "(list-tail list count)" => |_, args| {
        let count = args[1].expect_count()?;
        try_skip(args[0], count).ok_or_else(|| too_short(args[0], Reach::Tail(count)))
    },
    /// What follows the first `count` elements.
    "(drop list count)" => |_, args| skip(args[0], args[1]),
    /// A new list of the first `count` elements.
    "(list-head list count)" => take,
    /// A new list of the first `count` elements.
    "(take list count)" => take,
    /// The last `count` elements.
    "(take-right list count)" => |_, args| skip(args[0], count_before_last(args[0], args[1])?.into()),
    /// A new list of all but the last `count` elements.
    "(drop-right list count)" => |cx, args| {
        Ok(copy_onto(&mut cx.heap, args[0], count_before_last(args[0], args[1])?, Value::NULL))
    },
    /// The element at an index, counting from 0.
    "(list-ref list index)" => |_, args| Ok(pair_at(args[0], args[1])?.car()),
    /// Replaces the element at an index.
    "(list-set! list index value)" => |cx, args| {
        cx.heap.set_car(pair_at(args[0], args[1])?, args[2]);
        Ok(Value::VOID)
    },
    /// A list like the given one, but with the value at the index.
    "(list-set list index value)" => |cx, args| {
        let rest = pair_at(args[0], args[1])?.cdr();
        let tail = cx.heap.cons(args[2], rest);
        cx.reserve(args[1].to_count(), PAIR_BYTES)?;
        Ok(copy_onto(&mut cx.heap, args[0], args[1].to_count(), tail))
    },
    /// The last pair of a list.
    "(last-pair list)" => |_, args| Ok(last_pair(args[0])?.into()),
    /// The last element of a list.
    "(last list)" => |_, args| Ok(last_pair(args[0])?.car()),
    /// All of a list but its first element.
    "(rest list)" => |_, args| Ok(args[0].expect("a non-empty list", Value::as_pair)?.cdr()),
    /// The first element of a list.
    "(first list)" => |_, args| nth(args[0], 0, "a non-empty list"),
    /// The second element of a list.
    "(second list)" => |_, args| nth(args[0], 1, "a list of 2 elements or more"),
    /// The third element of a list.
    "(third list)" => |_, args| nth(args[0], 2, "a list of 3 elements or more"),
    /// The fourth element of a list.
    "(fourth list)" => |_, args| nth(args[0], 3, "a list of 4 elements or more"),
    /// The fifth element of a list.
    "(fifth list)" => |_, args| nth(args[0], 4, "a list of 5 elements or more"),
    /// The sixth element of a list.
    "(sixth list)" => |_, args| nth(args[0], 5, "a list of 6 elements or more"),
    /// The seventh element of a list.
    "(seventh list)" => |_, args| nth(args[0], 6, "a list of 7 elements or more"),
    /// The eighth element of a list.
    "(eighth list)" => |_, args| nth(args[0], 7, "a list of 8 elements or more"),
    /// The ninth element of a list.
    "(ninth list)" => |_, args| nth(args[0], 8, "a list of 9 elements or more"),
    /// The tenth element of a list.
    "(tenth list)" => |_, args| nth(args[0], 9, "a list of 10 elements or more"),

    /// The first tail of the list that starts with something `eq?` to the value, or `#f`.
    "(memq value list)" => |_, args| member(args[1], |element| element == args[0]),
    /// The first tail of the list that starts with something `eqv?` to the value, or `#f`.
    "(memv value list)" => |_, args| member(args[1], |element| eqv(args[0], element)),
    /// `member`, comparing with `equal?`.
    "(%member value list)" => |_, args| member(args[1], |element| equal(args[0], element)),
    /// The first pair in the list whose car is `eq?` to the key, or `#f`.
    "(assq key alist)" => |_, args| associate(args[1], |key| key == args[0]),
    /// The first pair in the list whose car is `eqv?` to the key, or `#f`.
    "(assv key alist)" => |_, args| match is_boxed_number(args[0]) {
        true => associate(args[1], |key| eqv(args[0], key)),
        false => associate(args[1], |key| key == args[0]),
    },
    /// `assoc`, comparing with `equal?`.
    "(%assoc key alist)" => |_, args| associate(args[1], |key| equal(args[0], key)),
    /// Appends the lists in a list.
    "(%append-all who lists)" => |cx, args| {
        let lists = args[1].list_length().map(|_| Vec::from_iter(args[1].elements()));
        match lists.filter(|lists| lists.iter().rev().skip(1).all(|list| list.list_length().is_some())) {
            Some(lists) => append(cx, &lists),
            None => Err(wrong_type(cx, args[0], "lists to append", args[1])),
        }
    },
    /// A list of the lists' first elements, a list of their second, and so on while all last.
    "(%rows who list more)" => rows,
    /// Fails unless a list of about this length would fit in memory.
    "(%reserve-list who length)" => |cx, args| {
        let length = Number::view(args[1]).map_or(0, |length| length.to_f64() as usize);
        let too_long = |_| complaint_of_kind(ErrorKind::OutOfMemory, args[0], "the result is too large for memory");
        cx.reserve(length, PAIR_BYTES).map(|()| Value::VOID).map_err(too_long)
    },
};

/// The first pair of the list that `accept` takes, or else what ends the list. A circular list
/// ends in one of its own pairs.
#[inline]
fn search(list: Value, mut accept: impl FnMut(Pair) -> bool) -> Result<Pair, Value> {
    let (mut rest, mut landmark, mut steps) = (list, list, 0usize);
    while let Some(pair) = rest.as_pair() {
        if accept(pair) {
            return Ok(pair);
        }
        rest = pair.cdr();
        if rest == landmark {
            break;
        }
        steps += 1;
        if steps & (steps - 1) == 0 {
            landmark = rest;
        }
    }
    Err(rest)
}

/// The number of pairs in a chain that is not circular, and what ends it.
fn spine(list: Value) -> Option<(usize, Value)> {
    let mut length = 0;
    let end = search(list, |_| {
        length += 1;
        false
    });
    end.err().filter(|end| end.as_pair().is_none()).map(|end| (length, end))
}

#[inline]
fn member(list: Value, matches: impl Fn(Value) -> bool) -> Outcome {
    match search(list, |pair| matches(pair.car())) {
        Ok(pair) => Ok(pair.into()),
        Err(Value::NULL) => Ok(Value::FALSE),
        Err(_) => Err(Fault::wrong_type("a list", list)),
    }
}

#[inline]
fn associate(list: Value, matches: impl Fn(Value) -> bool) -> Outcome {
    match search(list, |pair| pair.car().as_pair().is_none_or(|entry| matches(entry.car()))) {
        Ok(pair) if pair.car().as_pair().is_some() => Ok(pair.car()),
        Err(Value::NULL) => Ok(Value::FALSE),
        _ => Err(Fault::wrong_type("a list of pairs", list)),
    }
}

/// A copy of the first `count` elements of the list, followed by `tail`.
fn copy_onto(heap: &mut Heap, list: Value, count: usize, tail: Value) -> Value {
    let (mut head, mut last) = (tail, None);
    for element in list.elements().take(count) {
        let pair = heap.cons(element, tail);
        match last {
            Some(last) => heap.set_cdr(last, pair),
            None => head = pair,
        }
        last = pair.as_pair();
    }
    head
}

fn append(cx: &mut Context, args: &[Value]) -> Outcome {
    let Some((&tail, lists)) = args.split_last() else { return Ok(Value::NULL) };
    let mut total = 0;
    lists.iter().try_rfold(tail, |tail, &list| {
        let length = list.expect_list()?;
        total += length;
        cx.reserve(total, PAIR_BYTES)?;
        Ok(copy_onto(&mut cx.heap, list, length, tail))
    })
}

fn reverse_onto(cx: &mut Context, list: Value, tail: Value) -> Outcome {
    list.expect_list()?;
    Ok(list.elements().fold(tail, |rest, element| cx.heap.cons(element, rest)))
}

#[inline]
fn try_skip(list: Value, count: usize) -> Option<Value> {
    if count > FAR { skip_far(list, count) } else { skip_near(list, count) }
}

#[inline]
fn skip_near(list: Value, count: usize) -> Option<Value> {
    (0..count).try_fold(list, |rest, _| Some(rest.as_pair()?.cdr()))
}

/// Leaves out whole rounds of a cycle, which nothing could interrupt.
#[cold]
fn skip_far(list: Value, count: usize) -> Option<Value> {
    let (mut rest, mut landmark, mut landmark_index) = (list, list, 0);
    for index in 1..=count {
        rest = rest.as_pair()?.cdr();
        if rest == landmark {
            return skip_near(rest, (count - index) % (index - landmark_index));
        }
        if index.is_power_of_two() {
            (landmark, landmark_index) = (rest, index);
        }
    }
    Some(rest)
}

#[cold]
fn too_short(list: Value, reach: Reach) -> Fault {
    match list.list_length() {
        Some(length) => Fault::within(list)(Fault::overrun(reach, length)),
        None => Fault::wrong_type("a list", list),
    }
}

fn skip(list: Value, count: Value) -> Outcome {
    let count = count.expect_count()?;
    try_skip(list, count).ok_or_else(|| too_short(list, Reach::Count(count)))
}

fn take(cx: &mut Context, args: &[Value]) -> Outcome {
    let count = args[1].expect_count()?;
    // Only a circular list can be longer than memory.
    if args[0].as_pair().is_some() {
        cx.reserve(count, PAIR_BYTES)?;
    }
    skip(args[0], args[1])?;
    Ok(copy_onto(&mut cx.heap, args[0], count, Value::NULL))
}

fn count_before_last(list: Value, count: Value) -> Result<usize, Fault> {
    let ((length, _), count) = (list.expect("a list that ends", spine)?, count.expect_count()?);
    length.checked_sub(count).ok_or_else(|| too_short(list, Reach::Count(count)))
}

fn pair_at(list: Value, index: Value) -> Result<Pair, Fault> {
    let index = index.expect_count()?;
    try_skip(list, index).and_then(Value::as_pair).ok_or_else(|| too_short(list, Reach::Index(index)))
}

#[inline]
fn nth(list: Value, index: usize, expected: &'static str) -> Outcome {
    Ok(list.expect(expected, |list| try_skip(list, index)?.as_pair())?.car())
}

fn last_pair(list: Value) -> Result<Pair, Fault> {
    list.expect("a non-empty list", |list| search(list, |pair| pair.cdr().as_pair().is_none()).ok())
}

fn rows(cx: &mut Context, args: &[Value]) -> Outcome {
    let lists = Vec::from_iter([args[1]].into_iter().chain(args[2].elements().take(args[2].expect_list()?)));
    let mut shortest = None;
    for &list in &lists {
        match spine(list) {
            Some((length, Value::NULL)) => shortest = Some(length.min(shortest.unwrap_or(length))),
            Some(_) => return Err(wrong_type(cx, args[0], "a list", list)),
            None => {}
        }
    }
    let count = shortest.ok_or_else(|| wrong_type(cx, args[0], "a list that ends", args[1]))?;
    cx.reserve(count.saturating_mul(lists.len()), PAIR_BYTES)?;
    let mut columns = Vec::from_iter(lists.iter().map(|list| list.elements()));
    let rows = Vec::from_iter((0..count).map(|_| {
        let elements = columns.iter_mut().rev().filter_map(Iterator::next);
        elements.fold(Value::NULL, |row, element| cx.heap.cons(element, row))
    }));
    Ok(cx.heap.list(&rows))
}
