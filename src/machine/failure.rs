//! What happens when an instruction or a call fails: it becomes a call to `raise`.

use super::instruction::{Instruction, Seen};
use super::summary::{Effect, Operand};
use super::{Fault, Machine, Mistake, Next};
use crate::base::symbol::Symbol;
use crate::data::fault::Failure;
use crate::data::heap::Value;

impl Machine {
    /// Does by its primitive what the instruction at `site` could not do quickly.
    #[inline(never)]
    pub(super) fn run_in_general(&mut self) -> Next {
        // SAFETY: the run loop has just set `site` to the instruction that it was running.
        let summary = unsafe { *self.site }.summary();
        let op = summary.op.expect("an instruction with a slow case names its primitive");
        let (mut arguments, mut count) = ([Value::ZERO; 4], 0);
        for operand in summary.operands {
            arguments[count] = match operand {
                Operand::Register(register) => self.stack.registers()[register as usize],
                Operand::Short(short) => short.into(),
                Operand::Global(place) if place.get() == Value::UNSET => {
                    return self.fail_unbound(place.name());
                }
                Operand::Global(place) => place.get(),
                Operand::None | Operand::Range(..) => break,
            };
            count += 1;
        }
        // `(zero? x)` and `(add1 x)` have a second operand that the primitive does not take.
        let arguments = &arguments[..count.min(self.builtin(op).arity.max)];
        let value = match self.functions[usize::from(op)](&mut self.context, arguments) {
            Ok(value) => value,
            Err(fault) => return self.fail_instruction(op, fault),
        };
        self.learn(self.site, Seen::OTHER);
        let mut offset = 0;
        match summary.effect {
            Effect::Write(dst) => self.stack.registers()[dst as usize] = value,
            Effect::Branch { when, to } if value.is_true() == when => offset = to,
            _ => {}
        }
        Next::Run(self.site.wrapping_offset(1 + offset as isize))
    }

    /// Makes the current frame wait as if the instruction at `site` were a call.
    pub(super) fn wait_at_site(&mut self) {
        let return_point = self.context.code.detour(self.context.site);
        self.stack.push(return_point);
    }

    #[inline(never)]
    pub(super) fn fail_instruction(&mut self, op: u16, fault: Fault) -> Next {
        self.wait_at_site();
        self.fail_call(Value::primitive(op), fault)
    }

    /// A contract stands in for a cue or a continuation with a record that has the property `proxy`. An
    /// operator refuses that, and the property is then called with the operator and its arguments.
    #[cold]
    pub(super) fn fail_or_ask_proxy(&mut self, callee: Value, count: usize, fault: Fault) -> Next {
        let is_operator =
            callee.as_primitive().is_some_and(|index| self.builtin(index).is_operator_of(count));
        let arguments = if is_operator { self.stack.arguments(count) } else { &[] };
        let Some(ask) =
            arguments.first().and_then(|first| first.as_record()?.0.property(Symbol::new("proxy")))
        else {
            return self.fail_call(callee, fault);
        };
        let arguments = self.context.heap.list(arguments);
        self.call(ask, [callee, arguments])
    }

    /// Raises in place of the call in the current frame.
    #[inline(never)]
    pub(super) fn fail_call(&mut self, callee: Value, fault: Fault) -> Next {
        if let Failure::Retry { procedure, subject, callee: other, arguments } = *fault.0 {
            return self.call(procedure, [subject, other.unwrap_or(callee), arguments]);
        }
        let name = callee.as_primitive().map(|index| self.builtin(index).name.trim_start_matches('%'));
        self.fail(name, fault)
    }

    #[inline(never)]
    pub(super) fn fail_by(&mut self, mistake: Mistake) -> Next {
        self.wait_at_site();
        let fault = self.fault(mistake);
        self.fail(None, fault)
    }

    #[inline(never)]
    pub(super) fn fail_unbound(&mut self, name: Value) -> Next {
        self.fail_by(Mistake::Unbound(name))
    }

    #[cold]
    pub(super) fn not_a_procedure(&mut self, callee: Value) -> Fault {
        // A call to a defined global does not stop to see whether the definition has run.
        if callee == Value::UNSET
            && let Some((code, index)) = self.code.find(self.site)
            && let Instruction::CallGlobal { place, .. } | Instruction::TailCallGlobal { place, .. } =
                code.instructions[index].get()
        {
            return self.fault(Mistake::Unbound(place.name()));
        }
        self.fault(Mistake::NotAProcedure(callee))
    }
}
