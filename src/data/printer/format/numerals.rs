//! Numbers in fields: integers with commas, and reals with a fixed point or an exponent.

use super::directive::Directive;
use crate::data::fault::Fault;
use crate::data::heap::Value;
use crate::data::number::{self, Number};

/// The parameters from `first` on are the width, the padding, the comma and the size of a group.
pub fn integer(argument: Value, radix: u32, directive: &Directive, first: usize) -> Result<String, Fault> {
    let written =
        argument.expect("a number", |n| number::is_number(n).then(|| number::format(n, radix, false)))?;
    let magnitude = written.trim_start_matches('-');
    let mut text = sign(magnitude != written, directive).to_owned();
    if directive.colon {
        let whole = magnitude.find(['.', '/']).unwrap_or(magnitude.len());
        let groups = magnitude.as_bytes()[..whole].rchunks(directive.count(first + 3).unwrap_or(3).max(1));
        let groups: Vec<_> = groups.rev().map(String::from_utf8_lossy).collect();
        text += &groups.join(&directive.char(first + 2).unwrap_or(',').to_string());
        text += &magnitude[whole..];
    } else {
        text += magnitude;
    }
    Ok(directive.padding(first + 1, &text, directive.count(first).unwrap_or(0)) + &text)
}

/// What `~f`, `~e` or `~$` makes of a real number.
pub fn real(argument: Value, directive: &Directive) -> Result<String, Fault> {
    let x = argument.expect("a real number", |x| Number::view(x).filter(|x| x.is_real()))?.to_f64();
    if !x.is_finite() {
        let text = Number::Float(x).to_string();
        return Ok(directive.padding(4, &text, directive.count(0).unwrap_or(0)) + &text);
    }
    let (decimal, sign) = (Decimal::of(x.abs()), sign(x.is_sign_negative(), directive));
    Ok(match directive.letter {
        Some('f') => fit(fixed(decimal, sign, directive), directive, 3),
        Some('e') => fit(exponential(decimal, sign, directive), directive, 4),
        _ => monetary(decimal, sign, directive),
    })
}

fn sign(is_negative: bool, directive: &Directive) -> &'static str {
    match (is_negative, directive.at) {
        (true, _) => "-",
        (false, true) => "+",
        (false, false) => "",
    }
}

/// Pads to the width, or fills it with the parameter at `overflow` if the text is too long.
fn fit(text: String, directive: &Directive, overflow: usize) -> String {
    match directive.count(0) {
        Some(width) if text.len() > width && directive.char(overflow).is_some() => {
            directive.padding(overflow, "", width)
        }
        width => directive.padding(overflow + 1, &text, width.unwrap_or(0)) + &text,
    }
}

/// The parameters are the width, the places and a power of ten to scale by.
fn fixed(decimal: Decimal, sign: &str, directive: &Directive) -> String {
    let (decimal, width) = (decimal.scaled(directive.integer(2).unwrap_or(0)), directive.count(0));
    let places = directive.count(1).unwrap_or_else(|| {
        let room = width.and_then(|width| width.checked_sub(sign.len() + decimal.point.max(1) as usize + 1));
        decimal.places().min(room.unwrap_or(usize::MAX))
    });
    let has_no_room_for_zero = directive.count(1).is_some() && width.is_some_and(|width| width <= places + 1);
    sign.to_owned() + &decimal.rounded(places).text(usize::from(!has_no_room_for_zero), places)
}

/// The parameters are the width, the places, the exponent's digits and the digits before the point.
fn exponential(decimal: Decimal, sign: &str, directive: &Directive) -> String {
    let whole = directive.integer(3).unwrap_or(1);
    let exponent = if decimal.digits.is_empty() { 0 } else { decimal.point - whole };
    let mantissa = decimal.scaled(-exponent);
    let places =
        directive.integer(1).map_or(mantissa.places(), |all| (all + 1 - whole.max(1)).max(0) as usize);
    let mantissa = mantissa.rounded(places);
    // Rounding up may have added a digit.
    let carry = i64::from(mantissa.point > whole && !mantissa.digits.is_empty());
    let (mantissa, exponent) = (mantissa.scaled(-carry).text(1, places), exponent + carry);
    let (letter, digits) = (directive.char(6).unwrap_or('E'), exponent.abs().to_string());
    let zeros = "0".repeat(directive.count(2).unwrap_or(0).saturating_sub(digits.len()));
    format!("{sign}{mantissa}{letter}{}{zeros}{digits}", if exponent < 0 { '-' } else { '+' })
}

/// The parameters are the places, the digits before the point, the width and the padding.
fn monetary(decimal: Decimal, sign: &str, directive: &Directive) -> String {
    let places = directive.count(0).unwrap_or(2);
    let digits = decimal.rounded(places).text(directive.count(1).unwrap_or(1), places);
    let padding = directive.padding(3, &digits, directive.count(2).unwrap_or(0).saturating_sub(sign.len()));
    if directive.colon { [sign, &padding, &digits] } else { [&padding, sign, &digits] }.concat()
}

/// The digits that `write` gives a float. Rounding these, and not its binary value, makes 2.675
/// into 2.68, as a reader expects.
struct Decimal {
    /// Zero has none.
    digits: Vec<u8>,
    /// How many digits come before the point.
    point: i64,
}

impl Decimal {
    fn of(x: f64) -> Decimal {
        let scientific = format!("{x:e}");
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
        let digits = mantissa.bytes().filter(|digit| digit.is_ascii_digit() && x != 0.0).collect();
        Decimal { digits, point: 0 }.scaled(exponent.parse().unwrap_or(0) + 1)
    }

    fn scaled(self, power: i64) -> Decimal {
        Decimal { point: if self.digits.is_empty() { 0 } else { self.point + power }, ..self }
    }

    /// The places that show every digit, and at least one.
    fn places(&self) -> usize {
        (self.digits.len() as i64 - self.point).max(1) as usize
    }

    fn digit(&self, index: i64) -> u8 {
        usize::try_from(index).ok().and_then(|index| self.digits.get(index).copied()).unwrap_or(b'0')
    }

    fn rounded(mut self, places: usize) -> Decimal {
        let kept = self.point + places as i64;
        let goes_up = self.digit(kept) >= b'5';
        self.digits.truncate(kept.max(0) as usize);
        if goes_up {
            while self.digits.pop_if(|digit| *digit == b'9').is_some() {}
            match self.digits.last_mut() {
                Some(digit) => *digit += 1,
                None => return Decimal { digits: vec![b'1'], point: self.point + 1 },
            }
        }
        self
    }

    /// With at least `whole` digits before the point.
    fn text(&self, whole: usize, places: usize) -> String {
        let digit = |index| char::from(self.digit(index));
        let before = ((self.point - whole as i64).min(0)..self.point).map(digit);
        before.chain(['.']).chain((self.point..self.point + places as i64).map(digit)).collect()
    }
}
