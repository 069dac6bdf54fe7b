//! What the printer needs to know of the program that it prints for.

use super::Gaps;
use crate::base::dialect::Dialect;
use crate::base::source::SourceMap;
use crate::base::symbol::Symbol;
use crate::data::fault::Fault;
use crate::data::heap::{Heap, Value};

pub trait Setting {
    fn heap(&mut self) -> &mut Heap;
    fn dialect(&self) -> Dialect;
    fn sources(&mut self) -> &SourceMap;
    fn gaps(&mut self) -> &mut Gaps;
    /// The name, if it has one, of a value that can be called.
    fn as_procedure(&self, value: Value) -> Option<Option<Symbol>>;

    /// What is left, if there is a limit.
    fn fuel(&self) -> Option<u64>;
    fn burn(&mut self, fuel: usize) -> Result<(), Fault>;
    /// Pays for `count` items of `item_bytes` each, and checks that they fit in memory.
    fn reserve(&mut self, count: usize, item_bytes: usize) -> Result<(), Fault>;
    fn check_room(&mut self, bytes: usize) -> Result<(), Fault>;
    /// Ends the run, as soon as it can be ended.
    fn run_out_of_memory(&mut self);
}
