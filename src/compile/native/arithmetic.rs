//! The quick cases of the primitives on numbers: fixnums, and floats that stay bare between them.

use super::state::{Slot, Translator, Type, Word};
use crate::data::heap::Value;
use crate::machine::instruction::Seen;
use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::FloatCC;
use cranelift_codegen::ir::condcodes::IntCC::{self, *};
use cranelift_codegen::ir::types::{F64, I64};

/// The fixnums that are quickly made floats are smaller than this, as words.
const EXACT_IN_FLOAT: i64 = 4 << 53;

#[derive(Clone, Copy, PartialEq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Compare(IntCC, FloatCC),
    Negate,
    Abs,
    Sqrt,
    Inexact,
    Exact,
    Floor,
    Ceiling,
    Truncate,
    Round,
    /// The argument that compares so with the other.
    Extreme(IntCC),
    Quotient,
    Remainder,
    Modulo,
    Parity(IntCC),
    And,
    Or,
    Xor,
    Shift,
}

impl Arithmetic {
    /// The operation for a primitive, with its arguments made as many as that takes.
    pub fn of(name: &str, arguments: &mut Vec<Slot>) -> Option<Arithmetic> {
        use Arithmetic::*;
        let (operation, second) = match (name, arguments.len()) {
            ("+", 2..=8) => (Add, None),
            ("-", 2..=8) => (Subtract, None),
            ("*", 2..=8) => (Multiply, None),
            ("/", 2) => (Divide, None),
            ("add1" | "1+", _) => (Add, Some(Slot::constant(Value::fixnum(1)))),
            ("sub1" | "1-", _) => (Subtract, Some(Slot::constant(Value::fixnum(1)))),
            ("square" | "sqr", _) => (Multiply, Some(arguments[0])),
            ("=", 2..=4) => (Compare(Equal, FloatCC::Equal), None),
            ("<", 2..=4) => (Compare(SignedLessThan, FloatCC::LessThan), None),
            (">", 2..=4) => (Compare(SignedGreaterThan, FloatCC::GreaterThan), None),
            ("<=", 2..=4) => (Compare(SignedLessThanOrEqual, FloatCC::LessThanOrEqual), None),
            (">=", 2..=4) => (Compare(SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual), None),
            ("zero?" | "positive?" | "negative?", _) => {
                arguments.push(Slot::constant(Value::ZERO));
                return Arithmetic::of(["=", ">", "<"]["zpn".find(&name[..1])?], arguments);
            }
            ("-", 1) => (Negate, None),
            ("abs", _) => (Abs, None),
            ("sqrt", _) => (Sqrt, None),
            ("inexact" | "exact->inexact", _) => (Inexact, None),
            ("exact" | "inexact->exact", _) => (Exact, None),
            ("floor", _) => (Floor, None),
            ("ceiling", _) => (Ceiling, None),
            ("truncate", _) => (Truncate, None),
            ("round", _) => (Round, None),
            ("max", 2) => (Extreme(SignedGreaterThan), None),
            ("min", 2) => (Extreme(SignedLessThan), None),
            ("quotient" | "truncate-quotient", _) => (Quotient, None),
            ("remainder" | "truncate-remainder", _) => (Remainder, None),
            ("modulo" | "floor-remainder", _) => (Modulo, None),
            ("even?", _) => (Parity(Equal), None),
            ("odd?", _) => (Parity(NotEqual), None),
            ("bitwise-and", 2..=4) => (And, None),
            ("bitwise-ior", 2..=4) => (Or, None),
            ("bitwise-xor", 2..=4) => (Xor, None),
            ("bitwise-not", _) => (Xor, Some(Slot::constant(Value::fixnum(-1)))),
            ("arithmetic-shift", _) => (Shift, None),
            _ => return None,
        };
        arguments.extend(second);
        Some(operation)
    }

    pub fn takes_fixnums(self) -> bool {
        self != Arithmetic::Sqrt
    }

    pub fn takes_floats(self) -> bool {
        use Arithmetic::*;
        !matches!(self, Extreme(_) | Quotient | Remainder | Modulo | Parity(_) | And | Or | Xor | Shift)
    }
}

