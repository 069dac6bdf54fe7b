//! Tells the definitions of a body or file from its expressions.

use super::keywords;
use crate::base::source::SourceError;
use crate::front::expander::context::{Expander, Expansion, Role, error};
use crate::front::expander::shapes::with_scope;
use crate::front::expander::state::program::Scan;
use crate::front::syntax::{Scope, Syntax};

/// A form whose macros have been expanded just far enough to tell what it is.
pub enum Classified {
    Splice(Vec<Syntax>),
    Variables(Vec<keywords::Defined>),
    /// Names with their transformers, and then forms to splice.
    Macros(Vec<(Syntax, Syntax)>, Vec<Syntax>),
    Declaration(fn(&mut Expander, &Syntax, &mut Scan) -> Expansion<()>, Syntax),
    /// The start of a form, which the rest of the body completes.
    Enclosing(Syntax, Vec<Syntax>),
    Expression(Syntax),
}

impl Expander<'_> {
    pub fn classify(&mut self, form: &Syntax) -> Expansion<Classified> {
        let (form, binding) = self.expand_head(form)?;
        let Some(special) = self.special(binding.as_ref()).filter(|_| form.is_pair()) else {
            return Ok(Classified::Expression(form));
        };
        Ok(match special.role {
            Role::Begin => {
                let forms = self.leading::<0>(&form)?.1;
                self.spend(forms.len(), form.span)?;
                Classified::Splice(forms)
            }
            Role::Define => {
                let (id, value) = self.definition(&form)?;
                Classified::Variables(keywords::definitions(self, id, value)?)
            }
            Role::DefineSyntax => Classified::Macros(vec![self.definition(&form)?], Vec::new()),
            Role::LetSyntax { recursive } if ends_in_definition(&form) => {
                self.local_macros(&form, recursive)?
            }
            Role::Enclosing => {
                self.leading::<0>(&form).map(|([], start)| Classified::Enclosing(form, start))?
            }
            Role::Declaration(declare) => Classified::Declaration(declare, form),
            _ => Classified::Expression(form),
        })
    }

    /// The macros get a scope that definitions ignore, so only they stay inside the form.
    fn local_macros(&mut self, form: &Syntax, recursive: bool) -> Expansion<Classified> {
        let ([bindings], body) = self.leading(form)?;
        let (names, transformers) = self.binding_list(&bindings, form)?;
        self.spend(body.len(), form.span)?;
        let scope = Scope::fresh_use_site();
        let macros = names.iter().zip(transformers).map(|(name, transformer)| {
            (name.add_scope(scope), if recursive { transformer.add_scope(scope) } else { transformer })
        });
        Ok(Classified::Macros(macros.collect(), with_scope(&body, scope)))
    }

    /// The name and value of a definition. Each level of brackets round the name is a `lambda`.
    pub fn definition(&mut self, form: &Syntax) -> Expansion<(Syntax, Syntax)> {
        let ([mut target], mut body) = self.leading(form)?;
        while let Some((inner, formals)) = target.split() {
            let head = vec![self.builtin_id("lambda", form.span), formals];
            body = vec![form.wrap_list([head, body].concat(), None)];
            target = inner;
        }
        let Some(name) = target.as_symbol() else {
            return error(target.span, "expected a name to define here");
        };
        if let Some(extra) = body.get(1) {
            let error =
                SourceError::new(extra.span, format!("the definition of `{name}` has more than one value"));
            return Err(error
                .help(format!("define a procedure as (define ({name} parameter ...) body ...)"))
                .into());
        }
        let value =
            body.pop().unwrap_or_else(|| form.wrap_list(vec![self.builtin_id("begin", form.span)], None));
        // A name passed to a macro of this very body is defined for the whole body.
        Ok((target.with_scopes(target.scopes().without(self.world.context, Scope::is_use_site)), value))
    }
}

/// Whether a `let-syntax` ends in a definition, or in a use of one of its own macros whose last
/// template does. It goes by spelling, since to expand the form here would run transformers twice.
fn ends_in_definition(form: &Syntax) -> bool {
    let (mut form, mut macros) = (form.clone(), Vec::<Syntax>::new());
    loop {
        let parts = form.unfold().0;
        let (Some(head), Some(last)) = (parts.first().and_then(Syntax::as_symbol), parts.last()) else {
            return false;
        };
        let own = macros.iter().position(|it| it.head().and_then(|name| name.as_symbol()) == Some(head));
        form = match (own, head.as_str()) {
            (Some(index), _) => {
                let last_part = |form: Syntax| form.unfold().0.pop();
                let rules = last_part(macros.swap_remove(index));
                let Some(template) = rules.and_then(last_part).and_then(last_part) else { return false };
                template
            }
            (_, "let-syntax" | "letrec-syntax") if parts.len() > 2 => {
                macros.extend(parts[1].unfold().0);
                last.clone()
            }
            (_, "begin") => last.clone(),
            (_, name) => return name == "define" || name.starts_with("define-"),
        };
    }
}
