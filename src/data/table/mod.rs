//! Hash tables and sets, mutable and persistent. A set is a table whose values are all `#t`.

mod mutable;
mod order;
mod persistent;
#[cfg(test)]
mod tests;

pub use mutable::MutableTable;
pub use order::sort_by_key;
pub use persistent::PersistentTable;

use crate::data::equality;
use crate::data::heap::{Heap, Value};

/// Hashes are cut to this many bits, so that they fit in a fixnum.
const HASH_BITS: u32 = 60;

/// How a table compares its keys.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Equivalence {
    Equal,
    Eqv,
    Eq,
}

impl Equivalence {
    pub const ALL: [Equivalence; 3] = [Equivalence::Equal, Equivalence::Eqv, Equivalence::Eq];

    #[inline]
    pub fn holds(self, a: Value, b: Value) -> bool {
        match self {
            Equivalence::Equal => equality::equal(a, b),
            Equivalence::Eqv => equality::eqv(a, b),
            Equivalence::Eq => a == b,
        }
    }

    #[inline]
    pub fn hash(self, heap: &mut Heap, key: Value) -> u64 {
        let hash = match self {
            Equivalence::Equal => equality::equal_hash(heap, key),
            Equivalence::Eqv => equality::eqv_hash(heap, key),
            Equivalence::Eq => equality::eq_hash(heap, key),
        };
        hash & ((1 << HASH_BITS) - 1)
    }

    /// What follows `hash` or `set` in the names of this kind of table.
    pub fn suffix(self) -> &'static str {
        ["", "eqv", "eq"][self as usize]
    }
}

/// All that sets one table apart from another, but for the entries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Flavor {
    pub equivalence: Equivalence,
    pub is_mutable: bool,
    pub is_set: bool,
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub hash: u64,
    pub key: Value,
    pub value: Value,
}

/// A view of any table, good until the next collection.
#[derive(Clone, Copy)]
pub enum Table {
    Mutable(MutableTable),
    Persistent(PersistentTable),
}

impl Table {
    pub fn new(heap: &mut Heap, flavor: Flavor) -> Table {
        match flavor.is_mutable {
            true => Table::Mutable(MutableTable::new(heap, flavor)),
            false => Table::Persistent(PersistentTable::new(heap, flavor)),
        }
    }

    #[inline]
    pub fn from_value(value: Value) -> Option<Table> {
        let persistent = PersistentTable::from_value(value).map(Table::Persistent);
        persistent.or_else(|| MutableTable::from_value(value).map(Table::Mutable))
    }

    #[inline]
    pub fn flavor(self) -> Flavor {
        match self {
            Table::Mutable(table) => table.flavor(),
            Table::Persistent(table) => table.flavor(),
        }
    }

    pub fn count(self) -> usize {
        match self {
            Table::Mutable(table) => table.count(),
            Table::Persistent(table) => table.count(),
        }
    }

    #[inline]
    pub fn get(self, heap: &mut Heap, key: Value) -> Option<Value> {
        match self {
            Table::Mutable(table) => table.get(heap, key),
            Table::Persistent(table) => table.get(heap, key),
        }
    }

    /// The table with `key` bound: this one changed, or a new one if it is persistent.
    pub fn with(self, heap: &mut Heap, key: Value, value: Value) -> Table {
        match self {
            Table::Mutable(table) => table.insert(heap, key, value),
            Table::Persistent(table) => return Table::Persistent(table.with(heap, key, value)),
        }
        self
    }

    /// The table without `key`: this one changed, or a new one if it is persistent.
    pub fn without(self, heap: &mut Heap, key: Value) -> Table {
        match self {
            Table::Mutable(table) => table.remove(heap, key),
            Table::Persistent(table) => return Table::Persistent(table.without(heap, key)),
        }
        self
    }

    /// The table must not change meanwhile.
    pub fn entries(self) -> Box<dyn Iterator<Item = Entry>> {
        match self {
            Table::Mutable(table) => Box::new(table.entries()),
            Table::Persistent(table) => Box::new(table.entries()),
        }
    }

    pub fn copy_as(self, heap: &mut Heap, flavor: Flavor) -> Table {
        self.entries().fold(Table::new(heap, flavor), |copy, entry| copy.with(heap, entry.key, entry.value))
    }

    /// The entries that a key with this hash could match.
    pub fn entries_with_hash(self, hash: u64) -> Vec<Entry> {
        let mut found = Vec::new();
        let note = |entry: Entry| {
            found.push(entry);
            false
        };
        match self {
            Table::Mutable(table) => drop(table.find(hash, note)),
            Table::Persistent(table) => drop(table.find(hash, note)),
        }
        found
    }
}

impl From<Table> for Value {
    fn from(table: Table) -> Value {
        match table {
            Table::Mutable(table) => table.into(),
            Table::Persistent(table) => table.into(),
        }
    }
}

/// A hash table of these keys and values. Of two entries for one key, the later wins.
pub fn from_entries(
    heap: &mut Heap,
    equivalence: Equivalence,
    mutable: bool,
    entries: &[(Value, Value)],
) -> Value {
    let empty = Table::new(heap, Flavor { equivalence, is_mutable: mutable, is_set: false });
    entries.iter().fold(empty, |table, &(key, value)| table.with(heap, key, value)).into()
}
