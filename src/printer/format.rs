//! The templates of `format`, with Racket's directives and the widths that Guile and Chez allow.

use super::{Style, print_onto};
use crate::heap::Value;
use crate::machine::{Fault, Machine};
use crate::number::{self, Number};
use std::iter::Peekable;

/// The most characters that `~e`, `~.a` and their kin give.
const ERROR_WIDTH: usize = 256;

pub fn format(machine: &mut Machine, template: &[char], args: &[Value]) -> Result<String, Fault> {
    let mut text = String::new();
    let wanted = follow(machine, template, args, &mut text)?;
    if wanted != args.len() {
        let (plural, given) = (if wanted == 1 { "" } else { "s" }, args.len());
        return Err(Fault::contract(format!(
            "the format string takes {wanted} argument{plural}, given {given}"
        )));
    }
    Ok(text)
}

/// Follows the part between `~{` and `~}` until the list runs out.
fn repeat(machine: &mut Machine, part: &[char], list: Value, text: &mut String) -> Result<(), Fault> {
    let items: Vec<Value> = list.elements().take(list.expect_list()?).collect();
    let mut rest = &items[..];
    while !rest.is_empty() {
        machine.reserve(text.len(), size_of::<char>())?;
        rest = rest.get(follow(machine, part, rest, text)?.max(1)..).unwrap_or_default();
    }
    Ok(())
}

/// Adds to `text`, and gives the number of arguments that the template takes.
fn follow(
    machine: &mut Machine,
    template: &[char],
    args: &[Value],
    text: &mut String,
) -> Result<usize, Fault> {
    let mut chars = template.iter().copied().peekable();
    let mut wanted = 0;
    while let Some(c) = chars.next() {
        if c != '~' {
            text.push(c);
            continue;
        }
        let layout = Layout::parse(&mut chars);
        machine.reserve(layout.width().max(layout.parameters[1].unwrap_or(0)), size_of::<char>())?;
        let is_cut = chars.next_if_eq(&'.').is_some();
        match chars.next().map(|c| c.to_ascii_lowercase()) {
            Some('{') => {
                let rest = &template[template.len() - chars.len()..];
                let part = &rest[..rest.windows(2).position(|two| two == ['~', '}']).unwrap_or(rest.len())];
                if part.windows(2).any(|two| two == ['~', '{']) {
                    return Err(Fault::contract("one `~{` cannot be inside another"));
                }
                repeat(machine, part, args.get(wanted).copied().unwrap_or(Value::NULL), text)?;
                chars.nth(part.len() + 1);
                wanted += 1;
            }
            Some('^') if wanted >= args.len() => break,
            Some('^' | '!') => {}
            Some('&') if text.is_empty() || text.ends_with('\n') => {}
            Some('p') => {
                wanted += usize::from(!layout.has_colon);
                let is_one = wanted.checked_sub(1).and_then(|last| args.get(last)) == Some(&Value::fixnum(1));
                text.push_str(if is_one { "" } else { "s" });
            }
            Some('~') => text.push('~'),
            Some('n' | '%' | '&') => text.push('\n'),
            Some(blank) if blank.is_whitespace() => {
                // Skips white space, but no more than one line end.
                let mut has_passed_line = blank == '\n';
                while let Some(c) = chars.next_if(|&c| c.is_whitespace() && !(c == '\n' && has_passed_line)) {
                    has_passed_line |= c == '\n';
                }
            }
            Some(directive @ ('a' | 's' | 'v' | 'e' | 'c' | 'b' | 'o' | 'd' | 'x' | 'f')) => {
                let start = text.len();
                if let Some(&argument) = args.get(wanted) {
                    fill(machine, directive, &layout, argument, text)?;
                    layout.pad(directive, text, start);
                }
                if (is_cut || directive == 'e') && text[start..].chars().nth(ERROR_WIDTH).is_some() {
                    let kept: usize = text[start..].chars().take(ERROR_WIDTH - 3).map(char::len_utf8).sum();
                    text.replace_range(start + kept.., "...");
                }
                wanted += 1;
            }
            other => {
                let directive = String::from_iter(other);
                return Err(Fault::contract(format!(
                    "`~{directive}` is not a directive\n  help: use ~a, ~s, ~v, ~c, ~b, ~o, ~d, ~x, ~f, ~n or ~~"
                )));
            }
        }
    }
    Ok(wanted)
}

