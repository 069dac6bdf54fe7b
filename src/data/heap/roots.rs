//! Ways to hold a value across collections from outside the heap.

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

/// A named place that never moves and lasts as long as its heap. Instructions point straight at
/// these for global variables and constants.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Static(*const [Cell<Value>; 2]);

const STATICS_PER_BLOCK: usize = 512;

/// Each block is filled only to its capacity, so its places stay where they are.
#[derive(Default)]
pub(super) struct Statics(Vec<Vec<[Cell<Value>; 2]>>);

impl Statics {
    pub fn places(&self) -> impl Iterator<Item = &Cell<Value>> {
        self.0.iter().flatten().map(|[value, _name]| value)
    }
}

impl Static {
    #[inline]
    fn words(self) -> &'static [Cell<Value>; 2] {
        // SAFETY: the place lasts as long as the heap, which outlasts all code that names it.
        unsafe { &*self.0 }
    }

    #[inline]
    pub fn get(self) -> Value {
        self.words()[0].get()
    }

    pub fn name(self) -> Value {
        self.words()[1].get()
    }
}

impl Heap {
    pub fn root(&mut self, value: Value) -> Root {
        let root = Root(Rc::new(Cell::new(value)));
        if value.is_pointer() {
            self.new_roots.push(root.clone());
        }
        root
    }

    /// `name` must be an immediate.
    pub fn new_static(&mut self, value: Value, name: Value) -> Static {
        let blocks = &mut self.statics.0;
        if blocks.last().is_none_or(|block| block.len() == STATICS_PER_BLOCK) {
            blocks.push(Vec::with_capacity(STATICS_PER_BLOCK));
            crate::base::footprint::grow(STATICS_PER_BLOCK * size_of::<[Value; 2]>());
        }
        let block = blocks.last_mut().expect("a block was just ensured");
        block.push([Cell::new(Value::UNSET), Cell::new(name)]);
        let place = Static(&block[block.len() - 1]);
        self.set_static(place, value);
        place
    }

    pub fn static_count(&self) -> usize {
        self.statics.0.last().map_or(0, |last| (self.statics.0.len() - 1) * STATICS_PER_BLOCK + last.len())
    }

    /// Empties every static but the oldest `count`.
    pub fn clear_statics_from(&mut self, count: usize) {
        let places = self.statics.0[count / STATICS_PER_BLOCK..].iter().flatten();
        places.skip(count % STATICS_PER_BLOCK).for_each(|[value, _name]| value.set(Value::UNSET));
    }

    #[inline]
    pub fn set_static(&mut self, place: Static, value: Value) {
        self.write(&place.words()[0], value);
    }
}
