//! The macro stepper: each use of a macro, before and after, with different variables named apart.

use super::context::Expander;
use super::state::binding::Binding;
use super::state::records::{Occurrence, Steps, occurrence};
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{Global, Names, Variable};
use crate::front::syntax::{Datum, Syntax};
use rustc_hash::FxHashMap;

/// The most parts of one form that are shown. Syntax is shared, so it can stand for any number.
const MAX_PARTS: usize = 2000;

pub struct MacroStep {
    pub name: Symbol,
    pub span: Span,
    pub before: Syntax,
    pub after: Syntax,
}

#[derive(PartialEq, Eq, Hash)]
enum Meaning {
    Local(Variable),
    Global(Global),
}

fn rebuilt(form: &Syntax, budget: &mut usize, rename: &mut dyn FnMut(&Syntax) -> Syntax) -> Syntax {
    *budget = budget.saturating_sub(1);
    let mut all = |parts: Vec<Syntax>| {
        let mut done = Vec::new();
        for part in parts {
            done.push(if *budget == 0 {
                part.sibling("…")
            } else {
                deeper(|| rebuilt(&part, budget, rename))
            });
            if *budget == 0 {
                break;
            }
        }
        done
    };
    if let Some((shape, parts)) = form.parts() {
        form.wrap(Datum::compound(shape, all(parts)))
    } else if form.is_pair() {
        let (items, tail) = form.unfold();
        form.wrap_list(all(items), all(vec![tail]).pop())
    } else {
        rename(form)
    }
}

impl Expander<'_> {
    /// Starts to note the uses of the program's macros, and of the library's too if that is asked.
    pub fn note_steps(&mut self, shows_library: bool) {
        self.world.steps = Some(Steps { shows_library, ..Steps::default() });
    }

    pub fn noted_steps(&mut self) -> Vec<MacroStep> {
        let Steps { uses, meanings, .. } = self.world.steps.take().unwrap_or_default();
        let meaning = |id: &Syntax| match meanings.get(&occurrence(id)?)? {
            Binding::Local(variable) => Some(Meaning::Local(variable.clone())),
            Binding::Global(global) => Some(Meaning::Global(global.clone())),
            _ => None,
        };
        let mut ids = Vec::new();
        for form in uses.iter().flat_map(|(_, before, after)| [before, after]) {
            rebuilt(form, &mut { MAX_PARTS }, &mut |atom| {
                ids.extend(atom.is_identifier().then(|| atom.clone()));
                atom.clone()
            });
        }
        // Keywords keep their names, then built-in variables, and then what the user wrote.
        let (mut names, mut given) = (Names::default(), FxHashMap::default());
        let is_introduced =
            |id: &Syntax| occurrence(id).is_some_and(|(_, _, uses): Occurrence| !uses.is_empty());
        for id in ids.iter().filter(|id| is_introduced(id) && meaning(id).is_none()) {
            if let Some(Binding::Special(_) | Binding::Macro(_)) = self.resolve(id) {
                names.reserve(id.as_symbol().expect("it is an identifier"));
            }
        }
        ids.sort_by_key(|id| {
            (!matches!(meaning(id), Some(Meaning::Global(it)) if it.builtin), is_introduced(id))
        });
        for (id, name) in ids.iter().filter_map(|id| Some((meaning(id)?, id.as_symbol()?))) {
            given.entry(id).or_insert_with(|| names.take(name));
        }
        let shown = |form: &Syntax| {
            let name = |atom: &Syntax| given.get(&meaning(atom)?).map(|&name| atom.wrap(Datum::Symbol(name)));
            rebuilt(form, &mut { MAX_PARTS }, &mut |atom| name(atom).unwrap_or_else(|| atom.clone()))
        };
        let step = |(name, before, after): &(Symbol, Syntax, Syntax)| MacroStep {
            name: *name,
            span: before.span,
            before: shown(before),
            after: shown(after),
        };
        uses.iter().map(step).collect()
    }
}
