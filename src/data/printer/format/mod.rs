//! The templates of `format`: Racket's directives, and those that Guile and Chez Scheme take from
//! Common Lisp.

mod blocks;
mod directive;
mod numerals;
mod words;

use super::{PAGE_WIDTH, Style, pretty, print_onto};
use crate::data::fault::Fault;
use crate::data::heap::Value;
use crate::data::number::{self, Number};
use crate::data::printer::Setting;
use directive::{Directive, Parameter, take_clauses};

/// The most characters that `~e`, `~.a` and their kin give.
const ERROR_WIDTH: usize = 256;
const MAX_NESTING: usize = 32;

/// The template filled, which must use every argument.
pub fn format(setting: &mut dyn Setting, template: &[char], args: &[Value]) -> Result<String, Fault> {
    fill(setting, template, args, None)
}

/// The template filled as Guile does it, for text that will start at `column`. Arguments may be
/// left over, and `~e` is always for an exponent.
pub fn format_at(
    setting: &mut dyn Setting,
    template: &[char],
    args: &[Value],
    column: usize,
) -> Result<String, Fault> {
    fill(setting, template, args, Some(column))
}

fn fill(
    setting: &mut dyn Setting,
    template: &[char],
    args: &[Value],
    column: Option<usize>,
) -> Result<String, Fault> {
    let is_racket = setting.dialect().is_racket() && column.is_none();
    let mut filler = Filler { setting, text: String::new(), is_racket, first_column: column, depth: 0 };
    let mut arguments = Arguments::new(args);
    filler.follow(template, &mut arguments)?;
    let (wanted, given) = (arguments.furthest.max(arguments.next), args.len());
    if wanted > given || wanted < given && column.is_none() {
        let plural = if wanted == 1 { "" } else { "s" };
        return Err(Fault::contract(format!(
            "the format string takes {wanted} argument{plural}, given {given}"
        )));
    }
    Ok(filler.text)
}

/// Taking goes on past the end, so that an error can say how many were wanted.
struct Arguments<'a> {
    all: &'a [Value],
    next: usize,
    furthest: usize,
}

impl<'a> Arguments<'a> {
    fn new(all: &'a [Value]) -> Arguments<'a> {
        Arguments { all, next: 0, furthest: 0 }
    }

    fn take(&mut self) -> Option<Value> {
        self.go_to(self.next + 1);
        self.all.get(self.next - 1).copied()
    }

    fn go_to(&mut self, index: usize) {
        (self.next, self.furthest) = (index, self.furthest.max(index));
    }

    fn rest(&self) -> &'a [Value] {
        self.all.get(self.next..).unwrap_or_default()
    }
}

#[derive(PartialEq)]
enum Flow {
    Continue,
    /// `~^` found no argument left.
    Stop,
}

struct Filler<'a> {
    setting: &'a mut dyn Setting,
    text: String,
    is_racket: bool,
    /// Known only when `format` was given a destination, as in Guile.
    first_column: Option<usize>,
    depth: usize,
}