impl Translator<'_, '_> {
    pub fn on_fixnums(&mut self, operation: Arithmetic, arguments: &[Slot]) -> Slot {
        use Arithmetic::*;
        let words = self.expect_fixnums(arguments);
        let (a, b) = (words[0], words[words.len() - 1]);
        let constant = arguments[arguments.len() - 1].as_constant().and_then(Value::as_fixnum);
        let word = match operation {
            Add | Subtract | Multiply | And | Or | Xor => words[1..].iter().fold(a, |so_far, &next| {
                self.combine(operation, so_far, next, constant.filter(|_| next == b))
            }),
            Compare(how, _) => return self.all_adjacent(&words, |t, a, b| t.ins().icmp(how, a, b)),
            Negate | Abs => {
                self.guard_that(a, NotEqual, i64::MIN);
                if operation == Abs { self.ins().iabs(a) } else { self.ins().ineg(a) }
            }
            Inexact => return Slot::float(self.fixnum_to_float(a)),
            Exact | Floor | Ceiling | Truncate | Round => a,
            Extreme(how) => {
                let is_first = self.ins().icmp(how, a, b);
                self.ins().select(is_first, a, b)
            }
            Divide | Quotient | Remainder | Modulo => {
                self.divide(operation, a, b, constant.filter(|&n| n > 0))
            }
            Parity(how) => {
                let bit = self.ins().band_imm_s(a, 4);
                return Slot::truth(self.compare(bit, how, 0));
            }
            Shift => self.shift(a, b, constant),
            Sqrt => unreachable!("it takes no fixnums"),
        };
        Slot::of(word, Type::Fixnum)
    }

    fn expect_fixnums(&mut self, arguments: &[Slot]) -> Vec<Word> {
        let words = Vec::from_iter(arguments.iter().map(|&slot| self.tagged(slot)));
        let unknown =
            words.iter().zip(arguments).filter(|(_, slot)| slot.known != Type::Fixnum).map(|(&word, _)| word);
        if let Some(all) = unknown.reduce(|a, b| if a == b { a } else { self.ins().bor(a, b) }) {
            self.expect(Slot::any(all), Type::Fixnum);
            words.iter().for_each(|&word| self.learn(word, Type::Fixnum));
        }
        words
    }

    fn all_adjacent(&mut self, words: &[Word], test: impl Fn(&mut Self, Word, Word) -> Word) -> Slot {
        let first = test(self, words[0], words[1]);
        Slot::truth(words[1..].windows(2).fold(first, |so_far, pair| {
            let next = test(self, pair[0], pair[1]);
            self.ins().band(so_far, next)
        }))
    }

    /// `constant` is the number that `b` stands for, if that is known.
    fn combine(&mut self, operation: Arithmetic, a: Word, b: Word, constant: Option<i64>) -> Word {
        let (result, overflowed) = match operation {
            Arithmetic::And => return self.ins().band(a, b),
            Arithmetic::Or => return self.ins().bor(a, b),
            Arithmetic::Xor => return self.ins().bxor(a, b),
            // A comparison joins with its branch, as Cranelift's test for overflow does not.
            Arithmetic::Add | Arithmetic::Subtract if let Some(n @ -0xFFFF..=0xFFFF) = constant => {
                let step = 4 * if operation == Arithmetic::Add { n } else { -n };
                let result = self.ins().iadd_imm_s(a, step);
                (
                    result,
                    self.ins().icmp(if step < 0 { SignedGreaterThan } else { SignedLessThan }, result, a),
                )
            }
            Arithmetic::Add => self.ins().sadd_overflow(a, b),
            Arithmetic::Subtract => self.ins().ssub_overflow(a, b),
            _ => {
                let factor =
                    if let Some(n) = constant { self.word(n as u64) } else { self.ins().sshr_imm_s(b, 2) };
                self.ins().smul_overflow(a, factor)
            }
        };
        self.guard_not(overflowed);
        result
    }

    /// `constant` is the divisor, if it is known to be positive.
    fn divide(&mut self, operation: Arithmetic, a: Word, b: Word, constant: Option<i64>) -> Word {
        if constant.is_none() {
            self.guard_that(b, SignedGreaterThan, 0);
        }
        let power = constant.filter(|n| n.count_ones() == 1).map(|n| i64::from(n.ilog2()) + 2);
        let quotient = match (operation, power) {
            (Arithmetic::Modulo, Some(power)) => return self.ins().band_imm_s(a, (1 << power) - 1),
            (_, Some(power)) => {
                let sign = self.ins().sshr_imm_s(a, 63);
                let bias = self.ins().band_imm_s(sign, (1 << power) - 1);
                let biased = self.ins().iadd(a, bias);
                self.ins().sshr_imm_s(biased, power)
            }
            (_, None) => self.ins().sdiv(a, b),
        };
        let product = self.ins().imul(quotient, b);
        let remainder = self.ins().isub(a, product);
        match operation {
            Arithmetic::Remainder => return remainder,
            Arithmetic::Modulo => {
                let sign = self.ins().sshr_imm_s(remainder, 63);
                let correction = self.ins().band(sign, b);
                return self.ins().iadd(remainder, correction);
            }
            Arithmetic::Divide => self.guard_not(remainder),
            _ => {}
        }
        self.ins().ishl_imm_s(quotient, 2)
    }

