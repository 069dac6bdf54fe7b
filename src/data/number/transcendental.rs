//! Roots, powers, logarithms and angles. Each is exact where it can be, and leaves the real line
//! only when it must.

use super::Number::{self, Complex, Float, Integer, Ratio};
use super::complex;
use dashu_base::{BitTest, EstimatedLog2, SquareRootRem, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, LN_2, PI};

impl Number {
    /// The principal square root.
    pub fn sqrt(&self) -> Number {
        match self {
            Complex(_) => {
                self.exact_complex_sqrt().unwrap_or_else(|| complex::sqrt(self.to_complex64()).into())
            }
            _ if self.is_negative() => Number::rectangular(Number::ZERO, (-self).sqrt()),
            Float(x) => Float(x.sqrt()),
            _ => self.to_ratio().map_or(Float(f64::NAN), |q| ratio_sqrt(&q)),
        }
    }

    fn exact_complex_sqrt(&self) -> Option<Number> {
        let magnitude = Some(self.magnitude()).filter(Number::is_exact)?;
        let ((real, imaginary), two) = (self.parts(), Number::from(2));
        let root = Some((&magnitude + real).divide(&two)?.sqrt()).filter(Number::is_exact)?;
        let other = imaginary.divide(&(&root * &two))?;
        Some(Number::rectangular(root, other))
    }

    /// About how many bytes this number takes when it is raised to `exponent`.
    pub fn power_bytes(&self, exponent: &Number) -> usize {
        let bits = |part: &Number| match part {
            Integer(n) => n.log2_est().max(0.0),
            Ratio(q) => q.numerator().log2_est() + q.denominator().log2_est(),
            _ => 0.0,
        };
        let (real, imaginary) = self.parts();
        let mixed = self.is_exact() && !real.is_zero() && !imaginary.is_zero();
        let growth = f64::from(bits(real) + bits(imaginary)) + f64::from(mixed);
        exponent.as_integer().map_or(0, |_| (growth * exponent.to_f64().abs() / 8.0) as usize)
    }

    /// This number raised to `exponent`, unless that divides by an exact zero. The caller checks
    /// [`Number::power_bytes`] first.
    pub fn power(&self, exponent: &Number) -> Option<Number> {
        Some(match (self, exponent) {
            _ if exponent.is_exact_zero() || *self == Number::ONE => Number::ONE,
            (Float(x), Integer(n)) => {
                // A huge exponent loses its parity as a float.
                let size = x.abs().powf(exponent.to_f64());
                Float(if n.bit(0) { size.copysign(*x) } else { size })
            }
            (_, Integer(n)) if exponent.is_negative() => {
                Number::ONE.divide(&self.whole_power(&n.unsigned_abs()))?
            }
            (_, Integer(n)) => self.whole_power(&n.unsigned_abs()),
            (_, Ratio(q)) if q.numerator().is_one() && *q.denominator() == UBig::from(2u8) => self.sqrt(),
            _ if self.is_exact_zero() && exponent.is_zero() => Float(1.0),
            _ if self.is_exact_zero() => return (exponent.to_f64() > 0.0).then_some(Number::ZERO),
            _ if self.is_real() && exponent.is_real() => {
                let (x, y) = (self.to_f64(), exponent.to_f64());
                if x < 0.0 && y.is_finite() && y.fract() != 0.0 {
                    Complex64::from_polar((-x).powf(y), PI * y).into()
                } else if self.is_exact() && !x.is_normal() && !self.is_negative() {
                    Float((self.log()?.to_f64() * y).exp())
                } else {
                    Float(x.powf(y))
                }
            }
            _ => self.to_complex64().powc(exponent.to_complex64()).into(),
        })
    }

    fn whole_power(&self, exponent: &UBig) -> Number {
        match (self, usize::try_from(exponent)) {
            (Integer(n), Ok(count)) => Integer(n.pow(count)),
            (Ratio(q), Ok(count)) if count <= isize::MAX as usize => q.pow(count as isize).into(),
            _ => (0..exponent.bit_len()).rfold(Number::ONE, |power, bit| {
                let square = &power * &power;
                if exponent.bit(bit) { &square * self } else { square }
            }),
        }
    }

