//! The places where the machine may collect, seal a full stack, or be interrupted: calls, jumps
//! backwards, and returns to sealed frames.

use super::control::clear_dead_slots;
use super::{ErrorKind, Fault, Machine, Next, Stop};
use crate::heap::Value;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

/// The most that the continuation may hold: some twenty million ordinary frames.
const CONTINUATION_LIMIT_BYTES: usize = 800 << 20;
/// How much the heap grows between two measurements of the continuation. It is also the room
/// that a handler has after the limit is met.
const DEPTH_CHECK_STEP_BYTES: usize = 64 << 20;

/// Stops a running program from any thread, or from a signal handler.
#[derive(Clone)]
pub struct Interrupter {
    alarm: Arc<AtomicUsize>,
    interrupted: Arc<AtomicBool>,
}

impl Interrupter {
    /// Makes the program stop at its next call or loop, and run its guards.
    pub fn interrupt(&self) {
        self.interrupted.store(true, Ordering::SeqCst);
        self.alarm.store(0, Ordering::SeqCst);
    }
}

impl Machine {
    pub fn interrupter(&self) -> Interrupter {
        Interrupter { alarm: self.alarm.clone(), interrupted: self.interrupted.clone() }
    }

    /// Whether there has been an interrupt since this was last asked.
    pub fn take_interrupt(&self) -> bool {
        self.interrupted.swap(false, Ordering::SeqCst)
    }

    pub(super) fn sound_alarm(&self) {
        self.alarm.store(0, Ordering::Relaxed);
    }

    #[inline]
    pub(super) fn needs_attention(&self) -> bool {
        self.stack.frame_pointer().addr() > self.alarm.load(Ordering::Relaxed)
    }

    /// Sees to whatever is waiting, keeping the first `live` registers of the current frame.
    /// Gives what to do in place of that frame, if it cannot go on.
    #[inline(never)]
    pub(super) fn safe_point(&mut self, live: usize) -> Option<Next> {
        if self.stack.is_full() {
            self.seal_keeping(live);
        }
        let fault = if self.heap.wants_collection() { self.collect(live).err() } else { None };
        self.alarm.store(if self.heap.stress { 0 } else { self.stack.limit_address() }, Ordering::SeqCst);
        if self.take_interrupt() {
            return Some(self.stop(Stop::Interrupted, Value::VOID));
        }
        fault.map(|fault| self.fail(None, fault))
    }

    #[inline(never)]
    pub(super) fn pause_loop(&mut self) -> Next {
        self.wait_at_site();
        self.safe_point(0).unwrap_or(Next::Return(Value::VOID))
    }

    fn collect(&mut self, live: usize) -> Result<(), Fault> {
        let Machine { stack, level, boundaries, .. } = self;
        let full = self.heap.collect(clear_dead_slots, |tracer| {
            stack.trace(live, tracer);
            [&mut level.segment, &mut level.marks, boundaries]
                .into_iter()
                .for_each(|root| tracer.update(root));
        });
        let bytes = self.heap.old_bytes();
        let limit = CONTINUATION_LIMIT_BYTES.min(self.heap.limit_bytes / 2);
        if bytes > limit.max(self.next_depth_check) {
            self.next_depth_check = bytes + DEPTH_CHECK_STEP_BYTES.min(limit / 4);
            if self.continuation_bytes() > limit {
                let message =
                    "recursion is too deep\n  help: look for a call that never reaches its base case";
                return Err(Fault::unnamed(ErrorKind::OutOfMemory, message));
            }
        }
        if full {
            self.next_depth_check = self.next_depth_check.min(bytes + DEPTH_CHECK_STEP_BYTES);
            if bytes > self.heap.limit_bytes {
                let message = format!("out of memory: the limit is {} MiB", self.heap.limit_bytes >> 20);
                return Err(Fault::unnamed(ErrorKind::OutOfMemory, message));
            }
        }
        Ok(())
    }
}
