//! The newest frames of the continuation, in one small block of memory.
//!
//! ```text
//!   | UNDERFLOW | R0 R1 .. | return | R0 R1 R2 .. | return | R0 R1 .. |   free   |  headroom  |
//!                 ^ BOTTOM                                   ^ frame             ^ limit
//! ```
//!
//! A return address points at a `ReturnPoint`, which gives the size of the frame below it, so
//! frames can be walked from the top down. The invariants:
//!
//! - Every word is a value or a return address, even above the current frame: what a collection
//!   does not trace, it clears.
//! - A frame starts at or below the limit, and the headroom holds the largest frame of any code.

use super::instruction::{Address, Instruction, Registers};
use crate::data::heap::{Tracer, Value, copy_words};

const BOTTOM: usize = 1;
const FIRST_LIMIT: usize = 1 << 14;
/// Native code returns far more slowly to a frame that has been sealed, so its stack grows once.
const GROWN_LIMIT: usize = 1 << 17;
/// Room beyond the largest frame, for the machine's own frames and their calls.
const SPARE_WORDS: usize = 64;

pub struct Stack {
    /// Owned, but reached only through this pointer, since the run loop keeps a copy of it.
    words: *mut [Value],
    pub(super) frame: *mut Value,
    limit: usize,
    /// The highest that the limit can be, without a larger block.
    pub(super) room: usize,
    largest_frame: usize,
    /// It changes whenever the frames under the current one are dropped or moved.
    pub epoch: u64,
}

/// The size and live registers of the frame under a return address.
#[inline]
pub fn frame_under(return_address: Value) -> (usize, Registers) {
    // SAFETY: only return addresses are passed, and each keeps its code alive.
    match *unsafe { &*return_address.to_address() } {
        Instruction::ReturnPoint { base, live, .. } => (base as usize, live),
        _ => unreachable!("a return address points at a return point"),
    }
}

/// Clears the registers that will not be used again, in frames that end with a return address.
pub fn clear_dead_registers(mut frames: &mut [Value]) {
    while let Some((return_address, below)) = frames.split_last_mut() {
        let (size, live) = frame_under(*return_address);
        let registers;
        (frames, registers) = below.split_at_mut(below.len() - size);
        for (index, register) in registers.iter_mut().enumerate().take(Registers::BITS as usize) {
            if live >> index & 1 == 0 {
                *register = Value::ZERO;
            }
        }
    }
}

impl Stack {
    pub fn new() -> Stack {
        let words = Box::into_raw(vec![Value::ZERO; FIRST_LIMIT + 16 * SPARE_WORDS].into_boxed_slice());
        Stack {
            words,
            frame: words.cast::<Value>().wrapping_add(BOTTOM),
            limit: FIRST_LIMIT,
            room: FIRST_LIMIT,
            largest_frame: 0,
            epoch: 0,
        }
    }

    #[inline]
    fn words(&mut self) -> &mut [Value] {
        // SAFETY: the block is ours, and the run loop does not touch it while a method runs.
        unsafe { &mut *self.words }
    }

    #[inline]
    fn frame_index(&self) -> usize {
        (self.frame.addr() - self.words.addr()) / size_of::<Value>()
    }

    #[inline]
    fn set_frame_index(&mut self, index: usize) {
        self.frame = self.words.cast::<Value>().wrapping_add(index);
    }

    #[inline]
    pub fn frame_pointer(&self) -> *mut Value {
        self.frame
    }

    #[inline]
    pub fn set_frame_pointer(&mut self, frame: *mut Value) {
        self.frame = frame;
    }

    /// The highest address at which a frame may start.
    pub fn limit_address(&self) -> usize {
        self.words.addr() + self.limit * size_of::<Value>()
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.frame_index() > self.limit
    }

    #[inline]
    pub fn is_at_bottom(&self) -> bool {
        self.frame == self.words.cast::<Value>().wrapping_add(BOTTOM)
    }

    /// Sealing burns fuel, so under the meter it must not depend on what has run before.
    pub fn set_limit(&mut self, is_metered: bool) {
        self.limit = if is_metered { FIRST_LIMIT } else { self.room };
    }

    pub fn can_grow(&self) -> bool {
        self.room < GROWN_LIMIT
    }

    /// This moves the stack.
    pub fn grow(&mut self) {
        self.room = GROWN_LIMIT;
        self.allow_frames_of(self.largest_frame + 16 * SPARE_WORDS);
    }

    /// Makes lasting room for the frames of new code, and says whether that moved the stack.
    pub fn allow_code_of(&mut self, frame_size: usize) -> bool {
        self.largest_frame = self.largest_frame.max(frame_size);
        self.allow_frames_of(frame_size)
    }

    /// Makes room for frames of `size` registers, and says whether that moved the stack.
    #[inline]
    pub fn allow_frames_of(&mut self, size: usize) -> bool {
        let needed = self.room.max(self.frame_index()) + size + SPARE_WORDS;
        needed > self.words.len() && self.resize(needed + size)
    }

