//! The run loop. It holds only the quick cases: anything else leaves it with a [`Next`].

use super::instruction::{Address, Capture, Instruction, Register};
use super::{Machine, Next};
use crate::heap::{Kind, Object, Value};
use std::sync::atomic::Ordering;

/// The operands as floats, if one is an immediate float and the other is too or is a fixnum that
/// a float holds exactly. Exact zero is left to the primitives, since `(* 0 x)` is exact.
#[inline(always)]
fn floats(a: Value, b: Value) -> Option<(f64, f64)> {
    let widen = |n: Value| n.as_fixnum().filter(|&n| n != 0 && n.unsigned_abs() < 1 << 53).map(|n| n as f64);
    match (a.as_immediate_float(), b.as_immediate_float()) {
        (Some(x), Some(y)) => Some((x, y)),
        (Some(x), None) => Some((x, widen(b)?)),
        (None, Some(y)) => Some((widen(a)?, y)),
        (None, None) => None,
    }
}

/// The operands of an integer division, if both are fixnums and the divisor is positive.
#[inline(always)]
fn divisible(a: Value, b: Value) -> Option<(i64, i64)> {
    a.as_fixnum().zip(b.as_fixnum().filter(|&divisor| divisor > 0))
}

/// The vector and index, if the index is in range.
#[inline(always)]
fn element(vector: Value, index: Value) -> Option<(Object, usize)> {
    let (vector, index) = (vector.object_of(Kind::Vector)?, index.as_fixnum()? as usize);
    (index < vector.len()).then_some((vector, index))
}

