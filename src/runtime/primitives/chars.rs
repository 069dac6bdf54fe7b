//! Characters: their order, their Unicode properties and their case.

use super::equivalence::all_adjacent;
use crate::data::heap::Value;
use crate::machine::{Fault, Outcome, Primitive, primitives};
use unicode_general_category::{GeneralCategory, get_general_category};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the value is a character.
    "(char? value)" => |_, args| Ok(args[0].as_char().is_some().into()),
    /// The code point of a character.
    "(char->integer char)" => |_, args| Ok((args[0].expect_char()? as usize).into()),
    /// The character with this code point.
    "(integer->char code)" => |_, args| {
        let as_char = |code: Value| char::from_u32(code.as_fixnum()?.try_into().ok()?);
        Ok(args[0].expect("a Unicode code point that is not a surrogate", as_char)?.into())
    },
    /// Whether the characters are all the same.
    "(char=? char more ...)" => |_, args| all_adjacent(args, Value::expect_char, PartialEq::eq),
    /// Whether the characters are in increasing order.
    "(char<? char more ...)" => |_, args| all_adjacent(args, Value::expect_char, PartialOrd::lt),
    /// Whether the characters are in decreasing order.
    "(char>? char more ...)" => |_, args| all_adjacent(args, Value::expect_char, PartialOrd::gt),
    /// Whether the characters are in non-decreasing order.
    "(char<=? char more ...)" => |_, args| all_adjacent(args, Value::expect_char, PartialOrd::le),
    /// Whether the characters are in non-increasing order.
    "(char>=? char more ...)" => |_, args| all_adjacent(args, Value::expect_char, PartialOrd::ge),
    /// Whether the characters are all the same, ignoring case.
    "(char-ci=? char more ...)" => |_, args| all_adjacent(args, folded, PartialEq::eq),
    /// Whether the characters are in increasing order, ignoring case.
    "(char-ci<? char more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::lt),
    /// Whether the characters are in decreasing order, ignoring case.
    "(char-ci>? char more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::gt),
    /// Whether the characters are in non-decreasing order, ignoring case.
    "(char-ci<=? char more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::le),
    /// Whether the characters are in non-increasing order, ignoring case.
    "(char-ci>=? char more ...)" => |_, args| all_adjacent(args, folded, PartialOrd::ge),

    /// Whether the character is a letter, in any script.
    "(char-alphabetic? char)" => |_, args| test(args, char::is_alphabetic),
    /// Whether the character is a decimal digit, in any script.
    "(char-numeric? char)" => |_, args| test(args, is_digit),
    /// Whether the character is white space.
    "(char-whitespace? char)" => |_, args| test(args, char::is_whitespace),
    /// Whether the character is a space or a tab.
    "(char-blank? char)" => |_, args| test(args, |c| c == '\t' || category(c) == "Zs"),
    /// Whether the character is in upper case.
    "(char-upper-case? char)" => |_, args| test(args, char::is_uppercase),
    /// Whether the character is in lower case.
    "(char-lower-case? char)" => |_, args| test(args, char::is_lowercase),
    /// Whether the character is punctuation.
    "(char-punctuation? char)" => |_, args| test(args, |c| category(c).starts_with('P')),
    /// Whether the character is a sign, such as `+` or `$`.
    "(char-symbolic? char)" => |_, args| test(args, |c| category(c).starts_with('S')),
    /// Whether the character leaves a mark on the page.
    "(char-graphic? char)" => |_, args| test(args, |c| !category(c).starts_with(['C', 'Z'])),
    /// Whether the character is a control character.
    "(char-iso-control? char)" => |_, args| test(args, char::is_control),
    /// The character's Unicode category, as a symbol such as `lu`.
    "(char-general-category char)" => |_, args| {
        Ok(crate::base::symbol::Symbol::new(&category(args[0].expect_char()?).to_lowercase()).into())
    },
    /// The value of a decimal digit of any script, or `#f`.
    "(digit-value char)" => |_, args| Ok(digit_value(args[0].expect_char()?).into()),
    /// The value of a digit in the radix, which is 10 by default, or `#f`.
    "(char->digit char [radix])" => |_, args| {
        Ok(args[0].expect_char()?.to_digit(radix(args.get(1))?).map(|digit| digit as usize).into())
    },
    /// The character for a digit in the radix, which is 10 by default, or `#f`.
    "(digit->char digit [radix])" => |_, args| {
        let digit = args[0].expect_count()?.try_into().unwrap_or(u32::MAX);
        Ok(char::from_digit(digit, radix(args.get(1))?).into())
    },
    /// The character in upper case, if that is one character.
    "(char-upcase char)" => |_, args| Ok(upcase(args[0].expect_char()?).into()),
    /// The character in lower case, if that is one character.
    "(char-downcase char)" => |_, args| Ok(downcase(args[0].expect_char()?).into()),
    /// The character that stands for all its cases.
    "(char-foldcase char)" => |_, args| Ok(folded(args[0])?.into()),
};

#[inline]
fn test(args: &[Value], holds: impl Fn(char) -> bool) -> Outcome {
    Ok(holds(args[0].expect_char()?).into())
}

fn category(c: char) -> &'static str {
    get_general_category(c).abbreviation()
}

fn is_digit(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_digit() } else { get_general_category(c) == GeneralCategory::DecimalNumber }
}

/// Unicode lays out each script's digits in a run from zero to nine.
fn digit_value(c: char) -> Option<usize> {
    is_digit(c).then(|| ('\0'..c).rev().take_while(|&before| is_digit(before)).count() % 10)
}

fn radix(argument: Option<&Value>) -> Result<u32, Fault> {
    let in_range = |radix: Value| radix.as_fixnum().filter(|radix| (2..=36).contains(radix));
    argument.map_or(Ok(10), |radix| Ok(radix.expect("a radix from 2 to 36", in_range)? as u32))
}

fn only(mut chars: impl ExactSizeIterator<Item = char>) -> Option<char> {
    if chars.len() == 1 { chars.next() } else { None }
}

fn upcase(c: char) -> char {
    only(c.to_uppercase()).unwrap_or(c)
}

fn downcase(c: char) -> char {
    only(c.to_lowercase()).unwrap_or(c)
}

/// The Turkish dotless i, which folding must not turn into an ordinary one.
pub const DOTLESS_I: char = '\u{131}';

fn folded(value: Value) -> Result<char, Fault> {
    value.expect_char().map(|c| if c == DOTLESS_I { c } else { downcase(upcase(c)) })
}
