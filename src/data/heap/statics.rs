//! Places that never move, at which instructions point for global variables and constants.
//!
//! A place lasts while its [`Anchor`] does, or while code that names it can be reached.

use super::{Heap, Tracer, Value};
use std::any::Any;
use std::cell::{Cell, OnceCell};
use std::rc::{Rc, Weak};

const SLOTS_PER_BLOCK: usize = 512;

/// Its address is that of the word that holds its value.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Static(*const Slot);

/// Keeps a place, and so its value, alive. It can hold what the compiler knows of that value.
#[derive(Clone, Default)]
pub struct Anchor(pub Rc<Note>);

type Note = OnceCell<Rc<dyn Any>>;

#[repr(C)]
struct Slot {
    value: Cell<Value>,
    name: Value,
    anchor: Weak<Note>,
    /// How many places were made before it. `None` if the slot is vacant.
    serial: Option<u64>,
    is_traced: Cell<bool>,
    steadiness: Cell<Steadiness>,
}

#[derive(Clone, Copy, PartialEq)]
enum Steadiness {
    /// It has had at most one value.
    Steady,
    /// Native code relies on that value.
    #[cfg_attr(not(feature = "native"), allow(dead_code))]
    Assumed,
    /// It is not steady, but native code that relies on it has yet to be dropped.
    Broken,
    Varies,
}

#[derive(Default)]
pub(super) struct Statics {
    /// Each block is filled only to its capacity, so its slots stay where they are.
    blocks: Vec<Vec<Slot>>,
    vacant: Vec<(usize, usize)>,
    made: u64,
    has_broken: bool,
    /// The anchor of the places that last as long as the heap.
    lasting: Anchor,
}

impl Statics {
    fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.blocks.iter().flatten()
    }

    pub fn bytes(&self) -> usize {
        (self.blocks.len() * SLOTS_PER_BLOCK - self.vacant.len()) * size_of::<Slot>()
    }

    /// Starts a full collection.
    pub fn trace_anchored(&self, tracer: &mut Tracer) {
        self.slots()
            .filter(|slot| slot.anchor.strong_count() > 0)
            .for_each(|slot| Static(slot).trace(tracer));
    }

    /// Ends a full collection, by freeing the places that it has not traced.
    pub fn sweep(&mut self) {
        for (block, slots) in self.blocks.iter_mut().enumerate() {
            for (index, slot) in slots.iter_mut().enumerate() {
                if !slot.is_traced.take() && slot.serial.take().is_some() {
                    (slot.value, slot.anchor) = (Value::UNSET.into(), Weak::new());
                    self.vacant.push((block, index));
                }
            }
        }
    }
}

impl Static {
    #[inline]
    fn slot(self) -> &'static Slot {
        // SAFETY: the slot lasts as long as the heap, which outlasts all code that names it.
        unsafe { &*self.0 }
    }

    #[inline]
    pub fn get(self) -> Value {
        self.slot().value.get()
    }

    #[cfg(feature = "native")]
    pub fn address(self) -> usize {
        self.0.expose_provenance()
    }

    pub fn name(self) -> Value {
        self.slot().name
    }

    /// The value, if it has never changed. The heap will tell if it does.
    #[cfg(feature = "native")]
    pub fn assume(self) -> Option<Value> {
        let is_steady = matches!(self.slot().steadiness.get(), Steadiness::Steady | Steadiness::Assumed);
        (is_steady && self.get() != Value::UNSET).then(|| {
            self.slot().steadiness.set(Steadiness::Assumed);
            self.get()
        })
    }

    pub fn is_broken(self) -> bool {
        self.slot().steadiness.get() == Steadiness::Broken
    }

    /// Says whether that breaks an assumption.
    #[inline]
    fn unsettle(self) -> bool {
        let breaks = matches!(self.slot().steadiness.get(), Steadiness::Assumed | Steadiness::Broken);
        self.slot().steadiness.set(if breaks { Steadiness::Broken } else { Steadiness::Varies });
        breaks
    }

    /// Keeps the place through a full collection.
    pub fn trace(self, tracer: &mut Tracer) {
        if !self.slot().is_traced.replace(true) {
            tracer.update_cell(&self.slot().value);
        }
    }
}

impl Heap {
    /// A place that lasts as long as the heap. `name` must be an immediate.
    pub fn new_static(&mut self, value: Value, name: Value) -> Static {
        self.add_static(value, name, Rc::downgrade(&self.statics.lasting.0))
    }

    /// A place with no value yet.
    pub fn new_variable(&mut self, name: Value, anchor: &Anchor) -> Static {
        self.add_static(Value::UNSET, name, Rc::downgrade(&anchor.0))
    }

    /// A place that only code keeps alive.
    pub fn new_constant(&mut self, value: Value) -> Static {
        self.add_static(value, Value::FALSE, Weak::new())
    }

    fn add_static(&mut self, value: Value, name: Value, anchor: Weak<Note>) -> Static {
        let Statics { blocks, vacant, made, .. } = &mut self.statics;
        let slot = Slot {
            value: Value::UNSET.into(),
            name,
            anchor,
            serial: Some(*made),
            is_traced: false.into(),
            steadiness: Steadiness::Steady.into(),
        };
        *made += 1;
        let place = if let Some((block, index)) = vacant.pop() {
            blocks[block][index] = slot;
            Static(&blocks[block][index])
        } else {
            if blocks.last().is_none_or(|block| block.len() == SLOTS_PER_BLOCK) {
                blocks.push(Vec::with_capacity(SLOTS_PER_BLOCK));
            }
            let block = blocks.last_mut().expect("a block was just ensured");
            block.push(slot);
            Static(&block[block.len() - 1])
        };
        self.set_static(place, value);
        place
    }

    /// How many places have ever been made.
    pub fn static_count(&self) -> u64 {
        self.statics.made
    }

    /// Empties every place that was made since there were `count`.
    pub fn clear_statics_from(&mut self, count: u64) {
        let mut breaks = false;
        for slot in self.statics.slots().filter(|slot| slot.serial >= Some(count)) {
            slot.value.set(Value::UNSET);
            breaks |= Static(slot).unsettle();
        }
        self.statics.has_broken |= breaks;
    }

    #[inline]
    pub fn set_static(&mut self, place: Static, value: Value) {
        if place.get() != Value::UNSET {
            self.expect_changes(place);
        }
        self.write(&place.slot().value, value);
    }

    /// Says that the place will be given other values, perhaps by native code.
    #[inline]
    pub fn expect_changes(&mut self, place: Static) {
        self.statics.has_broken |= place.unsettle();
    }

    /// Whether a place has changed whose value native code relies on.
    #[inline]
    pub fn has_broken_places(&self) -> bool {
        self.statics.has_broken
    }

    /// Says that no native code relies on the broken places any more.
    pub fn mend_places(&mut self) {
        self.statics.has_broken = false;
        self.statics
            .slots()
            .filter(|&slot| Static(slot).is_broken())
            .for_each(|slot| slot.steadiness.set(Steadiness::Varies));
    }
}
