//! The local bindings around the form being expanded.
//!
//! Each name has a stack of bindings. An inner binding has scopes that an outer one lacks, so the
//! newest that fits is the one with the largest set, and the search is usually one step long.

use super::binding::{Binding, Direct};
use super::namespace::ByNewestScope;
use crate::base::symbol::Symbol;
use crate::core::Variable;
use crate::front::syntax::{ScopeSet, Syntax};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

pub struct Local {
    pub scopes: ScopeSet,
    pub binding: Binding,
    /// How many transformers the code that binds it is inside.
    pub phase: usize,
}

#[derive(Default)]
pub struct Locals {
    by_name: FxHashMap<Symbol, Vec<Local>>,
    /// The name of every binding, oldest first.
    order: Vec<Symbol>,
    /// The variables of the code being made. Others belong to code that has yet to run.
    pub reachable: FxHashSet<Variable>,
    pub direct: FxHashMap<Variable, Rc<Direct>>,
    /// The bindings in code that has been expanded to syntax, whose identifiers can still be compared.
    kept: FxHashMap<Symbol, ByNewestScope>,
}

impl Locals {
    pub fn find(&self, id: &Syntax) -> Option<&Local> {
        self.by_name.get(&id.as_symbol()?)?.iter().rev().find(|local| local.scopes.is_subset(id.scopes()))
    }

    pub fn bind(&mut self, id: &Syntax, binding: Binding, phase: usize) {
        let Some(name) = id.as_symbol() else { return };
        if let Binding::Local(variable) | Binding::Pattern { matches: variable, .. } = &binding {
            self.reachable.insert(variable.clone());
        }
        let (stack, scopes) = (self.by_name.entry(name).or_default(), id.scopes().clone());
        // Bindings made by one form can come in any order, so larger sets are kept on top.
        let is_larger = |other: &&Local| other.scopes.len() > scopes.len() && scopes.is_subset(&other.scopes);
        let place = stack.len() - stack.iter().rev().take_while(is_larger).count();
        stack.insert(place, Local { scopes, binding, phase });
        self.order.push(name);
    }

    pub fn keep(&mut self, id: &Syntax, binding: Binding) {
        let Some(name) = id.as_symbol() else { return };
        self.kept
            .entry(name)
            .or_default()
            .entry(id.scopes().newest())
            .or_default()
            .push((id.scopes().clone(), binding));
    }

    /// The kept binding of an identifier, unless it has a nearer one that is still in force.
    pub fn find_kept(&self, id: &Syntax) -> Option<Binding> {
        let by_scope = self.kept.get(&id.as_symbol()?)?;
        let all = id.scopes().iter().filter_map(|scope| by_scope.get(&Some(scope))).flatten();
        let (own, binding) =
            all.filter(|(own, _)| own.is_subset(id.scopes())).max_by_key(|(own, _)| own.len())?;
        self.find(id).is_none_or(|local| local.scopes.len() < own.len()).then(|| binding.clone())
    }

    pub fn height(&self) -> usize {
        self.order.len()
    }

    pub fn unbind_to(&mut self, height: usize) {
        for name in self.order.drain(height..) {
            if let Some(Binding::Local(variable) | Binding::Pattern { matches: variable, .. }) =
                self.by_name.get_mut(&name).and_then(Vec::pop).map(|local| local.binding)
            {
                self.reachable.remove(&variable);
                self.direct.remove(&variable);
            }
        }
    }
}
