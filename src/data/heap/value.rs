//! A value is one 64-bit word, told apart by its low bits.
//!
//! ```text
//!   ..00   fixnum, 62 bits
//!   ..10   float, rotated so that two exponent bits become the tag
//!   .001   pointer to a pair: two words, no header
//!   .011   pointer to a closure
//!   .101   pointer to any other object
//!   .111   immediate; the low byte says which kind
//! ```
//!
//! Aligned addresses outside the heap, such as return addresses, look like fixnums, so the
//! collector passes over them.

use super::object::{Kind, Object, Pair};
use crate::base::symbol::Symbol;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
#[repr(transparent)]
pub struct Value(pub(super) u64);

pub const PAIR_TAG: u64 = 0b001;
pub const CLOSURE_TAG: u64 = 0b011;
pub const OBJECT_TAG: u64 = 0b101;
pub(super) const HEADER_BYTE: u64 = 0xFF;
pub const FLOAT_TAG: u64 = 0b10;
const CONSTANT_BYTE: u64 = 0x07;
const CHAR_BYTE: u64 = 0x0F;
const SYMBOL_BYTE: u64 = 0x17;
const KEYWORD_BYTE: u64 = 0x1F;
const PRIMITIVE_BYTE: u64 = 0x27;

/// Added to a float's bits, this leaves the tag in bits 60 and 61 for zero, the infinities, NaN
/// and every magnitude from 2^-127 to 2^129 (Melançon, Feeley and Serrano's self-tagging).
pub const FLOAT_BIAS: u64 = (1 << 59) + (FLOAT_TAG << 60);

impl Value {
    pub const FALSE: Value = Value::immediate(CONSTANT_BYTE, 0);
    pub const TRUE: Value = Value::immediate(CONSTANT_BYTE, 1);
    pub const NULL: Value = Value::immediate(CONSTANT_BYTE, 2);
    pub const VOID: Value = Value::immediate(CONSTANT_BYTE, 3);
    pub const EOF: Value = Value::immediate(CONSTANT_BYTE, 4);
    /// Marks a variable with no value yet, or an empty place. Programs never see it.
    pub const UNSET: Value = Value::immediate(CONSTANT_BYTE, 5);
    /// Replaces the car of a pair that the collector has moved.
    pub(super) const MOVED: Value = Value::immediate(CONSTANT_BYTE, 6);
    pub const ZERO: Value = Value(0);

    pub const MAX_FIXNUM: i64 = i64::MAX >> 2;
    pub const MIN_FIXNUM: i64 = i64::MIN >> 2;

    const fn immediate(byte: u64, payload: u32) -> Value {
        Value((payload as u64) << 8 | byte)
    }

    #[inline]
    fn payload(self, byte: u64) -> Option<u32> {
        (self.0 & 0xFF == byte).then_some((self.0 >> 8) as u32)
    }

    /// The word itself. For a pointer it changes at every collection.
    #[inline]
    pub const fn bits(self) -> u64 {
        self.0
    }

    /// # Safety
    /// The word must be that of a value, since the last collection.
    #[inline]
    pub const unsafe fn from_bits(bits: u64) -> Value {
        Value(bits)
    }

    /// The same value, but the compiler cannot move it together with its neighbours. A wide load of
    /// words that were just stored one by one has to wait for them to reach the cache.
    #[inline(always)]
    pub fn alone(mut self) -> Value {
        // SAFETY: there is no instruction.
        unsafe {
            std::arch::asm!("/* {} */", inout(reg) self.0, options(pure, nomem, nostack, preserves_flags))
        };
        self
    }

    #[inline]
    pub fn is_true(self) -> bool {
        self != Value::FALSE
    }

    /// `n` must lie between [`Value::MIN_FIXNUM`] and [`Value::MAX_FIXNUM`].
    #[inline]
    pub const fn fixnum(n: i64) -> Value {
        Value((n << 2) as u64)
    }

    #[inline]
    pub fn try_fixnum(n: i64) -> Option<Value> {
        n.checked_mul(4).map(|bits| Value(bits as u64))
    }

    #[inline]
    pub const fn is_fixnum(self) -> bool {
        self.0 & 3 == 0
    }

