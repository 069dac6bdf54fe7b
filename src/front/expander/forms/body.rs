//! Bodies, in which definitions and expressions mix. All the definitions are found first, so
//! that each can name any other.

use super::definition::Classified;
use crate::base::source::SourceError;
use crate::core::{Form, Node, Variable};
use crate::front::expander::context::{Expander, Expansion, Position};
use crate::front::expander::state::binding::Binding;
use crate::front::syntax::{Scope, Syntax};
use rustc_hash::FxHashSet;

enum Item {
    Definition(Variable, Syntax),
    Expression(Syntax),
}

impl Expander<'_> {
    /// A body with a scope of its own.
    pub fn block(&mut self, forms: &[Syntax], whole: &Syntax) -> Expansion<Node> {
        self.binding(|x| x.body(Scope::fresh(), forms, whole))
    }

    /// The caller has made its bindings in `scope`, and will forget the body's along with them.
    pub fn body(&mut self, scope: Scope, forms: &[Syntax], whole: &Syntax) -> Expansion<Node> {
        self.in_context(scope, |x| {
            let mut items =
                x.find_definitions(forms.iter().rev().map(|form| form.add_scope(scope)).collect())?;
            let last = match items.pop() {
                Some(Item::Expression(last)) => last,
                None if forms.is_empty() => {
                    let error = SourceError::new(whole.span, "this form needs a body");
                    return Err(error.help("put an expression before its closing bracket").into());
                }
                _ => {
                    let error =
                        SourceError::new(whole.span, "this body has no expression after its definitions");
                    return Err(error.help("end it with the value that it should give").into());
                }
            };
            let steps: Vec<_> = items.into_iter().map(|item| x.body_step(item)).collect::<Expansion<_>>()?;
            let last = x.expression(&last)?;
            if steps.iter().any(|(variable, _)| variable.is_some()) {
                return Ok(Form::Letrec(steps, Box::new(last)).at(whole.span));
            }
            Ok(Node::sequence(steps.into_iter().map(|(_, node)| node).chain([last]).collect(), whole.span))
        })
    }

    /// `pending` holds the forms, last first.
    fn find_definitions(&mut self, mut pending: Vec<Syntax>) -> Expansion<Vec<Item>> {
        let (mut items, mut defined) = (Vec::new(), FxHashSet::default());
        while let Some(form) = pending.pop() {
            self.world.position = Position::Body;
            match self.classify(&form)? {
                Classified::Splice(forms) if forms.is_empty() && items.is_empty() && pending.is_empty() => {
                    items.push(Item::Expression(form));
                }
                Classified::Splice(forms) => pending.extend(forms.into_iter().rev()),
                Classified::Variables(variables) => {
                    for (id, value, direct) in variables {
                        let earlier =
                            self.world.locals.find(&id).filter(|local| local.scopes == *id.scopes());
                        if matches!(earlier.map(|it| &it.binding), Some(Binding::Local(it)) if defined.contains(it))
                        {
                            items.push(Item::Expression(self.builtin_form("set!", &[id, value], &form)));
                            continue;
                        }
                        let variable = self.bind_variable(&id);
                        self.world.locals.direct.extend(direct.map(|direct| (variable.clone(), direct)));
                        defined.insert(variable.clone());
                        items.push(Item::Definition(variable, value));
                    }
                }
                Classified::Macros(macros, forms) => {
                    for (id, transformer) in macros {
                        let binding = self.make_macro(&id, &transformer)?;
                        self.bind_local(&id, binding);
                    }
                    pending.extend(forms.into_iter().rev());
                }
                Classified::Enclosing(form, mut parts) => {
                    parts.extend(pending.drain(..).rev());
                    items.push(Item::Expression(form.wrap_list(parts, None)));
                }
                Classified::Declaration(_, form) | Classified::Expression(form) => {
                    items.push(Item::Expression(form))
                }
            }
        }
        Ok(items)
    }

    fn body_step(&mut self, item: Item) -> Expansion<(Option<Variable>, Node)> {
        Ok(match item {
            Item::Definition(variable, value) => (Some(variable.clone()), self.named(&value, variable.name)?),
            Item::Expression(form) => (None, self.expression(&form)?),
        })
    }
}
