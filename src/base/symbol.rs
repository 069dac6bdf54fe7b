//! Interned names. A symbol is an index, so it compares in one step and fits in a value.
//!
//! The names are shared by every engine of the process. Rust code cannot be traced, so a name that
//! it has been given is *kept* for good. A name that a running program makes is only *lent* to that
//! program's heap, through a [`Loans`], and is freed when no heap holds it any more.

use rustc_hash::{FxBuildHasher, FxHashMap};
use std::fmt;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU32, AtomicUsize};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

/// What the allocator and the two tables spend on each name.
const OVERHEAD_BYTES: usize = 96;
const FIRST_CHUNK: usize = 1 << 11;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

/// It is changed only under the table's lock, but for `is_kept`, and can be read without.
#[derive(Default)]
struct Entry {
    text: AtomicPtr<u8>,
    length: AtomicUsize,
    borrowers: AtomicU32,
    is_kept: AtomicBool,
}

/// Each chunk is twice as long as the one before, and none ever moves.
static CHUNKS: [OnceLock<Box<[Entry]>>; 22] = [const { OnceLock::new() }; 22];
static TABLE: Mutex<Table> =
    Mutex::new(Table { interned: FxHashMap::with_hasher(FxBuildHasher), vacant: Vec::new(), count: 0 });

struct Table {
    interned: FxHashMap<&'static str, Symbol>,
    vacant: Vec<Symbol>,
    count: u32,
}

fn table() -> MutexGuard<'static, Table> {
    TABLE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Table {
    fn add(&mut self, name: &str) -> Symbol {
        let symbol = self.vacant.pop().unwrap_or_else(|| {
            self.count += 1;
            Symbol(self.count - 1)
        });
        symbol.entry().length.store(name.len(), Relaxed);
        symbol.entry().text.store(Box::into_raw(Box::<str>::from(name)).cast(), Release);
        symbol
    }

    fn intern(&mut self, name: &str) -> Symbol {
        self.interned.get(name).copied().unwrap_or_else(|| {
            let symbol = self.add(name);
            self.interned.insert(symbol.as_str(), symbol);
            symbol
        })
    }

    /// Ends one heap's loan of the symbol.
    fn take_back(&mut self, symbol: Symbol) {
        let (entry, name) = (symbol.entry(), symbol.as_str());
        if entry.borrowers.fetch_sub(1, Relaxed) > 1 || entry.is_kept.load(Relaxed) {
            return;
        }
        if self.interned.get(name) == Some(&symbol) {
            self.interned.remove(name);
        }
        let text =
            std::ptr::slice_from_raw_parts_mut(entry.text.load(Relaxed), entry.length.swap(0, Relaxed));
        entry.text.store(std::ptr::dangling_mut(), Relaxed);
        // SAFETY: `add` made the box, and neither Rust code nor any heap holds the symbol.
        drop(unsafe { Box::from_raw(text) });
        self.vacant.push(symbol);
    }
}

impl Symbol {
    pub fn new(name: &str) -> Symbol {
        let mut table = table();
        table.intern(name).kept()
    }

    /// A symbol that differs from every other, whatever its name.
    pub fn uninterned(name: &str) -> Symbol {
        table().add(name).kept()
    }

    #[inline]
    fn entry(self) -> &'static Entry {
        let position = self.0 as usize + FIRST_CHUNK;
        let length = 1 << position.ilog2();
        let chunk = &CHUNKS[(position.ilog2() - FIRST_CHUNK.ilog2()) as usize];
        &chunk.get_or_init(|| std::iter::repeat_with(Entry::default).take(length).collect())
            [position - length]
    }

    /// The same symbol, which will now never be freed.
    #[inline]
    pub fn kept(self) -> Symbol {
        self.entry().is_kept.store(true, Relaxed);
        self
    }

    pub fn is_interned(self) -> bool {
        table().interned.get(self.as_str()) == Some(&self)
    }

    #[inline]
    pub fn as_str(self) -> &'static str {
        let entry = self.entry();
        // SAFETY: `add` stored the parts of a string, which lasts while the symbol is kept or lent.
        unsafe {
            let text = std::slice::from_raw_parts(entry.text.load(Acquire), entry.length.load(Relaxed));
            std::str::from_utf8_unchecked(text)
        }
    }

    pub fn index(self) -> u32 {
        self.0
    }

    /// # Safety
    /// The index must be that of a symbol that is kept or lent. Unless it is then kept, the symbol
    /// and its name must not be used after the loan.
    pub unsafe fn from_index(index: u32) -> Symbol {
        Symbol(index)
    }
}

/// A set of symbols, by their indices.
#[derive(Default)]
pub struct SymbolSet(Vec<u64>);

impl SymbolSet {
    /// Says whether the index is new to the set.
    #[inline]
    pub fn insert(&mut self, index: u32) -> bool {
        let (word, bit) = (index as usize / 64, 1 << (index % 64));
        if word >= self.0.len() {
            self.0.resize(word + 1, 0);
        }
        let is_new = self.0[word] & bit == 0;
        self.0[word] |= bit;
        is_new
    }
}

/// The symbols that are lent to one heap.
#[derive(Default)]
pub struct Loans {
    held: SymbolSet,
    bytes: usize,
}

impl Loans {
    /// The symbol of this name, or if it is not to be `interned`, a new one. It is good until a
    /// call to `retain` leaves it out.
    pub fn borrow(&mut self, name: &str, interned: bool) -> Symbol {
        let mut table = table();
        let symbol = if interned { table.intern(name) } else { table.add(name) };
        if !symbol.entry().is_kept.load(Relaxed) && self.held.insert(symbol.0) {
            symbol.entry().borrowers.fetch_add(1, Relaxed);
            self.bytes += name.len() + OVERHEAD_BYTES;
        }
        symbol
    }

    /// The memory that they take. One that has since been kept goes on counting.
    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Gives back all but the `live` ones.
    ///
    /// # Safety
    /// No other symbol from `borrow`, nor its name, may be used again, unless it has been kept.
    pub unsafe fn retain(&mut self, live: &SymbolSet) {
        let mut table = table();
        for (word, held) in self.held.0.iter_mut().enumerate() {
            let mut dead = *held & !live.0.get(word).unwrap_or(&0);
            while dead != 0 {
                let symbol = Symbol(word as u32 * 64 + dead.trailing_zeros());
                dead &= dead - 1;
                if !symbol.entry().is_kept.load(Relaxed) {
                    *held &= !(1 << (symbol.0 % 64));
                    self.bytes -= symbol.as_str().len() + OVERHEAD_BYTES;
                    table.take_back(symbol);
                }
            }
        }
    }
}

impl Drop for Loans {
    fn drop(&mut self) {
        // SAFETY: the heap that held them is gone.
        unsafe { self.retain(&SymbolSet::default()) }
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
