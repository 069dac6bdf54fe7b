//! Runs definitions when something first needs them: those of `lib/` before any code that names
//! them, and the program's own before a transformer that does.

use super::context::{Expander, Expansion};
use super::state::program::{Definition, Scan, State};
use crate::base::source::Span;
use crate::core::{Form, Global, Node};
use crate::data::heap::Value;
use crate::front::library::Entry;
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::FxHashSet;
use std::mem::{replace, take};
use std::rc::Rc;

impl Expander<'_> {
    /// Notes a definition, in case something needs it before its turn.
    pub(super) fn offer(&mut self, global: &Global, value: &Syntax) -> Rc<Definition> {
        let (context, phase) = (self.world.context, self.world.phase);
        let definition = Definition::new(State::Unexpanded {
            global: global.clone(),
            value: value.clone(),
            context,
            phase,
        });
        // A program can forge a name of the library, but that must not change it.
        if !global.builtin || self.world.namespaces.is_library(context) {
            let demands = &mut self.world.demands;
            demands.unrun.insert(global.clone(), definition.clone());
            demands.due.extend(demands.awaited.take(global));
        }
        definition
    }

    /// Expands code that will run by itself, and gives the global variables that it names.
    pub(super) fn separately<T>(
        &mut self,
        expand: impl FnOnce(&mut Self) -> Expansion<T>,
    ) -> Expansion<(T, Vec<Global>)> {
        let outer = (take(&mut self.world.demands.needs), take(&mut self.world.locals.reachable));
        let (horizon, naming) = (replace(&mut self.world.horizon, Scope::fresh()), self.world.naming.take());
        let result = expand(self);
        (self.world.horizon, self.world.naming) = (horizon, naming);
        let needs = take(&mut self.world.demands.needs);
        (self.world.demands.needs, self.world.locals.reachable) = outer;
        Ok((result?, needs))
    }

    pub(super) fn global_definition(&mut self, global: Global, value: &Syntax) -> Expansion<Node> {
        let node = self.named(value, global.name)?;
        Ok(Form::Define(global, Box::new(node)).at(value.span))
    }

    /// The value of an expression at expansion time.
    pub(super) fn evaluate_now(&mut self, form: &Syntax) -> Expansion<Value> {
        let (node, needs) = self.at_phase(self.world.phase + 1, |x| x.separately(|x| x.expression(form)))?;
        self.meet(needs)?;
        self.host.evaluate(self.world, &node)
    }

    /// Makes the first pass over a form of `lib/`, which loads its macros and offers its variables.
    pub(super) fn scan_entry(&mut self, entry: Entry) -> Expansion<Scan> {
        let (home, mut scan) = (self.world.modules.built_in[&entry.file].0, Scan::default());
        let form = entry.read()?.with_scopes(home.scopes());
        self.loading(true, |x| x.at_phase(0, |x| x.scan(vec![form], home.0, &mut scan)));
        let Some(error) = scan.errors.pop() else { return Ok(scan) };
        // The pass can be cut short, and the library must outlive that.
        for definition in scan.items.iter().flat_map(|item| &item.definition) {
            definition.state.replace(State::Unread(entry));
        }
        Err(error.into())
    }

    /// The definition of a variable that has yet to run, with at least its first pass made.
    pub(super) fn unrun(&mut self, global: &Global) -> Expansion<Option<Rc<Definition>>> {
        let Some(definition) = self.world.demands.unrun.get(global).cloned() else { return Ok(None) };
        let State::Unread(entry) = *definition.state.borrow() else { return Ok(Some(definition.clone())) };
        self.scan_entry(entry)?;
        Ok(self.world.demands.unrun.get(global).cloned())
    }

    /// Runs the definitions that transformers have been waiting for.
    pub(super) fn meet_awaited(&mut self) -> Expansion<()> {
        let due = take(&mut self.world.demands.due);
        self.meet(due)
    }

    /// Runs the definitions of these variables, and of all that those name.
    pub(super) fn meet(&mut self, needs: Vec<Global>) -> Expansion<()> {
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        needs.into_iter().try_for_each(|global| self.gather(global, &mut seen, &mut order))?;
        // Procedures may name each other in any order, and then every value finds them ready.
        order.sort_by_key(
            |it| !matches!(&*it.state.borrow(), State::Expanded(node, _) if node.defines_procedure()),
        );
        for definition in order {
            let State::Expanded(node, needs) = definition.state.replace(State::Taken) else { continue };
            let global = node.defined().expect("only definitions are demanded").clone();
            if let Err(error) = self.loading(global.builtin, |x| x.host.evaluate(x.world, &node)) {
                // The library must outlive an error, an interrupt or a shortage.
                if global.builtin {
                    definition.state.replace(State::Expanded(node, needs));
                }
                return Err(error);
            }
            let demands = &mut self.world.demands;
            demands.unrun.remove(&global);
            if !global.builtin && !node.defines_procedure() {
                definition.early.set(Some(demands.early_runs));
                demands.early_runs += 1;
            }
        }
        Ok(())
    }

    /// Expands a variable's definition, and adds it to `order` after those that it names.
    fn gather(
        &mut self,
        global: Global,
        seen: &mut FxHashSet<Global>,
        order: &mut Vec<Rc<Definition>>,
    ) -> Expansion<()> {
        let Some(definition) = self.unrun(&global)? else {
            self.world.demands.awaited.extend(Some(global).filter(|global| !global.is_defined()));
            return Ok(());
        };
        if !seen.insert(global) {
            return Ok(());
        }
        let (node, needs) = match definition.state.replace(State::Taken) {
            State::Expanded(node, needs) => (node, needs),
            State::Unexpanded { global, value, context, phase } => {
                let expand = |x: &mut Self| x.separately(|x| x.global_definition(global.clone(), &value));
                let expanded = self.loading(global.builtin, |x| {
                    x.counting_afresh(|x| x.at_phase(phase, |x| x.in_context(context, expand)))
                });
                expanded.inspect_err(|_| {
                    definition.state.replace(State::Unexpanded { global, value, context, phase });
                })?
            }
            State::Taken | State::Unread(_) => return Ok(()),
        };
        definition.state.replace(State::Expanded(node, needs.clone()));
        crate::base::recursion::deeper(|| {
            needs.into_iter().try_for_each(|global| self.gather(global, seen, order))
        })?;
        order.push(definition);
        Ok(())
    }

    /// Gives a variable that shadows a built-in one its value.
    pub(super) fn copy_builtin(&mut self, own: &Global, builtin: Global) -> Expansion<()> {
        self.meet(vec![builtin.clone()])?;
        let value = Box::new(Form::Global(builtin).at(Span::NONE));
        self.host.evaluate(self.world, &Form::Define(own.clone(), value).at(Span::NONE)).map(drop)
    }
}
