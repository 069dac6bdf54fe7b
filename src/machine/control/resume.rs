//! Captured continuations: putting them back, and giving them up.

use super::SHIELD;
use super::boundary::{Boundary, CACHE, Tag};
use super::jump::{Jump, Purpose};
use super::obligation::Obligation;
use super::segment::Level;
use super::shield_frame;
use crate::data::heap::{Heap, Kind, Object, Value};
use crate::machine::{ErrorKind, Fault, Machine, Next};

/// The level that lay on the delimiter, and the layers above it, outermost first.
#[derive(Clone, Copy)]
pub struct Continuation(Object);

/// Whether it has been discarded, or else the continuation that knows.
const FATE: usize = 4;

impl Continuation {
    /// `replaces` is the cue of a full continuation, and `#f` for a composable one.
    #[inline]
    pub fn make(heap: &mut Heap, base: Level, layers: Value, replaces: Value) -> Value {
        heap.joined(
            Kind::Continuation,
            [base.segment, base.length, base.marks, layers, Value::FALSE, replaces],
            &[],
        )
    }

    #[inline]
    pub fn from_value(value: Value) -> Option<Continuation> {
        value.object_of(Kind::Continuation).map(Continuation)
    }

    pub fn expect_composable(value: Value) -> Result<Continuation, Fault> {
        let composable = |value| Continuation::from_value(value).filter(|k| !k.replaces().is_true());
        value.expect("a composable continuation", composable)
    }

    #[inline]
    pub fn base(self) -> Level {
        Level { segment: self.slot(0), length: self.slot(1), marks: self.slot(2) }
    }

    #[inline]
    fn slot(self, index: usize) -> Value {
        // SAFETY: only `make` and `delimited` build continuations, and no index here is past their slots.
        unsafe { self.0.get_unchecked(index) }.alone()
    }

    #[inline]
    pub fn layers(self) -> Value {
        self.slot(3)
    }

    #[inline]
    pub fn replaces(self) -> Value {
        self.slot(5)
    }

    #[inline]
    fn keeper_of_fate(self) -> Object {
        self.slot(FATE).as_object().unwrap_or(self.0)
    }

    #[inline]
    pub(super) fn is_discarded(self) -> bool {
        Continuation(self.keeper_of_fate()).slot(FATE).is_true()
    }

    /// The same frames with a delimiter under them. Discarding either discards both.
    pub fn delimited(self, heap: &mut Heap, cue: Value, handler: Value) -> Value {
        let layers = Boundary::make(heap, cue, handler, self.base(), self.layers());
        let Level { segment, length, marks } = Level::EMPTY;
        heap.object(
            Kind::Continuation,
            &[segment, length, marks, layers, self.keeper_of_fate().into(), Value::FALSE],
        )
    }
}

/// Whether it matters to a full continuation that both sides have this boundary.
fn has_identity(boundary: &Boundary) -> bool {
    boundary.tag() == Tag::GUARDS || boundary.tag() == Tag::FENCE
}

/// Checks that control may come into the layer from outside.
#[inline]
fn check_entry(layer: Boundary) -> Result<(), Fault> {
    let complaint = if layer.tag() == Tag::FENCE {
        "cannot enter a continuation barrier from outside"
    } else if Obligation::of_boundary(layer).is_some_and(Obligation::was_met_by_owner) {
        "cannot resume a continuation whose resources have been closed by their owner\n  \
         help: resume it before the `finishing` in which it was started ends"
    } else {
        return Ok(());
    };
    Err(Fault::unnamed(ErrorKind::Continuation, complaint))
}

