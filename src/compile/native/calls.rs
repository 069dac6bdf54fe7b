//! Calls, tail calls and returns.

use super::objects::ENTRY;
use super::state::{Failure, Held, Slot, Translator, Type, Word};
use super::stubs::{self, MEMORY, PASSED_REGISTERS};
use crate::data::heap::CLOSURE_TAG;
use crate::machine::instruction::{Instruction, Register};
use crate::machine::native::{Job, helpers};
use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC::*;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::isa::CallConv;

/// Whether the instruction is a tail call that, as things stand, starts the job's own clause again.
pub fn restarts(job: &Job, index: usize) -> bool {
    let instructions = &job.code.instructions;
    match (instructions[index].get(), instructions[job.gate - 1].get()) {
        (Instruction::TailCallGlobal { count, place }, Instruction::Enter { exactly, .. }) => {
            let entry = place.get().as_closure().map(|closure| closure.get(0).to_address());
            job.may_guess && count == exactly && entry == Some(job.code.address_of(job.gate - 1))
        }
        _ => false,
    }
}

impl Translator<'_, '_> {
    /// Whether a frame may start at this address without a stop at a safe point.
    fn is_calm(&mut self, frame: Word) -> Word {
        let address = self.word(self.job.machine.alarm_address() as u64);
        let mut alarm = self.load(address, 0);
        if self.job.burns_fuel {
            alarm = self.ins().band_imm_s(alarm, i64::MAX);
        }
        self.ins().icmp(SignedLessThanOrEqual, frame, alarm)
    }

    /// The safe point of a jump backwards.
    pub fn pass_safe_point(&mut self) {
        let is_calm = self.is_calm(self.state.frame);
        self.guard(is_calm);
        self.owe_one();
    }

    pub fn restart(&mut self, callee: Slot) {
        let closure = self.tagged(callee);
        let is_closure = self.has_tag(closure, CLOSURE_TAG, 7);
        self.guard(is_closure);
        let entry = self.load(closure, ENTRY);
        self.guard_that(entry, Equal, self.address_of(self.job.gate - 1) as i64);
        self.pass_safe_point();
        self.write(0, callee);
    }

    /// Calls a procedure, or with no `callee` an operator. With no `base` it is a tail call.
    pub fn call(&mut self, callee: Option<Slot>, base: Option<Register>, count: u32) {
        if callee.is_some() {
            self.owe_one();
        }
        self.commit();
        let first = base.map_or(0, |base| base + 1);
        let in_registers = if callee.is_some() { count.min(PASSED_REGISTERS as u32 - 1) } else { 0 };
        let mut passed = Vec::from_iter(callee.map(|callee| self.tagged(callee)));
        passed.extend((1..=in_registers).map(|index| self.read_word(first + index)));
        (in_registers + 1..=count).for_each(|index| self.spill(first + index));
        let frame = base.map_or(self.state.frame, |base| self.wait(base));

        let returned = self.builder.create_block();
        let go = |t: &mut Self, code: Word, arguments: &[Word]| {
            if base.is_none() {
                return stubs::tail_call(t.builder, code, arguments);
            }
            let outcome: [Word; 2] = stubs::call(t.builder, CallConv::Tail, code, arguments);
            t.ins().jump(returned, &outcome.map(Into::into));
        };
        if let Some(&closure) = passed.first() {
            let slowly = self.cold_block();
            let code = self.code_of(closure, count, frame, Failure::Try(slowly));
            go(self, code, &[&[frame], &passed[..]].concat());
            self.builder.switch_to_block(slowly);
            (0..).zip(&passed).for_each(|(index, &word)| self.store(frame, 8 * index, word));
            if self.job.burns_fuel {
                // The machine charges for the calls that it makes.
                let fuel = self.load_from_machine(helpers::FUEL);
                let refunded = self.ins().iadd_imm_s(fuel, 1);
                self.store_in_machine(helpers::FUEL, refunded);
            }
        }
        let (stub, site) = (self.word(self.stubs.call as u64), self.word(self.address_of(self.index) as u64));
        go(self, stub, &[frame, site]);
        if let Some(base) = base {
            let outcome = [(); 2].map(|()| self.builder.append_block_param(returned, I64));
            self.builder.switch_to_block(returned);
            self.receive(base, outcome);
        }
    }

    /// Makes the frame what it is while it waits for a call, and gives the callee's.
    fn wait(&mut self, base: Register) -> Word {
        self.least_words = self.least_words.min(base as usize + 1);
        for register in 0..base {
            if self.is_live(register, self.index + 1) {
                self.spill(register);
            }
        }
        let (frame, return_address) = (self.state.frame, self.word(self.address_of(self.index + 1) as u64));
        self.store(frame, 8 * i64::from(base), return_address);
        self.ins().iadd_imm_s(frame, 8 * i64::from(base + 1))
    }

    /// The native code of a closure, if it has some for so many arguments and nothing needs attention.
    fn code_of(&mut self, closure: Word, count: u32, frame: Word, otherwise: Failure) -> Word {
        let is_closure = self.has_tag(closure, CLOSURE_TAG, 7);
        self.go_on_if(is_closure, otherwise);
        let entry = self.load(closure, ENTRY);
        let exactly = self.ins().load(I32, MEMORY, entry, helpers::GATE_EXACTLY as i32);
        let fits = self.compare(exactly, Equal, count.into());
        self.go_on_if(fits, otherwise);
        let is_calm = self.is_calm(frame);
        self.go_on_if(is_calm, otherwise);
        self.load(entry, helpers::GATE_CODE as i64)
    }

    /// Goes on after a call, unless the Rust stack is being unwound.
    fn receive(&mut self, base: Register, [result, frame]: [Word; 2]) {
        let (unwinding, next) = (self.cold_block(), self.builder.create_block());
        self.ins().brif(frame, next, &[], unwinding, &[]);
        self.builder.switch_to_block(unwinding);
        self.ins().return_(&[result, frame]);
        self.builder.switch_to_block(next);
        self.state.frame = self.ins().iadd_imm_s(frame, -8 * i64::from(base + 1));
        // Objects may have moved, but each keeps its type.
        for (register, slot) in (0..).zip(&mut self.state.slots) {
            let keeps_type = register < base && slot.is_stored && slot.known != Type::Float;
            *slot = match slot.held {
                Held::Constant(_) if register < base => *slot,
                _ => Slot { known: if keeps_type { slot.known } else { Type::Any }, ..Slot::IN_FRAME },
            };
        }
        self.write(base, Slot::any(result));
    }

    pub fn return_value(&mut self, src: Register) {
        let outcome = [self.read_word(src), self.state.frame];
        self.commit();
        self.ins().return_(&outcome);
    }
}
