//! Calls that need not be made: to a variable that holds a primitive, or to a procedure that only
//! applies a few of them in a row. Lowering does this where it is sure of the callee. At the REPL it
//! cannot be.

use super::arithmetic::Arithmetic;
use super::calls::clause_for;
use super::data::Quick;
use super::instructions::assume;
use super::state::{Slot, Translator, Type};
use crate::data::heap::{Static, Value};
use crate::machine::instruction::{Address, Instruction, Register, Seen};
use crate::machine::native::Job;
use crate::machine::native::helpers::SCRATCH_WORDS;
use crate::machine::summary::{Effect, Operand};
use rustc_hash::FxHashMap;

/// How many instructions may be looked at for one call.
const BUDGET: usize = 150;

/// Each gives a value, which later steps name by its position.
enum Step {
    Argument(Register),
    Constant(Value),
    Global(Static),
    Burn,
    Apply { op: u16, seen: u16, arguments: Vec<usize> },
}

/// What a call does, if it runs straight through and changes nothing until it can no longer fail.
struct Plan<'a> {
    job: &'a Job<'a>,
    steps: Vec<Step>,
    budget: usize,
    has_changed: bool,
}

impl Plan<'_> {
    fn add(&mut self, step: Step) -> Option<usize> {
        let is_allowed = !self.has_changed || matches!(step, Step::Constant(_));
        self.steps.push(step);
        is_allowed.then_some(self.steps.len() - 1)
    }

    fn global(&mut self, place: Static) -> Option<usize> {
        assume(self.job, place)?;
        self.add(Step::Global(place))
    }

    fn apply(&mut self, op: u16, seen: u16, mut arguments: Vec<usize>) -> Option<usize> {
        let builtin = self.job.machine.builtin(op);
        arguments.truncate(builtin.arity.max);
        let slot = |&at: &usize| {
            if let Step::Constant(value) = self.steps[at] { Slot::constant(value) } else { Slot::IN_FRAME }
        };
        let (name, mut slots) = (builtin.name, Vec::from_iter(arguments.iter().map(slot)));
        let quick = Quick::of(name, &slots);
        let is_sure = match Arithmetic::of(name, &mut slots) {
            Some(_) => seen & Seen::OTHER == 0 && seen.count_ones() <= 1,
            None => !quick?.is_partial() && !builtin.may_give_several,
        };
        let result = self.add(Step::Apply { op, seen, arguments }).filter(|_| is_sure);
        self.has_changed |= quick.is_some_and(Quick::changes_something);
        result
    }

    fn call(&mut self, callee: usize, seen: u16, arguments: Vec<usize>) -> Option<usize> {
        let Step::Global(place) = self.steps[callee] else { return None };
        self.add(Step::Burn)?;
        match place.get().as_primitive() {
            Some(op) if self.job.machine.builtin(op).is_function_of(arguments.len()) => {
                self.apply(op, seen, arguments)
            }
            _ => self.enter(place.get().as_closure()?.get(0).to_address(), arguments),
        }
    }

    fn enter(&mut self, entry: Address, arguments: Vec<usize>) -> Option<usize> {
        use Instruction::*;
        // SAFETY: a closure's code is kept by whatever gave its address.
        let (clause, None) = unsafe { clause_for(entry, arguments.len() as u32) }? else { return None };
        let (code, start) = self.job.machine.code_at(clause)?;
        let mut registers: FxHashMap<Register, usize> = (1..).zip(arguments).collect();
        for index in start + 1.. {
            self.budget = self.budget.checked_sub(1)?;
            let (instruction, seen) = (code.instructions[index].get(), code.seen_at(index));
            let (summary, mut operands) = (instruction.summary(), Vec::new());
            for operand in summary.operands {
                match operand {
                    Operand::Register(register) => operands.push(*registers.get(&register)?),
                    Operand::Range(first, count) => (first..first + count)
                        .try_for_each(|it| registers.get(&it).map(|&at| operands.push(at)))?,
                    Operand::Short(short) => operands.push(self.add(Step::Constant(short.into()))?),
                    Operand::Global(place) => operands.push(self.global(place)?),
                    Operand::None => {}
                }
            }
            let result = match instruction {
                Gate(_) | ReturnPoint { .. } => continue,
                Burn => self.add(Step::Burn)?,
                Move { .. } | Return { .. } => operands[0],
                MoveTwo { dst, src, second_dst, second_src } => {
                    registers.insert(dst.into(), *registers.get(&src.into())?);
                    registers.insert(second_dst, *registers.get(&second_src)?);
                    continue;
                }
                Immediate { value, .. } => self.add(Step::Constant(value))?,
                Load { place, .. } => self.global(place)?,
                CallGlobal { place, .. } | TailCallGlobal { place, .. } | NotedTailCall { place, .. } => {
                    let callee = self.global(place)?;
                    self.call(callee, seen, operands)?
                }
                Call { .. } => self.call(operands.remove(0), seen, operands)?,
                CallRegister { .. } | TailCall { .. } => self.call(operands.pop()?, seen, operands)?,
                _ if matches!(summary.effect, Effect::Branch { .. }) => return None,
                _ => self.apply(summary.op?, seen, operands)?,
            };
            match summary.effect {
                Effect::Write(dst) => _ = registers.insert(dst, result),
                Effect::Leave => return Some(result),
                _ => {}
            }
        }
        None
    }
}

impl Translator<'_, '_> {
    /// The result of a call whose arguments are in the registers from `first`, if it can be had here.
    pub fn without_a_call(&mut self, callee: Slot, first: Register, count: u32) -> Option<Slot> {
        if let Some(op) = callee.as_constant().and_then(Value::as_primitive) {
            let builtin = self.job.machine.builtin(op);
            let fits = builtin.is_function_of(count as usize)
                && !builtin.may_give_several
                && (count as usize) < SCRATCH_WORDS;
            let arguments =
                fits.then(|| Vec::from_iter((first..first + count).map(|register| self.read(register))))?;
            return Some(self.primitive(op, arguments));
        }
        let Type::Closure(entry) = callee.known else { return None };
        // What has surprised this code once is left to the callee's own.
        if !self.job.may_guess || self.job.code.seen_at(self.index) != 0 {
            return None;
        }
        let steps = (first..first + count).map(Step::Argument).collect();
        let mut plan = Plan { job: self.job, steps, budget: BUDGET, has_changed: false };
        let result = plan.enter(entry, (0..count as usize).collect())?;
        let mut values: Vec<Slot> = Vec::new();
        for step in plan.steps {
            let value = match step {
                Step::Argument(register) => self.read(register),
                Step::Constant(value) => Slot::constant(value),
                Step::Global(place) => self.defined(place),
                Step::Burn => {
                    self.owe_one();
                    Slot::constant(Value::VOID)
                }
                Step::Apply { op, seen, arguments } => {
                    self.quickly(op, seen, arguments.iter().map(|&at| values[at]).collect())
                }
            };
            values.push(value);
        }
        Some(values[result])
    }
}