impl Machine {
    /// Gives `results` to any kind of continuation.
    #[inline]
    pub(in crate::machine) fn resume(&mut self, k: Value, results: Value) -> Result<Next, Fault> {
        let Some(continuation) = Continuation::from_value(k) else {
            let cue = k.expect("a continuation", |k| k.object_of(Kind::EscapeContinuation))?.get(0);
            return self.jump(Jump { purpose: Purpose::Escape, cue, payload: results });
        };
        if continuation.replaces().is_true() {
            return self.replace(continuation, results);
        }
        if continuation.is_discarded() {
            return Err(Fault::unnamed(
                ErrorKind::Continuation,
                "cannot resume a continuation that was discarded",
            ));
        }
        Boundary::chain(continuation.layers()).try_for_each(check_entry)?;
        self.cancelling.obligation_is_in_flight = false;
        self.compose(continuation.base());
        Ok(self.rewind(continuation.layers(), results, 0))
    }

    /// Returns the results, computing them first if they were deferred. The stack must be empty.
    #[inline]
    pub(super) fn deliver(&mut self, results: Value) -> Next {
        match Jump::from_value(results) {
            Some(Jump { purpose: Purpose::Deferred, cue: Value::UNSET, payload }) => self.call(payload, []),
            Some(Jump { purpose: Purpose::Deferred, cue, payload }) => self.call(payload, [cue]),
            _ if self.stack.is_at_bottom() => self.return_to_level(results),
            _ => Next::Return(results),
        }
    }

    /// Lays a captured level on the current one.
    #[inline(never)]
    pub(super) fn compose(&mut self, level: Level) {
        self.seal();
        if !level.segment.is_true() {
            return self.set_marks(level.marks);
        }
        // Taking down a join that has nothing on it keeps a loop of tail resumptions bounded.
        while !self.level.segment.is_true()
            && let Some(join) = Boundary::from_value(self.boundaries).filter(|it| it.tag() == Tag::JOIN)
        {
            let marks = self.level.marks;
            self.pop_boundary(join);
            self.set_marks(marks);
        }
        if self.level != Level::EMPTY {
            self.push_boundary(Tag::JOIN, Value::FALSE);
        }
        self.level = level;
    }

    /// Enters each layer. The first `shared` of those with an identity were never left.
    #[inline]
    fn rewind(&mut self, layers: Value, results: Value, mut shared: usize) -> Next {
        for layer in Boundary::chain(layers) {
            if shared > 0 {
                shared -= usize::from(has_identity(&layer));
            } else if let Some([on_reentry, ..]) = layer.guards()
                && on_reentry.is_true()
            {
                self.wait(shield_frame!(SHIELD, 2, go_on_rewinding), [layer.0.into(), results]);
                if layer.saves_state() {
                    let note = layer.0.get(CACHE).as_pair();
                    return self.call(on_reentry, note.map_or([Value::FALSE; 2], |it| [it.car(), it.cdr()]));
                }
                return self.call(on_reentry, []);
            }
            self.enter_layer(layer);
        }
        self.deliver(results)
    }

    #[inline(always)]
    pub(super) fn enter_layer(&mut self, layer: Boundary) {
        self.push_boundary(layer.tag(), layer.payload());
        self.level = layer.level();
    }

    /// Applies a full continuation.
    fn replace(&mut self, k: Continuation, results: Value) -> Result<Next, Fault> {
        let target = self.expect_target(k.replaces())?;
        let inside = Boundary::chain(self.boundaries).take_while(|&boundary| boundary != target);
        let here: Vec<Value> = inside.filter(has_identity).map(Boundary::payload).collect();
        let there = Boundary::chain(k.layers()).filter(has_identity);
        if target.tag() == Tag::BARRIER {
            return Ok(self.leave_unshared(k, results, here.len(), 0));
        }
        let shared = here.iter().rev().zip(there.clone()).take_while(|(a, b)| **a == b.payload()).count();
        there.skip(shared).try_for_each(check_entry)?;
        Ok(self.leave_unshared(k, results, here.len() - shared, shared))
    }

