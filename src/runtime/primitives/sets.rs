//! Sets, mutable and persistent.

use crate::data::equality::equal;
use crate::data::heap::{Heap, Value};
use crate::data::table::Equivalence::{self, Eq, Equal, Eqv};
use crate::data::table::{Flavor, Table};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A persistent set of the values, which are compared by `equal?`.
    "(set value ...)" => |cx, args| make(cx, Equal, false, args),
    /// Like `set`, comparing by `eqv?`.
    "(seteqv value ...)" => |cx, args| make(cx, Eqv, false, args),
    /// Like `set`, comparing by `eq?`.
    "(seteq value ...)" => |cx, args| make(cx, Eq, false, args),
    /// A mutable set of the values, which are compared by `equal?`.
    "(mutable-set value ...)" => |cx, args| make(cx, Equal, true, args),
    /// Like `mutable-set`, comparing by `eqv?`.
    "(mutable-seteqv value ...)" => |cx, args| make(cx, Eqv, true, args),
    /// Like `mutable-set`, comparing by `eq?`.
    "(mutable-seteq value ...)" => |cx, args| make(cx, Eq, true, args),
    /// A persistent set of the list's elements.
    "(list->set list)" => |cx, args| {
        args[0].expect_list()?;
        make(cx, Equal, false, &Vec::from_iter(args[0].elements()))
    },
    /// Whether the value is a persistent set.
    "(set? value)" => |_, args| Ok(as_set(args[0], false).is_some().into()),
    /// Whether the value is a mutable set.
    "(set-mutable? value)" => |_, args| Ok(as_set(args[0], true).is_some().into()),
    /// A list of the members, in the order that a loop visits them.
    "(%set-members set)" => |cx, args| {
        if is_list(args[0]) {
            return Ok(args[0]);
        }
        let members = Vec::from_iter(expect_set(cx, args[0])?.entries().map(|entry| entry.key));
        Ok(cx.heap.list(&members))
    },
    /// A list of the members.
    "(set->list set)" => |cx, args| {
        if is_list(args[0]) {
            return Ok(args[0]);
        }
        let entries = expect_set(cx, args[0])?.entries();
        Ok(entries.fold(Value::NULL, |rest, entry| cx.heap.cons(entry.key, rest)))
    },
    /// The number of members.
    "(set-count set)" => |cx, args| Ok(expect_set(cx, args[0])?.count().into()),
    /// Whether the set has no members.
    "(set-empty? set)" => |cx, args| Ok((expect_set(cx, args[0])?.count() == 0).into()),
    /// Whether the value is in the set.
    "(set-member? set value)" => |cx, args| {
        Ok(expect_set(cx, args[0])?.get(&mut cx.heap, args[1]).is_some().into())
    },
    /// Some member of the set: the one that `set-rest` leaves out.
    "(set-first set)" => |cx, args| {
        let first = match is_list(args[0]) {
            true => args[0].elements().next(),
            false => expect_set(cx, args[0])?.entries().next().map(|entry| entry.key),
        };
        first.ok_or_else(|| Fault::wrong_type("a non-empty set", args[0]))
    },
    /// A persistent set like this one, with the value.
    "(set-add set value)" => |cx, args| {
        if is_list(args[0]) {
            return Ok(adjoin(&mut cx.heap, args[0], args[1]));
        }
        Ok(expect_persistent(args[0])?.with(&mut cx.heap, args[1], Value::TRUE).into())
    },
    /// A persistent set like this one, without the value.
    "(set-remove set value)" => |cx, args| {
        if is_list(args[0]) {
            return Ok(cx.heap.list(&Vec::from_iter(args[0].elements().filter(|&it| !equal(it, args[1])))));
        }
        Ok(expect_persistent(args[0])?.without(&mut cx.heap, args[1]).into())
    },
    /// Puts the value in a mutable set.
    "(set-add! set value)" => |cx, args| {
        expect_mutable(args[0])?.with(&mut cx.heap, args[1], Value::TRUE);
        Ok(Value::VOID)
    },
    /// Takes the value out of a mutable set.
    "(set-remove! set value)" => |cx, args| {
        expect_mutable(args[0])?.without(&mut cx.heap, args[1]);
        Ok(Value::VOID)
    },
    /// A set of the same kind, with the same members.
    "(set-copy set)" => |cx, args| {
        let set = expect_set(cx, args[0])?;
        Ok(set.copy_as(&mut cx.heap, set.flavor()).into())
    },
    /// An empty set of the same kind.
    "(set-copy-clear set)" => |cx, args| {
        let flavor = expect_set(cx, args[0])?.flavor();
        Ok(if is_list(args[0]) { Value::NULL } else { Table::new(&mut cx.heap, flavor).into() })
    },
    /// Whether the set compares its members by `equal?`.
    "(set-equal? set)" => |cx, args| compares_by(cx, args[0], Equal),
    /// Whether the set compares its members by `eqv?`.
    "(set-eqv? set)" => |cx, args| compares_by(cx, args[0], Eqv),
    /// Whether the set compares its members by `eq?`.
    "(set-eq? set)" => |cx, args| compares_by(cx, args[0], Eq),
    /// The values that are in any of the sets.
    "(set-union set more ...)" => |cx, args| combine(cx, args, union, true),
    /// The values that are in all the sets.
    "(set-intersect set more ...)" => |cx, args| combine(cx, args, intersection, false),
    /// The members of the first set that are in none of the others.
    "(set-subtract set more ...)" => |cx, args| combine(cx, args, difference, false),
    /// The values that are in an odd number of the sets.
    "(set-symmetric-difference set more ...)" => |cx, args| combine(cx, args, symmetric_difference, true),
    /// Whether every member of the first set is in the second.
    "(subset? set other)" => |cx, args| compare(cx, args, usize::le),
    /// Whether the second set has every member of the first, and more.
    "(proper-subset? set other)" => |cx, args| compare(cx, args, usize::lt),
    /// Whether the sets have the same members.
    "(set=? set other)" => |cx, args| compare(cx, args, usize::eq),
};

