//! Calls. One with keywords is sorted out here if its procedure is known, and otherwise as it runs.

use crate::base::source::{Cause, SourceError, Span};
use crate::base::symbol::Symbol;
use crate::core::{Clause, Form, Node, Variable};
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::state::binding::{Binding, Direct};
use crate::front::syntax::{Datum, Syntax};

/// An argument, with the keyword before it if there is one.
type Argument = (Option<Symbol>, Syntax);

/// `head` is the binding of the form's first part.
pub fn call(x: &mut Expander, form: &Syntax, head: Option<Binding>, as_racket: bool) -> Expansion<Node> {
    let Some(parts) = form.to_list() else { return error(form.span, "a call cannot have a dot in it") };
    let Some((callee, operands)) = parts.split_first() else {
        let error = SourceError::new(form.span, "empty parentheses are not an expression");
        return Err(error.cause(Cause::EmptyParentheses).help("write '() for the empty list").into());
    };
    let (arguments, is_library) = (paired(operands, as_racket)?, x.world.namespaces.of(form).file.is_some());
    if let Some(direct) = head.as_ref().map(|head| x.direct(head)).transpose()?.flatten()
        && !x.world.namespaces.of(callee).is_interactive
        && let Some(places) = places(&direct, &arguments, as_racket || is_library)
    {
        return call_directly(x, &direct, &arguments, &places, form.span, callee.span);
    }
    let procedure = match (callee.as_symbol(), head) {
        (Some(name), head @ Some(Binding::Local(_) | Binding::Global(_))) if !is_unbound(&head) => {
            x.reference(callee, name, head)?
        }
        _ => x.operand(callee)?,
    };
    // Outside Racket a keyword is plain data to a procedure that takes none, as nearly all built-in ones do.
    let is_plain = !as_racket && (is_library || takes_no_keywords(&procedure));
    if arguments.len() == operands.len() || is_plain {
        let operands = operands.iter().map(|operand| x.operand(operand)).collect::<Expansion<_>>()?;
        return Ok(Node::application(procedure, operands, form.span));
    }
    let keyword = |(keyword, _): &Argument| form.wrap(keyword.map_or(Datum::Bool(false), Datum::Keyword));
    let layout = x.quoted(&form.wrap_list(arguments.iter().map(keyword).collect(), None), form.span);
    let all =
        [Ok(procedure), Ok(layout)].into_iter().chain(arguments.iter().map(|(_, value)| x.operand(value)));
    let all = all.collect::<Expansion<_>>()?;
    x.call_builtin(if as_racket { "%call-with-keywords" } else { "%call-with-any" }, all, form.span)
}

fn is_unbound(binding: &Option<Binding>) -> bool {
    !binding.as_ref().is_some_and(Binding::is_defined)
}

fn takes_no_keywords(procedure: &Node) -> bool {
    let Form::Global(global) = &procedure.form else { return false };
    let is_primitive = global.place.get().is_some_and(|place| place.get().as_primitive().is_some());
    global.builtin && is_primitive && global.name.as_str() != "apply"
}

fn paired(mut operands: &[Syntax], as_racket: bool) -> Expansion<Vec<Argument>> {
    let mut arguments: Vec<Argument> = Vec::with_capacity(operands.len());
    while let [first, rest @ ..] = operands {
        let keyword = first.as_keyword();
        operands = match (keyword, rest) {
            (Some(_), _) if as_racket && arguments.iter().any(|(earlier, _)| *earlier == keyword) => {
                return error(first.span, "this keyword is given twice");
            }
            (Some(_), [value, rest @ ..]) => {
                arguments.push((keyword, value.clone()));
                rest
            }
            _ => {
                arguments.push((None, first.clone()));
                rest
            }
        };
    }
    Ok(arguments)
}

/// Which argument each parameter gets, if any, and then those that are left for the rest. There are
/// none if the call is wrong, or if only running it can tell. `is_literal` says that no keyword is computed.
fn places(direct: &Direct, arguments: &[Argument], is_literal: bool) -> Option<Vec<Option<usize>>> {
    let mut positional = (0..arguments.len()).filter(|&index| arguments[index].0.is_none());
    let required = direct.parameters.iter().filter(|&&parameter| parameter == (None, false)).count();
    if direct.takes_computed_keywords && !is_literal && positional.clone().count() >= required + 2 {
        return None;
    }
    let mut places = Vec::new();
    for &(keyword, is_optional) in &direct.parameters {
        let place = match keyword {
            Some(_) => arguments.iter().position(|(given, _)| *given == keyword),
            None => positional.next(),
        };
        places.push(Some(place).filter(|place| place.is_some() || is_optional)?);
    }
    places.extend(positional.filter(|_| direct.has_rest).map(Some));
    (places.iter().flatten().count() == arguments.len()).then_some(places)
}

fn call_directly(
    x: &mut Expander,
    direct: &Direct,
    arguments: &[Argument],
    places: &[Option<usize>],
    span: Span,
    callee_span: Span,
) -> Expansion<Node> {
    let procedure = x.expression(&direct.id.clone().at(callee_span))?;
    let mut values: Vec<_> =
        arguments.iter().map(|(_, value)| x.operand(value).map(Some)).collect::<Expansion<_>>()?;
    // The arguments are evaluated as they are written, so those that must move wait in variables.
    let (mut parameters, mut bound) = (Vec::new(), Vec::new());
    if !places.iter().flatten().is_sorted() {
        for value in values.iter_mut().flatten().filter(|value| !matches!(value.form, Form::Quote(_))) {
            let variable = Variable::new(Symbol::new("argument"));
            bound.push(std::mem::replace(value, Form::Local(variable.clone()).at(span)));
            parameters.push(variable);
        }
    }
    let mut operands = Vec::new();
    for place in places {
        let given = place.and_then(|index| values[index].take());
        operands.push(given.map_or_else(|| x.expression(&x.builtin_id("%left-out", span)), Ok)?);
    }
    if direct.has_rest {
        let rest = operands.split_off(direct.parameters.len());
        operands.push(x.call_builtin("list", rest, span)?);
    }
    let body = Form::Apply(Box::new(procedure), operands).at(span);
    if parameters.is_empty() {
        return Ok(body);
    }
    let binder = Form::Lambda { name: None, clauses: vec![Clause { parameters, rest: None, body }] };
    Ok(Form::Apply(Box::new(binder.at(span)), bound).at(span))
}
