//! Finds the definitions that ran early for a transformer, and whose values the program must not keep.
//!
//! An early value is kept, so that a table which a macro fills is still full at run time, and an
//! effect is not repeated. But it is stale if an earlier form that had not run yet can change anything
//! that it was computed from. Then it runs again in its turn, and so does all that it names.

use super::state::program::{Item, Stage};
use crate::core::Global;
use rustc_hash::{FxHashMap, FxHashSet};

/// When a form runs that was not needed early.
const IN_TURN: usize = usize::MAX;

/// The definitions of each variable, each with the variables that it names.
type Definitions<'a> = FxHashMap<&'a Global, Vec<(&'a Item, &'a [Global])>>;

fn early(item: &Item) -> Option<usize> {
    item.definition.as_ref()?.early.get()
}

pub fn forget_stale_values(items: &[Item]) {
    // A definition that runs again can make those before it stale too.
    while items.iter().any(|item| early(item).is_some()) && forget_some(items) {}
}

fn forget_some(items: &[Item]) -> bool {
    let expanded = items.iter().filter_map(|item| match &item.stage {
        Stage::Expanded(node, needs) => Some((item, node, needs)),
        _ => None,
    });
    let (mut definitions, mut procedures) = (Definitions::default(), FxHashSet::default());
    for (item, node, needs) in expanded.clone() {
        if let Some(global) = node.defined() {
            definitions.entry(global).or_default().push((item, needs));
            procedures.extend(node.defines_procedure().then_some(global));
        }
    }
    let can_change = |global: &Global| {
        let holds_object = global.place.get().is_some_and(|place| place.get().is_pointer());
        global.assigned.get() || global.definitions.get() > 1 || holds_object && !procedures.contains(global)
    };
    // For each variable, the last time at which one of the forms so far reaches it.
    let (mut touched, mut has_forgotten) = (FxHashMap::<&Global, usize>::default(), false);
    for (item, node, needs) in expanded.filter(|(_, node, _)| !node.defines_procedure()) {
        let mut time = early(item).unwrap_or(IN_TURN);
        let is_settled = |global: &Global| time == IN_TURN && touched.get(global) == Some(&IN_TURN);
        let reached = reach(needs.iter().chain(node.defined()).collect(), &definitions, is_settled);
        if reached.iter().any(|&global| touched.get(global) > Some(&time) && can_change(global)) {
            (time, has_forgotten) = (IN_TURN, true);
            let again = reached.iter().filter_map(|global| definitions.get(global)).flatten();
            again.flat_map(|(item, _)| &item.definition).for_each(|definition| definition.early.set(None));
        }
        for global in reached {
            touched.entry(global).and_modify(|last| *last = time.max(*last)).or_insert(time);
        }
    }
    has_forgotten
}

/// The program's variables among these, and all that their definitions name.
fn reach<'a>(
    mut waiting: Vec<&'a Global>,
    definitions: &Definitions<'a>,
    skips: impl Fn(&Global) -> bool,
) -> FxHashSet<&'a Global> {
    let mut reached = FxHashSet::default();
    while let Some(global) = waiting.pop() {
        if !global.builtin && !skips(global) && reached.insert(global) {
            waiting.extend(definitions.get(global).into_iter().flatten().flat_map(|(_, needs)| *needs));
        }
    }
    reached
}
