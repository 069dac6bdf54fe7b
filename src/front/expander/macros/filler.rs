//! Filling a template with what a pattern matched.

use super::pattern::Match;
use super::template::{Element, Hole, Template};
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::front::expander::context::{Expansion, error};
use crate::front::syntax::{Datum, Scope, Shape, Syntax};

/// The longest list that one template may make.
const MAX_ELEMENTS: usize = 2_000_000;

/// What `syntax-parse` binds to a variable whose part of the pattern was not used.
fn is_absent(form: &Syntax) -> bool {
    matches!(form.datum(), Datum::Keyword(name) if name.as_str() == "%absent")
}

/// One filling of a template.
pub struct Filler<'a> {
    holes: &'a [Hole],
    /// The match in each hole. Those of repetitions change as the filling goes.
    matches: Vec<Option<Match>>,
    introduction: Option<Scope>,
    pub use_site: Span,
    /// How many forms it has made.
    pub made: usize,
    /// Whether its latest failure was for a variable with no match.
    met_absent: bool,
}

impl<'a> Filler<'a> {
    pub fn new(
        holes: &'a [Hole],
        matches: Vec<Option<Match>>,
        introduction: Option<Scope>,
        use_site: Span,
    ) -> Filler<'a> {
        Filler { holes, matches, introduction, use_site, made: 0, met_absent: false }
    }

    pub fn fill(&mut self, template: &Template) -> Expansion<Syntax> {
        self.made += 1;
        match template {
            Template::Constant(constant) => Ok(self.introduce(constant)),
            Template::Variable(hole) => match &self.matches[*hole] {
                Some(Match::One(form)) if is_absent(form) => {
                    self.met_absent = true;
                    error(
                        self.use_site,
                        "the template uses an optional part that is missing here; put `~?` round it",
                    )
                }
                Some(Match::One(form)) => Ok(form.clone()),
                _ => error(self.use_site, "the template was not given a match for its variable"),
            },
            Template::Compound(shape, list) => {
                let list = deeper(|| self.fill(list))?;
                if matches!(shape, Shape::Box | Shape::Label(_)) && list.list_length() != Some(1) {
                    return error(
                        self.use_site,
                        "a splice needs a list to go into, and this place holds one form",
                    );
                }
                Ok(list.wrap(Datum::compound(*shape, list.unfold().0)).marked_like(&list))
            }
            Template::Splice(_) | Template::Choice(_) => {
                let mut items = Vec::new();
                self.emit(template, &mut items)?;
                let only = <[Syntax; 1]>::try_from(items).map(|[only]| only);
                only.or_else(|_| error(self.use_site, "`~@` and `~?` need a list to splice into"))
            }
            Template::List { whole, elements, tail } => deeper(|| self.fill_list(whole, elements, tail)),
        }
    }

    /// Adds what the template stands for as part of a list.
    fn emit(&mut self, template: &Template, items: &mut Vec<Syntax>) -> Expansion<()> {
        match template {
            Template::Splice(list) => match deeper(|| self.fill(list))?.to_list() {
                Some(elements) => {
                    self.made += elements.len();
                    items.extend(elements);
                }
                None => return error(self.use_site, "`~@` was not given a list to splice"),
            },
            Template::Choice(options) => {
                for option in options {
                    let outcome = deeper(|| self.emit(option, items));
                    if !std::mem::take(&mut self.met_absent) {
                        return outcome;
                    }
                }
            }
            _ => items.push(self.fill(template)?),
        }
        Ok(())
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
        // With no items, the list is its tail, which may be any form of the user's.
        let is_own = !items.is_empty() || tail.is_null();
        let list = self.introduce(whole).wrap_list(items, Some(tail));
        Ok(if is_own { list.marked_like(whole) } else { list })
    }

    /// The list that `x ...` matched, if the element is just that.
    fn whole_list(&self, element: &Element) -> Option<Syntax> {
        let (Template::Variable(hole), [_]) = (&element.template, &element.ellipses[..]) else { return None };
        let Hole::Repetition(source) = self.holes[*hole] else { return None };
        let Some(Match::Elements(list)) = &self.matches[source] else { return None };
        Some(list.clone()).filter(|list| !list.first_is(is_absent))
    }

    fn repeat(
        &mut self,
        template: &Template,
        ellipses: &[Vec<usize>],
        items: &mut Vec<Syntax>,
    ) -> Expansion<()> {
        let Some((stepping, inner)) = ellipses.split_first() else {
            return self.emit(template, items);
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
