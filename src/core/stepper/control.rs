//! The rules that move frames: jumps, resumptions and discards.
//!
//! ```text
//! (handle p h K[(suspend p f)])     ↦  (f h ⟨K⟩)
//! (barrier h K[(suspend p f)])      ↦  (h p ⟨K⟩ f)
//! (on-escape g K[(suspend p f)])    ↦  (begin g (suspend p f #:from ⟨(on-escape g K)⟩))
//! (resume ⟨K⟩ e)                    ↦  K[e]
//! (resume ⟨J[(on-reentry g K)]⟩ e)  ↦  J[(begin g (on-reentry g (resume ⟨K⟩ e)))]
//! ```

use super::rules::no_rule;
use super::term::{Compound, Continuation, Frame, Kind, Purpose, Term, plug};
use super::{Reduction, Stepper, Stuck, begin, call};
use crate::base::source::Cause;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::Event;
use std::rc::Rc;

pub const DEFAULT_CUE: &str = "default";

impl Frame {
    pub(super) fn is_barrier(&self) -> bool {
        matches!(self.form.kind, Kind::Barrier) && self.hole == 1
    }

    fn stops(&self, cue: Symbol) -> bool {
        let is_delimiter = matches!(self.form.kind, Kind::Handle) && self.hole == 2;
        self.is_barrier() || is_delimiter && matches!(self.form.parts[0], Term::Cue(own) if own == cue)
    }

    fn guards(&self, wanted: Event) -> bool {
        matches!(self.form.kind, Kind::Guard(event) if event == wanted)
    }
}

fn continuation(frames: Vec<Frame>, is_full: bool) -> Term {
    Term::Continuation(Rc::new(Continuation { frames, fate: Some(Rc::default()), is_full }))
}

fn piece(frames: &[Frame]) -> Term {
    Term::Continuation(Rc::new(Continuation { frames: frames.into(), ..Continuation::default() }))
}

/// Where the frames start that `call/cc` takes and replaces.
fn above_default_prompt(context: &[Frame]) -> Result<usize, Stuck> {
    let prompt = context.iter().rposition(|frame| frame.stops(Symbol::new(DEFAULT_CUE)));
    let is_special = |frame: &Frame| frame.is_barrier() || matches!(frame.form.kind, Kind::Guard(_));
    if context[prompt.unwrap_or(0)..].iter().any(is_special) {
        return Err(Stuck::Outside("a full continuation across a guard or barrier".into()));
    }
    Ok(prompt.map_or(0, |prompt| prompt + 1))
}

