//! What running code can ask of the expander, through `%request`.

use super::context::{Expander, Expansion, Position, not_understood};
use super::macros::{rules, syntax_case};
use super::state::binding::Binding;
use super::state::namespace::{CLOSED_LANGUAGE, DEFAULT_LANGUAGE, Environment, Namespace};
use super::state::program::{Program, Scan};
use crate::base::symbol::Symbol;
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
            ("nearest", [_, patterns @ ..], Some(form)) => {
                Ok(syntax_case::nearest_at_run_time(self, &form, patterns))
            }
            ("binding", _, Some(id)) => {
                let (renamed, binding) = self.resolve_renamed(&id);
                let (is_local, name) = match self.world.locals.find_kept(&id).or(binding) {
                    Some(Binding::Global(global)) if global.is_defined() => (false, Some(global.name)),
                    Some(Binding::Local(variable)) => (true, Some(variable.name)),
                    Some(Binding::Macro(it)) => (self.world.locals.find(&renamed).is_some(), Some(it.name)),
                    Some(Binding::Pattern { .. }) => (true, renamed.as_symbol()),
                    binding => {
                        (false, self.special(binding.as_ref()).map(|special| Symbol::new(special.name())))
                    }
                };
                Ok(name.map(|name| self.host.heap().cons(is_local.into(), name.into())).into())
            }
            ("local-value", &[_, follows, contexts], Some(id)) => {
                self.local_value(&id, follows.is_true(), contexts)
            }
            ("context-scope", &[context], _) => Ok(self.scope_of_context(context)),
            ("expand", &[datum, _, is_whole], _) if let Some(context) = syntax(1) => {
                let form = Syntax::from_value(datum, &context, self.host.heap());
                let outer = self.world.transforming.take();
                let expanded =
                    self.in_context(self.environment_of(&context).0, |x| match is_whole.is_true() {
                        true => x.expand_fully(&form, Position::TopLevel),
                        false => x.expand_partly(&form, &[], Position::TopLevel),
                    });
                self.world.transforming = outer;
                Ok(self.host.heap().foreign(expanded?))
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
            _ if name.contains("local") || matches!(name, "introduce" | "transforming" | "as-binding") => {
                self.answer_transformer(name, arguments, syntax(0))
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
        self.scan_to_end(vec![form], environment.0, &mut scan);
        self.world.modules.current_scopes = outer;
        self.program_of(scan)
    }
}
