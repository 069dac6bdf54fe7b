//! What the REPL and the commands ask of the expander, beside running programs.

use super::binding::Binding;
use super::namespace::Environment;
use super::{Expander, Expansion, World};
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{Form, Global, Node};
use crate::data::heap::Value;
use crate::front::library::Library;

impl World {
    pub fn library(&self) -> &Library {
        &self.builtins.library
    }

    /// The variables that an environment defines or imports.
    pub fn variables(&mut self, environment: Environment) -> Vec<Global> {
        let slots = self.namespaces.get(environment).plain.values();
        slots
            .filter_map(|slot| if let Binding::Global(it) = &slot.binding { Some(it.clone()) } else { None })
            .collect()
    }
}

impl Expander<'_> {
    /// Does what `define` would, with a value that is already there.
    pub fn define_value(&mut self, environment: Environment, name: &str, value: Value) -> Expansion<()> {
        let value = Form::Embedded(self.host.heap().root(value)).at(Span::NONE);
        let (name, scopes) = (Symbol::new(name), environment.scopes());
        let global = match self.resolve_outside(name, &scopes) {
            Some(Binding::Global(global)) if !global.builtin => global,
            _ => self.new_global(name, &scopes),
        };
        global.definitions.update(|count| count + 1);
        self.host.evaluate(self.world, &Form::Define(global, Box::new(value)).at(Span::NONE)).map(drop)
    }

    pub fn builtin_variable(&mut self, name: Symbol) -> Option<Global> {
        if let Binding::Global(global) = self.public_builtin(name)? { Some(global) } else { None }
    }

    /// The value of a built-in variable.
    pub fn builtin_value(&mut self, global: &Global) -> Expansion<Option<Value>> {
        self.meet(vec![global.clone()])?;
        Ok(global.place.get().map(|place| place.get()))
    }

    /// The expression to which `lib/` binds a variable, if it does.
    pub fn library_definition(&mut self, global: &Global) -> Option<Node> {
        let wanted = Some(Binding::Global(global.clone()));
        let entry = (0..self.world.builtins.files.len()).find_map(|file| {
            let entry = self.world.library().defined_in(file, global.name.as_str())?;
            (self.library_binding(file, global.name) == wanted).then_some(entry)
        })?;
        self.expand_entry(entry).ok()?.0.iter_mut().find_map(|node| match &mut node.form {
            Form::Define(defined, value) if defined == global => {
                Some(std::mem::replace(&mut **value, Form::Void.at(Span::NONE)))
            }
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::base::symbol::Symbol;
    use crate::front::library::FILES;
    use crate::runtime::interpreter::Interpreter;

    #[test]
    fn the_whole_library_expands_and_names_nothing_unbound() {
        let (mut interpreter, mut complaints) = (Interpreter::new(), Vec::new());
        let mut expander = interpreter.expander();
        for (file, (path, _)) in FILES.iter().enumerate() {
            for (name, entry) in expander.world.library().definitions(file).collect::<Vec<_>>() {
                expander.library_binding(file, Symbol::new(name));
                match expander.expand_entry(entry) {
                    Ok((_, needs)) => complaints.extend(
                        (needs.iter().filter(|global| !global.is_defined()))
                            .map(|global| format!("{path}: {name} names the unbound {}", global.name)),
                    ),
                    Err(error) => complaints.push(format!("{path}: {name}: {}", error.message)),
                }
            }
        }
        assert!(complaints.is_empty(), "{}", complaints.join("\n"));
    }
}
