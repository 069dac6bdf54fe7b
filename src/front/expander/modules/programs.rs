//! Starting on a source as a program.

use super::declare::Text;
use super::files::Source;
use crate::front::expander::context::Expander;
use crate::front::expander::state::namespace::Environment;
use crate::front::expander::state::program::{Program, Scan};
use crate::front::expander::state::registry::submodule_key;
use crate::front::syntax::Scope;

impl Source {
    fn text(&self) -> Text<'_> {
        Text { language: self.language.as_ref(), forms: &self.forms, shows: self.shows }
    }
}

impl Expander<'_> {
    /// A new environment for a source.
    pub fn environment_for(&mut self, source: &Source) -> Environment {
        self.environment_of_text(&source.text())
    }

    /// Starts on a program, and then on its submodule of this name, if it has one.
    pub fn program_of_source(
        &mut self,
        source: Source,
        environment: Environment,
        submodule: &str,
    ) -> Program {
        self.program_with(source, environment, |_| Some(submodule_key("", submodule)), false)
    }

    /// Starts on a program with all its submodules and libraries, whether or not they would run.
    pub fn program_with_every_module(&mut self, source: Source, environment: Environment) -> Program {
        let next = |x: &Self| {
            x.world.modules.later.keys().find(|key| key.starts_with(&submodule_key("", ""))).cloned()
        };
        self.program_with(source, environment, next, true)
    }

    fn program_with(
        &mut self,
        source: Source,
        environment: Environment,
        submodule: impl Fn(&Self) -> Option<String>,
        all: bool,
    ) -> Program {
        // In an environment that has a language, the source's own holds under a scope that its
        // definitions ignore.
        let namespace = self.world.namespaces.get(environment);
        let has_language =
            namespace.pending.is_some() && !namespace.is_closed || !namespace.languages.is_empty();
        let scopes = match has_language && source.language.is_some() {
            true => environment.scopes().with(Scope::fresh_use_site()),
            false => environment.scopes(),
        };
        let modules = &mut self.world.modules;
        let depth = modules.loading.len();
        modules.loading.extend(source.path.clone().map(|path| (path, source.name.clone())));
        modules.later.retain(|key, _| !key.starts_with(&submodule_key("", "")));
        modules.declared.swap_remove("");
        let mut scan = self.scan_module("", &source.text(), scopes.clone());
        let provisions = std::mem::take(&mut scan.provisions);
        let mut program = self.program_of(scan);
        _ = self.declare("", scopes, source.language.as_ref(), Scan { provisions, ..Scan::default() });
        let mut after = Scan::default();
        while let Some(key) = submodule(self).filter(|_| all || after.required.is_empty()) {
            after.errors.extend(self.declare_later(&key).err().map(|error| *error));
            after.required.push(key);
        }
        after.required.extend(self.world.modules.declared.keys().filter(|_| all).cloned());
        let after = self.program_of(after);
        program.items.extend(after.items);
        program.errors.extend(after.errors);
        self.world.modules.loading.truncate(depth);
        program
    }
}
