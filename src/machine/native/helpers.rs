//! What native code calls, and where it finds the parts of the machine.

use super::{Outcome, open_gate};
use crate::data::heap::{Heap, Kind, Value};
use crate::machine::instruction::{Address, Gate, Instruction};
use crate::machine::{Machine, Next};
use std::cell::Cell;
use std::mem::offset_of;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub const SCRATCH_WORDS: usize = 8;

pub const NURSERY: usize = offset_of!(Machine, context.heap) + Heap::NURSERY_OFFSET;
pub const FUEL: usize = offset_of!(Machine, context.meter.left);
pub const FRAME: usize = offset_of!(Machine, stack.frame);
pub const NOTED_CALL: usize = offset_of!(Machine, noted_call);
pub const NEWS: usize = offset_of!(Machine, tier.news);
pub const SCRATCH: usize = offset_of!(Machine, tier.scratch);

/// From a closure's `Enter` to the fields of the gate after it. A variant starts with its tag.
pub const GATE_EXACTLY: usize = size_of::<Instruction>() + 1 + offset_of!(Gate, exactly);
pub const GATE_CODE: usize = size_of::<Instruction>() + 1 + offset_of!(Gate, code);
/// From a `ReturnPoint` to its first field.
pub const TAKES_ONE: usize = 1;

/// What `call_primitive` gives in place of a value. No value has this low byte.
pub const FAILED: u64 = u64::MAX;
/// What `make_call` gives in place of a frame, when the call has been made and has its result.
pub const RETURNED: usize = 1;

impl Machine {
    pub fn alarm_address(&self) -> usize {
        std::sync::Arc::as_ptr(&self.alarm).expose_provenance()
    }

    /// A panic cannot pass through native code, so it waits until that has been left.
    #[inline(always)]
    fn shield<T>(&mut self, site: Address, instead: T, work: impl FnOnce(&mut Machine) -> T) -> T {
        catch_unwind(AssertUnwindSafe(|| work(self))).unwrap_or_else(|panic| {
            (self.tier.news, self.tier.panic) = (site.addr(), Some(panic));
            instead
        })
    }
}

/// Makes the call at `site`, whose frame is ready. Gives native code to go on with and the frame,
/// a result and [`RETURNED`], or what an [`Outcome`] has when it unwinds. The low half of `which` is
/// the number of arguments, and the high half is the operator, if it is one.
///
/// # Safety
/// The frame must be what the run loop would have made for that call.
pub unsafe extern "C" fn make_call<const IS_OPERATOR: bool>(
    machine: &mut Machine,
    frame: *mut Value,
    site: Address,
    which: u64,
) -> Outcome {
    machine.stack.set_frame_pointer(frame);
    machine.site = site;
    machine.shield(site, Outcome(0, std::ptr::null_mut()), |m| {
        let (epoch, count) = (m.stack.epoch, which as u32 as usize);
        let next = if IS_OPERATOR { m.operate((which >> 32) as u16, count) } else { m.apply(count) };
        let next = if let Next::Call(count) = next { m.apply_fully(count) } else { next };
        if m.stack.epoch == epoch && m.stack.frame_pointer() == frame {
            match next {
                // SAFETY: the machine gives only addresses of instructions.
                Next::Run(pc) if let Some(code) = unsafe { open_gate(pc) } => return Outcome(code, frame),
                Next::Return(value) if !value.is(Kind::Values) || !m.stack.awaits_one_value() => {
                    return Outcome(value.bits() as usize, std::ptr::without_provenance_mut(RETURNED));
                }
                _ => {}
            }
        }
        Outcome(m.find_code(next).expose_provenance(), std::ptr::null_mut())
    })
}

/// Calls a primitive for the instruction at `site`. The low half of `which` is its index, and the
/// high half is the number of arguments.
///
/// # Safety
/// It must be a function that takes so many, and there must be that many at `arguments`.
pub unsafe extern "C" fn call_primitive<const BURNS_FUEL: bool>(
    machine: &mut Machine,
    site: Address,
    which: u32,
    arguments: *const Value,
) -> u64 {
    machine.shield(site, FAILED, |m| {
        m.site = site;
        // SAFETY: the caller vouches for both, and a context cannot reach the arguments.
        let (function, arguments) = unsafe {
            (
                *m.functions.get_unchecked(which as u16 as usize),
                std::slice::from_raw_parts(arguments, which as usize >> 16),
            )
        };
        // Native code has paid, but only this looks at the deadline.
        let paid = if BURNS_FUEL { m.burn(0) } else { Ok(()) };
        paid.and_then(|()| function(&mut m.context, arguments)).map_or_else(
            |fault| {
                (m.tier.news, m.tier.fault) = (site.addr(), Some((which as u16, fault)));
                FAILED
            },
            Value::bits,
        )
    })
}

/// Like `call_primitive`, with the arguments in the machine's scratch words.
///
/// # Safety
/// As for `call_primitive`.
pub unsafe extern "C" fn call_on_scratch<const BURNS_FUEL: bool>(
    machine: &mut Machine,
    site: Address,
    which: u32,
) -> u64 {
    let arguments = machine.tier.scratch;
    // SAFETY: the caller vouches for them.
    unsafe { call_primitive::<BURNS_FUEL>(machine, site, which, arguments.as_ptr().cast()) }
}

pub extern "C" fn make_float(machine: &mut Machine, bits: u64) -> Value {
    machine.heap.float(f64::from_bits(bits))
}

/// Stores a value in a slot of an object, or in a global variable.
///
/// # Safety
/// The place must be one of those.
pub unsafe extern "C" fn write(machine: &mut Machine, place: &Cell<Value>, value: Value) {
    // SAFETY: the caller vouches for it.
    unsafe { machine.heap.write_at(place, value) }
}

pub extern "C" fn take_lease(machine: &mut Machine, frame: *mut Value, cue: Value) -> u64 {
    machine.stack.set_frame_pointer(frame);
    machine.take_lease(cue).into()
}

pub extern "C" fn end_lease(machine: &mut Machine) {
    machine.end_lease();
}
