//! `syntax-case` and `syntax`. Patterns and templates are parsed once, embedded in the code, and
//! applied by a request to the expander.

use super::filler::Filler;
use super::nearest::nearest;
use super::pattern::{Match, Notation, Pattern, Variables};
use super::template::{Hole, Mode, Parser, Template};
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{Form, Node, Variable};
use crate::data::heap::{Foreign, Heap, Kind, Value};
use crate::front::expander::context::{Expander, Expansion, error, not_understood};
use crate::front::expander::state::binding::Binding;
use crate::front::syntax::{Brackets, Datum, Scope, Shape, Syntax};

/// A pattern or a template, with the context for plain data that it meets.
struct Embedded<T>(T, Syntax);

struct Fillable {
    template: Template,
    holes: Vec<Hole>,
    /// Outside `#lang racket`, `#'(x ...)` is a list of syntax objects, as in R6RS.
    gives_list: bool,
}

impl<T: 'static> Foreign for Embedded<T> {
    fn type_name(&self) -> &'static str {
        "pattern"
    }
}

impl Expander<'_> {
    fn embed(&mut self, contents: impl Foreign, span: Span) -> Node {
        let value = self.host.heap().foreign(contents);
        Form::Quote(self.host.heap().root(value)).at(span)
    }

    fn request(&mut self, name: &str, arguments: Vec<Node>, span: Span) -> Expansion<Node> {
        let name = self.quoted(&Syntax::nowhere().sibling(name), span);
        self.call_builtin("%request", [name].into_iter().chain(arguments).collect(), span)
    }
}

pub fn quote_syntax(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [datum] = x.operands(form)?;
    let datum = x.pruned(&datum)?;
    Ok(x.embed(datum, form.span))
}

pub fn syntax_case(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([subject, literals], clauses) = x.leading(form)?;
    let (notation, span) = (Notation::new(&literals, None)?, form.span);
    let (value, input) = (x.expression(&subject)?, Variable::new(Symbol::new("form")));
    let mut choices = Vec::new();
    for clause in &clauses {
        choices.push(x.binding(|x| case_clause(x, clause, &notation, &input, &subject))?);
    }
    // The library's macros say where a use of one goes wrong.
    let mut arguments = vec![Form::Local(input.clone()).at(span)];
    if x.world.namespaces.of(&literals).file.is_some() && !form.span.is_users() {
        let nodes = choices
            .iter()
            .flat_map(|(bindings, ..): &Choice| bindings)
            .flat_map(|(_, request)| request.children());
        arguments.extend(nodes.filter_map(|it| match &it.form {
            Form::Quote(pattern) if pattern.get().is_pointer() => Some(Form::Quote(pattern.clone()).at(span)),
            _ => None,
        }));
    }
    let no_match = x.call_builtin("%no-clause-matches", arguments, span)?;
    let body = choices.into_iter().rfold(no_match, |otherwise, (bindings, test, result)| {
        let choice =
            Form::If { test: Box::new(test), then: Box::new(result), otherwise: Box::new(otherwise) };
        Form::Letrec(bindings, Box::new(choice.at(span))).at(span)
    });
    Ok(Form::Letrec(vec![(Some(input), value)], Box::new(body)).at(span))
}

type Choice = (Vec<(Option<Variable>, Node)>, Node, Node);

/// The clause's variables, its test and its result.
fn case_clause(
    x: &mut Expander,
    clause: &Syntax,
    notation: &Notation,
    input: &Variable,
    subject: &Syntax,
) -> Expansion<Choice> {
    let (scope, span) = (Scope::fresh(), clause.span);
    let Some(parts) = clause.to_list().filter(|parts| matches!(parts.len(), 2 | 3)) else {
        return error(span, "a clause is a pattern, perhaps a guard, and one result");
    };
    let mut variables = Variables::new();
    let pattern = Pattern::parse(x, &parts[0], notation, 0, &mut variables)?;
    let context = x.pruned(&subject.wrap(Datum::Null))?;
    let arguments = vec![x.embed(Embedded(pattern, context), span), Form::Local(input.clone()).at(span)];
    let found = Variable::new(Symbol::new("matches"));
    let bindings = vec![(Some(found.clone()), x.request("match", arguments, span)?)];
    for (index, (id, depth)) in variables.iter().enumerate() {
        x.bind_local(&id.add_scope(scope), Binding::Pattern { matches: found.clone(), index, depth: *depth });
    }
    let mut test = Form::Local(found).at(span);
    if let [_, guard, _] = &parts[..] {
        let fails = Box::new(x.quoted(&guard.wrap(Datum::Bool(false)), span));
        test = Form::If { test: Box::new(test), then: x.boxed(&guard.add_scope(scope))?, otherwise: fails }
            .at(span);
    }
    Ok((bindings, test, x.expression(&parts[parts.len() - 1].add_scope(scope))?))
}

