//! The layout of heap objects, and views of them.
//!
//! A pair is two values. Everything else starts with a header, whose low byte is one that no
//! value has, so a scan of memory can tell the two apart:
//!
//! ```text
//!   | length: 48 bits | kind: 8 bits | 0xFF |  slot 0  |  slot 1  | ...
//! ```
//!
//! A view, and any slice taken from it, is good until the next collection.

use super::value::{CLOSURE_TAG, HEADER_BYTE, OBJECT_TAG, PAIR_TAG, Value};
use std::cell::Cell;
use std::ptr::{self, NonNull};

/// The kinds up to `Segment` hold values. The rest hold raw bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Debug)]
#[repr(u8)]
pub enum Kind {
    Vector,
    /// One slot. Also holds an assigned variable, and a fluid's value.
    Box,
    /// The address of the code, then the free variables.
    Closure,
    /// The record type, then the fields.
    Record,
    RecordType,
    /// Any number of results but one, travelling together.
    Values,
    /// The real and imaginary parts.
    Complex,
    /// What Racket's `mcons` makes.
    MutablePair,
    /// A persistent table, and a node of its trie.
    Table,
    TableNode,
    /// A key, and a value that lasts as long as the key. Both are `UNSET` once it is lost.
    Ephemeron,
    Parameter,
    Cue,
    Continuation,
    EscapeContinuation,
    /// A jump that a barrier has stopped.
    Jump,
    MarkSet,
    Guards,
    /// A guard that must run exactly once.
    Obligation,
    /// The whole continuation of a thread that is not running.
    Parked,
    Mark,
    Boundary,
    /// Frames sealed off the stack.
    Segment,
    Float,
    /// Its length counts characters, of four bytes each.
    String,
    /// Its length counts bytes.
    Bytes,
    /// A pointer to a Rust value: see [`super::Foreign`].
    Foreign,
}

impl Kind {
    #[inline]
    pub(super) fn holds_values(self) -> bool {
        self <= Kind::Segment
    }

    /// The words that an object of this kind and length takes, with its header.
    #[inline]
    pub(super) fn words(self, length: usize) -> usize {
        1 + match self {
            Kind::String => length.div_ceil(2),
            Kind::Bytes => length.div_ceil(8),
            _ => length,
        }
    }

    #[inline]
    pub fn header(self, length: usize) -> Value {
        Value((length as u64) << 16 | (self as u64) << 8 | HEADER_BYTE)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pair(pub(super) Value);

impl Pair {
    #[inline]
    pub(super) fn slots(self) -> &'static [Cell<Value>; 2] {
        // SAFETY: a value with the pair tag points at two words of the heap.
        unsafe { &*ptr::with_exposed_provenance((self.0.0 - PAIR_TAG) as usize) }
    }

    #[inline]
    pub fn car(self) -> Value {
        self.slots()[0].get()
    }

    #[inline]
    pub fn cdr(self) -> Value {
        self.slots()[1].get()
    }
}

impl From<Pair> for Value {
    #[inline]
    fn from(pair: Pair) -> Value {
        pair.0
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Object(NonNull<Value>);

impl Object {
    #[inline]
    pub(super) fn at(address: u64) -> Object {
        Object::starting(ptr::with_exposed_provenance_mut(address as usize))
    }

    #[inline]
    pub(super) fn starting(start: *mut Value) -> Object {
        // SAFETY: every address here is in a block of the heap.
        unsafe {
            std::hint::assert_unchecked(!start.is_null());
            Object(NonNull::new_unchecked(start))
        }
    }

    #[inline]
    pub(super) fn start(self) -> *mut Value {
        self.0.as_ptr()
    }

    #[inline]
    pub(super) fn tagged(self, kind: Kind) -> Value {
        let tag = if kind == Kind::Closure { CLOSURE_TAG } else { OBJECT_TAG };
        Value(self.start().expose_provenance() as u64 + tag)
    }

    #[inline]
    pub fn kind(self) -> Kind {
        // SAFETY: an object starts with a header, and `Kind::header` put a `Kind` in this byte.
        unsafe { self.start().cast::<Kind>().add(if cfg!(target_endian = "little") { 1 } else { 6 }).read() }
    }

    #[inline]
    pub fn len(self) -> usize {
        // SAFETY: an object starts with a header.
        unsafe { ((*self.start()).0 >> 16) as usize }
    }

    /// The object's body, as `len` items.
    ///
    /// # Safety
    /// The object's kind must hold items of type `T`.
    #[inline]
    pub(super) unsafe fn body<T>(self) -> &'static mut [T] {
        // SAFETY: the allocator reserved `len` items after the header.
        unsafe { std::slice::from_raw_parts_mut(self.start().add(1).cast(), self.len()) }
    }

    /// Like `body`, to share.
    ///
    /// # Safety
    /// As for `body`.
    #[inline]
    pub(super) unsafe fn items<T>(self) -> &'static [T] {
        // SAFETY: the allocator reserved `len` items after the header.
        unsafe { std::slice::from_raw_parts(self.start().add(1).cast(), self.len()) }
    }

