//! The form that code has between core nodes and instructions.

use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::data::heap::{Static, Value};
use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, PartialEq)]
pub struct ExprId(u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VarId(u32);

#[derive(Clone)]
pub enum Expr {
    Constant(Value),
    Local(VarId, Span),
    /// A `settled` global is known to be defined and never assigned, so nobody can tell when it
    /// is read.
    Global {
        place: Static,
        settled: bool,
        builtin: bool,
        span: Span,
    },
    SetLocal(VarId, ExprId),
    SetGlobal {
        place: Static,
        value: ExprId,
        defines: bool,
        span: Span,
    },
    If(ExprId, ExprId, ExprId),
    Or(ExprId, ExprId),
    Lambda(Lambda),
    Call {
        callee: ExprId,
        arguments: Vec<ExprId>,
        /// Whether it is an error for the call to give several values, or none.
        gives_one: bool,
        span: Span,
    },
    /// A call to a primitive function, with a number of arguments that it accepts.
    Primitive {
        op: u16,
        arguments: Vec<ExprId>,
        span: Span,
    },
    /// A call to a primitive, whose arguments are ready, that burns fuel as any other call does.
    Charged(ExprId, Span),
    Sequence(Vec<ExprId>),
    /// Each value is evaluated, then each variable is bound.
    Let(Vec<(VarId, ExprId)>, ExprId),
    /// Procedures that may name each other. Each expression is a `Lambda`.
    Fix(Vec<(VarId, ExprId)>, ExprId),
    /// Procedures that are only ever called in tail position of this expression, and so are
    /// places to jump to.
    Labels(Vec<(VarId, Clause)>, ExprId),
    /// Binds the results of `producer`.
    Receive {
        producer: ExprId,
        consumer: Clause,
        span: Span,
    },
    /// An expression that a `Break` with the same variable leaves.
    Block(VarId, ExprId),
    Break(VarId, ExprId),
    /// An effect's clause that ends by resuming with `answer`. `otherwise` does it by a jump.
    InPlace {
        cue: ExprId,
        answer: ExprId,
        otherwise: ExprId,
    },
    /// The body of a small procedure, in place of a call to it.
    Inlined {
        callee: Symbol,
        body: ExprId,
        span: Span,
    },
}

#[derive(Clone)]
pub struct Lambda {
    pub name: Option<Symbol>,
    pub clauses: Vec<Clause>,
    pub span: Span,
}

#[derive(Clone)]
pub struct Clause {
    pub parameters: Vec<VarId>,
    /// Whether the last parameter takes the remaining arguments as a list.
    pub variadic: bool,
    pub body: ExprId,
}

pub struct Var {
    pub name: Symbol,
    pub uses: usize,
    /// It lives in a box: a frame can be resumed twice, and both must see an assignment.
    pub boxed: bool,
    /// It may be read before it has a value.
    pub checked: bool,
}

/// Expressions name each other by index, so no depth of nesting makes dropping them recurse.
#[derive(Default)]
pub struct Tree {
    exprs: Vec<Expr>,
    vars: Vec<Var>,
}

impl Tree {
    pub fn add(&mut self, expr: Expr) -> ExprId {
        self.exprs.push(expr);
        ExprId(self.exprs.len() as u32 - 1)
    }

    pub fn add_var(&mut self, name: Symbol, boxed: bool) -> VarId {
        self.vars.push(Var { name, uses: 0, boxed, checked: false });
        VarId(self.vars.len() as u32 - 1)
    }

    /// The global variables that it names.
    pub fn places(&self) -> impl Iterator<Item = Static> {
        self.exprs.iter().filter_map(|expr| match *expr {
            Expr::Global { place, .. } | Expr::SetGlobal { place, .. } => Some(place),
            _ => None,
        })
    }

    pub fn as_local(&self, id: ExprId) -> Option<VarId> {
        if let Expr::Local(var, _) = self[id] { Some(var) } else { None }
    }

    pub fn as_constant(&self, id: ExprId) -> Option<Value> {
        if let Expr::Constant(value) = self[id] { Some(value) } else { None }
    }

    /// The clause of a lambda that has just one, with a fixed number of parameters.
    pub fn as_plain_lambda(&self, id: ExprId) -> Option<&Clause> {
        let Expr::Lambda(Lambda { clauses, .. }) = &self[id] else { return None };
        if let [clause @ Clause { variadic: false, .. }] = &clauses[..] { Some(clause) } else { None }
    }

    /// Adds the expressions directly inside `id` to `found`.
    pub fn children(&self, id: ExprId, found: &mut Vec<ExprId>) {
        match &self[id] {
            Expr::Constant(_) | Expr::Local(..) | Expr::Global { .. } => {}
            Expr::SetLocal(_, only)
            | Expr::SetGlobal { value: only, .. }
            | Expr::Inlined { body: only, .. }
            | Expr::Charged(only, _)
            | Expr::Block(_, only)
            | Expr::Break(_, only) => found.push(*only),
            Expr::If(test, then, otherwise) => found.extend([test, then, otherwise]),
            Expr::InPlace { cue, answer, otherwise } => found.extend([cue, answer, otherwise]),
            Expr::Or(first, second) => found.extend([first, second]),
            Expr::Lambda(lambda) => found.extend(lambda.clauses.iter().map(|clause| clause.body)),
            Expr::Call { callee, arguments, .. } => found.extend(arguments.iter().chain([callee])),
            Expr::Primitive { arguments: all, .. } | Expr::Sequence(all) => found.extend(all),
            Expr::Let(bindings, body) | Expr::Fix(bindings, body) => {
                found.extend(bindings.iter().map(|(_, value)| value).chain([body]));
            }
            Expr::Labels(labels, body) => {
                found.extend(labels.iter().map(|(_, label)| label.body).chain([*body]))
            }
            Expr::Receive { producer, consumer, .. } => found.extend([producer, &consumer.body]),
        }
    }

    /// Adds the expressions in tail position of `id` to `found`.
    pub fn tails(&self, id: ExprId, found: &mut Vec<ExprId>) {
        match &self[id] {
            Expr::If(_, then, otherwise) => found.extend([then, otherwise]),
            Expr::Or(_, last) | Expr::Let(_, last) | Expr::Fix(_, last) => found.push(*last),
            Expr::Sequence(all) => found.extend(all.last()),
            Expr::Labels(..) => self.children(id, found),
            Expr::Receive { consumer, .. } => found.push(consumer.body),
            _ => {}
        }
    }
}

impl Index<ExprId> for Tree {
    type Output = Expr;

    fn index(&self, id: ExprId) -> &Expr {
        &self.exprs[id.0 as usize]
    }
}

impl IndexMut<ExprId> for Tree {
    fn index_mut(&mut self, id: ExprId) -> &mut Expr {
        &mut self.exprs[id.0 as usize]
    }
}

impl Index<VarId> for Tree {
    type Output = Var;

    fn index(&self, id: VarId) -> &Var {
        &self.vars[id.0 as usize]
    }
}

impl IndexMut<VarId> for Tree {
    fn index_mut(&mut self, id: VarId) -> &mut Var {
        &mut self.vars[id.0 as usize]
    }
}
