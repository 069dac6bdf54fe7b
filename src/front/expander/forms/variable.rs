//! References to variables.

use crate::base::source::SourceError;
use crate::base::symbol::Symbol;
use crate::core::{Form, Global, Node};
use crate::front::expander::context::{Expander, Expansion};
use crate::front::expander::state::binding::Binding;
use crate::front::syntax::Syntax;

impl Expander<'_> {
    pub fn reference(&mut self, id: &Syntax, name: Symbol, binding: Option<Binding>) -> Expansion<Node> {
        let global = match binding {
            Some(Binding::Local(variable)) => {
                self.observe(id, &Binding::Local(variable.clone()));
                let node = Form::Local(self.reachable(variable, id.span)?).at(id.span);
                return Ok(self.noted(node, None, Some(id)));
            }
            Some(Binding::Pattern { .. }) => {
                let error =
                    SourceError::new(id.span, format!("the pattern variable `{name}` is outside a template"));
                return Err(error.help(format!("write #'{name}")).into());
            }
            Some(Binding::Global(global)) => {
                self.world.names_eval |= matches!(global.name.as_str(), "eval" | "load");
                let is_interactive = global.builtin && self.world.namespaces.is_interactive(id);
                if is_interactive { self.assignable(id, name, global)? } else { global }
            }
            _ => self.new_global(name, id.scopes()),
        };
        self.world.demands.needs.push(global.clone());
        self.observe(id, &Binding::Global(global.clone()));
        Ok(self.noted(Form::Global(global).at(id.span), None, Some(id)))
    }

    /// A program that assigns to a built-in name changes only its own copy, which starts with its value.
    pub fn assignable(&mut self, id: &Syntax, name: Symbol, global: Global) -> Expansion<Global> {
        if !global.builtin || self.world.namespaces.of(id).file.is_some() {
            return Ok(global);
        }
        let own = self.new_global(name, id.scopes());
        self.copy_builtin(&own, global)?;
        Ok(own)
    }
}
