//! The collector: precise, copying, in two generations.
//!
//! ```text
//!   nursery   [ new objects ....... | free ]
//!                   |  a minor collection moves the survivors
//!                   v
//!   old       [ scanned ............ | unscanned ] -> [ ... ]     a list of blocks
//!                   |  a full collection moves the survivors of both
//!                   v
//!   old       [ fresh blocks ]
//! ```
//!
//! Both are Cheney's algorithm: move what the roots point at, then scan the moved objects in
//! order, so nothing recurses. Between collections:
//!
//! - Every pointer into the nursery from outside it is in a remembered place, a changed foreign
//!   value, an unscanned object, a new [`super::Root`] or one of the machine's roots.
//! - Every slot of every object holds a value.
//!
//! A moved object has its new value where its header was. A moved pair has `MOVED` in its car
//! and its new value in its cdr.
//!
//! A scan passes over weak entries, and `settle` sees to them afterwards. An entry's value is moved
//! once its key has been. When no more are, the entries that revive their keys do so, all at once,
//! and that may settle others. What is left is cleared.

use super::foreign::{Foreign, OVERHEAD_BYTES};
use super::object::{Kind, Object};
use super::space::{Block, Cursor, Space};
use super::value::{HEADER_BYTE, PAIR_TAG, Value, copy_words};
use super::{Heap, Loss, NURSERY_BYTES, Root, WeakEntry};
use crate::base::symbol::SymbolSet;
use rustc_hash::FxHashMap;
use std::cell::Cell;
use std::mem::take;
use std::ops::Range;
use std::rc::Rc;
use std::time::Instant;

/// Under stress, most collections stay minor so that they test the write barrier.
const STRESS_FULL_PERIOD: u64 = 16;
/// The least that a collection costs, as the bytes that could be gone through in that time.
const COLLECTION_BYTES: usize = 32 << 10;

/// Code lies outside the heap, and closures and frames name it by address. A full collection
/// reports the addresses that it meets, and the code there keeps its own constants alive in turn.
pub trait CodeSpace {
    /// Every address of code is in this range.
    fn addresses(&self) -> Range<u64>;
    /// Keeps the code at an address, if there is any, and traces the places that it names.
    fn keep(&mut self, address: Value, tracer: &mut Tracer);
    /// Frees the code that has not been kept, and gives the bytes that the rest takes.
    fn sweep(&mut self) -> usize;
}

/// How many addresses a tracer remembers having met.
const RECENT_ADDRESSES: usize = 256;

/// Moves the objects that it is shown.
pub struct Tracer<'a> {
    to: &'a mut Space,
    /// The addresses being emptied: the nursery, or all of memory.
    from_start: u64,
    from_bytes: u64,
    clear_dead_slots: fn(&mut [Value]),
    /// Where code may be. It is empty in a minor collection, which frees no code and no symbols.
    code_addresses: Range<u64>,
    code_met: Vec<Value>,
    recent_code: [Value; RECENT_ADDRESSES],
    symbols_met: SymbolSet,
    /// The weak entries that are to be looked at. None outlives the collection.
    unsettled: Vec<WeakEntry<'static>>,
    /// Those that wait for their key to move. Filing them by key keeps a chain of them linear.
    awaited: FxHashMap<Value, Vec<WeakEntry<'static>>>,
}

