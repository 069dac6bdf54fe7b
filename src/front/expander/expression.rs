//! Expressions: variables, constants, applications, and the simplest special forms.

use super::binding::Binding;
use super::forms::Role;
use super::namespace::Openness;
use super::{Expander, Expansion, error, macros};
use crate::base::source::{Cause, SourceError, Span};
use crate::base::symbol::Symbol;
use crate::core::{Form, Global, Node, Variable};
use crate::front::syntax::{Datum, Syntax};

impl Expander<'_> {
    /// Expands macros until the form is not a use of one. Gives it with the binding of its head,
    /// or of itself if it is an identifier.
    pub(super) fn expand_head(&mut self, form: &Syntax) -> Expansion<(Syntax, Option<Binding>)> {
        let mut form = form.clone();
        loop {
            let binding = match form.head() {
                Some(head) => self.resolve(&head),
                None => self.resolve(&form),
            };
            form = match &binding {
                Some(Binding::Macro(it)) => self.apply_macro(it, &form)?,
                Some(Binding::Special(special)) if let Role::Rewrite(rewrite) = special.role => {
                    self.spend(1, form.span)?;
                    rewrite(self, &form)?
                }
                _ => return Ok((form, binding)),
            };
        }
    }

    pub(super) fn expression(&mut self, form: &Syntax) -> Expansion<Node> {
        self.nested(form.span, |x| match x.expand_head(form)? {
            (form, Some(Binding::Special(special))) => match special.role {
                Role::Auxiliary(home) => {
                    let error =
                        SourceError::new(form.span, format!("`{}` belongs inside {home}", special.name()));
                    Err(error
                        .cause(if special.name() == "unquote" { Cause::StrayUnquote } else { Cause::Other })
                        .into())
                }
                _ if form.is_identifier() => Err(x.malformed(&form)),
                Role::Expression(expand) => expand(x, &form),
                Role::LetSyntax { recursive } => macros::let_syntax(x, &form, recursive),
                Role::Begin => x.leading(&form).and_then(|([], forms)| x.sequence(&forms, form.span)),
                Role::Rules { anchored } => macros::rules_as_procedure(x, &form, anchored),
                Role::Define | Role::DefineSyntax | Role::Enclosing | Role::Rewrite(_) => {
                    let error = SourceError::new(
                        form.span,
                        "a definition cannot stand where an expression is expected",
                    );
                    Err(error.help("move it to the start of a body, or use `let` or `set!`").into())
                }
                Role::Declaration(_) => {
                    error(form.span, format!("`{}` belongs at the top level", special.name()))
                }
            },
            (form, binding) => match form.as_symbol() {
                Some(name) => x.reference(&form, name, binding),
                None if form.is_pair() || form.is_null() => x.application(&form, binding),
                None => x.constant(&form),
            },
        })
    }

    fn constant(&mut self, form: &Syntax) -> Expansion<Node> {
        let is_code = match form.labelled() {
            Some(labelled) => labelled.is_pair() || labelled.is_identifier() || labelled.labelled().is_some(),
            None => matches!(form.datum(), Datum::LabelUse(_)),
        };
        if is_code {
            let error = SourceError::new(form.span, "code cannot be circular, or have datum labels");
            return Err(error.help("labels such as `#0=` belong inside a quoted datum").into());
        }
        Ok(Form::Quote(form.clone()).at(form.span))
    }

    pub(super) fn boxed(&mut self, form: &Syntax) -> Expansion<Box<Node>> {
        self.expression(form).map(Box::new)
    }

    pub(super) fn expressions(&mut self, forms: &[Syntax]) -> Expansion<Vec<Node>> {
        forms.iter().map(|form| self.expression(form)).collect()
    }

    fn sequence(&mut self, forms: &[Syntax], span: Span) -> Expansion<Node> {
        Ok(Node::sequence(self.expressions(forms)?, span))
    }

    /// The value for a variable. A procedure made on the spot takes the variable's name.
    pub(super) fn named(&mut self, form: &Syntax, name: Symbol) -> Expansion<Node> {
        let mut node = self.expression(form)?;
        node.name_procedure(name);
        Ok(node)
    }

    fn application(&mut self, form: &Syntax, head: Option<Binding>) -> Expansion<Node> {
        let Some(parts) = form.to_list() else {
            return error(form.span, "a call cannot have a dot in it");
        };
        let Some((callee, arguments)) = parts.split_first() else {
            let error = SourceError::new(form.span, "empty parentheses are not an expression");
            return Err(error.cause(Cause::EmptyParentheses).help("write '() for the empty list").into());
        };
        let callee = match callee.as_symbol() {
            Some(name) => self.reference(callee, name, head)?,
            None => self.expression(callee)?,
        };
        Ok(Node::application(callee, self.expressions(arguments)?, form.span))
    }

    fn reference(&mut self, id: &Syntax, name: Symbol, binding: Option<Binding>) -> Expansion<Node> {
        let form = match binding {
            Some(Binding::Local(variable)) => Form::Local(self.reachable(variable, id.span)?),
            Some(Binding::Pattern { .. }) => {
                let error =
                    SourceError::new(id.span, format!("the pattern variable `{name}` is outside a template"));
                return Err(error.help(format!("write #'{name}")).into());
            }
            Some(Binding::Global(global)) => {
                self.world.names_eval |= matches!(global.name.as_str(), "eval" | "load");
                let home = self.world.namespaces.home_of(id.scopes());
                let is_interactive = self.world.namespaces.get(home).openness == Openness::Interactive;
                let global =
                    if global.builtin && is_interactive { self.own_copy(id, name, global)? } else { global };
                self.world.demands.needs.push(global.clone());
                Form::Global(global)
            }
            _ => {
                let global = self.new_global(name, id.scopes());
                self.world.demands.needs.push(global.clone());
                Form::Global(global)
            }
        };
        Ok(form.at(id.span))
    }

    pub(super) fn reachable(&mut self, variable: Variable, span: Span) -> Expansion<Variable> {
        if self.world.locals.reachable.contains(&variable) {
            return Ok(variable);
        }
        let error =
            SourceError::new(span, format!("`{}` has no value while macros are expanded", variable.name));
        Err(error.help("a transformer can use only what is defined at the top level").into())
    }

    /// A variable that shadows a built-in one, and starts with its value.
    pub(super) fn own_copy(&mut self, id: &Syntax, name: Symbol, builtin: Global) -> Expansion<Global> {
        let own = self.new_global(name, id.scopes());
        self.copy_builtin(&own, builtin)?;
        Ok(own)
    }

    pub(super) fn copy_builtin(&mut self, own: &Global, builtin: Global) -> Expansion<()> {
        self.meet(vec![builtin.clone()])?;
        let value = Box::new(Form::Global(builtin).at(Span::NONE));
        self.host.evaluate(self.world, &Form::Define(own.clone(), value).at(Span::NONE)).map(drop)
    }
}

