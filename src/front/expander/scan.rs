//! The first pass over a module. It finds every definition, so that one can shadow a built-in name for
//! the whole file.

use super::context::{Expander, Expansion, Position, error};
use super::forms::definition::Classified;
use super::forms::keywords;
use super::state::binding::{Binding, Direct};
use super::state::namespace::Name;
use super::state::program::{Item, Scan, Stage};
use crate::base::source::{SourceError, Span};
use crate::core::Global;
use crate::front::syntax::{Scope, Syntax};
use std::rc::Rc;

pub fn scan(x: &mut Expander, forms: Vec<Syntax>, context: Scope, scan: &mut Scan) {
    let naming = x.world.naming.take();
    for form in forms {
        let outcome = x.at_top(context, |x| x.scan_form(form, scan));
        scan.errors.extend(outcome.err().map(|error| *error));
    }
    x.world.naming = naming;
}

impl Expander<'_> {
    fn scan_form(&mut self, form: Syntax, scan: &mut Scan) -> Expansion<()> {
        let (mut pending, mut expressions, lifted) = (vec![form], Vec::new(), self.world.lifted.items.len());
        while let Some(form) = pending.pop() {
            let is_interactive =
                self.world.namespaces.is_interactive(&form) && self.world.modules.current.is_empty();
            self.world.position = if is_interactive { Position::TopLevel } else { Position::Module };
            let classified = self.classify(&form);
            scan.items.extend(self.world.lifted.items.drain(lifted..));
            let classified = classified?;
            if !matches!(classified, Classified::Splice(_) | Classified::Expression(_)) {
                self.add_expressions(&mut expressions, scan);
            }
            match classified {
                Classified::Splice(forms) => pending.extend(forms.into_iter().rev()),
                Classified::Declaration(declare, form) => {
                    self.nested(form.span, |x| declare(x, &form, scan))?
                }
                Classified::Variables(variables) => {
                    for (id, value, direct) in variables {
                        self.define_variable(&id, value, direct, scan)?;
                    }
                }
                Classified::Macros(macros, forms) => {
                    for (id, transformer) in macros {
                        self.define_macro(&id, &transformer, scan)?;
                    }
                    pending.extend(forms.into_iter().rev());
                }
                Classified::Enclosing(form, _) => return error(form.span, "this belongs inside a body"),
                Classified::Expression(form) => {
                    self.notice_assignment(&form)?;
                    if scan.shows == Some(true) || self.may_define(&form) {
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
            all @ [first, ..] => self.builtin_form("begin", all, first),
        };
        let (stage, context) = (Stage::Expression(form), self.world.context);
        scan.items.push(Item { stage, context, shows: scan.shows == Some(true), definition: None });
    }

    /// Whether running the expression may bring in definitions.
    pub(super) fn may_define(&mut self, form: &Syntax) -> bool {
        form.head().is_some_and(|head| self.means(&head, "load") || self.means(&head, "eval"))
    }

    /// The name that a definition of the identifier binds, and the definition that it has already.
    fn own_binding(&mut self, id: &Syntax) -> (Name, Option<Binding>) {
        let (symbol, in_transformer) =
            (id.as_symbol().expect("a definition has a name"), self.world.phase > 0);
        let namespace = self.namespace(self.world.namespaces.home_of(id.scopes()));
        let name = Name { symbol, for_syntax: in_transformer && namespace.follows_racket(id.scopes()) };
        // A variable that has only been named so far has no phase yet.
        if name.for_syntax
            && namespace.plain.get(&Name::from(symbol)).is_some_and(|named| !named.is_defined())
            && let Some(named) = namespace.plain.shift_remove(&Name::from(symbol))
        {
            namespace.plain.insert(name, named);
        }
        (name, namespace.definition(name, id.scopes()))
    }

    fn define_variable(
        &mut self,
        id: &Syntax,
        value: Syntax,
        mut direct: Option<Rc<Direct>>,
        scan: &mut Scan,
    ) -> Expansion<()> {
        let (name, own) = self.own_binding(id);
        let is_library = self.world.namespaces.is_library(self.world.context);
        let global = match own {
            Some(Binding::Global(global)) => global,
            own => {
                if own.is_some() {
                    self.expand_earlier(scan);
                }
                let global = Global::new(name.symbol, is_library);
                if self.world.namespaces.of(id).file.is_none()
                    && let Some(Binding::Global(shadowed)) = self.resolve(id)
                    && shadowed.builtin
                {
                    self.copy_builtin(&global, shadowed)?;
                    // In Racket the built-in value is only a courtesy, and not worth slow calls.
                    direct.take_if(|_| !self.world.namespaces.follows_racket(id));
                }
                self.world.namespaces.of(id).define(name, id.scopes(), Binding::Global(global.clone()));
                global
            }
        };
        self.observe(id, &Binding::Global(global.clone()));
        let is_first = is_library || !global.is_defined();
        global.definitions.update(|count| count + u32::from(!global.builtin));
        let (definition, context) = (Some(self.offer(&global, &value)), self.world.context);
        scan.items.push(Item {
            stage: Stage::Definition(global.clone(), value),
            context,
            shows: false,
            definition,
        });
        if is_first {
            self.world.demands.direct.extend(direct.map(|direct| (global, direct)));
        } else if let Some(earlier) = self.world.demands.direct.get(&global).cloned() {
            self.define_variable(&earlier.id, keywords::adapter(self, &earlier, id), None, scan)?;
        }
        Ok(())
    }

    fn define_macro(&mut self, id: &Syntax, transformer: &Syntax, scan: &mut Scan) -> Expansion<()> {
        let (name, own) = self.own_binding(id);
        match own {
            Some(Binding::Macro(it)) if it.entry.is_some() => {
                return self.transformer(transformer).map(|made| _ = it.transformer.replace(Some(made)));
            }
            Some(_) => self.expand_earlier(scan),
            None => {}
        }
        let binding = self.make_macro(id, transformer)?;
        self.world.namespaces.of(id).define(name, id.scopes(), binding);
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

    /// A macro is about to change, and the forms so far must keep the meaning that they have now.
    fn expand_earlier(&mut self, scan: &mut Scan) {
        let done = scan.items.iter().rposition(|item| matches!(item.stage, Stage::Expanded(..)));
        let waiting = scan.items.split_off(done.map_or(0, |last| last + 1));
        waiting.into_iter().for_each(|item| self.expand_item(item, &mut scan.items, &mut scan.errors));
    }

    /// The second pass, for one item.
    pub(super) fn expand_item(&mut self, item: Item, done: &mut Vec<Item>, errors: &mut Vec<SourceError>) {
        let expand = |x: &mut Self| match &item.stage {
            Stage::Definition(global, value) => {
                Some(x.separately(|x| x.global_definition(global.clone(), value)))
            }
            Stage::Expression(form) => Some(x.separately(|x| x.expression(form))),
            Stage::Expanded(..) => None,
        };
        let earlier = self.world.lifted.items.len();
        let expanded = self.at_top(item.context, expand);
        for lifted in self.world.lifted.items.split_off(earlier) {
            let span = if let Stage::Definition(_, value) = &lifted.stage { value.span } else { Span::NONE };
            let outcome = self.nested(span, |x| {
                x.expand_item(lifted, done, errors);
                Ok(())
            });
            errors.extend(outcome.err().map(|error| *error));
        }
        match expanded {
            Some(Ok((node, needs))) => done.push(Item { stage: Stage::Expanded(node, needs), ..item }),
            Some(Err(error)) => errors.push(*error),
            None => done.push(item),
        }
    }
}
