//! The forms that bind macros for a body, and those that report errors for them.

use crate::base::source::SourceError;
use crate::core::Node;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::{check_binders, with_scope};
use crate::front::expander::state::binding::Binding;
use crate::front::syntax::{Datum, Scope, Syntax};

pub fn let_syntax(x: &mut Expander, form: &Syntax, recursive: bool) -> Expansion<Node> {
    let ([bindings], body) = x.leading(form)?;
    let (names, transformers) = x.binding_list(&bindings, form)?;
    check_binders(&names)?;
    let scope = Scope::fresh();
    x.binding(|x| {
        for (name, transformer) in names.iter().zip(transformers) {
            let transformer = if recursive { transformer.add_scope(scope) } else { transformer };
            let binding = x.make_macro(name, &transformer)?;
            x.bind_local(&name.add_scope(scope), binding);
        }
        x.block(&with_scope(&body, scope), form)
    })
}

pub fn parameterize(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let ([bindings], body) = x.leading(form)?;
    let (names, transformers) = x.binding_list(&bindings, form)?;
    let mut changes = Vec::new();
    for (name, transformer) in names.iter().zip(&transformers) {
        let Some(Binding::Macro(parameter)) = x.resolve_renamed(name).1 else {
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
