//! Macros: making them from transformers, applying them, and the forms that bind them.

mod filler;
mod pattern;
mod rules;
mod syntax_case;
mod template;

pub use rules::{rewrite_at_run_time, rules_as_procedure};
pub use syntax_case::{fill_at_run_time, match_at_run_time, quote_syntax, syntax, syntax_case};

use super::binding::Binding;
use super::forms::Role;
use super::lambda::check_binders;
use super::{Expander, Expansion, error};
use crate::base::source::{SourceError, Span};
use crate::base::symbol::Symbol;
use crate::core::Node;
use crate::data::heap::Root;
use crate::front::library::Entry;
use crate::front::syntax::{Datum, RenameTransformer, Scope, SetTransformer, Syntax};
use rules::Rules;
use std::cell::RefCell;
use std::rc::Rc;

/// What a call to a transformer counts for, beside the forms that it makes.
const CALL_COST: usize = 20;

pub struct Macro {
    pub name: Symbol,
    /// The body or file that defines it.
    home: Scope,
    /// Where `lib/` defines it, if it does.
    pub entry: Option<Entry>,
    /// Empty until the entry has been read.
    transformer: RefCell<Option<Transformer>>,
    /// What `syntax-parameterize` has put in its place, innermost last.
    overrides: RefCell<Vec<Transformer>>,
}

#[derive(Clone)]
pub enum Transformer {
    Rules(Rc<Rules>),
    Procedure {
        value: Root,
        takes_set: bool,
    },
    Rename(Syntax),
    /// Information for other macros, which `syntax-local-value` gives.
    Value(Root),
}

impl Macro {
    pub fn in_library(name: Symbol, home: Scope, entry: Entry) -> Macro {
        Macro {
            name,
            home,
            entry: Some(entry),
            transformer: RefCell::default(),
            overrides: RefCell::default(),
        }
    }

    pub fn load(&self, transformer: Transformer) {
        self.transformer.replace(Some(transformer));
    }

    pub fn own_transformer(&self) -> Option<Transformer> {
        self.transformer.borrow().clone()
    }
}

impl Expander<'_> {
    pub(super) fn transformer(&mut self, form: &Syntax) -> Expansion<Transformer> {
        let (form, head) = self.expand_head(form)?;
        if let Some(Binding::Special(special)) = head
            && let Role::Rules { anchored } = special.role
        {
            return Ok(Transformer::Rules(Rc::new(Rules::parse(self, &form, anchored)?)));
        }
        let value = self.evaluate_now(&form)?;
        Ok(if let Some(RenameTransformer(target)) = value.as_foreign() {
            Transformer::Rename(target.clone())
        } else if let Some(SetTransformer(procedure)) = value.as_foreign() {
            Transformer::Procedure { value: procedure.clone(), takes_set: true }
        } else if self.host.is_procedure(value) {
            Transformer::Procedure { value: self.host.heap().root(value), takes_set: false }
        } else {
            Transformer::Value(self.host.heap().root(value))
        })
    }

    pub(super) fn make_macro(&mut self, id: &Syntax, transformer: &Syntax) -> Expansion<Binding> {
        Ok(Binding::Macro(Rc::new(Macro {
            name: id.as_symbol().expect("binders have been checked"),
            home: self.world.context,
            entry: None,
            transformer: RefCell::new(Some(self.transformer(transformer)?)),
            overrides: RefCell::default(),
        })))
    }

    pub(super) fn transformer_of(&mut self, it: &Macro) -> Expansion<Transformer> {
        if let Some(current) = it.overrides.borrow().last().cloned().or_else(|| it.own_transformer()) {
            return Ok(current);
        }
        self.expand_entry(it.entry.expect("only a macro of the library starts with no transformer"))?;
        // A program can forge a name in the library, and define it as something else.
        it.own_transformer()
            .map_or_else(|| error(Span::NONE, format!("`{}` has been redefined", it.name)), Ok)
    }

    /// One step of expansion, for a form that is the macro's name or starts with it.
    pub(super) fn apply_macro(&mut self, it: &Macro, form: &Syntax) -> Expansion<Syntax> {
        match self.transformer_of(it)? {
            Transformer::Rename(target) => {
                self.spend(1, form.span)?;
                Ok(match form.split() {
                    Some((name, rest)) => form.wrap(Datum::pair(target.at(name.span), rest)),
                    None => target.at(form.span),
                })
            }
            transformer => self.transform(it, transformer, form),
        }
    }

    /// One step of expansion for `(set! name value)`, where `name` is the macro's.
    pub(super) fn assign_through(&mut self, it: &Macro, form: &Syntax) -> Expansion<Syntax> {
        let mut parts = form.unfold().0;
        match self.transformer_of(it)? {
            Transformer::Rename(target) => {
                parts[1] = target.at(parts[1].span);
                Ok(form.wrap_list(parts, None))
            }
            Transformer::Rules(rules) if rules.anchored => {
                self.transform(it, Transformer::Rules(rules), form)
            }
            transformer @ Transformer::Procedure { takes_set: true, .. } => {
                self.transform(it, transformer, form)
            }
            _ => error(parts[1].span, format!("cannot assign to `{}`: it is a macro", it.name)),
        }
    }

    fn transform(&mut self, it: &Macro, transformer: Transformer, form: &Syntax) -> Expansion<Syntax> {
        // Beside its definition, nothing else tells a macro's arguments from its own identifiers.
        let input = if it.home == self.world.context {
            form.add_scope(Scope::fresh_use_site())
        } else {
            form.clone()
        };
        let introduction = Scope::fresh_introduction();
        match transformer {
            Transformer::Rules(rules) => {
                rules.rewrite(self, &input, Some(introduction))?.ok_or_else(|| rules.mismatch(Some(it), form))
            }
            Transformer::Procedure { value: procedure, .. } => {
                self.spend(CALL_COST, form.span)?;
                self.meet_awaited()?;
                let input = input.flip_scope(introduction);
                let argument = self.host.heap().foreign(input.clone());
                let outer = self.world.transforming.replace((form.span, introduction));
                let result = self.host.call(self.world, procedure.get(), argument, form.span);
                self.world.transforming = outer;
                let output = Syntax::from_value(result?, &input, self.host.heap());
                Ok(output.flip_scope(introduction).at(output.span.or(form.span)))
            }
            _ => {
                error(form.span, format!("`{}` is not a value or a macro, and cannot be used here", it.name))
            }
        }
    }
}