impl Tracer<'_> {
    /// In a full collection each place must be shown exactly once.
    #[inline]
    pub fn update(&mut self, place: &mut Value) {
        if self.is_moving(*place) {
            *place = self.relocate(*place);
        } else if self.from_start == 0
            && let Some(index) = place.symbol_index()
        {
            self.symbols_met.insert(index);
        }
    }

    /// Keeps the code that any of these words may be an address in.
    #[inline]
    pub fn meet_code(&mut self, words: &[Value]) {
        if self.code_addresses.is_empty() {
            return;
        }
        for &word in words.iter().filter(|word| word.is_fixnum() && self.code_addresses.contains(&word.0)) {
            if std::mem::replace(&mut self.recent_code[(word.0 >> 4) as usize % RECENT_ADDRESSES], word)
                != word
            {
                self.code_met.push(word);
            }
        }
    }

    pub(super) fn update_cell(&mut self, place: &Cell<Value>) {
        let mut value = place.get();
        self.update(&mut value);
        place.set(value);
    }

    #[inline]
    fn is_moving(&self, value: Value) -> bool {
        value.is_pointer() && value.0.wrapping_sub(self.from_start) < self.from_bytes
    }

    #[inline]
    fn relocate(&mut self, value: Value) -> Value {
        if let Some(moved) = new_place(value) {
            return moved;
        }
        if !self.awaited.is_empty() {
            self.announce(value);
        }
        let from = Object::at(value.0 & !7);
        // SAFETY: `from` is an object not yet moved, and each copy goes to that many fresh words.
        unsafe {
            if value.0 & 7 == PAIR_TAG {
                let to = self.to.take(2);
                to.copy_from_nonoverlapping(from.start(), 2);
                let moved = Value(to.expose_provenance() as u64 + PAIR_TAG);
                from.start().cast::<[Value; 2]>().write([Value::MOVED, moved]);
                return moved;
            }
            let words = from.kind().words(from.len());
            let to = self.to.take(words);
            copy_words(std::slice::from_raw_parts(from.start(), words), to);
            let moved = Value(to.expose_provenance() as u64 + (value.0 & 7));
            from.start().write(moved);
            moved
        }
    }

    #[cold]
    #[inline(never)]
    fn announce(&mut self, key: Value) {
        self.unsettled.extend(self.awaited.remove(&key).into_iter().flatten());
    }

    /// Scans from `cursor`, and then gives every weak entry its fate.
    fn settle(&mut self, mut cursor: Cursor, code: &mut dyn CodeSpace) {
        loop {
            cursor = self.scan(cursor);
            if !self.code_met.is_empty() {
                while let Some(address) = self.code_met.pop() {
                    code.keep(address, self);
                }
                continue;
            }
            if self.unsettled.is_empty() && !self.revive() {
                break;
            }
            while let Some(entry) = self.unsettled.pop() {
                if self.survivor(entry.key.get()).is_some() {
                    self.update_cell(entry.key);
                    self.update_cell(entry.value);
                } else {
                    self.awaited.entry(entry.key.get()).or_default().push(entry);
                }
            }
        }
        for WeakEntry { key, value, loss } in take(&mut self.awaited).into_values().flatten() {
            key.set(Value::UNSET);
            value.set(Value::UNSET);
            if let Loss::Clears(Some(count)) = loss {
                count.update(|count| count + 1);
            }
        }
    }

    /// Flags the lost keys that are watched, and moves them. Says whether there were any.
    fn revive(&mut self) -> bool {
        let mut keys = Vec::new();
        for entry in self.awaited.values().flatten() {
            if let Loss::Revives(is_lost) = entry.loss {
                is_lost.set(true);
                keys.push(entry.key.get());
            }
        }
        keys.iter_mut().for_each(|key| self.update(key));
        !keys.is_empty()
    }

    #[inline(never)]
    fn scan_foreign(&mut self, foreign: &dyn Foreign) {
        let Some(foreign) = foreign.as_container() else { return };
        if self.from_start != 0 {
            return foreign.trace(&mut |place| self.update(place));
        }
        let mut entries = Vec::new();
        foreign.trace_fully(&mut |place| self.update(place), &mut |entry| {
            // SAFETY: a live foreign value keeps its entries in place until the collection ends.
            entries.push(unsafe { std::mem::transmute::<WeakEntry<'_>, WeakEntry<'static>>(entry) })
        });
        self.unsettled.append(&mut entries);
    }

    /// Scans from `cursor` until no moved object is left unscanned, and gives where that is.
    fn scan(&mut self, mut cursor: Cursor) -> Cursor {
        loop {
            let block = self.to.block(cursor.block);
            let (start, used) = (block.start, block.used());
            if cursor.word < used {
                while cursor.word < used {
                    // SAFETY: the cursor steps from object to object within the used words.
                    cursor.word += unsafe { self.scan_object(start.add(cursor.word)) };
                }
            } else if cursor.block < self.to.end().block {
                cursor = Cursor { block: cursor.block + 1, word: 0 };
            } else {
                return cursor;
            }
        }
    }

    /// Updates the slots of one object and gives its size.
    ///
    /// # Safety
    /// `start` must be the first word of an object or pair.
    #[inline]
    unsafe fn scan_object(&mut self, start: *mut Value) -> usize {
        // SAFETY: the first word tells a pair from an object, and the header gives the layout.
        unsafe {
            if (*start).0 & 0xFF != HEADER_BYTE {
                self.update(&mut *start);
                self.update(&mut *start.add(1));
                return 2;
            }
            let object = Object::starting(start);
            let kind = object.kind();
            let words = kind.words(object.len());
            match kind {
                Kind::Foreign => self.scan_foreign(&*object.foreign()),
                Kind::Ephemeron => {
                    let [key, value] = &*start.add(1).cast::<[Cell<Value>; 2]>();
                    self.unsettled.push(WeakEntry { key, value, loss: Loss::Clears(None) });
                    return words;
                }
                Kind::Segment => {
                    (self.clear_dead_slots)(object.body());
                    self.meet_code(object.items());
                }
                Kind::MarkSet => self.meet_code(object.items()),
                Kind::Closure => self.meet_code(&[object.get_unchecked(0)]),
                _ => {}
            }
            if kind.holds_values() {
                object.body().iter_mut().for_each(|place| self.update(place));
            }
            words
        }
    }

    /// Where a value is after the scan, or `None` if it is garbage.
    fn survivor(&self, value: Value) -> Option<Value> {
        if self.is_moving(value) { new_place(value) } else { Some(value) }
    }

    /// Drops the dead among `objects`, adds the rest to `survivors`, and gives what those hold.
    fn sweep_foreigns(&self, objects: Vec<Object>, survivors: &mut Vec<Object>) -> usize {
        let mut bytes = 0;
        for object in objects {
            // SAFETY: the lists hold each foreign object once, and a dead one is still intact.
            unsafe {
                match self.survivor(object.tagged(Kind::Foreign)).and_then(Value::as_object) {
                    Some(moved) => {
                        bytes += (*moved.foreign()).bytes() + OVERHEAD_BYTES;
                        survivors.push(moved);
                    }
                    None => drop(Box::from_raw(object.foreign())),
                }
            }
        }
        bytes
    }
}