pub fn syntax(x: &mut Expander, form: &Syntax, quasi: bool, unwraps: bool) -> Expansion<Node> {
    let ([written], span) = (x.operands(form)?, form.span);
    let mut used = Vec::new();
    let find = &mut |x: &mut Expander, id: &Syntax| {
        let binding = x.world.locals.find(id).map(|local| local.binding.clone());
        let Some(Binding::Pattern { matches, index, depth }) = binding else { return Ok(None) };
        used.push((x.reachable(matches, id.span)?, index));
        Ok(Some((used.len() - 1, depth)))
    };
    let notation = &Notation { literals: Vec::new(), ellipsis: None };
    let mut parser = Parser { notation, find, holes: Vec::new(), open: Vec::new(), prunes: true, unwraps };
    let template = parser.parse(x, &written, Mode { has_ellipses: true, level: quasi.then_some(0) })?;
    let mut holes = parser.holes;
    let mut arguments = Vec::new();
    for hole in &mut holes {
        match hole {
            Hole::Pattern(number) => {
                let (matches, index) = &used[*number];
                arguments.push(Form::Local(matches.clone()).at(span));
                *number = *index;
            }
            Hole::Expression(form) => arguments.push(x.expression(form)?),
            Hole::Repetition(_) => {}
        }
    }
    let is_repetition = matches!(&written.unfold().0[..], [_, dots, ..] if notation.is_ellipsis(x, dots));
    let gives_list = is_repetition && written.span.is_users() && !x.world.namespaces.follows_racket(form);
    let context = x.pruned(&written.wrap(Datum::Null))?;
    arguments.insert(0, x.embed(Embedded(Fillable { template, holes, gives_list }, context), span));
    x.request("fill", arguments, span)
}

/// The matches of one clause.
struct Matches(Vec<Match>);

impl Foreign for Matches {
    fn type_name(&self) -> &'static str {
        "matches"
    }
}

fn use_site(x: &Expander) -> Span {
    x.world.transforming.map_or(Span::NONE, |it| it.span)
}

fn as_syntax(x: &mut Expander, value: Value, context: &Syntax) -> Syntax {
    let context = context.clone().at(context.span.expanded_at(use_site(x)));
    Syntax::from_value(value, &context, x.host.heap())
}

fn unwrapped(mut form: Syntax, heap: &mut Heap) -> Value {
    if std::mem::take(&mut form.brackets) != Brackets::Unwrapped {
        return heap.foreign(form);
    }
    let mut all =
        |parts: Vec<Syntax>| Vec::from_iter(parts.into_iter().map(|it| deeper(|| unwrapped(it, heap))));
    match (form.parts(), form.unfold()) {
        (Some((Shape::Vector, parts)), _) => {
            let parts = all(parts);
            heap.object(Kind::Vector, &parts)
        }
        (_, (items, tail)) => {
            let (items, tail) = (all(items), if tail.is_null() { Value::NULL } else { heap.foreign(tail) });
            heap.list_onto(&items, tail)
        }
    }
}

/// A list of the part of a form at which the nearest of the patterns stops matching, and of why.
pub fn nearest_at_run_time(x: &mut Expander, form: &Syntax, patterns: &[Value]) -> Value {
    let patterns = patterns.iter().filter_map(|it| it.as_foreign::<Embedded<Pattern>>()).map(|it| &it.0);
    let (stop, heap) = (nearest(x, patterns, form), x.host.heap());
    let parts = stop.map(|stop| [heap.foreign(stop.term), heap.string(&stop.complaint)]);
    parts.map(|parts| heap.list(&parts)).into()
}

pub fn match_at_run_time(x: &mut Expander, pattern: Value, form: Value) -> Expansion<Value> {
    let Some(Embedded::<Pattern>(pattern, context)) = pattern.as_foreign() else {
        return not_understood("match");
    };
    let form = as_syntax(x, form, context);
    Ok(pattern.apply(x, &form).map(|found| x.host.heap().foreign(Matches(found))).into())
}

pub fn fill_at_run_time(x: &mut Expander, template: Value, values: &[Value]) -> Expansion<Value> {
    let Some(Embedded(Fillable { template, holes, gives_list }, context)) = template.as_foreign() else {
        return not_understood("fill");
    };
    let mut values = values.iter().copied();
    let given = |hole: &Hole| match *hole {
        Hole::Pattern(index) => Some(values.next()?.as_foreign::<Matches>()?.0.get(index)?.clone()),
        Hole::Expression(_) => Some(Match::One(as_syntax(x, values.next()?, context))),
        Hole::Repetition(_) => None,
    };
    let matches = holes.iter().map(given).collect();
    let mut filler = Filler::new(holes, matches, None, use_site(x));
    let output = filler.fill(template)?;
    x.host.spend(filler.made, filler.use_site)?;
    x.world.work += filler.made;
    let heap = x.host.heap();
    if output.brackets == Brackets::Unwrapped {
        return Ok(unwrapped(output, heap));
    }
    Ok(match gives_list.then(|| output.to_list()).flatten() {
        Some(items) => items.into_iter().rfold(Value::NULL, |rest, item| {
            let item = heap.foreign(item);
            heap.cons(item, rest)
        }),
        None => heap.foreign(output),
    })
}
