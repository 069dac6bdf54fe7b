//! Ways to look into a node without knowing its form.

use super::{Clause, Form, Node};

impl Node {
    /// The nodes directly inside this one, in the order in which they are written.
    pub fn children(&self) -> Vec<&Node> {
        match &self.form {
            Form::Void | Form::Quote(_) | Form::Local(_) | Form::Global(_) => Vec::new(),
            Form::SetLocal(_, value) | Form::SetGlobal(_, value) | Form::Define(_, value) => vec![value],
            Form::If { test, then, otherwise } => vec![test, then, otherwise],
            Form::Lambda { clauses, .. } => clauses.iter().map(|clause| &clause.body).collect(),
            Form::Apply(callee, arguments) => [&**callee].into_iter().chain(arguments).collect(),
            Form::Sequence(nodes) => nodes.iter().collect(),
            Form::Letrec(bindings, body) => {
                bindings.iter().map(|(_, value)| value).chain([&**body]).collect()
            }
            Form::NewCue { name } => name.as_deref().into_iter().collect(),
            Form::Handle { cue, handler, body } => vec![cue, handler, body],
            Form::Suspend { cue, receiver } => vec![cue, receiver],
            Form::Resume { continuation, body } => vec![continuation, body],
            Form::Guard { guard, body, .. } => vec![guard, body],
            Form::Barrier { handler, body } => vec![handler, body],
            Form::WithMark { key, value, body } => vec![key, value, body],
        }
    }

    /// This node and all those in it, each before its own parts.
    pub fn descendants(&self) -> impl Iterator<Item = &Node> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            pending.pop().inspect(|node| pending.extend(node.children().into_iter().rev()))
        })
    }

    /// The clause of a `lambda` that is a `let` when it is applied to `count` arguments.
    pub fn as_let(&self, count: usize) -> Option<&Clause> {
        let Form::Lambda { name: None, clauses } = &self.form else { return None };
        let [clause @ Clause { rest: None, parameters, .. }] = &clauses[..] else { return None };
        (parameters.len() == count).then_some(clause)
    }
}
