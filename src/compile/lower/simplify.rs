//! Core nodes to a tree. Each control form becomes a call to an operator with its body as a
//! thunk, so control needs no instructions of its own.

use super::tree::{Clause, Expr, ExprId, Lambda, Tree, VarId};
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::core::{self, Event, Form, Global, Node, Variable};
use crate::data::heap::{Anchor, Static, Value};
use crate::machine::Machine;
use rustc_hash::FxHashMap;

pub fn simplify(machine: &mut Machine, node: &Node, is_closed: bool) -> (Tree, ExprId) {
    let mut simplifier = Simplifier {
        machine,
        tree: Tree::default(),
        vars: FxHashMap::default(),
        anchors: FxHashMap::default(),
        is_closed,
    };
    let root = simplifier.node(node);
    (simplifier.tree, root)
}

pub struct Simplifier<'a> {
    pub machine: &'a mut Machine,
    pub tree: Tree,
    vars: FxHashMap<Variable, VarId>,
    /// Those of the global variables that the tree names.
    pub anchors: FxHashMap<Static, Anchor>,
    /// Without this, only the library's variables are sure to stay as they are.
    pub is_closed: bool,
}

/// An immediate value goes into the instruction, where the collector would not see a symbol.
fn constant(value: Value) -> Expr {
    _ = value.as_symbol().or(value.as_keyword());
    Expr::Constant(value)
}

/// A run of the bindings of a `Letrec`.
enum Step {
    Effect(ExprId),
    Value(VarId, ExprId),
    Procedures(Vec<(VarId, ExprId)>),
}

