//! Effect clauses that run where the effect is performed, or that need less than a full jump.
//!
//! A clause that ends by resuming its `k` needs no `k`, if no guard or barrier lies on the way to its
//! delimiter. It takes a *lease*: the machine's level and boundaries become those outside the
//! delimiter, so that the clause sees the right marks and handlers, but the frames stay on the stack.
//!
//! ```text
//!   stack   | frames that would be in k | the clause's frame | its calls ..
//!                     `-- the lease has their level and boundaries
//! ```
//!
//! Only sealing the stack could tell, so that first makes each lease what it stands for: the frames
//! under it become a continuation, and the clause returns to a frame that resumes that.

use super::boundary::Boundary;
use super::native_frame;
use super::resume::Continuation;
use super::segment::Level;
use crate::data::heap::{Heap, Kind, Object, RecordType, Tracer, Value};
use crate::machine::builtins::Operator;
use crate::machine::{Fault, Machine, Next, Primitive, primitives};

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Suspends to the cue, and calls `(f k)` with the delimiter in `k`. If anything on the way could
    /// tell, it calls `(otherwise cue f)` to do so. Lowering knows this, and can run `f` in place.
    "(%take-frames cue f otherwise)" => |m, _| Ok(m.leave_for_clause(true)),
    /// The same for an `f` that only discards `k`, and so may be given `#f`.
    "(%drop-frames cue f otherwise)" => |m, _| Ok(m.leave_for_clause(false)),
    /// What a record does when it is called, if it stands for the value of the parameter in its
    /// only field.
    "(%call-current record argument ...)" => call_current,
];

pub struct Lease {
    /// How many words of the stack lie under the clause's frame.
    depth: usize,
    level: Level,
    boundaries: Value,
    cue: Value,
}

impl Lease {
    pub fn trace(&mut self, tracer: &mut Tracer) {
        let Lease { level, boundaries, cue, .. } = self;
        [&mut level.segment, &mut level.marks, boundaries, cue]
            .into_iter()
            .for_each(|root| tracer.update(root));
    }
}

/// The continuation from `level` out to the delimiter of the cue, and with it.
#[inline(always)]
pub(super) fn delimited(heap: &mut Heap, mut level: Level, boundaries: Value, cue: Value) -> Value {
    let mut layers = Value::FALSE;
    for boundary in Boundary::chain(boundaries) {
        layers = Boundary::make(heap, boundary.tag(), boundary.payload(), level, layers);
        if boundary.tag() == cue {
            break;
        }
        level = boundary.level();
    }
    Continuation::make(heap, Level::EMPTY, layers, Value::FALSE)
}

impl Machine {
    /// The parameter of a record that stands for its value.
    #[inline(always)]
    pub(in crate::machine) fn parameter_called_by(&self, record: Object) -> Option<Value> {
        let &[record_type, parameter] = Some(record).filter(|it| it.kind() == Kind::Record)?.slots() else {
            return None;
        };
        let is_one = RecordType::from_value(record_type)?.behaviour() == Some(self.cues.call_current);
        (is_one && parameter.is(Kind::Parameter)).then_some(parameter)
    }

    /// The delimiter of the cue, if nothing on the way to it heeds jumps.
    #[inline(always)]
    pub(super) fn clear_way_to(&self, cue: Value) -> Option<Boundary> {
        let mut boundary = Boundary::from_value(self.boundaries)?;
        while boundary.tag() != cue {
            boundary = Boundary::from_value(boundary.next()).filter(|_| !boundary.heeds_jumps())?;
        }
        Some(boundary)
    }

    /// Gives the current frame a lease, if it can have one. It must then make no tail call.
    #[inline(always)]
    pub(in crate::machine) fn take_lease(&mut self, cue: Value) -> bool {
        let Some(delimiter) = self.clear_way_to(cue) else { return false };
        let (depth, level, boundaries) =
            (self.stack.below().len(), self.level.word_by_word(), self.boundaries);
        self.leases.push(Lease { depth, level, boundaries, cue });
        self.pop_boundary(delimiter);
        true
    }

    /// If any lease is left it is the current frame's, since sealing ends them all.
    #[inline]
    pub(in crate::machine) fn end_lease(&mut self) {
        if let Some(lease) = self.leases.pop() {
            (self.level, self.boundaries) = (lease.level.word_by_word(), lease.boundaries.alone());
        }
    }

    /// Like `push_segment`, when there are leases.
    #[cold]
    pub(super) fn settle_leases(&mut self) {
        let Machine { context, stack, leases, .. } = self;
        let (frames, mut start, mut waiting) = (stack.below(), 0, Vec::new());
        for lease in leases.drain(..) {
            waiting.extend_from_slice(&frames[start..lease.depth]);
            let level = if waiting.is_empty() {
                lease.level
            } else {
                lease.level.beneath(&mut context.heap, &waiting)
            };
            let k = delimited(&mut context.heap, level, lease.boundaries, lease.cue);
            (start, waiting) = (lease.depth, vec![k, Value::from_address(native_frame!(1, resume_body))]);
        }
        waiting.extend_from_slice(&frames[start..]);
        context.level = context.level.beneath(&mut context.heap, &waiting);
    }

    #[inline]
    fn leave_for_clause(&mut self, keeps_frames: bool) -> Next {
        let [_, cue, clause, otherwise] = self.stack.first();
        let Some(delimiter) = self.clear_way_to(cue) else { return self.call(otherwise, [cue, clause]) };
        let k = if keeps_frames {
            self.seal();
            delimited(&mut self.context.heap, self.context.level, self.context.boundaries, cue)
        } else {
            self.clear_stack();
            Value::FALSE
        };
        self.pop_boundary(delimiter);
        self.call(clause, [k])
    }
}

fn resume_body(m: &mut Machine) -> Next {
    let [k, results] = m.stack.first();
    m.resume(k, results).unwrap_or_else(|fault| m.fail(None, fault))
}

fn call_current(m: &mut Machine, count: usize) -> Result<Next, Fault> {
    let [_, record] = m.stack.first();
    let parameter =
        record.expect("a record that holds a parameter", |it| m.parameter_called_by(it.as_object()?))?;
    let current = m.parameter_value(parameter);
    m.stack.registers().copy_within(2..=count, 1);
    m.stack.set::<0, 1>([current]);
    Ok(Next::Call(count - 1))
}
