//! The rule for each kind of redex.

use super::term::{Compound, Frame, Kind, Purpose, Term};
use super::{Reduction, Stepper, Stuck, begin, show};
use crate::base::source::Cause;
use crate::base::source::Span;
use crate::core::{Global, Variable};

impl Stepper<'_> {
    /// A rule may take frames off the context, or put some on.
    pub(super) fn reduce(&mut self, redex: &Compound, context: &mut Vec<Frame>) -> Reduction {
        let (parts, span) = (&redex.parts[..], redex.span);
        let outcome = match &redex.kind {
            Kind::If => Ok(("if", parts[if parts[0].is_true() { 1 } else { 2 }].clone())),
            Kind::Begin => Ok(("begin", begin(parts[1..].to_vec(), span))),
            Kind::Let => self.apply(&parts[0], &parts[1..], context, span).map(|(_, body)| ("let", body)),
            Kind::Apply => self.apply(&parts[0], &parts[1..], context, span),
            Kind::Define(global) => self.define(global, parts[0].clone()).map(|()| ("define", Term::Void)),
            Kind::Letrec(variables) => self.lift(variables, parts, span),
            Kind::NewCue => Ok(self.new_cue(parts.first())),
            Kind::Handle if !matches!(parts[0], Term::Cue(_)) => {
                Err(no_rule(&Term::Primitive("handle"), parts))
            }
            Kind::Handle => Ok(("handle-value", parts[2].clone())),
            Kind::Guard(_) => Ok(("guard-value", parts[1].clone())),
            Kind::Barrier => Ok(("barrier-value", parts[1].clone())),
            Kind::Suspend => self.jump(Purpose::Suspend, parts, &[], context, span),
            Kind::Jumping(purpose, left) => self.jump(*purpose, parts, left, context, span),
            Kind::Resume => self.resume(&parts[0], parts[1].clone(), context, span),
            Kind::Outside(what, _) => Err(Stuck::Outside((*what).into())),
        };
        match outcome {
            // The machine would hand the barrier an exception.
            Err(Stuck::Error(message, _)) if context.iter().any(Frame::is_barrier) => {
                Err(Stuck::Outside(format!("an error under a barrier ({message})")))
            }
            outcome => outcome,
        }
    }

    fn apply(
        &mut self,
        callee: &Term,
        arguments: &[Term],
        context: &mut Vec<Frame>,
        span: Span,
    ) -> Reduction {
        match (callee, arguments) {
            (Term::Procedure(clauses, _), _) => {
                let body = clauses.iter().find_map(|clause| clause.instantiate(arguments));
                Ok(("beta", body.ok_or_else(|| no_rule(callee, arguments))?))
            }
            (Term::Primitive(name), _) => match self.operate(name, arguments, context, span) {
                Some(reduction) => reduction,
                None => self.compute(name, arguments, span),
            },
            (Term::Continuation(_), [value]) => self.resume(callee, value.clone(), context, span),
            (Term::Continuation(_), _) => Err(Stuck::Outside("giving other than one value".into())),
            (Term::Stopped(purpose, operands), [handler, k]) => {
                Ok(self.send_on(*purpose, operands, handler, k, span))
            }
            _ => Err(no_rule(callee, arguments)),
        }
    }

    /// Turns the bindings of a `letrec` into definitions. The procedures that come first need no steps.
    fn lift(&mut self, variables: &[Option<Variable>], parts: &[Term], span: Span) -> Reduction {
        let mut fresh = |variable: &Variable| Global::new(self.variable_names.take(variable.name), false);
        let globals: Vec<_> = variables.iter().map(|variable| variable.as_ref().map(&mut fresh)).collect();
        self.lifted.extend(globals.iter().flatten().cloned());
        let references = globals.iter().flatten().map(|global| Term::Global(global.clone(), span));
        let renaming: Vec<_> = variables.iter().flatten().cloned().zip(references).collect();
        let mut steps = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            match (globals.get(index).and_then(Option::as_ref), part.substitute(&renaming)) {
                (Some(global), value @ Term::Procedure(..)) if steps.is_empty() => {
                    self.define(global, value)?
                }
                (Some(global), value) => steps.push(Kind::Define(global.clone()).of([value], span)),
                (None, effect) => steps.push(effect),
            }
        }
        Ok(("letrec", begin(steps, span)))
    }
}

pub fn no_rule(callee: &Term, arguments: &[Term]) -> Stuck {
    let text = |term| show::code(term).unwrap_or_else(|| "...".into());
    let message = match arguments {
        _ if !callee.is_procedure() => format!("cannot call {}: it is not a procedure", text(callee)),
        [] => format!("{} cannot be called with no arguments", text(callee)),
        _ => format!(
            "{} cannot be called with {}",
            text(callee),
            arguments.iter().map(text).collect::<Vec<_>>().join(" and ")
        ),
    };
    Stuck::Error(message, if callee.is_procedure() { Cause::Other } else { Cause::NotAProcedure })
}
