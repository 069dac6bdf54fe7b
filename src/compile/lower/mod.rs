//! Lowering: core nodes to register code.
//!
//! `simplify` turns a node into a `tree` in which lets, loops and primitive calls are explicit,
//! `generate` walks that tree and feeds the `assembler`, and `liveness` tells the collector which
//! registers still matter. No collection happens meanwhile, so the tree holds plain values.

mod assembler;
mod branches;
mod calls;
mod closures;
mod effects;
mod generate;
mod jumps;
mod leaves;
mod liveness;
mod primitives;
mod simplify;
mod tree;

use crate::core::Node;
use crate::data::heap::{Kind, Value};
use crate::machine::Machine;

/// Whether a top-level form's own frame stays under the calls that it makes in tail position.
#[derive(Clone, Copy, PartialEq)]
pub enum TopFrame {
    /// It stays, so that a trace ends with the form's line.
    Kept,
    Dropped,
}

impl Machine {
    /// Like `compile`, for a form of a program that has been expanded to its end and cannot
    /// evaluate anything more. So a variable that it defines once and never assigns stays as it is.
    pub fn compile_in_closed_program(&mut self, node: &Node) -> Value {
        self.lower(node, TopFrame::Kept, true)
    }

    /// A procedure of no arguments that evaluates the node.
    pub fn compile(&mut self, node: &Node, top_frame: TopFrame) -> Value {
        self.lower(node, top_frame, false)
    }

    fn lower(&mut self, node: &Node, top_frame: TopFrame, is_closed: bool) -> Value {
        let (tree, root) = simplify::simplify(self, node, is_closed);
        let entry = generate::generate(self, &tree, root, top_frame);
        self.heap.object(Kind::Closure, &[Value::from_address(entry)])
    }
}
