//! The machine that runs core nodes.
//!
//! `run` executes register code. Whatever is not quick leaves
//! that loop with a [`Next`]: `call` handles the unusual calls, and `control` everything that
//! touches the continuation.

mod arguments;
mod builtins;
mod call;
pub mod code;
mod confine;
mod control;
mod exception;
mod failure;
mod fault;
pub mod instruction;
mod meter;
mod primitive;
mod procedure;
mod quick;
mod run;
mod safe_point;
mod stack;
pub mod summary;
mod trace;

pub use arguments::{expect_range, expect_room};
pub use builtins::Kit;
pub use confine::Confinement;
pub use control::Part;
pub use fault::{ErrorKind, Fault, Mistake, Overrun, Reach};
pub use meter::{BYTES_PER_FUEL, Shortage};
pub(crate) use primitive::primitives;
pub use primitive::{Arity, Function, Outcome, Primitive};
pub use safe_point::Interrupter;
pub use trace::Frame;

use crate::base::dialect::Dialect;
use crate::compile::lower::Leaves;
use crate::core::Global;
use crate::data::heap::{Heap, Static, Value};
use builtins::Builtins;
use code::{Code, CodeTable};
use control::{Cues, Level};
use instruction::Address;
use meter::Meter;
use rustc_hash::FxHashMap;
use stack::Stack;
use std::any::{Any, TypeId};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize};

pub struct Machine {
    /// Declared before the heap, since they hold roots and ports that must go first.
    states: FxHashMap<TypeId, Box<dyn Any>>,
    pub heap: Heap,
    stack: Stack,
    /// The part of the continuation between the stack and the nearest boundary.
    level: Level,
    /// The innermost boundary.
    boundaries: Value,
    /// How many words of frames the next underflow brings back.
    refill_words: usize,
    cues: Cues,
    /// The highest address at which a frame may start, or zero to stop at the next safe point.
    alarm: Arc<AtomicUsize>,
    interrupted: Arc<AtomicBool>,
    pub meter: Meter,
    /// That of the main program.
    pub dialect: Dialect,
    /// The size of the heap at which to measure the continuation again.
    next_depth_check: usize,
    /// The instruction that last left the run loop.
    site: Address,
    /// The latest tail call from the user's code into the library, and its return address.
    noted_call: [Value; 2],
    stopped: Stop,
    code: CodeTable,
    pub leaves: Leaves,
    kit: Kit,
    pub builtins: Builtins,
    /// The function of each primitive, by index, where the run loop reaches it in one step.
    functions: Vec<Function>,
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
    pub fn new(kit: Kit) -> Machine {
        let alarm = Arc::new(AtomicUsize::new(0));
        let mut heap = Heap::new(alarm.clone());
        let builtins = Builtins::new(kit.families);
        let mut machine = Machine {
            states: FxHashMap::default(),
            cues: Cues::new(&mut heap, &builtins),
            heap,
            stack: Stack::new(),
            level: Level::EMPTY,
            boundaries: Value::FALSE,
            refill_words: 0,
            alarm,
            interrupted: Arc::default(),
            meter: Meter::default(),
            dialect: Dialect::default(),
            next_depth_check: 0,
            site: std::ptr::null(),
            noted_call: [Value::ZERO; 2],
            stopped: Stop::Done,
            code: CodeTable::default(),
            leaves: Leaves::default(),
            functions: builtins.functions(),
            builtins,
            kit,
        };
        machine.clear_continuation();
        machine
    }

    /// Runs until the machine stops, and gives the value that goes with the reason.
    pub fn run(&mut self, next: Next) -> (Stop, Value) {
        let pc = self.find_code(next);
        if !pc.is_null() {
            // SAFETY: the address is an entry of the closure in this frame, or follows the
            // return point at which this frame waited.
            unsafe { self.execute(pc) };
        }
        (self.stopped, self.stack.registers()[0])
    }

    /// Takes steps until there is code to run. Gives null if the machine has stopped.
    #[inline(always)]
    fn find_code(&mut self, next: Next) -> Address {
        match next {
            Next::Run(pc) => pc,
            Next::Call(count) => self.call_other(count),
            Next::Return(value) => self.stack.pop(value),
            Next::Stop => std::ptr::null(),
        }
    }

    #[inline(never)]
    fn call_until_code(&mut self, mut next: Next) -> Address {
        while let Next::Call(count) = next {
            next = self.apply(count);
        }
        self.find_code(next)
    }

    fn stop(&mut self, reason: Stop, value: Value) -> Next {
        (self.stopped, self.stack.registers()[0]) = (reason, value);
        Next::Stop
    }

    /// The one `T` that this machine keeps for a family of primitives, made on first use.
    pub fn state<T: Any + Default>(&mut self) -> &mut T {
        let state = self.states.entry(TypeId::of::<T>()).or_insert_with(|| Box::<T>::default());
        state.downcast_mut().expect("each state is filed under its own type")
    }

    /// Where a global variable's value is kept.
    pub fn place(&mut self, global: &Global) -> Static {
        *global.place.get_or_init(|| self.heap.new_static(Value::UNSET, global.name.into()))
    }

    pub fn install(&mut self, code: Code) -> Address {
        if self.stack.allow_code_of(code.frame_size as usize) {
            self.sound_alarm();
        }
        self.code.add(code)
    }
}
