//! The numeric tower, and its passage to and from heap values.
//!
//! A [`Number`] is always in its lowest form: a ratio is never whole, and a complex number has
//! parts of one exactness and an imaginary part that is not an exact zero.

mod arithmetic;
pub mod complex;
mod format;
mod parse;
mod rounding;
mod transcendental;

pub use format::format;
pub use parse::{LiteralError, parse, parse_literal};
pub use rounding::Rounding;

use crate::data::heap::{Foreign, Heap, Kind, Value};
use dashu_int::IBig;
use dashu_ratio::RBig;
use num_complex::Complex64;
use rustc_hash::FxHasher;
use std::borrow::Cow;
use std::hash::{Hash, Hasher};

#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Integer(IBig),
    Ratio(RBig),
    Float(f64),
    /// The real and imaginary parts.
    Complex(Box<[Number; 2]>),
}

use Number::{Complex, Float, Integer, Ratio};

/// Only ratios, and integers too big for a fixnum, are stored this way.
impl Foreign for Number {
    fn type_name(&self) -> &'static str {
        "number"
    }

    fn bytes(&self) -> usize {
        match self {
            Integer(n) => size_of_val(n.as_sign_words().1),
            Ratio(q) => {
                size_of_val(q.numerator().as_sign_words().1) + size_of_val(q.denominator().as_words())
            }
            Float(_) => 0,
            Complex(parts) => parts[0].bytes() + parts[1].bytes(),
        }
    }
}

impl Number {
    pub const ZERO: Number = Integer(IBig::ZERO);
    pub const ONE: Number = Integer(IBig::ONE);

    /// The number in a value, borrowed if it is big. It is good until the next collection.
    #[inline]
    pub fn view(value: Value) -> Option<Cow<'static, Number>> {
        if let Some(n) = value.as_fixnum() {
            Some(Cow::Owned(n.into()))
        } else if let Some(x) = value.as_float() {
            Some(Cow::Owned(Float(x)))
        } else if let Some(big) = value.as_foreign() {
            Some(Cow::Borrowed(big))
        } else {
            let [real, imaginary] = value.object_of(Kind::Complex)?.fields().map(Number::from_value);
            Some(Cow::Owned(Complex(Box::new([real?, imaginary?]))))
        }
    }

    pub fn from_value(value: Value) -> Option<Number> {
        Number::view(value).map(Cow::into_owned)
    }

    pub fn to_value(&self, heap: &mut Heap) -> Value {
        self.clone().into_value(heap)
    }

    pub fn into_value(self, heap: &mut Heap) -> Value {
        match self {
            Float(x) => heap.float(x),
            Complex(parts) => {
                let parts = parts.map(|part| part.into_value(heap));
                heap.object(Kind::Complex, &parts)
            }
            exact => exact.as_fixnum().map_or_else(|| heap.foreign(exact), Value::fixnum),
        }
    }

    /// The integer, if it is exact and in the range of fixnums.
    pub fn as_fixnum(&self) -> Option<i64> {
        i64::try_from(self.as_integer()?).ok().filter(|&n| Value::try_fixnum(n).is_some())
    }

    pub fn as_integer(&self) -> Option<&IBig> {
        if let Integer(n) = self { Some(n) } else { None }
    }

    /// The number with these parts, which must be real.
    pub fn rectangular(real: Number, imaginary: Number) -> Number {
        if imaginary.is_exact_zero() {
            real
        } else if real.is_exact() == imaginary.is_exact() {
            Complex(Box::new([real, imaginary]))
        } else {
            Complex64::new(real.to_f64(), imaginary.to_f64()).into()
        }
    }

    /// The number with this magnitude and angle, which must be real.
    pub fn polar(magnitude: Number, angle: Number) -> Number {
        if angle.is_exact_zero() || magnitude.is_exact_zero() {
            return magnitude;
        }
        Complex64::from_polar(magnitude.to_f64(), angle.to_f64()).into()
    }

    /// The real and imaginary parts.
    pub fn parts(&self) -> (&Number, &Number) {
        static ZERO: Number = Number::ZERO;
        if let Complex(parts) = self { (&parts[0], &parts[1]) } else { (self, &ZERO) }
    }

    pub fn is_real(&self) -> bool {
        !matches!(self, Complex(_))
    }

    pub fn is_exact(&self) -> bool {
        !matches!(self.parts().0, Float(_))
    }

    pub fn is_rational(&self) -> bool {
        self.is_real() && !self.has_float(|x| !x.is_finite())
    }

    pub fn is_integer(&self) -> bool {
        match self {
            Float(x) => x.fract() == 0.0,
            other => matches!(other, Integer(_)),
        }
    }

    pub fn is_exact_zero(&self) -> bool {
        self.as_integer().is_some_and(IBig::is_zero)
    }

    pub fn is_zero(&self) -> bool {
        match self {
            Float(x) => *x == 0.0,
            Complex(parts) => parts.iter().all(Number::is_zero),
            exact => exact.is_exact_zero(),
        }
    }

    /// Whether either part is a float that passes `test`.
    pub fn has_float(&self, test: impl Fn(f64) -> bool) -> bool {
        let (real, imaginary) = self.parts();
        [real, imaginary].into_iter().any(|part| matches!(part, Float(x) if test(*x)))
    }

    /// The float nearest to the real part.
    pub fn to_f64(&self) -> f64 {
        match self {
            Integer(n) => n.to_f64().value(),
            Ratio(q) => q.to_f64().value(),
            Float(x) => *x,
            Complex(parts) => parts[0].to_f64(),
        }
    }

    fn to_complex64(&self) -> Complex64 {
        Complex64::new(self.to_f64(), self.parts().1.to_f64())
    }

    /// The exact value of a rational number.
    pub fn to_ratio(&self) -> Option<Cow<'_, RBig>> {
        match self {
            Integer(n) => Some(Cow::Owned(n.clone().into())),
            Ratio(q) => Some(Cow::Borrowed(q)),
            Float(x) => RBig::try_from(*x).ok().map(Cow::Owned),
            Complex(_) => None,
        }
    }

    pub fn to_inexact(&self) -> Number {
        if self.is_real() { Float(self.to_f64()) } else { self.to_complex64().into() }
    }

    /// An infinity or a NaN has no exact value.
    pub fn to_exact(&self) -> Option<Number> {
        match self {
            Complex(parts) => Some(Number::rectangular(parts[0].to_exact()?, parts[1].to_exact()?)),
            real => Some(real.to_ratio()?.into_owned().into()),
        }
    }

    /// The same number, made inexact unless `exact` holds.
    pub fn exact_if(self, exact: bool) -> Number {
        if exact { self } else { self.to_inexact() }
    }
}

