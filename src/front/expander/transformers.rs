//! What a running transformer can ask of the expander: the `syntax-local-` procedures.

use super::context::{Expander, Expansion, Position, Transforming, error, not_understood};
use super::state::binding::{Action, Binding, Macro};
use super::state::program::Scan;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::Variable;
use crate::data::heap::{Foreign, Value};
use crate::front::syntax::{Datum, Scope, Syntax};
use std::cell::RefCell;
use std::rc::Rc;

/// The bindings of a body that a macro is expanding by itself.
struct DefinitionContext {
    scope: Scope,
    parent: Option<Rc<DefinitionContext>>,
    bindings: RefCell<Vec<(Syntax, Binding)>>,
}

impl Foreign for Rc<DefinitionContext> {
    fn type_name(&self) -> &'static str {
        "definition-context"
    }
}

fn contexts_in(value: Value) -> Vec<Rc<DefinitionContext>> {
    let given = value.list_length().map_or(vec![value], |_| value.elements().collect());
    given.into_iter().filter_map(|it| it.as_foreign::<Rc<DefinitionContext>>().cloned()).collect()
}

impl Expander<'_> {
    /// Answers a request whose first argument, if it is syntax, is `form`.
    pub(super) fn answer_transformer(
        &mut self,
        name: &str,
        arguments: &[Value],
        form: Option<Syntax>,
    ) -> Expansion<Value> {
        let Some(Transforming { position, naming, .. }) = self.world.transforming else {
            return match (name, form) {
                ("transforming", _) => Ok(Value::FALSE),
                ("introduce", Some(form)) => Ok(self.host.heap().foreign(form)),
                _ => error(Span::NONE, format!("{name}: not currently transforming")),
            };
        };
        let answer = match (name, arguments, form) {
            ("transforming", ..) => return Ok(Value::TRUE),
            ("syntax-local-name", ..) => return Ok(naming.into()),
            ("syntax-local-context", ..) => {
                let name = Symbol::new(match position {
                    Position::Expression => "expression",
                    Position::Module => "module",
                    Position::TopLevel => "top-level",
                    Position::Body => "body",
                });
                return Ok(if position == Position::Body {
                    self.host.heap().list(&[name.into()])
                } else {
                    name.into()
                });
            }
            ("introduce", _, Some(form)) => self.flipped(&form),
            ("as-binding", _, Some(id)) => {
                id.with_scopes(id.scopes().without(self.world.context, Scope::is_use_site))
            }
            ("local-expand", &[_, position, stops, contexts], Some(form)) => {
                let position = match position.as_symbol().map(Symbol::as_str) {
                    Some("expression") => Position::Expression,
                    Some("module" | "module-begin") => Position::Module,
                    Some("top-level") => Position::TopLevel,
                    _ => Position::Body,
                };
                let (is_whole, stops) =
                    (stops == Value::NULL, Syntax::from_value(stops, &form, self.host.heap()).unfold().0);
                let expanded = self.within(&contexts_in(contexts), &form, |x, form| match is_whole {
                    true => x.expand_fully(&form, position),
                    false => x.expand_partly(&form, &stops, position),
                })?;
                self.flipped(&expanded)
            }
            ("syntax-local-make-definition-context", &[parent], _) => {
                let context = DefinitionContext {
                    scope: Scope::fresh(),
                    parent: contexts_in(parent).pop(),
                    bindings: RefCell::default(),
                };
                return Ok(self.host.heap().foreign(Rc::new(context)));
            }
            ("syntax-local-bind-syntaxes", &[_, value, context], Some(ids))
                if let [context] = &contexts_in(context)[..] =>
            {
                self.bind_in(context, &ids, value.as_foreign::<Syntax>().cloned())?
            }
            ("syntax-local-lift-expression", &[_, count], Some(value))
                if let Ok(count @ ..1000) = count.expect_count() =>
            {
                self.lift(&value, count)?
            }
            ("syntax-local-lift-module-end-declaration", _, Some(form)) => {
                if !matches!(position, Position::Module | Position::TopLevel) {
                    return error(form.span, "only a macro at the top level can lift a declaration");
                }
                let declaration = self.flipped(&form);
                self.world.lifted.declarations.push(declaration);
                form
            }
            _ => return not_understood(name),
        };
        Ok(self.host.heap().foreign(answer))
    }

    /// A form as the expander sees it, from how the running transformer does, or the other way about.
    fn flipped(&self, form: &Syntax) -> Syntax {
        self.world.transforming.map_or_else(|| form.clone(), |it| form.flip_scope(it.introduction))
    }

    /// Works on a transformer's form, in the scope of the contexts and of their bindings.
    fn within<T>(
        &mut self,
        contexts: &[Rc<DefinitionContext>],
        form: &Syntax,
        work: impl FnOnce(&mut Self, Syntax) -> Expansion<T>,
    ) -> Expansion<T> {
        let form = contexts.iter().fold(self.flipped(form), |form, context| form.add_scope(context.scope));
        self.binding(|x| {
            for context in contexts {
                let lineage: Vec<_> = std::iter::successors(Some(context), |it| it.parent.as_ref()).collect();
                for (id, binding) in lineage.iter().rev().flat_map(|it| it.bindings.borrow().clone()) {
                    x.spend(1, id.span)?;
                    x.bind_local(&id, binding);
                }
            }
            x.nested(form.span, |x| work(x, form))
        })
    }

    /// Binds identifiers in a context, as variables or else to the values of a transformer expression.
    fn bind_in(
        &mut self,
        context: &Rc<DefinitionContext>,
        ids: &Syntax,
        value: Option<Syntax>,
    ) -> Expansion<Syntax> {
        let contexts = std::slice::from_ref(context);
        let evaluate =
            |x: &mut Self, form: Syntax| x.evaluate_now(&form).map(|values| values.unpack().to_vec());
        let values = value.map(|value| self.within(contexts, &value, evaluate)).transpose()?;
        let mut bound = Vec::new();
        for (index, id) in self.flipped(ids).add_scope(context.scope).unfold().0.into_iter().enumerate() {
            let Some(name) = id.as_symbol() else { return error(id.span, "expected a name to bind here") };
            let id = id.with_scopes(id.scopes().without(self.world.context, Scope::is_use_site));
            let binding = match values.as_ref().map(|values| values.get(index)) {
                None => Binding::Local(Variable::new(name)),
                Some(Some(&value)) => {
                    Binding::Macro(Macro::new(name, context.scope, None, Some(self.transformer_from(value))))
                }
                Some(None) => return error(id.span, "the transformer expression has no value for this name"),
            };
            self.world.locals.keep(&id, binding.clone());
            context.bindings.borrow_mut().push((id.clone(), binding));
            bound.push(self.flipped(&id));
        }
        Ok(ids.wrap_list(bound, None))
    }

    /// Defines variables for an expression's values, before the top-level form that is being expanded.
    fn lift(&mut self, value: &Syntax, count: usize) -> Expansion<Syntax> {
        let (value, home) = (self.flipped(value), self.world.namespaces.home_of(value.scopes()));
        let fresh =
            |_| home.context().at(value.span).sibling("lifted").add_scope(Scope::fresh_introduction());
        let ids = value.wrap_list((0..count).map(fresh).collect(), None);
        let definition = match ids.head().filter(|_| count == 1) {
            Some(only) => self.builtin_form("define", &[only, value.clone()], &value),
            None => self.builtin_form("define-values", &[ids.clone(), value.clone()], &value),
        };
        let (mut scan, earlier) = (Scan::default(), std::mem::take(&mut self.world.lifted.items));
        self.scan(vec![definition], self.world.top_context, &mut scan);
        self.world.lifted.items = earlier;
        // Code for a transformer, or of the library, runs what it needs by itself.
        if self.world.phase == 0 && !self.world.namespaces.is_library(self.world.top_context) {
            self.world.lifted.items.append(&mut scan.items);
        }
        scan.errors.pop().map_or_else(|| Ok(self.flipped(&ids)), |error| Err(error.into()))
    }

    /// `syntax-local-value`: a list of the value and of the identifier that it renames, or else `#f`.
    pub(super) fn local_value(
        &mut self,
        id: &Syntax,
        follows_renames: bool,
        contexts: Value,
    ) -> Expansion<Value> {
        let binding = self.within(&contexts_in(contexts), id, |x, id| {
            Ok(if follows_renames { x.resolve_renamed(&id).1 } else { x.resolve(&id) })
        })?;
        let Some(Binding::Macro(it)) = binding else { return Ok(Value::FALSE) };
        let mut transformer = self.transformer_of(&it)?;
        if let Action::Rules = transformer.action {
            let rules = id.wrap(Datum::Opaque(transformer.value));
            let procedure = self.evaluate_now(&self.builtin_form("%rules->procedure", &[rules], id))?;
            transformer.value = self.host.heap().root(procedure);
        }
        let target =
            if let Action::Rename(target) = &transformer.action { Some(self.flipped(target)) } else { None };
        let target = target.map(|target| self.host.heap().foreign(target));
        Ok(self.host.heap().list(&[transformer.value.get(), target.into()]))
    }

    /// A syntax object that has just the scope of a definition context.
    pub(super) fn scope_of_context(&mut self, context: Value) -> Value {
        let scoped = contexts_in(context).pop().filter(|_| context.as_pair().is_none());
        scoped.map(|it| self.host.heap().foreign(Syntax::nowhere().add_scope(it.scope))).into()
    }
}
