//! The commonest case of each common operator, for native code: one value, a closure to call, and no
//! guard or barrier on the way. Each is a straight line, with two thirds of the general one's steps.
//!
//! A shortcut is tried when nothing needs attention, and there is fuel for the call that it ends
//! with. It gives the instruction to go on with, or else
//! `None`, having changed nothing.

use super::boundary::{Boundary, Tag};
use super::in_place::delimited;
use super::resume::Continuation;
use super::segment::Level;
use crate::data::heap::{Kind, Value};
use crate::machine::instruction::{Address, Instruction};
use crate::machine::{Machine, Next};

pub type Shortcut = fn(&mut Machine) -> Option<Address>;

/// The names of an operator, its number of arguments, and its shortcut.
pub const SHORTCUTS: [(&[&str], u32, Shortcut); 10] = [
    (&["%handle"], 3, handle),
    (&["%with-exception-handler"], 2, with_exception_handler),
    (&["%with-mark"], 3, with_mark),
    (&["abort"], 2, abort),
    (&["suspend"], 2, suspend),
    (&["escape"], 2, escape),
    (&["%take-frames"], 3, take_frames),
    (&["call/cc", "call-with-current-continuation"], 1, call_with_current_continuation),
    (&["call/ec", "call-with-escape-continuation"], 1, call_with_escape_continuation),
    (&["%dynamic-wind"], 3, dynamic_wind),
];

/// A call to a closure whose first clause takes `N` arguments.
struct Callee<const N: usize>(Value, Address);

impl<const N: usize> Callee<N> {
    #[inline(always)]
    fn of(value: Value) -> Option<Callee<N>> {
        // SAFETY: a closure's first slot holds the address of its code.
        let entry: Address = unsafe { value.as_closure()?.get_unchecked(0) }.to_address();
        // SAFETY: that code is installed.
        let fits = matches!(unsafe { &*entry }, &Instruction::Enter { exactly, .. } if exactly as usize == N);
        fits.then_some(Callee(value, entry))
    }

    #[inline(always)]
    fn call(self, m: &mut Machine, arguments: [Value; N]) -> Option<Address> {
        m.meter.left -= 1;
        m.stack.set::<0, 1>([self.0]);
        m.stack.set::<1, N>(arguments);
        Some(self.1.wrapping_add(1))
    }
}

/// The value, unless it stands for several or for some still to be computed.
#[inline(always)]
fn plain(value: Value) -> Option<Value> {
    (!value.is(Kind::Values) && !value.is(Kind::Jump)).then_some(value)
}

#[inline(always)]
fn as_cue(value: Value) -> Option<Value> {
    value.is(Kind::Cue).then_some(value)
}

/// Returns from the bottom of an empty stack.
#[inline(always)]
fn deliver(m: &mut Machine, value: Value) -> Option<Address> {
    Some(if let Next::Return(_) = m.return_to_level(value) { m.stack.pop(value) } else { std::ptr::null() })
}

/// Seals the stack, and gives the continuation above the delimiter.
#[inline(always)]
fn frames_above(m: &mut Machine, delimiter: Boundary, replaces: Value) -> Value {
    m.seal();
    let (mut above, mut layers) = (m.level, Value::FALSE);
    for boundary in Boundary::chain(m.boundaries).take_while(|&boundary| boundary != delimiter) {
        layers = Boundary::make(&mut m.heap, boundary.tag(), boundary.payload(), above, layers);
        above = boundary.level();
    }
    Continuation::make(&mut m.heap, above, layers, replaces)
}

#[inline(always)]
fn handle(m: &mut Machine) -> Option<Address> {
    let [_, cue, handler, thunk] = m.stack.first();
    let (cue, body) = (as_cue(cue)?, Callee::of(thunk)?);
    m.push_boundary(cue, handler);
    body.call(m, [])
}

#[inline(always)]
fn with_exception_handler(m: &mut Machine) -> Option<Address> {
    let [_, handler, thunk] = m.stack.first();
    let body = handler.as_closure().and(Callee::of(thunk))?;
    m.push_boundary(Tag::HANDLER, handler);
    body.call(m, [])
}

#[inline(always)]
fn dynamic_wind(m: &mut Machine) -> Option<Address> {
    let [_, before, thunk, after] = m.stack.first();
    let body = after.as_closure().and(Callee::of(thunk))?;
    let guards = m.heap.joined(Kind::Guards, [before, after, Value::FALSE], &[]);
    m.push_boundary(Tag::GUARDS, guards);
    body.call(m, [])
}

