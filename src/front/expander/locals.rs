//! The local bindings around the form being expanded.
//!
//! Each name has a stack of bindings. An inner binding has scopes that an outer one lacks, so the
//! newest that fits is the one with the largest set, and the search is usually one step long.

use super::Expander;
use super::binding::Binding;
use crate::base::symbol::Symbol;
use crate::core::Variable;
use crate::front::syntax::{ScopeSet, Syntax};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Locals {
    by_name: FxHashMap<Symbol, Vec<(ScopeSet, Binding)>>,
    /// The name of every binding, oldest first.
    order: Vec<Symbol>,
    /// The variables of the code being made. Others belong to code that has yet to run.
    pub reachable: FxHashSet<Variable>,
}

impl Locals {
    pub fn find(&self, name: Symbol, scopes: &ScopeSet) -> Option<Binding> {
        let mut candidates = self.by_name.get(&name)?.iter().rev();
        candidates.find(|(own, _)| own.is_subset(scopes)).map(|(_, binding)| binding.clone())
    }

    /// The binding made for exactly this identifier, if it is the one that the identifier sees.
    pub fn find_exact(&self, id: &Syntax) -> Option<Binding> {
        let mut candidates = self.by_name.get(&id.as_symbol()?)?.iter().rev();
        let (own, binding) = candidates.find(|(own, _)| own.is_subset(id.scopes()))?;
        (own == id.scopes()).then(|| binding.clone())
    }

    pub fn bind(&mut self, id: &Syntax, binding: Binding) {
        let Some(name) = id.as_symbol() else { return };
        if let Binding::Local(variable) | Binding::Pattern { matches: variable, .. } = &binding {
            self.reachable.insert(variable.clone());
        }
        let (stack, scopes) = (self.by_name.entry(name).or_default(), id.scopes());
        // Bindings made by one form can come in any order, so larger sets are kept on top.
        let larger =
            stack.iter().rev().take_while(|(own, _)| own.len() > scopes.len() && scopes.is_subset(own));
        stack.insert(stack.len() - larger.count(), (scopes.clone(), binding));
        self.order.push(name);
    }

    fn unbind_to(&mut self, height: usize) {
        for name in self.order.drain(height..) {
            if let Some((_, Binding::Local(variable) | Binding::Pattern { matches: variable, .. })) =
                self.by_name.get_mut(&name).and_then(Vec::pop)
            {
                self.reachable.remove(&variable);
            }
        }
    }
}

impl Expander<'_> {
    /// Runs `expand`, and then forgets the local bindings that it made.
    pub(super) fn binding<T>(&mut self, expand: impl FnOnce(&mut Self) -> T) -> T {
        let height = self.world.locals.order.len();
        let result = expand(self);
        self.world.locals.unbind_to(height);
        result
    }

    /// `id` must be an identifier.
    pub(super) fn bind_variable(&mut self, id: &Syntax) -> Variable {
        let variable = Variable::new(id.as_symbol().expect("binders have been checked"));
        self.world.locals.bind(id, Binding::Local(variable.clone()));
        variable
    }
}
