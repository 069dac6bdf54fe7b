//! Each instruction, as the run loop does it.

use super::calls::restarts;
use super::flow::{Edge, is_left_out};
use super::objects::{ENTRY, HEADER, slot_offset};
use super::state::{Failure, Held, Slot, Translator, Type, Word};
use super::stubs::MEMORY;
use crate::data::heap::{Kind, PAIR_TAG, Static, Value};
use crate::machine::instruction::{Capture, Instruction, Register};
use crate::machine::native::{Job, helpers};
use crate::machine::summary::Effect;
use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC::*;
use cranelift_codegen::ir::types::I8;

/// The value of a place, if the job may rely on it.
pub fn assume(job: &Job, place: Static) -> Option<Value> {
    place.assume().inspect(|_| _ = job.code.assumed.borrow_mut().insert(place))
}

impl Translator<'_, '_> {
    /// Translates the current instruction. A branch gives the edge that it may take.
    pub fn instruction(&mut self) -> Option<Edge> {
        use Instruction::*;
        let instruction = self.job.code.instructions[self.index].get();
        match instruction {
            Enter { .. } | Native(_) | JumpFar { .. } => unreachable!("{instruction:?} is not run in place"),
            _ if is_left_out(self.job, self.index) => {
                if let Trail { visits, .. } = instruction {
                    self.job.code.instructions[self.index].set(Trail { is_left_out: true, visits });
                } else {
                    self.set_checkpoint();
                }
                let exit = self.block_for(Failure::Exit);
                self.ins().jump(exit, &[]);
            }
            ReturnPoint { .. } | Gate(_) | Trail { .. } | Jump { .. } => {}
            Loop { .. } => self.pass_safe_point(),
            Burn => self.owe_one(),
            TakeLease { dst, cue } => {
                let arguments = [self.state.frame, self.read_word(cue)];
                self.commit();
                let [has_lease] = self.call_helper(helpers::take_lease as *const (), &arguments);
                let has_lease = self.compare(has_lease, NotEqual, 0);
                self.write(dst, Slot::truth(has_lease));
            }
            EndLease => {
                self.commit();
                let [] = self.call_helper(helpers::end_lease as *const (), &[]);
            }

            Move { dst, src } => self.copy(dst, src),
            MoveTwo { dst, src, second_dst, second_src } => {
                self.copy(dst.into(), src.into());
                self.copy(second_dst, second_src);
            }
            Immediate { dst, value } => self.write(dst, Slot::constant(value)),
            Load { dst, place } => {
                let value = self.defined(place);
                self.write(dst, value);
            }
            Assign { src, place } | Define { src, place } => {
                let (address, value) = (self.word(place.address() as u64), self.read(src));
                // A second definition must be seen by the heap, as assignments were when they were lowered.
                let (previous, how) =
                    (self.load(address, 0), if let Assign { .. } = instruction { NotEqual } else { Equal });
                self.guard_that(previous, how, Value::UNSET.bits() as i64);
                self.assign(address, 0, value);
            }
            Free { dst, index } => {
                let value = self.captured(Capture::Free(index));
                self.write(dst, value);
            }
            Box { dst, src } => {
                let value = self.read(src);
                let cell = self.make_object(Kind::Box, &[value]);
                self.write(dst, cell);
            }
            Unbox { dst, cell } => {
                let cell = self.read_word(cell);
                let value = self.load(cell, slot_offset(0));
                self.write(dst, Slot::any(value));
            }
            SetBox { cell, src } => {
                let (cell, value) = (self.read_word(cell), self.read(src));
                self.assign(cell, slot_offset(0), value);
            }
            CheckSet { value, .. } => {
                let word = self.read_word(value);
                self.guard_that(word, NotEqual, Value::UNSET.bits() as i64);
            }
            Closure { dst, template } => {
                // SAFETY: the code keeps the templates that its instructions point at.
                let template = unsafe { &*template };
                let mut slots = vec![Slot::constant(Value::from_address(template.entry))];
                slots.extend(template.captures.iter().map(|&capture| self.captured(capture)));
                let closure = self.make_object(Kind::Closure, &slots);
                self.write(dst, closure);
            }
            Patch { closure, index, src } => {
                let (closure, value) = (self.read_word(closure), self.read(src));
                self.assign(closure, ENTRY + 8 + 8 * i64::from(index), value);
            }
            Unpack { first, count } => self.unpack(first, count),

            Call { base, count } => self.call_register(base + 1, Some(base), count),
            CallRegister { base, count, callee } => self.call_register(callee, Some(base), count),
            TailCall { callee, count } => self.call_register(callee, None, count),
            CallGlobal { count, base, place } => self.call_global(place, Some(base), count.into()),
            TailCallGlobal { place, .. } if restarts(self.job, self.index) => {
                let callee = self.global(place);
                self.restart(callee);
            }
            TailCallGlobal { count, place } => self.call_global(place, None, count),
            NotedTailCall { count, place } => {
                let (site, return_address) =
                    (self.word(self.address_of(self.index) as u64), self.load(self.state.frame, -8));
                self.store_in_machine(helpers::NOTED_CALL, site);
                self.store_in_machine(helpers::NOTED_CALL + 8, return_address);
                self.call_global(place, None, count);
            }
            Operate { op, base, count } => self.operate(op, Some(base), count),
            TailOperate { op, count } => self.operate(op, None, count),
            Return { src } => self.return_value(src),
            ReturnValues { src } => {
                let return_point = self.load(self.state.frame, -8);
                let takes_one = self.ins().load(I8, MEMORY, return_point, helpers::TAKES_ONE as i32);
                self.guard_not(takes_one);
                self.return_value(src);
            }

            IfSame(test) => {
                let (a, b) = (self.read_word(test.a), self.read_word(test.b));
                let is_same = self.ins().icmp(Equal, a, b);
                return Some(self.branch(is_same, test.when));
            }
            IfSameShort(test) => {
                let slot = self.read(test.a);
                return Some(self.branch_on_same(slot, { test.b }.into(), test.when));
            }
            IfPair(test) => return Some(self.branch_on_pair(test.a, test.when)),
            _ => {
                let result = self.primitive_instruction(instruction);
                match instruction.summary().effect {
                    Effect::Write(dst) => self.write(dst, result),
                    Effect::Branch { when, .. } => {
                        return Some(self.branch_on_same(result, Value::FALSE, !when));
                    }
                    _ => {}
                }
            }
        }
        None
    }

