//! Expanding to syntax, for `local-expand` and `expand`. The result is in Racket's core forms.
//!
//! A form is expanded to nodes as usual, with a note of what each came from, and the nodes are then
//! written out again. So every special form works here, and binds as it always does.

use super::context::{Expander, Expansion, Position, Role};
use super::state::binding::Binding;
use super::state::records::Origins;
use crate::base::recursion::deeper;
use crate::core::{Clause, Form, Node, Variable};
use crate::front::syntax::{Datum, Scope, Syntax};

/// The macros of `lib/` that are core forms to Racket.
const CORE_MACROS: [&str; 6] =
    ["define-values", "define-syntaxes", "let-values", "letrec-values", "begin0", "#%expression"];

impl Expander<'_> {
    /// Expands the macros at the head of a form, up to a core form or one of the `stops`.
    pub(super) fn expand_partly(
        &mut self,
        form: &Syntax,
        stops: &[Syntax],
        position: Position,
    ) -> Expansion<Syntax> {
        let mut form = form.clone();
        loop {
            let head = form.head().unwrap_or_else(|| form.clone());
            if stops.iter().any(|stop| self.same_meaning(stop, &head))
                || CORE_MACROS.iter().any(|it| self.means(&head, it))
            {
                return Ok(form);
            }
            let binding = self.resolve(&head);
            self.world.position = position;
            form = match (&binding, self.special(binding.as_ref()).map(|special| special.role)) {
                (Some(Binding::Macro(it)), _) => self.apply_macro(it, &form)?,
                (_, Some(Role::Rewrite(rewrite))) => self.nested(form.span, |x| rewrite(x, &form))?,
                (_, Some(role @ (Role::Define | Role::DefineSyntax))) if form.is_pair() => {
                    let (id, value) = self.definition(&form)?;
                    let keyword =
                        if matches!(role, Role::Define) { "define-values" } else { "define-syntaxes" };
                    self.core_form(keyword, vec![form.wrap_list(vec![id], None), value], &form)
                }
                _ => return Ok(form),
            };
        }
    }

    pub(super) fn expand_fully(&mut self, form: &Syntax, position: Position) -> Expansion<Syntax> {
        if position != Position::Expression {
            let form = self.expand_partly(form, &[], position)?;
            let (mut parts, head) =
                (form.to_list().unwrap_or_default(), form.head().and_then(|it| self.resolve(&it)));
            match (self.special(head.as_ref()).map(|special| special.role), &mut parts[..]) {
                (Some(Role::Declaration(_)), _) => {}
                (Some(Role::Begin), [_, all @ ..]) => {
                    for part in all {
                        *part = self.nested(form.span, |x| x.expand_fully(part, position))?;
                    }
                }
                (_, [head, _, _]) if self.means(head, "define-syntaxes") => {}
                (_, [head, _, value]) if self.means(head, "define-values") => {
                    *value = self.expand_fully(value, Position::Expression)?;
                }
                _ => return self.expand_fully(&form, Position::Expression),
            }
            return Ok(form.wrap_list(parts, None).marked_like(&form));
        }
        let (outer, needs) = (self.world.origins.replace(Origins::default()), self.world.demands.needs.len());
        let node = self.expression(form);
        let mut origins = std::mem::replace(&mut self.world.origins, outer).unwrap_or_default();
        self.world.demands.needs.truncate(needs);
        Ok(Writer { x: self, origins: &mut origins }.node(&node?, form))
    }

    fn core_form(&self, keyword: &str, mut parts: Vec<Syntax>, place: &Syntax) -> Syntax {
        parts.insert(0, self.builtin_id(keyword, place.span));
        place.wrap_list(parts, None).marked_like(place)
    }
}

struct Writer<'a, 'b> {
    x: &'a mut Expander<'b>,
    origins: &'a mut Origins,
}

