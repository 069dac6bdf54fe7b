//! Runs definitions when something first needs them: those of `lib/` before any code that names
//! them, and the program's own before a transformer that does.

use super::context::{Expander, Expansion, not_understood};
use super::shapes::keyword_of;
use super::state::namespace::Environment;
use super::state::program::{Definition, Scan, State};
use crate::base::source::Span;
use crate::core::{Form, Global, Node};
use crate::data::heap::{Foreign, Value};
use crate::front::library::Entry;
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::FxHashSet;
use std::mem::{replace, take};
use std::rc::Rc;

/// A procedure with less text than this is always loaded, since it may be copied into its callers.
const SMALL_PROCEDURE: usize = 150;

/// The definitions to run for some code.
#[derive(Default)]
struct Plan {
    /// Whether the code is a transformer's. Most of what that names is for cases that it will not meet,
    /// so a procedure of `lib/` that is only called gets a stand-in, which loads it when it is.
    is_sparing: bool,
    seen: FxHashSet<Global>,
    order: Vec<Rc<Definition>>,
    stand_ins: Vec<Global>,
}

/// What a stand-in knows: its variable, and the world that has the definition.
struct Awaited(Global, Environment);

impl Foreign for Awaited {
    fn type_name(&self) -> &'static str {
        "definition"
    }
}