    #[inline]
    pub fn as_fixnum(self) -> Option<i64> {
        self.is_fixnum().then_some(self.0 as i64 >> 2)
    }

    /// The count or index that `Value::from` made this value from.
    #[inline]
    pub fn to_count(self) -> usize {
        (self.0 >> 2) as usize
    }

    /// The float as an immediate, if it can be one. [`super::Heap::float`] takes any.
    #[inline]
    pub fn try_float(x: f64) -> Option<Value> {
        let bits = x.to_bits().wrapping_add(FLOAT_BIAS).rotate_left(4);
        (bits & 3 == FLOAT_TAG).then_some(Value(bits))
    }

    #[inline]
    pub fn as_immediate_float(self) -> Option<f64> {
        let bits = self.0.rotate_right(4).wrapping_sub(FLOAT_BIAS);
        (self.0 & 3 == FLOAT_TAG).then_some(f64::from_bits(bits))
    }

    #[inline]
    pub fn as_float(self) -> Option<f64> {
        self.as_immediate_float().or_else(|| Some(self.object_of(Kind::Float)?.float()))
    }

    #[inline]
    pub fn as_char(self) -> Option<char> {
        self.payload(CHAR_BYTE).and_then(char::from_u32)
    }

    #[inline]
    fn lent_symbol(self, byte: u64) -> Option<Symbol> {
        // SAFETY: the heap holds the symbol of any live value, until its next collection.
        self.payload(byte).map(|index| unsafe { Symbol::from_index(index) })
    }

    /// The index of a symbol or keyword.
    #[inline]
    pub(super) fn symbol_index(self) -> Option<u32> {
        const { assert!(SYMBOL_BYTE | 8 == KEYWORD_BYTE) };
        Value(self.0 | 8).payload(KEYWORD_BYTE)
    }

    #[inline]
    pub fn is_symbol(self) -> bool {
        self.payload(SYMBOL_BYTE).is_some()
    }

    /// The symbol, which the collector will then never free. `symbol_name` only looks.
    #[inline]
    pub fn as_symbol(self) -> Option<Symbol> {
        self.lent_symbol(SYMBOL_BYTE).map(Symbol::kept)
    }