impl Writer<'_, '_> {
    /// A node with no form of its own takes its place from `outer`.
    fn node(&mut self, node: &Node, outer: &Syntax) -> Syntax {
        let note = self.origins.of(node);
        let place = &note.form.unwrap_or_else(|| outer.wrap(Datum::Null));
        let builtin = |name| vec![self.x.builtin_id(name, place.span)];
        let (keyword, mut parts) = match &node.form {
            Form::Local(variable) => return note.id.unwrap_or_else(|| self.binder(variable)),
            Form::Global(global) => return note.id.unwrap_or_else(|| place.sibling(global.name.as_str())),
            Form::Quote(datum) => {
                let keyword =
                    if datum.get().as_foreign::<Syntax>().is_some() { "quote-syntax" } else { "quote" };
                (keyword, vec![Syntax::from_value(datum.get(), place, self.x.host.heap())])
            }
            Form::Lambda { clauses, .. } => {
                let mut all: Vec<_> = clauses.iter().map(|clause| self.clause(clause, place)).collect();
                return match &mut all[..] {
                    [only] => self.x.core_form("lambda", std::mem::take(only), place),
                    _ => self.x.core_form(
                        "case-lambda",
                        all.into_iter().map(|it| place.wrap_list(it, None)).collect(),
                        place,
                    ),
                };
            }
            Form::Apply(callee, values)
                if let Some(clause) = callee.as_let(values.len())
                    && self.origins.of(callee).form.is_none() =>
            {
                return self.bindings(
                    "let-values",
                    clause.parameters.iter().map(Some).zip(values).collect(),
                    &clause.body,
                    place,
                );
            }
            Form::Letrec(bindings, body) => {
                let keyword = if bindings.is_empty() { "let-values" } else { "letrec-values" };
                return self.bindings(
                    keyword,
                    bindings.iter().map(|(it, value)| (it.as_ref(), value)).collect(),
                    body,
                    place,
                );
            }
            Form::SetLocal(variable, _) => ("set!", vec![note.id.unwrap_or_else(|| self.binder(variable))]),
            Form::SetGlobal(..) | Form::Define(..) => ("set!", note.id.into_iter().collect()),
            Form::Void => ("#%app", builtin("void")),
            Form::NewCue { .. } => ("#%app", builtin("new-cue")),
            Form::Suspend { .. } => ("#%app", builtin("suspend")),
            Form::Apply(..) => ("#%app", Vec::new()),
            Form::If { .. } => ("if", Vec::new()),
            Form::Sequence(_) => ("begin", Vec::new()),
            Form::Handle { .. } => ("handle", Vec::new()),
            Form::Resume { .. } => ("resume", Vec::new()),
            Form::Guard { event, .. } => (event.keyword(), Vec::new()),
            Form::Barrier { .. } => ("barrier", Vec::new()),
            Form::WithMark { .. } => ("with-continuation-mark", Vec::new()),
        };
        parts.extend(node.children().into_iter().map(|child| deeper(|| self.node(child, place))));
        self.x.core_form(keyword, parts, place)
    }

    /// A variable that the expander made up gets a new identifier.
    fn binder(&mut self, variable: &Variable) -> Syntax {
        let fresh =
            || Syntax::nowhere().wrap(Datum::Symbol(variable.name)).add_scope(Scope::fresh_introduction());
        self.origins.binders.entry(variable.clone()).or_insert_with(fresh).clone()
    }

    fn body(&mut self, body: &Node, place: &Syntax) -> Vec<Syntax> {
        let is_implicit = matches!(body.form, Form::Sequence(_)) && self.origins.of(body).form.is_none();
        let steps = if is_implicit { body.children() } else { vec![body] };
        steps.into_iter().map(|step| deeper(|| self.node(step, place))).collect()
    }

    fn clause(&mut self, clause: &Clause, place: &Syntax) -> Vec<Syntax> {
        let rest = clause.rest.as_ref().map(|variable| self.binder(variable));
        let formals =
            place.wrap_list(clause.parameters.iter().map(|variable| self.binder(variable)).collect(), rest);
        [vec![formals], self.body(&clause.body, place)].concat()
    }

    fn bindings(
        &mut self,
        keyword: &str,
        bindings: Vec<(Option<&Variable>, &Node)>,
        body: &Node,
        place: &Syntax,
    ) -> Syntax {
        let (list, bare) = (|parts| place.wrap_list(parts, None), &place.wrap(Datum::Null));
        let mut written = Vec::new();
        for (variable, value) in bindings {
            let mut value = deeper(|| self.node(value, place));
            if variable.is_none() {
                let nothing = self.x.core_form("#%app", vec![self.x.builtin_id("values", place.span)], bare);
                value = self.x.core_form("begin", vec![value, nothing], bare);
            }
            written.push(list(vec![list(variable.map(|it| self.binder(it)).into_iter().collect()), value]));
        }
        let parts = [vec![list(written)], self.body(body, place)].concat();
        self.x.core_form(keyword, parts, place)
    }
}