impl Machine {
    /// Runs the current frame from `pc`.
    ///
    /// # Safety
    /// `pc` must be in installed code, and the current frame must be one of that code's. The
    /// code generator then guarantees the rest: that registers lie within the frame, for which
    /// the stack has room; that jumps stay within the code; and that the operands of `Free`,
    /// `Unbox`, `SetBox` and `Patch` are closures and boxes with those slots.
    #[allow(unsafe_op_in_unsafe_fn)]
    pub(super) unsafe fn execute(&mut self, mut pc: Address) -> Next {
        let mut fp = self.stack.frame_pointer();
        let alarm = &*std::sync::Arc::as_ptr(&self.alarm);

        macro_rules! register {
            [$index:expr] => { *fp.add($index as usize) };
        }
        // Hands over to the rest of the machine, which knows the instruction as `self.site`.
        macro_rules! leave {
            ($next:expr) => {{
                std::hint::cold_path();
                self.stack.set_frame_pointer(fp);
                self.site = pc.sub(1);
                return $next;
            }};
        }
        macro_rules! fall_back {
            () => {
                leave!(self.run_in_general())
            };
        }
        macro_rules! store {
            ($it:ident, $quick:expr) => {
                match $quick {
                    Some(value) => register![$it.dst] = value,
                    None => fall_back!(),
                }
            };
        }
        macro_rules! arithmetic {
            ($it:ident, $b:expr, $on_fixnums:expr, $operator:tt) => {{
                let (a, b) = (register![$it.a], $b);
                store!($it, $on_fixnums(a, b).or_else(|| floats(a, b).and_then(|(x, y)| Value::try_float(x $operator y))))
            }};
        }
        macro_rules! branch {
            ($test:ident, $outcome:expr) => {{
                let outcome: bool = $outcome;
                if outcome == $test.when {
                    // Keeps this a branch, which is predicted, and not a move, which is waited for.
                    std::arch::asm!("", options(nomem, nostack, preserves_flags));
                    pc = pc.offset($test.to as isize);
                }
            }};
        }
        macro_rules! compare {
            ($test:ident, $b:expr, $operator:tt) => {{
                let (a, b) = (register![$test.a], $b);
                if a.both_fixnums(b) {
                    branch!($test, (a.bits() as i64) $operator (b.bits() as i64))
                } else if let Some((x, y)) = floats(a, b) {
                    branch!($test, x $operator y)
                } else {
                    fall_back!()
                }
            }};
        }
        // The frame at `fp` has its return address and arguments.
        macro_rules! enter {
            ($callee:expr, $count:expr) => {{
                let (callee, count): (Value, u32) = ($callee, $count);
                register![0] = callee;
                let Some(closure) = callee.as_closure() else { leave!(Next::Call(count as usize)) };
                let mut entry: Address = closure.get_unchecked(0).to_address();
                loop {
                    let Instruction::Enter { exactly, required, next } = *entry else {
                        std::hint::unreachable_unchecked()
                    };
                    if exactly == count {
                        break;
                    }
                    std::hint::cold_path();
                    if next == 0 || exactly == u32::MAX && count >= required {
                        leave!(Next::Call(count as usize))
                    }
                    entry = entry.offset(1 + next as isize);
                }
                if fp.addr() > alarm.load(Ordering::Relaxed) {
                    leave!(Next::Call(count as usize))
                }
                pc = entry.add(1);
            }};
        }
        macro_rules! call {
            ($callee:expr, $base:expr, $count:expr) => {{
                let callee = $callee;
                register![$base] = Value::from_address(pc);
                fp = fp.add($base as usize + 1);
                enter!(callee, $count)
            }};
        }
        macro_rules! primitive {
            ($op:expr, $dst:expr, $arguments:expr) => {{
                // A primitive may read the continuation, for a trace or a parameter's value.
                self.stack.set_frame_pointer(fp);
                self.site = pc.sub(1);
                match self.functions.get_unchecked($op as usize)(self, $arguments) {
                    Ok(value) => register![$dst] = value,
                    Err(fault) => leave!(self.fail_instruction($op, fault)),
                }
            }};
        }

        use Instruction::*;
        loop {
            let instruction = &*pc;
            pc = pc.add(1);
            match *instruction {
                Enter { .. } | ReturnPoint { .. } => std::hint::unreachable_unchecked(),

                Move { dst, src } => register![dst] = register![src],
                MoveTwo { dst, src, second_dst, second_src } => {
                    register![dst] = register![src];
                    register![second_dst] = register![second_src];
                }
                Immediate { dst, value } => register![dst] = value,
                Load { dst, place } => match place.get() {
                    Value::UNSET => leave!(self.fail_unbound(place.name())),
                    value => register![dst] = value,
                },
                Assign { src, place } => match place.get() {
                    Value::UNSET => leave!(self.fail_unbound(place.name())),
                    _ => self.heap.set_static(place, register![src]),
                },
                Define { src, place } => self.heap.set_static(place, register![src]),
                Free { dst, index } => register![dst] = free(register![0], index),
                Box { dst, src } => register![dst] = self.heap.object(Kind::Box, &[register![src]]),
                Unbox { dst, cell } => {
                    register![dst] = register![cell].as_object().unwrap_unchecked().get_unchecked(0)
                }
                SetBox { cell, src } => {
                    self.heap.set_unchecked(register![cell].as_object().unwrap_unchecked(), 0, register![src])
                }
                CheckSet { value, name } => {
                    if register![value] == Value::UNSET {
                        leave!(self.fail_uninitialised(name))
                    }
                }
                Closure { dst, template } => {
                    let (entry, captures) = ((*template).entry, &(*template).captures);
                    let captured = captures.iter().map(|capture| match *capture {
                        Capture::Register(index) => register![index],
                        Capture::Free(index) => free(register![0], index),
                    });
                    register![dst] = self.heap.closure(Value::from_address(entry), captured);
                }
                Patch { closure, index, src } => {
                    self.heap.set_unchecked(
                        register![closure].as_closure().unwrap_unchecked(),
                        1 + index as usize,
                        register![src],
                    );
                }
                Unpack { first, count } => {
                    let results = register![first];
                    if results.unpack().len() != count as usize {
                        leave!(self.fail_result_count(count as usize, results))
                    }
                    (first..)
                        .zip(results.unpack())
                        .for_each(|(dst, &value): (Register, _)| register![dst] = value);
                }

                Call { base, count } => call!(register![base + 1], base, count),
                CallGlobal { count, base, place } => call!(place.get(), base, count.into()),
                CallRegister { base, count, callee } => call!(register![callee], base, count),
                TailCall { callee, count } => enter!(register![callee], count),
                TailCallGlobal { count, place } => enter!(place.get(), count),
                NoteTailCall => self.noted_call = [Value::from_address(pc.sub(1)), *fp.sub(1)],
                Return { src } => {
                    pc = fp.sub(1).replace(register![src]).to_address();
                    let ReturnPoint { base, .. } = *pc else { std::hint::unreachable_unchecked() };
                    fp = fp.sub(base as usize + 1);
                    pc = pc.add(1);
                }
                Native(go_on) => {
                    self.stack.set_frame_pointer(fp);
                    return go_on(self);
                }

                Jump { to } => pc = pc.offset(to as isize),
                Loop { to } => {
                    if alarm.load(Ordering::Relaxed) == 0 {
                        leave!(self.pause_loop())
                    }
                    pc = pc.offset(to as isize);
                }
                JumpFar { to } => pc = to,
                IfSame(test) => branch!(test, register![test.a] == register![test.b]),
                IfSameShort(test) => branch!(test, register![test.a] == { test.b }.into()),
                IfPair(test) => branch!(test, register![test.a].as_pair().is_some()),
                IfEqual(test) => compare!(test, register![test.b], ==),
                IfLess(test) => compare!(test, register![test.b], <),
                IfGreater(test) => compare!(test, register![test.b], >),
                IfAtMost(test) => compare!(test, register![test.b], <=),
                IfAtLeast(test) => compare!(test, register![test.b], >=),
                IfEqualShort(test) => compare!(test, Value::from(test.b), ==),
                IfLessShort(test) => compare!(test, Value::from(test.b), <),
                IfGreaterShort(test) => compare!(test, Value::from(test.b), >),
                IfAtMostShort(test) => compare!(test, Value::from(test.b), <=),
                IfAtLeastShort(test) => compare!(test, Value::from(test.b), >=),

                Add(it) => arithmetic!(it, register![it.b], Value::fixnum_add, +),
                Subtract(it) => arithmetic!(it, register![it.b], Value::fixnum_sub, -),
                Multiply(it) => arithmetic!(it, register![it.b], Value::fixnum_mul, *),
                Divide(it) => arithmetic!(it, register![it.b], |_, _| None, /),
                AddShort(it) => arithmetic!(it, Value::from(it.b), Value::fixnum_add, +),
                SubtractShort(it) => arithmetic!(it, Value::from(it.b), Value::fixnum_sub, -),
                Quotient(it) => {
                    store!(it, divisible(register![it.a], register![it.b]).map(|(n, d)| Value::fixnum(n / d)))
                }
                Remainder(it) => {
                    store!(it, divisible(register![it.a], register![it.b]).map(|(n, d)| Value::fixnum(n % d)))
                }
                Modulo(it) => store!(
                    it,
                    divisible(register![it.a], register![it.b]).map(|(n, d)| Value::fixnum(n.rem_euclid(d)))
                ),
                Cons(it) => register![it.dst] = self.heap.cons(register![it.a], register![it.b]),
                Car(it) => store!(it, register![it.a].as_pair().map(|pair| pair.car())),
                Cdr(it) => store!(it, register![it.a].as_pair().map(|pair| pair.cdr())),
                Cadr(it) => store!(
                    it,
                    register![it.a].as_pair().and_then(|pair| pair.cdr().as_pair()).map(|pair| pair.car())
                ),
                Cddr(it) => store!(
                    it,
                    register![it.a].as_pair().and_then(|pair| pair.cdr().as_pair()).map(|pair| pair.cdr())
                ),
                VectorRef(it) => store!(
                    it,
                    element(register![it.a], register![it.b])
                        .map(|(vector, index)| vector.get_unchecked(index))
                ),
                VectorSet { vector, index, src, .. } => match element(register![vector], register![index]) {
                    Some((vector, index)) => self.heap.set_unchecked(vector, index, register![src]),
                    None => fall_back!(),
                },
                RecordRef(it) => {
                    let record = register![it.a]
                        .object_of(Kind::Record)
                        .filter(|record| record.get_unchecked(0) == register![it.dst]);
                    store!(
                        it,
                        record
                            .and_then(|record| record.slots().get(1 + Value::from(it.b).to_count()).copied())
                    )
                }

                Primitive1(it) => primitive!(it.op, it.dst, std::slice::from_ref(&register![it.a])),
                Primitive2(it) => primitive!(it.op, it.dst, &[register![it.a], register![it.b]]),
                Primitive { op, dst, first, count } => {
                    primitive!(op, dst, std::slice::from_raw_parts(fp.add(first as usize), count as usize))
                }
            }
        }
    }
}

/// # Safety
/// `closure` must be one, with more than `index` free variables.
#[inline(always)]
unsafe fn free(closure: Value, index: u32) -> Value {
    // SAFETY: the caller vouches for both.
    unsafe { closure.as_closure().unwrap_unchecked().get_unchecked(1 + index as usize) }
}