#[inline(always)]
fn with_mark(m: &mut Machine) -> Option<Address> {
    let [_, key, value, thunk] = m.stack.first();
    let body = Callee::of(thunk)?;
    m.set_mark(key, value);
    body.call(m, [])
}

#[inline(always)]
fn abort(m: &mut Machine) -> Option<Address> {
    let [_, cue, value] = m.stack.first();
    let delimiter = m.clear_way_to(as_cue(cue)?)?;
    let (handler, value) = (Callee::of(delimiter.payload())?, plain(value)?);
    let k = frames_above(m, delimiter, Value::FALSE);
    m.pop_boundary(delimiter);
    handler.call(m, [k, value])
}

#[inline(always)]
fn suspend(m: &mut Machine) -> Option<Address> {
    let [_, cue, receiver] = m.stack.first();
    let delimiter = m.clear_way_to(as_cue(cue)?).filter(|it| it.payload() != m.cues.top_handler)?;
    let receiver = Callee::of(receiver)?;
    let k = frames_above(m, delimiter, Value::FALSE);
    m.pop_boundary(delimiter);
    receiver.call(m, [delimiter.payload(), k])
}

#[inline(always)]
fn take_frames(m: &mut Machine) -> Option<Address> {
    let [_, cue, clause] = m.stack.first();
    let (delimiter, clause) = (m.clear_way_to(cue)?, Callee::of(clause)?);
    m.seal();
    let k = delimited(&mut m.context.heap, m.context.level, m.context.boundaries, cue);
    m.pop_boundary(delimiter);
    clause.call(m, [k])
}

#[inline(always)]
fn escape(m: &mut Machine) -> Option<Address> {
    let [_, cue, value] = m.stack.first();
    escape_to(m, as_cue(cue)?, plain(value)?)
}

#[inline(always)]
fn escape_to(m: &mut Machine, cue: Value, value: Value) -> Option<Address> {
    let delimiter = m.clear_way_to(cue)?;
    let handler =
        if delimiter.payload() == m.cues.leave_with { None } else { Some(Callee::of(delimiter.payload())?) };
    m.clear_stack();
    m.pop_boundary(delimiter);
    match handler {
        Some(handler) => handler.call(m, [Value::FALSE, value]),
        None => deliver(m, value),
    }
}

#[inline(always)]
fn call_with_current_continuation(m: &mut Machine) -> Option<Address> {
    let ([_, receiver], cue) = (m.stack.first(), m.cues.default.get());
    let (delimiter, receiver) = (m.clear_way_to(cue)?, Callee::of(receiver)?);
    let k = frames_above(m, delimiter, cue);
    receiver.call(m, [k])
}

#[inline(always)]
fn call_with_escape_continuation(m: &mut Machine) -> Option<Address> {
    let [_, receiver] = m.stack.first();
    let receiver = Callee::of(receiver)?;
    let k = m.delimit_escapes();
    receiver.call(m, [k])
}

/// The call in the current frame has one argument, and may be to a continuation.
#[inline(always)]
pub fn resume(m: &mut Machine) -> Option<Address> {
    let [callee, value] = m.stack.first();
    let value = plain(value)?;
    let Some(k) = Continuation::from_value(callee) else {
        return escape_to(m, callee.object_of(Kind::EscapeContinuation)?.get(0), value);
    };
    if k.is_discarded() || Boundary::chain(k.layers()).any(Boundary::heeds_jumps) {
        return None;
    }
    if k.replaces().is_true() {
        let delimiter = m.clear_way_to(k.replaces())?;
        m.clear_stack();
        (m.level, m.boundaries) = (k.base(), delimiter.into());
    } else {
        let is_bare = m.stack.is_at_bottom() && m.level == Level::EMPTY;
        let is_on_join = Boundary::from_value(m.boundaries).is_some_and(|it| it.tag() == Tag::JOIN);
        m.cancelling.obligation_is_in_flight = false;
        match k.base() {
            Level::EMPTY => m.seal(),
            base if is_bare && !is_on_join && base.segment.is_true() => m.level = base,
            base => m.compose(base),
        }
    }
    for layer in Boundary::chain(k.layers()) {
        m.enter_layer(layer);
    }
    deliver(m, value)
}
