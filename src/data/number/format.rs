//! Numbers as text. A float gets the fewest digits that read back to it, laid out as in Racket
//! or as in Guile.

use super::Number::{self, Complex, Float, Integer, Ratio};
use crate::data::heap::Value;
use dashu_base::{BitTest, UnsignedAbs};
use std::fmt;

/// The text of a number, in a radix from 2 to 36. Any other value gives an empty text.
pub fn format(value: Value, radix: u32, as_racket: bool) -> String {
    match value.as_fixnum() {
        Some(n) if radix == 10 => n.to_string(),
        _ => Number::view(value).map(|number| number.to_text(radix, as_racket)).unwrap_or_default(),
    }
}

impl Number {
    fn to_text(&self, radix: u32, as_racket: bool) -> String {
        match self {
            Integer(n) => n.in_radix(radix as _).to_string(),
            Ratio(q) => {
                format!("{}/{}", q.numerator().in_radix(radix as _), q.denominator().in_radix(radix as _))
            }
            Float(x) if x.is_nan() => "+nan.0".into(),
            Float(x) if x.is_infinite() => if *x > 0.0 { "+inf.0" } else { "-inf.0" }.into(),
            Float(x) => {
                let sign = if x.is_sign_negative() { "-" } else { "" };
                sign.to_owned()
                    + &if radix == 10 { decimal(x.abs(), as_racket) } else { positional(x.abs(), radix) }
            }
            Complex(parts) => {
                let imaginary = parts[1].to_text(radix, as_racket);
                let sign = if imaginary.starts_with(['+', '-']) { "" } else { "+" };
                let real = parts[0].to_text(radix, as_racket);
                // R7RS leaves out a real part of 0 and an imaginary one of 1, as in `+i`.
                let real = if real == "0" && !as_racket { "" } else { &real };
                let is_unit = matches!(&*imaginary, "1" | "-1") && !as_racket;
                format!("{real}{sign}{}i", if is_unit { imaginary.trim_end_matches('1') } else { &imaginary })
            }
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.to_text(10, false))
    }
}

fn decimal(x: f64, as_racket: bool) -> String {
    let scientific = format!("{x:e}");
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let digits = mantissa.bytes().filter(u8::is_ascii_digit).count() as i32;
    let padding = exponent + 1 - digits;
    let plain = if as_racket { -4..14 } else { -3..7 };
    if exponent < plain.start || (exponent >= plain.end && padding > 3) {
        match (as_racket, digits) {
            (true, _) => format!("{mantissa}e{exponent:+}"),
            (false, 1) => format!("{mantissa}.0e{exponent}"),
            (false, _) => scientific,
        }
    } else if padding >= 0 {
        format!("{x}.0")
    } else {
        x.to_string()
    }
}

/// A finite float in another radix, with enough places to read back.
fn positional(x: f64, radix: u32) -> String {
    let exact = dashu_ratio::RBig::try_from(x).unwrap_or_default();
    let places = exact.denominator().bit_len() + f64::MANTISSA_DIGITS as usize;
    let places = places.div_ceil(radix.ilog2() as usize);
    let scaled = (exact * dashu_int::UBig::from(radix).pow(places)).round().unsigned_abs();
    let digits = format!("{:0>1$}", scaled.in_radix(radix as _).to_string(), places + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places);
    format!("{whole}.{:0<1}", fraction.trim_end_matches('0'))
}
