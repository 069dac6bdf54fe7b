//! What a scheduler needs in order to change threads. None of it is a jump: it runs no guard and
//! meets no barrier.
//!
//! A thread with a root of its own is *parked* whole, in one record. A thread of a group runs on
//! top of the group's form, and is *detached* from it like a continuation.

use super::boundary::Boundary;
use super::marks::{Mark, find_mark};
use super::operators::expect_cue;
use super::resume::Continuation;
use super::segment::Level;
use crate::data::heap::{Kind, Value};
use crate::machine::builtins::Operator;
use crate::machine::{Context, Machine, Next, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives![
    /// A value that stands for this run of the machine. Every run that no other waits for is the same.
    "(%run)" => |cx, _| Ok(cx.outer_runs.last().filter(|_| cx.outer_runs.len() > 1).map_or(0, |run| run.serial).into()),
    /// Whether a value that `%run` has given stands for a run that has not ended.
    "(%run-is-waiting? run)" => |cx, args| Ok(cx.outer_runs.iter().any(|run| args[0] == run.serial.into()).into()),
    /// The value of the innermost mark for `key`, past every delimiter, or `#f`.
    "(%nearest-mark key)" => |cx, args| {
        Ok(find_mark(&mut cx.heap, cx.level.marks, cx.boundaries, args[0], Value::FALSE).map(Mark::value).into())
    },
    /// A parameter that a new thread does not inherit, as it tells of the frames around it.
    "(%make-local-parameter value)" => |cx, args| Ok(cx.new_local_parameter(args[0])),
    /// What a new thread inherits from above the delimiter of `cue`: pairs of a key and a mark,
    /// outermost first. With `copy?`, the cells are its own.
    "(%inherited-marks cue copy?)" => |cx, args| {
        let marks = cx.inherited_marks(cx.level, cx.boundaries, args[0]);
        cx.burn(marks.len())?;
        Ok(marks.into_iter().fold(Value::NULL, |inner, (key, mark)| {
            let copy = mark.object_of(Kind::Box).filter(|_| args[1].is_true());
            let mark = copy.map_or(mark, |cell| cx.heap.object(Kind::Box, cell.slots()));
            let pair = cx.heap.cons(key, mark);
            cx.heap.cons(pair, inner)
        }))
    },
    /// The values of unbound parameters as they are now, for a thread that will have its own.
    "(%share-unbound-values!)" => |cx, _| Ok(cx.share_unbound_values()),
];

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Puts the whole continuation in the box, unless that is `#f`, and goes on with another: one that
    /// was put by so, or a pair of unbound values and a thunk to call under a root of its own.
    "(%switch box thread)" => |m, _| {
        let [_, cell, thread] = m.stack.first();
        let cell = cell.is_true().then(|| cell.expect("a box", |it| it.object_of(Kind::Box))).transpose()?;
        if let Some(cell) = cell {
            m.seal();
            let Level { segment, length, marks } = m.level;
            let slots = [segment, length, marks, m.boundaries, m.unbound_values.get()];
            let own = m.heap.joined(Kind::Parked, slots, &[]);
            m.heap.set(cell, 0, own);
        }
        if let Some(parked) = thread.object_of(Kind::Parked) {
            let [segment, length, marks, boundaries, unbound_values] = parked.fields();
            m.clear_stack();
            (m.level, m.boundaries) = (Level { segment, length, marks }, boundaries);
            m.context.heap.set_static(m.context.unbound_values, unbound_values);
            return Ok(m.return_to_level(Value::VOID));
        }
        let start = thread.expect("a thread's continuation", Value::as_pair)?;
        m.forget_guards();
        m.context.heap.set_static(m.context.unbound_values, start.car());
        Ok(m.call(start.cdr(), []))
    },
    /// Removes the frames up to the delimiter of `cue`, and returns them from there.
    "(%detach cue)" => |m, _| {
        let [_, cue] = m.stack.first();
        expect_cue(cue)?;
        let delimiter = Boundary::chain(m.boundaries).find(|boundary| boundary.tag() == cue);
        let delimiter = delimiter.ok_or_else(|| m.no_delimiter(cue))?;
        m.seal();
        let (mut above, mut layers) = (m.level, Value::FALSE);
        for boundary in Boundary::chain(m.boundaries).take_while(|&boundary| boundary != delimiter) {
            layers = Boundary::make(&mut m.heap, boundary.tag(), boundary.payload(), above, layers);
            above = boundary.level();
        }
        m.pop_boundary(delimiter);
        let k = Continuation::make(&mut m.heap, above, layers, Value::FALSE);
        Ok(m.return_to_level(k))
    },
    /// Under a delimiter, returns from the `%detach` that gave `k`.
    "(%attach cue handler k)" => |m, _| {
        let [_, cue, handler, k] = m.stack.first();
        let k = Continuation::expect_composable(k)?;
        m.push_boundary(expect_cue(cue)?, handler);
        m.level = k.base();
        Boundary::chain(k.layers()).for_each(|layer| m.enter_layer(layer));
        Ok(m.return_to_level(Value::VOID))
    },
    /// Calls `f` with the value, under a delimiter. No cancellation can strike before a continuation
    /// is back in place.
    "(%call-under cue handler f value)" => |m, _| {
        let [_, cue, handler, f, value] = m.stack.first();
        m.push_boundary(expect_cue(cue)?, handler);
        if f.is(Kind::Continuation) { m.resume(f, value) } else { Ok(m.call(f, [value])) }
    },
    /// Calls the thunk with the marks that `%inherited-marks` has given.
    "(%with-marks marks thunk)" => |m, _| {
        let [_, marks, thunk] = m.stack.first();
        marks.expect_list()?;
        marks.elements().filter_map(Value::as_pair).for_each(|mark| m.set_mark(mark.car(), mark.cdr()));
        Ok(m.call(thunk, []))
    },
    /// Escapes to the root with the values, passing every barrier.
    "(%halt value ...)" => |m, count| {
        let results = m.results_from(1, count);
        Ok(m.halt(results))
    },
];

impl Context {
    /// The fluids and the owner above the delimiter of `cue`, innermost first, and each only once.
    pub(super) fn inherited_marks(&self, top: Level, boundaries: Value, cue: Value) -> Vec<(Value, Value)> {
        let inside = Boundary::chain(boundaries).take_while(|it| it.tag() != cue);
        let marks = std::iter::once(top)
            .chain(inside.map(Boundary::level))
            .flat_map(|level| Mark::chain(level.marks));
        let mut seen = rustc_hash::FxHashSet::default();
        let is_inherited = |key| super::fluid::is_inherited(key) || key == self.cues.owner_key.get();
        marks
            .filter(|mark| is_inherited(mark.key()) && seen.insert(mark.key()))
            .map(|it| (it.key(), it.value()))
            .collect()
    }
}

impl Machine {
    /// Prepares to call a guard with the fluids of a mark set, if that is one.
    pub fn call_guard_with_fluids(&mut self, guard: Value, marks: Value) -> Next {
        let marks = super::MarkSet::from_value(marks).map(|set| set.parts());
        let inherited =
            marks.map(|(level, boundaries)| self.inherited_marks(level, boundaries, Value::FALSE));
        inherited.into_iter().flatten().for_each(|(key, mark)| self.set_mark(key, mark));
        self.call(self.builtins.named("%shield"), [guard])
    }
}
