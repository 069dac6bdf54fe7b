//! Guesses from an error's cause and the text around it at what the user meant.

use super::place::{Place, Rereader, defined_by, keyword_of, name_of};
use super::unbound;
use crate::base::source::{Cause, SourceError};
use crate::front::syntax::{Datum, Syntax};
use crate::machine::Machine;
use crate::runtime::manual::Page;

const OPERATORS: [&str; 9] = ["+", "-", "*", "/", "=", "<", ">", "<=", ">="];
const SOURCES_OF_VOID: &str = "that value comes from `display` or `set!`, or from an `if`, `cond` or `when` with no branch for this case";

/// What is known of the program in which an error was found.
pub struct Scene<'a> {
    pub text: Rereader<'a>,
    pub place: Place,
    pub names: &'a Names,
}

/// What is known of names. Finding that reads the whole library, so it is empty unless an error is about one.
#[derive(Default)]
pub struct Names {
    /// Those that the main program sees at its top level.
    pub visible: Vec<&'static str>,
    pub pages: Vec<Page>,
    /// The standard library that has the unbound name.
    pub exporter: Option<String>,
}

pub fn advise(error: &mut SourceError, names: &Names, machine: &mut Machine) {
    let mut text = Rereader::new(machine.sources());
    let Some(place) = text.place(error.span) else { return };
    let mut scene = Scene { text, place, names };
    let commas = || Some("separate items with spaces, not commas".into());
    let advice = match &error.cause {
        Cause::StrayUnquote => commas(),
        Cause::Unbound(name) if name.contains(',') => commas(),
        Cause::Unbound(name) => unbound::advice(&mut scene, name),
        Cause::NotAProcedure => {
            scene.call_after_name().or_else(|| scene.infix()).or_else(|| scene.extra_brackets())
        }
        Cause::EmptyParentheses => scene.call_after_name(),
        Cause::VoidArgument => Some(SOURCES_OF_VOID.into()),
        Cause::Miscalled(name) => scene.signature(name),
        Cause::NoDelimiter | Cause::Other => None,
    };
    if let Some(advice) = advice {
        error.notes.retain(|note| !note.starts_with("help: "));
        error.notes.push(format!("help: {advice}"));
    }
}

impl Scene<'_> {
    /// `f(x)`, which reads as `f` and then a call to `x`.
    fn call_after_name(&self) -> Option<String> {
        let form = &self.place.path[0];
        let before = &self.place.file.text[..self.place.file.range(form.span).start];
        let name = before.rsplit(|c: char| c.is_whitespace() || "()[]{}'`,@\"".contains(c)).next()?;
        let call = form.wrap_list([vec![form.sibling(name)], form.to_list()?].concat(), None);
        (!name.is_empty() && !name.starts_with('#'))
            .then(|| format!("the name goes inside the parentheses: {call}"))
    }

    fn infix(&self) -> Option<String> {
        let parts = self.place.path[0].to_list()?;
        let [left, operator, right, rest @ ..] = &parts[..] else { return None };
        name_of(operator).filter(|name| OPERATORS.contains(name))?;
        Some(format!(
            "the operator comes first: ({operator} {left} {right}){}",
            if rest.is_empty() { "" } else { ", and so on" }
        ))
    }

    fn extra_brackets(&self) -> Option<String> {
        match &self.place.path[0].to_list()?[..] {
            [only] if !matches!(only.datum(), Datum::Fixnum(_)) || self.place.path.get(1).is_some_and(|it| keyword_of(it) == "if") => {
                Some(format!("parentheses make a call; for the value itself, write just {only}"))
            }
            [first, ..] if first.is_pair() => {
                Some("parentheses call their first item; for several steps write (begin ...), and for data (list ...)".into())
            }
            _ => None,
        }
    }

    /// The definition of a name that is nearest to the error, in any file.
    pub fn definition(&mut self, name: &str) -> Option<Syntax> {
        let find = |forms: &[Syntax]| forms.iter().rev().find(|form| defined_by(form) == Some(name)).cloned();
        let local = self.place.path.iter().find_map(|form| find(&form.unfold().0));
        let files = self.text.sources.files().iter().rev().filter(|file| file.text.contains(name));
        local.or_else(|| {
            [&self.place.file].into_iter().chain(files).find_map(|file| find(&self.text.forms(file)))
        })
    }

    fn signature(&mut self, name: &str) -> Option<String> {
        let is_loop = |form: &&Syntax| {
            keyword_of(form) == "let" && form.unfold().0.get(1).and_then(name_of) == Some(name)
        };
        let (form, formals) = if let Some(form) = self.place.path.iter().find(is_loop) {
            let variables = form.unfold().0.get(2)?.to_list()?.iter().filter_map(Syntax::head).collect();
            (form.clone(), form.wrap_list(variables, None))
        } else if let Some(form) = self.definition(name) {
            let formals = match &form.to_list()?[..] {
                [_, _, fields, ..] if keyword_of(&form) == "struct" && fields.is_pair() => fields.clone(),
                [_, header, ..] if header.is_pair() => {
                    std::iter::successors(Some(header.clone()), Syntax::head)
                        .filter_map(|it| it.split())
                        .last()?
                        .1
                }
                [_, _, value] if matches!(keyword_of(value), "lambda" | "λ") => value.split()?.1.head()?,
                _ => return None,
            };
            (form, formals)
        } else {
            let page = self
                .names
                .pages
                .iter()
                .find(|page| page.name == name && self.names.visible.contains(&name))?;
            return Some(format!("call it as {}", page.shapes().collect::<Vec<_>>().join(" or ")));
        };
        let header = form.wrap(Datum::pair(form.sibling(name), formals));
        Some(format!("it is defined as {header} at {}", self.text.line(form.span)))
    }
}
