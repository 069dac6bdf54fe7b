//! Finds the effect clauses that only resume their `k` at the end, or only discard it.

use super::generate::Generator;
use super::simplify::Simplifier;
use super::tree::{Clause, Expr, ExprId, Lambda, VarId};
use crate::base::source::Span;
use crate::machine::instruction::Instruction;

/// The most expressions in a clause that runs in place, since its code is made twice.
const MAX_SIZE: usize = 400;

impl Simplifier<'_> {
    /// A cheaper way to do `(%take-frames cue (lambda (rest) (let ([k rest]) body)) otherwise)`.
    pub fn effect_clause(&mut self, callee: ExprId, arguments: &[ExprId], span: Span) -> Option<Expr> {
        let &[cue, receiver, _] = arguments else { return None };
        let clause = self.tree.as_plain_lambda(receiver)?;
        let (&[rest], Expr::Let(bindings, body)) = (&clause.parameters[..], &self.tree[clause.body]) else {
            return None;
        };
        let (&[(k, value)], body) = (&bindings[..], *body) else { return None };
        if self.tree.as_local(value) != Some(rest) || self.tree[rest].uses > 1 || self.tree[k].boxed {
            return None;
        }
        let call = |callee| Expr::Call { callee, arguments: arguments.to_vec(), gives_one: false, span };
        if self.only_discards(k, body) {
            return Some(call(self.tree.add(Expr::Constant(self.machine.builtins.named("%drop-frames")))));
        }
        let resumptions =
            self.resumptions(k, body).filter(|_| self.tree.as_local(cue).is_some() && self.is_small(body))?;
        for id in resumptions {
            let Expr::Call { ref arguments, span, .. } = self.tree[id] else {
                unreachable!("each is a call")
            };
            let op = self.machine.builtins.named("values").as_primitive()?;
            self.tree[id] = match arguments[..] {
                [only] => Expr::Sequence(vec![only]),
                _ => Expr::Primitive { op, arguments: arguments.clone(), span },
            };
        }
        let resumption =
            self.tree.add(Expr::Call { callee: value, arguments: vec![body], gives_one: false, span });
        let clauses = vec![Clause { parameters: vec![rest], variadic: false, body: resumption }];
        self.tree[receiver] = Expr::Lambda(Lambda { name: None, clauses, span });
        Some(Expr::InPlace { cue, answer: body, otherwise: self.tree.add(call(callee)) })
    }

    fn only_discards(&self, k: VarId, body: ExprId) -> bool {
        let Expr::Sequence(steps) = &self.tree[body] else { return false };
        let Expr::Call { callee, arguments, .. } = &self.tree[steps[0]] else { return false };
        let is_discard = self.is_primitive(*callee, "discard") && arguments.len() == 1;
        is_discard && self.tree.as_local(arguments[0]) == Some(k) && self.tree[k].uses == 1
    }

    /// The calls to `k`, if every way through the body ends with one and `k` has no other use.
    fn resumptions(&self, k: VarId, body: ExprId) -> Option<Vec<ExprId>> {
        let (mut pending, mut found) = (vec![body], Vec::new());
        while let Some(id) = pending.pop() {
            match self.tree[id] {
                Expr::Call { callee, .. } if self.tree.as_local(callee) == Some(k) => found.push(id),
                Expr::If(..) | Expr::Let(..) | Expr::Fix(..) | Expr::Sequence(_) | Expr::Receive { .. } => {
                    self.tree.tails(id, &mut pending)
                }
                _ => return None,
            }
        }
        (found.len() == self.tree[k].uses).then_some(found)
    }

    fn is_small(&self, body: ExprId) -> bool {
        let mut pending = vec![body];
        (0..MAX_SIZE).any(|_| pending.pop().map(|id| self.tree.children(id, &mut pending)).is_none())
    }
}

impl Generator<'_> {
    /// Returns the answer, if the frame can have a lease. Otherwise the code goes on.
    pub fn in_place(&mut self, cue: ExprId, answer: ExprId) {
        let (top, refused) = (self.top, self.code.label());
        let (cue, dst) = (self.operand(cue), self.top);
        self.code.emit(Instruction::TakeLease { dst, cue });
        self.branch_on(dst, false, refused);
        let src = self.operand(answer);
        self.code.emit(Instruction::EndLease);
        self.code.emit(Instruction::Return { src });
        self.code.place(refused);
        self.top = top;
    }
}