/// The global variables that a node does more with than call.
fn used_as_values(node: &Node) -> FxHashSet<&Global> {
    let (mut waiting, mut found) = (vec![node], FxHashSet::default());
    while let Some(node) = waiting.pop() {
        let named =
            |node| if let &Node { form: Form::Global(ref global), .. } = node { Some(global) } else { None };
        match &node.form {
            Form::Global(global) => _ = found.insert(global),
            Form::Local(_) | Form::Quote(_) => {}
            Form::Apply(callee, arguments) if let Some(callee) = named(callee) => {
                let is_applied = callee.builtin
                    && callee.name.as_str() == "apply"
                    && arguments.first().and_then(named).is_some();
                waiting.extend(&arguments[is_applied.into()..]);
            }
            _ => waiting.extend(node.children()),
        }
    }
    found
}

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
        let origins = self.world.origins.take();
        let result = expand(self);
        self.world.origins = origins;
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
        let mut plan = Plan { is_sparing: true, ..Plan::default() };
        self.gather_all(&node, needs, &mut plan)?;
        self.carry_out(plan)?;
        self.host.evaluate(self.world, &node)
    }

    /// Makes the first pass over a form of `lib/`, which loads its macros and offers its variables.
    pub(super) fn scan_entry(&mut self, entry: Entry) -> Expansion<Scan> {
        let (home, mut scan) = (self.world.built_in(entry.file).environment, Scan::default());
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
        self.meet_by(needs, Plan::default())
    }

    fn meet_by(&mut self, needs: Vec<Global>, mut plan: Plan) -> Expansion<()> {
        needs.into_iter().try_for_each(|global| self.gather(global, &mut plan))?;
        self.carry_out(plan)
    }

    /// The procedure that a stand-in is for.
    pub(super) fn stood_in_for(&mut self, awaited: Value) -> Expansion<Value> {
        let Some(Awaited(global, _)) = awaited.as_foreign().filter(|it: &&Awaited| it.1 == self.world.inside)
        else {
            return not_understood("definition");
        };
        let global = global.clone();
        self.meet_by(vec![global.clone()], Plan { is_sparing: true, ..Plan::default() })?;
        Ok(global.place.get().map_or(Value::VOID, |place| place.get()))
    }

    fn carry_out(&mut self, Plan { is_sparing, mut seen, mut order, mut stand_ins }: Plan) -> Expansion<()> {
        let is_empty = |global: &Global| global.place.get().is_none_or(|place| place.get() == Value::UNSET);
        stand_ins.retain(|global| is_empty(global) && seen.insert(global.clone()));
        if !stand_ins.is_empty() {
            self.loading(true, |x| x.make_stand_ins(stand_ins))?;
        }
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
            if is_sparing && global.builtin {
                definition.state.replace(State::Spared(needs));
            } else {
                demands.unrun.remove(&global);
            }
            if !global.builtin && !node.defines_procedure() {
                definition.early.set(Some(demands.early_runs));
                demands.early_runs += 1;
            }
        }
        Ok(())
    }

    fn make_stand_ins(&mut self, globals: Vec<Global>) -> Expansion<()> {
        let (nodes, needs) = self.separately(|x| {
            let define = |global: Global| {
                let awaited = x.host.heap().foreign(Awaited(global.clone(), x.world.inside));
                let awaited = Form::Quote(x.host.heap().root(awaited)).at(Span::NONE);
                Ok(Form::Define(global, Box::new(x.call_builtin("%stand-in", vec![awaited], Span::NONE)?))
                    .at(Span::NONE))
            };
            globals.into_iter().map(define).collect()
        })?;
        self.meet(needs)?;
        self.host.evaluate(self.world, &Node::sequence(nodes, Span::NONE)).map(drop)
    }

    /// Plans for the variables that a node names.
    fn gather_all(&mut self, node: &Node, needs: Vec<Global>, plan: &mut Plan) -> Expansion<()> {
        let values = plan.is_sparing.then(|| used_as_values(node));
        for global in needs {
            let can_wait = values.as_ref().is_some_and(|values| !values.contains(&global))
                && self.unread_procedure(&global).is_some_and(|size| size >= SMALL_PROCEDURE);
            if !can_wait {
                crate::base::recursion::deeper(|| self.gather(global, plan))?;
            } else {
                plan.stand_ins.push(global);
            }
        }
        Ok(())
    }

    /// The length of a variable's definition, if that is the library's, is of a plain procedure, and
    /// has not been expanded.
    pub(super) fn unread_procedure(&self, global: &Global) -> Option<usize> {
        match &*self.world.demands.unrun.get(global).filter(|_| global.builtin)?.state.borrow() {
            State::Unread(entry) => entry.procedure_size(),
            State::Unexpanded { value, .. } if keyword_of(value) == Some("%direct-lambda") => {
                Some(SMALL_PROCEDURE)
            }
            _ => None,
        }
    }

    /// Expands a variable's definition, and adds it to the plan after those that it names.
    fn gather(&mut self, global: Global, plan: &mut Plan) -> Expansion<()> {
        let Some(definition) = self.unrun(&global)? else {
            self.world.demands.awaited.extend(Some(global).filter(|global| !global.is_defined()));
            return Ok(());
        };
        if !plan.seen.insert(global.clone()) {
            return Ok(());
        }
        let (node, needs) = match definition.state.replace(State::Taken) {
            State::Expanded(node, needs) => (node, needs),
            State::Unexpanded { global, value, context, phase } => {
                let expand = |x: &mut Self| x.separately(|x| x.global_definition(global.clone(), &value));
                let expanded =
                    self.loading(global.builtin, |x| x.at_phase(phase, |x| x.at_top(context, expand)));
                expanded.inspect_err(|_| {
                    definition.state.replace(State::Unexpanded { global, value, context, phase });
                })?
            }
            State::Spared(needs) if plan.is_sparing => {
                return Ok(_ = definition.state.replace(State::Spared(needs)));
            }
            // The program must not meet a stand-in.
            State::Spared(needs) => {
                self.world.demands.unrun.remove(&global);
                return crate::base::recursion::deeper(|| {
                    needs.into_iter().try_for_each(|it| self.gather(it, plan))
                });
            }
            State::Taken | State::Unread(_) => return Ok(()),
        };
        let gathered = self.gather_all(&node, needs.clone(), plan);
        definition.state.replace(State::Expanded(node, needs));
        plan.order.push(definition);
        gathered
    }

    /// Gives a variable that shadows a built-in one its value.
    pub(super) fn copy_builtin(&mut self, own: &Global, builtin: Global) -> Expansion<()> {
        self.meet(vec![builtin.clone()])?;
        let value = Box::new(Form::Global(builtin).at(Span::NONE));
        self.host.evaluate(self.world, &Form::Define(own.clone(), value).at(Span::NONE)).map(drop)
    }
}
