//! The templates of `syntax-rules`, `syntax` and `quasisyntax`, and their parser.

use super::pattern::Notation;
use crate::base::recursion::deeper;
use crate::base::source::SourceError;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::syntax::{Brackets, Datum, Shape, Syntax};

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
    /// `(~@ . list)`, which stands for the elements of the list.
    Splice(Box<Template>),
    /// `(~? template ...)`: the first whose variables all have a match, or else nothing.
    Choice(Vec<Template>),
}

pub struct Element {
    pub template: Template,
    /// For each ellipsis after it, outermost first, the variables that it steps through.
    pub ellipses: Vec<Vec<usize>>,
}

impl Drop for Template {
    fn drop(&mut self) {
        match self {
            Template::List { elements, .. } => deeper(|| elements.clear()),
            Template::Choice(options) => deeper(|| options.clear()),
            Template::Compound(_, inside) | Template::Splice(inside) => {
                deeper(|| **inside = Template::Variable(0))
            }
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
    /// Whether the template is part of a procedure, whose own scopes it must lose.
    pub prunes: bool,
    /// Whether each list or vector that holds a variable is to become plain data, as in R6RS.
    pub unwraps: bool,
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
            if mode.has_ellipses && is_keyword(x, &head, "~@") {
                return Ok(Template::Splice(Box::new(self.parse(x, &rest, mode)?)));
            }
            if mode.has_ellipses && is_keyword(x, &head, "~?") && matches!(rest.list_length(), Some(1 | 2)) {
                let options = rest.unfold().0.into_iter().map(|option| self.parse(x, &option, mode));
                return options.collect::<Expansion<_>>().map(Template::Choice);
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

    fn constant(&self, x: &mut Expander, form: &Syntax) -> Expansion<Syntax> {
        if self.prunes { x.pruned(form) } else { Ok(form.clone()) }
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
            return self.constant(x, form).map(Template::Constant);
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
        let (mut elements, mut rest, holes) = (Vec::new(), form.clone(), self.holes.len());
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
        let (mut whole, tail) =
            (self.constant(x, &form.wrap(Datum::Null))?.marked_like(form), self.parse(x, &rest, mode)?);
        if self.unwraps && self.holes.len() > holes {
            whole.brackets = Brackets::Unwrapped;
        }
        Ok(Template::List { whole, elements, tail: Box::new(tail) })
    }
}

fn is_keyword(x: &mut Expander, form: &Syntax, name: &str) -> bool {
    form.as_symbol().is_some_and(|found| found.as_str() == name) && x.means(form, name)
}

fn quotation(x: &mut Expander, form: &Syntax, mode: Mode) -> Option<(&'static str, Syntax)> {
    let names = mode.level.map(|_| ["unsyntax", "unsyntax-splicing", "quasisyntax"])?;
    names.into_iter().find_map(|name| Some((name, x.operand_of(form, name)?)))
}

impl Expander<'_> {
    /// The form without the scopes of the transformer's own variables, which mean nothing in its
    /// output. So one helper procedure can bind a name that another uses.
    pub(super) fn pruned(&mut self, form: &Syntax) -> Expansion<Syntax> {
        let scopes = form.scopes().without(self.world.horizon, |scope| !scope.is_introduction());
        let shell = form.with_scopes(scopes);
        let all = |x: &mut Self, parts: &[Syntax]| -> Expansion<Vec<Syntax>> {
            x.nested(form.span, |x| parts.iter().map(|part| x.pruned(part)).collect())
        };
        Ok(if let Some((shape, parts)) = form.parts() {
            shell.wrap(Datum::compound(shape, all(self, &parts)?))
        } else if form.is_pair() {
            let (items, tail) = form.unfold();
            shell.wrap_list(all(self, &items)?, Some(self.pruned(&tail)?)).marked_like(form)
        } else {
            shell
        })
    }
}
