//! The forms of the calculus.

use crate::core::{Event, Form, Node};
use crate::front::expander::context::{Expander, Expansion};
use crate::front::syntax::Syntax;

pub fn handle(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([cue, handler], body) = x.leading(form)?;
    let (cue, handler) = (x.boxed(&cue)?, x.boxed(&handler)?);
    Ok(Form::Handle { cue, handler, body: Box::new(x.block(&body, form)?) }.at(form.span))
}

pub fn resume(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([continuation], body) = x.leading(form)?;
    let continuation = x.boxed(&continuation)?;
    Ok(Form::Resume { continuation, body: Box::new(x.block(&body, form)?) }.at(form.span))
}

pub fn guard(x: &mut Expander, form: &Syntax, event: Event) -> Expansion<Node> {
    let ([guard], body) = x.leading(form)?;
    let guard = x.boxed(&guard)?;
    Ok(Form::Guard { event, guard, body: Box::new(x.block(&body, form)?) }.at(form.span))
}

pub fn barrier(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([handler], body) = x.leading(form)?;
    let handler = x.boxed(&handler)?;
    Ok(Form::Barrier { handler, body: Box::new(x.block(&body, form)?) }.at(form.span))
}

pub fn with_mark(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [key, value, body] = x.operands(form)?;
    Ok(Form::WithMark { key: x.boxed(&key)?, value: x.boxed(&value)?, body: x.boxed(&body)? }.at(form.span))
}
