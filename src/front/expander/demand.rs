//! Runs definitions when something first needs them: those of `lib/` before any code that names
//! them, and the program's own before a transformer that does.

use super::{Expander, Expansion};
use crate::core::{Form, Global, Node};
use crate::data::heap::Value;
use crate::front::library::Entry;
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{Cell, RefCell};
use std::mem::{replace, take};
use std::rc::Rc;

#[derive(Default)]
pub struct Demands {
    /// The variables whose definitions have been seen but have not run.
    pub unrun: FxHashMap<Global, Rc<Definition>>,
    /// The variables that the code being made names.
    pub needs: Vec<Global>,
    /// Variables that a transformer names and that had no definition at the time.
    awaited: FxHashSet<Global>,
    /// Those among them that have one now.
    due: Vec<Global>,
}

pub struct Definition {
    state: RefCell<State>,
    /// It has been run for a transformer, and running it again could repeat an effect.
    pub has_run: Cell<bool>,
}

enum State {
    Unread(Entry),
    Unexpanded {
        global: Global,
        value: Syntax,
        context: Scope,
    },
    Expanded(Vec<Node>, Vec<Global>),
    /// It is being expanded, or has run.
    Taken,
}

impl Definition {
    fn new(state: State) -> Rc<Definition> {
        Rc::new(Definition { state: RefCell::new(state), has_run: Cell::new(false) })
    }

    pub fn in_library(entry: Entry) -> Rc<Definition> {
        Definition::new(State::Unread(entry))
    }
}

fn defines_procedure(node: &Node) -> bool {
    matches!(&node.form, Form::Define(_, value) if matches!(value.form, Form::Lambda { .. }))
}

fn defined_builtin(node: &Node) -> Option<Global> {
    if let Form::Define(global, _) = &node.form { Some(global.clone()).filter(|it| it.builtin) } else { None }
}

impl Demands {
    /// Keeps the library's part of definitions that could not run, so that it outlives an error,
    /// an interrupt or a shortage.
    fn put_back(&mut self, mut nodes: Vec<Node>) {
        nodes.retain(|node| defined_builtin(node).is_some());
        let globals: Vec<Global> = nodes.iter().filter_map(defined_builtin).collect();
        let definition = Definition::new(State::Expanded(nodes, Vec::new()));
        self.unrun.extend(globals.into_iter().map(|global| (global, definition.clone())));
    }

    /// Notes a definition in the program, in case a transformer needs it before its turn.
    pub fn offer(&mut self, global: &Global, value: &Syntax, context: Scope) -> Rc<Definition> {
        let definition =
            Definition::new(State::Unexpanded { global: global.clone(), value: value.clone(), context });
        if !global.builtin {
            self.unrun.insert(global.clone(), definition.clone());
            self.due.extend(self.awaited.take(global));
        }
        definition
    }
}

impl Expander<'_> {
    /// Expands code that will run by itself, and gives the global variables that it names.
    pub(super) fn separately<T>(
        &mut self,
        expand: impl FnOnce(&mut Self) -> Expansion<T>,
    ) -> Expansion<(T, Vec<Global>)> {
        let outer = (take(&mut self.world.demands.needs), take(&mut self.world.locals.reachable));
        let horizon = replace(&mut self.world.horizon, Scope::fresh());
        let result = expand(self);
        self.world.horizon = horizon;
        let needs = take(&mut self.world.demands.needs);
        (self.world.demands.needs, self.world.locals.reachable) = outer;
        Ok((result?, needs))
    }

    /// The value of an expression at expansion time.
    pub(super) fn evaluate_now(&mut self, form: &Syntax) -> Expansion<Value> {
        let (node, needs) = self.separately(|x| x.expression(form))?;
        self.meet(needs)?;
        self.host.evaluate(self.world, &node)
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
        let mut all = Vec::new();
        for definition in order {
            let State::Expanded(nodes, _) = definition.state.replace(State::Taken) else { continue };
            definition.has_run.set(!nodes.iter().all(defines_procedure));
            all.extend(nodes);
        }
        // Procedures may name each other in any order, and then every value finds them ready.
        all.sort_by_key(|node| !defines_procedure(node));
        for (index, node) in all.iter().enumerate() {
            let is_library = defined_builtin(node).is_some();
            if let Err(error) = self.loading(is_library, |x| x.host.evaluate(x.world, node)) {
                self.world.demands.put_back(all.split_off(index));
                return Err(error);
            }
            if let Form::Define(global, _) = &node.form {
                self.world.demands.unrun.remove(global);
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
        let Some(definition) = self.world.demands.unrun.get(&global).cloned() else {
            self.world.demands.awaited.extend(Some(global).filter(|global| !global.is_defined()));
            return Ok(());
        };
        if !seen.insert(global) {
            return Ok(());
        }
        let (nodes, needs) = match definition.state.replace(State::Taken) {
            State::Taken => return Ok(()),
            State::Expanded(nodes, needs) => (nodes, needs),
            State::Unread(entry) => {
                // A long expansion can be cut short here, and the library must outlive that.
                self.expand_entry(entry)
                    .inspect_err(|_| _ = definition.state.replace(State::Unread(entry)))?
            }
            State::Unexpanded { global, value, context } => self
                .separately(|x| Ok(vec![x.in_context(context, |x| x.global_definition(global, &value))?]))?,
        };
        definition.state.replace(State::Expanded(nodes, needs.clone()));
        crate::base::recursion::deeper(|| {
            needs.into_iter().try_for_each(|global| self.gather(global, seen, order))
        })?;
        order.push(definition);
        Ok(())
    }
}
