//! The patterns of `syntax-rules` and `syntax-case`.

use crate::base::recursion::deeper;
use crate::base::symbol::Symbol;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::syntax::{Datum, Shape, Syntax};
use std::ops::Range;
use std::rc::Rc;

pub enum Pattern {
    Any,
    Variable,
    Literal(Syntax),
    Constant(Syntax),
    List { before: Vec<Pattern>, repeated: Option<Repeated>, tail: Box<Pattern> },
    Compound(Shape, Box<Pattern>),
}

/// A pattern with an ellipsis, and what follows it in its list.
pub struct Repeated {
    pub pattern: Box<Pattern>,
    variables: Range<usize>,
    pub after: Vec<Pattern>,
}

/// What a pattern variable stands for.
#[derive(Clone)]
pub enum Match {
    One(Syntax),
    Many(Rc<[Match]>),
    /// Each element of this list. Leaving it whole lets a macro recur in constant time a step.
    Elements(Syntax),
}

impl Drop for Pattern {
    fn drop(&mut self) {
        match self {
            Pattern::List { before, repeated, .. } => {
                deeper(|| drop((std::mem::take(before), repeated.take())))
            }
            Pattern::Compound(_, inside) => deeper(|| **inside = Pattern::Any),
            _ => {}
        }
    }
}

/// Which identifiers are special in one macro's patterns and templates.
pub struct Notation {
    pub literals: Vec<Syntax>,
    /// In place of `...`.
    pub ellipsis: Option<Syntax>,
}

impl Notation {
    pub fn new(literals: &Syntax, ellipsis: Option<Syntax>) -> Expansion<Notation> {
        match literals.to_list().filter(|all| all.iter().all(Syntax::is_identifier)) {
            Some(literals) => Ok(Notation { literals, ellipsis }),
            None => error(literals.span, "expected a list of literal identifiers here, such as ()"),
        }
    }

    fn is_literal(&self, id: &Syntax) -> bool {
        self.literals.iter().any(|literal| literal.same_binder(id))
    }

    pub fn is_ellipsis(&self, x: &mut Expander, form: &Syntax) -> bool {
        let fits = match &self.ellipsis {
            Some(ellipsis) => ellipsis.same_binder(form),
            None => form.as_symbol().map(Symbol::as_str) == Some("...") && x.means(form, "..."),
        };
        fits && !self.is_literal(form)
    }
}

/// The variables of a pattern, each with the number of ellipses over it.
pub type Variables = Vec<(Syntax, usize)>;

impl Pattern {
    pub fn parse(
        x: &mut Expander,
        form: &Syntax,
        notation: &Notation,
        depth: usize,
        variables: &mut Variables,
    ) -> Expansion<Pattern> {
        x.nested(form.span, |x| {
            Ok(if let Some((shape, parts)) = form.parts() {
                let list = form.wrap_list(parts, None);
                Pattern::Compound(shape, Box::new(Pattern::parse(x, &list, notation, depth, variables)?))
            } else if form.is_pair() {
                Pattern::parse_list(x, form, notation, depth, variables)?
            } else if !form.is_identifier() {
                Pattern::Constant(form.clone())
            } else if notation.is_literal(form) {
                Pattern::Literal(form.clone())
            } else if notation.is_ellipsis(x, form) {
                return error(form.span, "an ellipsis must follow a pattern, and only once in a list");
            } else if form.as_symbol().map(Symbol::as_str) == Some("_") {
                Pattern::Any
            } else if variables.iter().any(|(other, _)| other.same_binder(form)) {
                return error(form.span, format!("the pattern variable `{form}` appears twice"));
            } else {
                variables.push((form.clone(), depth));
                Pattern::Variable
            })
        })
    }

