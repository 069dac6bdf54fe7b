//! The templates of `syntax-rules`, `syntax` and `quasisyntax`.

use super::pattern::{Match, Notation};
use crate::expander::{Expander, Expansion, error};
use crate::recursion::deeper;
use crate::source::{SourceError, Span};
use crate::syntax::{Datum, Scope, Shape, Syntax};

/// The longest list that one template may make.
const MAX_ELEMENTS: usize = 2_000_000;

pub enum Template {
    Constant(Syntax),
    Variable(usize),
    /// `whole` gives the result its scopes and its span.
    List {
        whole: Syntax,
        elements: Vec<Element>,
        tail: Box<Template>,
    },
    Compound(Shape, Box<Template>),
}

pub struct Element {
    template: Template,
    /// For each ellipsis after it, outermost first, the variables that it steps through.
    ellipses: Vec<Vec<usize>>,
}

impl Drop for Template {
    fn drop(&mut self) {
        match self {
            Template::List { elements, .. } => deeper(|| elements.clear()),
            Template::Compound(_, inside) => deeper(|| **inside = Template::Variable(0)),
            _ => {}
        }
    }
}

/// Where a template's variable gets its match.
#[derive(Clone)]
pub enum Hole {
    /// The pattern variable with this number.
    Pattern(usize),
    /// The value of an unquoted expression.
    Expression(Syntax),
    /// Each repetition of the variable with this number in turn.
    Repetition(usize),
}

/// Gives the number and depth of the pattern variable that an identifier is, if it is one.
type Finder<'a> = dyn FnMut(&mut Expander, &Syntax) -> Expansion<Option<(usize, usize)>> + 'a;

pub struct Parser<'a> {
    pub notation: &'a Notation,
    pub find: &'a mut Finder<'a>,
    /// Each use of a variable gets holes of its own, since two uses can repeat differently.
    pub holes: Vec<Hole>,
    /// The ellipses over the part being parsed, outermost first, with the holes that each fills.
    pub open: Vec<Vec<usize>>,
}

/// How the part being parsed is read.
#[derive(Clone, Copy)]
pub struct Mode {
    pub has_ellipses: bool,
    /// In a `quasisyntax`, how many further ones it is inside.
    pub level: Option<usize>,
}

impl Parser<'_> {
    pub fn parse(&mut self, x: &mut Expander, form: &Syntax, mode: Mode) -> Expansion<Template> {
        x.nested(form.span, |x| {
            if let Some((shape, parts)) = form.parts() {
                let list = self.list(x, &form.wrap_list(parts, None), mode)?;
                return Ok(Template::Compound(shape, Box::new(list)));
            }
            let Some((head, rest)) = form.split() else { return self.atom(x, form, mode) };
            if mode.has_ellipses && self.notation.is_ellipsis(x, &head) {
                return match rest.head().filter(|_| rest.list_length() == Some(1)) {
                    Some(escaped) => self.parse(x, &escaped, Mode { has_ellipses: false, ..mode }),
                    None => error(head.span, "an ellipsis must follow a template"),
                };
            }
            let level = match (mode.level, quotation(x, form, mode)) {
                (Some(0), Some(("unsyntax", operand))) => {
                    return Ok(Template::Variable(self.hole(Hole::Expression(operand))));
                }
                (Some(0), Some(("unsyntax-splicing", _))) => {
                    return error(form.span, "`#,@` needs a list to splice into");
                }
                (Some(level), Some((name, _))) => {
                    Some(if name == "quasisyntax" { level + 1 } else { level - 1 })
                }
                _ => mode.level,
            };
            self.list(x, form, Mode { level, ..mode })
        })
    }

    fn hole(&mut self, hole: Hole) -> usize {
        self.holes.push(hole);
        self.holes.len() - 1
    }

    fn atom(&mut self, x: &mut Expander, form: &Syntax, mode: Mode) -> Expansion<Template> {
        if mode.has_ellipses && self.notation.is_ellipsis(x, form) {
            return error(form.span, "an ellipsis must follow a template");
        }
        let Some((variable, depth)) = (self.find)(x, form)? else {
            return Ok(Template::Constant(form.clone()));
        };
        let Some(outermost) = self.open.len().checked_sub(depth) else {
            let error = SourceError::new(form.span, format!("`{form}` has too few ellipses after it"));
            return Err(error.help(format!("it is under {depth} in its pattern")).into());
        };
        let mut hole = self.hole(Hole::Pattern(variable));
        for ellipsis in outermost..self.open.len() {
            hole = self.hole(Hole::Repetition(hole));
            self.open[ellipsis].push(hole);
        }
        Ok(Template::Variable(hole))
    }

    fn list(&mut self, x: &mut Expander, form: &Syntax, mode: Mode) -> Expansion<Template> {
        let (mut elements, mut rest) = (Vec::new(), form.clone());
        while let Some((item, mut next)) =
            rest.split().filter(|_| elements.is_empty() || quotation(x, &rest, mode).is_none())
        {
            let outer = self.open.len();
            while let Some((_, after)) =
                next.split().filter(|(it, _)| mode.has_ellipses && self.notation.is_ellipsis(x, it))
            {
                self.open.push(Vec::new());
                next = after;
            }
            let template = match quotation(x, &item, mode) {
                Some(("unsyntax-splicing", operand)) if mode.level == Some(0) => {
                    let list = self.hole(Hole::Expression(operand));
                    let each = self.hole(Hole::Repetition(list));
                    self.open.push(vec![each]);
                    Template::Variable(each)
                }
                _ => self.parse(x, &item, mode)?,
            };
            let ellipses = self.open.split_off(outer);
            if ellipses.iter().any(Vec::is_empty) {
                return error(item.span, "nothing here repeats as often as the ellipses after it say");
            }
            elements.push(Element { template, ellipses });
            rest = next;
        }
        let whole = form.wrap(Datum::Null);
        Ok(Template::List { whole, elements, tail: Box::new(self.parse(x, &rest, mode)?) })
    }
}

