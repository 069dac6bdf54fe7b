//! The top level of a file, in two passes. The first is in `scan`. The second expands what that put
//! by, and does so before anything runs, except past a form that loads or evaluates more definitions.

use super::binding::Binding;
use super::demand::Definition;
use super::namespace::Environment;
use super::scan::Scan;
use super::{Expander, Expansion};
use crate::base::source::SourceError;
use crate::core::{Form, Global, Node};
use crate::front::library::Entry;
use crate::front::syntax::{Scope, Syntax};
use std::collections::VecDeque;
use std::rc::Rc;

/// A top-level form on its way to running.
pub struct Item {
    pub(super) stage: Stage,
    pub(super) context: Scope,
    pub(super) shows: bool,
    pub(super) definition: Option<Rc<Definition>>,
}

pub(super) enum Stage {
    Definition(Global, Syntax),
    Expression(Syntax),
    Expanded(Node, Vec<Global>),
}

/// The top-level forms still to run.
#[derive(Default)]
pub struct Program {
    pub(super) items: VecDeque<Item>,
    /// Every syntax error found so far.
    pub errors: Vec<SourceError>,
}

pub struct Step {
    pub node: Node,
    /// Whether its values should be printed.
    pub shows: bool,
}

impl Expander<'_> {
    /// Starts on forms that stand by themselves, as at the REPL. They must have their scopes.
    pub fn program_of(&mut self, forms: Vec<Syntax>, environment: Environment) -> Program {
        let mut scan = Scan::default();
        self.scan(forms, environment.0, &mut scan);
        scan.into_program()
    }

    /// A macro is about to change, and the forms so far must keep the meaning that they have now.
    pub(super) fn expand_earlier(&mut self, scan: &mut Scan) {
        let done = scan.items.iter().rposition(|item| matches!(item.stage, Stage::Expanded(..)));
        let waiting = scan.items.split_off(done.map_or(0, |last| last + 1));
        waiting.into_iter().for_each(|item| self.expand_item(item, &mut scan.items, &mut scan.errors));
    }

    pub(super) fn global_definition(&mut self, global: Global, value: &Syntax) -> Expansion<Node> {
        let node = self.named(value, global.name)?;
        Ok(Form::Define(global, Box::new(node)).at(value.span))
    }

    /// The second pass, for one item.
    fn expand_item(&mut self, item: Item, done: &mut Vec<Item>, errors: &mut Vec<SourceError>) {
        let expand = |x: &mut Self| match &item.stage {
            Stage::Definition(global, value) => {
                Some(x.separately(|x| x.global_definition(global.clone(), value)))
            }
            Stage::Expression(form) => Some(x.separately(|x| x.expression(form))),
            Stage::Expanded(..) => None,
        };
        match self.counting_afresh(|x| x.in_context(item.context, expand)) {
            Some(Ok((node, needs))) => done.push(Item { stage: Stage::Expanded(node, needs), ..item }),
            Some(Err(error)) => errors.push(*error),
            None => done.push(item),
        }
    }

    /// Expands up to the next form that may bring in definitions, or with `all` set, to the end.
    pub fn expand_ahead(&mut self, program: &mut Program, all: bool) {
        let mut done = Vec::new();
        while let Some(item) = program.items.pop_front() {
            let head = if let Stage::Expression(form) = &item.stage { form.head() } else { None };
            // What was taken for a call may since have become a use of a macro that defines.
            if let (Stage::Expression(form), Some(Binding::Macro(_))) =
                (&item.stage, head.as_ref().and_then(|it| self.resolve(it)))
            {
                let mut scan = Scan { shows: item.shows, ..Scan::default() };
                self.scan(vec![form.clone()], item.context, &mut scan);
                let found = scan.into_program();
                found.items.into_iter().rev().for_each(|item| program.items.push_front(item));
                program.errors.extend(found.errors);
                continue;
            }
            let is_last = !all && matches!(&item.stage, Stage::Expression(form) if self.may_define(form));
            self.expand_item(item, &mut done, &mut program.errors);
            if is_last {
                break;
            }
        }
        done.into_iter().rev().for_each(|item| program.items.push_front(item));
    }

    /// The next form to run, with all that it needs from the library ready.
    pub fn next_step(&mut self, program: &mut Program) -> Expansion<Option<Step>> {
        loop {
            if let Some(first) = program.errors.iter().min_by_key(|error| error.span.start) {
                return Err(first.clone().into());
            }
            let Some(item) = program.items.pop_front() else { return Ok(None) };
            let Stage::Expanded(node, mut needs) = item.stage else {
                program.items.push_front(item);
                self.expand_ahead(program, false);
                continue;
            };
            if item.definition.is_some_and(|definition| definition.has_run.get()) {
                continue;
            }
            if let Form::Define(global, _) = &node.form {
                self.world.demands.unrun.remove(global);
            }
            needs.retain(|global| global.builtin);
            self.meet(needs)?;
            return Ok(Some(Step { node, shows: item.shows }));
        }
    }

    /// Every node of a program, for a tool that does not run it.
    pub fn expand_all(&mut self, program: &mut Program) -> Vec<Node> {
        self.expand_ahead(program, true);
        let node = |item: Item| if let Stage::Expanded(node, _) = item.stage { Some(node) } else { None };
        program.items.drain(..).filter_map(node).collect()
    }

    /// The nodes for a form of `lib/`, and the variables that they name.
    pub(super) fn expand_entry(&mut self, entry: Entry) -> Expansion<(Vec<Node>, Vec<Global>)> {
        let form = self.read_entry(entry)?;
        self.loading(true, |x| x.expand_together(vec![form], x.world.builtins.files[entry.file].0))
    }

    fn expand_together(&mut self, forms: Vec<Syntax>, context: Scope) -> Expansion<(Vec<Node>, Vec<Global>)> {
        let mut scan = Scan::default();
        self.scan(forms, context, &mut scan);
        let mut program = scan.into_program();
        self.expand_ahead(&mut program, true);
        if let Some(error) = program.errors.drain(..).next() {
            return Err(error.into());
        }
        let (mut nodes, mut all_needs) = (Vec::new(), Vec::new());
        for item in program.items {
            if let Stage::Expanded(node, needs) = item.stage {
                nodes.push(node);
                all_needs.extend(needs);
            }
        }
        Ok((nodes, all_needs))
    }
}

pub fn begin_for_syntax(x: &mut Expander, form: &Syntax, _: &mut Scan) -> Expansion<()> {
    let forms = x.leading::<0>(form)?.1;
    let (nodes, needs) = x.expand_together(forms, x.world.context)?;
    for node in &nodes {
        if let Form::Define(global, _) = &node.form {
            x.world.demands.unrun.remove(global);
        }
    }
    x.meet(needs)?;
    nodes.iter().try_for_each(|node| x.host.evaluate(x.world, node).map(drop))
}
