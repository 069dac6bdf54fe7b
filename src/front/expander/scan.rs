//! The first pass over a file. It finds every definition, so that one can shadow a built-in name for
//! the whole file.

use super::binding::Binding;
use super::definition::Classified;
use super::namespace::{Openness, Slot};
use super::top_level::{Item, Program, Stage};
use super::{Expander, Expansion};
use crate::base::source::SourceError;
use crate::base::symbol::Symbol;
use crate::core::Global;
use crate::front::syntax::{Scope, Syntax};
use indexmap::IndexMap;

/// What the first pass finds in one file or library.
#[derive(Default)]
pub struct Scan {
    /// The forms of the modules that it is the first to import, which run before its own.
    pub imported: Vec<Item>,
    pub items: Vec<Item>,
    pub provisions: Vec<Syntax>,
    pub submodules: IndexMap<Symbol, Vec<Syntax>>,
    pub errors: Vec<SourceError>,
    /// Whether the values of its expressions are printed, as in `#lang racket`.
    pub shows: bool,
}

impl Scan {
    pub fn into_program(self) -> Program {
        Program { items: self.imported.into_iter().chain(self.items).collect(), errors: self.errors }
    }

    /// Every form that it runs, or its first error.
    pub fn take_items(&mut self) -> Expansion<Vec<Item>> {
        match self.errors.drain(..).next() {
            Some(error) => Err(error.into()),
            None => Ok(self.imported.drain(..).chain(self.items.drain(..)).collect()),
        }
    }
}

impl Expander<'_> {
    pub(super) fn scan(&mut self, forms: Vec<Syntax>, context: Scope, scan: &mut Scan) {
        for form in forms {
            let outcome = self.counting_afresh(|x| x.in_context(context, |x| x.scan_form(form, scan)));
            scan.errors.extend(outcome.err().map(|error| *error));
        }
    }

    fn scan_form(&mut self, form: Syntax, scan: &mut Scan) -> Expansion<()> {
        let (mut pending, context) = (vec![form], self.world.context);
        let mut expressions = Vec::new();
        while let Some(form) = pending.pop() {
            let classified = self.classify(&form)?;
            if !matches!(classified, Classified::Splice(_) | Classified::Expression(_)) {
                self.add_expressions(&mut expressions, scan);
            }
            match classified {
                Classified::Splice(forms) => pending.extend(forms.into_iter().rev()),
                Classified::Declaration(declare, form) => {
                    self.nested(form.span, |x| declare(x, &form, scan))?
                }
                Classified::Variable { id, value } => {
                    let global = self.define_variable(&id, scan)?;
                    let definition = Some(self.world.demands.offer(&global, &value, context));
                    scan.items.push(Item {
                        stage: Stage::Definition(global, value),
                        context,
                        shows: false,
                        definition,
                    });
                }
                Classified::Macros(macros, forms) => {
                    for (id, transformer) in macros {
                        self.define_macro(&id, &transformer, scan)?;
                    }
                    pending.extend(forms.into_iter().rev());
                }
                Classified::Enclosing(form, _) => {
                    return super::error(form.span, "this belongs inside a body");
                }
                Classified::Expression(form) => {
                    self.notice_assignment(&form)?;
                    if scan.shows || self.may_define(&form) {
                        self.add_expressions(&mut expressions, scan);
                        self.add_expressions(&mut vec![form], scan);
                    } else {
                        expressions.push(form);
                    }
                }
            }
        }
        self.add_expressions(&mut expressions, scan);
        Ok(())
    }

    /// Neighbours in one `begin` run as one form, so that a continuation of one holds the others.
    fn add_expressions(&mut self, forms: &mut Vec<Syntax>, scan: &mut Scan) {
        let form = match &std::mem::take(forms)[..] {
            [] => return,
            [only] => only.clone(),
            all @ [first, ..] => {
                first.wrap_list([&[self.builtin_id("begin", first.span)], all].concat(), None)
            }
        };
        let (stage, context) = (Stage::Expression(form), self.world.context);
        scan.items.push(Item { stage, context, shows: scan.shows, definition: None });
    }

    /// Whether running the expression may bring in definitions.
    pub(super) fn may_define(&mut self, form: &Syntax) -> bool {
        form.head().is_some_and(|head| self.means(&head, "load") || self.means(&head, "eval"))
    }

    fn own_binding(&mut self, id: &Syntax) -> Option<Binding> {
        let slot = self.world.namespaces.find_exact(id.as_symbol()?, id.scopes());
        slot.filter(|slot| !slot.imported).map(|slot| slot.binding)
    }

    fn bind_at_top(&mut self, id: &Syntax, name: Symbol, binding: Binding) {
        self.world.namespaces.bind(name, id.scopes(), Slot { binding, imported: false });
    }

    fn define_variable(&mut self, id: &Syntax, scan: &mut Scan) -> Expansion<Global> {
        let name = id.as_symbol().expect("a definition has a name");
        let global = match self.own_binding(id) {
            Some(Binding::Global(global)) => global,
            own => {
                if own.is_some() {
                    self.expand_earlier(scan);
                }
                let global = Global::new(name, false);
                let home = self.world.namespaces.home_of(id.scopes());
                if !matches!(self.world.namespaces.get(home).openness, Openness::Library(_))
                    && let Some(Binding::Global(shadowed)) = self.resolve(id)
                    && shadowed.builtin
                {
                    self.copy_builtin(&global, shadowed)?;
                }
                self.bind_at_top(id, name, Binding::Global(global.clone()));
                global
            }
        };
        global.definitions.update(|count| count + u32::from(!global.builtin));
        Ok(global)
    }

    fn define_macro(&mut self, id: &Syntax, transformer: &Syntax, scan: &mut Scan) -> Expansion<()> {
        match self.own_binding(id) {
            Some(Binding::Macro(it)) if it.entry.is_some() => {
                return self.transformer(transformer).map(|made| it.load(made));
            }
            Some(_) => self.expand_earlier(scan),
            None => {}
        }
        let binding = self.make_macro(id, transformer)?;
        self.bind_at_top(id, id.as_symbol().expect("a definition has a name"), binding);
        Ok(())
    }

    /// A top-level `set!` of a built-in name shadows it for the whole file, as a definition does.
    fn notice_assignment(&mut self, form: &Syntax) -> Expansion<()> {
        if form.list_length() == Some(3)
            && let [keyword, id, _] = &form.unfold().0[..]
            && self.means(keyword, "set!")
            && let (Some(name), Some(Binding::Global(global))) = (id.as_symbol(), self.resolve(id))
        {
            self.assignable(id, name, global)?;
        }
        Ok(())
    }
}
