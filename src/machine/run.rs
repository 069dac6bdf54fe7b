//! The run loop. It holds only the quick cases: anything else leaves it with a [`Next`].

use super::instruction::{Address, Capture, Instruction};
use super::quick::{car, cdr, divide_exactly, element, field, float_case, floats, on_floats, on_integers};
use super::{Machine, Mistake, Next};
use crate::data::heap::{Kind, Object, Short, Value};
use std::sync::atomic::Ordering;

impl Machine {
    /// Runs the current frame from `pc`, until the machine stops, and gives null. Or it gives the
    /// address of a gate, if it has too little of the Rust stack to go through.
    ///
    /// # Safety
    /// `pc` must be in installed code, and the current frame must be one of that code's. The
    /// code generator then guarantees the rest: that registers lie within the frame, for which
    /// the stack has room; that jumps stay within the code; and that the operands of `Free`,
    /// `Unbox`, `SetBox` and `Patch` are closures and boxes with those slots, and the constants in
    /// arithmetic are fixnums.
    #[allow(unsafe_op_in_unsafe_fn)]
    #[inline(never)]
    pub(super) unsafe fn execute(&mut self, mut pc: Address) -> Address {
        let mut fp = self.stack.frame_pointer();
        let alarm = &*std::sync::Arc::as_ptr(&self.alarm);

        macro_rules! register {
            [$index:expr] => { *fp.add($index as usize) };
        }
        macro_rules! go_on {
            ($next:expr) => {{
                let next = $next;
                pc = self.find_code(next);
                if pc.is_null() {
                    return pc;
                }
                fp = self.stack.frame_pointer();
                continue;
            }};
        }
        // Hands over to the rest of the machine, which knows the instruction as `self.site`.
        macro_rules! leave {
            ($next:expr) => {{
                std::hint::cold_path();
                self.stack.set_frame_pointer(fp);
                self.site = pc.sub(1);
                go_on!($next)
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
        macro_rules! note {
            ($op:expr, $seen:expr) => {{
                let seen: u16 = $seen;
                if $op & seen == 0 {
                    self.learn(pc.sub(1), seen);
                }
            }};
        }
        // Floats are not rare, but calling them so keeps the code for fixnums in a straight line.
        macro_rules! arithmetic {
            ($it:ident, $b:expr, $on_fixnums:expr, $operator:tt) => {{
                let (a, b) = (register![$it.a], $b);
                match $on_fixnums(a, b) {
                    Some(value) => register![$it.dst] = value,
                    None => {
                        std::hint::cold_path();
                        store!($it, on_floats(a, b, |x, y| x $operator y));
                        note!($it.op, float_case(a, b));
                    }
                }
            }};
            (three $it:ident, $on_fixnums:expr, $operator:tt) => {{
                let (a, b, c) = (register![$it.a], register![$it.b], register![$it.c]);
                match $on_fixnums(a, b).and_then(|ab| $on_fixnums(ab, c)) {
                    Some(value) => register![$it.dst] = value,
                    None if c.is_fixnum() => fall_back!(),
                    None => {
                        std::hint::cold_path();
                        let operate = |a, b| on_floats(a, b, |x, y| x $operator y);
                        store!($it, operate(a, b).and_then(|ab| operate(ab, c)));
                        note!($it.op, float_case(a, b));
                    }
                }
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
                } else {
                    std::hint::cold_path();
                    let Some((x, y)) = floats(a, b) else { fall_back!() };
                    note!($test.op, float_case(a, b));
                    branch!($test, x $operator y)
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
                let fits = loop {
                    let Instruction::Enter { exactly, required, next } = *entry else {
                        std::hint::unreachable_unchecked()
                    };
                    if exactly == count {
                        break true;
                    }
                    std::hint::cold_path();
                    if next == 0 || exactly == u32::MAX && count >= required {
                        break false;
                    }
                    entry = entry.offset(1 + next as isize);
                };
                if !fits || fp.addr() as isize > alarm.load(Ordering::Relaxed) as isize {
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
                match self.functions.get_unchecked($op as usize)(&mut self.context, $arguments) {
                    Ok(value) => register![$dst] = value,
                    Err(fault) => leave!(self.fail_instruction($op, fault)),
                }
            }};
        }

        // The instructions that so often follow others that those look for them: see `then`.
        macro_rules! perform {
            (Return, $instruction:expr) => {
                if let Return { src } = $instruction {
                    pc = fp.sub(1).replace(register![src]).to_address();
                    let ReturnPoint { base, .. } = *pc else { std::hint::unreachable_unchecked() };
                    fp = fp.sub(base as usize + 1);
                    pc = pc.add(1);
                }
            };
            (CallGlobal, $instruction:expr) => {
                if let CallGlobal { count, base, place } = $instruction {
                    call!(place.get(), base, count.into())
                }
            };
            (Loop, $instruction:expr) => {
                if let Loop { to } = $instruction {
                    if alarm.load(Ordering::Relaxed) as isize <= 0 {
                        leave!(self.pause_loop())
                    }
                    pc = pc.offset(to as isize);
                }
            };
            (IfSameShort, $instruction:expr) => {
                if let IfSameShort(test) = $instruction {
                    branch!(test, register![test.a] == { test.b }.into())
                }
            };
        }
        // Does the work, and then the next instruction too if it is one of those named. A test
        // for one kind of instruction costs much less than the jump that chooses among them all.
        macro_rules! then {
            ($work:expr; $($next:ident),+) => {{
                $work;
                $(if let $next { .. } = *pc {
                    let instruction = pc;
                    pc = pc.add(1);
                    perform!($next, *instruction);
                    continue;
                })+
            }};
        }

        use Instruction::*;
        loop {
            let instruction = pc;
            pc = pc.add(1);
            match *instruction {
                Enter { .. } | ReturnPoint { .. } => std::hint::unreachable_unchecked(),

                Move { dst, src } => then!(register![dst] = register![src]; CallGlobal, Loop),
                MoveTwo { dst, src, second_dst, second_src } => {
                    register![dst] = register![src];
                    then!(register![second_dst] = register![second_src]; CallGlobal, Loop)
                }
                Immediate { dst, value } => then!(register![dst] = value; Return),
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
                Unbox { dst, cell } => register![dst] = object(register![cell]).get_unchecked(0),
                SetBox { cell, src } => self.heap.set_unchecked(object(register![cell]), 0, register![src]),
                CheckSet { value, name } if register![value] == Value::UNSET => {
                    leave!(self.fail_by(Mistake::TooEarly(name)))
                }
                CheckSet { .. } => {}
                Closure { dst, template } => {
                    let (entry, captures) = ((*template).entry, &(*template).captures);
                    let captured = captures.iter().map(move |capture| match *capture {
                        Capture::Register(index) => register![index],
                        Capture::Free(index) => free(register![0], index),
                    });
                    then!(register![dst] = self.heap.closure(Value::from_address(entry), captured); CallGlobal)
                }
                Patch { closure, index, src } => {
                    let closure = register![closure].as_closure().unwrap_unchecked();
                    self.heap.set_unchecked(closure, 1 + index as usize, register![src]);
                }
                Unpack { first, count } => {
                    let results = register![first];
                    if results.unpack().len() != count as usize {
                        let (wanted, count) = (count as usize, results.unpack().len());
                        leave!(self.fail_by(Mistake::ResultCount { wanted, count }))
                    }
                    fp.add(first as usize).copy_from(results.unpack().as_ptr(), count as usize);
                }

                Call { base, count } => call!(register![base + 1], base, count),
                CallGlobal { .. } => perform!(CallGlobal, *instruction),
                CallRegister { base, count, callee } => call!(register![callee], base, count),
                Operate { op, base, count } => {
                    register![base] = Value::from_address(pc);
                    fp = fp.add(base as usize + 1);
                    leave!(self.operate(op, count as usize))
                }
                TailOperate { op, count } => leave!(self.operate(op, count as usize)),
                TailCall { callee, count } => enter!(register![callee], count),
                TailCallGlobal { count, place } => enter!(place.get(), count),
                NotedTailCall { count, place } => {
                    self.noted_call = [Value::from_address(instruction), *fp.sub(1)];
                    enter!(place.get(), count)
                }
                Return { .. } => perform!(Return, *instruction),
                ReturnValues { src } => match *(*fp.sub(1)).to_address() {
                    ReturnPoint { takes_one: true, .. } => leave!(Next::Return(register![src])),
                    _ => perform!(Return, Return { src }),
                },
                Native(resume) => {
                    self.stack.set_frame_pointer(fp);
                    go_on!(resume(self))
                }

                TakeLease { dst, cue } => {
                    self.stack.set_frame_pointer(fp);
                    register![dst] = self.take_lease(register![cue]).into();
                }
                EndLease => self.end_lease(),
                Trail { visits: u16::MAX, .. } => {}
                Trail { is_left_out, visits } => {
                    *pc.sub(1).cast_mut() = Trail { is_left_out, visits: visits + 1 };
                    if is_left_out {
                        self.visit_left_out(pc.sub(1), visits + 1);
                    }
                }
                Gate(gate) if gate.code == 0 && gate.patience > 1 => {
                    *pc.sub(1).cast_mut() =
                        Gate(super::instruction::Gate { patience: gate.patience - 1, ..gate });
                }
                Gate(_) if !self.tier.has_room => {
                    self.stack.set_frame_pointer(fp);
                    return pc.sub(1);
                }
                Gate(_) => {
                    self.stack.set_frame_pointer(fp);
                    go_on!(self.go_native(pc.sub(1)))
                }
                Burn if alarm.load(Ordering::Relaxed) != 0 && self.meter.has_paid(1) => {}
                Burn => leave!(self.pause_loop()),

                Jump { to } => pc = pc.offset(to as isize),
                Loop { .. } => perform!(Loop, *instruction),
                JumpFar { to } => pc = to,
                IfSame(test) => branch!(test, register![test.a] == register![test.b]),
                IfSameShort(_) => then!(perform!(IfSameShort, *instruction); Return),
                IfPair(test) => branch!(test, register![test.a].as_pair().is_some()),
                IfEqual(test) => compare!(test, register![test.b], ==),
                IfLess(test) => then!(compare!(test, register![test.b], <); Return),
                IfGreater(test) => compare!(test, register![test.b], >),
                IfAtMost(test) => compare!(test, register![test.b], <=),
                IfAtLeast(test) => compare!(test, register![test.b], >=),
                IfEqualShort(test) => then!(compare!(test, fixnum(test.b), ==); Return),
                IfLessShort(test) => then!(compare!(test, fixnum(test.b), <); Return),
                IfGreaterShort(test) => compare!(test, fixnum(test.b), >),
                IfAtMostShort(test) => compare!(test, fixnum(test.b), <=),
                IfAtLeastShort(test) => compare!(test, fixnum(test.b), >=),

                Add(it) => then!(arithmetic!(it, register![it.b], Value::fixnum_add, +); Return, Loop),
                Subtract(it) => arithmetic!(it, register![it.b], Value::fixnum_sub, -),
                Multiply(it) => then!(arithmetic!(it, register![it.b], Value::fixnum_mul, *); Return),
                Divide(it) => arithmetic!(it, register![it.b], divide_exactly, /),
                AddShort(it) => then!(arithmetic!(it, fixnum(it.b), Value::fixnum_add, +); Loop, CallGlobal),
                SubtractShort(it) => {
                    then!(arithmetic!(it, fixnum(it.b), Value::fixnum_sub, -); CallGlobal, Loop)
                }
                AddThree(it) => arithmetic!(three it, Value::fixnum_add, +),
                MultiplyThree(it) => arithmetic!(three it, Value::fixnum_mul, *),
                Quotient(it) => store!(it, on_integers(register![it.a], register![it.b], |n, d| n / d)),
                Remainder(it) => store!(it, on_integers(register![it.a], register![it.b], |n, d| n % d)),
                Modulo(it) => store!(it, on_integers(register![it.a], register![it.b], i64::rem_euclid)),
                Cons(it) => {
                    then!(register![it.dst] = self.heap.cons(register![it.a], register![it.b]); Return)
                }
                Car(it) => then!(store!(it, car(register![it.a])); IfSameShort, CallGlobal),
                Cdr(it) => then!(store!(it, cdr(register![it.a])); Loop, CallGlobal),
                Cadr(it) => store!(it, cdr(register![it.a]).and_then(car)),
                Cddr(it) => store!(it, cdr(register![it.a]).and_then(cdr)),
                VectorRef(it) => {
                    let place = element(register![it.a], register![it.b]);
                    then!(store!(it, place.map(|(vector, index)| vector.get_unchecked(index))); IfSameShort)
                }
                VectorSet { vector, index, src, .. } => match element(register![vector], register![index]) {
                    Some((vector, index)) => self.heap.set_unchecked(vector, index, register![src]),
                    None => fall_back!(),
                },
                RecordRef(it) => match field(register![it.record], it) {
                    Some((record, slot)) => register![it.value] = record.get_unchecked(slot),
                    None => fall_back!(),
                },
                RecordSet(it) => match field(register![it.record], it) {
                    Some((record, slot)) => self.heap.set_unchecked(record, slot, register![it.value]),
                    None => fall_back!(),
                },

                Primitive1(it) => {
                    then!(primitive!(it.op, it.dst, std::slice::from_ref(&register![it.a])); IfSameShort)
                }
                Primitive2(it) => {
                    then!(primitive!(it.op, it.dst, &[register![it.a], register![it.b]]); IfSameShort)
                }
                Primitive3(it) => {
                    primitive!(it.op, it.dst, &[register![it.a], register![it.b], register![it.c]])
                }
                Primitive { op, dst, first, count } => {
                    primitive!(op, dst, std::slice::from_raw_parts(fp.add(first as usize), count as usize))
                }
            }
        }
    }
}

/// # Safety
/// The constant must be a fixnum.
#[inline(always)]
unsafe fn fixnum(constant: Short) -> Value {
    // SAFETY: the caller vouches for it.
    unsafe { std::hint::assert_unchecked(Value::from(constant).is_fixnum()) };
    constant.into()
}

/// # Safety
/// The value must be an object.
#[inline(always)]
unsafe fn object(value: Value) -> Object {
    // SAFETY: the caller vouches for it.
    unsafe { value.as_object().unwrap_unchecked() }
}

/// # Safety
/// `closure` must be one, with more than `index` free variables.
#[inline(always)]
unsafe fn free(closure: Value, index: u32) -> Value {
    // SAFETY: the caller vouches for both.
    unsafe { closure.as_closure().unwrap_unchecked().get_unchecked(1 + index as usize) }
}