    /// The natural logarithm, which an exact zero lacks.
    pub fn log(&self) -> Option<Number> {
        Some(match self {
            _ if self.is_exact_zero() => return None,
            _ if *self == Number::ONE => Number::ZERO,
            Complex(_) => self.to_complex64().ln().into(),
            _ if self.is_negative() => Number::rectangular((-self).log()?, Float(PI)),
            _ if self.is_exact() && !self.to_f64().is_normal() => {
                let q = self.to_ratio()?;
                Float(big_log(&q.numerator().unsigned_abs()) - big_log(q.denominator()))
            }
            _ => Float(self.to_f64().ln()),
        })
    }

    /// Applies a function that is real on the real line, and is exactly `at_zero` at zero.
    pub fn analytic(
        &self,
        at_zero: i64,
        real: fn(f64) -> f64,
        elsewhere: fn(Complex64) -> Complex64,
    ) -> Number {
        match self {
            _ if self.is_exact_zero() => at_zero.into(),
            Complex(_) => elsewhere(self.to_complex64()).into(),
            _ => Float(real(self.to_f64())),
        }
    }

    pub fn asin(&self) -> Number {
        match self.to_f64() {
            x if self.is_real() && x.abs() > 1.0 => {
                Complex64::new(FRAC_PI_2.copysign(x), -x.abs().acosh().copysign(x)).into()
            }
            _ => self.analytic(0, f64::asin, complex::asin),
        }
    }

    pub fn acos(&self) -> Number {
        match self.to_f64() {
            _ if *self == Number::ONE => Number::ZERO,
            _ if !self.is_real() => complex::acos(self.to_complex64()).into(),
            x if x.abs() > 1.0 => &Float(FRAC_PI_2) - &self.asin(),
            x => Float(x.acos()),
        }
    }

    pub fn acosh(&self) -> Number {
        match self.to_f64() {
            _ if *self == Number::ONE => Number::ZERO,
            x if self.is_real() && x < 1.0 => above_branch_cut(x, complex::acosh),
            _ => self.analytic(0, f64::acosh, complex::acosh),
        }
    }

    pub fn atanh(&self) -> Number {
        match self.to_f64() {
            x if self.is_real() && x.abs() > 1.0 => above_branch_cut(x, complex::atanh),
            _ => self.analytic(0, f64::atanh, complex::atanh),
        }
    }

    /// The angle of the point with these real coordinates, which the exact origin lacks.
    pub fn angle(x: &Number, y: &Number) -> Option<Number> {
        if y.is_exact_zero() && x.is_exact_zero() {
            None
        } else if y.is_exact_zero() && x.to_f64().is_sign_positive() {
            Some(Number::ZERO)
        } else {
            Some(Float(y.to_f64().atan2(x.to_f64())))
        }
    }
}

/// The square root of a fraction that is not negative.
fn ratio_sqrt(q: &RBig) -> Number {
    let numerator = q.numerator().unsigned_abs();
    let exact_root = |n: &UBig| Some(n.sqrt_rem()).filter(|(_, rest)| rest.is_zero()).map(|(root, _)| root);
    if let (Some(top), Some(bottom)) = (exact_root(&numerator), exact_root(q.denominator())) {
        return RBig::from_parts(top.into(), bottom).into();
    }
    let nearest = q.to_f64().value();
    if nearest.is_normal() {
        return Float(nearest.sqrt());
    }
    // The root may be in range although the fraction is not: √(n/d) = √(nd)/d, with spare bits.
    let (root, _) = ((numerator * q.denominator()) << 128).sqrt_rem();
    Float(RBig::from_parts(IBig::from(root), q.denominator() << 64).to_f64().value())
}

/// The logarithm of an integer that may be beyond the range of floats.
fn big_log(n: &UBig) -> f64 {
    let excess = n.bit_len().saturating_sub(1000);
    (n >> excess).to_f64().value().ln() + excess as f64 * LN_2
}

/// The function's value on the side of its cut where the imaginary part is positive.
fn above_branch_cut(x: f64, function: fn(Complex64) -> Complex64) -> Number {
    let Complex64 { re, im } = function(x.into());
    Complex64::new(re, im.abs()).into()
}
