//! Values and the memory they live in.
//!
//! Allocation never fails and never collects: when the nursery is full it spills into the old
//! generation and asks for a collection, which the machine runs at its next safe point. So Rust
//! code may hold values and views freely between safe points, and must hold them in a [`Root`]
//! or a [`Static`] across one. That rule is what makes the accessors in this module sound.

mod allocate;
mod budget;
mod collect;
mod foreign;
mod mutate;
mod object;
mod record;
mod roots;
mod space;
mod statics;
mod value;
mod weak;

pub use budget::{OuterBudget, default_limit};
pub use collect::{CodeSpace, Tracer};
pub use foreign::{Container, Foreign};
pub use mutate::store_all;
pub use object::{Kind, Object, Pair};
#[cfg(feature = "native")]
pub use record::{FIELD_NAMES as FIELD_NAMES_SLOT, PARENT as PARENT_SLOT};
pub use record::{RecordStyle, RecordType};
pub use roots::Root;
pub use statics::{Anchor, Static};
#[cfg(feature = "native")]
pub use value::{CLOSURE_TAG, FLOAT_BIAS, FLOAT_TAG, OBJECT_TAG, PAIR_TAG};
pub use value::{Short, Value, copy_words};
pub use weak::{Loss, Watches, WeakEntry, trace_cell};

use crate::base::symbol::{Loans, Symbol};
use rustc_hash::FxHashMap;
use space::{Block, Cursor, Space};
use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

/// The nursery has this much room, but uses more than the least only while much of it survives.
pub const NURSERY_BYTES: usize = 32 << 20;
const MIN_NURSERY_BYTES: usize = 4 << 20;
const FIRST_STRESS_BYTES: isize = 1 << 30;
const STRESS_BYTES_PER_SAFE_POINT: isize = 128;
const MIN_OLD_BYTES: usize = 16 << 20;

pub struct Heap {
    nursery: Block,
    old: Space,
    /// Old objects from here on were allocated since the last collection, and may point anywhere.
    unscanned: Cursor,
    /// Places outside the nursery that may point into it.
    remembered: Vec<*const Cell<Value>>,
    changed_foreigns: Vec<Value>,
    new_foreigns: Vec<Object>,
    old_foreigns: Vec<Object>,
    new_roots: Vec<Root>,
    old_roots: Vec<Root>,
    statics: statics::Statics,
    symbols: Loans,
    prefabs: FxHashMap<(Symbol, usize), Root>,
    /// Stable numbers for the objects that have been hashed by identity.
    young_identities: FxHashMap<Value, u64>,
    old_identities: FxHashMap<Value, u64>,
    identities_issued: u64,
    /// Memory outside the heap: taken since the last collection, and held by what survived it.
    charged_bytes: usize,
    old_charged_bytes: usize,
    /// See [`crate::base::footprint`].
    footprint_bytes: usize,
    /// What the machine's code takes.
    code_bytes: usize,
    /// The size after the last full collection.
    live_bytes: usize,
    /// What a sandbox's host holds, which does not count against the guest's limit.
    floor_bytes: usize,
    /// The size of the old generation at which the next collection is a full one.
    full_threshold: usize,
    collections: u64,
    /// How long all collections have taken.
    pub collection_time: Duration,
    wants_collection: bool,
    /// The word that the run loop tests at every safe point. Zero makes it stop there.
    alarm: Arc<AtomicUsize>,
    /// The most live data that a program may hold.
    pub limit_bytes: usize,
    /// Collect at every safe point, and spoil what is freed, to expose values held unsafely.
    pub stress: bool,
    /// How many more bytes stress may go through. Once it runs out, ever fewer safe points collect.
    stress_credit: isize,
}

impl Heap {
    /// Where native code finds the start of the nursery, and after that its top and its end.
    pub const NURSERY_OFFSET: usize = std::mem::offset_of!(Heap, nursery);

    pub fn new(alarm: Arc<AtomicUsize>) -> Heap {
        Heap {
            nursery: Block::new(NURSERY_BYTES / size_of::<Value>()).ending_at(MIN_NURSERY_BYTES),
            old: Space::new(),
            unscanned: Cursor::default(),
            remembered: Vec::new(),
            changed_foreigns: Vec::new(),
            new_foreigns: Vec::new(),
            old_foreigns: Vec::new(),
            new_roots: Vec::new(),
            old_roots: Vec::new(),
            statics: statics::Statics::default(),
            symbols: Loans::default(),
            prefabs: FxHashMap::default(),
            young_identities: FxHashMap::default(),
            old_identities: FxHashMap::default(),
            identities_issued: 0,
            charged_bytes: 0,
            old_charged_bytes: 0,
            footprint_bytes: 0,
            code_bytes: 0,
            live_bytes: 0,
            floor_bytes: 0,
            full_threshold: MIN_OLD_BYTES,
            collections: 0,
            collection_time: Duration::ZERO,
            wants_collection: false,
            alarm,
            limit_bytes: budget::LARGEST_DEFAULT_BYTES,
            stress: false,
            stress_credit: FIRST_STRESS_BYTES,
        }
    }

    /// Asked once at each safe point.
    pub fn wants_collection(&mut self) -> bool {
        self.stress_credit += STRESS_BYTES_PER_SAFE_POINT;
        self.wants_collection || self.stress && self.stress_credit > 0
    }

    pub fn request_collection(&mut self) {
        self.wants_collection = true;
        self.alarm.store(0, Ordering::Relaxed);
    }

    /// The memory in use outside the nursery, garbage included.
    pub fn old_bytes(&self) -> usize {
        let outside = self.statics.bytes() + self.symbols.bytes() + self.code_bytes + self.footprint_bytes;
        self.old.bytes() + self.old_charged_bytes + self.charged_bytes + outside
    }

    #[inline]
    pub fn is_young(&self, value: Value) -> bool {
        self.in_nursery(value.0 as usize) && value.is_pointer()
    }

    #[inline]
    fn in_nursery(&self, address: usize) -> bool {
        address.wrapping_sub(self.nursery.start.addr()) < NURSERY_BYTES
    }

    /// A number that stays with an object as it moves, for hashing by identity.
    pub fn identity(&mut self, value: Value) -> u64 {
        if !value.is_pointer() {
            return value.0;
        }
        let young = self.is_young(value);
        let known = if young { &mut self.young_identities } else { &mut self.old_identities };
        *known.entry(value).or_insert_with(|| {
            self.identities_issued += 1;
            self.identities_issued
        })
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        for object in self.new_foreigns.drain(..).chain(self.old_foreigns.drain(..)) {
            // SAFETY: each foreign object is on exactly one list, and owns its box.
            drop(unsafe { Box::from_raw(object.foreign()) });
        }
    }
}
