//! What running code can ask of the expander, through `%request`.

use super::context::{Expander, Expansion, not_understood};
use super::macros::{rules, syntax_case};
use super::state::binding::{Action, Binding};
use super::state::namespace::{CLOSED_LANGUAGE, DEFAULT_LANGUAGE, Environment, Namespace};
use super::state::program::{Program, Scan};
use crate::data::heap::Value;
use crate::front::syntax::Syntax;

impl Expander<'_> {
    /// Answers a request about syntax. A macro can forge one, so nothing about it is trusted.
    pub fn answer(&mut self, name: &str, arguments: &[Value]) -> Expansion<Value> {
        // Only a transformer's requests are part of the work for some form.
        match self.world.transforming {
            Some(_) => self.answer_within_form(name, arguments),
            None => self.counting_afresh(|x| x.answer_within_form(name, arguments)),
        }
    }

    fn answer_within_form(&mut self, name: &str, arguments: &[Value]) -> Expansion<Value> {
        let syntax =
            |index: usize| arguments.get(index).and_then(|value| value.as_foreign::<Syntax>()).cloned();
        match (name, arguments, syntax(0)) {
            ("definition", &[awaited], _) => self.stood_in_for(awaited),
            ("match", &[pattern, form], _) => syntax_case::match_at_run_time(self, pattern, form),
            ("fill", [template, values @ ..], _) => syntax_case::fill_at_run_time(self, *template, values),
            ("rewrite", &[rules, form], _) => rules::rewrite_at_run_time(self, rules, form),
            ("same-meaning", _, Some(a)) => Ok(syntax(1).is_some_and(|b| self.same_meaning(&a, &b)).into()),
            ("is-bound", _, Some(id)) => Ok(match self.resolve(&id) {
                Some(Binding::Global(global)) => global.is_defined(),
                binding => binding.is_some(),
            }
            .into()),
            ("local-value", &[_, none], Some(id)) => {
                let none = self.host.heap().root(none);
                let Some(Binding::Macro(it)) = self.resolve_renamed(&id).1 else { return Ok(none.get()) };
                let transformer = self.transformer_of(&it)?;
                Ok(if let Action::Call { procedure, .. } = transformer.action {
                    procedure
                } else {
                    transformer.value
                }
                .get())
            }
            ("introduce", _, Some(form)) => {
                let flipped =
                    self.world.transforming.map_or(form.clone(), |(_, scope)| form.flip_scope(scope));
                Ok(self.host.heap().foreign(flipped))
            }
            ("expand-once", &[datum, _], _) if let Some(context) = syntax(1) => {
                let form = Syntax::from_value(datum, &context, self.host.heap());
                let form = match form.head().and_then(|head| self.resolve(&head)) {
                    Some(Binding::Macro(it)) => self.apply_macro(&it, &form)?,
                    _ => form,
                };
                Ok(self.host.heap().foreign(form))
            }
            ("environment", &[language], _) => {
                let name = language.as_symbol().map_or("", |name| name.as_str());
                let known = [CLOSED_LANGUAGE, "racket"].into_iter().find(|&known| known == name);
                let mut namespace = Namespace::in_language(known.unwrap_or(DEFAULT_LANGUAGE));
                namespace.under_racket.extend((name == "racket").then_some(None));
                let context = self.world.namespaces.add(namespace).context();
                Ok(self.host.heap().foreign(context))
            }
            _ => not_understood(name),
        }
    }

    /// The environment that a syntax object stands for.
    pub fn environment_of(&self, context: &Syntax) -> Environment {
        self.world.namespaces.home_of(context.scopes())
    }

    /// Starts on data given to `eval`.
    pub fn program_of_datum(&mut self, datum: Value, context: &Syntax) -> Program {
        let environment = self.environment_of(context);
        let mut form = Syntax::from_value(datum, context, self.host.heap());
        if form.scopes().len() == 0 {
            form = form.add_scope(environment.0);
        }
        let mut scan = Scan::default();
        let outer = std::mem::replace(&mut self.world.modules.current_scopes, environment.scopes());
        self.scan(vec![form], environment.0, &mut scan);
        self.world.modules.current_scopes = outer;
        self.program_of(scan)
    }
}
