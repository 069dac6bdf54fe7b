//! Changing objects. Every store goes through the write barrier, which remembers each old place that
//! points into the nursery.

use super::{Heap, Object, Pair, Value};
use std::cell::Cell;

const MAX_REMEMBERED: usize = 1 << 19;

impl Heap {
    /// A place that held a young value is remembered already.
    #[inline]
    pub(super) fn write(&mut self, place: &Cell<Value>, value: Value) {
        let previous = place.replace(value);
        if self.is_young(value) && !self.in_nursery(place.as_ptr().addr()) && !self.is_young(previous) {
            self.remember(place);
        }
    }

    /// # Safety
    /// The place must be a slot of an object or a [`super::Static`].
    #[inline]
    pub unsafe fn write_at(&mut self, place: &Cell<Value>, value: Value) {
        self.write(place, value);
    }

    #[inline(never)]
    fn remember(&mut self, place: &Cell<Value>) {
        self.remembered.push(place);
        if self.remembered.len() > MAX_REMEMBERED {
            self.request_collection();
        }
    }

    #[inline]
    pub fn set(&mut self, object: Object, index: usize, value: Value) {
        assert!(index < object.slots().len());
        // SAFETY: the slot exists.
        unsafe { self.set_unchecked(object, index, value) }
    }

    /// # Safety
    /// The object must hold values, and more than `index` of them.
    #[inline]
    pub unsafe fn set_unchecked(&mut self, object: Object, index: usize, value: Value) {
        // SAFETY: the caller vouches for the slot, and a `Cell` has the layout of its contents.
        self.write(unsafe { &*object.start().add(1 + index).cast() }, value);
    }

    #[inline]
    pub fn set_car(&mut self, pair: Pair, value: Value) {
        self.write(&pair.slots()[0], value);
    }

    #[inline]
    pub fn set_cdr(&mut self, pair: Pair, value: Value) {
        self.write(&pair.slots()[1], value);
    }
}

/// Overwrites characters or bytes with as many others.
#[inline]
pub fn store_all<T: Copy>(places: &[Cell<T>], items: &[T]) {
    assert_eq!(places.len(), items.len());
    // SAFETY: the places are cells, and as many as the items.
    unsafe { places.as_ptr().cast::<T>().cast_mut().copy_from(items.as_ptr(), items.len()) }
}