impl Stepper<'_> {
    pub(super) fn new_cue(&mut self, name: Option<&Term>) -> (&'static str, Term) {
        let name = if let Some(&Term::Symbol(name)) = name { name } else { Symbol::new("cue") };
        ("new-cue", Term::Cue(self.cue_names.take(name)))
    }

    /// The rule for a call to a primitive, if that is a control operator.
    pub(super) fn operate(
        &mut self,
        name: &str,
        arguments: &[Term],
        context: &mut Vec<Frame>,
        span: Span,
    ) -> Option<Reduction> {
        let mut jump = |purpose| self.jump(purpose, arguments, &[], context, span);
        Some(match (name, arguments) {
            ("suspend", [_, _]) => jump(Purpose::Suspend),
            ("capture", [_, _]) => jump(Purpose::Capture),
            ("abort", [_, ..]) => jump(Purpose::Abort),
            ("escape", [_, ..]) => jump(Purpose::Escape),
            ("new-cue", [] | [_] | [_, _]) => Ok(self.new_cue(arguments.first())),
            ("default-continuation-prompt-tag", []) => Ok(("delta", Term::Cue(Symbol::new(DEFAULT_CUE)))),
            ("call/cc" | "call-with-current-continuation", [receiver]) => {
                above_default_prompt(context).map(|start| {
                    ("call/cc", call(receiver, &[continuation(context[start..].into(), true)], span))
                })
            }
            ("delimit", [cue @ Term::Cue(_), handler, Term::Continuation(k)]) if !k.is_full => {
                let form = Compound {
                    kind: Kind::Handle,
                    parts: vec![cue.clone(), handler.clone(), Term::Void],
                    span,
                };
                let frames = [&[Frame { form, hole: 2 }], &k.frames[..]].concat();
                Ok((
                    "delimit",
                    Term::Continuation(Rc::new(Continuation {
                        frames,
                        fate: k.fate.clone(),
                        is_full: false,
                    })),
                ))
            }
            ("discard", [Term::Bool(false)]) => Ok(("discard", Term::Void)),
            ("discard", [Term::Continuation(k)]) if !k.is_full => Ok(("discard", discard(k, span))),
            ("%dynamic-wind", [before, thunk, after]) => {
                let body = Kind::Guard(Event::Escape).of([after, thunk].map(|it| call(it, &[], span)), span);
                Ok(("delta", Kind::Guard(Event::Reentry).of([call(before, &[], span), body], span)))
            }
            ("suspend" | "capture" | "abort" | "escape" | "delimit" | "discard", _) => {
                Err(no_rule(&Term::Primitive(Symbol::new(name).as_str()), arguments))
            }
            _ => return None,
        })
    }

    /// `operands` start with the cue. The jump has passed the frames in `left` already.
    pub(super) fn jump(
        &self,
        purpose: Purpose,
        operands: &[Term],
        left: &[Frame],
        context: &mut Vec<Frame>,
        span: Span,
    ) -> Reduction {
        let takes_receiver = matches!(purpose, Purpose::Suspend | Purpose::Capture);
        let cue = match operands[0] {
            Term::Cue(cue) if !takes_receiver || operands[1].is_procedure() => cue,
            _ => return Err(no_rule(&Term::Primitive(purpose.name()), operands)),
        };
        let target = context.iter().rposition(|frame| frame.stops(cue));
        let has_prompt = target.is_none() && cue.as_str() == DEFAULT_CUE;
        if purpose == Purpose::Capture && target.map_or(has_prompt, |target| !context[target].is_barrier()) {
            let frames = [&context[target.map_or(0, |target| target + 1)..], left].concat();
            return Ok(("capture", call(&operands[1], &[continuation(frames, false)], span)));
        }
        let Some(target) = target else {
            return Err(match has_prompt && purpose == Purpose::Escape {
                true => Stuck::Outside("a jump to the top-level prompt".into()),
                false => Stuck::Error(format!("no delimiter for the cue `{cue}`"), Cause::NoDelimiter),
            });
        };
        let abandons = purpose == Purpose::Escape;
        let is_due = |frame: &Frame| frame.guards(Event::Escape) || abandons && frame.guards(Event::Abandon);
        let stop = context[target..].iter().rposition(is_due).map_or(target, |guard| target + guard);
        let passed = [&context.split_off(stop), left].concat();
        let Compound { kind, parts, .. } = &passed[0].form;
        if let Kind::Guard(event) = kind {
            let left = if abandons { &[][..] } else { &passed };
            let rest = Kind::Jumping(purpose, left.into()).of(operands.to_vec(), span);
            return Ok((event.keyword(), begin(vec![parts[0].clone(), rest], span)));
        }
        let k = if abandons { Term::Bool(false) } else { continuation(passed[1..].into(), false) };
        if let Kind::Barrier = kind {
            let stopped = if purpose == Purpose::Suspend {
                operands[1].clone()
            } else {
                Term::Stopped(purpose, operands.into())
            };
            return Ok(("barrier", call(&parts[0], &[operands[0].clone(), k, stopped], span)));
        }
        Ok((purpose.name(), arrive(purpose, operands, &parts[1], &k, span)))
    }

    /// Finishes a jump that a barrier stopped, now that a suspension has found its delimiter.
    pub(super) fn send_on(
        &self,
        purpose: Purpose,
        operands: &[Term],
        handler: &Term,
        k: &Term,
        span: Span,
    ) -> (&'static str, Term) {
        if purpose != Purpose::Escape {
            return ("send-on", arrive(purpose, operands, handler, k, span));
        }
        let discard = call(&Term::Primitive("discard"), std::slice::from_ref(k), span);
        ("send-on", begin(vec![discard, arrive(purpose, operands, handler, &Term::Bool(false), span)], span))
    }

    pub(super) fn resume(&self, k: &Term, body: Term, context: &mut Vec<Frame>, span: Span) -> Reduction {
        let Term::Continuation(k) = k else {
            return Err(no_rule(&Term::Primitive("resume"), std::slice::from_ref(k)));
        };
        if k.fate.as_ref().is_some_and(|is_discarded| is_discarded.get()) {
            return Err(Stuck::Error("cannot resume a continuation that was discarded".into(), Cause::Other));
        }
        if k.is_full {
            context.truncate(above_default_prompt(context)?);
        }
        let Some(first) = k.frames.iter().position(|frame| frame.guards(Event::Reentry)) else {
            return Ok((if k.is_full { "replace" } else { "resume" }, plug(&k.frames, body)));
        };
        let rest =
            plug(&k.frames[first..=first], Kind::Resume.of([piece(&k.frames[first + 1..]), body], span));
        let guard = k.frames[first].form.parts[0].clone();
        Ok(("on-reentry", plug(&k.frames[..first], begin(vec![guard, rest], span))))
    }
}

/// What a jump does once its delimiter is gone.
fn arrive(purpose: Purpose, operands: &[Term], handler: &Term, k: &Term, span: Span) -> Term {
    match purpose {
        Purpose::Suspend => call(&operands[1], &[handler.clone(), k.clone()], span),
        Purpose::Abort | Purpose::Escape => {
            call(handler, &[std::slice::from_ref(k), &operands[1..]].concat(), span)
        }
        Purpose::Capture => {
            let body = Kind::Resume.of([k.clone(), call(&operands[1], std::slice::from_ref(k), span)], span);
            Kind::Handle.of([operands[0].clone(), handler.clone(), body], span)
        }
    }
}

/// Runs the innermost abandon guard, and then the others, even if that one is itself abandoned.
fn discard(k: &Continuation, span: Span) -> Term {
    let was_discarded = k.fate.as_ref().is_some_and(|fate| fate.replace(true));
    let mut guards = k.frames.iter().enumerate().filter(|(_, frame)| frame.guards(Event::Abandon));
    let Some((innermost, frame)) = guards.next_back().filter(|_| !was_discarded) else { return Term::Void };
    let guard = frame.form.parts[0].clone();
    if guards.next().is_none() {
        return begin(vec![guard, Term::Void], span);
    }
    let others = call(&Term::Primitive("discard"), &[piece(&k.frames[..innermost])], span);
    begin(vec![Kind::Guard(Event::Abandon).of([others.clone(), guard], span), others], span)
}
