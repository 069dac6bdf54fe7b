//! The machine that runs core nodes.
//!
//! `run` executes register code. Whatever is not quick leaves
//! that loop with a [`Next`]: `call` handles the unusual calls, and `control` everything that
//! touches the continuation.

mod builtins;
mod call;
pub mod code;
mod confine;
mod context;
mod control;
mod exception;
mod failure;
pub mod instruction;
mod interrupt;
mod meter;
pub mod mistakes;
#[cfg_attr(not(feature = "native"), allow(dead_code))]
pub mod native;
mod primitive;
mod procedure;
mod quick;
mod run;
mod safe_point;
mod stack;
pub mod summary;
mod trace;

pub use crate::data::arguments::{expect_range, expect_room};
pub use crate::data::fault::{ErrorKind, Fault, Mistake, Overrun, Reach};
pub use confine::Confinement;
pub use context::Context;
pub use control::Part;
pub use interrupt::{Bell, Interrupter, end_by};
pub use meter::{BYTES_PER_FUEL, Shortage};
pub(crate) use primitive::primitives;
pub use primitive::{Arity, Function, Outcome, Primitive};
pub use trace::Frame;

use crate::data::heap::Value;
use code::Code;
use instruction::Address;
use stack::Stack;
use std::ops::{Deref, DerefMut};

/// A [`Context`], and what primitives must not touch: the stack, and the right to run and collect.
pub struct Machine {
    pub context: Context,
    stack: Stack,
    /// The effect clauses that are running in place on the stack, outermost first.
    leases: Vec<control::Lease>,
    /// How many words of frames the next underflow brings back.
    refill_words: usize,
    /// The size of the heap at which to measure the continuation again.
    next_depth_check: usize,
    /// The latest tail call from the user's code into the library, and its return address.
    noted_call: [Value; 2],
    stopped: Stop,
    /// The function of each primitive, by index, where the run loop reaches it in one step.
    functions: Vec<Function>,
    tier: native::Tier,
}

impl Deref for Machine {
    type Target = Context;

    #[inline(always)]
    fn deref(&self) -> &Context {
        &self.context
    }
}

impl DerefMut for Machine {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Context {
        &mut self.context
    }
}

/// What the machine does next.
pub enum Next {
    /// Call the procedure in register 0 with this many arguments.
    Call(usize),
    Return(Value),
    Run(Address),
    Stop,
}

/// Why the machine stopped. All but `Done` and `Left` leave the continuation in place.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Stop {
    Done,
    /// The program wants something that only the engine can do. It waits for `Next::Return`.
    Request,
    /// A raised value has no handler.
    Uncaught,
    /// A jump reached the root. The value is a list of its continuation and its values.
    Left,
    Interrupted,
    /// There is a shortage, and nothing more may run, not even a guard.
    Exhausted(Shortage),
}

impl Machine {
    /// `families` are the primitives for each kind of data.
    pub fn new(families: &[&[Primitive]]) -> Machine {
        let context = Context::new(families);
        let mut machine = Machine {
            functions: context.builtins.functions(),
            context,
            stack: Stack::new(),
            leases: Vec::new(),
            refill_words: 0,
            next_depth_check: 0,
            noted_call: [Value::ZERO; 2],
            stopped: Stop::Done,
            tier: native::Tier::default(),
        };
        machine.clear_continuation();
        machine
    }

    /// Runs until the machine stops, and gives the value that goes with the reason.
    ///
    /// # Safety
    /// `next` must be what this machine last gave, or a return to a request that it stopped with.
    /// This collects, so no value or view from before may be used afterwards, except through a root.
    pub unsafe fn run(&mut self, next: Next) -> (Stop, Value) {
        let pc = self.find_code(next);
        // SAFETY: the address is an entry of the closure in this frame, or follows the return point
        // at which this frame waited.
        unsafe { self.execute_with_room(pc) };
        (self.stopped, self.stack.registers()[0])
    }

    /// Takes steps until there is code to run. Gives null if the machine has stopped.
    #[inline(always)]
    fn find_code(&mut self, next: Next) -> Address {
        match next {
            Next::Run(pc) => pc,
            Next::Call(count) => self.call_other(count),
            Next::Return(value) => self.return_from_frame(value),
            Next::Stop => std::ptr::null(),
        }
    }

    #[inline(never)]
    fn call_until_code(&mut self, next: Next) -> Address {
        let next = if let Next::Call(count) = next { self.apply_fully(count) } else { next };
        self.find_code(next)
    }

    /// Makes a call, and any that it leads straight to.
    #[inline(never)]
    fn apply_fully(&mut self, mut count: usize) -> Next {
        loop {
            match self.apply(count) {
                Next::Call(next_count) => count = next_count,
                next => return next,
            }
        }
    }

    fn stop(&mut self, reason: Stop, value: Value) -> Next {
        (self.stopped, self.stack.registers()[0]) = (reason, value);
        Next::Stop
    }

    pub fn install(&mut self, code: Code) -> Address {
        if self.stack.allow_code_of(code.frame_size as usize) {
            self.sound_alarm();
        }
        self.cool(&code);
        let start = self.code.add(code);
        self.context.heap.count_code(self.context.code.bytes());
        start
    }
}
