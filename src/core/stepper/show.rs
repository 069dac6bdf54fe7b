//! Terms on one line. A continuation is its frames between ⟨ and ⟩, with □ for the hole.

use super::term::{Clause, Compound, Frame, Kind, Purpose, Term, plug};
use crate::base::recursion::deeper;
use crate::core::Variable;
use std::fmt::Display;

/// Past this, a line is of no use to a reader.
const MAX_LINE_BYTES: usize = 10_000;

/// The term as an expression, or `None` if that is too long.
pub fn code(term: &Term) -> Option<String> {
    let mut line = Line::default();
    line.term(term).map(|()| line.text)
}

/// What `write` prints, or with `quotes_text` unset, `display`. `None` if it is not plain data.
pub fn data(term: &Term, quotes_text: bool) -> Option<String> {
    let mut line = Line::default();
    line.datum(term, quotes_text).map(|()| line.text)
}

impl Purpose {
    pub fn name(self) -> &'static str {
        match self {
            Purpose::Suspend => "suspend",
            Purpose::Abort => "abort",
            Purpose::Escape => "escape",
            Purpose::Capture => "capture",
        }
    }
}

#[derive(Default)]
struct Line {
    text: String,
    /// The variables in scope, outermost first.
    scope: Vec<Variable>,
}

impl Line {
    fn put(&mut self, text: impl Display) -> Option<()> {
        self.text += &text.to_string();
        (self.text.len() <= MAX_LINE_BYTES).then_some(())
    }

    fn datum(&mut self, term: &Term, quotes_text: bool) -> Option<()> {
        match term {
            Term::Null => self.put("()"),
            Term::Bool(truth) => self.put(if *truth { "#t" } else { "#f" }),
            Term::Number(number) => self.put(number),
            Term::Symbol(name) => self.put(name),
            Term::Text(text) if quotes_text => self.put(format_args!("{text:?}")),
            Term::Text(text) => self.put(text),
            Term::Pair(_) => {
                let (items, tail) = term.unfold();
                for (index, item) in items.iter().enumerate() {
                    self.put(if index == 0 { "(" } else { " " })?;
                    deeper(|| self.datum(item, quotes_text))?;
                }
                if !matches!(tail, Term::Null) {
                    self.put(" . ")?;
                    self.datum(tail, quotes_text)?;
                }
                self.put(")")
            }
            _ => None,
        }
    }

    fn term(&mut self, term: &Term) -> Option<()> {
        deeper(|| match term {
            Term::Void => self.put("(void)"),
            Term::Bool(_) | Term::Number(_) | Term::Text(_) => self.datum(term, true),
            Term::Null | Term::Symbol(_) | Term::Pair(_) => match (data(term, true), term.unfold()) {
                (Some(text), _) => self.put(format_args!("'{text}")),
                (None, (items, Term::Null)) => self.list("list", &items),
                (None, (items, _)) if items.is_empty() => None,
                (None, (items, tail)) => self.list("list*", &[items, vec![tail.clone()]].concat()),
            },
            Term::Cue(name) => self.put(format_args!("#<{name}>")),
            Term::Primitive(name) => self.put(name),
            Term::Procedure(_, Some(name)) => self.put(name),
            Term::Procedure(clauses, None) if let [only] = &clauses[..] => self.clause("(lambda ", only),
            Term::Procedure(clauses, None) => {
                self.put("(case-lambda")?;
                clauses.iter().try_for_each(|clause| self.clause(" (", clause))?;
                self.put(")")
            }
            Term::Continuation(k) => self.frames(&k.frames),
            Term::Stopped(purpose, operands) => {
                self.list(format_args!("stopped-{}", purpose.name()), operands)
            }
            Term::Local(variable) => self.variable(variable),
            Term::Global(global, _) => self.put(global.name),
            Term::Compound(form) => self.compound(form),
        })
    }

