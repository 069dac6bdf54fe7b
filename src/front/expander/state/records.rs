//! What the expander notes of its own work, for `local-expand` and for the macro stepper.

use super::binding::Binding;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{Form, Node, Variable};
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::FxHashMap;

/// What the nodes being made came from, so that they can be written as syntax again. Such nodes never
/// run, and the span of each holds the number of its note.
#[derive(Default)]
pub struct Origins {
    notes: Vec<Note>,
    pub binders: FxHashMap<Variable, Syntax>,
}

#[derive(Clone, Default)]
pub struct Note {
    /// The form, once its macros had been expanded.
    pub form: Option<Syntax>,
    /// The variable that the node reads or sets.
    pub id: Option<Syntax>,
}

const NOTED: u32 = u32::MAX;

impl Origins {
    pub fn of(&self, node: &Node) -> Note {
        if node.span.end == NOTED { self.notes[node.span.start as usize].clone() } else { Note::default() }
    }

    pub fn note(&mut self, node: &mut Node, form: Option<&Syntax>, id: Option<&Syntax>) {
        // A form such as `(let () e)` has no node of its own.
        if form.is_some() && self.of(node).form.is_some() {
            let inner = std::mem::replace(node, Form::Void.at(Span::NONE));
            *node = Form::Letrec(Vec::new(), Box::new(inner)).at(Span::NONE);
        }
        self.notes.push(Note { form: form.cloned(), id: id.cloned().or(self.of(node).id) });
        node.span = Span::new(self.notes.len() as u32 - 1, NOTED);
    }
}

/// One place at which an identifier is written, and the macro uses that put it there.
pub type Occurrence = (Symbol, u32, Vec<Scope>);

pub fn occurrence(id: &Syntax) -> Option<Occurrence> {
    Some((id.as_symbol()?, id.span.start, id.scopes().iter().filter(|it| it.is_introduction()).collect()))
}

#[derive(Default)]
pub struct Steps {
    pub shows_library: bool,
    /// Each use of a macro, with its name and its result.
    pub uses: Vec<(Symbol, Syntax, Syntax)>,
    pub meanings: FxHashMap<Occurrence, Binding>,
}
