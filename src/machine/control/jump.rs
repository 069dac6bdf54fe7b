//! Jumps outwards: `suspend`, `abort`, `escape` and `capture`, and what a barrier does to them.

use super::SHIELD;
use super::boundary::{Boundary, CACHE, Tag};
use super::resume::Continuation;
use super::{native_frame, shield_frame};
use crate::base::source::Cause;
use crate::data::heap::{Heap, Kind, Value};
use crate::machine::{Context, ErrorKind, Fault, Machine, Next};

/// What a jump does when it arrives, and so what its payload is.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// Call the payload with the handler and the continuation.
    Suspend,
    /// Call the handler with the continuation and the payload's values.
    Abort,
    Raise,
    RaiseContinuable,
    /// Call the handler with `#f` and the payload's values.
    Escape,
    /// An escape by the engine, which no barrier stops.
    Halt,
    /// Put the continuation back and call the payload with it, as a composable or a full one.
    Capture,
    CaptureFull,
    /// Apply a full continuation. The payload pairs it with its results.
    Replace,
    /// No jump, but results still to be computed: call the payload, with `cue` unless it is unset.
    Deferred,
    /// No jump, but a thunk that runs the abandon guards that the payload lists.
    Abandon,
}

#[derive(Clone, Copy)]
pub struct Jump {
    pub purpose: Purpose,
    pub cue: Value,
    pub payload: Value,
}

impl Jump {
    /// The jump as a procedure, which is how a barrier's handler gets it.
    #[inline]
    pub fn to_value(self, heap: &mut Heap) -> Value {
        heap.joined(Kind::Jump, [(self.purpose as usize).into(), self.cue, self.payload], &[])
    }

    #[inline]
    pub fn from_value(value: Value) -> Option<Jump> {
        Some(Jump::from_slots(value.object_of(Kind::Jump)?.fields()))
    }

    #[inline]
    fn from_slots([purpose, cue, payload]: [Value; 3]) -> Jump {
        use Purpose::*;
        const ALL: [Purpose; 11] = [
            Suspend,
            Abort,
            Raise,
            RaiseContinuable,
            Escape,
            Halt,
            Capture,
            CaptureFull,
            Replace,
            Deferred,
            Abandon,
        ];
        Jump { purpose: ALL[purpose.to_count()], cue, payload }
    }

    /// Whether the frames that it leaves are left for good.
    #[inline]
    fn abandons(self) -> bool {
        matches!(self.purpose, Purpose::Escape | Purpose::Halt)
    }

    #[inline]
    fn ends_at(self, boundary: Boundary) -> bool {
        if self.purpose == Purpose::Halt { boundary.tag() == self.cue } else { boundary.stops(self.cue) }
    }

    /// The values that it carries, if it was made from values.
    pub fn results(self) -> Option<Value> {
        use Purpose::*;
        matches!(self.purpose, Abort | Raise | RaiseContinuable | Escape).then_some(self.payload)
    }
}

impl Context {
    #[inline]
    pub(super) fn expect_target(&mut self, cue: Value) -> Result<Boundary, Fault> {
        self.target(cue).ok_or_else(|| self.no_delimiter(cue))
    }

    #[cold]
    pub(super) fn no_delimiter(&mut self, cue: Value) -> Fault {
        let [name, complaint] = cue.as_object().map_or([Value::FALSE; 2], |cue| cue.fields());
        let message = complaint.to_text().unwrap_or_else(|| {
            if name.is_true() {
                let plain = name.as_symbol().map(|name| name.to_string()).or_else(|| name.to_text());
                let name = plain.unwrap_or_else(|| self.brief(name));
                format!("no delimiter for the cue `{name}`\n  help: wrap the call in (handle {name} ...)")
            } else {
                "no delimiter for this cue\n  help: wrap the call in a `handle` of the same cue".into()
            }
        });
        let is_plain = !complaint.is_true() || cue == self.cues.default.get();
        Fault::explained(
            ErrorKind::Continuation,
            message,
            if is_plain { Cause::NoDelimiter } else { Cause::Other },
            None,
        )
    }
}

impl Machine {
    /// Leaves everything up to the jump's delimiter, running guards on the way.
    #[inline]
    pub(super) fn jump(&mut self, jump: Jump) -> Result<Next, Fault> {
        let target = self.expect_target(jump.cue)?;
        // The top-level prompt takes a suspension only when a barrier's handler sends it on.
        if target.payload() == self.cues.top_handler
            && matches!(jump.purpose, Purpose::Suspend | Purpose::Abort)
            && !(jump.purpose == Purpose::Suspend && jump.payload.is(Kind::Jump))
        {
            return Err(self.no_delimiter(jump.cue));
        }
        Ok(self.unwind(jump, Value::FALSE))
    }

    /// `layers` are those that the jump has left so far. Its target must be there.
    #[inline]
    pub(super) fn unwind(&mut self, jump: Jump, mut layers: Value) -> Next {
        if jump.abandons() {
            self.clear_stack()
        } else {
            self.seal()
        }
        while let Some(boundary) = Boundary::from_value(self.boundaries) {
            let above = self.level;
            self.pop_boundary(boundary);
            if jump.ends_at(boundary) {
                let k = if jump.abandons() {
                    Value::FALSE
                } else {
                    Continuation::make(&mut self.heap, above, layers, Value::FALSE)
                };
                return self.arrive(jump, boundary, k);
            }
            if !jump.abandons() {
                layers = Boundary::make(&mut self.heap, boundary.tag(), boundary.payload(), above, layers);
            }
            let Some([_, on_escape, on_abandon]) = boundary.guards() else { continue };
            // A frame with an escape guard and one with an abandon guard are never the same.
            let guard = if jump.abandons() && on_abandon.is_true() { on_abandon } else { on_escape };
            if !guard.is_true() {
                self.cancelling.obligation_is_in_flight |= on_abandon.is(Kind::Obligation);
            } else {
                let registers =
                    [(jump.purpose as usize).into(), jump.cue, jump.payload, layers, self.boundaries];
                self.wait(shield_frame!(SHIELD, 5, go_on_unwinding), registers);
                return self.call(guard, []);
            }
        }
        unreachable!("a jump starts only when its target is there")
    }

