//! The templates of `format`, with Racket's directives.

use super::{Style, print_onto};
use crate::heap::Value;
use crate::machine::{Fault, Machine};
use crate::number;

/// The most characters that `~e`, `~.a` and their kin give.
const ERROR_WIDTH: usize = 256;

pub fn format(machine: &mut Machine, template: &[char], args: &[Value]) -> Result<String, Fault> {
    let mut text = String::new();
    let mut chars = template.iter().copied().peekable();
    let mut wanted = 0;
    while let Some(c) = chars.next() {
        if c != '~' {
            text.push(c);
            continue;
        }
        let is_cut = chars.next_if_eq(&'.').is_some();
        match chars.next().map(|c| c.to_ascii_lowercase()) {
            Some('~') => text.push('~'),
            Some('n' | '%') => text.push('\n'),
            Some(blank) if blank.is_whitespace() => {
                // Skips white space, but no more than one line end.
                let mut has_passed_line = blank == '\n';
                while let Some(c) = chars.next_if(|&c| c.is_whitespace() && !(c == '\n' && has_passed_line)) {
                    has_passed_line |= c == '\n';
                }
            }
            Some(directive @ ('a' | 's' | 'v' | 'e' | 'c' | 'b' | 'o' | 'd' | 'x')) => {
                let start = text.len();
                if let Some(&argument) = args.get(wanted) {
                    fill(machine, directive, argument, &mut text)?;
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
                    "`~{directive}` is not a directive\n  help: use ~a, ~s, ~v, ~c, ~b, ~o, ~d, ~x, ~n or ~~"
                )));
            }
        }
    }
    if wanted != args.len() {
        let (plural, given) = (if wanted == 1 { "" } else { "s" }, args.len());
        return Err(Fault::contract(format!(
            "the format string takes {wanted} argument{plural}, given {given}"
        )));
    }
    Ok(text)
}

fn fill(machine: &mut Machine, directive: char, argument: Value, text: &mut String) -> Result<(), Fault> {
    let in_radix =
        |radix| argument.expect("a number", |n| number::is_number(n).then(|| number::format(n, radix)));
    match directive {
        'a' => print_onto(machine, argument, Style::Display, text),
        's' => print_onto(machine, argument, Style::Write, text),
        'v' | 'e' => print_onto(machine, argument, Style::Print, text),
        'c' => text.push(argument.expect_char()?),
        'b' => text.push_str(&in_radix(2)?),
        'o' => text.push_str(&in_radix(8)?),
        'x' => text.push_str(&in_radix(16)?),
        _ => text.push_str(&in_radix(10)?),
    }
    Ok(())
}
