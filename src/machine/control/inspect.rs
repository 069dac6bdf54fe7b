//! A captured continuation as a list of its parts, for the REPL to draw.

use super::boundary::{Boundary, Tag};
use super::obligation::Obligation;
use super::resume::Continuation;
use super::segment::{Level, addresses_in};
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::Event;
use crate::data::heap::{Kind, Value};
use crate::machine::{Frame, Machine};

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    /// A frame of the user's, and the form whose code it runs.
    Frame(Frame, Span),
    LibraryFrame(Symbol),
    Fluid {
        parameter: Value,
        value: Value,
    },
    Mark {
        key: Value,
        value: Value,
    },
    Delimiter {
        cue: Value,
    },
    Guard(Event, Value),
    /// Racket's continuation barrier. The other kind stops every capture, and so is never inside one.
    Fence,
    ExceptionHandler(Value),
}

impl Machine {
    /// The parts of a continuation, innermost first. They are good until anything runs.
    pub fn parts_of(&self, k: Value) -> Option<Vec<Part>> {
        let (k, mut parts) = (Continuation::from_value(k)?, Vec::new());
        for layer in Boundary::chain(k.layers()).collect::<Vec<_>>().into_iter().rev() {
            self.add_level(layer.level(), &mut parts);
            let payload = layer.payload();
            match (layer.tag(), layer.guards()) {
                (_, Some(thunks)) => {
                    let guards = [Event::Reentry, Event::Escape, Event::Abandon].into_iter().zip(thunks);
                    parts.extend(guards.filter(|(_, thunk)| thunk.is_true()).map(|(event, it)| {
                        Part::Guard(event, Obligation::from_value(it).map_or(it, Obligation::guard))
                    }));
                }
                (Tag::HANDLER, _) => parts.push(Part::ExceptionHandler(payload)),
                (Tag::FENCE, _) => parts.push(Part::Fence),
                (cue, _) if cue.is(Kind::Cue) => parts.push(Part::Delimiter { cue }),
                _ => {}
            }
        }
        self.add_level(k.base(), &mut parts);
        Some(parts)
    }

    /// The form that made a closure.
    pub fn origin_of(&self, procedure: Value) -> Option<Span> {
        Some(self.code.find(procedure.as_closure()?.get(0).to_address())?.0.span)
    }

    fn add_level(&self, level: Level, parts: &mut Vec<Part>) {
        for level in std::iter::successors(Some(level), |level| Some(level.frames()?.1)) {
            parts.extend(level.own_marks().map(|mark| match mark.value().object_of(Kind::Box) {
                Some(cell) if mark.key().is(Kind::Parameter) => {
                    Part::Fluid { parameter: mark.key(), value: cell.get(0) }
                }
                _ => Part::Mark { key: mark.key(), value: mark.value() },
            }));
            for address in level.frames().into_iter().flat_map(|(frames, _)| addresses_in(frames)) {
                let Some((code, _)) = self.code.find(address.to_address()) else { continue };
                let mut frames = Vec::new();
                self.add_frames(address, &mut frames);
                parts.extend(code.name.filter(|_| frames.is_empty()).map(Part::LibraryFrame));
                parts.extend(frames.into_iter().map(|frame| Part::Frame(frame, code.span)));
            }
        }
    }
}