    /// Empty if the object holds raw bytes. Write through [`super::Heap::set`].
    #[inline]
    pub fn slots(self) -> &'static [Value] {
        // SAFETY: this kind holds values.
        if self.kind().holds_values() { unsafe { self.items() } } else { &[] }
    }

    #[inline]
    pub fn get(self, index: usize) -> Value {
        assert!(self.kind().holds_values() && index < self.len());
        // SAFETY: the slot exists.
        unsafe { self.get_unchecked(index) }
    }

    /// The first `N` slots of an object that has at least that many.
    #[inline]
    pub fn fields<const N: usize>(self) -> [Value; N] {
        assert!(self.kind().holds_values() && N <= self.len(), "an object has the fields of its kind");
        // SAFETY: the slots exist.
        std::array::from_fn(|index| unsafe { self.get_unchecked(index) }.alone())
    }

    /// # Safety
    /// The object must hold values, and more than `index` of them.
    #[inline]
    pub unsafe fn get_unchecked(self, index: usize) -> Value {
        // SAFETY: the caller vouches for the slot.
        unsafe { *self.start().add(1 + index) }
    }

    /// # Safety
    /// The object must hold values, and at least `first + count` of them.
    #[inline]
    pub unsafe fn slots_unchecked(self, first: usize, count: usize) -> &'static [Value] {
        // SAFETY: the caller vouches for the slots.
        unsafe { std::slice::from_raw_parts(self.start().add(1 + first), count) }
    }

    #[inline]
    pub(super) fn float(self) -> f64 {
        // SAFETY: called only on a `Kind::Float`, which holds one.
        unsafe { self.items::<f64>()[0] }
    }
}

impl From<Object> for Value {
    #[inline]
    fn from(object: Object) -> Value {
        object.tagged(object.kind())
    }
}

impl Value {
    /// The elements of a vector.
    #[inline]
    pub fn as_vector(self) -> Option<&'static [Value]> {
        // SAFETY: a vector holds values.
        self.object_of(Kind::Vector).map(|vector| unsafe { vector.items() })
    }

    /// The characters of a string.
    #[inline]
    pub fn as_string(self) -> Option<&'static [char]> {
        // SAFETY: a string holds characters.
        self.object_of(Kind::String).map(|string| unsafe { string.items() })
    }

    /// The characters of a string, to change.
    #[inline]
    pub fn as_char_cells(self) -> Option<&'static [Cell<char>]> {
        // SAFETY: a string holds characters, and a `Cell` has the layout of its contents.
        self.object_of(Kind::String).map(|string| unsafe { string.items() })
    }

    /// A copy of a string, in UTF-8.
    pub fn to_text(self) -> Option<String> {
        self.as_string().map(String::from_iter)
    }

    /// The bytes of a bytevector.
    #[inline]
    pub fn as_bytes(self) -> Option<&'static [u8]> {
        // SAFETY: a bytevector holds bytes.
        self.object_of(Kind::Bytes).map(|bytes| unsafe { bytes.items() })
    }

    /// The bytes of a bytevector, to change.
    #[inline]
    pub fn as_byte_cells(self) -> Option<&'static [Cell<u8>]> {
        // SAFETY: a bytevector holds bytes, and a `Cell` has the layout of its contents.
        self.object_of(Kind::Bytes).map(|bytes| unsafe { bytes.items() })
    }

    /// The results that this value stands for: itself, unless `values` packed several.
    #[inline]
    pub fn unpack(&self) -> &[Value] {
        self.object_of(Kind::Values).map_or(std::slice::from_ref(self), |values| values.slots())
    }

    /// The length of a proper list. An improper or circular list has none.
    pub fn list_length(self) -> Option<usize> {
        let (mut rest, mut landmark, mut length) = (self, self, 0usize);
        while let Some(pair) = rest.as_pair() {
            rest = pair.cdr();
            length += 1;
            // Brent's test: a cycle comes back to a landmark that moves at each power of two.
            if rest == landmark {
                return None;
            }
            if length.is_power_of_two() {
                landmark = rest;
            }
        }
        (rest == Value::NULL).then_some(length)
    }

    /// The elements of a list, up to its first non-pair. Endless on a circular list.
    pub fn elements(self) -> impl Iterator<Item = Value> + Clone {
        std::iter::successors(self.as_pair(), |pair| pair.cdr().as_pair()).map(Pair::car)
    }
}
