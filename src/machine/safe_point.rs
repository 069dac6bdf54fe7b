//! The places where the machine may collect, seal a full stack, or be interrupted: calls, jumps
//! backwards, and returns to sealed frames.

use super::control::clear_dead_slots;
use super::{Context, ErrorKind, Fault, Interrupter, Machine, Next, Shortage, Stop};
use crate::data::heap::{Tracer, Value};
use std::sync::atomic::Ordering;

/// The most that the continuation may hold: some twenty million ordinary frames.
const CONTINUATION_LIMIT_BYTES: usize = 800 << 20;
/// How much the heap grows between two measurements of the continuation. It is also the room
/// that a handler has after the limit is met.
const DEPTH_CHECK_STEP_BYTES: usize = 64 << 20;
/// The least by which the heap may pass its limit before the run is ended.
const HANDLER_ROOM_BYTES: usize = 64 << 20;

impl Context {
    pub fn interrupter(&self) -> Interrupter {
        Interrupter(self.bell.clone())
    }

    pub(super) fn sound_alarm(&self) {
        self.alarm.store(0, Ordering::Relaxed);
    }
}

impl Machine {
    #[inline]
    pub(super) fn needs_attention(&self) -> bool {
        self.stack.frame_pointer().addr() as isize > self.alarm.load(Ordering::Relaxed) as isize
    }

    /// The safe point of a call, whose frame has `live` registers, or of a loop, which has none.
    /// Gives what to do in place of that frame, if it cannot go on.
    #[inline(never)]
    pub(super) fn safe_point(&mut self, live: usize) -> Option<Next> {
        self.attend(live).or_else(|| self.cancel_if_due((live > 0).then(|| self.stack.first::<1>()[0])))
    }

    /// Sees to whatever is waiting but a cancellation, keeping the first `live` registers.
    #[inline]
    pub(super) fn attend(&mut self, live: usize) -> Option<Next> {
        let is_only_metered = self.alarm.load(Ordering::Relaxed) != 0 && !self.stack.is_full();
        if is_only_metered && self.meter.has_paid(1) { None } else { self.attend_fully(live) }
    }

    #[inline(never)]
    fn attend_fully(&mut self, live: usize) -> Option<Next> {
        self.stack.set_limit(self.context.meter.is_on());
        if self.stack.is_full() {
            self.seal_keeping(live);
            self.note_full_stack();
        }
        self.heap.count_footprint();
        let fault = if self.heap.wants_collection() { self.collect(live).err() } else { None };
        // The meter remembers a failure to pay.
        _ = self.burn(1);
        if let Some(shortage) = self.meter.shortage() {
            return Some(self.stop(Stop::Exhausted(shortage), Value::VOID));
        }
        if !self.heap.stress {
            let sign = usize::from(self.meter.is_on()) << (usize::BITS - 1);
            self.alarm.store(self.stack.limit_address() | sign, Ordering::SeqCst);
        }
        self.listen_to_bell();
        fault.map(|fault| self.fail(None, fault))
    }

    #[inline(never)]
    pub(super) fn pause_loop(&mut self) -> Next {
        self.wait_at_site();
        self.safe_point(0).unwrap_or(Next::Return(Value::VOID))
    }

    /// Collects, and says whether the collection was a full one.
    pub(super) fn collect_garbage(&mut self, live: usize) -> bool {
        let Machine {
            stack,
            leases,
            noted_call,
            context: Context { heap, level, boundaries, code, site, .. },
            ..
        } = self;
        let trace_roots = |tracer: &mut Tracer| {
            stack.trace(live, tracer);
            leases.iter_mut().for_each(|lease| lease.trace(tracer));
            tracer.meet_code(&[Value::from_address(*site), noted_call[0], noted_call[1]]);
            [&mut level.segment, &mut level.marks, boundaries]
                .into_iter()
                .for_each(|root| tracer.update(root));
        };
        // SAFETY: those are all the values that the machine holds at a safe point.
        unsafe { heap.collect(code, clear_dead_slots, trace_roots) }
    }

    /// Collects, and holds what is left against the limits.
    pub(super) fn collect(&mut self, live: usize) -> Result<(), Fault> {
        let full = self.collect_garbage(live);
        let (bytes, limit) = (self.heap.used_bytes(), self.heap.limit_bytes);
        // A handler may use some memory past the limit, but a program cannot go on ignoring it.
        if full && bytes.saturating_sub(limit) > (limit / 2).max(HANDLER_ROOM_BYTES) {
            return Err(self.run_out(Shortage::Memory));
        }
        let depth_limit = CONTINUATION_LIMIT_BYTES.min(limit / 2);
        if bytes > depth_limit.max(self.next_depth_check) {
            self.next_depth_check = bytes + DEPTH_CHECK_STEP_BYTES.min(depth_limit / 4);
            if self.continuation_bytes() > depth_limit {
                let message =
                    "recursion is too deep\n  help: look for a call that never reaches its base case";
                return Err(self.lack_memory(Fault::unnamed(ErrorKind::OutOfMemory, message)));
            }
        }
        if full {
            self.next_depth_check = self.next_depth_check.min(bytes + DEPTH_CHECK_STEP_BYTES);
            if bytes > limit {
                let message = self.describe_shortage(Shortage::Memory);
                return Err(self.lack_memory(Fault::unnamed(ErrorKind::OutOfMemory, message)));
            }
        }
        Ok(())
    }
}
