//! Calls that need not be made: to a variable that holds a primitive, or to a procedure as plain as a
//! record's accessor. Lowering does this where it is sure of the callee. At the REPL it cannot be.

use super::calls::clause_for;
use super::data::Quick;
use super::instructions::assume;
use super::state::{Slot, Translator, Type};
use crate::data::heap::Value;
use crate::machine::instruction::{Address, Instruction, Register};
use crate::machine::native::helpers::SCRATCH_WORDS;
use crate::machine::summary::{Effect, Operand};
use rustc_hash::FxHashMap;

const MAX_INSTRUCTIONS: usize = 24;

impl Translator<'_, '_> {
    /// The result of a call whose arguments are in the registers from `first`, if it can be had here.
    pub fn without_a_call(&mut self, callee: Slot, first: Register, count: u32) -> Option<Slot> {
        let arguments =
            |t: &mut Self| Vec::from_iter((first..first + count).map(|register| t.read(register)));
        if let Some(op) = callee.as_constant().and_then(Value::as_primitive) {
            let builtin = self.job.machine.builtin(op);
            let fits = builtin.is_function_of(count as usize)
                && !builtin.may_give_several
                && (count as usize) < SCRATCH_WORDS;
            return fits.then(|| arguments(self)).map(|arguments| self.primitive(op, arguments));
        }
        let Type::Closure(entry) = callee.known else { return None };
        // SAFETY: a closure's code is kept by whatever gave its type.
        let (enter, None) = unsafe { clause_for(entry, count) }? else { return None };
        let body = self.plain_body(enter)?;
        let mut registers: FxHashMap<Register, Slot> = (1..).zip(arguments(self)).collect();
        for instruction in body {
            let summary = instruction.summary();
            let operands = self.operands(instruction, |_, register| registers[&register]);
            let result = match (instruction, summary.op) {
                (Instruction::Return { .. }, _) => return Some(operands[0]),
                (Instruction::Burn, _) => {
                    self.owe_one();
                    continue;
                }
                (Instruction::Immediate { value, .. }, _) => Slot::constant(value),
                (Instruction::Load { place, .. }, _) => self.defined(place),
                (Instruction::MoveTwo { dst, src, second_dst, second_src }, _) => {
                    registers.insert(dst.into(), registers[&src.into()]);
                    registers.insert(second_dst, registers[&second_src]);
                    continue;
                }
                (_, None) => operands[0],
                (_, Some(op)) => {
                    let quick = Quick::of(self.job.machine.builtin(op).name, &operands);
                    self.on_data(quick.expect("the body is plain"), &operands)
                }
            };
            if let Effect::Write(dst) = summary.effect {
                registers.insert(dst, result);
            }
        }
        unreachable!("a plain body ends with a return")
    }

    /// The instructions of a clause that runs straight to its return, fails only by an error, and
    /// changes nothing until it can no longer fail.
    fn plain_body(&self, enter: Address) -> Option<Vec<Instruction>> {
        let (mut body, mut has_changed) = (Vec::new(), false);
        for index in 2..MAX_INSTRUCTIONS {
            // SAFETY: an `Enter` and its gate are followed by instructions, up to one that leaves.
            let instruction = unsafe { *enter.add(index) };
            let summary = instruction.summary();
            let name = summary.op.map(|op| self.job.machine.builtin(op).name);
            let is_plain = match instruction {
                _ if summary.operands.iter().any(|it| matches!(it, Operand::Register(0))) => false,
                Instruction::Return { .. } | Instruction::Immediate { .. } | Instruction::Move { .. } => true,
                _ if has_changed => false,
                Instruction::MoveTwo { src, second_src, .. } => src != 0 && second_src != 0,
                Instruction::Load { place, .. } => assume(self.job, place).is_some(),
                Instruction::Burn | Instruction::RecordRef(_) | Instruction::RecordSet(_) => true,
                _ => matches!(
                    name,
                    Some("%record" | "%record-of?" | "car" | "cdr" | "cadr" | "cddr" | "cons" | "vector-ref")
                ),
            };
            has_changed |= matches!(instruction, Instruction::RecordSet(_));
            body.push(Some(instruction).filter(|_| is_plain)?);
            if summary.effect == Effect::Leave {
                return Some(body);
            }
        }
        None
    }
}
