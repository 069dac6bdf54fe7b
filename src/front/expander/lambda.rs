//! The forms that bind variables: `lambda`, `case-lambda`, `let` and `letrec`.

use super::{Expander, Expansion, error};
use crate::base::source::SourceError;
use crate::base::symbol::Symbol;
use crate::core::{Clause, Form, Node, Variable};
use crate::front::syntax::{Datum, Scope, Syntax};
use rustc_hash::FxHashMap;

pub fn lambda(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([formals], body) = x.leading(form)?;
    let (parameters, rest) = formals.unfold();
    if parameters.iter().any(|it| it.as_symbol().is_some_and(|name| name.as_str().starts_with("#!"))) {
        let head = vec![x.builtin_id("%marked-lambda", form.span), formals];
        return x.expression(&form.wrap_list([head, body].concat(), None));
    }
    if parameters.iter().any(|it| it.is_pair() || matches!(it.datum(), Datum::Keyword(_))) {
        let rewritten = extended_lambda(x, form, &parameters, rest, body)?;
        let mut node = x.expression(&rewritten)?;
        // The macro's name for the procedure is none of the user's.
        if let Form::Letrec(bindings, _) = &mut node.form
            && let Form::Lambda { name, .. } = &mut bindings[0].1.form
        {
            *name = None;
        }
        return Ok(node);
    }
    let clause = x.clause(parameters, Some(rest), &body, form)?;
    Ok(Form::Lambda { name: None, clauses: vec![clause] }.at(form.span))
}

pub fn case_lambda(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let mut clauses = Vec::new();
    for clause in x.leading::<0>(form)?.1 {
        let parts = clause.to_list().filter(|parts| !parts.is_empty()).ok_or_else(|| x.malformed(form))?;
        let (parameters, rest) = parts[0].unfold();
        clauses.push(x.clause(parameters, Some(rest), &parts[1..], &clause)?);
    }
    Ok(Form::Lambda { name: None, clauses }.at(form.span))
}

/// Sorts optional and keyword parameters for the macro in `lib/` that deals with them.
fn extended_lambda(
    x: &mut Expander,
    form: &Syntax,
    parameters: &[Syntax],
    rest: Syntax,
    body: Vec<Syntax>,
) -> Expansion<Syntax> {
    let (mut required, mut optional, mut keyed, mut names) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mut in_order = Vec::new();
    let mut parameters = parameters.iter();
    while let Some(first) = parameters.next() {
        let is_keyed = matches!(first.datum(), Datum::Keyword(_));
        let Some(parameter) = (if is_keyed { parameters.next() } else { Some(first) }) else {
            return error(first.span, "this keyword needs a parameter after it");
        };
        let parts =
            parameter.to_list().filter(|parts| parts.len() == 2).unwrap_or_else(|| vec![parameter.clone()]);
        names.push(parts[0].clone());
        let keyword = is_keyed.then(|| first.clone());
        let entry =
            form.wrap_list(keyword.into_iter().chain([form.wrap_list(parts.clone(), None)]).collect(), None);
        in_order.push(entry.clone());
        match parts.len() {
            _ if is_keyed => keyed.push(entry),
            2 => optional.push(parameter.clone()),
            _ if optional.is_empty() => required.push(parameter.clone()),
            _ => {
                return error(
                    parameter.span,
                    "a parameter with no default cannot follow one that has a default",
                );
            }
        }
    }
    names.extend(Some(rest.clone()).filter(|rest| !rest.is_null()));
    check_binders(&names)?;
    let mut parts = vec![x.builtin_id("%extended-lambda", form.span)];
    parts.extend([required, optional, keyed, in_order].map(|group| form.wrap_list(group, None)));
    parts.push(rest);
    parts.extend(body);
    Ok(form.wrap_list(parts, None))
}

/// Checks that these are distinct identifiers.
pub fn check_binders(ids: &[Syntax]) -> Expansion<()> {
    let mut seen: FxHashMap<(Symbol, Option<Scope>), Vec<&Syntax>> = FxHashMap::default();
    for id in ids {
        let Some(name) = id.as_symbol() else { return error(id.span, "expected a name to bind here") };
        if ids.len() > 1 {
            let namesakes = seen.entry((name, id.scopes().newest())).or_default();
            if namesakes.iter().any(|other| other.same_binder(id)) {
                return error(id.span, format!("`{name}` is bound twice here"));
            }
            namesakes.push(id);
        }
    }
    Ok(())
}