pub fn quote(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [datum] = x.operands(form)?;
    Ok(Form::Quote(datum).at(form.span))
}

pub fn conditional(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([test, then], rest) = x.leading(form)?;
    if let Some(extra) = rest.get(1) {
        let error = SourceError::new(extra.span, "`if` has too many parts");
        return Err(error
            .help("write it as (if test then [else]), with (begin ...) round several steps")
            .into());
    }
    let (test, then) = (x.boxed(&test)?, x.boxed(&then)?);
    Ok(Form::If { test, then, otherwise: Box::new(x.sequence(&rest, form.span)?) }.at(form.span))
}

pub fn assignment(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [target, value] = x.operands(form)?;
    let Some(name) = target.as_symbol() else { return Err(x.malformed(form)) };
    let global = match x.resolve(&target) {
        Some(Binding::Local(variable)) => {
            variable.assigned.set(true);
            let variable = x.reachable(variable, target.span)?;
            return Ok(Form::SetLocal(variable, Box::new(x.named(&value, name)?)).at(form.span));
        }
        Some(Binding::Macro(it)) => return x.assign_through(&it, form).and_then(|form| x.expression(&form)),
        Some(Binding::Special(_) | Binding::Pattern { .. }) => {
            return error(target.span, format!("cannot assign to `{name}`: it is not a variable"));
        }
        Some(Binding::Global(global)) => x.assignable(&target, name, global)?,
        None => x.new_global(name, target.scopes()),
    };
    global.assigned.set(true);
    x.world.demands.needs.push(global.clone());
    Ok(Form::SetGlobal(global, Box::new(x.named(&value, name)?)).at(form.span))
}

impl Expander<'_> {
    /// A program that assigns to a built-in name changes only its own copy.
    pub(super) fn assignable(&mut self, id: &Syntax, name: Symbol, global: Global) -> Expansion<Global> {
        let home = self.world.namespaces.home_of(id.scopes());
        let in_library = matches!(self.world.namespaces.get(home).openness, Openness::Library(_));
        if global.builtin && !in_library { self.own_copy(id, name, global) } else { Ok(global) }
    }
}