impl Simplifier<'_> {
    fn node(&mut self, node: &Node) -> ExprId {
        let id = deeper(|| self.form(&node.form, node.span));
        if node.gives_one {
            self.demand_one_value(id);
        }
        id
    }

    /// Makes each call that gives the expression's value check that there is just one.
    fn demand_one_value(&mut self, id: ExprId) {
        let mut pending = vec![id];
        while let Some(id) = pending.pop() {
            self.tree.tails(id, &mut pending);
            match self.tree[id] {
                Expr::Call { ref mut gives_one, .. } => *gives_one = true,
                Expr::Inlined { body, .. } | Expr::Block(_, body) | Expr::Charged(body, _) => {
                    pending.push(body)
                }
                Expr::Primitive { op, span, .. } if self.machine.builtin(op).may_give_several => {
                    let call = self.tree.add(self.tree[id].clone());
                    let ((var, producer), body) = self.temporary(call, span);
                    let consumer = Clause { parameters: vec![var], variadic: false, body };
                    self.tree[id] = Expr::Receive { producer, consumer, span };
                }
                _ => {}
            }
        }
    }

    fn form(&mut self, form: &Form, span: Span) -> ExprId {
        let expr = match form {
            Form::Void => Expr::Constant(Value::VOID),
            Form::Quote(value) => constant(value.get()),
            Form::Local(variable) => Expr::Local(self.used(variable), span),
            Form::Global(global) => self.global(global, span),
            Form::SetLocal(variable, value) => Expr::SetLocal(self.used(variable), self.node(value)),
            Form::SetGlobal(global, value) | Form::Define(global, value) => {
                let (place, value) = (self.place(global), self.node(value));
                self.note_leaf(global, value);
                Expr::SetGlobal { place, value, defines: matches!(form, Form::Define(..)), span }
            }
            Form::If { test, then, otherwise } => {
                Expr::If(self.node(test), self.node(then), self.node(otherwise))
            }
            Form::Lambda { name, clauses } => {
                let clauses = clauses.iter().map(|clause| self.clause(clause)).collect();
                Expr::Lambda(Lambda { name: *name, clauses, span })
            }
            Form::Apply(callee, arguments) => return self.application(callee, arguments, span),
            Form::Sequence(nodes) => Expr::Sequence(self.nodes(nodes)),
            Form::Letrec(bindings, body) => return self.letrec(bindings, |this| this.node(body)),
            Form::NewCue { name } => return self.operation("new-cue", name.as_deref().as_slice(), &[], span),
            Form::Handle { cue, handler, body } => {
                return self.operation("%handle", &[cue, handler], &[body], span);
            }
            Form::Suspend { cue, receiver } => return self.operation("suspend", &[cue, receiver], &[], span),
            Form::Resume { continuation, body } => {
                return self.operation("%resume", &[continuation], &[body], span);
            }
            Form::Guard { event, guard, body } => {
                let operator = match event {
                    Event::Reentry => "%on-reentry",
                    Event::Escape => "%on-escape",
                    Event::Abandon => "%on-abandon",
                };
                return self.operation(operator, &[], &[guard, body], span);
            }
            Form::Barrier { handler, body } => return self.operation("%barrier", &[handler], &[body], span),
            Form::WithMark { key, value, body } => {
                return self.operation("%with-mark", &[key, value], &[body], span);
            }
        };
        self.tree.add(expr)
    }

    fn nodes(&mut self, nodes: &[Node]) -> Vec<ExprId> {
        nodes.iter().map(|node| self.node(node)).collect()
    }

    fn var(&mut self, variable: &Variable) -> VarId {
        let fresh = || self.tree.add_var(variable.name, variable.assigned.get());
        *self.vars.entry(variable.clone()).or_insert_with(fresh)
    }

    fn used(&mut self, variable: &Variable) -> VarId {
        let var = self.var(variable);
        self.tree[var].uses += 1;
        var
    }

    fn place(&mut self, global: &Global) -> Static {
        let place = self.machine.place(global);
        self.anchors.entry(place).or_insert_with(|| global.anchor.clone());
        place
    }

    fn global(&mut self, global: &Global, span: Span) -> Expr {
        let place = self.place(global);
        let value = place.get();
        if global.builtin && value != Value::UNSET && !value.is_pointer() {
            return constant(value);
        }
        let settled = global.is_defined() && !global.assigned.get();
        Expr::Global { place, settled, builtin: global.builtin, span }
    }

    fn clause(&mut self, clause: &core::Clause) -> Clause {
        Clause {
            parameters: clause.parameters.iter().chain(&clause.rest).map(|each| self.var(each)).collect(),
            variadic: clause.rest.is_some(),
            body: self.node(&clause.body),
        }
    }

    /// A call to the primitive `name` with some values and then some thunks.
    fn operation(&mut self, name: &str, values: &[&Node], delayed: &[&Node], span: Span) -> ExprId {
        let mut arguments: Vec<ExprId> = values.iter().map(|node| self.node(node)).collect();
        for node in delayed {
            let body = self.node(node);
            let clauses = vec![Clause { parameters: Vec::new(), variadic: false, body }];
            let thunk = self.thunk_called_by(body).filter(|_| name == "%handle");
            arguments.push(
                thunk.unwrap_or_else(|| self.tree.add(Expr::Lambda(Lambda { name: None, clauses, span }))),
            );
        }
        let callee = self.tree.add(Expr::Constant(self.machine.builtins.named(name)));
        self.call(callee, arguments, span)
    }

    /// The variable in `(thunk)`, which can stand for `(lambda () (thunk))`.
    fn thunk_called_by(&self, body: ExprId) -> Option<ExprId> {
        let Expr::Call { callee, arguments, .. } = &self.tree[body] else { return None };
        Some(*callee).filter(|_| arguments.is_empty() && self.tree.as_local(*callee).is_some())
    }

    fn application(&mut self, callee: &Node, arguments: &[Node], span: Span) -> ExprId {
        let call = |this: &mut Self, callee: &Node| {
            let (callee, arguments) = (this.node(callee), this.nodes(arguments));
            this.call(callee, arguments, span)
        };
        match &callee.form {
            // A named `let`. With the call inside the binding, the procedure can become a loop.
            Form::Letrec(bindings, body) if matches!(body.form, Form::Local(_)) => {
                self.letrec(bindings, |this| call(this, body))
            }
            _ => call(self, callee),
        }
    }

    pub fn is_primitive(&self, id: ExprId, name: &str) -> bool {
        let op = self.tree.as_constant(id).and_then(Value::as_primitive);
        op.is_some_and(|op| self.machine.builtin(op).name == name)
    }

    fn call(&mut self, callee: ExprId, arguments: Vec<ExprId>, span: Span) -> ExprId {
        if let Some(clause) = self.tree.as_plain_lambda(callee)
            && clause.parameters.len() == arguments.len()
        {
            return self.bind(clause.parameters.iter().copied().zip(arguments).collect(), clause.body);
        }
        if self.is_primitive(callee, "call-with-values")
            && let [producer, consumer] = arguments[..]
            && let Some(producer) =
                self.tree.as_plain_lambda(producer).filter(|thunk| thunk.parameters.is_empty())
            && let Some(consumer) = self.tree.as_plain_lambda(consumer)
        {
            return self.tree.add(Expr::Receive {
                producer: producer.body,
                consumer: consumer.clone(),
                span,
            });
        }
        if self.is_primitive(callee, "%take-frames")
            && let Some(cheaper) = self.effect_clause(callee, &arguments, span)
        {
            return self.tree.add(cheaper);
        }
        match self.tree.as_constant(callee).and_then(Value::as_primitive) {
            Some(op)
                if self.machine.builtin(op).is_function_of(arguments.len())
                    && self.machine.meter.allows_inline(self.machine.builtin(op).name) =>
            {
                if let ([only], "values") = (&arguments[..], self.machine.builtin(op).name)
                    && matches!(
                        self.tree[*only],
                        Expr::Local(..) | Expr::Constant(_) | Expr::Primitive { .. }
                    )
                {
                    return *only;
                }
                if let (&[a, b], "+") = (&arguments[..], self.machine.builtin(op).name)
                    && let Some((a, b)) = self.tree.as_constant(a).zip(self.tree.as_constant(b))
                    && let Some(sum) = a.fixnum_add(b)
                {
                    // Macros count this way, as in numbering the fields of a record.
                    return self.tree.add(Expr::Constant(sum));
                }
                self.tree.add(Expr::Primitive { op, arguments, span })
            }
            Some(op) if self.machine.builtin(op).is_function_of(arguments.len()) => {
                self.charged(op, arguments, span)
            }
            _ => {
                let inlined = self.inline_leaf(callee, &arguments, span);
                inlined.unwrap_or_else(|| {
                    self.tree.add(Expr::Call { callee, arguments, gives_one: false, span })
                })
            }
        }
    }

    /// A call to a primitive that is paid for once its arguments have their values.
    fn charged(&mut self, op: u16, mut arguments: Vec<ExprId>, span: Span) -> ExprId {
        let mut bindings = Vec::new();
        for argument in &mut arguments {
            if self.tree.as_constant(*argument).is_none() {
                let local;
                (local, *argument) = self.temporary(*argument, span);
                bindings.push(local);
            }
        }
        let call = self.tree.add(Expr::Primitive { op, arguments, span });
        let call = self.tree.add(Expr::Charged(call, span));
        self.tree.add(Expr::Let(bindings, call))
    }

    /// The binding of a new variable to a value, and the one use of that variable.
    fn temporary(&mut self, value: ExprId, span: Span) -> ((VarId, ExprId), ExprId) {
        let var = self.tree.add_var(Symbol::new("value"), false);
        self.tree[var].uses = 1;
        ((var, value), self.tree.add(Expr::Local(var, span)))
    }

    /// A `let`, or something cheaper that does the same.
    fn bind(&mut self, mut bindings: Vec<(VarId, ExprId)>, body: ExprId) -> ExprId {
        if let [(var, value)] = bindings[..] {
            if let Expr::If(test, then, otherwise) = self.tree[body]
                && self.tree[var].uses == 2
                && [test, then].map(|id| self.tree.as_local(id)) == [Some(var); 2]
            {
                return self.tree.add(Expr::Or(value, otherwise));
            }
            if let Some(block) = self.block(var, value, body) {
                return block;
            }
        }
        bindings.retain(|&(var, value)| self.tree[var].uses > 0 || self.tree.as_constant(value).is_none());
        let body = self.extract_labels(&mut bindings, body, false);
        if bindings.is_empty() { body } else { self.tree.add(Expr::Let(bindings, body)) }
    }

    /// Splits recursive bindings into nested lets and groups of procedures. Only a variable that
    /// is named before its turn, or assigned, needs a box made in advance.
    fn letrec(
        &mut self,
        bindings: &[(Option<Variable>, Node)],
        body: impl FnOnce(&mut Self) -> ExprId,
    ) -> ExprId {
        let is_procedure = |(variable, node): &(Option<Variable>, Node)| {
            variable.as_ref().is_some_and(|variable| !variable.assigned.get())
                && matches!(node.form, Form::Lambda { .. })
        };
        let mut steps = Vec::new();
        let mut early = Vec::new();
        for run in bindings.chunk_by(|a, b| is_procedure(a) && is_procedure(b)) {
            let vars: Vec<VarId> =
                run.iter().flat_map(|(variable, _)| variable).map(|each| self.var(each)).collect();
            let named = |this: &Self| vars.iter().any(|&var| this.tree[var].uses > 0);
            let named_before = named(self);
            let values: Vec<ExprId> = run.iter().map(|(_, node)| self.node(node)).collect();
            let pairs = vars.iter().copied().zip(values.iter().copied());
            let too_early = named_before || !is_procedure(&run[0]) && named(self);
            if vars.is_empty() {
                steps.push(Step::Effect(values[0]));
            } else if too_early || self.tree[vars[0]].boxed {
                for (var, value) in pairs {
                    (self.tree[var].boxed, self.tree[var].checked) = (true, too_early);
                    early.push((var, self.tree.add(Expr::Constant(Value::UNSET))));
                    steps.push(Step::Effect(self.tree.add(Expr::SetLocal(var, value))));
                }
            } else if is_procedure(&run[0]) {
                steps.push(Step::Procedures(pairs.collect()));
            } else {
                steps.push(Step::Value(vars[0], values[0]));
            }
        }
        let body = body(self);
        let body = steps.into_iter().rfold(body, |rest, step| match step {
            Step::Effect(effect) => self.tree.add(Expr::Sequence(vec![effect, rest])),
            Step::Value(var, value) => self.bind(vec![(var, value)], rest),
            Step::Procedures(mut procedures) => {
                let rest = self.extract_labels(&mut procedures, rest, true);
                if procedures.is_empty() { rest } else { self.tree.add(Expr::Fix(procedures, rest)) }
            }
        });
        if early.is_empty() { body } else { self.tree.add(Expr::Let(early, body)) }
    }
}
