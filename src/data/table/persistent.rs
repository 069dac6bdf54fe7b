//! Persistent tables: hash array mapped tries, made of ordinary heap objects.
//!
//! ```text
//!   table   | flavor | count | root node |
//!   node    | maps | hash key value | hash key value | ... | child | child | ...
//! ```
//!
//! Each level takes four bits of the hash, lowest first, and `maps` says which of the sixteen
//! digits have an entry and which a child. Below the last digit a node is a plain run of entries.
//! A child always holds two entries or more. Entries come before children, so tables of small
//! integers iterate as Racket's do. Recursion is bounded by the number of digits.

use super::{Entry, Equivalence, Flavor, HASH_BITS};
use crate::data::heap::{Heap, Kind, Object, Value};

const DIGIT_BITS: u32 = 4;
const WIDTH: u32 = 1 << DIGIT_BITS;
const ENTRY_SLOTS: usize = 3;

#[derive(Clone, Copy)]
struct Node(&'static [Value]);

/// The bit in the map of entries for the digit of `hash` at `shift`.
fn entry_bit(hash: u64, shift: u32) -> usize {
    1 << ((hash >> shift) as u32 % WIDTH)
}

fn slots_of(entry: Entry) -> [Value; ENTRY_SLOTS] {
    [Value::fixnum(entry.hash as i64), entry.key, entry.value]
}

impl Node {
    #[inline]
    fn of(node: Value) -> Node {
        Node(node.as_object().map_or(&[Value::ZERO], Object::slots))
    }

    fn maps(self) -> usize {
        self.0[0].to_count()
    }

    fn has(self, bit: usize) -> bool {
        self.maps() & bit != 0
    }

    fn entry_slot(self, bit: usize) -> usize {
        1 + ENTRY_SLOTS * (self.maps() & (bit - 1)).count_ones() as usize
    }

    /// Where the child for an entry bit is, or the slot before which it would go.
    fn child_slot(self, bit: usize) -> usize {
        self.0.len() - (self.maps() >> WIDTH & !(bit - 1)).count_ones() as usize
    }

    fn entry_slots(self) -> impl Iterator<Item = usize> {
        (1..self.child_slot(1)).step_by(ENTRY_SLOTS)
    }

    fn entry_at(self, slot: usize) -> Entry {
        Entry { hash: self.0[slot].to_count() as u64, key: self.0[slot + 1], value: self.0[slot + 2] }
    }

    fn only_entry(self) -> Option<Entry> {
        (self.0.len() == 1 + ENTRY_SLOTS && self.maps() >> WIDTH == 0).then(|| self.entry_at(1))
    }

    /// A copy with the `toggled` map bits flipped and `removed` slots at `at` replaced by `added`.
    fn splice(self, heap: &mut Heap, toggled: usize, at: usize, removed: usize, added: &[Value]) -> Value {
        heap.build(Kind::TableNode, self.0.len() - removed + added.len(), |slot| match slot {
            0 => (self.maps() ^ toggled).into(),
            _ if slot < at => self.0[slot],
            _ if slot < at + added.len() => added[slot - at],
            _ => self.0[slot + removed - added.len()],
        })
    }

    /// The node with `new` in it, and whether its key is new too.
    fn with(self, heap: &mut Heap, equivalence: Equivalence, new: Entry, shift: u32) -> (Value, bool) {
        let matches = |old: Entry| old.hash == new.hash && equivalence.holds(old.key, new.key);
        if shift >= HASH_BITS {
            return match self.entry_slots().find(|&slot| matches(self.entry_at(slot))) {
                Some(slot) => (self.splice(heap, 0, slot, ENTRY_SLOTS, &slots_of(new)), false),
                None => (self.splice(heap, 0, self.0.len(), 0, &slots_of(new)), true),
            };
        }
        let bit = entry_bit(new.hash, shift);
        let (entry_slot, child_slot) = (self.entry_slot(bit), self.child_slot(bit));
        if self.has(bit << WIDTH) {
            let (child, is_new) =
                Node::of(self.0[child_slot]).with(heap, equivalence, new, shift + DIGIT_BITS);
            return (self.splice(heap, 0, child_slot, 1, &[child]), is_new);
        }
        if !self.has(bit) {
            return (self.splice(heap, bit, entry_slot, 0, &slots_of(new)), true);
        }
        let old = self.entry_at(entry_slot);
        if matches(old) {
            return (self.splice(heap, 0, entry_slot, ENTRY_SLOTS, &slots_of(new)), false);
        }
        let child = [old, new].into_iter().fold(Value::NULL, |child, entry| {
            Node::of(child).with(heap, equivalence, entry, shift + DIGIT_BITS).0
        });
        let widened = Node::of(self.splice(heap, bit << WIDTH, child_slot, 0, &[child]));
        (widened.splice(heap, bit, entry_slot, ENTRY_SLOTS, &[]), true)
    }

    /// The node without `old`, which must be one of the entries under it.
    fn without(self, heap: &mut Heap, old: Entry, shift: u32) -> Value {
        if shift >= HASH_BITS {
            let slot = self.entry_slots().find(|&slot| self.entry_at(slot).key == old.key);
            return self.splice(heap, 0, slot.expect("the entry was found here"), ENTRY_SLOTS, &[]);
        }
        let bit = entry_bit(old.hash, shift);
        let (entry_slot, child_slot) = (self.entry_slot(bit), self.child_slot(bit));
        if self.has(bit) {
            return self.splice(heap, bit, entry_slot, ENTRY_SLOTS, &[]);
        }
        let child = Node::of(self.0[child_slot]).without(heap, old, shift + DIGIT_BITS);
        let Some(last) = Node::of(child).only_entry() else {
            return self.splice(heap, 0, child_slot, 1, &[child]);
        };
        let narrowed = Node::of(self.splice(heap, bit << WIDTH, child_slot, 1, &[]));
        narrowed.splice(heap, bit, entry_slot, 0, &slots_of(last))
    }
}

#[derive(Clone, Copy)]
pub struct PersistentTable(Object);

impl PersistentTable {
    pub fn new(heap: &mut Heap, flavor: Flavor) -> PersistentTable {
        let code = flavor.equivalence as usize * 2 + usize::from(flavor.is_set);
        PersistentTable::assemble(heap, code.into(), 0, Value::NULL)
    }

    fn assemble(heap: &mut Heap, flavor: Value, count: usize, root: Value) -> PersistentTable {
        let table = heap.object(Kind::Table, &[flavor, count.into(), root]);
        PersistentTable::from_value(table).expect("it was just made one")
    }

    #[inline]
    pub fn from_value(value: Value) -> Option<PersistentTable> {
        value.object_of(Kind::Table).map(PersistentTable)
    }

    pub fn flavor(self) -> Flavor {
        let code = self.0.get(0).to_count();
        Flavor { equivalence: Equivalence::ALL[code / 2], is_mutable: false, is_set: code % 2 == 1 }
    }

    pub fn count(self) -> usize {
        self.0.get(1).to_count()
    }

    fn root(self) -> Node {
        Node::of(self.0.get(2))
    }

    /// An entry with this hash that `accept` takes.
    pub(super) fn find(self, hash: u64, mut accept: impl FnMut(Entry) -> bool) -> Option<Entry> {
        let mut node = self.root();
        for shift in (0..HASH_BITS).step_by(DIGIT_BITS as usize) {
            let bit = entry_bit(hash, shift);
            if !node.has(bit << WIDTH) {
                let entry = node.has(bit).then(|| node.entry_at(node.entry_slot(bit)));
                return entry.filter(|&entry| entry.hash == hash && accept(entry));
            }
            node = Node::of(node.0[node.child_slot(bit)]);
        }
        node.entry_slots().map(|slot| node.entry_at(slot)).find(|&entry| accept(entry))
    }

    fn locate(self, heap: &mut Heap, key: Value) -> Option<Entry> {
        let equivalence = self.flavor().equivalence;
        self.find(equivalence.hash(heap, key), |entry| equivalence.holds(entry.key, key))
    }

    pub fn get(self, heap: &mut Heap, key: Value) -> Option<Value> {
        self.locate(heap, key).map(|entry| entry.value)
    }

    pub fn with(self, heap: &mut Heap, key: Value, value: Value) -> PersistentTable {
        let equivalence = self.flavor().equivalence;
        let entry = Entry { hash: equivalence.hash(heap, key), key, value };
        let (root, is_new) = self.root().with(heap, equivalence, entry, 0);
        PersistentTable::assemble(heap, self.0.get(0), self.count() + usize::from(is_new), root)
    }

    pub fn without(self, heap: &mut Heap, key: Value) -> PersistentTable {
        let Some(entry) = self.locate(heap, key) else { return self };
        let root = self.root().without(heap, entry, 0);
        PersistentTable::assemble(heap, self.0.get(0), self.count() - 1, root)
    }

    pub fn entries(self) -> impl Iterator<Item = Entry> {
        let mut waiting = vec![self.root()];
        let nodes = std::iter::from_fn(move || {
            let node = waiting.pop()?;
            waiting.extend(node.0[node.child_slot(1)..].iter().rev().map(|&child| Node::of(child)));
            Some(node)
        });
        nodes.flat_map(|node| node.entry_slots().map(move |slot| node.entry_at(slot)))
    }
}

impl From<PersistentTable> for Value {
    fn from(table: PersistentTable) -> Value {
        table.0.into()
    }
}