    /// A variable that hides others of its name has their number after it.
    fn variable(&mut self, variable: &Variable) -> Option<()> {
        let outer = self.scope.iter().take_while(|other| *other != variable);
        match outer.filter(|other| other.name == variable.name).count() {
            0 => self.put(variable.name),
            hidden => self.put(format_args!("{}.{hidden}", variable.name)),
        }
    }

    fn frames(&mut self, frames: &[Frame]) -> Option<()> {
        let outer = std::mem::take(&mut self.scope);
        self.put("⟨")?;
        self.term(&plug(frames, Term::Primitive("□")))?;
        self.scope = outer;
        self.put("⟩")
    }

    fn spaced(&mut self, terms: &[Term]) -> Option<()> {
        terms.iter().try_for_each(|term| self.put(" ").and_then(|()| self.term(term)))
    }

    fn list(&mut self, head: impl Display, parts: &[Term]) -> Option<()> {
        self.put(format_args!("({head}"))?;
        self.spaced(parts)?;
        self.put(")")
    }

    fn clause(&mut self, opening: &str, clause: &Clause) -> Option<()> {
        let depth = self.scope.len();
        self.scope.extend(clause.parameters.iter().cloned());
        let is_bare = clause.is_variadic && clause.parameters.len() == 1;
        self.put(format_args!("{opening}{}", if is_bare { "" } else { "(" }))?;
        for (index, parameter) in clause.parameters.iter().enumerate() {
            let is_rest = clause.is_variadic && index + 1 == clause.parameters.len();
            self.put(if index == 0 {
                ""
            } else if is_rest {
                " . "
            } else {
                " "
            })?;
            self.variable(parameter)?;
        }
        self.put(if is_bare { " " } else { ") " })?;
        self.term(&clause.body)?;
        self.scope.truncate(depth);
        self.put(")")
    }

    fn bindings(
        &mut self,
        keyword: &str,
        variables: &[Option<Variable>],
        values: &[Term],
        body: &Term,
    ) -> Option<()> {
        let depth = self.scope.len();
        self.scope.extend(variables.iter().flatten().cloned());
        self.put(format_args!("({keyword} ("))?;
        for (index, (variable, value)) in variables.iter().zip(values).enumerate() {
            self.put(if index == 0 { "[" } else { " [" })?;
            match variable {
                Some(variable) => self.variable(variable)?,
                None => self.put("_")?,
            }
            self.spaced(std::slice::from_ref(value))?;
            self.put("]")?;
        }
        self.put(") ")?;
        self.term(body)?;
        self.scope.truncate(depth);
        self.put(")")
    }

    fn compound(&mut self, Compound { kind, parts, .. }: &Compound) -> Option<()> {
        let keyword = match kind {
            Kind::Let if let Term::Procedure(clauses, _) = &parts[0] => {
                let variables: Vec<_> = clauses[0].parameters.iter().cloned().map(Some).collect();
                return self.bindings("let", &variables, &parts[1..], &clauses[0].body);
            }
            Kind::Apply | Kind::Let => {
                self.put("(")?;
                self.term(&parts[0])?;
                self.spaced(&parts[1..])?;
                return self.put(")");
            }
            Kind::Letrec(variables) => return self.bindings("letrec*", variables, parts, parts.last()?),
            Kind::Define(global) => return self.list(format_args!("define {}", global.name), parts),
            Kind::Jumping(purpose, left) if !left.is_empty() => {
                self.put(format_args!("({}", purpose.name()))?;
                self.spaced(parts)?;
                self.put(" #:from ")?;
                self.frames(left)?;
                return self.put(")");
            }
            Kind::Jumping(purpose, _) => purpose.name(),
            Kind::Outside(_, text) if parts.is_empty() => return self.put(text),
            Kind::Outside(_, keyword) => keyword,
            Kind::If => "if",
            Kind::Begin => "begin",
            Kind::NewCue => "new-cue",
            Kind::Handle => "handle",
            Kind::Suspend => "suspend",
            Kind::Resume => "resume",
            Kind::Guard(event) => event.keyword(),
            Kind::Barrier => "barrier",
        };
        self.list(keyword, parts)
    }
}