    /// Abandons the innermost `unshared` boundaries that have an identity, then enters `k`.
    #[inline]
    fn leave_unshared(
        &mut self,
        k: Continuation,
        results: Value,
        mut unshared: usize,
        shared: usize,
    ) -> Next {
        self.clear_stack();
        let cue = k.replaces();
        while let Some(boundary) = Boundary::from_value(self.boundaries).filter(|it| it.tag() != cue) {
            self.pop_boundary(boundary);
            if boundary.tag() == Tag::BARRIER {
                let jump =
                    Jump { purpose: Purpose::Replace, cue, payload: self.heap.cons(k.0.into(), results) };
                let stopped = jump.to_value(&mut self.heap);
                return self.call(boundary.payload(), [cue, Value::FALSE, stopped]);
            }
            if unshared > 0 && has_identity(&boundary) {
                unshared -= 1;
                if let Some(guard) =
                    boundary.guards().and_then(|all| all[1..].iter().copied().find(|it| it.is_true()))
                {
                    let registers = [k.0.into(), results, unshared.into(), shared.into(), self.boundaries];
                    self.wait(shield_frame!(SHIELD, 5, go_on_replacing), registers);
                    return self.call(guard, []);
                }
            }
        }
        self.level = k.base();
        self.rewind(k.layers(), results, shared)
    }

    /// Makes `k` unusable, and gives a list of the abandon guards that are now due, innermost first.
    pub(super) fn mark_discarded(&mut self, k: Value) -> Result<Value, Fault> {
        if !k.is_true() {
            return Ok(Value::NULL);
        }
        let k = Continuation::expect_composable(k)?;
        if k.is_discarded() {
            return Ok(Value::NULL);
        }
        self.heap.set(k.keeper_of_fate(), FATE, Value::TRUE);
        let guards = Boundary::chain(k.layers()).filter_map(|layer| Some(layer.guards()?[2]));
        Ok(guards
            .filter(|guard| guard.is_true())
            .fold(Value::NULL, |outer, guard| self.heap.cons(guard, outer)))
    }

    pub(super) fn run_abandon_guards(&mut self, guards: Value) -> Next {
        let Some(first) = guards.as_pair() else { return Next::Return(Value::VOID) };
        self.wait(shield_frame!(SHIELD, 1, go_on_abandoning), [first.cdr()]);
        if first.cdr() == Value::NULL {
            return self.call(first.car(), []);
        }
        // If this guard is itself abandoned, the others still run.
        let others = Jump { purpose: Purpose::Abandon, cue: Value::FALSE, payload: first.cdr() };
        let others = others.to_value(&mut self.heap);
        self.call_guarded([Value::FALSE, Value::FALSE, others], first.car())
    }

    #[inline]
    pub(super) fn call_guarded(&mut self, guards: [Value; 3], thunk: Value) -> Next {
        let guards = self.heap.joined(Kind::Guards, guards, &[]);
        self.call_under(Tag::GUARDS, guards, thunk)
    }
}

fn go_on_rewinding(m: &mut Machine) -> Next {
    let [layer, results] = m.stack.first();
    let layer = Boundary::from_value(layer).expect("this frame holds a layer");
    m.note_shield_gone();
    m.enter_layer(layer);
    m.rewind(layer.next(), results, 0)
}

fn go_on_replacing(m: &mut Machine) -> Next {
    let [k, results, unshared, shared, boundaries] = m.stack.first();
    let k = Continuation::from_value(k).expect("this frame holds a continuation");
    m.note_shield_gone();
    if boundaries == m.boundaries {
        return m.leave_unshared(k, results, unshared.to_count(), shared.to_count());
    }
    // The guard was captured and resumed somewhere else, so the two sides must be compared again.
    m.replace(k, results).unwrap_or_else(|fault| m.fail(None, fault))
}

fn go_on_abandoning(m: &mut Machine) -> Next {
    let [guards] = m.stack.first();
    m.note_shield_gone();
    m.run_abandon_guards(guards)
}