fn quotation(x: &mut Expander, form: &Syntax, mode: Mode) -> Option<(&'static str, Syntax)> {
    let names = mode.level.map(|_| ["unsyntax", "unsyntax-splicing", "quasisyntax"])?;
    names.into_iter().find_map(|name| Some((name, x.operand_of(form, name)?)))
}

/// One filling of a template.
pub struct Filler<'a> {
    pub holes: &'a [Hole],
    /// The match in each hole. Those of repetitions change as the filling goes.
    pub matches: Vec<Option<Match>>,
    pub introduction: Option<Scope>,
    pub use_site: Span,
    /// How many forms it has made.
    pub made: usize,
}

impl Filler<'_> {
    pub fn fill(&mut self, template: &Template) -> Expansion<Syntax> {
        self.made += 1;
        match template {
            Template::Constant(constant) => Ok(self.introduce(constant)),
            Template::Variable(hole) => match &self.matches[*hole] {
                Some(Match::One(form)) => Ok(form.clone()),
                _ => error(self.use_site, "the template was not given a match for its variable"),
            },
            Template::Compound(shape, list) => {
                let list = deeper(|| self.fill(list))?;
                Ok(list.wrap(Datum::compound(*shape, list.unfold().0)))
            }
            Template::List { whole, elements, tail } => deeper(|| self.fill_list(whole, elements, tail)),
        }
    }

    fn introduce(&self, constant: &Syntax) -> Syntax {
        let copy = self.introduction.map_or_else(|| constant.clone(), |scope| constant.add_scope(scope));
        copy.at(constant.span.expanded_at(self.use_site))
    }

    fn fill_list(&mut self, whole: &Syntax, mut elements: &[Element], tail: &Template) -> Expansion<Syntax> {
        let mut shared = None;
        if let ([before @ .., last], Template::Constant(end)) = (elements, tail)
            && end.is_null()
            && !before.is_empty()
        {
            shared = self.whole_list(last);
            elements = if shared.is_some() { before } else { elements };
        }
        let mut items = Vec::with_capacity(elements.len());
        for element in elements {
            self.repeat(&element.template, &element.ellipses, &mut items)?;
        }
        let tail = shared.map_or_else(|| self.fill(tail), Ok)?;
        Ok(self.introduce(whole).wrap_list(items, Some(tail)))
    }

    /// The list that `x ...` matched, if the element is just that.
    fn whole_list(&self, element: &Element) -> Option<Syntax> {
        let (Template::Variable(hole), [_]) = (&element.template, &element.ellipses[..]) else { return None };
        let Hole::Repetition(source) = self.holes[*hole] else { return None };
        if let Some(Match::Elements(list)) = &self.matches[source] { Some(list.clone()) } else { None }
    }

    fn repeat(
        &mut self,
        template: &Template,
        ellipses: &[Vec<usize>],
        items: &mut Vec<Syntax>,
    ) -> Expansion<()> {
        let Some((stepping, inner)) = ellipses.split_first() else {
            items.push(self.fill(template)?);
            return Ok(());
        };
        let repetitions = |&hole: &usize| match self.holes[hole] {
            Hole::Repetition(source) => {
                self.matches[source].as_ref().map(Match::repetitions).unwrap_or_default()
            }
            _ => unreachable!("an ellipsis fills only repetitions"),
        };
        let columns: Vec<_> = stepping.iter().map(repetitions).collect();
        let count = columns[0].len();
        if columns.iter().any(|column| column.len() != count) {
            return error(self.use_site, "the parts that one ellipsis repeats have different lengths");
        }
        if self.made + count > MAX_ELEMENTS {
            return error(self.use_site, "macro expansion makes too much code");
        }
        for index in 0..count {
            for (&hole, column) in stepping.iter().zip(&columns) {
                self.matches[hole] = Some(column[index].clone());
            }
            deeper(|| self.repeat(template, inner, items))?;
        }
        Ok(())
    }
}
