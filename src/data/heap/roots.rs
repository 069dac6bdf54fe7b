//! The way to hold a value across collections from outside the heap.

use super::{Heap, Value};
use std::cell::Cell;
use std::rc::Rc;

/// Keeps a value alive, and follows it as it moves, for as long as a clone exists.
#[derive(Clone)]
pub struct Root(pub(super) Rc<Cell<Value>>);

impl Root {
    pub fn get(&self) -> Value {
        self.0.get()
    }
}

impl Heap {
    pub fn root(&mut self, value: Value) -> Root {
        let root = Root(Rc::new(Cell::new(value)));
        if value.is_pointer() || value.symbol_index().is_some() {
            self.new_roots.push(root.clone());
        }
        root
    }
}
