//! Text as numbers: the grammar of R7RS section 7.1.1, in any radix.

use super::Number::{self, Float, Integer};
use dashu_int::UBig;
use dashu_ratio::RBig;

/// An exact literal may not ask for more zeros than this.
const MAX_EXACT_EXPONENT: u64 = 1_000_000;
const EXPONENT_MARKERS: [char; 10] = ['e', 'E', 's', 'S', 'f', 'F', 'd', 'D', 'l', 'L'];

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum LiteralError {
    NotANumber,
    TooLarge,
    ZeroDenominator,
    NoExactValue,
}

use LiteralError::{NoExactValue, NotANumber, TooLarge, ZeroDenominator};

/// The number that `text` spells, in `radix` unless it has a prefix.
pub fn parse(text: &str, radix: u32) -> Option<Number> {
    parse_literal(text, radix).ok()
}

/// Like [`parse`], but says why there is no number.
pub fn parse_literal(mut text: &str, radix: u32) -> Result<Number, LiteralError> {
    let (mut prefix_radix, mut exact) = (None, None);
    while let [b'#', letter, ..] = text.as_bytes() {
        let repeated = match letter.to_ascii_lowercase() {
            b'b' => prefix_radix.replace(2).is_some(),
            b'o' => prefix_radix.replace(8).is_some(),
            b'd' => prefix_radix.replace(10).is_some(),
            b'x' => prefix_radix.replace(16).is_some(),
            b'e' => exact.replace(true).is_some(),
            b'i' => exact.replace(false).is_some(),
            _ => return Err(NotANumber),
        };
        if repeated {
            return Err(NotANumber);
        }
        text = &text[2..];
    }
    let notation = Notation { radix: prefix_radix.unwrap_or(radix), exact };
    match notation.real(text) {
        Err(NotANumber) => notation.complex(text),
        real => real,
    }
}

#[derive(Clone, Copy)]
struct Notation {
    radix: u32,
    /// What a prefix demands.
    exact: Option<bool>,
}

impl Notation {
    fn complex(self, text: &str) -> Result<Number, LiteralError> {
        if let Some((magnitude, angle)) = text.split_once('@') {
            let number = Number::polar(self.real(magnitude)?, self.real(angle)?);
            return if self.exact == Some(true) { number.to_exact().ok_or(NoExactValue) } else { Ok(number) };
        }
        let text = text.strip_suffix(['i', 'I']).ok_or(NotANumber)?;
        let starts_part = |&at: &usize| self.radix != 10 || !text[..at].ends_with(EXPONENT_MARKERS);
        let split = text.rmatch_indices(['+', '-']).map(|(at, _)| at).find(starts_part).ok_or(NotANumber)?;
        let (real, imaginary) = text.split_at(split);
        let imaginary = match imaginary {
            "+" => "1",
            "-" => "-1",
            written => written,
        };
        Ok(Number::rectangular(self.real(if real.is_empty() { "0" } else { real })?, self.real(imaginary)?))
    }

    fn real(self, text: &str) -> Result<Number, LiteralError> {
        let unsigned = text.strip_prefix(['+', '-']);
        let size = match unsigned {
            Some(name) if name.eq_ignore_ascii_case("inf.0") => Float(f64::INFINITY),
            Some(name) if name.eq_ignore_ascii_case("nan.0") => Float(f64::NAN),
            _ => self.unsigned(unsigned.unwrap_or(text))?.exact_if(self.exact != Some(false)),
        };
        if self.exact == Some(true) && !size.is_exact() {
            return Err(NoExactValue);
        }
        Ok(if text.starts_with('-') { -&size } else { size })
    }

    fn unsigned(self, text: &str) -> Result<Number, LiteralError> {
        if let Ok(whole) = self.digits(text) {
            return Ok(Integer(whole.into()));
        }
        let Some((top, bottom)) = text.split_once('/') else { return self.with_point(text) };
        match (self.digits(top)?, self.digits(bottom)?) {
            (_, bottom) if bottom.is_zero() => Err(ZeroDenominator),
            (top, bottom) => Ok(RBig::from_parts(top.into(), bottom).into()),
        }
    }

    fn with_point(self, text: &str) -> Result<Number, LiteralError> {
        let marked = text.split_once(EXPONENT_MARKERS).filter(|_| self.radix == 10);
        let (mantissa, exponent) = marked.unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        if !self.are_digits(&digits)
            || !self.are_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
        {
            return Err(NotANumber);
        }
        let exact = self.exact == Some(true);
        if self.radix == 10 && !exact {
            return format!("{mantissa}e{exponent}").parse().map(Float).map_err(|_| NotANumber);
        }
        let exponent = exponent.parse().ok().filter(|n: &i64| n.unsigned_abs() <= MAX_EXACT_EXPONENT);
        let scale = RBig::from(self.radix).pow(exponent.ok_or(TooLarge)? as isize - fraction.len() as isize);
        Ok(Number::from(scale * self.digits(&digits)?).exact_if(exact))
    }

    fn are_digits(self, text: &str) -> bool {
        !text.is_empty() && text.chars().all(|c| c.is_digit(self.radix))
    }

    fn digits(self, text: &str) -> Result<UBig, LiteralError> {
        if !self.are_digits(text) {
            return Err(NotANumber);
        }
        UBig::from_str_radix(text, self.radix).map_err(|_| NotANumber)
    }
}
