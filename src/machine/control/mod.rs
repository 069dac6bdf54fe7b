//! The continuation, and everything that reads or changes it.
//!
//! ```text
//!   stack                          the newest frames
//!   level ------> segment -> segment        frames sealed off the stack; immutable and shared
//!          `----> mark -> mark              the marks on all those frames, newest first
//!   boundaries -> boundary [tag, payload]   a delimiter, guard, barrier, handler or join
//!                   | level -> ...          what waits under it
//!                   v
//!                 boundary ...              the last is the delimiter of the root cue
//! ```
//!
//! The invariants:
//!
//! - Nothing in a level points past its boundary. So capturing copies one record for each
//!   boundary and shares the levels, and a continuation keeps nothing under its delimiter alive.
//! - Only the bottom frame of the stack or of a segment has marks. Its own are those of the level
//!   that the segment under it does not have.
//! - Sealing and returning each copy a frame a bounded number of times on average (Hieb, Dybvig
//!   and Bruggeman 1990), so neither costs more for what lies deeper.
//!
//! When a guard must run in the middle of a jump, the rest of the jump waits in a native frame.
//! So a guard can capture, jump and be resumed like any other code.

mod boundary;
mod cancel;
mod fluid;
mod in_place;
mod inspect;
mod jump;
mod mark_set;
mod marks;
mod obligation;
mod operators;
mod raise;
mod resume;
mod segment;
#[cfg_attr(not(feature = "native"), allow(dead_code))]
pub mod shortcuts;
mod switch;
mod top;

pub use boundary::Tag;
pub use cancel::Cancelling;
pub use in_place::Lease;
pub use inspect::Part;
pub use mark_set::MarkSet;
pub use obligation::Obligations;
pub use segment::{Level, clear_dead_slots, return_from_bottom};
pub use top::{Cues, OuterRun};

use super::Primitive;
use super::builtins::Operator;
use super::instruction::Registers;

/// What a shield's return point has for its live registers. No small frame of real code has these.
const SHIELD: Registers = !(1 << 63);
const SOFT_SHIELD: Registers = !(1 << 62);

pub const PRIMITIVES: [&[Primitive]; 5] = [
    operators::PRIMITIVES,
    mark_set::PRIMITIVES,
    obligation::PRIMITIVES,
    cancel::PRIMITIVES,
    switch::PRIMITIVES,
];
pub const OPERATORS: [&[Primitive<Operator>]; 5] =
    [operators::OPERATORS, obligation::OPERATORS, cancel::OPERATORS, in_place::OPERATORS, switch::OPERATORS];

/// The return point of a frame of `$size` registers that the machine pushes for itself.
/// `$go_on` finds those registers in the current frame, with the result after them.
macro_rules! native_frame {
    ($size:expr, $go_on:expr) => {
        $crate::machine::control::shield_frame!(u64::MAX, $size, $go_on)
    };
}
pub(super) use native_frame;

/// Like `native_frame`, for a frame that is one of the shields of `cancel`.
macro_rules! shield_frame {
    ($kind:expr, $size:expr, $go_on:expr) => {{
        use $crate::machine::instruction::Instruction;
        const CODE: &[Instruction; 2] = &[
            Instruction::ReturnPoint { takes_one: false, base: $size, live: $kind },
            Instruction::Native($go_on),
        ];
        CODE.as_ptr()
    }};
}
pub(super) use shield_frame;
