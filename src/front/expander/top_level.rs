//! The top level of a program, in two passes. The first is in `scan`. The second expands what that put
//! by, and does so before anything runs, except past a form that loads or evaluates more definitions.

use super::context::{Expander, Expansion};
use super::stale::forget_stale_values;
use super::state::binding::Binding;
use super::state::program::{Item, Program, Scan, Stage, Step};
use crate::base::source::SourceError;
use crate::core::Node;
use crate::front::syntax::{Scope, Syntax};

/// How many times a lifted declaration may lift another.
const MAX_LIFTINGS: usize = 100;

impl Expander<'_> {
    /// The forms that a scan found, after those of the modules that it is the first to require.
    pub(super) fn program_of(&mut self, scan: Scan) -> Program {
        let mut items = Vec::new();
        self.world.modules.instantiate(scan.required, &mut items);
        Program { items: items.into_iter().chain(scan.items).collect(), is_begun: false, errors: scan.errors }
    }

    /// The first pass over the forms of a module, and over what their macros lift to its end.
    pub(super) fn scan_to_end(&mut self, mut forms: Vec<Syntax>, context: Scope, scan: &mut Scan) {
        let outer = std::mem::take(&mut self.world.lifted.declarations);
        for _ in 0..MAX_LIFTINGS {
            self.scan(forms, context, scan);
            forms = std::mem::take(&mut self.world.lifted.declarations);
            if forms.is_empty() {
                break;
            }
        }
        scan.errors.extend(
            forms.first().map(|form| SourceError::new(form.span, "lifting declarations does not end")),
        );
        self.world.lifted.declarations = outer;
    }

    /// Expands up to the next form that may bring in definitions, or with `all` set, to the end.
    pub(super) fn expand_ahead(&mut self, program: &mut Program, all: bool) {
        let mut done = Vec::new();
        while let Some(item) = program.items.pop_front() {
            let head = if let Stage::Expression(form) = &item.stage { form.head() } else { None };
            // What was taken for a call may since have become a use of a macro that defines.
            if let (Stage::Expression(form), Some(Binding::Macro(_))) =
                (&item.stage, head.as_ref().and_then(|it| self.resolve(it)))
            {
                let mut scan = Scan { shows: Some(item.shows), ..Scan::default() };
                self.scan(vec![form.clone()], item.context, &mut scan);
                let found = self.program_of(scan);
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
        forget_stale_values(&done);
        done.into_iter().rev().for_each(|item| program.items.push_front(item));
    }

    /// The next form to run, with all that it needs from the library ready.
    pub fn next_step(&mut self, program: &mut Program) -> Expansion<Option<Step>> {
        if !std::mem::replace(&mut program.is_begun, true) && program.errors.is_empty() {
            self.expand_ahead(program, false);
        }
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
            if let Some(global) = node.defined() {
                self.world.demands.unrun.remove(global);
            }
            needs.retain(|global| global.builtin);
            self.meet(needs)?;
            if item.definition.is_some_and(|definition| definition.early.get().is_some()) {
                continue;
            }
            return Ok(Some(Step { node, shows: item.shows }));
        }
    }

    /// Every node of a program, for a tool that does not run it.
    pub fn expand_all(&mut self, program: &mut Program) -> Vec<Node> {
        self.expand_ahead(program, true);
        let node = |item: Item| if let Stage::Expanded(node, _) = item.stage { Some(node) } else { None };
        program.items.drain(..).filter_map(node).collect()
    }

    /// Runs forms during expansion, and gives them back to be run again.
    pub(super) fn run_now(&mut self, mut program: Program) -> Expansion<Vec<Item>> {
        self.expand_ahead(&mut program, true);
        if let Some(error) = program.errors.drain(..).next() {
            return Err(error.into());
        }
        let mut all_needs = Vec::new();
        for item in &program.items {
            if let Stage::Expanded(node, needs) = &item.stage {
                node.defined().map(|global| self.world.demands.unrun.remove(global));
                all_needs.extend_from_slice(needs);
            }
        }
        self.meet(all_needs)?;
        for item in &program.items {
            let has_run =
                item.definition.as_ref().is_some_and(|definition| definition.early.take().is_some());
            if let (Stage::Expanded(node, _), false) = (&item.stage, has_run) {
                self.host.evaluate(self.world, node)?;
            }
        }
        Ok(program.items.into())
    }
}

pub fn begin_for_syntax(x: &mut Expander, form: &Syntax, outer: &mut Scan) -> Expansion<()> {
    let (forms, mut scan) = (x.leading::<0>(form)?.1, Scan::default());
    x.at_phase(x.world.phase + 1, |x| {
        x.scan(forms, x.world.context, &mut scan);
        let provisions = scan.provisions.iter();
        outer
            .provisions
            .extend(provisions.map(|it| x.builtin_form("for-syntax", std::slice::from_ref(it), it)));
        outer.required.append(&mut scan.required);
        let program = x.program_of(scan);
        x.run_now(program).map(drop)
    })
}
