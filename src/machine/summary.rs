//! What an instruction reads and what becomes of its result, for liveness and for the slow cases.

use super::instruction::{Binary, Branch, Field, Instruction, Offset, Register, Seen};
use crate::data::heap::{Short, Static, Value};

#[derive(Clone, Copy)]
pub enum Operand {
    None,
    Register(Register),
    Short(Short),
    Global(Static),
    /// This many registers, from the first.
    Range(Register, u32),
}

/// What becomes of an instruction's result.
#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    None,
    Write(Register),
    Branch {
        when: bool,
        to: Offset,
    },
    Jump(Offset),
    /// Nothing after it runs in this frame.
    Leave,
}

/// An instruction, seen without its particulars.
pub struct Summary {
    pub op: Option<u16>,
    pub operands: [Operand; 4],
    pub effect: Effect,
}

impl From<Register> for Operand {
    fn from(register: Register) -> Operand {
        Operand::Register(register)
    }
}

impl From<Short> for Operand {
    fn from(short: Short) -> Operand {
        Operand::Short(short)
    }
}

impl From<()> for Operand {
    fn from((): ()) -> Operand {
        Operand::None
    }
}

impl Summary {
    fn new(effect: Effect, a: impl Into<Operand>, b: impl Into<Operand>, c: impl Into<Operand>) -> Summary {
        Summary { op: None, operands: [a.into(), b.into(), c.into(), Operand::None], effect }
    }

    fn of(self, op: u16) -> Summary {
        Summary { op: Some(op & !Seen::ANY), ..self }
    }
}

impl<B: Copy + Into<Operand>> Binary<B> {
    fn summary(self) -> Summary {
        Summary::new(Effect::Write(self.dst), self.a, self.b, ()).of(self.op)
    }
}

impl<B: Copy + Into<Operand>> Branch<B> {
    fn summary(self) -> Summary {
        Summary::new(Effect::Branch { when: self.when, to: self.to }, self.a, self.b, ()).of(self.op)
    }
}

impl Field {
    fn summary(self, effect: Effect, value: Operand) -> Summary {
        let index = Value::from(usize::from(self.index)).to_short().map_or(Operand::None, Operand::Short);
        let operands =
            [Operand::Register(self.record.into()), Operand::Global(self.record_type), index, value];
        Summary { op: Some(self.op), operands, effect }
    }
}

impl Instruction {
    /// `MoveTwo`, `Closure` and `Unpack` do more than this says: see `liveness`.
    pub fn summary(self) -> Summary {
        use Effect::{Leave, Write};
        use Instruction::*;
        let none = Effect::None;
        match self {
            Enter { .. } | ReturnPoint { .. } | MoveTwo { .. } | Gate(_) | Trail { .. } | Burn | EndLease => {
                Summary::new(none, (), (), ())
            }
            Native(_) | JumpFar { .. } => Summary::new(Leave, (), (), ()),
            Immediate { dst, .. } | Load { dst, .. } | Closure { dst, .. } => {
                Summary::new(Write(dst), (), (), ())
            }
            Move { dst, src } | Box { dst, src } | Unbox { dst, cell: src } | TakeLease { dst, cue: src } => {
                Summary::new(Write(dst), src, (), ())
            }
            CheckSet { value, .. } | Unpack { first: value, .. } => Summary::new(Write(value), value, (), ()),
            Free { dst, .. } => Summary::new(Write(dst), 0, (), ()),
            Assign { src, .. } | Define { src, .. } => Summary::new(none, src, (), ()),
            SetBox { cell, src } | Patch { closure: cell, src, .. } => Summary::new(none, cell, src, ()),
            Call { base, count } => Summary::new(Write(base), Operand::Range(base + 1, count + 1), (), ()),
            CallGlobal { base, count, .. } => {
                Summary::new(Write(base), Operand::Range(base + 2, count.into()), (), ())
            }
            CallRegister { base, count, callee } => {
                Summary::new(Write(base), Operand::Range(base + 2, count), callee, ())
            }
            Operate { base, count, .. } => Summary::new(Write(base), Operand::Range(base + 2, count), (), ()),
            TailCall { callee, count } => Summary::new(Leave, Operand::Range(1, count), callee, ()),
            TailCallGlobal { count, .. } | TailOperate { count, .. } | NotedTailCall { count, .. } => {
                Summary::new(Leave, Operand::Range(1, count), (), ())
            }
            Return { src } | ReturnValues { src } => Summary::new(Leave, src, (), ()),
            Jump { to } | Loop { to } => Summary::new(Effect::Jump(to), (), (), ()),
            IfPair(test) => test.summary(),
            IfSame(test) | IfEqual(test) | IfLess(test) | IfGreater(test) | IfAtMost(test)
            | IfAtLeast(test) => test.summary(),
            IfSameShort(test) | IfEqualShort(test) | IfLessShort(test) | IfGreaterShort(test)
            | IfAtMostShort(test) | IfAtLeastShort(test) => test.summary(),
            Add(it) | Subtract(it) | Multiply(it) | Divide(it) | Quotient(it) | Remainder(it)
            | Modulo(it) | Cons(it) | VectorRef(it) | Primitive2(it) => it.summary(),
            AddShort(it) | SubtractShort(it) => it.summary(),
            Car(it) | Cdr(it) | Cadr(it) | Cddr(it) | Primitive1(it) => {
                Summary::new(Write(it.dst), it.a, (), ()).of(it.op)
            }
            VectorSet { op, vector, index, src } => Summary::new(none, vector, index, src).of(op),
            RecordRef(it) => it.summary(Write(it.value.into()), Operand::None),
            RecordSet(it) => it.summary(none, Operand::Register(it.value.into())),
            AddThree(it) | MultiplyThree(it) | Primitive3(it) => {
                let [a, b, c] = [it.a, it.b, it.c].map(Register::from);
                Summary::new(Write(it.dst), a, b, c).of(it.op)
            }
            Primitive { op, dst, first, count } => {
                Summary::new(Write(dst), Operand::Range(first, count), (), ()).of(op)
            }
        }
    }
}
