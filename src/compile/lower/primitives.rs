//! Instructions for calls to primitives, some of which have quick cases of their own.

use super::branches::short;
use super::generate::{Destination, Generator};
use super::tree::{Expr, ExprId};
use crate::base::source::Span;
use crate::data::heap::Value;
use crate::machine::instruction::Instruction::{self, *};
use crate::machine::instruction::{Binary, Field, Ternary, Unary};

impl Generator<'_> {
    pub fn primitive(
        &mut self,
        id: ExprId,
        op: u16,
        arguments: &[ExprId],
        span: Span,
        destination: Destination,
    ) {
        if self.is_sure_test(id) {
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
