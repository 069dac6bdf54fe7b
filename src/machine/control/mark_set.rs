//! Mark sets: a view of a continuation that shows its marks, and its frames to a trace.

use super::boundary::{Boundary, Tag};
use super::marks::{Mark, Position, find_mark};
use super::resume::Continuation;
use super::segment::Level;
use crate::data::heap::{Heap, Kind, Value};
use crate::machine::{Context, Fault, Machine, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Whether the value is a set of continuation marks.
    "(continuation-mark-set? value)" => |_, args| Ok(args[0].is(Kind::MarkSet).into()),
    /// The marks of a captured continuation, as far as the delimiter of `cue`.
    ///   (continuation-mark-set->list (continuation-marks (with-continuation-mark 'a 1 (let/cc k k))) 'a)  ; => (1)
    "(continuation-marks continuation [cue])" => continuation_marks,
    /// The value of the mark for `key` on each frame that has one, innermost first.
    ///   (with-continuation-mark 'a 1 (continuation-mark-set->list (current-continuation-marks) 'a))  ; => (1)
    "(continuation-mark-set->list marks key [cue])" => |m, args| {
        let (set, cue) = (m.expect_marks(args[0])?, m.optional_cue(args.get(2))?);
        let mut found = Vec::new();
        set.for_each_frame(cue, |marks| found.extend(value_in(marks, args[1])));
        Ok(m.heap.list(&found))
    },
    /// For each frame with a mark for any of the keys, a vector of their values, or of `none`.
    ///   (with-continuation-mark 'a 1 (continuation-mark-set->list* #f '(a b)))  ; => (#(1 #f))
    "(continuation-mark-set->list* marks keys [none] [cue])" => |m, args| {
        let (set, cue) = (m.expect_marks(args[0])?, m.optional_cue(args.get(3))?);
        let none = args.get(2).copied().unwrap_or(Value::FALSE);
        args[1].expect_list()?;
        let mut found = Vec::new();
        set.for_each_frame(cue, |marks| {
            let values = args[1].elements().map(|key| value_in(marks, key));
            if values.clone().any(|value| value.is_some()) {
                found.push(m.heap.vector(&values.map(|value| value.unwrap_or(none)).collect::<Vec<_>>()));
            }
        });
        Ok(m.heap.list(&found))
    },
    /// The parameters that are bound in the current continuation, some perhaps more than once.
    "(%bound-parameters)" => |m, _| {
        let levels = std::iter::once(m.level).chain(Boundary::chain(m.boundaries).map(Boundary::level));
        let keys = levels.flat_map(|level| Mark::chain(level.marks)).map(Mark::key);
        let parameters: Vec<Value> = keys.filter(|key| key.is(Kind::Parameter)).collect();
        Ok(m.heap.list(&parameters))
    },
    /// The value of the innermost mark for `key`, or `none`. `#f` stands for the current marks.
    ///   (with-continuation-mark 'a 1 (continuation-mark-set-first #f 'a))  ; => 1
    "(continuation-mark-set-first marks key [none] [cue])" => |m, args| {
        let (set, cue) = (m.expect_marks(args[0])?, m.optional_cue(args.get(3))?);
        let mut found = find_mark(&mut m.heap, set.level.marks, set.boundaries, args[1], cue);
        if set.cue.is_true() && set.cue != cue {
            found = found.and(find_mark(&mut m.heap, set.level.marks, set.boundaries, args[1], set.cue));
        }
        Ok(found.map(Mark::value).or(args.get(2).copied()).into())
    },
];

#[derive(Clone, Copy)]
pub struct MarkSet {
    level: Level,
    boundaries: Value,
    /// The cue whose delimiter ends it, or `#f`.
    cue: Value,
    /// A tail call that was being made, then the machine's noted call.
    calls: [Value; 3],
}

fn value_in(marks: &[Mark], key: Value) -> Option<Value> {
    marks.iter().find(|mark| mark.key() == key).map(|mark| mark.value())
}

impl MarkSet {
    fn new(level: Level, boundaries: Value, cue: Value) -> MarkSet {
        MarkSet { level, boundaries, cue, calls: [Value::ZERO; 3] }
    }

    fn to_value(self, heap: &mut Heap) -> Value {
        let Level { segment, length, marks } = self.level;
        heap.joined(Kind::MarkSet, [segment, length, marks, self.boundaries, self.cue], &self.calls)
    }