/// Where the object that `pointer` names has moved to, if it has.
#[inline]
fn new_place(pointer: Value) -> Option<Value> {
    let start = Object::at(pointer.0 & !7).start();
    // SAFETY: the memory being emptied is intact until the collection ends.
    unsafe {
        if pointer.0 & 7 == PAIR_TAG {
            (*start == Value::MOVED).then(|| *start.add(1))
        } else {
            ((*start).0 & 0xFF != HEADER_BYTE).then(|| *start)
        }
    }
}

fn spoil(block: &Block) {
    // SAFETY: the used words are the block's own. All ones is a header of no kind.
    unsafe { block.start.write_bytes(0xFF, block.used()) };
}

impl Heap {
    /// Makes the next collection a full one.
    pub fn request_full_collection(&mut self) {
        self.full_threshold = 0;
        self.request_collection();
    }

    /// Collects, and says whether the collection was a full one. `trace_roots` must show the
    /// tracer every value that the machine holds. `clear_dead_slots` is given each live segment.
    ///
    /// # Safety
    /// No value, view or symbol from before may be used afterwards, unless the tracer has been
    /// shown it or it is in a root or a place.
    pub unsafe fn collect(
        &mut self,
        code: &mut dyn CodeSpace,
        clear_dead_slots: fn(&mut [Value]),
        trace_roots: impl FnOnce(&mut Tracer),
    ) -> bool {
        let start = Instant::now();
        self.collections += 1;
        let old_bytes = self.old.bytes();
        let full = self.old_bytes() > self.full_threshold
            || self.stress && self.collections.is_multiple_of(STRESS_FULL_PERIOD);
        let emptied = if full { self.old.evacuate() } else { Vec::new() };
        let (from_start, from_bytes) =
            if full { (0, u64::MAX) } else { (self.nursery.start.addr() as u64, NURSERY_BYTES as u64) };
        let mut tracer = Tracer {
            to: &mut self.old,
            from_start,
            from_bytes,
            clear_dead_slots,
            code_addresses: if full { code.addresses() } else { 0..0 },
            code_met: Vec::new(),
            recent_code: [Value::ZERO; RECENT_ADDRESSES],
            symbols_met: SymbolSet::default(),
            unsettled: Vec::new(),
            awaited: FxHashMap::default(),
        };

        if full {
            // Everything old is now as liable to move or die as everything new.
            self.unscanned = Cursor::default();
            self.remembered.clear();
            self.changed_foreigns.clear();
            self.new_roots.append(&mut self.old_roots);
            self.new_foreigns.append(&mut self.old_foreigns);
            self.young_identities.extend(take(&mut self.old_identities));
            self.old_charged_bytes = 0;
            self.statics.trace_anchored(&mut tracer);
        }
        trace_roots(&mut tracer);
        for place in self.remembered.drain(..) {
            // SAFETY: a remembered place is static or old, and neither moves in a minor collection.
            tracer.update_cell(unsafe { &*place });
        }
        for owner in
            self.changed_foreigns.drain(..).filter_map(|owner| owner.as_any_foreign()?.as_container())
        {
            owner.trace_changed(&mut |place| tracer.update(place));
        }
        for Root(place) in self.new_roots.drain(..).filter(|root| Rc::strong_count(&root.0) > 1) {
            tracer.update_cell(&place);
            self.old_roots.push(Root(place));
        }
        tracer.settle(self.unscanned, code);

        for (value, identity) in take(&mut self.young_identities) {
            self.old_identities.extend(tracer.survivor(value).map(|moved| (moved, identity)));
        }
        self.old_charged_bytes += tracer.sweep_foreigns(take(&mut self.new_foreigns), &mut self.old_foreigns);
        if full {
            self.code_bytes = code.sweep();
            self.statics.sweep();
            // SAFETY: the tracer has met every symbol that is still to be used.
            unsafe { self.symbols.retain(&tracer.symbols_met) };
        }
        self.charged_bytes = 0;
        self.count_footprint();
        if !full {
            self.fit_nursery(self.old.bytes() - old_bytes);
        }
        self.release(emptied, full);
        self.collection_time += start.elapsed();
        full
    }

    /// A larger nursery gives objects longer to die, and a smaller one stays in the cache.
    fn fit_nursery(&mut self, survived: usize) {
        let size = self.nursery.end.addr() - self.nursery.start.addr();
        let wanted = match survived {
            _ if survived > size / 16 => 2 * size,
            _ if survived < size / 128 => size / 2,
            _ => size,
        };
        // What is in it is not counted against the limit.
        self.nursery.end_at(wanted.min(self.limit_bytes / 32).max(super::MIN_NURSERY_BYTES));
    }

    fn release(&mut self, emptied: Vec<Block>, full: bool) {
        if self.stress {
            self.stress_credit -= (COLLECTION_BYTES + if full { 4 * self.old_bytes() } else { 0 }) as isize;
            emptied.iter().chain([&self.nursery]).for_each(spoil);
        }
        if full {
            self.live_bytes = self.old_bytes();
            self.full_threshold = self.next_full_threshold();
            self.old.recycle(emptied, self.full_threshold);
        }
        self.nursery.top = self.nursery.start;
        self.unscanned = self.old.end();
        self.wants_collection = false;
    }
}
