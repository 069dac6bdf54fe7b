//! `eqv?` and `equal?`, and the hashes that agree with them.

use crate::data::heap::{Heap, Kind, Value};
use crate::data::number;
use crate::data::regexp::Regexp;
use crate::data::table::Table;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;

/// How deep a walk goes on the Rust stack. `equal` queues what lies deeper; a hash ignores it.
const MAX_DEPTH: usize = 48;
/// `equal` alternates between steps that trust the data to end and steps that look for cycles
/// (Adams and Dybvig 2008).
const TRUSTING_STEPS: isize = 1000;
const CHECKING_STEPS: isize = 20;
/// How many parts of a value count towards its hash.
const HASHED_PARTS: usize = 1024;
/// The least that is hashed of each value, when the key itself is a table.
const HASHED_PARTS_OF_ENTRY: usize = 8;

#[inline]
pub fn eqv(a: Value, b: Value) -> bool {
    a == b || is_boxed_number(a) && is_boxed_number(b) && number::eqv(a, b)
}

/// Whether the value is a number that may have copies.
#[inline]
pub fn is_boxed_number(value: Value) -> bool {
    value.as_object().is_some() && number::is_number(value)
}

#[inline]
pub fn equal(a: Value, b: Value) -> bool {
    a == b || a.is_pointer() && b.is_pointer() && Comparison::new().run(a, b, 0)
}

struct Comparison {
    postponed: Vec<(Value, Value)>,
    /// A union-find forest of the objects that are taken to be equal unless a difference shows.
    parents: FxHashMap<Value, Value>,
    trust: isize,
}

impl Comparison {
    fn new() -> Comparison {
        Comparison { postponed: Vec::new(), parents: FxHashMap::default(), trust: TRUSTING_STEPS }
    }

    fn run(mut self, a: Value, b: Value, depth: usize) -> bool {
        let mut same = self.compare(a, b, depth);
        while same && let Some((a, b)) = self.postponed.pop() {
            same = self.compare(a, b, depth);
        }
        same
    }

    fn compare(&mut self, mut a: Value, mut b: Value, depth: usize) -> bool {
        while a != b {
            let (Some(x), Some(y)) = (a.as_pair(), b.as_pair()) else {
                return self.compare_objects(a, b, depth);
            };
            if self.has_met(a, b) {
                break;
            }
            if !self.compare_part(x.car(), y.car(), depth) {
                return false;
            }
            (a, b) = (x.cdr(), y.cdr());
        }
        true
    }

    #[inline]
    fn compare_part(&mut self, a: Value, b: Value, depth: usize) -> bool {
        if a != b && depth >= MAX_DEPTH {
            self.postponed.push((a, b));
            return true;
        }
        a == b || self.compare(a, b, depth + 1)
    }

    fn compare_objects(&mut self, a: Value, b: Value, depth: usize) -> bool {
        let (Some(x), Some(y)) = (a.as_object(), b.as_object()) else { return false };
        if x.kind() != y.kind() || x.len() != y.len() {
            return false;
        }
        match x.kind() {
            Kind::String => a.as_string() == b.as_string(),
            Kind::Bytes => a.as_bytes() == b.as_bytes(),
            _ if has_visible_slots(a) => {
                let mut parts = x.slots().iter().zip(y.slots());
                self.has_met(a, b) || parts.all(|(&a, &b)| self.compare_part(a, b, depth))
            }
            _ => match (Table::from_value(a), Table::from_value(b)) {
                (Some(x), Some(y)) => self.has_met(a, b) || self.compare_tables(x, y, depth),
                _ => eqv(a, b) || a.as_foreign::<Regexp>().is_some_and(|x| Some(x) == b.as_foreign()),
            },
        }
    }

    fn compare_tables(&mut self, a: Table, b: Table, depth: usize) -> bool {
        if a.flavor() != b.flavor() || a.count() != b.count() {
            return false;
        }
        a.entries().all(|entry| {
            let candidates = b.entries_with_hash(entry.hash);
            let equivalence = a.flavor().equivalence;
            let is_by_contents = equivalence == crate::data::table::Equivalence::Equal;
            match candidates[..] {
                [only] if is_by_contents => {
                    self.compare_part(entry.key, only.key, depth)
                        && self.compare_part(entry.value, only.value, depth)
                }
                // A failed try must leave no assumptions behind, so each has its own comparison.
                _ => candidates
                    .iter()
                    .find(|other| match is_by_contents {
                        true => {
                            depth < 4 * MAX_DEPTH && Comparison::new().run(entry.key, other.key, depth + 1)
                        }
                        false => equivalence.holds(entry.key, other.key),
                    })
                    .is_some_and(|other| self.compare_part(entry.value, other.value, depth)),
            }
        })
    }