    fn shift(&mut self, bits: Word, count: Word, constant: Option<i64>) -> Word {
        let (left, right) = if let Some(count @ -61..=61) = constant {
            (self.word(count.max(0) as u64), self.word((-count).max(0) as u64))
        } else {
            let (count, zero) = (self.ins().sshr_imm_s(count, 2), self.word(0));
            let moved = self.ins().iadd_imm_s(count, 61);
            self.guard_that(moved, UnsignedLessThanOrEqual, 2 * 61);
            let left = self.ins().smax(count, zero);
            (left, self.ins().isub(left, count))
        };
        let mut shifted = bits;
        if !matches!(constant, Some(-61..=0)) {
            shifted = self.ins().ishl(bits, left);
            let back = self.ins().sshr(shifted, left);
            let fits = self.ins().icmp(Equal, back, bits);
            self.guard(fits);
        }
        let shifted = self.ins().sshr(shifted, right);
        self.ins().band_imm_s(shifted, !3)
    }

    fn fixnum_to_float(&mut self, word: Word) -> Word {
        let n = self.ins().sshr_imm_s(word, 2);
        self.ins().fcvt_from_sint(F64, n)
    }

    /// `seen` says which arguments to take for fixnums. `None` if that makes no case of floats.
    pub fn float_types(arguments: &[Slot], seen: u16) -> Option<Vec<Type>> {
        let guess = |(index, slot): (usize, &Slot)| match (slot.known, index, seen) {
            (Type::Fixnum, ..) | (Type::Any, 0, Seen::FIXNUM_FIRST) | (Type::Any, 1, Seen::FIXNUM_SECOND) => {
                Type::Fixnum
            }
            _ => Type::Float,
        };
        let types = Vec::from_iter(arguments.iter().enumerate().map(guess));
        // Two fixnums would first have to be combined exactly.
        types.iter().take(2).any(|&it| it == Type::Float).then_some(types)
    }

    pub fn on_floats(&mut self, operation: Arithmetic, arguments: &[Slot], types: &[Type]) -> Slot {
        use Arithmetic::*;
        let allows_zero = matches!(operation, Compare(..));
        let floats = Vec::from_iter(
            arguments.iter().zip(types).map(|(&slot, &wanted)| self.as_float(slot, wanted, allows_zero)),
        );
        let x = floats[0];
        Slot::float(match operation {
            Add | Subtract | Multiply | Divide => floats[1..].iter().fold(x, |x, &y| match operation {
                Add => self.ins().fadd(x, y),
                Subtract => self.ins().fsub(x, y),
                Multiply => self.ins().fmul(x, y),
                _ => self.ins().fdiv(x, y),
            }),
            Compare(_, how) => return self.all_adjacent(&floats, |t, x, y| t.ins().fcmp(how, x, y)),
            Negate => self.ins().fneg(x),
            Abs => self.ins().fabs(x),
            Sqrt => {
                let zero = self.ins().f64const(0.0);
                let is_real = self.ins().fcmp(FloatCC::GreaterThanOrEqual, x, zero);
                self.guard(is_real);
                self.ins().sqrt(x)
            }
            Inexact => x,
            Exact => {
                let n = self.ins().fcvt_to_sint_sat(I64, x);
                let word = self.ins().ishl_imm_s(n, 2);
                let back = self.fixnum_to_float(word);
                let is_same = self.ins().fcmp(FloatCC::Equal, back, x);
                self.guard(is_same);
                return Slot::of(word, Type::Fixnum);
            }
            Floor => self.ins().floor(x),
            Ceiling => self.ins().ceil(x),
            Truncate => self.ins().trunc(x),
            Round => self.ins().nearest(x),
            _ => unreachable!("it takes no floats"),
        })
    }

    /// An exact zero is left to the primitive, since `(* 0 x)` can be exact.
    fn as_float(&mut self, slot: Slot, wanted: Type, allows_zero: bool) -> Word {
        if let Some(n) = slot.as_constant().and_then(Value::as_fixnum)
            && n.abs() < EXACT_IN_FLOAT / 4
            && (allows_zero || n != 0)
        {
            return self.ins().f64const(n as f64);
        }
        let word = self.expect(slot, wanted);
        if wanted == Type::Float {
            return word;
        }
        let moved = self.ins().iadd_imm_s(word, EXACT_IN_FLOAT - 1);
        self.guard_that(moved, UnsignedLessThan, 2 * EXACT_IN_FLOAT - 1);
        if !allows_zero {
            self.guard(word);
        }
        self.fixnum_to_float(word)
    }
}
