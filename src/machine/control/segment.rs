//! Sealing frames off the stack, and bringing them back.

use super::boundary::Boundary;
use super::native_frame;
use crate::data::heap::{Heap, Kind, Value};
use crate::machine::instruction::Address;
use crate::machine::stack::{clear_dead_registers, frame_under};
use crate::machine::{Machine, Next, Stop};

/// A segment starts with the level that its bottom frame had.
const HEADER: usize = 3;
/// Fewer words than this cost less to bring back at once than to leave for another underflow.
const FEW_WORDS: usize = 12;
const MAX_REFILL_WORDS: usize = 1024;
/// A segment keeps alive what its returned frames held. If this few words still wait in it, they
/// move to a segment of their own.
const MAX_TRIMMED_WORDS: usize = 128;

/// The frames and marks between two boundaries.
#[derive(Clone, Copy, PartialEq)]
pub struct Level {
    /// `#f` if there are no frames.
    pub segment: Value,
    /// How many words of the segment's frames have not been returned to.
    pub length: Value,
    pub marks: Value,
}

impl Level {
    pub const EMPTY: Level = Level { segment: Value::FALSE, length: Value::ZERO, marks: Value::FALSE };

    /// The waiting frames of the newest segment, and the level of its bottom frame.
    #[inline]
    pub fn frames(self) -> Option<(&'static [Value], Level)> {
        let newest = self.segment.as_object()?;
        // SAFETY: only `beneath` makes segments, and a level's length is never more than it was then.
        let ([segment, length, marks], frames) = unsafe {
            (
                [0, 1, 2].map(|index| newest.get_unchecked(index).alone()),
                newest.slots_unchecked(HEADER, self.length.to_count()),
            )
        };
        Some((frames, Level { segment, length, marks }))
    }

    /// See [`Value::alone`].
    #[inline(always)]
    pub fn word_by_word(self) -> Level {
        Level { segment: self.segment.alone(), length: self.length.alone(), marks: self.marks.alone() }
    }

    /// This level with more frames on it.
    #[inline(always)]
    pub fn beneath(self, heap: &mut Heap, frames: &[Value]) -> Level {
        let segment = heap.joined(Kind::Segment, [self.segment, self.length, self.marks], frames);
        Level { segment, length: frames.len().into(), marks: self.marks }
    }

    /// The marks that do not belong to the newest frame.
    #[inline]
    pub fn inherited_marks(self) -> Value {
        self.frames().map_or(Value::FALSE, |(_, under)| under.marks)
    }

    /// The frames of each segment, newest first.
    pub fn segments(self) -> impl Iterator<Item = &'static [Value]> {
        std::iter::successors(self.frames(), |(_, under)| under.frames()).map(|(frames, _)| frames)
    }

    /// Where each frame waits, newest first.
    pub fn return_addresses(self) -> impl Iterator<Item = Value> {
        self.segments().flat_map(addresses_in)
    }
}

/// Where each of a segment's frames waits, newest first.
pub(super) fn addresses_in(mut frames: &[Value]) -> impl Iterator<Item = Value> {
    std::iter::from_fn(move || {
        let (&address, rest) = frames.split_last()?;
        frames = &rest[..rest.len() - frame_under(address).0];
        Some(address)
    })
}

pub fn clear_dead_slots(segment: &mut [Value]) {
    clear_dead_registers(&mut segment[HEADER..]);
}

#[inline]
fn underflow_point() -> Address {
    native_frame!(0, underflow)
}

fn underflow(m: &mut Machine) -> Next {
    let [result] = m.stack.first();
    return_from_bottom(m, result)
}

#[inline(always)]
pub fn return_from_bottom(m: &mut Machine, mut result: Value) -> Next {
    m.stack.reset(underflow_point());
    // Sealing allocates, and a long run of returns has no other safe point.
    if m.needs_attention() {
        m.stack.registers()[0] = result;
        if let Some(instead) = m.attend(1) {
            return instead;
        }
        [result] = m.stack.first();
    }
    m.return_to_level(result)
}

impl Machine {
    /// Moves the waiting frames from the stack to the level. The current frame is given up.
    #[inline(always)]
    pub(in crate::machine) fn seal(&mut self) {
        if !self.stack.is_at_bottom() {
            self.push_segment();
            self.clear_stack();
        }
    }

    /// Seals a full stack, keeping the first `live` registers of the current frame.
    pub(in crate::machine) fn seal_keeping(&mut self, live: usize) {
        self.push_segment();
        self.stack.slide_down(underflow_point(), live);
    }

    #[inline(always)]
    fn push_segment(&mut self) {
        if self.leases.is_empty() {
            self.context.level = self.context.level.beneath(&mut self.context.heap, self.stack.below());
        } else {
            self.settle_leases();
        }
        self.refill_words = 0;
    }

    /// Drops the frames on the stack.
    #[inline]
    pub(super) fn clear_stack(&mut self) {
        self.leases.clear();
        self.stack.reset(underflow_point());
    }

    /// Makes the current frame a native one with these registers, and starts a frame above it.
    #[inline]
    pub(in crate::machine) fn wait<const N: usize>(&mut self, return_point: Address, registers: [Value; N]) {
        self.stack.set::<0, N>(registers);
        self.stack.push(return_point);
    }

    /// Returns from the bottom of an empty stack.
    #[inline(always)]
    pub(super) fn return_to_level(&mut self, result: Value) -> Next {
        let (frames, under) = loop {
            if let Some(found) = self.level.frames() {
                break found;
            }
            match Boundary::from_value(self.boundaries) {
                Some(boundary) => self.pop_boundary(boundary),
                None => return self.stop(Stop::Done, result),
            }
        };
        let mut left = if frames.len() <= FEW_WORDS { 0 } else { frames.len() };
        while left > 0 && frames.len() - left <= self.refill_words {
            left -= 1 + frame_under(frames[left - 1]).0;
        }
        // A run of returns takes more each time, and a return between two captures takes little.
        self.refill_words = (2 * self.refill_words + 4).min(MAX_REFILL_WORDS);
        self.level = match left {
            0 => under,
            1..=MAX_TRIMMED_WORDS => under.beneath(&mut self.heap, &frames[..left]),
            _ => Level { length: left.into(), marks: under.marks, ..self.level },
        };
        self.stack.refill(&frames[left..]);
        Next::Return(result)
    }

    /// About how much memory the continuation takes.
    pub(in crate::machine) fn continuation_bytes(&self) -> usize {
        // A segment usually comes with a mark or a boundary.
        const OVERHEAD_WORDS: usize = 12;
        let levels = Boundary::chain(self.boundaries).map(Boundary::level).chain([self.level]);
        let words =
            |level: Level| level.segments().map(|frames| frames.len() + OVERHEAD_WORDS).sum::<usize>();
        levels.map(|level| OVERHEAD_WORDS + words(level)).sum::<usize>() * size_of::<Value>()
    }
}