    /// Whether the two are already being compared, as far as this step cares to look.
    #[inline]
    fn has_met(&mut self, a: Value, b: Value) -> bool {
        self.trust -= 1;
        self.trust < 0 && self.unite(a, b)
    }

    #[cold]
    fn unite(&mut self, a: Value, b: Value) -> bool {
        let (a, b) = (self.representative(a), self.representative(b));
        if a == b {
            self.trust = 0;
            return true;
        }
        self.parents.insert(a, b);
        if self.trust < -CHECKING_STEPS {
            self.trust = TRUSTING_STEPS;
        }
        false
    }

    fn representative(&mut self, mut value: Value) -> Value {
        while let Some(&parent) = self.parents.get(&value) {
            let Some(&grandparent) = self.parents.get(&parent) else { return parent };
            self.parents.insert(value, grandparent);
            value = grandparent;
        }
        value
    }
}

/// Whether `equal?` compares the object slot by slot. A record's first slot is its type.
fn has_visible_slots(value: Value) -> bool {
    value.is(Kind::Vector)
        || value.is(Kind::Box)
        || value.is(Kind::MutablePair)
        || value.as_record().is_some_and(|(record_type, _)| record_type.is_open())
}

/// Small integers and characters hash to themselves, which orders them in a persistent table.
#[inline]
pub fn eq_hash(heap: &mut Heap, value: Value) -> u64 {
    if value.is_pointer() { heap.identity(value) } else { immediate_hash(value) }
}

#[inline]
fn immediate_hash(value: Value) -> u64 {
    match value.as_fixnum() {
        Some(n) => n as u64,
        None if value.as_immediate_float().is_some() => mix(0, value.bits()),
        None => value.bits() >> 8,
    }
}

#[inline]
pub fn eqv_hash(heap: &mut Heap, value: Value) -> u64 {
    if is_boxed_number(value) { number::hash(value) } else { eq_hash(heap, value) }
}

#[inline]
pub fn equal_hash(heap: &mut Heap, value: Value) -> u64 {
    if value.is_pointer() {
        Hashing { heap, budget: HASHED_PARTS }.hash(value, 0)
    } else {
        immediate_hash(value)
    }
}

/// Stirs `part` into `hash`.
#[inline]
pub fn mix(hash: u64, part: u64) -> u64 {
    let product = u128::from(hash.rotate_left(23) ^ part ^ 0x243F_6A88_85A3_08D3) * 0x9E37_79B9_7F4A_7C15;
    product as u64 ^ (product >> 64) as u64
}

struct Hashing<'a> {
    heap: &'a mut Heap,
    budget: usize,
}

impl Hashing<'_> {
    fn spend(&mut self, depth: usize) -> bool {
        self.budget = self.budget.saturating_sub(1);
        self.budget > 0 && depth < MAX_DEPTH
    }

    /// Equal tables may differ in order, so entries are summed and each has the same budget.
    fn hash_table(&mut self, table: Table, depth: usize) -> u64 {
        let even_share = self.budget / table.count().max(1);
        let share = if depth == 0 { even_share.max(HASHED_PARTS_OF_ENTRY) } else { even_share };
        let (mut sum, mut left) = (table.count() as u64, self.budget);
        for entry in table.entries() {
            self.budget = share;
            let value = if self.spend(depth) { self.hash(entry.value, depth + 1) } else { 0 };
            sum = sum.wrapping_add(mix(entry.hash, value));
            left = left.saturating_sub(share - self.budget);
        }
        self.budget = left;
        sum
    }

    fn hash(&mut self, mut value: Value, depth: usize) -> u64 {
        let mut hash = 0;
        while let Some(pair) = value.as_pair() {
            if !self.spend(depth) {
                return hash;
            }
            hash = mix(hash, self.hash(pair.car(), depth + 1));
            value = pair.cdr();
        }
        let Some(object) = value.as_object() else { return mix(hash, eq_hash(self.heap, value)) };
        if let Some(chars) = value.as_string() {
            chars
                .chunks(2)
                .fold(hash, |hash, two| mix(hash, two[0] as u64 | (two[two.len() - 1] as u64) << 32))
        } else if let Some(bytes) = value.as_bytes() {
            mix(hash, FxBuildHasher.hash_one(bytes))
        } else if has_visible_slots(value) {
            for &part in object.slots() {
                if !self.spend(depth) {
                    break;
                }
                hash = mix(hash, self.hash(part, depth + 1));
            }
            hash
        } else if let Some(table) = Table::from_value(value) {
            mix(hash, self.hash_table(table, depth))
        } else if let Some(regexp) = value.as_foreign::<Regexp>() {
            mix(hash, FxBuildHasher.hash_one(&regexp.source))
        } else {
            mix(hash, eqv_hash(self.heap, value))
        }
    }
}
