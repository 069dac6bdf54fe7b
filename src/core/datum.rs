//! Core nodes as S-expressions that mean the same, with clashing names told apart.

use super::{Clause, Event, Form, Global, Node, Variable};
use crate::base::recursion::deeper;
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Value};
use rustc_hash::{FxHashMap, FxHashSet};

/// The words that a local variable must not hide, since they head the forms.
const KEYWORDS: &str = "quote void set! define if lambda case-lambda let letrec* begin new-cue \
    handle suspend resume on-reentry on-escape on-abandon barrier with-continuation-mark";

/// A datum for each node of a program.
pub fn to_data(nodes: &[Node], heap: &mut Heap) -> Vec<Value> {
    let mut writer =
        Writer { heap, globals: FxHashMap::default(), locals: FxHashMap::default(), names: Names::default() };
    writer.name_globals(nodes);
    nodes.iter().map(|node| writer.top_level(node)).collect()
}

/// The names that are in use. A namesake of `x` is `x.1`, and the next is `x.2`.
#[derive(Default)]
pub struct Names {
    taken: FxHashSet<Symbol>,
    /// The latest suffix given to each name, so that the search for a free one is short.
    suffixes: FxHashMap<Symbol, usize>,
}

impl Names {
    pub fn reserve(&mut self, name: Symbol) {
        self.taken.insert(name);
    }

    pub fn take(&mut self, wanted: Symbol) -> Symbol {
        // An uninterned symbol looks like its namesakes.
        let wanted = Symbol::new(wanted.as_str());
        let mut name = wanted;
        while !self.taken.insert(name) {
            let suffix = self.suffixes.entry(wanted).or_default();
            *suffix += 1;
            name = Symbol::new(&format!("{wanted}.{suffix}"));
        }
        name
    }
}

impl Event {
    pub fn keyword(self) -> &'static str {
        match self {
            Event::Reentry => "on-reentry",
            Event::Escape => "on-escape",
            Event::Abandon => "on-abandon",
        }
    }
}

struct Writer<'a> {
    heap: &'a mut Heap,
    globals: FxHashMap<Global, Symbol>,
    locals: FxHashMap<Variable, Symbol>,
    /// What a new local variable would hide.
    names: Names,
}

fn globals_in(node: &Node) -> impl Iterator<Item = &Global> {
    node.descendants().filter_map(|node| match &node.form {
        Form::Global(global) | Form::SetGlobal(global, _) | Form::Define(global, _) => Some(global),
        _ => None,
    })
}

