//! The machine that runs core nodes.

mod fault;
mod primitive;
mod record;

pub use fault::{ErrorKind, Fault};
pub use primitive::{Arity, Function, Outcome, Primitive};
pub use record::{RecordStyle, RecordType};

use crate::heap::{Heap, Kind, Value};
use crate::symbol::Symbol;
use rustc_hash::FxHashMap;
use std::any::{Any, TypeId};

pub struct Machine {
    pub heap: Heap,
    states: FxHashMap<TypeId, Box<dyn Any>>,
}

impl Machine {
    pub fn new() -> Machine {
        Machine { heap: Heap::new(Default::default()), states: FxHashMap::default() }
    }

    /// The one `T` that this machine keeps for a family of primitives, made on first use.
    pub fn state<T: Any + Default>(&mut self) -> &mut T {
        let state = self.states.entry(TypeId::of::<T>()).or_insert_with(|| Box::<T>::default());
        state.downcast_mut().expect("each state is filed under its own type")
    }

    /// Checks that `count` items of `item_bytes` each are not more than the heap may hold. A
    /// primitive calls it before making anything that could be far larger than its arguments.
    pub fn reserve(&mut self, count: usize, item_bytes: usize) -> Result<(), Fault> {
        if count.saturating_mul(item_bytes) > self.heap.limit_bytes {
            return Err(Fault::new(ErrorKind::OutOfMemory, "the result is too large for memory"));
        }
        Ok(())
    }

    /// A parameter that holds `value` and has no converter.
    pub fn new_parameter(&mut self, value: Value) -> Value {
        let cell = self.heap.object(Kind::Box, &[value]);
        self.heap.object(Kind::Parameter, &[cell, Value::FALSE])
    }

    /// The value of a parameter in the current continuation.
    pub fn parameter_value(&mut self, parameter: Value) -> Value {
        let cell = parameter.as_object().and_then(|parameter| parameter.get(0).as_object());
        cell.map_or(Value::FALSE, |cell| cell.get(0))
    }

    pub fn is_procedure(&self, value: Value) -> bool {
        value.as_closure().is_some() || value.as_primitive().is_some()
    }

    pub fn procedure_name(&self, _procedure: Value) -> Option<Symbol> {
        None
    }
}
