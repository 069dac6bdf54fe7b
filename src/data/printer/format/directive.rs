//! The syntax of one directive: a tilde, parameters, modifiers and a letter, as in `~8,'0:d`.

use crate::data::fault::Fault;

/// No directive takes more parameters than `~e`.
pub const MAX_PARAMETERS: usize = 7;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Parameter {
    #[default]
    Absent,
    Integer(i64),
    Char(char),
    /// `v`, which takes the next argument.
    FromArgument,
    /// `#`, the number of arguments that are left.
    Remaining,
}

#[derive(Default)]
pub struct Directive {
    pub parameters: [Parameter; MAX_PARAMETERS],
    pub colon: bool,
    pub at: bool,
    /// Racket's `~.a` and its kin cut long text short.
    pub is_cut: bool,
    /// In lower case. The template's end gives `None`.
    pub letter: Option<char>,
}

/// A piece of a template, with the `~;` or closing directive that ends it.
pub type Clause<'t> = (&'t [char], Directive);

fn eat(template: &mut &[char], wanted: char) -> bool {
    let found = template.first() == Some(&wanted);
    *template = &template[usize::from(found)..];
    found
}

impl Directive {
    /// Takes the directive that follows a tilde from the front of the template.
    pub fn take(template: &mut &[char], is_racket: bool) -> Directive {
        let whole = *template;
        let directive = Directive::parse(template, !is_racket);
        // Unless a directive plainly follows it, `~v` is Racket's, which prints a value.
        let may_be_print = directive.parameters[0] == Parameter::FromArgument;
        let plainly_follows = match directive.letter {
            // `~v~a` is two directives.
            Some('~') => template.is_empty(),
            Some('[') => template.windows(2).any(|pair| pair == ['~', ']']),
            letter => letter.is_some_and(|letter| "abdeforstx%$*_{".contains(letter)),
        };
        if may_be_print && !plainly_follows {
            *template = whole;
            return Directive::parse(template, false);
        }
        directive
    }

    fn parse(template: &mut &[char], allows_v: bool) -> Directive {
        let mut directive = Directive::default();
        for (index, parameter) in directive.parameters.iter_mut().enumerate() {
            *parameter = Parameter::take(template, allows_v || index > 0);
            if !eat(template, ',') {
                break;
            }
        }
        directive.colon = eat(template, ':');
        directive.at = eat(template, '@');
        directive.colon |= eat(template, ':');
        directive.is_cut = eat(template, '.');
        directive.letter = template.split_off_first().map(char::to_ascii_lowercase);
        directive
    }

    pub fn has_parameters(&self) -> bool {
        self.parameters.iter().any(|&parameter| parameter != Parameter::Absent)
    }

    pub fn integer(&self, index: usize) -> Option<i64> {
        if let Parameter::Integer(n) = self.parameters[index] { Some(n) } else { None }
    }

    pub fn count(&self, index: usize) -> Option<usize> {
        self.integer(index).map(|n| n.max(0) as usize)
    }

    pub fn char(&self, index: usize) -> Option<char> {
        match self.parameters[index] {
            Parameter::Char(c) => Some(c),
            Parameter::Integer(code) => u32::try_from(code).ok().and_then(char::from_u32),
            _ => None,
        }
    }

    /// The character at `index`, as many times as `text` is short of `width`.
    pub fn padding(&self, index: usize, text: &str, width: usize) -> String {
        let missing = width - text.chars().take(width).count();
        std::iter::repeat_n(self.char(index).unwrap_or(' '), missing).collect()
    }
}

impl Parameter {
    fn take(template: &mut &[char], allows_v: bool) -> Parameter {
        let signs = usize::from(matches!(template.first(), Some('-' | '+')));
        let digits = template[signs..].iter().take_while(|c| c.is_ascii_digit()).count();
        let (parameter, length) = match **template {
            ['\'', c, ..] => (Parameter::Char(c), 2),
            ['v' | 'V', ..] if allows_v => (Parameter::FromArgument, 1),
            ['#', ..] => (Parameter::Remaining, 1),
            _ if digits == 0 => (Parameter::Absent, 0),
            _ => {
                let text = String::from_iter(&template[..signs + digits]);
                (Parameter::Integer(text.parse().unwrap_or(i64::MAX)), signs + digits)
            }
        };
        *template = &template[length..];
        parameter
    }
}

/// Takes all up to the directive that closes `opener`, in pieces divided by `~;`.
pub fn take_clauses<'t>(template: &mut &'t [char], opener: char) -> Result<Vec<Clause<'t>>, Fault> {
    let (mut clauses, mut start, mut depth) = (Vec::new(), *template, 0);
    while let Some(tilde) = template.iter().position(|&c| c == '~') {
        let clause = &start[..start.len() - template.len() + tilde];
        *template = &template[tilde + 1..];
        let directive = Directive::take(template, false);
        match (directive.letter, depth) {
            (Some('(' | '[' | '{'), _) => depth += 1,
            (Some(')' | ']' | '}'), 1..) => depth -= 1,
            (Some(letter @ (')' | ']' | '}' | ';')), 0) => {
                clauses.push((clause, directive));
                if letter != ';' {
                    return Ok(clauses);
                }
                start = *template;
            }
            _ => {}
        }
    }
    Err(Fault::contract(format!("the `~{opener}` in the format string is never closed")))
}
