//! Taking the special forms apart, and writing small pieces of code.

use super::context::{Expander, Expansion, error};
use crate::base::source::{SourceError, Span};
use crate::base::symbol::Symbol;
use crate::core::{Form, Node};
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::FxHashMap;

/// The name at the head of a form. The words of declarations are matched by name, not by binding.
pub fn keyword_of(form: &Syntax) -> Option<&'static str> {
    Some(form.head()?.as_symbol()?.as_str())
}

pub fn name_of(form: &Syntax) -> Expansion<Symbol> {
    form.as_symbol().map_or_else(|| error(form.span, "expected a name here"), Ok)
}

/// The two names in `(old new)`, or one name twice.
pub fn renaming(form: &Syntax) -> Expansion<(Syntax, Symbol)> {
    match form.to_list().as_deref() {
        Some([old, new]) => Ok((old.clone(), name_of(new)?)),
        _ => Ok((form.clone(), name_of(form)?)),
    }
}

pub fn with_scope(forms: &[Syntax], scope: Scope) -> Vec<Syntax> {
    forms.iter().map(|form| form.add_scope(scope)).collect()
}

/// Checks that these are distinct identifiers.
pub fn check_binders(ids: &[Syntax]) -> Expansion<()> {
    let mut seen: FxHashMap<(Symbol, Option<Scope>), Vec<&Syntax>> = FxHashMap::default();
    for id in ids {
        let Some(name) = id.as_symbol() else { return error(id.span, "expected a name to bind here") };
        if ids.len() > 1 {
            let namesakes = seen.entry((name, id.scopes().newest())).or_default();
            if namesakes.iter().any(|other| other.same_binder(id)) {
                return error(id.span, format!("`{name}` is bound twice here"));
            }
            namesakes.push(id);
        }
    }
    Ok(())
}

impl Expander<'_> {
    /// The error for a special form that is not written as its shape says.
    pub(super) fn malformed(&mut self, form: &Syntax) -> Box<SourceError> {
        let binding = self.resolve_renamed(&form.head().unwrap_or_else(|| form.clone())).1;
        let Some(special) = self.special(binding.as_ref()) else {
            return SourceError::new(form.span, "bad syntax").into();
        };
        let error = SourceError::new(form.span, format!("bad syntax in `{}`", special.name()));
        error.help(format!("write it as {}", special.shape)).into()
    }

    /// The first `N` operands of a form, and the rest.
    pub(super) fn leading<const N: usize>(&mut self, form: &Syntax) -> Expansion<([Syntax; N], Vec<Syntax>)> {
        let mut parts = form.to_list().filter(|parts| parts.len() > N).ok_or_else(|| self.malformed(form))?;
        let mut first = parts.drain(..=N).skip(1);
        let leading = std::array::from_fn(|_| first.next().expect("there are that many"));
        drop(first);
        Ok((leading, parts))
    }

    /// The operands of a form that has exactly `N`.
    pub(super) fn operands<const N: usize>(&mut self, form: &Syntax) -> Expansion<[Syntax; N]> {
        let (operands, rest) = self.leading(form)?;
        if rest.is_empty() { Ok(operands) } else { Err(self.malformed(form)) }
    }

    /// The names and values in `([name value] ...)`.
    pub(super) fn binding_list(
        &mut self,
        list: &Syntax,
        form: &Syntax,
    ) -> Expansion<(Vec<Syntax>, Vec<Syntax>)> {
        let items = list.to_list().ok_or_else(|| self.malformed(form))?;
        let pair = |item: Syntax| match item.to_list().map(<[Syntax; 2]>::try_from) {
            Some(Ok([name, value])) if name.is_identifier() => Ok((name, value)),
            _ => {
                let error = SourceError::new(item.span, "expected a name and one value in brackets");
                Err(error.help("each binding has its own brackets, as in (let ([x 1] [y 2]) ...)").into())
            }
        };
        items.into_iter().map(pair).collect()
    }

    pub(super) fn quoted(&mut self, datum: &Syntax, span: Span) -> Node {
        let value = datum.to_value(self.host.heap());
        Form::Quote(self.host.heap().root(value)).at(span)
    }

    pub(super) fn boxed(&mut self, form: &Syntax) -> Expansion<Box<Node>> {
        self.expression(form).map(Box::new)
    }

    /// An expression whose value is used. If it was written in Racket, it must have just one.
    pub(super) fn operand(&mut self, form: &Syntax) -> Expansion<Node> {
        let mut node = self.expression(form)?;
        node.gives_one |= form.is_pair() && self.world.namespaces.follows_racket(form);
        Ok(node)
    }

    /// The value for a variable. A procedure made on the spot takes the variable's name.
    pub(super) fn named(&mut self, form: &Syntax, name: Symbol) -> Expansion<Node> {
        self.world.naming = Some(name);
        let mut node = self.operand(form)?;
        node.name_procedure(name);
        Ok(node)
    }

    /// An identifier that means the built-in `name`, wherever it is put.
    pub(super) fn builtin_id(&self, name: &str, span: Span) -> Syntax {
        self.world.inside.context().at(span).sibling(name)
    }

    /// `(name operand ...)` for a built-in name, in the place of a form.
    pub(super) fn builtin_form(&self, name: &str, operands: &[Syntax], place: &Syntax) -> Syntax {
        let head = self.builtin_id(name, place.span);
        head.clone().wrap_list([&[head], operands].concat(), None)
    }

    pub(super) fn call_builtin(&mut self, name: &str, arguments: Vec<Node>, span: Span) -> Expansion<Node> {
        let callee = self.expression(&self.builtin_id(name, span))?;
        Ok(Form::Apply(Box::new(callee), arguments).at(span))
    }
}
