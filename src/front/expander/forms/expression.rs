//! Tells which kind of expression a form is, and expands the simplest kinds.

use super::{application, keywords, macro_binding};
use crate::base::source::{Cause, SourceError};
use crate::core::{Form, Node};
use crate::front::expander::context::{Expander, Expansion, Position, Role, Special, error};
use crate::front::expander::macros::rules;
use crate::front::expander::state::binding::Binding;
use crate::front::syntax::{Datum, Syntax};

pub fn expression(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let (name, mut form) = (x.world.naming.take(), form.clone());
    let node = x.nested(form.span, |x| {
        loop {
            (x.world.naming, x.world.position) = (name, Position::Expression);
            let binding;
            (form, binding) = x.expand_head(&form)?;
            x.world.naming = None;
            if let Some(special) = x.special(binding.as_ref()) {
                x.world.naming =
                    name.filter(|_| special.shape.starts_with("(lambda") || special.shape.starts_with("(λ"));
                return special_form(x, special, &form);
            }
            let Some((keyword, meaning)) = x.implicit_form(&form, &binding) else {
                return match form.as_symbol() {
                    Some(symbol) => x.reference(&form, symbol, binding),
                    None if form.is_pair() || form.is_null() => application::call(x, &form, binding, false),
                    None => constant(x, &form),
                };
            };
            if let Some(Role::Application { as_racket }) =
                x.special(Some(&meaning)).map(|special| special.role)
                && !form.is_identifier()
            {
                return application::call(x, &form, binding, as_racket);
            }
            x.spend(1, form.span)?;
            form = form.wrap(Datum::pair(keyword, form.clone())).marked_like(&form);
        }
    })?;
    Ok(x.noted(node, Some(&form), None))
}

fn special_form(x: &mut Expander, special: &Special, form: &Syntax) -> Expansion<Node> {
    match special.role {
        Role::Auxiliary(home) => {
            let error = SourceError::new(form.span, format!("`{}` belongs inside {home}", special.name()));
            Err(error
                .cause(if special.name() == "unquote" { Cause::StrayUnquote } else { Cause::Other })
                .into())
        }
        _ if form.is_identifier() => Err(x.malformed(form)),
        Role::Expression(expand) => expand(x, form),
        Role::Application { as_racket } => {
            let call = after_keyword(form).at(form.span);
            let head = call.head().and_then(|head| x.resolve(&head));
            application::call(x, &call, head, as_racket)
        }
        Role::LetSyntax { recursive } => macro_binding::let_syntax(x, form, recursive),
        Role::Begin => x.leading(form).and_then(|([], forms)| sequence(x, &forms, form)),
        Role::Rules { anchored } => rules::rules_as_procedure(x, form, anchored),
        Role::Define | Role::DefineSyntax | Role::Enclosing | Role::Rewrite(_) => {
            let error =
                SourceError::new(form.span, "a definition cannot stand where an expression is expected");
            Err(error.help("move it to the start of a body, or use `let` or `set!`").into())
        }
        Role::Declaration(_) => error(form.span, format!("`{}` belongs at the top level", special.name())),
    }
}

fn after_keyword(form: &Syntax) -> Syntax {
    form.split().expect("a special form is a pair").1
}

fn constant(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let is_code = match form.labelled() {
        Some(labelled) => labelled.is_pair() || labelled.is_identifier() || labelled.labelled().is_some(),
        None => matches!(form.datum(), Datum::LabelUse(_)),
    };
    if is_code {
        let error = SourceError::new(form.span, "code cannot be circular, or have datum labels");
        return Err(error.help("labels such as `#0=` belong inside a quoted datum").into());
    }
    Ok(x.quoted(form, form.span))
}

fn sequence(x: &mut Expander, forms: &[Syntax], whole: &Syntax) -> Expansion<Node> {
    Ok(Node::sequence(forms.iter().map(|form| x.expression(form)).collect::<Expansion<_>>()?, whole.span))
}

pub fn datum(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    constant(x, &after_keyword(form))
}

pub fn top(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let id = after_keyword(form);
    let Some(name) = id.as_symbol() else { return Err(x.malformed(form)) };
    let binding = x.resolve(&id);
    x.reference(&id, name, binding)
}

pub fn quote(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [datum] = x.operands(form)?;
    Ok(x.quoted(&datum, form.span))
}

pub fn conditional(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([test, then], rest) = x.leading(form)?;
    if let Some(extra) = rest.get(1) {
        let error = SourceError::new(extra.span, "`if` has too many parts");
        return Err(error
            .help("write it as (if test then [else]), with (begin ...) round several steps")
            .into());
    }
    let (test, then) = (Box::new(x.operand(&test)?), x.boxed(&then)?);
    Ok(Form::If { test, then, otherwise: Box::new(sequence(x, &rest, form)?) }.at(form.span))
}

pub fn assignment(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [target, value] = x.operands(form)?;
    let Some(name) = target.as_symbol() else { return Err(x.malformed(form)) };
    let binding = match x.resolve(&target) {
        Some(Binding::Macro(it)) => return x.assign_through(&it, form).and_then(|form| x.expression(&form)),
        Some(Binding::Global(global)) => Binding::Global(x.assignable(&target, name, global)?),
        binding => binding.unwrap_or_else(|| Binding::Global(x.new_global(name, target.scopes()))),
    };
    let change = match binding.clone() {
        Binding::Local(variable) => {
            variable.assigned.set(true);
            Form::SetLocal(x.reachable(variable, target.span)?, Box::new(x.named(&value, name)?))
        }
        Binding::Global(global) => {
            global.assigned.set(true);
            x.world.demands.needs.push(global.clone());
            Form::SetGlobal(global, Box::new(x.named(&value, name)?))
        }
        _ => return error(target.span, format!("cannot assign to `{name}`: it is not a variable")),
    };
    let mut steps = vec![x.noted(change.at(form.span), None, Some(&target))];
    x.observe(&target, &binding);
    if let Some(direct) = x.direct(&binding)? {
        let adapter = keywords::adapter(x, &direct, &target);
        steps.push(x.expression(&x.builtin_form("set!", &[direct.id.clone(), adapter], form))?);
    }
    Ok(Node::sequence(steps, form.span))
}