    fn copy(&mut self, dst: Register, src: Register) {
        let value = self.read(src);
        self.write(dst, value);
    }

    /// What a global variable holds. If that has never changed, the code relies on it.
    fn global(&mut self, place: Static) -> Slot {
        let assumed = assume(self.job, place);
        if let Some(value) = assumed.filter(|value| !value.is_pointer()) {
            return Slot::constant(value);
        }
        let Some(value) = assumed else {
            let address = self.word(place.address() as u64);
            return Slot::any(self.load(address, 0));
        };
        let known = match (value.as_closure(), value.as_object()) {
            (Some(closure), _) => Type::Closure(closure.get(0).to_address()),
            (_, Some(object)) => Type::Object(object.kind()),
            _ => Type::Pair,
        };
        Slot { held: Held::Static(place), known, is_stored: false }
    }

    pub fn defined(&mut self, place: Static) -> Slot {
        let slot = self.global(place);
        if let (Held::Word(word), Type::Any) = (slot.held, slot.known) {
            self.guard_that(word, NotEqual, Value::UNSET.bits() as i64);
        }
        slot
    }

    fn captured(&mut self, capture: Capture) -> Slot {
        match capture {
            Capture::Register(register) => self.read(register),
            Capture::Free(index) => {
                let closure = self.read_word(0);
                Slot::any(self.load(closure, ENTRY + 8 + 8 * i64::from(index)))
            }
        }
    }

    fn unpack(&mut self, first: Register, count: u32) {
        let results = self.read(first);
        if count == 1 {
            let word = self.tagged(results);
            let is_several = self.is_of_kind(word, Kind::Values);
            return self.guard_not(is_several);
        }
        let results = self.expect_object(results, Kind::Values);
        let header = self.load(results, HEADER);
        self.guard_that(header, Equal, Kind::Values.header(count as usize).bits() as i64);
        for index in 0..count {
            let value = self.load(results, slot_offset(index as usize));
            self.write(first + index, Slot::any(value));
        }
    }

    fn call_register(&mut self, callee: Register, base: Option<Register>, count: u32) {
        let callee = self.read(callee);
        self.call(callee, base, count);
    }

    fn call_global(&mut self, place: Static, base: Option<Register>, count: u32) {
        let callee = self.global(place);
        self.call(callee, base, count);
    }

    fn branch(&mut self, condition: Word, when: bool) -> Edge {
        let (taken, next) = (self.builder.create_block(), self.builder.create_block());
        let (yes, no) = if when { (taken, next) } else { (next, taken) };
        self.ins().brif(condition, yes, &[], no, &[]);
        self.builder.switch_to_block(next);
        (taken, self.state.clone())
    }

    fn branch_on_same(&mut self, slot: Slot, constant: Value, when: bool) -> Edge {
        if let (Held::Truth(condition), Value::FALSE) = (slot.held, constant) {
            return self.branch(condition, !when);
        }
        let word = self.tagged(slot);
        let is_same = self.compare(word, Equal, constant.bits() as i64);
        self.branch(is_same, when)
    }

    fn branch_on_pair(&mut self, register: Register, when: bool) -> Edge {
        let word = self.read_word(register);
        let is_pair = self.has_tag(word, PAIR_TAG, 7);
        let (taken, mut other) = self.branch(is_pair, when);
        self.learn(word, Type::Pair);
        if when {
            std::mem::swap(&mut self.state, &mut other);
        }
        (taken, other)
    }
}
