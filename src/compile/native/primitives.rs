//! Calls to primitives: which quick cases to try, and the call itself when none will do.

use super::arithmetic::Arithmetic;
use super::data::Quick;
use super::state::{Failure, Held, Slot, Translator, Type, Word};
use crate::data::heap::Value;
use crate::machine::instruction::{Instruction, Seen};
use crate::machine::native::helpers;
use crate::machine::summary::Operand;
use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC::*;
use cranelift_codegen::ir::types::{I8, I64};

/// One way to do without the primitive.
enum Case {
    Fixnums(Arithmetic),
    Floats(Arithmetic, Vec<Type>),
    Data(Quick),
}

impl Translator<'_, '_> {
    pub fn primitive_instruction(&mut self, instruction: Instruction) -> Slot {
        let (summary, mut arguments) = (instruction.summary(), Vec::new());
        let op = summary.op.expect("every other instruction stands for a primitive");
        for operand in summary.operands {
            match operand {
                Operand::Register(register) => arguments.push(self.read(register)),
                Operand::Short(short) => arguments.push(Slot::constant(short.into())),
                Operand::Global(place) => arguments.push(self.defined(place)),
                Operand::Range(first, count) => {
                    arguments.extend((first..first + count).map(|it| self.read(it)))
                }
                Operand::None => {}
            }
        }
        arguments.truncate(self.job.machine.builtin(op).arity.max);
        self.primitive(op, arguments)
    }

    /// More arguments than the machine's scratch takes must be those of a `Primitive`.
    pub fn primitive(&mut self, op: u16, arguments: Vec<Slot>) -> Slot {
        let instruction = self.job.code.instructions[self.index].get();
        let name = self.job.machine.builtin(op).name;
        // The run loop notes what is more than fixnums, where it has an instruction for them.
        let is_plain_call = { instruction }.see(Seen::OTHER) == 0;
        let seen = match self.job.code.seen_at(self.index) {
            _ if !self.job.may_guess => Seen::ANY,
            // Each wrong guess would cost one more version.
            0 if is_plain_call && self.job.code.surprises.get() > 2 => Seen::FLOATS | Seen::OTHER,
            seen => seen,
        };
        let mut operands = arguments.clone();
        let (cases, is_sure) = match Arithmetic::of(name, &mut operands) {
            Some(operation) => numeric_cases(operation, &operands, seen),
            None => {
                let quick = Quick::of(name, &operands);
                (Vec::from_iter(quick.map(Case::Data)), quick.is_some_and(|it| !it.is_partial() || seen == 0))
            }
        };
        match &cases[..] {
            [] => Slot::any(self.call_primitive(op, &arguments, instruction, false)),
            [only] if is_sure => {
                let reports = match only {
                    Case::Fixnums(_) => is_plain_call,
                    Case::Floats(..) => true,
                    Case::Data(quick) => quick.is_partial(),
                };
                self.on_failure =
                    if reports { Failure::Report(self.address_of(self.index)) } else { Failure::Exit };
                let result = self.case(only, &operands);
                self.on_failure = Failure::Exit;
                result
            }
            _ => self.try_in_turn(&cases, &operands, |t| {
                t.call_primitive(op, &arguments, instruction, !matches!(cases[0], Case::Data(_)))
            }),
        }
    }

    /// Applies a primitive inside a call that is not made. Whatever fails, the run loop makes the call.
    pub fn quickly(&mut self, op: u16, seen: u16, mut operands: Vec<Slot>) -> Slot {
        let name = self.job.machine.builtin(op).name;
        let Some(operation) = Arithmetic::of(name, &mut operands) else {
            return self.on_data(Quick::of(name, &operands).expect("the plan has checked"), &operands);
        };
        self.on_failure = Failure::Report(self.address_of(self.index));
        let result = if let (cases, true) = numeric_cases(operation, &operands, seen) {
            self.case(&cases[0], &operands)
        } else {
            let never = self.word(0);
            self.guard(never);
            Slot::constant(Value::VOID)
        };
        self.on_failure = Failure::Exit;
        result
    }

    fn case(&mut self, case: &Case, operands: &[Slot]) -> Slot {
        match case {
            Case::Fixnums(operation) => self.on_fixnums(*operation, operands),
            Case::Floats(operation, types) => self.on_floats(*operation, operands, types),
            Case::Data(quick) => self.on_data(*quick, operands),
        }
    }

