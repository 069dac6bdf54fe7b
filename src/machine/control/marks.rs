//! Setting a mark, and finding the nearest one in amortised constant time.

use super::boundary::{self, Boundary, Tag};
use super::segment::Level;
use crate::data::heap::{Heap, Kind, Object, Value};
use crate::machine::Machine;

/// A long search leaves its answer at every so many of the nodes that it passed.
const CACHE_SPACING: usize = 8;
/// A cache is a vector of this many entries at most, each a key, a cue and the mark found.
const CACHE_ENTRIES: usize = 6;
const CACHE: usize = 4;

#[derive(Clone, Copy, PartialEq)]
pub struct Mark(Object);

/// Which frame a mark is on, as far as listing them needs to know.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    /// The next mark is on the same frame.
    Inside,
    LastOfFrame,
    /// The last of the bottom frame of its level, which a join makes one with a frame under it.
    LastOfLevel,
}

impl Mark {
    #[inline]
    pub fn from_value(value: Value) -> Option<Mark> {
        value.as_object().map(Mark)
    }

    #[inline]
    pub fn chain(first: Value) -> impl Iterator<Item = Mark> + Clone {
        let mut next = first;
        std::iter::from_fn(move || Mark::from_value(next).inspect(|mark| next = mark.slot(2)))
    }

    #[inline]
    fn slot(self, index: usize) -> Value {
        // SAFETY: only `push_mark` builds what the chains hold, and no index here is past its slots.
        unsafe { self.0.get_unchecked(index) }
    }

    #[inline]
    pub fn key(self) -> Value {
        self.slot(0)
    }

    #[inline]
    pub fn value(self) -> Value {
        self.slot(1)
    }

    pub fn position(self) -> Position {
        [Position::Inside, Position::LastOfFrame, Position::LastOfLevel][self.slot(3).to_count()]
    }
}

impl Level {
    /// The marks of the newest frame.
    #[inline]
    pub fn own_marks(self) -> impl Iterator<Item = Mark> + Clone {
        let inherited = Mark::from_value(self.inherited_marks());
        Mark::chain(self.marks).take_while(move |&mark| Some(mark) != inherited)
    }
}

#[inline]
fn cached(cache: Value, key: Value, cue: Value) -> Option<Option<Mark>> {
    let mut entries = cache.as_vector()?.chunks_exact(3);
    entries.find(|entry| entry[..2] == [key, cue]).map(|entry| Mark::from_value(entry[2]))
}

#[cold]
fn remember(heap: &mut Heap, passed: impl Iterator<Item = Object>, slot: usize, entry: [Value; 3]) {
    for node in passed.skip(CACHE_SPACING / 2).step_by(CACHE_SPACING) {
        let older = node.get(slot).as_vector().unwrap_or_default();
        let cache = heap.joined(Kind::Vector, entry, &older[..older.len().min(3 * (CACHE_ENTRIES - 1))]);
        heap.set(node, slot, cache);
    }
}

#[inline]
fn find_in_level(heap: &mut Heap, marks: Value, key: Value) -> Option<Mark> {
    let mut passed = 0;
    let found = Mark::chain(marks).find_map(|mark| {
        passed += 1;
        if mark.key() == key { Some(Some(mark)) } else { cached(mark.slot(CACHE), key, Value::FALSE) }
    });
    let found = found.flatten();
    if passed > CACHE_SPACING + 1 {
        let nodes = Mark::chain(marks).take(passed - 1).map(|mark| mark.0);
        remember(heap, nodes, CACHE, [key, Value::FALSE, found.map(|mark| mark.0).into()]);
    }
    found
}

/// The nearest mark for `key` above the delimiter of `cue`. No delimiter has the cue `#f`.
#[inline]
pub fn find_mark(heap: &mut Heap, marks: Value, boundaries: Value, key: Value, cue: Value) -> Option<Mark> {
    if let Some(mark) = find_in_level(heap, marks, key) {
        return Some(mark);
    }
    let mut passed = 0;
    let found = Boundary::chain(boundaries).find_map(|boundary| {
        passed += 1;
        if boundary.tag() == cue {
            return Some(None);
        }
        cached(boundary.0.get(boundary::CACHE), key, cue)
            .or_else(|| find_in_level(heap, boundary.level().marks, key).map(Some))
    });
    let found = found.flatten();
    if passed > CACHE_SPACING + 1 {
        let nodes = Boundary::chain(boundaries).take(passed - 1).map(|boundary| boundary.0);
        remember(heap, nodes, boundary::CACHE, [key, cue, found.map(|mark| mark.0).into()]);
    }
    found
}

impl Machine {
    /// Marks the current frame, whose registers are given up.
    #[inline(always)]
    pub(super) fn set_mark(&mut self, key: Value, value: Value) {
        self.seal();
        if self.level.own_marks().any(|mark| mark.key() == key) {
            self.remove_own_mark(key);
        }
        self.push_mark(key, value);
    }

    fn remove_own_mark(&mut self, key: Value) {
        let newer: Vec<Mark> = self.level.own_marks().take_while(|mark| mark.key() != key).collect();
        self.level.marks = Mark::chain(self.level.marks).nth(newer.len() + 1).map(|mark| mark.0).into();
        newer.into_iter().rev().for_each(|mark| self.push_mark(mark.key(), mark.value()));
    }

    #[inline]
    fn push_mark(&mut self, key: Value, value: Value) {
        let position = match self.level {
            level if level.marks != level.inherited_marks() => Position::Inside,
            level if level.segment.is_true() => Position::LastOfFrame,
            _ => Position::LastOfLevel,
        };
        let slots = [key, value, self.level.marks, (position as usize).into(), Value::FALSE];
        self.level.marks = self.heap.joined(Kind::Mark, slots, &[]);
    }

    /// Sets each mark of a level that has no frames.
    #[inline]
    pub(super) fn set_marks(&mut self, marks: Value) {
        if marks.is_true() {
            let all: Vec<Mark> = Mark::chain(marks).collect();
            all.into_iter().rev().for_each(|mark| self.set_mark(mark.key(), mark.value()));
        }
    }

    /// The mark for `key` on the current frame.
    pub(super) fn immediate_mark(&self, key: Value) -> Option<Value> {
        let mut level = Some(self.level).filter(|_| self.stack.is_at_bottom())?;
        let mut joins = Boundary::chain(self.boundaries).take_while(|boundary| boundary.tag() == Tag::JOIN);
        loop {
            if let Some(mark) = level.own_marks().find(|mark| mark.key() == key) {
                return Some(mark.value());
            }
            level = joins.next().filter(|_| !level.segment.is_true())?.level();
        }
    }
}
