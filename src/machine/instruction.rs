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
//! primitive with that index, and hands every other case to the primitive itself. The top
//! bits of an `op` record what the instruction has [`Seen`].

use super::{Machine, Next};
use crate::data::heap::{Short, Static, Value};

pub type Register = u32;
/// A distance in instructions, from the one after the jump.
pub type Offset = i32;
pub type Address = *const Instruction;

/// A set of registers. Those from 64 up are left out, and count as always live.
pub type Registers = u64;

/// The cases, other than that of fixnums, that an instruction has met. Native code assumes no others.
pub struct Seen;

impl Seen {
    pub const FLOATS: u16 = 1 << 12;
    /// A fixnum and then a float.
    pub const FIXNUM_FIRST: u16 = 1 << 13;
    pub const FIXNUM_SECOND: u16 = 1 << 14;
    /// Something that only the primitive can deal with.
    pub const OTHER: u16 = 1 << 15;
    pub const ANY: u16 = Seen::FLOATS | Seen::FIXNUM_FIRST | Seen::FIXNUM_SECOND | Seen::OTHER;
}

/// A place at which native code can take over. There is one after each `Enter` and `ReturnPoint` and
/// before each `Loop`, unless the machine only interprets.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed)]
pub struct Gate {
    /// How often it has been compiled.
    pub versions: u8,
    /// How many more passes make it hot.
    pub patience: u16,
    /// The number of arguments with which a native caller may go straight to `code`.
    pub exactly: u32,
    /// Zero until it is compiled.
    pub code: usize,
}

impl Gate {
    pub const COLD: Gate = Gate { versions: 0, patience: 0, exactly: u32::MAX, code: 0 };
}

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
    /// Returns what may be several values, or none, if the return point takes that.
    ReturnValues { src: Register },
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

    /// Lets the frame run as if it were outside the delimiter of the cue, and says whether it may.
    TakeLease { dst: Register, cue: Register },
    EndLease,
    Gate(Gate),
    /// Counts how often a branch that makes a call is taken, so that native code can leave out one that
    /// never is. `is_left_out` says that it has.
    Trail { is_left_out: bool, visits: u16 },
    /// Pays for a call of the primitive that follows, and is a safe point.
    Burn,

    /// Starts a clause of a procedure. Calls read it and never run it. `exactly` is the number
    /// of arguments, or `u32::MAX` with a rest argument. `next` leads to the next clause, if any.
    Enter { exactly: u32, required: u32, next: Offset },
    /// Follows every call, and is what a return address points at. Never run.
    ReturnPoint { takes_one: bool, base: Register, live: Registers },
}

const _: () = assert!(size_of::<Instruction>() == 16);

impl Instruction {
    /// The global variable or constant that it names.
    pub fn place(&self) -> Option<Static> {
        use Instruction::*;
        match *self {
            Load { place, .. }
            | Assign { place, .. }
            | Define { place, .. }
            | CallGlobal { place, .. }
            | TailCallGlobal { place, .. }
            | NotedTailCall { place, .. } => Some(place),
            RecordRef(field) | RecordSet(field) => Some(field.record_type),
            _ => None,
        }
    }

    /// Its `op`, with what it has seen, to which this first adds `more`.
    pub fn see(&mut self, more: u16) -> u16 {
        use Instruction::*;
        macro_rules! add {
            ($op:expr) => {{
                $op |= more;
                $op
            }};
        }
        match self {
            IfEqual(it) | IfLess(it) | IfGreater(it) | IfAtMost(it) | IfAtLeast(it) => add!(it.op),
            IfEqualShort(it) | IfLessShort(it) | IfGreaterShort(it) | IfAtMostShort(it)
            | IfAtLeastShort(it) => add!(it.op),
            Add(it) | Subtract(it) | Multiply(it) | Divide(it) | Quotient(it) | Remainder(it)
            | Modulo(it) => add!(it.op),
            AddShort(it) | SubtractShort(it) => add!(it.op),
            AddThree(it) | MultiplyThree(it) => add!(it.op),
            _ => 0,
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