    /// The name is good until the next collection.
    #[inline]
    pub fn symbol_name(self) -> Option<&'static str> {
        self.lent_symbol(SYMBOL_BYTE).map(Symbol::as_str)
    }

    pub fn is_interned_symbol(self) -> bool {
        self.lent_symbol(SYMBOL_BYTE).is_some_and(Symbol::is_interned)
    }

    pub fn keyword(name: Symbol) -> Value {
        Value::immediate(KEYWORD_BYTE, name.index())
    }

    #[inline]
    pub fn is_keyword(self) -> bool {
        self.payload(KEYWORD_BYTE).is_some()
    }

    /// Like `as_symbol`, this keeps the name for good.
    #[inline]
    pub fn as_keyword(self) -> Option<Symbol> {
        self.lent_symbol(KEYWORD_BYTE).map(Symbol::kept)
    }

    /// The name is good until the next collection.
    #[inline]
    pub fn keyword_name(self) -> Option<&'static str> {
        self.lent_symbol(KEYWORD_BYTE).map(Symbol::as_str)
    }

    /// A built-in procedure, by its place in the machine's table.
    pub const fn primitive(index: u16) -> Value {
        Value::immediate(PRIMITIVE_BYTE, index as u32)
    }

    #[inline]
    pub fn as_primitive(self) -> Option<u16> {
        self.payload(PRIMITIVE_BYTE).map(|index| index as u16)
    }

    #[inline]
    pub fn is_pointer(self) -> bool {
        self.0 & 1 == 1 && self.0 & 7 != 7
    }

    #[inline]
    pub fn as_pair(self) -> Option<Pair> {
        (self.0.wrapping_sub(PAIR_TAG) & 7 == 0).then_some(Pair(self))
    }

    #[inline]
    pub fn as_closure(self) -> Option<Object> {
        (self.0.wrapping_sub(CLOSURE_TAG) & 7 == 0).then(|| Object::at(self.0 - CLOSURE_TAG))
    }

    /// Any heap object but a pair or a closure.
    #[inline]
    pub fn as_object(self) -> Option<Object> {
        (self.0.wrapping_sub(OBJECT_TAG) & 7 == 0).then(|| Object::at(self.0 - OBJECT_TAG))
    }

    #[inline]
    pub fn object_of(self, kind: Kind) -> Option<Object> {
        self.as_object().filter(|object| object.kind() == kind)
    }

    #[inline]
    pub fn is(self, kind: Kind) -> bool {
        self.object_of(kind).is_some()
    }

    /// An aligned address outside the heap, disguised as a fixnum.
    #[inline]
    pub fn from_address<T>(address: *const T) -> Value {
        const { assert!(align_of::<T>() >= 4) };
        Value(address.expose_provenance() as u64)
    }

    #[inline]
    pub fn to_address<T>(self) -> *const T {
        std::ptr::with_exposed_provenance(self.0 as usize)
    }

    /// The word of a value that is no pointer, if it survives a trip through 32 bits.
    pub fn to_short(self) -> Option<Short> {
        i32::try_from(self.0 as i64).ok().filter(|_| !self.is_pointer()).map(Short)
    }

    /// Whether both values are fixnums, in one test.
    #[inline]
    pub fn both_fixnums(self, other: Value) -> bool {
        (self.0 | other.0) & 3 == 0
    }

    /// The sum, if both are fixnums and it is one too.
    #[inline]
    pub fn fixnum_add(self, other: Value) -> Option<Value> {
        let (sum, overflowed) = (self.0 as i64).overflowing_add(other.0 as i64);
        (self.both_fixnums(other) && !overflowed).then_some(Value(sum as u64))
    }

    /// The difference, if both are fixnums and it is one too.
    #[inline]
    pub fn fixnum_sub(self, other: Value) -> Option<Value> {
        let (difference, overflowed) = (self.0 as i64).overflowing_sub(other.0 as i64);
        (self.both_fixnums(other) && !overflowed).then_some(Value(difference as u64))
    }

    /// The product, if both are fixnums and it is one too.
    #[inline]
    pub fn fixnum_mul(self, other: Value) -> Option<Value> {
        if !self.both_fixnums(other) {
            return None;
        }
        (self.0 as i64 >> 2).checked_mul(other.0 as i64).map(|product| Value(product as u64))
    }
}

/// An immediate value in half a word, small enough to sit inside an instruction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Short(i32);

impl From<Short> for Value {
    #[inline]
    fn from(short: Short) -> Value {
        Value(short.0 as i64 as u64)
    }
}

impl From<bool> for Value {
    #[inline]
    fn from(truth: bool) -> Value {
        Value::immediate(CONSTANT_BYTE, truth as u32)
    }
}

impl From<char> for Value {
    #[inline]
    fn from(c: char) -> Value {
        Value::immediate(CHAR_BYTE, c as u32)
    }
}

impl From<Symbol> for Value {
    #[inline]
    fn from(symbol: Symbol) -> Value {
        Value::immediate(SYMBOL_BYTE, symbol.index())
    }
}

/// A count or an index, which always fits a fixnum.
impl From<usize> for Value {
    #[inline]
    fn from(n: usize) -> Value {
        Value::fixnum(n as i64)
    }
}

/// `None` is `#f`.
impl<T: Into<Value>> From<Option<T>> for Value {
    #[inline]
    fn from(option: Option<T>) -> Value {
        option.map_or(Value::FALSE, Into::into)
    }
}

/// Like `copy_nonoverlapping`, without the cost of a call for the few words of most objects.
///
/// # Safety
/// `to` must have room for the words, and must not overlap them.
#[inline(always)]
pub unsafe fn copy_words(words: &[Value], to: *mut Value) {
    let (from, count) = (words.as_ptr(), words.len());
    // SAFETY: each arm covers exactly the words, by two copies that may overlap in the middle.
    unsafe {
        let both_ends = |size: usize| {
            for index in 0..size {
                to.add(index).write(from.add(index).read().alone());
                to.add(count - 1 - index).write(from.add(count - 1 - index).read().alone());
            }
        };
        match count {
            0 => {}
            1 => both_ends(1),
            2..4 => both_ends(2),
            4..=8 => both_ends(4),
            _ => to.copy_from_nonoverlapping(from, count),
        }
    }
}
