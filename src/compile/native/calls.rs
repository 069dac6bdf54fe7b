//! Calls, tail calls and returns.

use super::data::Quick;
use super::instructions::assume;
use super::objects::ENTRY;
use super::state::{Failure, Held, Slot, Translator, Type, Word};
use super::stubs::{self, MEMORY, PASSED_REGISTERS};
use crate::data::heap::{CLOSURE_TAG, Value};
use crate::machine::instruction::{Address, Instruction, Register};
use crate::machine::native::{Job, helpers};
use cranelift_codegen::ir::condcodes::IntCC::*;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{Block, InstBuilder};
use cranelift_codegen::isa::CallConv;

/// Whether the instruction is a tail call that, as things stand, starts the job's own clause again.
pub fn restarts(job: &Job, index: usize) -> bool {
    let instructions = &job.code.instructions;
    match (instructions[index].get(), instructions[job.gate - 1].get()) {
        (Instruction::TailCallGlobal { count, place }, Instruction::Enter { exactly, .. }) => {
            let entry =
                assume(job, place).and_then(Value::as_closure).map(|closure| closure.get(0).to_address());
            count == exactly && entry == Some(job.code.address_of(job.gate - 1))
        }
        _ => false,
    }
}

/// The clause that takes so many arguments, and if it has a rest argument, how many come before that.
///
/// # Safety
/// `enter` must be the start of installed code.
pub unsafe fn clause_for(mut enter: Address, count: u32) -> Option<(Address, Option<u32>)> {
    loop {
        // SAFETY: code starts with an `Enter`, and the `next` of each leads to another.
        match unsafe { *enter } {
            Instruction::Enter { exactly, .. } if exactly == count => return Some((enter, None)),
            Instruction::Enter { exactly: u32::MAX, required, .. } if required <= count => {
                return Some((enter, Some(required)));
            }
            Instruction::Enter { next: next @ 1.., .. } => enter = enter.wrapping_offset(1 + next as isize),
            _ => return None,
        }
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
        self.pass_safe_point();
        self.write(0, callee);
    }

    /// With no `base` it is a tail call.
    pub fn call(&mut self, callee: Slot, base: Option<Register>, count: u32) {
        let first = base.map_or(0, |base| base + 1);
        self.owe_one();
        if let Some(op) = callee.as_constant().and_then(Value::as_primitive)
            && self.job.machine.builtin(op).is_operator_of(count as usize)
        {
            let frame = self.state.frame;
            let frame = self.ins().iadd_imm_s(frame, 8 * i64::from(first));
            let is_calm = self.is_calm(frame);
            self.guard(is_calm);
            return self.operate(op, base, count);
        }
        if let Some(result) = self.without_a_call(callee, first + 1, count) {
            self.write(base.unwrap_or(0), result);
            return if base.is_none() {
                self.return_value(0)
            };
        }
        let clause = match callee.known {
            // SAFETY: a closure's code is kept by whatever gave its type.
            Type::Closure(entry) => unsafe { clause_for(entry, count) },
            _ => None,
        };
        let required = clause
            .and_then(|(_, required)| required)
            .filter(|&required| required < PASSED_REGISTERS as u32 - 1 && count < 16);
        let rest = required.map(|required| {
            let items = Vec::from_iter((required + 1..=count).map(|index| self.read(first + index)));
            let list = self.on_data(Quick::List, &items);
            (required as usize, self.tagged(list))
        });
        let gate =
            clause.filter(|(_, variadic)| variadic.is_none() || rest.is_some()).map(|(enter, _)| enter);
        self.commit();

        let in_registers = count.min(PASSED_REGISTERS as u32 - 1);
        // Most global procedures never look at their closure, and can be given any word for it.
        let is_needed = gate
            .and_then(|clause| self.job.machine.code_at(clause))
            .is_none_or(|(code, index)| code.sites[index + 1].live & 1 == 1);
        let mut passed = vec![if is_needed { self.tagged(callee) } else { self.word(0) }];
        passed.extend((1..=in_registers).map(|index| self.read_word(first + index)));
        (in_registers + 1..=count).for_each(|index| self.spill(first + index));
        let frame = base.map_or(self.state.frame, |base| self.wait(base));
        let (slowly, returned) = (self.cold_block(), base.map(|_| self.builder.create_block()));
        let code = self.code_of(passed[0], gate, count, frame, Failure::Try(slowly));
        let arguments = match rest {
            Some((required, list)) => [&[frame], &passed[..=required], &[list]].concat(),
            None => [&[frame], &passed[..]].concat(),
        };
        self.go(code, &arguments, returned);

        self.builder.switch_to_block(slowly);
        if !is_needed {
            passed[0] = self.tagged(callee);
        }
        (0..).zip(&passed).for_each(|(index, &word)| self.store(frame, 8 * index, word));
        if self.job.burns_fuel {
            // The machine charges for the calls that it makes.
            let fuel = self.load_from_machine(helpers::FUEL);
            let refunded = self.ins().iadd_imm_s(fuel, 1);
            self.store_in_machine(helpers::FUEL, refunded);
        }
        self.call_through_machine(
            helpers::make_call::<false> as *const (),
            count.into(),
            frame,
            base.zip(returned),
        );
    }

    pub fn operate(&mut self, op: u16, base: Option<Register>, count: u32) {
        self.commit();
        (1..=count).for_each(|index| self.spill(base.map_or(0, |base| base + 1) + index));
        let frame = base.map_or(self.state.frame, |base| self.wait(base));
        let returned = base.map(|base| (base, self.builder.create_block()));
        self.call_through_machine(
            helpers::operator_helper(self.job.machine.builtin(op).name, count),
            u64::from(op) << 32 | u64::from(count),
            frame,
            returned,
        );
    }

    /// Makes a call that goes on in `returned`, or else a tail call.
    fn go(&mut self, code: Word, arguments: &[Word], returned: Option<Block>) {
        let Some(returned) = returned else { return stubs::tail_call(self.builder, code, arguments) };
        let outcome: [Word; 2] = stubs::call(self.builder, CallConv::Tail, code, arguments);
        self.ins().jump(returned, &outcome.map(Into::into));
    }

    fn call_through_machine(
        &mut self,
        helper: *const (),
        which: u64,
        frame: Word,
        returned: Option<(Register, Block)>,
    ) {
        let [stub, site, which, helper] =
            [self.stubs.call as u64, self.address_of(self.index) as u64, which, helper as u64]
                .map(|it| self.word(it));
        self.go(stub, &[frame, site, which, helper], returned.map(|(_, block)| block));
        if let Some((base, returned)) = returned {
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
    fn code_of(
        &mut self,
        closure: Word,
        clause: Option<Address>,
        count: u32,
        frame: Word,
        otherwise: Failure,
    ) -> Word {
        let entry = if let Some(clause) = clause {
            self.word(clause.expose_provenance() as u64)
        } else {
            let is_closure = self.has_tag(closure, CLOSURE_TAG, 7);
            self.go_on_if(is_closure, otherwise);
            let entry = self.load(closure, ENTRY);
            let exactly = self.ins().load(I32, MEMORY, entry, helpers::GATE_EXACTLY as i32);
            let fits = self.compare(exactly, Equal, count.into());
            self.go_on_if(fits, otherwise);
            entry
        };
        let code = self.load(entry, helpers::GATE_CODE as i64);
        if clause.is_some() {
            self.go_on_if(code, otherwise);
        }
        let is_calm = self.is_calm(frame);
        self.go_on_if(is_calm, otherwise);
        code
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
                Held::Constant(_) | Held::Static(_) if register < base => *slot,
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