pub fn let_syntax(x: &mut Expander, form: &Syntax, recursive: bool) -> Expansion<Node> {
    let ([bindings], body) = x.leading(form)?;
    let (names, transformers) = x.binding_list(&bindings, form)?;
    check_binders(&names)?;
    let scope = Scope::fresh();
    x.binding(|x| {
        for (name, transformer) in names.iter().zip(transformers) {
            let transformer = if recursive { transformer.add_scope(scope) } else { transformer };
            let binding = x.make_macro(name, &transformer)?;
            x.world.locals.bind(&name.add_scope(scope), binding);
        }
        x.block(&body.iter().map(|form| form.add_scope(scope)).collect::<Vec<_>>(), form)
    })
}

pub fn parameterize(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([bindings], body) = x.leading(form)?;
    let (names, transformers) = x.binding_list(&bindings, form)?;
    let mut changes = Vec::new();
    for (name, transformer) in names.iter().zip(&transformers) {
        let Some(Binding::Macro(parameter)) = x.resolve(name) else {
            let error = SourceError::new(name.span, format!("`{name}` is not a syntax parameter"));
            return Err(error.help("define it with `define-syntax-parameter`").into());
        };
        changes.push((parameter, x.transformer(transformer)?));
    }
    changes
        .iter()
        .for_each(|(parameter, transformer)| parameter.overrides.borrow_mut().push(transformer.clone()));
    let node = x.block(&body, form);
    changes.iter().for_each(|(parameter, _)| _ = parameter.overrides.borrow_mut().pop());
    node
}

pub fn syntax_error(x: &mut Expander, form: &Syntax) -> Expansion<Syntax> {
    let ([message], irritants) = x.leading(form)?;
    let Datum::String(text) = message.datum() else { return Err(x.malformed(form)) };
    error(form.span, irritants.iter().fold(text.to_string(), |text, irritant| format!("{text} {irritant}")))
}

pub fn blame(x: &mut Expander, form: &Syntax) -> Expansion<Syntax> {
    let [part, message, advice] = x.operands(form)?;
    let (Datum::String(message), Datum::String(advice)) = (message.datum(), advice.datum()) else {
        return Err(x.malformed(form));
    };
    Err(SourceError::new(part.span.or(form.span), &**message).help(&**advice).into())
}
