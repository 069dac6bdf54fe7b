//! Copies small global procedures into their callers. Only a leaf is copied: one that calls
//! nothing but primitives, such as a record's accessor. So no continuation can tell.

use super::simplify::Simplifier;
use super::tree::{Expr, ExprId, Tree, VarId};
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::Global;
use crate::data::heap::{Anchor, Static};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The most expressions in a procedure that is copied.
const MAX_SIZE: usize = 24;

/// It is noted on the anchor of its variable.
struct Leaf {
    name: Symbol,
    tree: Tree,
    parameters: Vec<VarId>,
    body: ExprId,
    anchors: Vec<(Static, Anchor)>,
}

/// Copies expressions from one tree to another, with fresh variables.
struct Copier<'a> {
    from: &'a Tree,
    to: &'a mut Tree,
    renamed: FxHashMap<VarId, VarId>,
    budget: usize,
}

impl Copier<'_> {
    fn bind(&mut self, var: VarId) -> Option<VarId> {
        let fresh = self.to.add_var(self.from[var].name, false);
        self.renamed.insert(var, fresh);
        Some(fresh).filter(|_| !self.from[var].boxed)
    }

    /// `None` if the expression is too large, or is no part of a leaf.
    fn copy(&mut self, id: ExprId) -> Option<ExprId> {
        self.budget = self.budget.checked_sub(1)?;
        let mut expr = self.from[id].clone();
        let parts: Vec<&mut ExprId> = match &mut expr {
            // A constant that is an object moves, and a kept tree is not traced.
            Expr::Constant(value) if !value.is_pointer() => Vec::new(),
            Expr::Global { .. } => Vec::new(),
            Expr::Local(var, _) => {
                *var = *self.renamed.get(var)?;
                self.to[*var].uses += 1;
                Vec::new()
            }
            Expr::If(test, then, otherwise) => vec![test, then, otherwise],
            Expr::Or(first, second) => vec![first, second],
            Expr::Primitive { arguments: all, .. } | Expr::Sequence(all) => all.iter_mut().collect(),
            Expr::Inlined { body: only, .. } | Expr::SetGlobal { value: only, .. } => vec![only],
            Expr::Let(bindings, body) => {
                bindings.iter_mut().try_for_each(|(var, _)| self.bind(*var).map(|fresh| *var = fresh))?;
                bindings.iter_mut().map(|(_, value)| value).chain([body]).collect()
            }
            _ => return None,
        };
        parts.into_iter().try_for_each(|part| self.copy(*part).map(|copy| *part = copy))?;
        Some(self.to.add(expr))
    }

    fn procedure(
        from: &Tree,
        to: &mut Tree,
        parameters: &[VarId],
        body: ExprId,
    ) -> Option<(Vec<VarId>, ExprId)> {
        let mut copier = Copier { from, to, renamed: FxHashMap::default(), budget: MAX_SIZE };
        Some((parameters.iter().map(|&var| copier.bind(var)).collect::<Option<_>>()?, copier.copy(body)?))
    }
}

impl Simplifier<'_> {
    /// Remembers the value of a definition, if it is a leaf that the variable will always hold.
    pub fn note_leaf(&mut self, global: &Global, value: ExprId) {
        let is_only = self.is_closed && global.definitions.get() == 1;
        let mut tree = Tree::default();
        if (global.builtin || is_only)
            && !global.assigned.get()
            && let Some(clause) = self.tree.as_plain_lambda(value)
            && let Some((parameters, body)) =
                Copier::procedure(&self.tree, &mut tree, &clause.parameters, clause.body)
        {
            let anchors: Vec<_> = tree.places().map(|place| (place, self.anchors[&place].clone())).collect();
            // One that named itself would keep itself alive.
            if anchors.iter().all(|(place, _)| global.place.get() != Some(place)) {
                _ = global.anchor.0.set(Rc::new(Leaf { name: global.name, tree, parameters, body, anchors }));
            }
        }
    }

    /// The body of the callee with its parameters bound, if it is a known leaf.
    pub fn inline_leaf(&mut self, callee: ExprId, arguments: &[ExprId], span: Span) -> Option<ExprId> {
        let Expr::Global { place, .. } = self.tree[callee] else { return None };
        let leaf: Rc<Leaf> = self.anchors[&place].0.get()?.clone().downcast().ok()?;
        if leaf.parameters.len() != arguments.len() {
            return None;
        }
        self.anchors.extend(leaf.anchors.iter().cloned());
        let (parameters, body) = Copier::procedure(&leaf.tree, &mut self.tree, &leaf.parameters, leaf.body)?;
        let body = self.tree.add(Expr::Inlined { callee: leaf.name, body, span });
        Some(self.tree.add(Expr::Let(parameters.into_iter().zip(arguments.iter().copied()).collect(), body)))
    }
}
