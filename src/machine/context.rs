//! What a primitive is given. It can allocate, be charged, and read the marks of the continuation.
//! It cannot run code, collect or reach the stack, so no value moves while a primitive has it.

use super::builtins::Builtins;
use super::code::CodeTable;
use super::control::{Cancelling, Cues, Level, Obligations, OuterRun};
use super::instruction::Address;
use super::interrupt::Bell;
use super::meter::Meter;
use super::{Fault, Primitive, Shortage};
use crate::base::dialect::Dialect;
use crate::base::source::SourceMap;
use crate::base::symbol::Symbol;
use crate::core::Global;
use crate::data::heap::{Heap, Static, Value};
use crate::data::printer::{Gaps, Setting};
use rustc_hash::FxHashMap;
use std::any::{Any, TypeId};
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

pub struct Context {
    /// Declared before the heap, since they hold roots and ports that must go first.
    states: FxHashMap<TypeId, Box<dyn Any>>,
    pub heap: Heap,
    pub meter: Meter,
    /// That of the main program.
    pub dialect: Dialect,
    pub builtins: Builtins,
    /// The part of the continuation between the stack and the nearest boundary.
    pub(super) level: Level,
    /// The innermost boundary.
    pub(super) boundaries: Value,
    pub(super) cues: Cues,
    /// The highest address at which a frame may start, or zero to stop at the next safe point. While
    /// the meter is on its sign is set too, which stops all but native code that counts fuel.
    pub(super) alarm: Arc<AtomicUsize>,
    pub bell: Arc<Bell>,
    pub(super) cancelling: Cancelling,
    pub(super) obligations: Obligations,
    /// The continuations that wait for this run, outermost first.
    pub(super) outer_runs: Vec<OuterRun>,
    /// For each sandbox that this run is inside, how many runs its host had begun.
    pub(super) hosts_runs: Vec<usize>,
    /// This thread's table of the values of unbound parameters, or `#f`.
    pub(super) unbound_values: Static,
    /// The instruction that last left the run loop.
    pub(super) site: Address,
    pub(super) code: CodeTable,
}

impl Context {
    pub(super) fn new(families: &[&[Primitive]]) -> Context {
        let alarm = Arc::new(AtomicUsize::new(0));
        let mut heap = Heap::new(alarm.clone());
        let builtins = Builtins::new(families);
        Context {
            states: FxHashMap::default(),
            cues: Cues::new(&mut heap, &builtins),
            unbound_values: heap.new_static(Value::FALSE, Value::FALSE),
            heap,
            meter: Meter::default(),
            dialect: Dialect::default(),
            builtins,
            level: Level::EMPTY,
            boundaries: Value::FALSE,
            bell: Bell::new(alarm.clone()),
            alarm,
            cancelling: Cancelling::new(),
            obligations: Obligations::default(),
            outer_runs: Vec::new(),
            hosts_runs: Vec::new(),
            site: std::ptr::null(),
            code: CodeTable::default(),
        }
    }

    /// The one `T` that this machine keeps for a family of primitives, made on first use.
    pub fn state<T: Any + Default>(&mut self) -> &mut T {
        let state = self.states.entry(TypeId::of::<T>()).or_insert_with(|| Box::<T>::default());
        state.downcast_mut().expect("each state is filed under its own type")
    }

    /// Where a global variable's value is kept.
    pub fn place(&mut self, global: &Global) -> Static {
        *global.place.get_or_init(|| self.heap.new_variable(global.name.into(), &global.anchor))
    }
}

impl Setting for Context {
    fn heap(&mut self) -> &mut Heap {
        &mut self.heap
    }

    fn dialect(&self) -> Dialect {
        self.dialect
    }

    fn sources(&mut self) -> &SourceMap {
        self.state::<SourceMap>()
    }

    fn gaps(&mut self) -> &mut Gaps {
        self.state()
    }

    fn as_procedure(&self, value: Value) -> Option<Option<Symbol>> {
        self.is_procedure(value).then(|| self.procedure_name(value))
    }

    fn fuel(&self) -> Option<u64> {
        self.meter.fuel()
    }

    fn burn(&mut self, fuel: usize) -> Result<(), Fault> {
        Context::burn(self, fuel)
    }

    fn reserve(&mut self, count: usize, item_bytes: usize) -> Result<(), Fault> {
        Context::reserve(self, count, item_bytes)
    }

    fn check_room(&mut self, bytes: usize) -> Result<(), Fault> {
        Context::check_room(self, bytes)
    }

    fn run_out_of_memory(&mut self) {
        self.run_out(Shortage::Memory);
    }
}