impl Writer<'_> {
    /// A built-in variable keeps its name, and so does one that nothing defines.
    fn name_globals(&mut self, nodes: &[Node]) {
        let mut names = Names::default();
        let mut globals: Vec<&Global> = nodes.iter().flat_map(globals_in).collect();
        globals.sort_by_key(|global| (!global.builtin, global.is_defined()));
        for global in globals {
            let name = || names.take(global.name);
            self.globals.entry(global.clone()).or_insert_with(name);
        }
    }

    fn top_level(&mut self, node: &Node) -> Value {
        let keywords = KEYWORDS.split(' ').map(Symbol::new);
        let taken = globals_in(node).map(|global| self.globals[global]).chain(keywords).collect();
        self.names = Names { taken, ..Names::default() };
        self.node(node)
    }

    fn node(&mut self, node: &Node) -> Value {
        deeper(|| match &node.form {
            Form::Void => self.form("void", &[], []),
            Form::Quote(datum) => {
                let value = datum.get();
                let needs_quote = value == Value::NULL || value.is_symbol() || value.as_pair().is_some();
                if needs_quote { self.form("quote", &[value], []) } else { value }
            }
            Form::Local(variable) => self.local(variable),
            Form::Global(global) => self.globals[global].into(),
            Form::SetLocal(variable, value) => self.form("set!", &[self.local(variable)], [&**value]),
            Form::SetGlobal(global, value) => self.form("set!", &[self.globals[global].into()], [&**value]),
            Form::Define(global, value) => self.form("define", &[self.globals[global].into()], [&**value]),
            Form::Lambda { clauses, .. } => match &clauses[..] {
                [only] => {
                    let clause = self.clause(only);
                    self.heap.cons(Symbol::new("lambda").into(), clause)
                }
                _ => {
                    let clauses: Vec<Value> = clauses.iter().map(|clause| self.clause(clause)).collect();
                    self.form("case-lambda", &clauses, [])
                }
            },
            Form::Apply(callee, arguments) if let Some(clause) = callee.as_let(arguments.len()) => {
                self.let_form(clause, arguments)
            }
            Form::Apply(..) => {
                let parts = self.nodes(node.children());
                self.heap.list(&parts)
            }
            Form::Letrec(bindings, body) => self.letrec(bindings, body),
            Form::If { .. } => self.form("if", &[], node.children()),
            Form::Sequence(_) => self.form("begin", &[], node.children()),
            Form::NewCue { .. } => self.form("new-cue", &[], node.children()),
            Form::Handle { .. } => self.form("handle", &[], node.children()),
            Form::Suspend { .. } => self.form("suspend", &[], node.children()),
            Form::Resume { .. } => self.form("resume", &[], node.children()),
            Form::Guard { event, .. } => self.form(event.keyword(), &[], node.children()),
            Form::Barrier { .. } => self.form("barrier", &[], node.children()),
            Form::WithMark { .. } => self.form("with-continuation-mark", &[], node.children()),
        })
    }

    fn nodes<'n>(&mut self, nodes: impl IntoIterator<Item = &'n Node>) -> Vec<Value> {
        nodes.into_iter().map(|node| self.node(node)).collect()
    }

    fn form<'n>(&mut self, keyword: &str, head: &[Value], rest: impl IntoIterator<Item = &'n Node>) -> Value {
        let parts = [&[Symbol::new(keyword).into()], head, &self.nodes(rest)].concat();
        self.heap.list(&parts)
    }

    fn local(&self, variable: &Variable) -> Value {
        self.locals.get(variable).copied().unwrap_or(variable.name).into()
    }

    /// Gives the variables names that no other in the top-level form has.
    fn binding(
        &mut self,
        variables: Vec<&Variable>,
        write: impl FnOnce(&mut Self, &[Value]) -> Value,
    ) -> Value {
        let names: Vec<Symbol> = variables.iter().map(|variable| self.names.take(variable.name)).collect();
        self.locals.extend(variables.into_iter().cloned().zip(names.iter().copied()));
        write(self, &names.iter().map(|&name| name.into()).collect::<Vec<_>>())
    }

    fn clause(&mut self, clause: &Clause) -> Value {
        self.binding(clause.parameters.iter().chain(&clause.rest).collect(), |this, names| {
            let (required, rest) = names.split_at(clause.parameters.len());
            let formals = this.heap.list_onto(required, rest.first().copied().unwrap_or(Value::NULL));
            let parts = [vec![formals], this.nodes(steps_of(&clause.body))].concat();
            this.heap.list(&parts)
        })
    }

    fn let_form(&mut self, clause: &Clause, arguments: &[Node]) -> Value {
        let values = self.nodes(arguments);
        self.binding(clause.parameters.iter().collect(), |this, names| {
            let bindings = this.pairs(names, &values);
            this.form("let", &[bindings], steps_of(&clause.body))
        })
    }

    fn pairs(&mut self, names: &[Value], values: &[Value]) -> Value {
        let pairs: Vec<Value> =
            names.iter().zip(values).map(|(&name, &value)| self.heap.list(&[name, value])).collect();
        self.heap.list(&pairs)
    }

    /// `letrec*` has no place for an effect between two bindings, but a body has.
    fn letrec(&mut self, bindings: &[(Option<Variable>, Node)], body: &Node) -> Value {
        self.binding(bindings.iter().flat_map(|(variable, _)| variable).collect(), |this, names| {
            let values = this.nodes(bindings.iter().map(|(_, value)| value));
            if names.len() == values.len() {
                let bindings = this.pairs(names, &values);
                return this.form("letrec*", &[bindings], steps_of(body));
            }
            let step = |((variable, _), value): (&(Option<Variable>, Node), Value)| match variable {
                Some(variable) => this.form("define", &[this.local(variable), value], []),
                None => value,
            };
            let head: Vec<Value> =
                [Value::NULL].into_iter().chain(bindings.iter().zip(values).map(step)).collect();
            this.form("let", &head, [body])
        })
    }
}

/// The forms of a body, which needs no `begin`.
fn steps_of(body: &Node) -> &[Node] {
    if let Form::Sequence(steps) = &body.form { steps } else { std::slice::from_ref(body) }
}