impl Filler<'_> {
    fn follow(&mut self, mut template: &[char], args: &mut Arguments) -> Result<Flow, Fault> {
        if self.depth > MAX_NESTING {
            return Err(Fault::contract("the directives are nested too deeply"));
        } else if self.depth > 0 {
            self.setting.burn(1 + template.len())?;
            self.setting.check_room(self.text.len() * size_of::<char>())?;
        }
        self.depth += 1;
        let mut flow = Flow::Continue;
        while flow == Flow::Continue
            && let Some(&c) = template.split_off_first()
        {
            if c == '~' {
                let mut directive = Directive::take(&mut template, self.is_racket);
                self.resolve(&mut directive, args)?;
                flow = self.obey(&directive, &mut template, args)?;
            } else {
                self.text.push(c);
            }
        }
        self.depth -= 1;
        Ok(flow)
    }

    /// Gives `v` and `#` their values, and checks that there is room for whatever a number asks for.
    fn resolve(&mut self, directive: &mut Directive, args: &mut Arguments) -> Result<(), Fault> {
        for parameter in &mut directive.parameters {
            *parameter = match *parameter {
                Parameter::Remaining => Parameter::Integer(args.rest().len() as i64),
                Parameter::FromArgument => match args.take().filter(|value| value.is_true()) {
                    Some(value) if let Some(c) = value.as_char() => Parameter::Char(c),
                    Some(value) => {
                        Parameter::Integer(value.expect("an integer or a character", Value::as_fixnum)?)
                    }
                    None => Parameter::Absent,
                },
                given => given,
            };
            if let Parameter::Integer(n) = *parameter {
                self.setting.reserve(n.unsigned_abs() as usize, size_of::<char>())?;
                self.setting.check_room(self.text.len() * size_of::<char>())?;
            }
        }
        Ok(())
    }

    fn obey(&mut self, it: &Directive, template: &mut &[char], args: &mut Arguments) -> Result<Flow, Fault> {
        let count = it.count(0).unwrap_or(1);
        match it.letter {
            Some('a' | 's' | 'v' | 'e' | 'c' | 'b' | 'o' | 'd' | 'x' | 'r' | 'f' | '$' | 'y') => {
                args.take().map_or(Ok(()), |argument| self.show(it, argument))?;
            }
            Some('n' | '%') => self.put_several('\n', count),
            Some('&') => self.put_several('\n', count.saturating_sub(usize::from(self.column() == 0))),
            Some('~') => self.put_several('~', count),
            Some('_') => self.put_several(' ', count),
            Some('/') => self.put_several('\t', count),
            Some('|') => self.put_several('\x0C', count),
            Some('t') => self.tabulate(it),
            Some('!') => {}
            Some('p') => {
                args.next = args.next.saturating_sub(it.colon.into());
                let endings = if it.at { ["ies", "y"] } else { ["s", ""] };
                self.text += endings[usize::from(args.take() == Some(Value::fixnum(1)))];
            }
            Some('*') if it.at => args.go_to(it.count(0).unwrap_or(0)),
            Some('*') if it.colon => args.go_to(args.next.saturating_sub(count)),
            Some('*') => args.go_to(args.next + count),
            Some('^') if it.count(0).unwrap_or(args.rest().len()) == 0 => return Ok(Flow::Stop),
            Some('^') => {}
            Some('?' | 'k') => self.include(it, args)?,
            Some('{') => self.repeat(it, take_clauses(template, '{')?[0].0, args)?,
            Some('[') => return self.choose(it, &take_clauses(template, '[')?, args),
            Some('(') => return self.change_case(it, take_clauses(template, '(')?[0].0, args),
            Some(blank) if blank.is_whitespace() => {
                self.put_several('\n', it.at.into());
                *template = if it.colon { template } else { past_blanks(template, blank == '\n') };
            }
            other => {
                let directive = String::from_iter(other);
                return Err(Fault::contract(format!(
                    "`~{directive}` is not a directive\n  help: use ~a, ~s, ~v, ~c, ~b, ~o, ~d, ~x, ~f, ~n or ~~"
                )));
            }
        }
        Ok(Flow::Continue)
    }

    fn show(&mut self, it: &Directive, argument: Value) -> Result<(), Fault> {
        let is_exponent = it.has_parameters() || self.first_column.is_some();
        let text = match it.letter.unwrap_or_default() {
            'e' if is_exponent => numerals::real(argument, it)?,
            'f' | '$' => numerals::real(argument, it)?,
            'b' => numerals::integer(argument, 2, it, 0)?,
            'o' => numerals::integer(argument, 8, it, 0)?,
            'x' => numerals::integer(argument, 16, it, 0)?,
            'd' if number::is_number(argument) => numerals::integer(argument, 10, it, 0)?,
            'r' => in_radix_or_words(it, argument)?,
            'c' if !it.at => argument.expect_char()?.into(),
            'y' => pretty(self.setting, argument, Style::Write, PAGE_WIDTH) + "\n",
            letter => {
                self.show_any(it, letter, argument);
                return Ok(());
            }
        };
        self.text += &text;
        Ok(())
    }

    /// The parameters are the width, the step by which padding grows, the least padding and its
    /// character.
    fn show_any(&mut self, it: &Directive, letter: char, argument: Value) {
        let style = match letter {
            'a' | 'd' => Style::Display,
            's' | 'c' => Style::Write,
            _ => Style::Print,
        };
        let (start, text) = (self.text.len(), &mut self.text);
        print_onto(self.setting, argument, style, text);
        if (it.is_cut || letter == 'e') && text[start..].chars().nth(ERROR_WIDTH).is_some() {
            let kept: usize = text[start..].chars().take(ERROR_WIDTH - 3).map(char::len_utf8).sum();
            text.replace_range(start + kept.., "...");
        }
        if it.has_parameters() {
            let least = it.count(2).unwrap_or(0);
            let missing = it.count(0).unwrap_or(0).saturating_sub(text[start..].chars().count() + least);
            let padding =
                it.padding(3, "", least + missing.next_multiple_of(it.count(1).unwrap_or(1).max(1)));
            text.insert_str(if it.at || letter == 'd' { start } else { text.len() }, &padding);
        }
    }

    fn put_several(&mut self, c: char, count: usize) {
        self.text.extend(std::iter::repeat_n(c, count));
    }

    fn column(&self) -> usize {
        match self.text.rsplit_once('\n') {
            Some((_, line)) => line.chars().count(),
            None => self.first_column.unwrap_or(0) + self.text.chars().count(),
        }
    }

    /// Goes to a column, or with `@` that far along. From beyond it, goes on to the next step.
    fn tabulate(&mut self, it: &Directive) {
        let (column, target, step) =
            (self.column(), it.count(0).unwrap_or(1), it.count(1).unwrap_or(1).max(1));
        let end = match column.checked_sub(target) {
            _ if it.at => (column + target).next_multiple_of(step),
            Some(beyond) => target + beyond.next_multiple_of(step),
            None => target,
        };
        self.text += &it.padding(2, "", end - column);
    }
}

/// Skips white space, but no more than one line end in all.
fn past_blanks(template: &[char], mut has_passed_line: bool) -> &[char] {
    let is_skipped =
        |&&c: &&char| c.is_whitespace() && !(c == '\n' && std::mem::replace(&mut has_passed_line, true));
    &template[template.iter().take_while(is_skipped).count()..]
}

fn in_radix_or_words(it: &Directive, argument: Value) -> Result<String, Fault> {
    let integer = |n| Some(Number::view(n)?.as_integer()?.to_string());
    let decimal = argument.expect("an exact integer", integer)?;
    let words = match it.integer(0) {
        Some(radix @ 2..=36) => return numerals::integer(argument, radix as u32, it, 1),
        Some(_) => return Err(Fault::contract("the radix of `~r` must be from 2 to 36")),
        None if it.at => words::roman(&decimal, it.colon),
        None if it.colon => words::ordinal(&decimal),
        None => words::cardinal(&decimal),
    };
    argument.expect("a number that `~r` can name", |_| words)
}