fn as_set(value: Value, is_mutable: bool) -> Option<Table> {
    Table::from_value(value).filter(|set| set.flavor().is_set && set.flavor().is_mutable == is_mutable)
}

fn is_list(value: Value) -> bool {
    value.list_length().is_some()
}

fn adjoin(heap: &mut Heap, list: Value, member: Value) -> Value {
    if list.elements().any(|old| equal(old, member)) { list } else { heap.cons(member, list) }
}

fn compares_by(cx: &mut Context, set: Value, equivalence: Equivalence) -> Outcome {
    Ok((expect_set(cx, set)?.flavor().equivalence == equivalence).into())
}

fn expect_persistent(value: Value) -> Result<Table, Fault> {
    value.expect("an immutable set, as `set` makes", |value| as_set(value, false))
}

fn expect_mutable(value: Value) -> Result<Table, Fault> {
    value.expect("a mutable set, as `mutable-set` makes", |value| as_set(value, true))
}

/// A list will do for a set that is only read, as in Racket.
fn expect_set(cx: &mut Context, value: Value) -> Result<Table, Fault> {
    match Table::from_value(value) {
        Some(set) if set.flavor().is_set => Ok(set),
        _ if is_list(value) => Ok(set_of(&mut cx.heap, Equal, true, value.elements())),
        _ => Err(Fault::wrong_type("a set", value)),
    }
}

fn set_of(
    heap: &mut Heap,
    equivalence: Equivalence,
    is_mutable: bool,
    members: impl Iterator<Item = Value>,
) -> Table {
    let empty = Table::new(heap, Flavor { equivalence, is_mutable, is_set: true });
    members.fold(empty, |set, member| set.with(heap, member, Value::TRUE))
}

fn make(cx: &mut Context, equivalence: Equivalence, is_mutable: bool, members: &[Value]) -> Outcome {
    Ok(set_of(&mut cx.heap, equivalence, is_mutable, members.iter().copied()).into())
}

/// Folds `operation` over the sets. The result is persistent, or a list if the first is a list.
fn combine(
    cx: &mut Context,
    args: &[Value],
    operation: fn(&mut Heap, Table, Table) -> Table,
    is_growing: bool,
) -> Outcome {
    let mut result = expect_set(cx, args[0])?;
    if result.flavor().is_mutable {
        result = result.copy_as(&mut cx.heap, Flavor { is_mutable: false, ..result.flavor() });
    }
    for &other in &args[1..] {
        let other = expect_set(cx, other)?;
        result = operation(&mut cx.heap, result, other);
    }
    if Table::from_value(args[0]).is_some() {
        return Ok(result.into());
    }
    // As in Racket, each member goes on the front, of the first list itself if that is kept whole.
    let heap = &mut cx.heap;
    let is_whole = is_growing && args[0].elements().all(|member| result.get(heap, member).is_some());
    let (mut list, sources) = if is_whole { (args[0], &args[1..]) } else { (Value::NULL, args) };
    result = list.elements().fold(result, |rest, member| rest.without(heap, member));
    for &source in sources {
        for member in Vec::from_iter(expect_set(cx, source)?.entries().map(|entry| entry.key)) {
            if result.get(&mut cx.heap, member).is_some() {
                (list, result) = (cx.heap.cons(member, list), result.without(&mut cx.heap, member));
            }
        }
    }
    Ok(list)
}

/// Puts the smaller set first, if either could be the result.
fn smaller_first(a: Table, b: Table) -> (Table, Table) {
    if a.flavor() == b.flavor() && a.count() < b.count() { (a, b) } else { (b, a) }
}

fn union(heap: &mut Heap, a: Table, b: Table) -> Table {
    let (added, base) = smaller_first(a, b);
    added.entries().fold(base, |set, entry| set.with(heap, entry.key, Value::TRUE))
}

fn intersection(heap: &mut Heap, a: Table, b: Table) -> Table {
    let (few, many) = smaller_first(a, b);
    few.entries().fold(Table::new(heap, a.flavor()), |set, entry| match many.get(heap, entry.key) {
        Some(_) => set.with(heap, entry.key, Value::TRUE),
        None => set,
    })
}

fn difference(heap: &mut Heap, a: Table, b: Table) -> Table {
    let removed = if a.count() < b.count() { intersection(heap, a, b) } else { b };
    removed.entries().fold(a, |set, entry| set.without(heap, entry.key))
}

fn symmetric_difference(heap: &mut Heap, a: Table, b: Table) -> Table {
    b.entries().fold(a, |set, entry| match a.get(heap, entry.key) {
        Some(_) => set.without(heap, entry.key),
        None => set.with(heap, entry.key, Value::TRUE),
    })
}

/// Whether the first set lies within the second, and their sizes are as `sizes_fit` wants.
fn compare(cx: &mut Context, args: &[Value], sizes_fit: fn(&usize, &usize) -> bool) -> Outcome {
    let (a, b) = (expect_set(cx, args[0])?, expect_set(cx, args[1])?);
    let mut is_within = || a.entries().all(|entry| b.get(&mut cx.heap, entry.key).is_some());
    Ok((sizes_fit(&a.count(), &b.count()) && is_within()).into())
}
