//! The machine's register code.
//!
//! A register is a slot of the current frame. Register 0 holds the running closure and the
//! arguments follow it. A call with base `b` lays the callee's frame over the caller's top:
//!
//! ```text
//!   caller:  R0 ... Rb-1 | Rb             | Rb+1     Rb+2 ...
//!   callee:              | return address | R0       R1 ...
//! ```
//!
//! The result replaces the return address. An instruction with an `op` is the quick case of the
//! primitive with that index, and hands every other case to the primitive itself.

use super::{Machine, Next};
use crate::heap::{Short, Static, Value};

pub type Register = u32;
/// A distance in instructions, from the one after the jump.
pub type Offset = i32;
pub type Address = *const Instruction;

/// A set of registers. Those from 64 up are left out, and count as always live.
pub type Registers = u64;

#[derive(Clone, Copy, Debug)]
pub struct Unary {
    pub op: u16,
    pub dst: Register,
    pub a: Register,
}

/// Packed, as is `Branch`, so that it shares a word with the instruction's tag.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(2))]
pub struct Binary<B: Copy = Register> {
    pub op: u16,
    pub dst: Register,
    pub a: Register,
    pub b: B,
}

/// Used only when all three operands are in the first 65,536 registers.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(2))]
pub struct Ternary {
    pub op: u16,
    pub dst: Register,
    pub a: u16,
    pub b: u16,
    pub c: u16,
}

/// A field of a record whose type is in a global variable, and the register to or from which it goes.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct Field {
    pub index: u8,
    pub op: u16,
    pub record: u16,
    pub value: u16,
    pub record_type: Static,
}

/// Jumps if the outcome of a test on `a` and `b` is `when`.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct Branch<B: Copy = Register> {
    pub when: bool,
    pub op: u16,
    pub to: Offset,
    pub a: Register,
    pub b: B,
}

/// Where a new closure gets one of its free variables.
#[derive(Clone, Copy, Debug)]
pub enum Capture {
    Register(Register),
    Free(u32),
}

#[derive(Debug)]
pub struct Template {
    pub entry: Address,
    pub captures: Box<[Capture]>,
}

#[derive(Clone, Copy, Debug)]
#[repr(u8)]
#[rustfmt::skip]
pub enum Instruction {
    Move { dst: Register, src: Register },
    /// Two moves, in order.
    MoveTwo { dst: u16, src: u16, second_dst: Register, second_src: Register },
    Immediate { dst: Register, value: Value },
    /// Reads a global variable or a constant.
    Load { dst: Register, place: Static },
    Assign { src: Register, place: Static },
    Define { src: Register, place: Static },
    Free { dst: Register, index: u32 },
    Box { dst: Register, src: Register },
    Unbox { dst: Register, cell: Register },
    SetBox { cell: Register, src: Register },
    /// Fails if a recursively bound variable has no value yet.
    CheckSet { value: Register, name: Value },
    Closure { dst: Register, template: *const Template },
    /// Ties a knot between closures that name each other.
    Patch { closure: Register, index: u32, src: Register },
    /// Spreads the results in `first` over `count` registers from there.
    Unpack { first: Register, count: u32 },

    Call { base: Register, count: u32 },
    CallGlobal { count: u16, base: Register, place: Static },
    /// Calls the procedure in `callee`, which need not be next to its arguments.
    CallRegister { base: Register, count: u32, callee: Register },
    /// Calls the operator `op`, which takes this many arguments.
    Operate { op: u16, base: Register, count: u32 },
    TailOperate { op: u16, count: u32 },
    /// The arguments are in place, from register 1.
    TailCall { callee: Register, count: u32 },
    TailCallGlobal { count: u32, place: Static },
    /// A tail call from the user's code into the library. It leaves a note, so that an error there
    /// can still name the user's line.
    NotedTailCall { count: u32, place: Static },
    Return { src: Register },
    /// Goes on with a frame that the machine itself pushed.
    Native(fn(&mut Machine) -> Next),

    Jump { to: Offset },
    /// A jump backwards, and so a safe point.
    Loop { to: Offset },
    JumpFar { to: Address },
    IfSame(Branch),
    IfSameShort(Branch<Short>),
    IfPair(Branch<()>),
    IfEqual(Branch),
    IfLess(Branch),
    IfGreater(Branch),
    IfAtMost(Branch),
    IfAtLeast(Branch),
    IfEqualShort(Branch<Short>),
    IfLessShort(Branch<Short>),
    IfGreaterShort(Branch<Short>),
    IfAtMostShort(Branch<Short>),
    IfAtLeastShort(Branch<Short>),

    Add(Binary),
    Subtract(Binary),
    Multiply(Binary),
    Divide(Binary),
    Quotient(Binary),
    Remainder(Binary),
    Modulo(Binary),
    AddShort(Binary<Short>),
    SubtractShort(Binary<Short>),
    AddThree(Ternary),
    MultiplyThree(Ternary),
    Cons(Binary),
    Car(Unary),
    Cdr(Unary),
    Cadr(Unary),
    Cddr(Unary),
    VectorRef(Binary),
    /// Has no result: the code after it supplies one if it is wanted.
    VectorSet { op: u16, vector: Register, index: Register, src: Register },
    RecordRef(Field),
    /// Has no result either.
    RecordSet(Field),

    Primitive1(Unary),
    Primitive2(Binary),
    Primitive3(Ternary),
    /// The arguments are in the `count` registers from `first`.
    Primitive { op: u16, dst: Register, first: Register, count: u32 },

    /// Starts a clause of a procedure. Calls read it and never run it. `exactly` is the number
    /// of arguments, or `u32::MAX` with a rest argument. `next` leads to the next clause, if any.
    Enter { exactly: u32, required: u32, next: Offset },
    /// Follows every call, and is what a return address points at. Never run.
    ReturnPoint { base: Register, live: Registers },
}

const _: () = assert!(size_of::<Instruction>() == 16);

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
        Summary { op: Some(op), ..self }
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
            Enter { .. } | ReturnPoint { .. } | MoveTwo { .. } => Summary::new(none, (), (), ()),
            Native(_) | JumpFar { .. } => Summary::new(Leave, (), (), ()),
            Immediate { dst, .. } | Load { dst, .. } | Closure { dst, .. } => {
                Summary::new(Write(dst), (), (), ())
            }
            Move { dst, src } | Box { dst, src } | Unbox { dst, cell: src } => {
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
            Return { src } => Summary::new(Leave, src, (), ()),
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

    /// Points a jump or branch at another place.
    pub fn set_offset(&mut self, offset: Offset) {
        use Instruction::*;
        match self {
            Jump { to } | Loop { to } | Enter { next: to, .. } => *to = offset,
            IfPair(test) => test.to = offset,
            IfSame(test) | IfEqual(test) | IfLess(test) | IfGreater(test) | IfAtMost(test)
            | IfAtLeast(test) => test.to = offset,
            IfSameShort(test) | IfEqualShort(test) | IfLessShort(test) | IfGreaterShort(test)
            | IfAtMostShort(test) | IfAtLeastShort(test) => test.to = offset,
            _ => unreachable!("{self:?} does not jump"),
        }
    }
}
