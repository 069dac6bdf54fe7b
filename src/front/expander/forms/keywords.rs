//! Optional and keyword parameters.
//!
//! A procedure with keywords is two. The *direct* one takes an argument for each parameter, and a call
//! that knows the procedure goes straight to it. The other sorts out its arguments as the program runs.
//! Their code is in `lib/sfcc/base/formals.scm`.

use crate::core::{Form, Node};
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::check_binders;
use crate::front::expander::state::binding::{Binding, Direct};
use crate::front::syntax::{Datum, Scope, Syntax};
use std::rc::Rc;

/// A name, its value, and the way to call that directly if it takes keywords.
pub type Defined = (Syntax, Syntax, Option<Rc<Direct>>);

/// A `lambda` form, taken apart.
struct Extended {
    whole: Syntax,
    /// Each is a keyword if it has one, and then `(variable)` or `(variable default)`.
    parameters: Vec<(Option<Syntax>, Vec<Syntax>)>,
    rest: Syntax,
    body: Vec<Syntax>,
}

impl Extended {
    fn parse(x: &mut Expander, form: &Syntax) -> Expansion<Extended> {
        let ([formals], body) = x.leading(form)?;
        let (written, rest) = formals.unfold();
        let (mut written, mut parameters, mut has_optional) = (written.into_iter(), Vec::new(), false);
        while let Some(first) = written.next() {
            let keyword = first.as_keyword().map(|_| first.clone());
            let Some(parameter) = (if keyword.is_some() { written.next() } else { Some(first.clone()) })
            else {
                return error(first.span, "this keyword needs a parameter after it");
            };
            let parts =
                parameter.to_list().filter(|parts| parts.len() == 2).unwrap_or_else(|| vec![parameter]);
            if keyword.is_none() && std::mem::replace(&mut has_optional, parts.len() == 2) && parts.len() == 1
            {
                return error(first.span, "a parameter with no default cannot follow one that has a default");
            }
            parameters.push((keyword, parts));
        }
        let names =
            parameters.iter().map(|(_, parts)| &parts[0]).chain(Some(&rest).filter(|it| !it.is_null()));
        check_binders(&names.cloned().collect::<Vec<_>>())?;
        Ok(Extended { whole: form.clone(), parameters, rest, body })
    }

    /// A use of the macro that makes the `lambda` with a plain list of parameters.
    fn rewritten(&self, x: &Expander, maker: &str) -> Syntax {
        let list = |parts| self.whole.wrap_list(parts, None);
        let parameters = list(self.parameters.iter().map(|(_, parts)| list(parts.clone())).collect());
        x.builtin_form(maker, &[&[parameters, self.rest.clone()], &self.body[..]].concat(), &self.whole)
    }

    /// The way to call it, a direct procedure for `id` to name, and the procedure that the user sees.
    fn split(&self, x: &mut Expander, id: Syntax) -> (Direct, Syntax, Syntax) {
        let namespace = x.world.namespaces.of(&self.whole);
        let rules = match (namespace.follows_racket(self.whole.scopes()), namespace.file) {
            (true, _) => "racket",
            (_, Some(_)) => "library",
            _ => "scheme",
        };
        let shape = |(keyword, parts): &(Option<Syntax>, Vec<Syntax>)| {
            (keyword.as_ref().and_then(Syntax::as_keyword), parts.len() == 2)
        };
        let direct = Direct {
            id: id.add_scope(Scope::fresh_introduction()),
            parameters: self.parameters.iter().map(shape).collect(),
            has_rest: !self.rest.is_null(),
            takes_computed_keywords: rules != "racket",
        };
        let operands = [direct.id.clone(), id.sibling(rules), signature(&direct)];
        let sorter = x.builtin_form("%sorting-lambda", &operands, &self.whole);
        (direct, self.rewritten(x, "%direct-lambda"), sorter)
    }
}

/// `(rest? (keyword . optional?) ...)`, with `#f` as the keyword of a positional parameter.
fn signature(direct: &Direct) -> Syntax {
    let here = |datum| direct.id.wrap(datum);
    let parameters = direct.parameters.iter().map(|&(keyword, is_optional)| {
        here(Datum::pair(
            here(keyword.map_or(Datum::Bool(false), Datum::Keyword)),
            here(Datum::Bool(is_optional)),
        ))
    });
    direct.id.wrap_list([here(Datum::Bool(direct.has_rest))].into_iter().chain(parameters).collect(), None)
}

/// A `lambda` whose parameters are not all plain.
pub fn extended_lambda(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let (name, lambda) = (x.world.naming.take(), Extended::parse(x, form)?);
    // A macro's name for the procedure is none of the user's.
    let nameless = |mut node: Node| {
        if let Form::Letrec(bindings, _) = &mut node.form
            && let Form::Lambda { name, .. } = &mut bindings[0].1.form
        {
            *name = None;
        }
        node
    };
    if lambda.parameters.iter().all(|(keyword, _)| keyword.is_none()) {
        return x.expression(&lambda.rewritten(x, "%optional-lambda")).map(nameless);
    }
    let (direct, procedure, sorter) = lambda.split(x, x.builtin_id("direct", form.span));
    let mut procedure = x.expression(&procedure)?;
    name.into_iter().for_each(|name| procedure.name_procedure(name));
    x.binding(|x| {
        let binding = (Some(x.bind_variable(&direct.id)), procedure);
        Ok(Form::Letrec(vec![binding], Box::new(nameless(x.expression(&sorter)?))).at(form.span))
    })
}

/// The variables that a definition makes: two, if its value is a `lambda` with keywords.
pub fn definitions(x: &mut Expander, id: Syntax, value: Syntax) -> Expansion<Vec<Defined>> {
    let has_keywords = |formals: Syntax| formals.unfold().0.iter().any(|it| it.as_keyword().is_some());
    let is_marker = |it: &Syntax| it.as_symbol().is_some_and(|name| name.as_str().starts_with("#!"));
    if let Some((head, rest)) = value.split()
        && (x.means(&head, "lambda") || x.means(&head, "λ"))
        && rest
            .head()
            .is_some_and(|formals| !formals.unfold().0.iter().any(is_marker) && has_keywords(formals))
    {
        let (direct, procedure, sorter) = Extended::parse(x, &value)?.split(x, id.clone());
        return Ok(vec![(direct.id.clone(), procedure, None), (id, sorter, Some(Rc::new(direct)))]);
    }
    Ok(vec![(id, value, None)])
}

/// A direct procedure for calls that were expanded before `variable` was given another value.
pub fn adapter(x: &Expander, direct: &Direct, variable: &Syntax) -> Syntax {
    let signature = x.builtin_form("quote", &[signature(direct)], variable);
    x.builtin_form("%adapter", &[variable.clone(), signature], variable)
}

impl Expander<'_> {
    /// The way to call a variable's procedure directly, if it has one.
    pub fn direct(&mut self, binding: &Binding) -> Expansion<Option<Rc<Direct>>> {
        Ok(match binding {
            Binding::Local(variable) => self.world.locals.direct.get(variable).cloned(),
            Binding::Global(global) => {
                if self.unread_procedure(global).is_none() {
                    self.unrun(global)?;
                }
                self.world.demands.direct.get(global).cloned()
            }
            _ => None,
        })
    }
}
