//! Hash tables, mutable and persistent. What calls a procedure is in `lib/sfcc/data/`.

use super::complaints::{complaint, wrong_type};
use crate::data::heap::{Heap, Value};
use crate::data::printer::brief;
use crate::data::table::Equivalence::{self, Eq, Equal, Eqv};
use crate::data::table::{self, Entry, Flavor, MutableTable, Table};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A persistent table of alternating keys and values, whose keys are compared by `equal?`.
    "(hash key-or-value ...)" => |cx, args| from_arguments(cx, Equal, args),
    /// Like `hash`, comparing keys by `eqv?`.
    "(hasheqv key-or-value ...)" => |cx, args| from_arguments(cx, Eqv, args),
    /// Like `hash`, comparing keys by `eq?`.
    "(hasheq key-or-value ...)" => |cx, args| from_arguments(cx, Eq, args),
    /// A mutable table of the pairs, whose keys are compared by `equal?` and kept in order of entry.
    "(make-hash [alist])" => |cx, args| from_alist(cx, Equal, true, args),
    /// Like `make-hash`, comparing keys by `eqv?`.
    "(make-hasheqv [alist])" => |cx, args| from_alist(cx, Eqv, true, args),
    /// Like `make-hash`, comparing keys by `eq?`.
    "(make-hasheq [alist])" => |cx, args| from_alist(cx, Eq, true, args),
    /// A persistent table of the pairs, whose keys are compared by `equal?`.
    "(make-immutable-hash [alist])" => |cx, args| from_alist(cx, Equal, false, args),
    /// Like `make-immutable-hash`, comparing keys by `eqv?`.
    "(make-immutable-hasheqv [alist])" => |cx, args| from_alist(cx, Eqv, false, args),
    /// Like `make-immutable-hash`, comparing keys by `eq?`.
    "(make-immutable-hasheq [alist])" => |cx, args| from_alist(cx, Eq, false, args),
    /// Makes `hash-ref` give `#f` for a key that the table lacks, and gives the table.
    "(%hash-make-lenient! table)" => |_, args| {
        expect_mutable(args[0])?.make_lenient();
        Ok(args[0])
    },

    /// Whether the value is a hash table.
    "(hash? value)" => |_, args| Ok(as_hash(args[0]).is_some().into()),
    /// Whether the table compares keys by `equal?`.
    "(hash-equal? table)" => |_, args| compares_by(args[0], Equal),
    /// Whether the table compares keys by `eqv?`.
    "(hash-eqv? table)" => |_, args| compares_by(args[0], Eqv),
    /// Whether the table compares keys by `eq?`.
    "(hash-eq? table)" => |_, args| compares_by(args[0], Eq),
    /// Whether the value is a persistent table or set.
    "(immutable? value)" => |_, args| Ok(matches!(Table::from_value(args[0]), Some(Table::Persistent(_))).into()),
    /// The number of entries.
    "(%hash-count table)" => |_, args| Ok(expect_hash(args[0])?.count().into()),
    /// Whether the table has no entries.
    "(hash-empty? table)" => |_, args| Ok((expect_hash(args[0])?.count() == 0).into()),
    /// Whether the table has an entry for the key.
    "(hash-has-key? table key)" => |cx, args| {
        Ok(expect_hash(args[0])?.get(&mut cx.heap, args[1]).is_some().into())
    },
    /// The value for the key, or else `absent`, or else an error in the name of `who`.
    "(%hash-ref who table key [absent])" => lookup,
    /// Binds the key in a mutable table.
    "(hash-set! table key value)" => |cx, args| {
        expect_mutable(args[0])?.insert(&mut cx.heap, args[1], args[2]);
        Ok(Value::VOID)
    },
    /// Removes the key from a mutable table, if it is there.
    "(hash-remove! table key)" => |cx, args| {
        expect_mutable(args[0])?.remove(&mut cx.heap, args[1]);
        Ok(Value::VOID)
    },
    /// Removes every entry from a mutable table.
    "(hash-clear! table)" => |_, args| {
        expect_mutable(args[0])?.clear();
        Ok(Value::VOID)
    },
    /// A persistent table like this one, with the key bound. It takes logarithmic time.
    "(hash-set table key value)" => |cx, args| {
        Ok(expect_persistent(args[0])?.with(&mut cx.heap, args[1], args[2]).into())
    },
    /// A persistent table like this one, without the key.
    "(hash-remove table key)" => |cx, args| {
        Ok(expect_persistent(args[0])?.without(&mut cx.heap, args[1]).into())
    },
    /// An empty table of the same kind.
    "(%hash-copy-clear table)" => |cx, args| {
        Ok(Table::new(&mut cx.heap, expect_hash(args[0])?.flavor()).into())
    },
    /// A mutable table with the same entries and the same way to compare keys.
    "(hash-copy table)" => |cx, args| {
        let table = expect_hash(args[0])?;
        Ok(table.copy_as(&mut cx.heap, Flavor { is_mutable: true, ..table.flavor() }).into())
    },
    /// A list of the keys, sorted if `ordered?` and they have an order.
    "(hash-keys table [ordered?])" => |cx, args| listing(cx, args, |_, entry| entry.key),
    /// A list of the values, sorted by key if `ordered?` and the keys have an order.
    "(hash-values table [ordered?])" => |cx, args| listing(cx, args, |_, entry| entry.value),
    /// A list of the entries as pairs, sorted by key if `ordered?` and the keys have an order.
    "(hash->list table [ordered?])" => |cx, args| {
        listing(cx, args, |heap, entry| heap.cons(entry.key, entry.value))
    },
    /// Some of the `keys`, `values` or `pairs` of an immutable table, or `members` of a set, from the
    /// index `start`. If more follow, the list ends in the next index. Any other value gives `#f`.
    "(%table-batch table part start)" => batch,
};