fn fill(
    machine: &mut Machine,
    directive: char,
    layout: &Layout,
    argument: Value,
    text: &mut String,
) -> Result<(), Fault> {
    let in_radix = |radix| {
        argument.expect("a number", |n| number::is_number(n).then(|| number::format(n, radix, false)))
    };
    match directive {
        'a' => print_onto(machine, argument, Style::Display, text),
        's' => print_onto(machine, argument, Style::Write, text),
        'v' | 'e' => print_onto(machine, argument, Style::Print, text),
        'c' => text.push(argument.expect_char()?),
        'f' => text.push_str(&fixed_point(argument, layout.parameters[1])?),
        'b' => text.push_str(&in_radix(2)?),
        'o' => text.push_str(&in_radix(8)?),
        'x' => text.push_str(&in_radix(16)?),
        _ if layout.has_colon => text.push_str(&with_commas(&in_radix(10)?)),
        _ => text.push_str(&in_radix(10)?),
    }
    Ok(())
}

fn with_commas(number: &str) -> String {
    let digits = number.trim_start_matches('-');
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    format!("{}{}", &number[..number.len() - digits.len()], groups.join(","))
}

fn fixed_point(argument: Value, digits: Option<usize>) -> Result<String, Fault> {
    let x = argument.expect("a real number", |x| Number::view(x).filter(|x| x.is_real()))?.to_f64();
    Ok(match digits.map(u16::try_from) {
        _ if !x.is_finite() => number::format(argument, 10, false),
        Some(Ok(digits)) => format!("{x:.0$}{1}", digits.into(), if digits == 0 { "." } else { "" }),
        _ if x.fract() == 0.0 => format!("{x:.1}"),
        _ => x.to_string(),
    })
}

/// What may stand between the tilde and the letter, as in `~8,2f`, `~5,'0d` and `~10@a`.
#[derive(Default)]
struct Layout {
    /// The width, and the digits after the point.
    parameters: [Option<usize>; 2],
    padding: Option<char>,
    /// Whether `@` asks for text to be padded on the left, as numbers are.
    aligns_right: bool,
    /// Whether `:` asks for commas in a number, or for the plural of the argument before.
    has_colon: bool,
}

impl Layout {
    fn parse(chars: &mut Peekable<impl Iterator<Item = char>>) -> Layout {
        let (mut layout, mut index) = (Layout::default(), 0);
        while let Some(c) = chars.next_if(|&c| c.is_ascii_digit() || ",'@:".contains(c)) {
            match (c, c.to_digit(10), layout.parameters.get_mut(index)) {
                (',', ..) => index += 1,
                (':', ..) => layout.has_colon = true,
                ('@', ..) => layout.aligns_right = true,
                ('\'', ..) => layout.padding = chars.next(),
                (_, Some(digit), Some(parameter)) => {
                    *parameter =
                        Some(parameter.unwrap_or(0).saturating_mul(10).saturating_add(digit as usize));
                }
                _ => {}
            }
        }
        layout
    }

    fn width(&self) -> usize {
        self.parameters[0].unwrap_or(0)
    }

    /// Pads what `text` has gained since `start`.
    fn pad(&self, directive: char, text: &mut String, start: usize) {
        let missing = self.width().saturating_sub(text[start..].chars().take(self.width()).count());
        let at = if self.aligns_right || "bodxf".contains(directive) { start } else { text.len() };
        text.insert_str(at, &String::from_iter(std::iter::repeat_n(self.padding.unwrap_or(' '), missing)));
    }
}
