//! The four operations and comparison, on borrowed numbers.
//!
//! An exact zero is truly nothing, as in Racket: it leaves a sum as it was and makes any product
//! exactly zero. Outside `#lang racket` the primitives make it a float first, beside a float.

use super::Number::{self, Complex, Float, Integer, Ratio};
use dashu_base::Sign;
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

/// Applies an operator to two real numbers, at the level of the higher one.
macro_rules! on_reals {
    ($a:ident $operator:tt $b:ident) => {
        match ($a, $b) {
            (Integer(m), Integer(n)) => Integer(m $operator n),
            (Integer(m), Ratio(q)) => (m $operator q).into(),
            (Ratio(p), Integer(n)) => (p $operator n).into(),
            (Ratio(p), Ratio(q)) => (p $operator q).into(),
            _ => Float($a.to_f64() $operator $b.to_f64()),
        }
    };
}

impl Add for &Number {
    type Output = Number;

    fn add(self, other: &Number) -> Number {
        match (self, other) {
            (Complex(_), _) | (_, Complex(_)) => {
                let ((a, b), (c, d)) = (self.parts(), other.parts());
                Number::rectangular(a + c, b + d)
            }
            (Float(x), zero) | (zero, Float(x)) if zero.is_exact_zero() => Float(*x),
            (a, b) => on_reals!(a + b),
        }
    }
}

impl Sub for &Number {
    type Output = Number;

    fn sub(self, other: &Number) -> Number {
        match (self, other) {
            (Complex(_), _) | (_, Complex(_)) => self + &-other,
            (zero, Float(x)) if zero.is_exact_zero() => Float(-x),
            (a, b) => on_reals!(a - b),
        }
    }
}

impl Mul for &Number {
    type Output = Number;

    fn mul(self, other: &Number) -> Number {
        match (self, other) {
            (Complex(_), _) | (_, Complex(_)) => {
                let ((a, b), (c, d)) = (self.parts(), other.parts());
                Number::rectangular(&(a * c) - &(b * d), &(a * d) + &(b * c))
            }
            _ if self.is_exact_zero() || other.is_exact_zero() => Number::ZERO,
            (a, b) => on_reals!(a * b),
        }
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        match self {
            Integer(n) => Integer(-n),
            Ratio(q) => Ratio(-q),
            Float(x) => Float(-x),
            Complex(parts) => Number::rectangular(-&parts[0], -&parts[1]),
        }
    }
}

impl Number {
    /// The quotient, unless the divisor is an exact zero.
    pub fn divide(&self, divisor: &Number) -> Option<Number> {
        Some(match (self, divisor) {
            _ if divisor.is_exact_zero() => return None,
            _ if self.is_exact_zero() => Number::ZERO,
            (_, Complex(_)) if divisor.is_exact() => {
                (self * &divisor.conjugate()).divide(&(divisor * &divisor.conjugate()))?
            }
            (_, Complex(_)) => {
                // Smith's method, which does not overflow by squaring the divisor.
                let (z, w) = (self.to_complex64(), divisor.to_complex64());
                let (z, w) = if w.re.abs() >= w.im.abs() { (z, w) } else { (turned(z), turned(w)) };
                let slope = w.im / w.re;
                let scale = w.re + w.im * slope;
                Number::rectangular(
                    Float((z.re + z.im * slope) / scale),
                    Float((z.im - z.re * slope) / scale),
                )
            }
            (Complex(parts), _) => Number::rectangular(parts[0].divide(divisor)?, parts[1].divide(divisor)?),
            (Integer(m), Integer(n)) => RBig::from_parts_signed(m.clone(), n.clone()).into(),
            (Float(_), _) | (_, Float(_)) => Float(self.to_f64() / divisor.to_f64()),
            _ => (&*self.to_ratio()? / &*divisor.to_ratio()?).into(),
        })
    }

    pub fn conjugate(&self) -> Number {
        let (real, imaginary) = self.parts();
        Number::rectangular(real.clone(), -imaginary)
    }

    /// The order of two real numbers. A float is compared by its exact value, which keeps the
    /// order transitive. A NaN has no order.
    pub fn compare(&self, other: &Number) -> Option<Ordering> {
        match (self, other) {
            (Integer(m), Integer(n)) => Some(m.cmp(n)),
            (Float(x), Float(y)) => x.partial_cmp(y),
            (Float(x), _) if !x.is_finite() => x.partial_cmp(&0.0),
            (_, Float(y)) if !y.is_finite() => 0.0.partial_cmp(y),
            _ => Some(self.to_ratio()?.cmp(&other.to_ratio()?)),
        }
    }

    /// Numeric equality, as `=` sees it.
    pub fn equals(&self, other: &Number) -> bool {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        a.compare(c) == Some(Ordering::Equal) && b.compare(d) == Some(Ordering::Equal)
    }

    pub fn is_negative(&self) -> bool {
        match self {
            Integer(n) => n.sign() == Sign::Negative,
            Ratio(q) => q.sign() == Sign::Negative,
            Float(x) => *x < 0.0,
            Complex(_) => false,
        }
    }

    /// The distance from zero.
    pub fn magnitude(&self) -> Number {
        match self {
            Float(x) => Float(x.abs()),
            Complex(_) if self.is_exact() => (self * &self.conjugate()).sqrt(),
            Complex(_) => Float(self.to_complex64().norm()),
            _ if self.is_negative() => -self,
            _ => self.clone(),
        }
    }
}

/// `z` after a quarter turn clockwise.
fn turned(z: num_complex::Complex64) -> num_complex::Complex64 {
    num_complex::Complex64::new(z.im, -z.re)
}
