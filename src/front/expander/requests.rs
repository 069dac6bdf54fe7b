//! What running code can ask of the expander, through `%request`.

use super::binding::Binding;
use super::macros::{self, Transformer};
use super::namespace::{Environment, Openness};
use super::scan::Scan;
use super::{Expander, Expansion, Program, error};
use crate::base::source::Span;
use crate::data::heap::Value;
use crate::front::syntax::Syntax;

pub fn not_understood<T>(request: &str) -> Expansion<T> {
    error(Span::NONE, format!("the request `{request}` was not understood"))
}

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
            ("match", &[pattern, form], _) => macros::match_at_run_time(self, pattern, form),
            ("fill", [template, values @ ..], _) => macros::fill_at_run_time(self, *template, values),
            ("rewrite", &[rules, form], _) => macros::rewrite_at_run_time(self, rules, form),
            ("same-meaning", _, Some(a)) => Ok(syntax(1).is_some_and(|b| self.same_meaning(&a, &b)).into()),
            ("is-bound", _, Some(id)) => Ok(match self.resolve(&id) {
                Some(Binding::Global(global)) => global.is_defined(),
                binding => binding.is_some(),
            }
            .into()),
            ("local-value", &[_, none], Some(id)) => {
                let none = self.host.heap().root(none);
                let Some(Binding::Macro(it)) = self.resolve_renamed(&id).1 else { return Ok(none.get()) };
                Ok(match self.transformer_of(&it)? {
                    Transformer::Procedure { value, .. } | Transformer::Value(value) => value.get(),
                    Transformer::Rules(_) | Transformer::Rename(_) => Value::VOID,
                })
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
            ("environment", &[imports], _) => {
                let openness = if imports.is_true() { Openness::Closed } else { Openness::Open };
                let context = self.world.new_environment(openness).context();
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
        self.scan(vec![form], environment.0, &mut scan);
        scan.into_program()
    }
}
