//! The records that cut the continuation into levels.

use super::segment::Level;
use crate::data::heap::{Heap, Kind, Object, Value};
use crate::machine::{Context, Machine, Next};

/// What a boundary is. A delimiter's tag is its cue, and its payload is the handler.
pub struct Tag;

impl Tag {
    /// The payload holds the thunks for reentry, escape and abandonment, each of them or `#f`.
    /// With a fourth slot, what the escape guard gives is passed to the reentry guard.
    pub const GUARDS: Value = Value::fixnum(0);
    /// The payload is the handler.
    pub const BARRIER: Value = Value::fixnum(1);
    /// The payload is an exception handler.
    pub const HANDLER: Value = Value::fixnum(2);
    /// An exception handler is running above it, so a raise passes over as many handlers as the
    /// payload says: that one, and those that declined.
    pub const MASK: Value = Value::fixnum(3);
    /// A resumed level lies on another. Programs cannot tell that it is there.
    pub const JOIN: Value = Value::fixnum(4);
    /// Racket's barrier: jumps may leave it but not enter it. The payload is its identity.
    pub const FENCE: Value = Value::fixnum(5);
}

/// In the continuation, a boundary holds the level under it and the next boundary outwards. In
/// a captured one, where it is called a layer, it holds the level above it and the next inwards.
#[derive(Clone, Copy, PartialEq)]
pub struct Boundary(pub(super) Object);

/// The slot that remembers recent lookups of marks. In a layer, it has what `on-suspension` saved.
pub(super) const CACHE: usize = 6;

impl Boundary {
    #[inline]
    pub fn make(heap: &mut Heap, tag: Value, payload: Value, level: Level, next: Value) -> Value {
        let Level { segment, length, marks } = level;
        heap.joined(Kind::Boundary, [tag, payload, segment, length, marks, next, Value::FALSE], &[])
    }

    /// `value` must be a boundary, or the `#f` that ends a chain.
    #[inline]
    pub fn from_value(value: Value) -> Option<Boundary> {
        value.as_object().map(Boundary)
    }

    #[inline]
    pub fn chain(first: Value) -> impl Iterator<Item = Boundary> + Clone {
        let mut next = first;
        std::iter::from_fn(move || Boundary::from_value(next).inspect(|boundary| next = boundary.next()))
    }

    #[inline]
    fn slot(self, index: usize) -> Value {
        // SAFETY: only `make` builds what the chains hold, and no index here is past its slots.
        unsafe { self.0.get_unchecked(index) }.alone()
    }

    #[inline]
    pub fn tag(self) -> Value {
        self.slot(0)
    }

    #[inline]
    pub fn payload(self) -> Value {
        self.slot(1)
    }

    #[inline]
    pub fn level(self) -> Level {
        Level { segment: self.slot(2), length: self.slot(3), marks: self.slot(4) }
    }

    #[inline]
    pub fn next(self) -> Value {
        self.slot(5)
    }

    /// The thunks for reentry, escape and abandonment, if this is a guard.
    #[inline]
    pub fn guards(self) -> Option<[Value; 3]> {
        self.payload().as_object().filter(|_| self.tag() == Tag::GUARDS).map(Object::fields)
    }

    /// Whether this is the frame of an `on-suspension`.
    #[inline]
    pub fn saves_state(self) -> bool {
        self.tag() == Tag::GUARDS && self.payload().as_object().is_some_and(|guards| guards.len() > 3)
    }

    /// Whether it may stop a jump or a resumption, or run a guard for one.
    #[inline]
    pub fn heeds_jumps(self) -> bool {
        matches!(self.tag(), Tag::GUARDS | Tag::BARRIER | Tag::FENCE)
    }

    /// Whether a jump to `cue` ends here.
    #[inline]
    pub fn stops(self, cue: Value) -> bool {
        self.tag() == cue || self.tag() == Tag::BARRIER
    }
}

impl From<Boundary> for Value {
    #[inline]
    fn from(boundary: Boundary) -> Value {
        boundary.0.into()
    }
}

impl Context {
    /// The delimiter or barrier at which a jump to `cue` would end.
    #[inline]
    pub(super) fn target(&self, cue: Value) -> Option<Boundary> {
        Boundary::chain(self.boundaries).find(|boundary| boundary.stops(cue))
    }
}

impl Machine {
    /// The current frame is given up.
    #[inline(always)]
    pub(in crate::machine) fn push_boundary(&mut self, tag: Value, payload: Value) {
        self.seal();
        self.context.boundaries =
            Boundary::make(&mut self.context.heap, tag, payload, self.context.level, self.context.boundaries);
        self.level = Level::EMPTY;
    }

    /// Drops everything down to and including the boundary. The stack must be empty.
    #[inline]
    pub(super) fn pop_boundary(&mut self, boundary: Boundary) {
        (self.level, self.boundaries) = (boundary.level(), boundary.next());
    }

    #[inline(always)]
    pub(in crate::machine) fn call_under(&mut self, tag: Value, payload: Value, thunk: Value) -> Next {
        self.push_boundary(tag, payload);
        self.call(thunk, [])
    }
}
