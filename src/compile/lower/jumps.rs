//! Finds the calls and escapes that can be plain jumps.

use super::simplify::Simplifier;
use super::tree::{Expr, ExprId, VarId};
use rustc_hash::FxHashMap;

impl Simplifier<'_> {
    /// Takes out of `bindings` each procedure whose every use is a tail call, from `body` or from
    /// another such procedure, and gives `body` with those as labels.
    pub fn extract_labels(
        &mut self,
        bindings: &mut Vec<(VarId, ExprId)>,
        body: ExprId,
        recursive: bool,
    ) -> ExprId {
        let tree = &self.tree;
        let mut candidates: FxHashMap<_, _> = bindings
            .iter()
            .filter(|&&(var, _)| !tree[var].boxed)
            .filter_map(|&(var, value)| Some((var, tree.as_plain_lambda(value)?)))
            .collect();
        while !candidates.is_empty() {
            let mut jumps: FxHashMap<VarId, usize> = FxHashMap::default();
            let mut pending = vec![body];
            pending.extend(candidates.values().filter(|_| recursive).map(|clause| clause.body));
            while let Some(id) = pending.pop() {
                tree.tails(id, &mut pending);
                if let Expr::Call { callee, arguments, .. } = &tree[id]
                    && let Some(var) = tree.as_local(*callee)
                    && candidates.get(&var).is_some_and(|clause| clause.parameters.len() == arguments.len())
                {
                    *jumps.entry(var).or_default() += 1;
                }
            }
            let before = candidates.len();
            candidates.retain(|var, _| jumps.get(var).copied().unwrap_or(0) == tree[*var].uses);
            if candidates.len() == before {
                let labels = bindings.extract_if(.., |(var, _)| candidates.contains_key(var));
                let labels = labels.map(|(var, _)| (var, candidates[&var].clone())).collect();
                return self.tree.add(Expr::Labels(labels, body));
            }
        }
        body
    }

    /// Recognises `(let ([cue (new-cue name)]) (handle cue leave-with e))` where the cue is used
    /// only by escapes in `e`'s own frame. No guard or barrier can lie between such an escape and
    /// its delimiter, since the body of either is a thunk, so the escape is a jump.
    pub fn block(&mut self, cue: VarId, value: ExprId, body: ExprId) -> Option<ExprId> {
        let tree = &self.tree;
        let Expr::Primitive { op, arguments: name, .. } = &tree[value] else { return None };
        let Expr::Call { callee, arguments, .. } = &tree[body] else { return None };
        let &[delimited, handler, thunk] = &arguments[..] else { return None };
        let fits = self.machine.builtin(*op).name == "new-cue"
            && name.iter().all(|&name| tree.as_constant(name).is_some())
            && self.is_primitive(*callee, "%handle")
            && tree.as_local(delimited) == Some(cue)
            && self.is_primitive(handler, "leave-with");
        let inside = tree.as_plain_lambda(thunk).filter(|_| fits)?.body;

        let mut escapes = Vec::new();
        let mut pending = vec![inside];
        while let Some(id) = pending.pop().filter(|_| escapes.len() + 1 < tree[cue].uses) {
            match &tree[id] {
                Expr::Lambda(_) => continue,
                Expr::Call { callee, arguments, .. } if self.is_primitive(*callee, "escape") => {
                    if let [target, result] = arguments[..]
                        && tree.as_local(target) == Some(cue)
                    {
                        escapes.push((id, result));
                    }
                }
                _ => {}
            }
            tree.children(id, &mut pending);
        }
        if escapes.len() + 1 != tree[cue].uses {
            return None;
        }
        for (id, result) in escapes {
            self.tree[id] = Expr::Break(cue, result);
        }
        Some(self.tree.add(Expr::Block(cue, inside)))
    }
}
