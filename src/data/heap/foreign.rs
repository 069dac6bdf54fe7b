//! Rust values that the collector owns: big numbers, tables, ports, syntax objects.

use super::object::{Kind, Object};
use super::{Heap, Value, WeakEntry};
use crate::base::source::Span;
use std::any::Any;

/// A Rust value in the heap. It is dropped when it becomes garbage, and never moves.
pub trait Foreign: Any {
    /// Shown in `#<...>` by whatever has no better way to print it.
    fn type_name(&self) -> &'static str;

    /// Shown after the type's name.
    fn name(&self) -> Option<String> {
        None
    }

    /// The place and text of a piece of a program.
    fn as_code(&self) -> Option<(Span, String)> {
        None
    }

    /// The memory that it keeps alive outside the heap.
    fn bytes(&self) -> usize {
        0
    }

    /// Itself, if it holds values other than in roots.
    fn as_container(&self) -> Option<&dyn Container> {
        None
    }
}

/// A foreign value whose own values the collector follows, so that it can be part of a cycle.
///
/// # Safety
/// Each method must pass on every value that it says it does, once, and nothing else. Whoever
/// stores a value in it must call [`Heap::remember_foreign`].
pub unsafe trait Container {
    /// Passes every value that it holds to `update`.
    fn trace(&self, update: &mut dyn FnMut(&mut Value));

    /// Like `trace`, but may skip values stored before the last collection.
    fn trace_changed(&self, update: &mut dyn FnMut(&mut Value)) {
        self.trace(update);
    }

    /// What a full collection calls in place of `trace`. The entries must stay where they are until
    /// it ends.
    fn trace_fully(&self, update: &mut dyn FnMut(&mut Value), _weakly: &mut dyn FnMut(WeakEntry)) {
        self.trace(update);
    }
}

const POINTER_WORDS: usize = size_of::<*mut dyn Foreign>() / size_of::<Value>();
/// What the allocator and the collector's list spend on each foreign value.
pub(super) const OVERHEAD_BYTES: usize = 64;

impl Object {
    /// # Safety
    /// The object must be a `Kind::Foreign`.
    #[inline]
    pub(super) unsafe fn foreign(self) -> *mut dyn Foreign {
        // SAFETY: `Heap::foreign` wrote the pointer after the header.
        unsafe { self.start().add(1).cast::<*mut dyn Foreign>().read() }
    }
}

impl Value {
    /// The reference is good until the next collection.
    #[inline]
    pub fn as_any_foreign(self) -> Option<&'static dyn Foreign> {
        // SAFETY: the kind is checked, and the box lives as long as the object.
        self.object_of(Kind::Foreign).map(|object| unsafe { &*object.foreign() })
    }

    /// The reference is good until the next collection.
    #[inline]
    pub fn as_foreign<T: Foreign>(self) -> Option<&'static T> {
        (self.as_any_foreign()? as &dyn Any).downcast_ref()
    }
}

impl Heap {
    pub fn foreign<T: Foreign>(&mut self, contents: T) -> Value {
        self.charge(contents.bytes() + OVERHEAD_BYTES);
        // Syntax holds far more than it can quickly say.
        self.count_footprint();
        let pointer: *mut dyn Foreign = Box::into_raw(Box::new(contents));
        let object = self.allocate(Kind::Foreign, POINTER_WORDS);
        // SAFETY: the object has room for the pointer.
        unsafe { object.start().add(1).cast::<*mut dyn Foreign>().write(pointer) };
        self.new_foreigns.push(object);
        object.tagged(Kind::Foreign)
    }

    /// The write barrier for foreign values. Call it when `owner` first stores a value that
    /// [`Heap::is_young`], and the next collection will call its `trace_changed`.
    pub fn remember_foreign(&mut self, owner: Value) {
        if !self.is_young(owner) {
            self.changed_foreigns.push(owner);
        }
    }

    /// Counts memory that a foreign value has taken, so that collections keep pace with it.
    pub fn charge(&mut self, bytes: usize) {
        self.charged_bytes += bytes;
        if self.charged_bytes > super::MIN_NURSERY_BYTES {
            self.request_collection();
        }
    }
}
