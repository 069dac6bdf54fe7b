//! Instructions for conditionals, and for the primitives that have quick cases of their own.

use super::assembler::Label;
use super::generate::{Destination, Generator};
use super::tree::{Expr, ExprId};
use crate::heap::{Short, Value};
use crate::machine::instruction::Instruction::{self, *};
use crate::machine::instruction::{Binary, Branch, Field, Register, Ternary, Unary};
use crate::recursion::deeper;
use crate::source::Span;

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

fn short(value: Value) -> Short {
    value.to_short().expect("the constants named here are small")
}

impl Generator<'_> {
    fn short_of(&self, id: ExprId) -> Option<Short> {
        self.constant_of(id)?.to_short()
    }

    fn small_integer_of(&self, id: ExprId) -> Option<Short> {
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
            ("eqv?" | "equal?" | "%case-same?", &[a, b])
                if self.short_of(a).or(self.short_of(b)).is_some() =>
            {
                Test::Same
            }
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
        // A comparison is left out: if it fails and is resumed, its value can be anything.
        if let Some(Test::Not | Test::Pair | Test::Is(_) | Test::Same) = self.test_of(first) {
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

    fn branch_on(&mut self, a: Register, when: bool, label: Label) {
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

    pub fn primitive(
        &mut self,
        id: ExprId,
        op: u16,
        arguments: &[ExprId],
        span: Span,
        destination: Destination,
    ) {
        if let Some(Test::Not | Test::Pair | Test::Is(_) | Test::Same) = self.test_of(id) {
            return self.truth(id, destination);
        }
        let one = short(Value::fixnum(1));
        let name = self.machine.builtin(op).name;
        let with_short = match (name, arguments) {
            ("add1" | "1+", &[a]) => Some((AddShort as fn(_) -> _, a, one)),
            ("sub1" | "1-", &[a]) => Some((SubtractShort as _, a, one)),
            ("+", &[a, b]) => (self.small_integer_of(b).map(|b| (AddShort as _, a, b)))
                .or(self.small_integer_of(a).map(|a| (AddShort as _, b, a))),
            ("-", &[a, b]) => self.small_integer_of(b).map(|b| (SubtractShort as _, a, b)),
            _ => None,
        };
        if let Some((make, a, b)) = with_short {
            let a = self.operand(a);
            return self.produce(destination, span, |dst| make(Binary { op, dst, a, b }));
        }
        match (name, arguments) {
            ("void", []) => self.constant(Value::VOID, destination),
            ("vector-set!", &[vector, index, src]) if destination == Destination::Nowhere => {
                let [vector, index, src] = [vector, index, src].map(|id| self.operand(id));
                self.code.emit_at(VectorSet { op, vector, index, src }, span);
            }
            ("%record-ref", &[record, ..]) if let Some(field) = self.field_of(op, arguments) => {
                let record = self.operand(record) as u16;
                self.produce(destination, span, |dst| {
                    RecordRef(Field { record, value: dst as u16, ..field })
                });
            }
            ("%record-set!", &[record, _, _, value])
                if destination == Destination::Nowhere
                    && let Some(field) = self.field_of(op, arguments) =>
            {
                let [record, value] = [record, value].map(|id| self.operand(id) as u16);
                self.code.emit_at(RecordSet(Field { record, value, ..field }), span);
            }
            (_, &[a, b, c]) if self.has_short_registers() => {
                let [a, b, c] = [a, b, c].map(|id| self.operand(id) as u16);
                self.produce(destination, span, |dst| ternary(name)(Ternary { op, dst, a, b, c }));
            }
            (_, &[a]) => {
                let a = self.operand(a);
                self.produce(destination, span, |dst| unary(name)(Unary { op, dst, a }));
            }
            (_, &[a, b]) => {
                let (a, b) = (self.operand(a), self.operand(b));
                self.produce(destination, span, |dst| binary(name)(Binary { op, dst, a, b }));
            }
            _ => {
                let (first, count) = (self.top, arguments.len() as u32);
                arguments.iter().for_each(|&argument| _ = self.push(argument));
                self.produce(destination, span, |dst| Primitive { op, dst, first, count });
            }
        }
    }

    /// Whether every register in use, and the next few, has a number that fits in 16 bits.
    fn has_short_registers(&self) -> bool {
        self.top + 4 < u16::MAX.into()
    }

    /// The instruction's view of `(op record type index ...)`, with its registers left to fill in.
    fn field_of(&self, op: u16, arguments: &[ExprId]) -> Option<Field> {
        let Expr::Global { place, settled: true, .. } = self.tree[arguments[1]] else { return None };
        let index = self.constant_of(arguments[2])?.as_fixnum()?.try_into().ok()?;
        self.has_short_registers().then_some(Field { index, op, record: 0, value: 0, record_type: place })
    }

    /// The value of a test that cannot fail.
    fn truth(&mut self, test: ExprId, destination: Destination) {
        let (otherwise, end) = (self.code.label(), self.code.label());
        self.branch(test, false, otherwise);
        self.constant(Value::TRUE, destination);
        self.code.jump(end, Span::NONE);
        self.code.place(otherwise);
        self.constant(Value::FALSE, destination);
        self.code.place(end);
    }
}

fn unary(name: &str) -> fn(Unary) -> Instruction {
    match name {
        "car" => Car,
        "cdr" => Cdr,
        "cadr" => Cadr,
        "cddr" => Cddr,
        _ => Primitive1,
    }
}

fn binary(name: &str) -> fn(Binary) -> Instruction {
    match name {
        "+" => Add,
        "-" => Subtract,
        "*" => Multiply,
        "/" => Divide,
        "quotient" => Quotient,
        "remainder" => Remainder,
        "modulo" => Modulo,
        "cons" => Cons,
        "vector-ref" => VectorRef,
        _ => Primitive2,
    }
}

fn ternary(name: &str) -> fn(Ternary) -> Instruction {
    match name {
        "+" => AddThree,
        "*" => MultiplyThree,
        _ => Primitive3,
    }
}
