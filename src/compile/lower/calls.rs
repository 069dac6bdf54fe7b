//! Instructions for calls, tail calls and jumps to loops.

use super::generate::{Destination, Generator, Place};
use super::tree::{Expr, ExprId};
use crate::base::source::Span;
use crate::machine::code::Site;
use crate::machine::instruction::{Instruction, Register};

/// How many expressions to look through for a use of a register before assuming one.
const SEARCH_BUDGET: usize = 100;

impl Generator<'_> {
    pub fn call(
        &mut self,
        callee: ExprId,
        arguments: &[ExprId],
        takes_one: bool,
        span: Span,
        destination: Destination,
    ) {
        let place = self.tree.as_local(callee).and_then(|var| self.places.get(&var));
        let target = match (place, self.restart) {
            (Some(&Place::Label { label, first }), _) => Some((label, first)),
            (Some(Place::Register(0)), Some((start, count))) if count == arguments.len() => {
                (destination == Destination::Return).then_some((start, 1))
            }
            _ => None,
        };
        if let Some((label, first)) = target {
            self.transfer(arguments, first);
            self.code.jump(label, span);
        } else if destination == Destination::Return {
            self.tail_call(callee, arguments, span);
        } else {
            self.nested_call(callee, arguments, takes_one, span, destination);
        }
    }

    fn is_builtin(&self, callee: ExprId) -> bool {
        matches!(self.tree[callee], Expr::Global { builtin: true, .. } | Expr::Constant(_))
    }

    fn operator_of(&self, callee: ExprId, arguments: &[ExprId]) -> Option<u16> {
        let op = self.tree.as_constant(callee)?.as_primitive()?;
        (self.machine.builtin(op).is_operator_of(arguments.len()) && !self.machine.meter.is_on())
            .then_some(op)
    }

    fn nested_call(
        &mut self,
        callee: ExprId,
        arguments: &[ExprId],
        takes_one: bool,
        span: Span,
        destination: Destination,
    ) {
        let (base, count) = (self.take(1), arguments.len() as u32);
        let instruction = match (&self.tree[callee], u16::try_from(count), self.register_of(callee)) {
            _ if let Some(op) = self.operator_of(callee, arguments) => {
                Instruction::Operate { op, base, count }
            }
            (&Expr::Global { place, settled: true, .. }, Ok(count), _) => {
                Instruction::CallGlobal { count, base, place }
            }
            (&Expr::Constant(value), Ok(count), _) => {
                Instruction::CallGlobal { count, base, place: self.machine.heap.new_constant(value) }
            }
            (_, _, Some(callee)) => Instruction::CallRegister { base, count, callee },
            _ => {
                self.expr(callee, Destination::Register(base + 1));
                Instruction::Call { base, count }
            }
        };
        self.take(1);
        arguments.iter().for_each(|&argument| _ = self.push(argument));
        let site = Site { calls_builtin: self.is_builtin(callee), ..Site::at(span) };
        self.code.emit_site(instruction, site);
        self.code.emit_site(Instruction::ReturnPoint { takes_one, base, live: 0 }, site);
        self.code.gate();
        self.deliver(base, destination);
    }

    fn tail_call(&mut self, callee: ExprId, arguments: &[ExprId], span: Span) {
        let count = arguments.len() as u32;
        self.take((count + 1).saturating_sub(self.top) as usize);
        let instruction = match (&self.tree[callee], self.register_of(callee)) {
            _ if let Some(op) = self.operator_of(callee, arguments) => Instruction::TailOperate { op, count },
            (&Expr::Global { place, settled: true, .. }, _) => Instruction::TailCallGlobal { count, place },
            (&Expr::Constant(value), _) => {
                Instruction::TailCallGlobal { count, place: self.machine.heap.new_constant(value) }
            }
            (_, Some(callee)) if callee == 0 || callee > count => Instruction::TailCall { callee, count },
            _ => Instruction::TailCall { callee: self.push(callee), count },
        };
        self.transfer(arguments, 1);
        let instruction = match instruction {
            Instruction::TailCallGlobal { count, place } if span.is_users() && self.is_builtin(callee) => {
                Instruction::NotedTailCall { count, place }
            }
            _ => instruction,
        };
        self.code.emit_at(instruction, span);
    }

    /// Evaluates the expressions, from left to right, into the registers from `first`, whose old
    /// values they may read.
    fn transfer(&mut self, values: &[ExprId], first: Register) {
        if values.len() > SEARCH_BUDGET {
            // Planning the moves would take quadratic time.
            let held: Vec<Register> = values.iter().map(|&value| self.push(value)).collect();
            return (first..).zip(held).for_each(|(dst, src)| self.code.emit_move(dst, src));
        }
        let mut moves: Vec<(Register, Register)> = Vec::new();
        let mut constants = Vec::new();
        for (index, &value) in values.iter().enumerate() {
            let dst = first + index as Register;
            if let Some(constant) = self.constant_of(value) {
                constants.push((dst, constant));
            } else if let Some(src) = self.register_of(value) {
                moves.push((dst, src));
            } else if self.may_read(&values[index + 1..], dst) || moves.iter().any(|&(_, src)| src == dst) {
                moves.push((dst, self.push(value)));
            } else {
                self.expr(value, Destination::Register(dst));
            }
        }
        self.move_at_once(moves);
        constants.into_iter().for_each(|(dst, value)| self.constant(value, Destination::Register(dst)));
    }

    fn move_at_once(&mut self, mut moves: Vec<(Register, Register)>) {
        moves.retain(|(dst, src)| dst != src);
        moves.reverse();
        while !moves.is_empty() {
            match moves.iter().rposition(|&(dst, _)| moves.iter().all(|&(_, src)| src != dst)) {
                Some(ready) => {
                    let (dst, src) = moves.remove(ready);
                    self.code.emit_move(dst, src);
                }
                // Only cycles are left. Setting one value aside opens one.
                None => {
                    let (blocked, aside) = (moves[0].0, self.top);
                    self.code.emit_move(aside, blocked);
                    moves.iter_mut().filter(|(_, src)| *src == blocked).for_each(|(_, src)| *src = aside);
                }
            }
        }
    }

    fn may_read(&self, exprs: &[ExprId], register: Register) -> bool {
        let mut pending = exprs.to_vec();
        for _ in 0..SEARCH_BUDGET {
            let Some(id) = pending.pop() else { return false };
            if let Expr::Local(var, _) | Expr::SetLocal(var, _) = self.tree[id]
                && matches!(self.places.get(&var), Some(&Place::Register(held)) if held == register)
            {
                return true;
            }
            self.tree.children(id, &mut pending);
        }
        true
    }
}
