//! Mutable tables, which keep their entries in the order of insertion.
//!
//! A removed entry leaves a tombstone, so that the others stay in place, and the tombstones are
//! swept out when they outnumber the entries. A table notes which places took a young value, so
//! a minor collection looks at those alone.

use super::{Entry, Flavor, HASH_BITS};
use crate::data::equality::mix;
use crate::data::heap::{Container, Foreign, Heap, Loss, Value, WeakEntry, trace_cell};
use indexmap::IndexMap;
use indexmap::map::RawEntryApiV1;
use indexmap::map::raw_entry_v1::RawEntryMut;
use std::cell::{Cell, RefCell};

/// A place in the map, with its own hash and its index.
const PLACE_BYTES: usize = 48;

struct Place {
    hash: u64,
    /// `UNSET` in a tombstone.
    key: Cell<Value>,
    value: Cell<Value>,
}

impl Place {
    #[inline]
    fn entry(&self) -> Entry {
        Entry { hash: self.hash, key: self.key.get(), value: self.value.get() }
    }

    fn is_live(&self) -> bool {
        self.key.get() != Value::UNSET
    }

    fn trace(&self, update: &mut dyn FnMut(&mut Value)) {
        trace_cell(&self.key, update);
        trace_cell(&self.value, update);
    }
}

/// The map's own hash. Runs of eight hashes stay neighbours, so that a table keyed by
/// consecutive integers is kind to the cache. The map tells neighbours apart by the top bits.
#[inline]
fn spread(hash: u64) -> u64 {
    mix(0, hash >> 3).wrapping_add((hash & 7) * (1 << 57 | 1))
}

fn append(places: &mut IndexMap<Place, (), ()>, Entry { hash, key, value }: Entry) {
    if let RawEntryMut::Vacant(vacant) = places.raw_entry_mut_v1().from_hash(spread(hash), |_| false) {
        vacant.insert_hashed_nocheck(spread(hash), Place { hash, key: key.into(), value: value.into() }, ());
    }
}

struct Contents {
    flavor: Flavor,
    /// Keys can be hashed only with the heap's help, so the map is used through its raw entries.
    places: RefCell<IndexMap<Place, (), ()>>,
    tombstones: Cell<usize>,
    /// The places that took a young value since the last collection.
    changed: RefCell<Vec<usize>>,
    /// Whether places have moved since `changed` was begun.
    is_rearranged: Cell<bool>,
    /// Whether a missing key reads as `#f`, as programs written for Guile expect.
    is_lenient: Cell<bool>,
    /// Whether an entry lasts only as long as something else reaches its key.
    is_weak: Cell<bool>,
}

impl Foreign for Contents {
    fn type_name(&self) -> &'static str {
        "hash"
    }

    fn bytes(&self) -> usize {
        size_of::<Contents>() + self.places.borrow().capacity() * PLACE_BYTES
    }

    fn as_container(&self) -> Option<&dyn Container> {
        Some(self)
    }
}

// SAFETY: the places hold all its values, and each store notes its place as changed.
unsafe impl Container for Contents {
    fn trace(&self, update: &mut dyn FnMut(&mut Value)) {
        self.changed.take();
        self.is_rearranged.set(false);
        self.places.borrow().keys().for_each(|place| place.trace(update));
    }

    fn trace_fully(&self, update: &mut dyn FnMut(&mut Value), weakly: &mut dyn FnMut(WeakEntry)) {
        if !self.is_weak.get() {
            return self.trace(update);
        }
        self.changed.take();
        self.is_rearranged.set(false);
        for Place { key, value, .. } in self.places.borrow().keys() {
            weakly(WeakEntry { key, value, loss: Loss::Clears(Some(&self.tombstones)) });
        }
    }

    fn trace_changed(&self, update: &mut dyn FnMut(&mut Value)) {
        if self.is_rearranged.get() {
            return self.trace(update);
        }
        let places = self.places.borrow();
        for (place, ()) in self.changed.take().into_iter().filter_map(|index| places.get_index(index)) {
            place.trace(update);
        }
    }
}

#[derive(Clone, Copy)]
pub struct MutableTable {
    owner: Value,
    contents: &'static Contents,
}

impl MutableTable {
    pub fn new(heap: &mut Heap, flavor: Flavor) -> MutableTable {
        let owner = heap.foreign(Contents {
            flavor,
            places: RefCell::default(),
            tombstones: Cell::new(0),
            changed: RefCell::default(),
            is_rearranged: Cell::new(false),
            is_lenient: Cell::new(false),
            is_weak: Cell::new(false),
        });
        MutableTable::from_value(owner).expect("it was just made one")
    }

    #[inline]
    pub fn from_value(owner: Value) -> Option<MutableTable> {
        owner.as_foreign().map(|contents| MutableTable { owner, contents })
    }

