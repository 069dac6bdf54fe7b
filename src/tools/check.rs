//! `sfcc check`: the mistakes that show without running a program.

use crate::base::source::{Cause, SourceError, Span};
use crate::base::symbol::Symbol;
use crate::core::{Form, Global, Node, Variable};
use crate::data::heap::Value;
use crate::front::expander::Source;
use crate::front::syntax::{Datum, Syntax};
use crate::machine::Arity;
use crate::runtime::diagnostic::{Rereader, keyword_of};
use crate::runtime::interpreter::{Ending, Interpreter};
use rustc_hash::{FxHashMap, FxHashSet};

/// Shows every mistake in the source, in the order of the text.
pub fn run(interpreter: &mut Interpreter, mut source: Source) -> Result<(), Ending> {
    let mut errors = Vec::new();
    splice_loads(interpreter, &mut source, &mut errors);
    let environment = interpreter.runtime.environment;
    let mut program = interpreter.expander().program_with_every_module(source, environment);
    let nodes = interpreter.expander().expand_all(&mut program);
    errors.append(&mut program.errors);

    let all = || nodes.iter().flat_map(Node::descendants);
    let mut checker = Checker { interpreter, globals: FxHashMap::default(), locals: FxHashMap::default() };
    all().for_each(|node| checker.learn(node));
    errors.extend(all().filter_map(|node| checker.mistake(node)));

    // A macro can copy one mistake to many places.
    errors.sort_by_key(|error| error.span.start);
    errors.dedup_by(|a, b| (a.span.start, &a.message) == (b.span.start, &b.message));
    let endings: Vec<Ending> =
        errors.into_iter().map(|error| interpreter.fail_with_advice(error.into())).collect();
    endings.into_iter().next().map_or(Ok(()), Err)
}

/// Puts the forms of each file that the top level loads by name after the call to `load`.
fn splice_loads(interpreter: &mut Interpreter, source: &mut Source, errors: &mut Vec<SourceError>) {
    let mut seen: FxHashSet<_> = source.path.iter().cloned().collect();
    let mut pending: Vec<Syntax> = source.forms.drain(..).rev().collect();
    while let Some(form) = pending.pop() {
        if let [head, file] = &form.unfold().0[..]
            && let (true, Datum::String(name)) = (head.as_symbol() == Some(Symbol::new("load")), file.datum())
        {
            let beside = interpreter.expander().beside(form.span, name);
            let path = if beside.exists() { beside } else { name.as_str().into() };
            match interpreter.expander().read_file(&path, file.span) {
                Ok(loaded) if loaded.path.clone().is_some_and(|path| seen.insert(path)) => {
                    pending.extend(loaded.forms.into_iter().rev());
                }
                Ok(_) => {}
                Err(error) => errors.push(*error),
            }
        }
        source.forms.push(form);
    }
}

#[derive(Clone)]
struct Signature {
    arities: Vec<Arity>,
    /// Whether a keyword and its value are left out of the count.
    takes_keywords: bool,
}

struct Checker<'a> {
    interpreter: &'a mut Interpreter,
    /// What each variable accepts that holds one procedure for good.
    globals: FxHashMap<Global, Signature>,
    locals: FxHashMap<Variable, Signature>,
}

