//! What the printer must know before it starts: which objects need a datum label, and which
//! cannot be quoted.

use super::Style;
use super::records::{kept_promise, path_text, quotability, runs, shows_fields};
use crate::data::heap::{Kind, Value};
use crate::data::table::Table;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::hash_map::Entry;

/// Data that unfolds into no more parts than this has no cycle, and is not searched for one.
const SMALL_PARTS: usize = 10_000;

#[derive(Default)]
pub struct Survey {
    labelled: FxHashSet<Value>,
    constructed: FxHashSet<Value>,
}

impl Survey {
    pub fn of(value: Value, style: Style, racket: bool) -> Survey {
        let mut survey = Survey::default();
        if !has_parts(value) {
            return survey;
        }
        if style == Style::WriteShared || !is_small(value) {
            let (shared, cyclic) = find_sharing(value);
            let labels_all = style == Style::WriteShared || racket && !cyclic.is_empty();
            survey.labelled = if labels_all { shared } else { cyclic };
        }
        if style == Style::Print {
            survey.constructed = find_constructed(value);
        }
        survey
    }

    pub fn is_labelled(&self, value: Value) -> bool {
        !self.labelled.is_empty() && self.labelled.contains(&value)
    }

    /// Whether `print` shows the value as a call, since it is or holds something with no quoted form.
    pub fn needs_constructor(&self, value: Value) -> bool {
        self.constructed.contains(&value)
    }
}

/// Whether the value's written form, taken as an expression, needs a quote.
pub fn needs_quote(value: Value) -> bool {
    match quotability_of(value) {
        Some(quotability) => quotability != "self",
        None => has_parts(value) || value == Value::NULL || value.is_symbol() || value.is_keyword(),
    }
}

fn quotability_of(value: Value) -> Option<&'static str> {
    quotability(value.as_record()?.0)
}

fn is_shown_record(value: Value) -> bool {
    value.as_record().is_some_and(|(record_type, _)| {
        shows_fields(record_type) && path_text(value).is_none() || quotability(record_type) == Some("never")
    })
}

fn is_kept_promise(value: Value) -> bool {
    value.as_record().is_some_and(|(record_type, fields)| kept_promise(record_type, fields).is_some())
}

fn has_parts(value: Value) -> bool {
    value.as_pair().is_some()
        || value.is(Kind::Vector)
        || value.is(Kind::Box)
        || value.is(Kind::MutablePair)
        || value.is(Kind::Values)
        || is_shown_record(value)
        || is_kept_promise(value)
        || Table::from_value(value).is_some()
}

/// Visits those printed parts of `value` that have parts themselves, last first.
fn for_each_part(value: Value, visit: impl FnMut(Value)) {
    let compound = |part: &Value| has_parts(*part);
    if let Some(pair) = value.as_pair() {
        [pair.cdr(), pair.car()].into_iter().filter(compound).for_each(visit);
    } else if let Some(table) = Table::from_value(value) {
        table.entries().flat_map(|entry| [entry.key, entry.value]).filter(compound).for_each(visit);
    } else if let Some((record_type, fields)) = value.as_record().filter(|(it, _)| it.parent().is_some()) {
        let shown = runs(record_type, fields).into_iter().flatten();
        shown.flat_map(|run| run.iter().rev()).copied().filter(compound).for_each(visit);
    } else if let Some(object) = value.as_object() {
        object.slots().iter().rev().copied().filter(compound).for_each(visit);
    }
}

fn is_small(root: Value) -> bool {
    let (mut waiting, mut parts) = (vec![root], 0);
    while parts < SMALL_PARTS {
        let Some(value) = waiting.pop() else { return true };
        parts +=
            Table::from_value(value).map_or(value.as_object().map_or(1, |object| object.len()), Table::count);
        for_each_part(value, |part| waiting.push(part));
    }
    false
}

/// The objects that are reached twice, and those of them that are reached from inside themselves.
fn find_sharing(root: Value) -> (FxHashSet<Value>, FxHashSet<Value>) {
    enum Step {
        Enter(Value),
        Leave(Value),
    }
    let (mut shared, mut cyclic) = (FxHashSet::default(), FxHashSet::default());
    let mut is_open = FxHashMap::default();
    let mut steps = vec![Step::Enter(root)];
    while let Some(step) = steps.pop() {
        match step {
            Step::Leave(value) => drop(is_open.insert(value, false)),
            Step::Enter(value) => match is_open.entry(value) {
                Entry::Occupied(seen) => {
                    shared.insert(value);
                    cyclic.extend(seen.get().then_some(value));
                }
                Entry::Vacant(unseen) => {
                    unseen.insert(true);
                    steps.push(Step::Leave(value));
                    for_each_part(value, |part| steps.push(Step::Enter(part)));
                }
            },
        }
    }
    (shared, cyclic)
}

/// The records, sets and mutable pairs under `root`, and everything that holds one.
fn find_constructed(root: Value) -> FxHashSet<Value> {
    let mut holders = FxHashMap::from_iter([(root, Vec::new())]);
    let (mut waiting, mut found) = (vec![root], Vec::new());
    while let Some(value) = waiting.pop() {
        let quotability = quotability_of(value);
        if matches!(quotability, Some("self" | "always")) {
            continue;
        }
        if quotability != Some("maybe") && value.as_record().is_some_and(|(it, _)| it.prefab_key().is_none())
            || value.is(Kind::MutablePair)
            || Table::from_value(value).is_some_and(|table| table.flavor().is_set)
        {
            found.push(value);
        }
        for_each_part(value, |part| {
            let unseen = || {
                waiting.push(part);
                Vec::new()
            };
            holders.entry(part).or_insert_with(unseen).push(value);
        });
    }
    let mut constructed = FxHashSet::default();
    while let Some(value) = found.pop() {
        constructed.insert(value);
        found.extend(holders.remove(&value).unwrap_or_default());
    }
    constructed
}