    #[inline]
    pub fn flavor(self) -> Flavor {
        self.contents.flavor
    }

    pub fn is_lenient(self) -> bool {
        self.contents.is_lenient.get()
    }

    pub fn make_lenient(self) {
        self.contents.is_lenient.set(true);
    }

    pub fn is_weak(self) -> bool {
        self.contents.is_weak.get()
    }

    pub fn make_weak(self) {
        self.contents.is_weak.set(true);
    }

    pub fn count(self) -> usize {
        self.contents.places.borrow().len() - self.contents.tombstones.get()
    }

    /// The index of an entry with this hash that `accept` takes.
    #[inline]
    pub(super) fn find(self, hash: u64, mut accept: impl FnMut(Entry) -> bool) -> Option<usize> {
        let places = self.contents.places.borrow();
        places.raw_entry_v1().index_from_hash(spread(hash), |place| {
            place.hash == hash && place.is_live() && accept(place.entry())
        })
    }

    #[inline]
    fn locate(self, heap: &mut Heap, key: Value) -> (u64, Option<usize>) {
        let equivalence = self.flavor().equivalence;
        let hash = equivalence.hash(heap, key);
        (hash, self.find(hash, |entry| equivalence.holds(entry.key, key)))
    }

    #[inline]
    fn entry_at(self, index: usize) -> Option<Entry> {
        self.contents.places.borrow().get_index(index).map(|(place, ())| place.entry())
    }

    #[inline]
    pub fn get(self, heap: &mut Heap, key: Value) -> Option<Value> {
        Some(self.entry_at(self.locate(heap, key).1?)?.value)
    }

    /// Adds a place at the end, and gives its index.
    fn push(self, heap: &mut Heap, Entry { hash, key, value }: Entry) -> usize {
        let mut places = self.contents.places.borrow_mut();
        let capacity = places.capacity();
        // A key that comes and goes would pile up tombstones under one hash. So the last one gets
        // a hash that no key has, and no other tombstone.
        if self.contents.tombstones.get() > 0
            && let Some(index) =
                places.raw_entry_v1().index_from_hash(spread(hash), |it| it.hash == hash && !it.is_live())
        {
            let unique = 1 << HASH_BITS | index as u64;
            append(&mut places, Entry { hash: unique, key: Value::UNSET, value: Value::UNSET });
            places.swap_remove_index(index);
        }
        append(&mut places, Entry { hash, key, value });
        heap.charge(places.capacity().saturating_sub(capacity) * PLACE_BYTES);
        places.len() - 1
    }

    pub fn insert(self, heap: &mut Heap, key: Value, value: Value) {
        let (hash, found) = self.locate(heap, key);
        let Some(index) = found else {
            // The collector leaves tombstones in a weak table.
            self.sweep_if_due();
            let index = self.push(heap, Entry { hash, key, value });
            if heap.is_young(key) || heap.is_young(value) {
                self.note_change(heap, index);
            }
            return;
        };
        let places = self.contents.places.borrow();
        let previous = places.get_index(index).map_or(value, |(place, ())| place.value.replace(value));
        if heap.is_young(value) && !heap.is_young(previous) {
            self.note_change(heap, index);
        }
    }

    fn note_change(self, heap: &mut Heap, index: usize) {
        if heap.is_young(self.owner) {
            return;
        }
        let mut changed = self.contents.changed.borrow_mut();
        if changed.is_empty() {
            heap.remember_foreign(self.owner);
        }
        changed.push(index);
        heap.charge(size_of::<usize>());
    }

    pub fn remove(self, heap: &mut Heap, key: Value) {
        let Some(index) = self.locate(heap, key).1 else { return };
        if let Some((place, ())) = self.contents.places.borrow().get_index(index) {
            place.key.set(Value::UNSET);
            place.value.set(Value::UNSET);
        }
        self.contents.tombstones.update(|count| count + 1);
        self.sweep_if_due();
    }

    #[inline]
    fn sweep_if_due(self) {
        let (tombstones, mut places) = (self.contents.tombstones.get(), self.contents.places.borrow_mut());
        if tombstones * 2 > places.len() + 8 {
            let old = std::mem::take(&mut *places);
            places.reserve(old.len() - tombstones);
            old.keys().filter(|place| place.is_live()).for_each(|place| append(&mut places, place.entry()));
            self.contents.tombstones.set(0);
            self.contents.is_rearranged.set(true);
        }
    }

    pub fn clear(self) {
        self.contents.places.take();
        self.contents.tombstones.set(0);
    }

    pub fn entries(self) -> impl Iterator<Item = Entry> {
        (0..).map_while(move |index| self.entry_at(index)).filter(|entry| entry.key != Value::UNSET)
    }
}

impl From<MutableTable> for Value {
    fn from(table: MutableTable) -> Value {
        table.owner
    }
}