/// Batches grow, so a loop pays in proportion to how far it goes.
fn batch(cx: &mut Context, args: &[Value]) -> Outcome {
    let (part, start) = (args[1].symbol_name().unwrap_or_default(), args[2].expect_count()?);
    let table = match Table::from_value(args[0]) {
        Some(Table::Persistent(table)) if table.flavor().is_set == (part == "members") => table,
        _ => return Ok(Value::FALSE),
    };
    let entries = Vec::from_iter(table.entries().skip(start).take(start.saturating_mul(15).max(8)));
    let next = start + entries.len();
    let end = if next < table.count() { next.into() } else { Value::NULL };
    Ok(entries.into_iter().rfold(end, |rest, entry| {
        let item = match part {
            "pairs" => cx.heap.cons(entry.key, entry.value),
            "values" => entry.value,
            _ => entry.key,
        };
        cx.heap.cons(item, rest)
    }))
}

#[inline]
fn as_hash(value: Value) -> Option<Table> {
    Table::from_value(value).filter(|table| !table.flavor().is_set)
}

#[inline]
fn expect_hash(value: Value) -> Result<Table, Fault> {
    value.expect("a hash table", as_hash)
}

#[inline]
fn expect_mutable(value: Value) -> Result<MutableTable, Fault> {
    let view = |value| MutableTable::from_value(value).filter(|table| !table.flavor().is_set);
    value.expect("a mutable hash table, as `make-hash` makes", view)
}

fn expect_persistent(value: Value) -> Result<Table, Fault> {
    let view = |value| as_hash(value).filter(|table| !table.flavor().is_mutable);
    value.expect("an immutable hash table, as `hash` makes", view)
}

fn compares_by(table: Value, equivalence: Equivalence) -> Outcome {
    Ok((expect_hash(table)?.flavor().equivalence == equivalence).into())
}

fn from_arguments(cx: &mut Context, equivalence: Equivalence, args: &[Value]) -> Outcome {
    let (entries, left_over) = args.as_chunks();
    if let [key] = left_over {
        return Err(Fault::contract(format!("the key {} has no value after it", brief(cx, *key))));
    }
    let entries: Vec<_> = entries.iter().map(|&[key, value]| (key, value)).collect();
    Ok(table::from_entries(&mut cx.heap, equivalence, false, &entries))
}

fn from_alist(cx: &mut Context, equivalence: Equivalence, is_mutable: bool, args: &[Value]) -> Outcome {
    let entries: Vec<_> = args.first().unwrap_or(&Value::NULL).expect("a list of pairs", |alist| {
        alist.list_length()?;
        alist.elements().map(|entry| entry.as_pair().map(|pair| (pair.car(), pair.cdr()))).collect()
    })?;
    Ok(table::from_entries(&mut cx.heap, equivalence, is_mutable, &entries))
}

fn lookup(cx: &mut Context, args: &[Value]) -> Outcome {
    let (who, key) = (args[0], args[2]);
    let Some(table) = as_hash(args[1]) else { return Err(wrong_type(cx, who, "a hash table", args[1])) };
    match (table.get(&mut cx.heap, key).or(args.get(3).copied()), table) {
        (Some(value), _) => Ok(value),
        (None, Table::Mutable(table)) if table.is_lenient() => Ok(Value::FALSE),
        (None, _) => {
            let is_update = who.as_symbol().is_some_and(|who| who.as_str().starts_with("hash-update"));
            let label = match cx.dialect.is_racket() {
                true if is_update => ":",
                true => "\n  key:",
                false => "",
            };
            Err(complaint(who, &format!("no value found for key{label} {}", brief(cx, key))))
        }
    }
}

fn listing(cx: &mut Context, args: &[Value], item: impl Fn(&mut Heap, Entry) -> Value) -> Outcome {
    let mut entries: Vec<Entry> = expect_hash(args[0])?.entries().collect();
    if args.get(1).is_some_and(|is_ordered| is_ordered.is_true()) {
        table::sort_by_key(&mut entries);
    }
    Ok(entries.into_iter().rfold(Value::NULL, |rest, entry| {
        let item = item(&mut cx.heap, entry);
        cx.heap.cons(item, rest)
    }))
}