    pub fn from_value(value: Value) -> Option<MarkSet> {
        let [segment, length, marks, boundaries, cue, calls @ ..] =
            value.object_of(Kind::MarkSet)?.fields::<8>();
        Some(MarkSet { level: Level { segment, length, marks }, boundaries, cue, calls })
    }

    pub(super) fn parts(self) -> (Level, Value) {
        (self.level, self.boundaries)
    }

    pub fn site(self) -> Value {
        self.calls[0]
    }

    pub fn noted_call(self) -> [Value; 2] {
        [self.calls[1], self.calls[2]]
    }

    /// Where each frame waits, innermost first, past any delimiter.
    pub fn return_addresses(self) -> impl Iterator<Item = Value> {
        let levels = Boundary::chain(self.boundaries).map(Boundary::level);
        std::iter::once(self.level).chain(levels).flat_map(Level::return_addresses)
    }

    /// Shows `visit` the marks of each frame. Of two for one key, the first is the one that counts.
    fn for_each_frame(self, cue: Value, mut visit: impl FnMut(&[Mark])) {
        let mut frame = Vec::new();
        let mut finish = |frame: &mut Vec<Mark>| {
            visit(frame);
            frame.clear();
        };
        let mut boundaries = Boundary::chain(self.boundaries);
        let mut level = self.level;
        loop {
            for mark in Mark::chain(level.marks) {
                frame.push(mark);
                if mark.position() == Position::LastOfFrame {
                    finish(&mut frame);
                }
            }
            let Some(boundary) = boundaries.next().filter(|it| it.tag() != cue && it.tag() != self.cue)
            else {
                return finish(&mut frame);
            };
            level = boundary.level();
            if boundary.tag() != Tag::JOIN || level.own_marks().next().is_none() {
                finish(&mut frame);
            }
        }
    }
}

fn continuation_marks(m: &mut Context, args: &[Value]) -> Outcome {
    let cue = m.optional_cue(args.get(1))?;
    let set = if let Some(k) = Continuation::from_value(args[0]) {
        let (mut level, mut boundaries) = (k.base(), Value::FALSE);
        for layer in Boundary::chain(k.layers()) {
            boundaries = Boundary::make(&mut m.heap, layer.tag(), layer.payload(), level, boundaries);
            level = layer.level();
        }
        MarkSet::new(level, boundaries, cue)
    } else if let Some(k) = args[0].object_of(Kind::EscapeContinuation) {
        let delimiter = Boundary::chain(m.boundaries).find(|boundary| boundary.tag() == k.get(0));
        let delimiter = delimiter.ok_or_else(|| m.no_delimiter(k.get(0)))?;
        MarkSet::new(delimiter.level(), delimiter.next(), cue)
    } else if args[0].is_true() {
        return Err(Fault::wrong_type("a continuation or #f", args[0]));
    } else {
        MarkSet::new(Level::EMPTY, Value::FALSE, cue)
    };
    Ok(set.to_value(&mut m.heap))
}

impl Context {
    /// Makes a mark set forget its frames and marks.
    pub fn empty_mark_set(&mut self, set: Value) {
        let empty = MarkSet::new(Level::EMPTY, Value::FALSE, Value::FALSE).to_value(&mut self.heap);
        if let (Some(set), Some(empty)) = (set.object_of(Kind::MarkSet), empty.as_object()) {
            empty.slots().iter().enumerate().for_each(|(index, &slot)| self.heap.set(set, index, slot));
        }
    }

    #[inline]
    fn expect_marks(&self, value: Value) -> Result<MarkSet, Fault> {
        if !value.is_true() {
            return Ok(MarkSet::new(self.level, self.boundaries, Value::FALSE));
        }
        value.expect("a set of continuation marks or #f", MarkSet::from_value)
    }
}

impl Machine {
    /// The continuation as a mark set that ends at `cue`. The current frame is given up.
    pub fn current_marks(&mut self, cue: Value) -> Value {
        self.seal();
        let calls = [self.tail_call_site(), self.noted_call[0], self.noted_call[1]];
        MarkSet { level: self.level, boundaries: self.boundaries, cue, calls }.to_value(&mut self.heap)
    }
}
