//! Syntax as short text, for messages.

use super::{Datum, Shape, Syntax};
use std::fmt::{self, Display, Formatter, Write};

/// How many parts of a form are shown.
const MAX_PARTS: usize = 60;

impl Display for Syntax {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.show(f, &mut { MAX_PARTS })
    }
}

impl Syntax {
    fn show(&self, f: &mut Formatter, budget: &mut usize) -> fmt::Result {
        match &self.datum {
            Datum::Null => f.write_str("()"),
            Datum::Bool(truth) => f.write_str(if *truth { "#t" } else { "#f" }),
            Datum::Fixnum(n) => write!(f, "{n}"),
            Datum::Number(number) => write!(f, "{number}"),
            Datum::Char(c) => write!(f, "#\\{c}"),
            Datum::String(text) => write!(f, "{text:?}"),
            Datum::Bytes(_) => f.write_str("#u8(...)"),
            Datum::Symbol(name) => write!(f, "{name}"),
            Datum::Keyword(name) => write!(f, "#:{name}"),
            Datum::Regexp { source, notation } => write!(f, "{}{source:?}", notation.prefix()),
            Datum::LabelUse(label) => write!(f, "#{label}#"),
            Datum::Opaque(_) => f.write_str("#<value>"),
            Datum::Pair(_) => self.show_list(f, budget),
            Datum::Compound(shape, parts) => {
                f.write_str(if *shape == Shape::Vector { "#" } else { "#..." })?;
                self.wrap_list(parts.0.iter().take(MAX_PARTS).cloned().collect(), None).show(f, budget)
            }
        }
    }

    fn show_list(&self, f: &mut Formatter, budget: &mut usize) -> fmt::Result {
        let (mut rest, mut separator) = (self, '(');
        while let Datum::Pair(pair) = &rest.datum {
            f.write_char(separator)?;
            let Some(left) = budget.checked_sub(1) else { return f.write_str("...)") };
            *budget = left;
            pair.car.show(f, budget)?;
            (rest, separator) = (&pair.cdr, ' ');
        }
        if !rest.is_null() {
            f.write_str(" . ")?;
            rest.show(f, budget)?;
        }
        f.write_char(')')
    }
}