    #[inline]
    fn arrive(&mut self, jump: Jump, boundary: Boundary, k: Value) -> Next {
        let handler = boundary.payload();
        if boundary.tag() == Tag::BARRIER {
            let is_plain = jump.cue != self.cues.default.get() || jump.payload.is(Kind::Jump);
            let stopped = if jump.purpose == Purpose::Suspend && is_plain {
                jump.payload
            } else {
                jump.to_value(&mut self.heap)
            };
            self.call(handler, [jump.cue, k, stopped])
        } else if jump.purpose == Purpose::Escape && handler == self.cues.leave_with {
            self.deliver(jump.payload)
        } else {
            self.finish_jump(jump, handler, k)
        }
    }

    /// Does what the jump is for, now that its delimiter is gone.
    #[inline]
    fn finish_jump(&mut self, jump: Jump, handler: Value, k: Value) -> Next {
        match jump.purpose {
            Purpose::Suspend => self.call(jump.payload, [handler, k]),
            Purpose::Capture | Purpose::CaptureFull | Purpose::Replace => {
                self.restore_delimiter(jump, handler, k)
            }
            _ => self.call_spreading([handler, k], jump.payload),
        }
    }

    /// A capture or a full continuation that a barrier stopped has been sent on as a suspension.
    #[cold]
    fn restore_delimiter(&mut self, jump: Jump, handler: Value, k: Value) -> Next {
        self.push_boundary(jump.cue, handler);
        let outcome = if let Some(pair) = jump.payload.as_pair().filter(|_| jump.purpose == Purpose::Replace)
        {
            self.resume(pair.car(), pair.cdr())
        } else {
            let given = match Continuation::from_value(k) {
                Some(k) if jump.purpose == Purpose::CaptureFull => {
                    Continuation::make(&mut self.heap, k.base(), k.layers(), jump.cue)
                }
                _ => k,
            };
            let body = Jump { purpose: Purpose::Deferred, cue: given, payload: jump.payload };
            let body = body.to_value(&mut self.heap);
            self.resume(k, body)
        };
        outcome.unwrap_or_else(|fault| self.fail(None, fault))
    }

    /// Calls a jump that a barrier stopped, as `suspend` does: with a handler and a continuation.
    pub(in crate::machine) fn call_jump(&mut self, callee: Value, count: usize) -> Result<Next, Fault> {
        let jump = Jump::from_value(callee).expect("the caller has checked");
        let [_, handler, k] = self.stack.first();
        match (jump.purpose, count) {
            (Purpose::Deferred, 0) => Ok(self.deliver(callee)),
            (Purpose::Abandon, 0) => Ok(self.run_abandon_guards(jump.payload)),
            (Purpose::Escape | Purpose::Replace, 2) => {
                let guards = self.mark_discarded(k)?;
                self.wait(native_frame!(2, finish_after_discard), [callee, handler]);
                Ok(self.run_abandon_guards(guards))
            }
            (_, 2) => Ok(self.finish_jump(jump, handler, k)),
            _ => Err(Fault::unnamed(ErrorKind::Arity, "a stopped jump takes a handler and a continuation")),
        }
    }

    /// Calls `receiver` with the continuation up to the delimiter of `cue`, which stays in place.
    #[inline]
    pub(super) fn capture(&mut self, purpose: Purpose, cue: Value, receiver: Value) -> Result<Next, Fault> {
        let target = self.expect_target(cue)?;
        if target.tag() == Tag::BARRIER {
            return Ok(self.unwind(Jump { purpose, cue, payload: receiver }, Value::FALSE));
        }
        self.seal();
        let (mut above, mut layers) = (self.level, Value::FALSE);
        for boundary in Boundary::chain(self.boundaries).take_while(|&boundary| boundary != target) {
            if boundary.tag() == Tag::FENCE && purpose == Purpose::Capture {
                return Err(Fault::new(
                    ErrorKind::Continuation,
                    "cannot capture past a continuation barrier",
                ));
            }
            layers = Boundary::make(&mut self.heap, boundary.tag(), boundary.payload(), above, layers);
            above = boundary.level();
        }
        let replaces = if purpose == Purpose::CaptureFull { cue } else { Value::FALSE };
        let k = Continuation::make(&mut self.heap, above, layers, replaces);
        Ok(self.call(receiver, [k]))
    }
}

fn go_on_unwinding(m: &mut Machine) -> Next {
    let [purpose, cue, payload, layers, boundaries, saved] = m.stack.first();
    m.note_shield_gone();
    if let Some(layer) = Boundary::from_value(layers).filter(|layer| layer.saves_state()) {
        let note = m.heap.cons(saved, cue);
        m.heap.set(layer.0, CACHE, note);
    }
    // The guard may have been captured and resumed somewhere else.
    if boundaries != m.boundaries
        && let Err(fault) = m.expect_target(cue)
    {
        return m.fail(None, fault);
    }
    m.unwind(Jump::from_slots([purpose, cue, payload]), layers)
}

fn finish_after_discard(m: &mut Machine) -> Next {
    let [jump, handler] = m.stack.first();
    m.finish_jump(Jump::from_value(jump).expect("this frame holds a jump"), handler, Value::FALSE)
}