impl Checker<'_> {
    /// Notes the procedures that the node binds.
    fn learn(&mut self, node: &Node) {
        match &node.form {
            Form::Define(global, value) if global.definitions.get() == 1 && !global.assigned.get() => {
                let known = self.signature(value);
                self.globals.extend(known.map(|signature| (global.clone(), signature)));
            }
            Form::Letrec(bindings, _) => {
                self.learn_locals(
                    bindings.iter().filter_map(|(variable, value)| Some((variable.as_ref()?, value))),
                );
            }
            Form::Apply(callee, arguments) if let Some(clause) = callee.as_let(arguments.len()) => {
                self.learn_locals(clause.parameters.iter().zip(arguments));
            }
            _ => {}
        }
    }

    fn learn_locals<'n>(&mut self, bindings: impl Iterator<Item = (&'n Variable, &'n Node)>) {
        for (variable, value) in bindings.filter(|(variable, _)| !variable.assigned.get()) {
            let known = self.signature(value);
            self.locals.extend(known.map(|signature| (variable.clone(), signature)));
        }
    }

    /// What the node's value accepts, if that is a known procedure.
    fn signature(&mut self, node: &Node) -> Option<Signature> {
        let node = result_of(node);
        let arities = match &node.form {
            Form::Lambda { clauses, .. } => {
                let arities: Vec<_> =
                    clauses.iter().map(|it| arity(it.parameters.len(), 0, it.rest.is_some())).collect();
                if arities == [arity(0, 0, true)]
                    && let Some(written) = self.written_with_keywords(node.span)
                {
                    return Some(Signature { arities: vec![written], takes_keywords: true });
                }
                arities
            }
            Form::Global(global) if global.builtin => {
                let value = self.interpreter.expander().builtin_value(global).ok()??;
                let machine = self.interpreter.machine();
                machine.is_procedure(value).then(|| machine.arities(value))?
            }
            Form::Global(global) => return self.globals.get(global).cloned(),
            Form::Local(variable) => return self.locals.get(variable).cloned(),
            _ => return None,
        };
        Some(Signature { arities, takes_keywords: false })
    }

    /// A procedure with keyword parameters expands to one that takes anything, so its text must tell.
    fn written_with_keywords(&mut self, span: Span) -> Option<Arity> {
        let form = Rereader::new(self.interpreter.machine().sources()).place(span)?.path.swap_remove(0);
        let header = form.split()?.1.head()?;
        let (parameters, rest) = match keyword_of(&form) {
            "lambda" | "λ" => header.unfold(),
            "define" => header.split().filter(|(name, _)| name.is_identifier())?.1.unfold(),
            _ => return None,
        };
        let plain = positional(&parameters, is_keyword);
        let optional = plain.iter().filter(|parameter| parameter.is_pair()).count();
        (plain.len() < parameters.len()).then(|| arity(plain.len() - optional, optional, !rest.is_null()))
    }

    fn mistake(&mut self, node: &Node) -> Option<SourceError> {
        let (message, cause) = match &node.form {
            Form::Global(global) | Form::SetGlobal(global, _) if is_unbound(global) => {
                (format!("unbound variable `{}`", global.name), Cause::Unbound(global.name.to_string()))
            }
            Form::Apply(callee, arguments) => {
                let (callee, layout) = keyword_call(callee, arguments).unwrap_or((callee, Vec::new()));
                let Signature { arities, takes_keywords } = self.signature(callee)?;
                let names_next = |it: &Node| {
                    takes_keywords
                        && matches!(&it.form, Form::Quote(datum) if datum.get().as_keyword().is_some())
                };
                let count = match layout.iter().filter(|it| it.is_true()).count() {
                    0 => positional(arguments, names_next).len(),
                    keywords if takes_keywords => layout.len() - keywords,
                    keywords => layout.len() + keywords,
                };
                if arities.iter().any(|arity| arity.accepts(count)) {
                    return None;
                }
                let name = match &result_of(callee).form {
                    Form::Local(variable) => variable.name.as_str(),
                    Form::Global(global) => global.name.as_str(),
                    Form::Lambda { name: Some(name), .. } => name.as_str(),
                    _ => "this procedure",
                };
                (
                    format!("{name}: expected {}, got {count}", Arity::describe(&arities)),
                    Cause::Miscalled(name.into()),
                )
            }
            _ => return None,
        };
        Some(SourceError::new(node.span, message).cause(cause))
    }
}

/// The procedure of a call whose keywords are sorted as it runs, and each argument's keyword or `#f`.
fn keyword_call<'n>(callee: &Node, arguments: &'n [Node]) -> Option<(&'n Node, Vec<Value>)> {
    let (Form::Global(sorter), [procedure, layout, ..]) = (&callee.form, arguments) else { return None };
    let Form::Quote(layout) = &layout.form else { return None };
    (sorter.builtin && sorter.name.as_str().starts_with("%call-with-"))
        .then(|| (procedure, layout.get().elements().collect()))
}

fn arity(required: usize, optional: usize, has_rest: bool) -> Arity {
    Arity { min: required, max: if has_rest { usize::MAX } else { required + optional } }
}

fn is_keyword(form: &Syntax) -> bool {
    matches!(form.datum(), Datum::Keyword(_))
}

/// The items that are neither a keyword nor the one after it.
fn positional<T>(items: &[T], is_keyword: impl Fn(&T) -> bool) -> Vec<&T> {
    let (mut items, mut found) = (items.iter(), Vec::new());
    while let Some(item) = items.next() {
        if is_keyword(item) {
            items.next();
        } else {
            found.push(item);
        }
    }
    found
}

/// A variable that shadows a built-in one has a value without a definition.
fn is_unbound(global: &Global) -> bool {
    !global.is_defined() && global.place.get().is_none_or(|place| place.get() == Value::UNSET)
}

/// The node that gives this one its value, inside any forms that only bind.
fn result_of(mut node: &Node) -> &Node {
    loop {
        node = match &node.form {
            Form::Letrec(bindings, body) => match (&bindings[..], &body.result().form) {
                ([(Some(only), value)], Form::Local(result)) if only == result && !only.assigned.get() => {
                    value
                }
                _ => body,
            },
            Form::Apply(callee, arguments) if let Some(clause) = callee.as_let(arguments.len()) => {
                &clause.body
            }
            _ => return node,
        };
    }
}