impl From<i64> for Number {
    #[inline]
    fn from(n: i64) -> Number {
        Integer(n.into())
    }
}

impl From<RBig> for Number {
    fn from(q: RBig) -> Number {
        if q.is_int() { Integer(q.into_parts().0) } else { Ratio(q) }
    }
}

impl From<Complex64> for Number {
    fn from(z: Complex64) -> Number {
        Complex(Box::new([Float(z.re), Float(z.im)]))
    }
}

#[inline]
pub fn is_number(value: Value) -> bool {
    value.is_fixnum()
        || value.as_float().is_some()
        || value.is(Kind::Complex)
        || value.as_foreign::<Number>().is_some()
}

/// The bits of a float, the same for every NaN.
fn float_identity(x: f64) -> u64 {
    if x.is_nan() { f64::NAN } else { x }.to_bits()
}

/// Whether both values are numbers that no operation can tell apart.
pub fn eqv(a: Value, b: Value) -> bool {
    if let (Some(x), Some(y)) = (a.as_float(), b.as_float()) {
        float_identity(x) == float_identity(y)
    } else if let (Some(z), Some(w)) = (a.object_of(Kind::Complex), b.object_of(Kind::Complex)) {
        eqv(z.get(0), w.get(0)) && eqv(z.get(1), w.get(1))
    } else if let (Some(m), Some(n)) = (a.as_foreign::<Number>(), b.as_foreign::<Number>()) {
        m == n
    } else {
        a == b && a.is_fixnum()
    }
}

/// A hash that agrees with [`eqv`].
pub fn hash(value: Value) -> u64 {
    let mut hasher = FxHasher::default();
    if let Some(x) = value.as_float() {
        float_identity(x).hash(&mut hasher);
    } else if let Some(z) = value.object_of(Kind::Complex) {
        z.fields::<2>().map(hash).hash(&mut hasher);
    } else {
        match value.as_foreign() {
            Some(Integer(n)) => n.hash(&mut hasher),
            Some(Ratio(q)) => q.hash(&mut hasher),
            _ => value.as_fixnum().hash(&mut hasher),
        }
    }
    hasher.finish()
}

/// Both numbers as floats, if `as_float` takes one and the other is too, or is a fixnum that a float
/// holds exactly.
#[inline(always)]
pub fn as_floats(a: Value, b: Value, as_float: impl Fn(Value) -> Option<f64>) -> Option<(f64, f64)> {
    let widen = |n: Value| n.as_fixnum().filter(|&n| n.unsigned_abs() < 1 << 53).map(|n| n as f64);
    match (as_float(a), as_float(b)) {
        (Some(x), Some(y)) => Some((x, y)),
        (Some(x), None) => Some((x, widen(b)?)),
        (None, Some(y)) => Some((widen(a)?, y)),
        (None, None) => None,
    }
}
