//! Lowering: core nodes to register code.
//!
//! `simplify` turns a node into a `tree` in which lets, loops and primitive calls are explicit,
//! `generate` walks that tree and feeds the `assembler`, and `liveness` tells the collector which
//! registers still matter. No collection happens meanwhile, so the tree holds plain values.

mod assembler;
mod calls;
mod generate;
mod inline;
mod jumps;
mod liveness;
mod simplify;
mod tree;

use super::Machine;
use crate::core::Node;
use crate::heap::{Kind, Value};

/// Whether a top-level form's own frame stays under the calls that it makes in tail position.
#[derive(Clone, Copy, PartialEq)]
pub enum TopFrame {
    /// It stays, so that a trace ends with the form's line.
    Kept,
    Dropped,
}

impl Machine {
    /// A procedure of no arguments that evaluates the node.
    pub fn compile(&mut self, node: &Node, top_frame: TopFrame) -> Value {
        let (tree, root) = simplify::simplify(self, node);
        let entry = generate::generate(self, &tree, root, top_frame);
        self.heap.object(Kind::Closure, &[Value::from_address(entry)])
    }
}