    fn parse_list(
        x: &mut Expander,
        form: &Syntax,
        notation: &Notation,
        depth: usize,
        variables: &mut Variables,
    ) -> Expansion<Pattern> {
        let (items, tail) = form.unfold();
        let mut parse_all = |x: &mut Expander, items: &[Syntax], depth: usize| {
            let first = variables.len();
            let patterns = items.iter().map(|item| Pattern::parse(x, item, notation, depth, variables));
            Expansion::Ok((patterns.collect::<Expansion<Vec<_>>>()?, first..variables.len()))
        };
        let marked =
            (1..items.len()).find(|&index| notation.is_ellipsis(x, &items[index])).map(|index| index - 1);
        let (before, _) = parse_all(x, &items[..marked.unwrap_or(items.len())], depth)?;
        let mut repeated = None;
        if let Some(index) = marked {
            let (mut only, variables) = parse_all(x, &items[index..=index], depth + 1)?;
            let (after, _) = parse_all(x, &items[index + 2..], depth)?;
            repeated = Some(Repeated { pattern: Box::new(only.remove(0)), variables, after });
        }
        Ok(Pattern::List {
            before,
            repeated,
            tail: Box::new(Pattern::parse(x, &tail, notation, depth, variables)?),
        })
    }

    /// What each variable stands for, in order, if the form matches.
    pub fn apply(&self, x: &mut Expander, form: &Syntax) -> Option<Vec<Match>> {
        let mut found = Vec::new();
        self.matches(x, form, &mut found).then_some(found)
    }

    /// Variables are numbered in the order in which they are met, so each is simply pushed.
    fn matches(&self, x: &mut Expander, form: &Syntax, found: &mut Vec<Match>) -> bool {
        match self {
            Pattern::Any => true,
            Pattern::Variable => {
                found.push(Match::One(form.clone()));
                true
            }
            Pattern::Literal(literal) => x.same_meaning(literal, form),
            Pattern::Constant(constant) => same_atom(constant.datum(), form.datum()),
            Pattern::Compound(shape, inside) => form.parts().is_some_and(|(actual, parts)| {
                actual == *shape && deeper(|| inside.matches(x, &form.wrap_list(parts, None), found))
            }),
            Pattern::List { before, repeated, tail } => deeper(|| {
                let mut rest = form.clone();
                for pattern in before {
                    match rest.split() {
                        Some((item, next)) if pattern.matches(x, &item, found) => rest = next,
                        _ => return false,
                    }
                }
                match repeated {
                    Some(repeated) => repeated.matches(x, &rest, tail, found),
                    None => tail.matches(x, &rest, found),
                }
            }),
        }
    }
}

impl Repeated {
    fn matches(&self, x: &mut Expander, form: &Syntax, tail: &Pattern, found: &mut Vec<Match>) -> bool {
        if let (Pattern::Variable, [], Pattern::Constant(end)) = (&*self.pattern, &self.after[..], tail)
            && end.is_null()
        {
            found.push(Match::Elements(form.clone()));
            return form.list_length().is_some();
        }
        let (items, end) = form.unfold();
        x.world.work += items.len();
        let Some(count) = items.len().checked_sub(self.after.len()) else { return false };
        let mut rows = Vec::new();
        if !items[..count].iter().all(|item| self.pattern.matches(x, item, &mut rows)) {
            return false;
        }
        let width = self.variables.len();
        found.extend(
            (0..width).map(|column| Match::Many(rows.iter().skip(column).step_by(width).cloned().collect())),
        );
        self.after.iter().zip(&items[count..]).all(|(pattern, item)| pattern.matches(x, item, found))
            && tail.matches(x, &end, found)
    }
}

impl Match {
    /// What the variable stands for at each repetition.
    pub fn repetitions(&self) -> Rc<[Match]> {
        match self {
            Match::Many(all) => all.clone(),
            Match::One(list) | Match::Elements(list) => list.unfold().0.into_iter().map(Match::One).collect(),
        }
    }
}

fn same_atom(a: &Datum, b: &Datum) -> bool {
    match (a, b) {
        (Datum::Null, Datum::Null) => true,
        (Datum::Bool(a), Datum::Bool(b)) => a == b,
        (Datum::Fixnum(a), Datum::Fixnum(b)) => a == b,
        (Datum::Number(a), Datum::Number(b)) => a == b,
        (Datum::Char(a), Datum::Char(b)) => a == b,
        (Datum::String(a), Datum::String(b)) => a == b,
        (Datum::Bytes(a), Datum::Bytes(b)) => a == b,
        (Datum::Keyword(a), Datum::Keyword(b)) => a == b,
        _ => false,
    }
}
