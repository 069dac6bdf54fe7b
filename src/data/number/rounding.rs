//! Rounding to integers, division with a remainder, and the simplest fraction near a number.

use super::Number::{self, Float, Integer, Ratio};
use dashu_base::{BitTest, DivRem};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

#[derive(Clone, Copy, PartialEq)]
pub enum Rounding {
    Floor,
    Ceiling,
    Truncate,
    /// To the nearest, and to even on a tie.
    Nearest,
}

impl Rounding {
    #[inline]
    pub fn of_float(self, x: f64) -> f64 {
        match self {
            Rounding::Floor => x.floor(),
            Rounding::Ceiling => x.ceil(),
            Rounding::Truncate => x.trunc(),
            Rounding::Nearest => x.round_ties_even(),
        }
    }

    fn of_ratio(self, q: &RBig) -> IBig {
        match self {
            Rounding::Floor => q.floor(),
            Rounding::Ceiling => q.ceil(),
            Rounding::Truncate => q.trunc(),
            Rounding::Nearest if *q.denominator() == UBig::from(2u8) => {
                let below = q.floor();
                if below.bit(0) { below + 1 } else { below }
            }
            Rounding::Nearest => q.round(),
        }
    }
}

impl Number {
    /// A real number as an integer of the same exactness.
    pub fn round(&self, rounding: Rounding) -> Number {
        match self {
            Ratio(q) => Integer(rounding.of_ratio(q)),
            Float(x) => Float(rounding.of_float(*x)),
            whole => whole.clone(),
        }
    }

    /// The quotient of two integers, rounded down if `floor` and else towards zero, and the
    /// remainder. There is none if the divisor is zero.
    pub fn divide_whole(&self, divisor: &Number, floor: bool) -> Option<[Number; 2]> {
        let (Integer(m), Integer(n)) = (self, divisor) else {
            let exact = self.to_exact()?.divide_whole(&divisor.to_exact()?, floor)?;
            return Some(exact.map(|result| result.exact_if(self.is_exact_zero())));
        };
        if n.is_zero() {
            return None;
        }
        let (quotient, remainder) = m.div_rem(n);
        if floor && !remainder.is_zero() && remainder.sign() != n.sign() {
            return Some([Integer(quotient - 1), Integer(remainder + n)]);
        }
        Some([Integer(quotient), Integer(remainder)])
    }

    /// The simplest rational that is no further from this real number than `tolerance`.
    pub fn rationalize(&self, tolerance: &Number) -> Number {
        let tolerance = tolerance.magnitude();
        let (Some(centre), Some(radius)) = (self.to_ratio(), tolerance.to_ratio()) else {
            return Float(match (self.is_rational(), tolerance.to_f64()) {
                (true, f64::INFINITY) => 0.0,
                (false, _) if tolerance.is_rational() => self.to_f64(),
                _ => f64::NAN,
            });
        };
        let (low, high) = (&*centre - &*radius, &*centre + &*radius);
        let simplest = if low > RBig::ZERO {
            simplest_between(low, high)
        } else if high < RBig::ZERO {
            -simplest_between(-high, -low)
        } else {
            RBig::ZERO
        };
        Number::from(simplest).exact_if(self.is_exact() && tolerance.is_exact())
    }
}

/// The simplest fraction in a closed, positive interval: the continued fraction that both ends
/// share, finished by the least term that fits.
fn simplest_between(mut low: RBig, mut high: RBig) -> RBig {
    let mut terms = Vec::new();
    while RBig::from(low.ceil()) > high {
        terms.push(low.floor());
        (low, high) = (RBig::ONE / high.fract(), RBig::ONE / low.fract());
    }
    terms.into_iter().rfold(low.ceil().into(), |rest: RBig, term| term + RBig::ONE / rest)
}
