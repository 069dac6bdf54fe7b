//! Holding a value without keeping it alive: what the collector is told, and the watch lists that
//! guardians, wills and obligations are kept in.

use super::{Heap, Value};
use std::cell::{Cell, RefCell};

/// A value that is kept for as long as something else reaches its key.
pub struct WeakEntry<'a> {
    pub key: &'a Cell<Value>,
    pub value: &'a Cell<Value>,
    pub loss: Loss<'a>,
}

/// What becomes of an entry whose key nothing else reaches.
#[derive(Clone, Copy)]
pub enum Loss<'a> {
    /// Both places become `UNSET`, and one is added to the count.
    Clears(Option<&'a Cell<usize>>),
    /// Both are kept after all, and the flag is set.
    Revives(&'a Cell<bool>),
}

struct Watch {
    watched: Cell<Value>,
    token: Cell<Value>,
    is_lost: Cell<bool>,
}

/// Values whose loss someone wants to hear of, oldest first. It is a part of a foreign value, its
/// holder, which must pass the collector's calls on to it.
#[derive(Default)]
pub struct Watches {
    entries: RefCell<Vec<Watch>>,
    /// The first entry that may be young, if any has been added since the last collection.
    first_new: Cell<Option<usize>>,
    may_have_losses: Cell<bool>,
}

/// Shows the collector a value that is kept in a cell.
pub fn trace_cell(cell: &Cell<Value>, update: &mut dyn FnMut(&mut Value)) {
    let mut value = cell.get();
    update(&mut value);
    cell.set(value);
}

impl Watches {
    /// The token does not keep `watched` from being lost, even if it refers to it.
    #[inline]
    pub fn add(&self, heap: &mut Heap, holder: Value, watched: Value, token: Value) {
        let mut entries = self.entries.borrow_mut();
        if self.first_new.get().is_none() {
            self.first_new.set(Some(entries.len()));
            heap.remember_foreign(holder);
        }
        if entries.len() == entries.capacity() {
            heap.charge(size_of_val(&entries[..]));
        }
        entries.push(Watch { watched: watched.into(), token: token.into(), is_lost: false.into() });
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.entries.borrow().len()
    }

    /// Removes the newest entry if `accept` takes its token, and gives that.
    #[inline]
    pub fn pop_if(&self, accept: impl FnOnce(Value) -> bool) -> Option<Value> {
        let mut entries = self.entries.borrow_mut();
        let token = entries.pop_if(|entry| accept(entry.token.get()))?.token.get();
        self.first_new.update(|first| first.map(|first| first.min(entries.len())));
        Some(token)
    }

    /// Keeps the entries that `keep` takes. It is given each token, and whether its value is lost.
    pub fn retain(&self, mut keep: impl FnMut(Value, bool) -> bool) {
        self.entries.borrow_mut().retain(|entry| keep(entry.token.get(), entry.is_lost.get()));
        self.first_new.update(|first| first.map(|_| 0));
    }

    /// Each token, and whether its value is lost.
    pub fn tokens(&self) -> Vec<(Value, bool)> {
        self.entries.borrow().iter().map(|entry| (entry.token.get(), entry.is_lost.get())).collect()
    }

    /// Whether there has been a full collection since this was last asked.
    pub fn take_news(&self) -> bool {
        self.may_have_losses.take()
    }

    /// Lets the next full collection judge every value afresh.
    pub fn forget_losses(&self) {
        self.entries.borrow().iter().for_each(|entry| entry.is_lost.set(false));
    }

    pub fn bytes(&self) -> usize {
        self.entries.borrow().capacity() * size_of::<Watch>()
    }

    /// Only a full collection finds losses, so a minor one keeps whatever is new.
    pub fn trace_new(&self, update: &mut dyn FnMut(&mut Value)) {
        let entries = self.entries.borrow();
        for entry in &entries[self.first_new.take().unwrap_or(entries.len())..] {
            trace_cell(&entry.watched, update);
            trace_cell(&entry.token, update);
        }
    }

    pub fn trace_weakly(&self, visit: &mut dyn FnMut(WeakEntry)) {
        self.first_new.set(None);
        self.may_have_losses.set(true);
        for Watch { watched, token, is_lost } in self.entries.borrow().iter() {
            visit(WeakEntry { key: watched, value: token, loss: Loss::Revives(is_lost) });
        }
    }
}
