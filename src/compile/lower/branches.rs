//! Instructions for conditionals. A test that is a common primitive fuses with its jump.

use super::assembler::Label;
use super::generate::{Destination, Generator};
use super::tree::{Expr, ExprId};
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::data::heap::{Short, Value};
use crate::machine::instruction::Instruction::{self, *};
use crate::machine::instruction::{Branch, Register};

/// A primitive that is a test, and how to branch on it.
#[derive(Clone, Copy)]
enum Test {
    Not,
    Pair,
    Is(Value),
    Same,
    /// With a register, and with a small integer, as the second operand.
    Compare(fn(Branch) -> Instruction, fn(Branch<Short>) -> Instruction),
    Sign(fn(Branch<Short>) -> Instruction),
}

pub fn short(value: Value) -> Short {
    value.to_short().expect("the constants named here are small")
}

impl Generator<'_> {
    fn short_of(&self, id: ExprId) -> Option<Short> {
        self.constant_of(id)?.to_short()
    }

    pub fn small_integer_of(&self, id: ExprId) -> Option<Short> {
        self.constant_of(id).filter(|value| value.is_fixnum())?.to_short()
    }

    fn test_of(&self, id: ExprId) -> Option<Test> {
        let Expr::Primitive { op, arguments, .. } = &self.tree[id] else { return None };
        Some(match (self.machine.builtin(*op).name, &arguments[..]) {
            ("not", _) => Test::Not,
            ("pair?", _) => Test::Pair,
            ("null?", _) => Test::Is(Value::NULL),
            ("eof-object?", _) => Test::Is(Value::EOF),
            ("eq?", [_, _]) => Test::Same,
            ("eqv?" | "equal?", &[a, b]) if self.short_of(a).or(self.short_of(b)).is_some() => Test::Same,
            ("=", [_, _]) => Test::Compare(IfEqual, IfEqualShort),
            ("<", [_, _]) => Test::Compare(IfLess, IfLessShort),
            (">", [_, _]) => Test::Compare(IfGreater, IfGreaterShort),
            ("<=", [_, _]) => Test::Compare(IfAtMost, IfAtMostShort),
            (">=", [_, _]) => Test::Compare(IfAtLeast, IfAtLeastShort),
            ("zero?", _) => Test::Sign(IfEqualShort),
            ("positive?", _) => Test::Sign(IfGreaterShort),
            ("negative?", _) => Test::Sign(IfLessShort),
            _ => return None,
        })
    }

    /// Whether the expression is a test that cannot fail. A comparison can, and if it is then resumed
    /// its value may be anything.
    pub fn is_sure_test(&self, id: ExprId) -> bool {
        matches!(self.test_of(id), Some(Test::Not | Test::Pair | Test::Is(_) | Test::Same))
    }

    pub fn conditional(&mut self, test: ExprId, then: ExprId, otherwise: ExprId, destination: Destination) {
        let (alternative, end) = (self.code.label(), self.code.label());
        self.branch(test, false, alternative);
        self.expr(then, destination);
        self.code.jump(end, Span::NONE);
        self.code.place(alternative);
        self.expr(otherwise, destination);
        self.code.place(end);
    }

    pub fn disjunction(&mut self, first: ExprId, second: ExprId, destination: Destination) {
        let (alternative, end, top) = (self.code.label(), self.code.label(), self.top);
        if self.is_sure_test(first) {
            self.branch(first, false, alternative);
            self.constant(Value::TRUE, destination);
        } else {
            let value = self.operand(first);
            self.branch_on(value, false, alternative);
            self.deliver(value, destination);
        }
        self.code.jump(end, Span::NONE);
        self.code.place(alternative);
        self.top = top;
        self.expr(second, destination);
        self.code.place(end);
    }

    pub fn branch_on(&mut self, a: Register, when: bool, label: Label) {
        let test = Branch { when: !when, op: 0, to: 0, a, b: short(Value::FALSE) };
        self.code.emit_toward(IfSameShort(test), label, Span::NONE);
    }

    /// Jumps to `label` if the truth of the expression is `when`.
    fn branch(&mut self, id: ExprId, when: bool, label: Label) {
        let top = self.top;
        deeper(|| self.branch_by_shape(id, when, label));
        self.top = top;
    }

    fn branch_by_shape(&mut self, id: ExprId, when: bool, label: Label) {
        let skip = self.code.label();
        let toward = |truth: bool| if truth == when { label } else { skip };
        match (&self.tree[id], self.test_of(id)) {
            (Expr::Constant(value), _) => self.code.jump(toward(value.is_true()), Span::NONE),
            (&Expr::Or(first, second), _) => {
                self.branch(first, true, toward(true));
                self.branch(second, when, label);
            }
            (&Expr::If(test, then, otherwise), _) => {
                if let Some(value) = self.constant_of(otherwise) {
                    self.branch(test, false, toward(value.is_true()));
                    self.branch(then, when, label);
                } else {
                    let alternative = self.code.label();
                    self.branch(test, false, alternative);
                    self.branch(then, when, label);
                    self.code.jump(skip, Span::NONE);
                    self.code.place(alternative);
                    self.branch(otherwise, when, label);
                }
            }
            (&Expr::Inlined { callee, body, span }, _) => {
                let within = self.code.within;
                self.code.begin_inlined(callee, span, false);
                self.branch(body, when, label);
                self.code.within = within;
            }
            (&Expr::Charged(call, span), _) => {
                self.code.emit_at(Burn, span);
                self.branch(call, when, label);
            }
            (Expr::Let(bindings, body), _) => {
                self.bind_values(bindings);
                self.branch(*body, when, label);
            }
            (Expr::Primitive { op, arguments, span }, Some(test)) => {
                self.branch_by_test(
                    test,
                    Branch { when, op: *op, to: 0, a: 0, b: () },
                    arguments,
                    label,
                    *span,
                );
            }
            _ => {
                let value = self.operand(id);
                self.branch_on(value, when, label);
            }
        }
        self.code.place(skip);
    }

    fn branch_by_test(
        &mut self,
        test: Test,
        shape: Branch<()>,
        arguments: &[ExprId],
        label: Label,
        span: Span,
    ) {
        fn with<B: Copy>(Branch { when, op, to, .. }: Branch<()>, a: Register, b: B) -> Branch<B> {
            Branch { when, op, to, a, b }
        }
        let (mut a, mut b) = (arguments[0], arguments[arguments.len() - 1]);
        let symmetric = matches!(test, Test::Same) || self.machine.builtin(shape.op).name == "=";
        if symmetric && self.short_of(a).is_some() {
            (a, b) = (b, a);
        }
        if let Test::Not = test {
            return self.branch(a, !shape.when, label);
        }
        let a = self.operand(a);
        let instruction = match (test, self.short_of(b), self.small_integer_of(b)) {
            (Test::Not | Test::Pair, ..) => IfPair(with(shape, a, ())),
            (Test::Is(value), ..) => IfSameShort(with(shape, a, short(value))),
            (Test::Same, Some(b), _) => IfSameShort(with(shape, a, b)),
            (Test::Same, None, _) => IfSame(with(shape, a, self.operand(b))),
            (Test::Compare(_, make), _, Some(b)) => make(with(shape, a, b)),
            (Test::Compare(make, _), _, None) => make(with(shape, a, self.operand(b))),
            (Test::Sign(make), ..) => make(with(shape, a, short(Value::ZERO))),
        };
        self.code.emit_toward(instruction, label, span);
    }

    /// The value of a test that cannot fail.
    pub fn truth(&mut self, test: ExprId, destination: Destination) {
        let (otherwise, end) = (self.code.label(), self.code.label());
        self.branch(test, false, otherwise);
        self.constant(Value::TRUE, destination);
        self.code.jump(end, Span::NONE);
        self.code.place(otherwise);
        self.constant(Value::FALSE, destination);
        self.code.place(end);
    }
}
