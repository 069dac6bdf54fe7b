//! Interned names. A symbol is an index, so it compares in one step and fits in a value.

use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::fmt;

/// What the allocator and the two tables spend on each name.
const OVERHEAD_BYTES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

/// Names are never freed, which is what lets `as_str` hand out `'static` text.
#[derive(Default)]
struct Interner {
    names: Vec<&'static str>,
    indices: FxHashMap<&'static str, Symbol>,
}

thread_local! {
    static INTERNER: RefCell<Interner> = RefCell::default();
}

impl Interner {
    fn add(&mut self, name: &str) -> Symbol {
        crate::base::footprint::grow(name.len() + OVERHEAD_BYTES);
        self.names.push(Box::leak(name.into()));
        Symbol(self.names.len() as u32 - 1)
    }
}

impl Symbol {
    pub fn new(name: &str) -> Symbol {
        INTERNER.with_borrow_mut(|interner| {
            if let Some(&symbol) = interner.indices.get(name) {
                return symbol;
            }
            let symbol = interner.add(name);
            interner.indices.insert(interner.names[symbol.0 as usize], symbol);
            symbol
        })
    }

    /// A symbol that differs from every other, whatever its name.
    pub fn uninterned(name: &str) -> Symbol {
        INTERNER.with_borrow_mut(|interner| interner.add(name))
    }

    pub fn as_str(self) -> &'static str {
        INTERNER.with_borrow(|interner| interner.names[self.0 as usize])
    }

    pub fn index(self) -> u32 {
        self.0
    }

    /// The inverse of [`Symbol::index`].
    pub fn from_index(index: u32) -> Symbol {
        Symbol(index)
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
