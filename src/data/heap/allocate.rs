//! Making objects: in the nursery, or in the old generation once that is full.

use super::{Heap, Kind, Object, Value, copy_words, store_all, value};
use crate::base::symbol::Symbol;
use std::cell::Cell;

impl Heap {
    #[inline]
    fn take(&mut self, words: usize) -> *mut Value {
        self.nursery.take(words).unwrap_or_else(|| self.spill(words))
    }

    #[cold]
    #[inline(never)]
    fn spill(&mut self, words: usize) -> *mut Value {
        self.request_collection();
        self.old.take(words)
    }

    /// An object whose body the caller must fill before the next collection.
    #[inline]
    pub(super) fn allocate(&mut self, kind: Kind, length: usize) -> Object {
        let start = self.take(kind.words(length));
        // SAFETY: at least one word was taken.
        unsafe { start.write(kind.header(length)) };
        Object::starting(start)
    }

    #[inline]
    pub fn cons(&mut self, car: Value, cdr: Value) -> Value {
        let start = self.take(2);
        // SAFETY: two words were taken.
        unsafe { start.cast::<[Value; 2]>().write([car, cdr]) };
        Value(start.expose_provenance() as u64 + value::PAIR_TAG)
    }

    /// An object of a kind that holds values, whose slot `i` is `slot(i)`.
    #[inline]
    pub fn build(&mut self, kind: Kind, length: usize, mut slot: impl FnMut(usize) -> Value) -> Value {
        assert!(kind.holds_values());
        let object = self.allocate(kind, length);
        for index in 0..length {
            // SAFETY: the object has `length` slots.
            unsafe { object.start().add(1 + index).write(slot(index)) };
        }
        object.tagged(kind)
    }

    #[inline]
    pub fn object(&mut self, kind: Kind, slots: &[Value]) -> Value {
        self.build(kind, slots.len(), |index| slots[index])
    }

    /// An object whose slots are `head` and then `tail`.
    #[inline(always)]
    pub fn joined<const N: usize>(&mut self, kind: Kind, head: [Value; N], tail: &[Value]) -> Value {
        assert!(kind.holds_values());
        let object = self.allocate(kind, N + tail.len());
        // SAFETY: the object has room for both, and being new it overlaps neither.
        unsafe {
            object.start().add(1).cast::<[Value; N]>().write(head.map(Value::alone));
            copy_words(tail, object.start().add(1 + N));
        }
        object.tagged(kind)
    }

    /// # Safety
    /// `code` must be the entry of installed code, and `free` must yield as many values as it says.
    #[inline]
    pub unsafe fn closure(&mut self, code: Value, free: impl ExactSizeIterator<Item = Value>) -> Value {
        let object = self.allocate(Kind::Closure, 1 + free.len());
        // SAFETY: the object has a slot for the code and one for each value.
        unsafe {
            object.start().add(1).write(code);
            free.enumerate().for_each(|(index, value)| object.start().add(2 + index).write(value));
        }
        object.tagged(Kind::Closure)
    }

    pub fn ephemeron(&mut self, key: Value, value: Value) -> Value {
        self.joined(Kind::Ephemeron, [key, value], &[])
    }

    /// The symbol of this name. Like a value, it is good until the next collection.
    pub fn symbol(&mut self, name: &str) -> Symbol {
        self.note_growth();
        self.symbols.borrow(name, true)
    }

    pub fn uninterned_symbol(&mut self, name: &str) -> Value {
        self.note_growth();
        self.symbols.borrow(name, false).into()
    }

    pub fn vector(&mut self, elements: &[Value]) -> Value {
        self.joined(Kind::Vector, [], elements)
    }

    /// The one value that carries these results: see [`Value::unpack`].
    #[inline]
    pub fn values(&mut self, results: &[Value]) -> Value {
        if let [only] = results { *only } else { self.object(Kind::Values, results) }
    }

    pub fn list(&mut self, elements: &[Value]) -> Value {
        self.list_onto(elements, Value::NULL)
    }

    pub fn list_onto(&mut self, elements: &[Value], tail: Value) -> Value {
        elements.iter().rfold(tail, |rest, &element| self.cons(element, rest))
    }

    #[inline]
    pub fn float(&mut self, x: f64) -> Value {
        Value::try_float(x).unwrap_or_else(|| self.boxed_float(x))
    }

    #[cold]
    #[inline(never)]
    fn boxed_float(&mut self, x: f64) -> Value {
        self.filled(Kind::Float, 1, x).0
    }

    /// A raw object of `length` copies of `item`, whose type must be the one that `kind` holds.
    fn filled<T: Copy>(&mut self, kind: Kind, length: usize, item: T) -> (Value, &'static [Cell<T>]) {
        let object = self.allocate(kind, length);
        // SAFETY: the callers pair each kind with its type, and the body is written before use.
        unsafe {
            object.body::<std::mem::MaybeUninit<T>>().fill(std::mem::MaybeUninit::new(item));
            (object.tagged(kind), object.items())
        }
    }

    /// A string of `length` copies of `fill`, and its characters to overwrite.
    pub fn make_string(&mut self, length: usize, fill: char) -> (Value, &'static [Cell<char>]) {
        self.filled(Kind::String, length, fill)
    }

    /// A bytevector of `length` copies of `fill`, and its bytes to overwrite.
    pub fn make_bytes(&mut self, length: usize, fill: u8) -> (Value, &'static [Cell<u8>]) {
        self.filled(Kind::Bytes, length, fill)
    }

    pub fn string(&mut self, text: &str) -> Value {
        let (string, chars) = self.make_string(text.chars().count(), '\0');
        chars.iter().zip(text.chars()).for_each(|(place, c)| place.set(c));
        string
    }

    pub fn string_of_chars(&mut self, source: &[char]) -> Value {
        let (string, chars) = self.make_string(source.len(), '\0');
        store_all(chars, source);
        string
    }

    pub fn bytes(&mut self, source: &[u8]) -> Value {
        let (bytevector, bytes) = self.make_bytes(source.len(), 0);
        store_all(bytes, source);
        bytevector
    }
}
