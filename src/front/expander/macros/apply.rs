//! Making macros from transformers, and applying them.

use super::rules::Rules;
use crate::base::source::Span;
use crate::data::heap::Value;
use crate::front::expander::context::{Expander, Expansion, Role, Transforming, error};
use crate::front::expander::state::binding::{Action, Binding, Macro, Transformer};
use crate::front::syntax::{Datum, RenameTransformer, Scope, SetTransformer, Syntax};
use std::rc::Rc;

/// What a call to a transformer counts for, beside the forms that it makes.
const CALL_COST: usize = 20;
/// The most uses that the macro stepper shows.
const MAX_STEPS: usize = 1000;

impl Expander<'_> {
    /// Expands macros until the form is not a use of one. Gives it with the binding of its head,
    /// or of itself if it is an identifier.
    pub fn expand_head(&mut self, form: &Syntax) -> Expansion<(Syntax, Option<Binding>)> {
        let (mut form, place) = (form.clone(), (self.world.position, self.world.naming));
        loop {
            (self.world.position, self.world.naming) = place;
            self.count_effort(&form);
            let binding = match form.head() {
                Some(head) => self.resolve(&head),
                None => self.resolve(&form),
            };
            form = match (&binding, self.special(binding.as_ref()).map(|special| special.role)) {
                (Some(Binding::Macro(it)), _) => self.apply_macro(it, &form)?,
                (_, Some(Role::Rewrite(rewrite))) => {
                    self.spend(1, form.span)?;
                    rewrite(self, &form)?
                }
                _ => return Ok((form, binding)),
            };
        }
    }

    pub fn transformer(&mut self, form: &Syntax) -> Expansion<Transformer> {
        let (form, rules) = self.at_phase(self.world.phase + 1, |x| {
            let (form, head) = x.expand_head(form)?;
            let Some(Role::Rules { anchored }) = x.special(head.as_ref()).map(|special| special.role) else {
                return Ok((form, None));
            };
            Rules::parse(x, &form, anchored).map(|rules| (form, Some(Rc::new(rules))))
        })?;
        let value = match rules {
            Some(rules) => self.host.heap().foreign(rules),
            None => self.evaluate_now(&form)?,
        };
        Ok(self.transformer_from(value))
    }

    pub fn transformer_from(&mut self, value: Value) -> Transformer {
        let root = self.host.heap().root(value);
        let action = if let Some(target) = RenameTransformer::target_of(value) {
            Action::Rename(target)
        } else if let Some(SetTransformer(procedure)) = value.as_foreign() {
            Action::Call { procedure: procedure.clone(), takes_set: true }
        } else if SetTransformer::is_record(value) {
            Action::Record
        } else if self.host.is_procedure(value) {
            Action::Call { procedure: root.clone(), takes_set: false }
        } else if value.as_foreign::<Rc<Rules>>().is_some() {
            Action::Rules
        } else {
            Action::Nothing
        };
        Transformer { value: root, action }
    }

    pub fn make_macro(&mut self, id: &Syntax, transformer: &Syntax) -> Expansion<Binding> {
        let (name, transformer) =
            (id.as_symbol().expect("binders have been checked"), self.transformer(transformer)?);
        Ok(Binding::Macro(Macro::new(name, self.world.context, None, Some(transformer))))
    }

    pub fn transformer_of(&mut self, it: &Macro) -> Expansion<Transformer> {
        if let (None, Some(entry)) = (it.current(), it.entry) {
            self.scan_entry(entry)?;
        }
        // A program can forge a name in the library, and define it as something else.
        it.current().map_or_else(|| error(Span::NONE, format!("`{}` has been redefined", it.name)), Ok)
    }

    /// One step of expansion, for a form that is the macro's name or starts with it.
    pub fn apply_macro(&mut self, it: &Macro, form: &Syntax) -> Expansion<Syntax> {
        let position = self.world.position;
        let transformer = self.transformer_of(it)?;
        self.world.position = position;
        let Action::Rename(target) = transformer.action else { return self.transform(it, transformer, form) };
        self.spend(1, form.span)?;
        Ok(match form.split() {
            Some((name, rest)) => form.wrap(Datum::pair(target.at(name.span), rest)).marked_like(form),
            None => target.at(form.span),
        })
    }

    /// One step of expansion for `(set! name value)`, where `name` is the macro's.
    pub fn assign_through(&mut self, it: &Macro, form: &Syntax) -> Expansion<Syntax> {
        let (mut parts, transformer) = (form.unfold().0, self.transformer_of(it)?);
        let is_anchored = rules_of(&transformer).is_some_and(|rules| rules.anchored);
        match transformer.action {
            Action::Rename(target) => {
                parts[1] = target.at(parts[1].span);
                Ok(form.wrap_list(parts, None))
            }
            Action::Call { takes_set: true, .. } | Action::Record => self.transform(it, transformer, form),
            _ if is_anchored => self.transform(it, transformer, form),
            _ => error(parts[1].span, format!("cannot assign to `{}`: it is a macro", it.name)),
        }
    }

    fn transform(&mut self, it: &Macro, transformer: Transformer, form: &Syntax) -> Expansion<Syntax> {
        let output = self.run_transformer(it, transformer, form)?.inheriting(form, self.host.heap());
        let is_programs = self.world.phase == 0 && !self.world.namespaces.is_library(self.world.top_context);
        if let Some(steps) =
            self.world.steps.as_mut().filter(|steps| is_programs && steps.uses.len() < MAX_STEPS)
        {
            steps.uses.extend(
                (steps.shows_library || it.entry.is_none()).then(|| (it.name, form.clone(), output.clone())),
            );
        }
        Ok(output)
    }

    fn run_transformer(
        &mut self,
        it: &Macro,
        mut transformer: Transformer,
        form: &Syntax,
    ) -> Expansion<Syntax> {
        let (position, naming) = (self.world.position, self.world.naming);
        if let Action::Record = transformer.action {
            let record = form.wrap(Datum::Opaque(transformer.value));
            let procedure =
                self.evaluate_now(&self.builtin_form("set!-transformer-procedure", &[record], form))?;
            transformer = self.transformer_from(procedure);
        }
        // Beside its definition, nothing else tells a macro's arguments from its own identifiers.
        let input = if it.home == self.world.context {
            form.add_scope(Scope::fresh_use_site())
        } else {
            form.clone()
        };
        let introduction = Scope::fresh_introduction();
        if let Some(rules) = rules_of(&transformer) {
            return rules
                .rewrite(self, &input, Some(introduction))?
                .ok_or_else(|| rules.mismatch(self, Some(it), form));
        }
        let Action::Call { procedure, .. } = transformer.action else {
            return error(
                form.span,
                format!("`{}` is not a value or a macro, and cannot be used here", it.name),
            );
        };
        self.spend(CALL_COST, form.span)?;
        self.meet_awaited()?;
        let input = input.flip_scope(introduction);
        let argument = self.host.heap().foreign(input.clone());
        let outer =
            self.world.transforming.replace(Transforming { span: form.span, introduction, position, naming });
        let result = self.host.call(self.world, procedure.get(), argument, form.span);
        self.world.transforming = outer;
        let output = Syntax::from_value(result?, &input, self.host.heap());
        Ok(output.flip_scope(introduction).at(output.span.or(form.span)))
    }
}

fn rules_of(transformer: &Transformer) -> Option<Rc<Rules>> {
    transformer.value.get().as_foreign::<Rc<Rules>>().cloned()
}