    fn try_in_turn(
        &mut self,
        cases: &[Case],
        operands: &[Slot],
        last: impl FnOnce(&mut Self) -> Word,
    ) -> Slot {
        self.set_checkpoint();
        let (before, done, mut is_test) = (self.state.clone(), self.builder.create_block(), false);
        for (index, case) in cases.iter().enumerate() {
            let is_rare = index + 1 == cases.len() && !matches!(case, Case::Data(_));
            let next = if is_rare { self.cold_block() } else { self.builder.create_block() };
            self.on_failure = Failure::Try(next);
            let slot = self.case(case, operands);
            is_test = matches!(slot.held, Held::Truth(_));
            let result = if let Held::Truth(condition) = slot.held { condition } else { self.tagged(slot) };
            self.ins().jump(done, &[result.into()]);
            self.builder.switch_to_block(next);
            self.state = before.clone();
        }
        self.on_failure = Failure::Exit;
        let word = last(self);
        let result = if is_test { self.compare(word, NotEqual, Value::FALSE.bits() as i64) } else { word };
        self.ins().jump(done, &[result.into()]);
        self.state = before;
        self.commit();
        self.builder.switch_to_block(done);
        let result = self.builder.append_block_param(done, if is_test { I8 } else { I64 });
        if is_test { Slot::truth(result) } else { Slot::any(result) }
    }

    /// If the primitive fails, the run loop finds the fault and the frame at this instruction.
    fn call_primitive(
        &mut self,
        op: u16,
        arguments: &[Slot],
        instruction: Instruction,
        is_rare: bool,
    ) -> Word {
        self.set_checkpoint();
        let machine = self.ins().get_pinned_reg(I64);
        let (base, offset) = match instruction {
            // These registers are the call's own, and the checkpoint would store the same in them.
            Instruction::Primitive { first, .. } if arguments.len() >= helpers::SCRATCH_WORDS => {
                (self.state.frame, 8 * i64::from(first))
            }
            _ => (machine, helpers::SCRATCH as i64),
        };
        for (index, &argument) in (0..).zip(arguments) {
            let word = if is_rare { self.tagged_at_leisure(argument) } else { self.tagged(argument) };
            self.store(base, offset + 8 * index, word);
        }
        let site = self.word(self.address_of(self.index) as u64);
        let which = self.word(u64::from(op) | (arguments.len() as u64) << 16);
        let burns_fuel = usize::from(self.job.burns_fuel);
        let result = if is_rare && base == machine {
            let helpers = [
                helpers::call_on_scratch::<false> as *const (),
                helpers::call_on_scratch::<true> as *const (),
            ];
            self.assist(helpers[burns_fuel], site, which)
        } else {
            let helpers =
                [helpers::call_primitive::<false> as *const (), helpers::call_primitive::<true> as *const ()];
            let place = self.ins().iadd_imm_s(base, offset);
            self.call_helper::<1>(helpers[burns_fuel], &[site, which, place])[0]
        };
        self.guard_that(result, NotEqual, helpers::FAILED as i64);
        self.commit();
        result
    }
}

/// The cases to try, and whether the only one is all that the instruction has needed.
fn numeric_cases(operation: Arithmetic, operands: &[Slot], seen: u16) -> (Vec<Case>, bool) {
    let may_be_fixnums = operation.takes_fixnums() && operands.iter().all(|it| it.may_be(Type::Fixnum));
    let floats = |seen: u16| Translator::float_types(operands, seen).filter(|_| operation.takes_floats());
    if seen == 0 && may_be_fixnums {
        return (vec![Case::Fixnums(operation)], true);
    }
    if seen & Seen::OTHER == 0
        && seen.count_ones() <= 1
        && let Some(types) = floats(seen)
    {
        return (vec![Case::Floats(operation, types)], true);
    }
    let kinds =
        [Seen::FLOATS, Seen::FIXNUM_FIRST, Seen::FIXNUM_SECOND].into_iter().filter(|kind| seen & kind != 0);
    let mut all_types = Vec::from_iter(kinds.filter_map(floats));
    all_types.dedup();
    let cases = may_be_fixnums.then_some(Case::Fixnums(operation)).into_iter();
    (cases.chain(all_types.into_iter().map(|types| Case::Floats(operation, types))).collect(), false)
}
