//! What native code calls, and where it finds the parts of the machine.

use super::{Outcome, open_gate};
use crate::data::heap::{Heap, Kind, Object, Value};
use crate::machine::code::Code;
use crate::machine::control::shortcuts::{self, SHORTCUTS};
use crate::machine::instruction::{Address, Gate, Instruction};
use crate::machine::{Machine, Next};
use std::cell::Cell;
use std::mem::offset_of;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::Ordering;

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

impl Outcome {
    fn returned(value: Value) -> Outcome {
        Outcome(value.bits() as usize, std::ptr::without_provenance_mut(RETURNED))
    }
}

impl Machine {
    pub fn alarm_address(&self) -> usize {
        std::sync::Arc::as_ptr(&self.alarm).expose_provenance()
    }

    pub fn code_at(&self, address: Address) -> Option<(&Code, usize)> {
        self.code.find(address)
    }

    /// Whether a call or two could be made with no more than their fuel taken.
    #[inline(always)]
    fn is_calm(&self) -> bool {
        let limit = self.alarm.load(Ordering::Relaxed) & isize::MAX as usize;
        self.stack.frame_pointer().addr() <= limit && self.meter.left >= 2
    }

    /// Makes the calls that effects and parameters are, if they need nothing unusual.
    #[inline(always)]
    fn call_object_quickly(&mut self, object: Object, frame: *mut Value, count: usize) -> Option<Outcome> {
        let [callee] = self.stack.first();
        if object.kind() == Kind::Parameter && count == 0 {
            let value = self.nearby_value(callee)?;
            self.meter.left -= 1;
            return Some(Outcome::returned(value));
        }
        let handler = self.nearby_value(self.parameter_called_by(object)?)?;
        // SAFETY: a closure points at an `Enter`, and a gate follows that.
        let gate = unsafe { *handler.as_closure()?.get_unchecked(0).to_address::<Instruction>().add(1) };
        let Instruction::Gate(Gate { exactly, code, .. }) = gate else { return None };
        (exactly as usize == count).then(|| {
            self.meter.left -= 2;
            self.stack.set::<0, 1>([handler]);
            Outcome(code, frame)
        })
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

/// Makes the call at `site`, whose frame is ready. Gives native code to go on with and its frame,
/// a result and [`RETURNED`], or what an [`Outcome`] has when it unwinds. The low half of `which` is
/// the number of arguments, and the high half is the operator, if it is one.
///
/// # Safety
/// The frame must be what the run loop would have made for that call.
#[inline(never)]
pub unsafe extern "C" fn make_call<const IS_OPERATOR: bool>(
    machine: &mut Machine,
    frame: *mut Value,
    site: Address,
    which: u64,
) -> Outcome {
    machine.stack.set_frame_pointer(frame);
    machine.site = site;
    let count = which as u32 as usize;
    if IS_OPERATOR {
        return finish_call(
            machine,
            frame,
            #[inline(always)]
            |m| m.operate((which >> 32) as u16, count),
        );
    }
    let [callee] = machine.stack.first();
    if let Some(index) = callee.as_primitive().filter(|_| !machine.needs_attention()) {
        return call_function(machine, frame, count, index);
    }
    match callee.as_object().filter(|_| machine.is_calm()) {
        Some(callee)
            if count == 1 && matches!(callee.kind(), Kind::Continuation | Kind::EscapeContinuation) =>
        {
            resume(machine, frame)
        }
        Some(callee) if let Some(outcome) = machine.call_object_quickly(callee, frame, count) => outcome,
        _ => call_in_general(machine, frame, count),
    }
}

/// What native code calls in place of `make_call` for an operator with so many arguments.
pub fn operator_helper(name: &str, count: u32) -> *const () {
    macro_rules! helpers {
        ($($index:literal)*) => { [$(take_shortcut::<$index> as *const ()),*] };
    }
    let helpers: [_; SHORTCUTS.len()] = helpers!(0 1 2 3 4 5 6 7 8 9);
    let index = SHORTCUTS.iter().position(|(names, taken, _)| names.contains(&name) && *taken == count);
    index.map_or(make_call::<true> as *const (), |index| helpers[index])
}

/// # Safety
/// As for `make_call`, with the operator that the shortcut is for.
unsafe extern "C" fn take_shortcut<const INDEX: usize>(
    machine: &mut Machine,
    frame: *mut Value,
    site: Address,
    which: u64,
) -> Outcome {
    machine.stack.set_frame_pointer(frame);
    machine.site = site;
    let epoch = machine.stack.epoch;
    match if machine.is_calm() { (const { SHORTCUTS[INDEX].2 })(machine) } else { None } {
        Some(pc) => go_on_at(machine, frame, epoch, pc),
        // SAFETY: nothing has been changed.
        None => unsafe { make_call::<true>(machine, frame, site, which) },
    }
}

#[inline(never)]
fn call_function(machine: &mut Machine, frame: *mut Value, count: usize, index: u16) -> Outcome {
    let builtin = machine.builtin(index);
    if !builtin.is_function_of(count) || builtin.may_give_several {
        return call_in_general(machine, frame, count);
    }
    machine.shield(machine.site, Outcome(0, std::ptr::null_mut()), |m| {
        // SAFETY: the frame has the arguments, and a context cannot reach them.
        let arguments = unsafe { std::slice::from_raw_parts(frame.add(1), count) };
        m.functions[usize::from(index)](&mut m.context, arguments).map_or_else(
            |fault| {
                let epoch = m.stack.epoch;
                let next = m.fail_call(Value::primitive(index), fault);
                finish_slowly(m, frame, epoch, next)
            },
            Outcome::returned,
        )
    })
}

#[inline(never)]
fn resume(machine: &mut Machine, frame: *mut Value) -> Outcome {
    let epoch = machine.stack.epoch;
    match shortcuts::resume(machine) {
        Some(pc) => {
            machine.meter.left -= 1;
            go_on_at(machine, frame, epoch, pc)
        }
        None => call_in_general(machine, frame, 1),
    }
}

#[inline(never)]
fn call_in_general(machine: &mut Machine, frame: *mut Value, count: usize) -> Outcome {
    finish_call(
        machine,
        frame,
        #[inline(always)]
        |m| m.apply(count),
    )
}

#[inline(always)]
fn finish_call(
    machine: &mut Machine,
    frame: *mut Value,
    start: impl FnOnce(&mut Machine) -> Next,
) -> Outcome {
    machine.shield(machine.site, Outcome(0, std::ptr::null_mut()), |m| {
        let epoch = m.stack.epoch;
        let pc = match start(m) {
            Next::Run(pc) => pc,
            Next::Return(value) if !value.is(Kind::Values) => {
                if m.stack.epoch == epoch && m.stack.frame_pointer() == frame {
                    return Outcome::returned(value);
                }
                m.stack.pop(value)
            }
            next => return finish_slowly(m, frame, epoch, next),
        };
        go_on_at(m, frame, epoch, pc)
    })
}

#[cold]
#[inline(never)]
fn finish_slowly(m: &mut Machine, frame: *mut Value, epoch: u64, next: Next) -> Outcome {
    let next = if let Next::Call(count) = next { m.apply_fully(count) } else { next };
    let is_in_place = m.stack.epoch == epoch && m.stack.frame_pointer() == frame;
    match next {
        Next::Return(value) if is_in_place && !(value.is(Kind::Values) && m.stack.awaits_one_value()) => {
            Outcome::returned(value)
        }
        next => {
            let pc = m.find_code(next);
            go_on_at(m, frame, epoch, pc)
        }
    }
}

/// `frame` and `epoch` are what the stack had at the call.
#[inline(always)]
fn go_on_at(m: &mut Machine, frame: *mut Value, epoch: u64, pc: Address) -> Outcome {
    // With no native frame under this one, there is nothing to unwind.
    let is_outermost = frame == m.tier.outermost_frame;
    // SAFETY: the machine gives only null and addresses of instructions.
    match (!pc.is_null()).then(|| unsafe { open_gate(pc) }).flatten() {
        Some(code) if is_outermost => {
            m.tier.outermost_frame = m.stack.frame_pointer();
            Outcome(code, m.tier.outermost_frame)
        }
        Some(code) if m.stack.epoch == epoch && m.stack.frame_pointer() == frame => Outcome(code, frame),
        _ => Outcome(pc.expose_provenance(), std::ptr::null_mut()),
    }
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
