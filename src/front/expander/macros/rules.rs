//! `syntax-rules`, which runs inside the expander with no call to the machine.

use super::filler::Filler;
use super::nearest::nearest;
use super::pattern::{Notation, Pattern, Variables};
use super::template::{Hole, Mode, Parser, Template};
use crate::base::source::SourceError;
use crate::core::{Form, Node};
use crate::data::heap::{Foreign, Value};
use crate::front::expander::context::{Expander, Expansion, error, not_understood};
use crate::front::expander::state::binding::Macro;
use crate::front::syntax::{Datum, Scope, Syntax};
use std::rc::Rc;

const MAX_SHAPES_SHOWN: usize = 8;

pub struct Rules {
    rules: Vec<Rule>,
    /// Whether the patterns match the head of a form too.
    pub anchored: bool,
}

struct Rule {
    written: Syntax,
    pattern: Pattern,
    template: Template,
    holes: Vec<Hole>,
}

impl Foreign for Rc<Rules> {
    fn type_name(&self) -> &'static str {
        "rules"
    }
}

impl Rules {
    pub fn parse(x: &mut Expander, form: &Syntax, anchored: bool) -> Expansion<Rules> {
        let ([first], mut clauses) = x.leading(form)?;
        let notation = if first.is_identifier() && !clauses.is_empty() {
            Notation::new(&clauses.remove(0), Some(first))?
        } else {
            Notation::new(&first, None)?
        };
        // Guile allows a string of documentation before the rules.
        let is_documented = clauses.first().is_some_and(|first| matches!(first.datum(), Datum::String(_)));
        let rules = clauses
            .iter()
            .skip(is_documented.into())
            .map(|clause| Rule::parse(x, clause, &notation, anchored));
        Ok(Rules { rules: rules.collect::<Expansion<_>>()?, anchored })
    }

    /// What the first rule that matches makes of the form.
    pub fn rewrite(
        &self,
        x: &mut Expander,
        form: &Syntax,
        introduction: Option<Scope>,
    ) -> Expansion<Option<Syntax>> {
        for rule in &self.rules {
            let Some(found) = rule.pattern.apply(x, form) else { continue };
            let given = |hole: &Hole| {
                if let Hole::Pattern(index) = *hole { Some(found[index].clone()) } else { None }
            };
            let matches = rule.holes.iter().map(given).collect();
            let mut filler = Filler::new(&rule.holes, matches, introduction, form.span);
            let output = filler.fill(&rule.template)?;
            x.spend(1 + filler.made, form.span)?;
            return Ok(Some(output));
        }
        Ok(None)
    }

    /// The error for a form that no rule matches.
    pub fn mismatch(&self, x: &mut Expander, it: Option<&Macro>, form: &Syntax) -> Box<SourceError> {
        let name = it.map_or_else(
            || form.head().unwrap_or_else(|| form.clone()).to_string(),
            |it| it.name.to_string(),
        );
        let shapes: Vec<String> = match it.and_then(|it| it.entry) {
            Some(entry) => {
                entry.doc().lines().take_while(|line| line.starts_with('(')).map(String::from).collect()
            }
            None => self.rules.iter().map(|rule| rule.shape(form, &name)).collect(),
        };
        let message =
            if name.len() > 1 && name.starts_with('%') || shapes.is_empty() && !self.rules.is_empty() {
                "bad syntax in this form".into()
            } else if self.rules.is_empty() {
                format!("`{name}` cannot be used here")
            } else if form.is_identifier() {
                format!("`{name}` is a macro, and cannot be used as a value")
            } else {
                format!("no rule of `{name}` matches this form")
            };
        let mut error = SourceError::new(form.span, message);
        if let Some(stop) =
            nearest(x, self.rules.iter().map(|rule| &rule.pattern), form).filter(|_| form.is_pair())
        {
            (error.span, error.label) = (stop.term.span.or(form.span), stop.complaint.into());
        }
        let shapes = shapes.iter().take(MAX_SHAPES_SHOWN);
        shapes.fold(error, |error, shape| error.help(format!("write it as {shape}"))).into()
    }
}

impl Rule {
    fn parse(x: &mut Expander, clause: &Syntax, notation: &Notation, anchored: bool) -> Expansion<Rule> {
        let Some(Ok([written, template])) = clause.to_list().map(<[Syntax; 2]>::try_from) else {
            let error = SourceError::new(clause.span, "a rule is one pattern and one template");
            return Err(error.help("put (begin ...) round a template of several forms").into());
        };
        let matched = match written.split() {
            Some((_, rest)) if rest.head().is_some_and(|second| notation.is_ellipsis(x, &second)) => {
                return error(rest.span, "an ellipsis cannot follow the macro's own name");
            }
            Some((head, rest)) if !anchored => {
                written.wrap(Datum::pair(head.sibling("_").with_scopes(Default::default()), rest))
            }
            None if !written.is_identifier() => return error(written.span, "a pattern must be a list"),
            _ => written.clone(),
        };
        let mut variables = Variables::new();
        let pattern = Pattern::parse(x, &matched, notation, 0, &mut variables)?;
        let find = &mut |_: &mut Expander, id: &Syntax| {
            let position = variables.iter().position(|(variable, _)| variable.same_binder(id));
            Ok(position.map(|index| (index, variables[index].1)))
        };
        let mut parser =
            Parser { notation, find, holes: Vec::new(), open: Vec::new(), prunes: false, unwraps: false };
        let template = parser.parse(x, &template, Mode { has_ellipses: true, level: None })?;
        Ok(Rule { written, pattern, template, holes: parser.holes })
    }

    fn shape(&self, form: &Syntax, name: &str) -> String {
        let keyword = form.sibling(name);
        self.written
            .split()
            .map_or(keyword.clone(), |(_, rest)| form.wrap(Datum::pair(keyword, rest)))
            .to_string()
    }
}

/// `syntax-rules` as an expression, whose value is a transformer procedure.
pub fn rules_as_procedure(x: &mut Expander, form: &Syntax, anchored: bool) -> Expansion<Node> {
    let rules = Rc::new(Rules::parse(x, form, anchored)?);
    let rules = x.host.heap().foreign(rules);
    let rules = Form::Quote(x.host.heap().root(rules)).at(form.span);
    x.call_builtin("%rules->procedure", vec![rules], form.span)
}

pub fn rewrite_at_run_time(x: &mut Expander, rules: Value, form: Value) -> Expansion<Value> {
    let Some(rules) = rules.as_foreign::<Rc<Rules>>().cloned() else { return not_understood("rewrite") };
    let form = Syntax::from_value(form, &Syntax::nowhere(), x.host.heap());
    let output = rules.rewrite(x, &form, None)?.ok_or_else(|| rules.mismatch(x, None, &form))?;
    Ok(x.host.heap().foreign(output))
}