    #[cold]
    fn resize(&mut self, length: usize) -> bool {
        let (frame, mut words) = (self.frame_index(), self.words().to_vec());
        words.resize(length, Value::ZERO);
        *self = Stack { words: Box::into_raw(words.into_boxed_slice()), ..*self };
        self.set_frame_index(frame);
        self.epoch += 1;
        true
    }

    /// The registers of the current frame, and the free words above them.
    #[inline]
    pub fn registers(&mut self) -> &mut [Value] {
        let frame = self.frame_index();
        &mut self.words()[frame..]
    }

    /// The first `N` registers of the current frame.
    #[inline]
    pub fn first<const N: usize>(&self) -> [Value; N] {
        const { assert!(N <= SPARE_WORDS / 4) };
        // SAFETY: there are spare words above every frame.
        std::array::from_fn(|index| unsafe { self.frame.add(index).read() }.alone())
    }

    /// Writes the registers of the current frame from `FIRST` on.
    #[inline]
    pub fn set<const FIRST: usize, const N: usize>(&mut self, values: [Value; N]) {
        const { assert!(FIRST + N <= SPARE_WORDS / 4) };
        // SAFETY: there are spare words above every frame.
        unsafe { self.frame.add(FIRST).cast::<[Value; N]>().write(values) }
    }

    /// The arguments of the call in the current frame.
    #[inline]
    pub fn arguments(&mut self, count: usize) -> &[Value] {
        &self.registers()[1..count + 1]
    }

    /// The frames under the current one, each with the return address above it.
    #[inline]
    pub fn below(&mut self) -> &mut [Value] {
        // SAFETY: the current frame is in the block, at or above the bottom.
        unsafe {
            std::slice::from_raw_parts_mut(
                self.words.cast::<Value>().add(BOTTOM),
                self.frame_index() - BOTTOM,
            )
        }
    }

    /// Forgets every frame, and starts one at the bottom that returns to `underflow`.
    #[inline]
    pub fn reset(&mut self, underflow: Address) {
        self.epoch += 1;
        self.frame = self.words.cast();
        self.set::<0, BOTTOM>([Value::from_address(underflow)]);
        self.set_frame_index(BOTTOM);
    }

    /// Like `reset`, but brings the first `live` registers of the current frame along.
    pub fn slide_down(&mut self, underflow: Address, live: usize) {
        let frame = self.frame_index();
        self.words().copy_within(frame..frame + live, BOTTOM);
        self.reset(underflow);
    }

    /// Puts frames, which end with a return address, under the current one at the bottom.
    #[inline(always)]
    pub fn refill(&mut self, frames: &[Value]) {
        assert!(self.is_at_bottom() && BOTTOM + frames.len() + SPARE_WORDS <= self.words.len());
        // SAFETY: they fit, and a segment is not on the stack.
        unsafe { copy_words(frames, self.frame) };
        self.frame = self.frame.wrapping_add(frames.len());
    }

    /// Makes the current frame wait at `return_point`, and starts a new frame above it.
    #[inline]
    pub fn push(&mut self, return_point: Address) {
        let return_address = Value::from_address(return_point);
        self.frame = self.frame.wrapping_add(frame_under(return_address).0);
        self.set::<0, 1>([return_address]);
        self.frame = self.frame.wrapping_add(1);
    }

    /// Whether the frame under the current one waits for exactly one value.
    #[inline]
    pub fn awaits_one_value(&self) -> bool {
        // SAFETY: there is a return address under every frame.
        let return_point = unsafe { *(*self.frame.sub(1)).to_address() };
        matches!(return_point, Instruction::ReturnPoint { takes_one: true, .. })
    }

    /// Returns from the current frame, and gives the instruction to go on with.
    #[inline]
    pub fn pop(&mut self, result: Value) -> Address {
        // SAFETY: there is a return address under every frame.
        let return_address = unsafe { self.frame.sub(1).replace(result) };
        self.frame = self.frame.wrapping_sub(1 + frame_under(return_address).0);
        return_address.to_address::<Instruction>().wrapping_add(1)
    }

    /// Traces the waiting frames and the first `live` registers of the current one.
    pub fn trace(&mut self, live: usize, tracer: &mut Tracer) {
        clear_dead_registers(self.below());
        let top = self.frame_index() + live;
        let (used, free) = self.words().split_at_mut(top);
        tracer.meet_code(used);
        used.iter_mut().for_each(|word| tracer.update(word));
        free.fill(Value::ZERO);
        // One call with a great many arguments must not make every later collection slow.
        let needed = top.max(self.room) + self.largest_frame + SPARE_WORDS;
        if self.words.len() > 4 * needed {
            self.resize(2 * needed);
        }
    }
}

impl Drop for Stack {
    fn drop(&mut self) {
        // SAFETY: the pointer came from `Box::into_raw`.
        drop(unsafe { Box::from_raw(self.words) });
    }
}