impl Expander<'_> {
    fn clause(
        &mut self,
        mut ids: Vec<Syntax>,
        rest: Option<Syntax>,
        body: &[Syntax],
        form: &Syntax,
    ) -> Expansion<Clause> {
        let required = ids.len();
        ids.extend(rest.filter(|rest| !rest.is_null()));
        check_binders(&ids)?;
        let scope = Scope::fresh();
        self.binding(|x| {
            let mut parameters: Vec<_> = ids.iter().map(|id| x.bind_variable(&id.add_scope(scope))).collect();
            let rest = parameters.drain(required..).next();
            Ok(Clause { parameters, rest, body: x.body(scope, body, form)? })
        })
    }

    /// The names and values in `([name value] ...)`.
    pub(super) fn binding_list(
        &mut self,
        list: &Syntax,
        form: &Syntax,
    ) -> Expansion<(Vec<Syntax>, Vec<Syntax>)> {
        let items = list.to_list().ok_or_else(|| self.malformed(form))?;
        let pair = |item: Syntax| match item.to_list().map(<[Syntax; 2]>::try_from) {
            Some(Ok([name, value])) if name.is_identifier() => Ok((name, value)),
            _ => {
                let error = SourceError::new(item.span, "expected a name and one value in brackets");
                Err(error.help("each binding has its own brackets, as in (let ([x 1] [y 2]) ...)").into())
            }
        };
        items.into_iter().map(pair).collect()
    }

    fn named_values(&mut self, names: &[Syntax], values: &[Syntax]) -> Expansion<Vec<Node>> {
        let names = names.iter().filter_map(Syntax::as_symbol);
        names.zip(values).map(|(name, value)| self.named(value, name)).collect()
    }
}

pub fn let_form(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([first], body) = x.leading(form)?;
    if first.is_identifier() {
        return named_let(x, form);
    }
    let (names, values) = x.binding_list(&first, form)?;
    if names.is_empty() {
        return x.block(&body, form);
    }
    let values = x.named_values(&names, &values)?;
    let procedure = Form::Lambda { name: None, clauses: vec![x.clause(names, None, &body, form)?] };
    Ok(Form::Apply(Box::new(procedure.at(form.span)), values).at(form.span))
}

fn named_let(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([name, bindings], body) = x.leading(form)?;
    let (names, values) = x.binding_list(&bindings, form)?;
    let values = x.named_values(&names, &values)?;
    let (scope, span) = (Scope::fresh(), form.span);
    let scoped = |forms: &[Syntax]| forms.iter().map(|form| form.add_scope(scope)).collect::<Vec<_>>();
    x.binding(|x| {
        let variable = x.bind_variable(&name.add_scope(scope));
        let clauses = vec![x.clause(scoped(&names), None, &scoped(&body), form)?];
        let procedure = Form::Lambda { name: Some(variable.name), clauses }.at(span);
        let knot =
            Form::Letrec(vec![(Some(variable.clone()), procedure)], Box::new(Form::Local(variable).at(span)));
        Ok(Form::Apply(Box::new(knot.at(span)), values).at(span))
    })
}

/// `in_order` is for `letrec*`, which is also what Racket means by `letrec`.
pub fn letrec(x: &mut Expander, form: &Syntax, in_order: bool) -> Expansion<Node> {
    let ([bindings], body) = x.leading(form)?;
    let (scope, span) = (Scope::fresh(), form.span);
    let (names, values) = x.binding_list(&bindings.add_scope(scope), form)?;
    check_binders(&names)?;
    x.binding(|x| {
        let variables: Vec<_> = names.iter().map(|name| x.bind_variable(name)).collect();
        let (mut steps, mut assignments) = (Vec::new(), Vec::new());
        for (variable, mut value) in variables.into_iter().zip(x.named_values(&names, &values)?) {
            // A call can return twice, and then it assigns to the same variable again. Plain
            // `letrec` assigns to them all again, since it is defined to assign after evaluating.
            if matches!(value.form, Form::Apply(..)) {
                variable.assigned.set(true);
                if !in_order && !x.host.is_racket() {
                    let result = Variable::new(variable.name);
                    let read = || Form::Local(result.clone()).at(span);
                    steps.push((Some(result.clone()), std::mem::replace(&mut value, read())));
                    assignments.push((None, Form::SetLocal(variable.clone(), Box::new(read())).at(span)));
                }
            }
            steps.push((Some(variable), value));
        }
        steps.append(&mut assignments);
        let body = x.block(&body.iter().map(|form| form.add_scope(scope)).collect::<Vec<_>>(), form)?;
        Ok(Form::Letrec(steps, Box::new(body)).at(span))
    })
}
