//! The forms that bind variables: `lambda`, `case-lambda`, `let` and `letrec`.

use super::keywords;
use crate::core::{Clause, Form, Node, Variable};
use crate::front::expander::context::{Expander, Expansion};
use crate::front::expander::shapes::{check_binders, with_scope};
use crate::front::syntax::{Scope, Syntax};

pub fn lambda(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([formals], body) = x.leading(form)?;
    let (parameters, rest) = formals.unfold();
    if parameters.iter().any(|it| it.as_symbol().is_some_and(|name| name.as_str().starts_with("#!"))) {
        return x.expression(
            &form.wrap_list([vec![Syntax::nowhere().sibling("#!optional"), formals], body].concat(), None),
        );
    }
    if parameters.iter().any(|it| it.is_pair() || it.as_keyword().is_some()) {
        return keywords::extended_lambda(x, form);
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
    x.binding(|x| {
        let variable = x.bind_variable(&name.add_scope(scope));
        let clauses = vec![x.clause(with_scope(&names, scope), None, &with_scope(&body, scope), form)?];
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
                if !in_order {
                    let result = Variable::new(variable.name);
                    let read = || Form::Local(result.clone()).at(span);
                    steps.push((Some(result.clone()), std::mem::replace(&mut value, read())));
                    assignments.push((None, Form::SetLocal(variable.clone(), Box::new(read())).at(span)));
                }
            }
            steps.push((Some(variable), value));
        }
        steps.append(&mut assignments);
        let body = x.block(&with_scope(&body, scope), form)?;
        Ok(Form::Letrec(steps, Box::new(body)).at(span))
    })
}
