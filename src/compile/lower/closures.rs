//! The code for a lambda, and the instructions that make closures of it.

use super::generate::{Destination, Generator, Place};
use super::tree::{Expr, ExprId, Lambda, VarId};
use crate::base::source::Span;
use crate::data::heap::{Kind, Value};
use crate::machine::instruction::{Address, Capture, Instruction, Template};

impl Generator<'_> {
    pub fn bind_procedures(&mut self, procedures: &[(VarId, ExprId)]) {
        let mut closures = Vec::new();
        for &(var, value) in procedures {
            let Expr::Lambda(lambda) = &self.tree[value] else { unreachable!("a fix binds lambdas") };
            let (entry, free) = self.procedure(lambda, Some(var));
            closures.push((var, entry, free));
        }
        if let [(var, entry, free)] = &closures[..]
            && free.is_empty()
        {
            let closure = self.closed(*entry);
            return self.bind_constant(*var, closure);
        }
        let first = self.take(closures.len());
        for ((var, ..), register) in closures.iter().zip(first..) {
            self.places.insert(*var, Place::Register(register));
            if register > first {
                self.constant(Value::VOID, Destination::Register(register));
            }
        }
        for ((_, entry, free), register) in closures.iter().zip(first..) {
            self.close(*entry, free, Destination::Register(register));
        }
        for ((_, _, free), closure) in closures.iter().zip(first..) {
            for (&var, index) in free.iter().zip(0..) {
                if let Capture::Register(src) = self.capture(var)
                    && src > closure
                {
                    self.code.emit(Instruction::Patch { closure, index, src });
                }
            }
        }
    }

    /// Makes the code of a lambda, which may know itself as `own_name`. Gives its free variables.
    pub fn procedure(&mut self, lambda: &Lambda, own_name: Option<VarId>) -> (Address, Vec<VarId>) {
        let mut inner = Generator::new(self.machine, self.tree);
        inner.constants = std::mem::take(&mut self.constants);
        inner.places.extend(own_name.map(|var| (var, Place::Register(0))));
        for (index, clause) in lambda.clauses.iter().enumerate() {
            let required = (clause.parameters.len() - usize::from(clause.variadic)) as u32;
            let enter = Instruction::Enter {
                exactly: if clause.variadic { u32::MAX } else { required },
                required,
                next: 0,
            };
            let next = inner.code.label();
            if index + 1 < lambda.clauses.len() {
                inner.code.emit_toward(enter, next, lambda.span);
            } else {
                inner.code.emit_at(enter, lambda.span);
            }
            inner.code.gate();
            let start = inner.code.label();
            inner.code.place_start(start);
            inner.restart = (!clause.variadic).then_some((start, clause.parameters.len()));
            inner.top = 0;
            inner.take(1 + clause.parameters.len());
            inner.bind_registers(&clause.parameters, 1);
            inner.expr(clause.body, Destination::Return);
            inner.code.place(next);
        }
        if lambda.clauses.is_empty() {
            inner.code.emit(Instruction::Enter { exactly: u32::MAX, required: u32::MAX, next: 0 });
            inner.code.gate();
            inner.code.emit(Instruction::Return { src: 0 });
        }
        let Generator { code, frame_size, free, constants, .. } = inner;
        self.constants = constants;
        (self.machine.install(code.finish(lambda.name, lambda.span, frame_size)), free.into_iter().collect())
    }

    fn closed(&mut self, entry: Address) -> Value {
        self.machine.heap.object(Kind::Closure, &[Value::from_address(entry)])
    }

    pub fn close(&mut self, entry: Address, free: &[VarId], destination: Destination) {
        if free.is_empty() {
            let closure = self.closed(entry);
            return self.constant(closure, destination);
        }
        let captures = free.iter().map(|&var| self.capture(var)).collect();
        let template = self.code.keep(Template { entry, captures });
        self.produce(destination, Span::NONE, |dst| Instruction::Closure { dst, template });
    }
}
