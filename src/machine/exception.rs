//! The built-in exception types, and the making of an exception from a fault.

use super::builtins::Operator;
use super::control::Tag;
use super::{Context, ErrorKind, Fault, Machine, Next, Primitive, mistakes, primitives};
use crate::base::symbol::Symbol;
use crate::data::fault::{Explanation, Failure};
use crate::data::heap::{Kind, RecordStyle, RecordType, Root, Value};

/// The name and parent of each type, and the fields that it adds.
const TYPES: [(ErrorKind, &str, Option<ErrorKind>, &[&str]); 22] = {
    use ErrorKind::*;
    [
        (Exn, "exn", None, &["message", "continuation-marks"]),
        (Break, "exn:break", Some(Exn), &[]),
        (Fail, "exn:fail", Some(Exn), &[]),
        (Contract, "exn:fail:contract", Some(Fail), &[]),
        (Arity, "exn:fail:contract:arity", Some(Contract), &[]),
        (DivideByZero, "exn:fail:contract:divide-by-zero", Some(Contract), &[]),
        (Variable, "exn:fail:contract:variable", Some(Contract), &[]),
        (Continuation, "exn:fail:contract:continuation", Some(Contract), &[]),
        (Syntax, "exn:fail:syntax", Some(Fail), &["exprs"]),
        (Read, "exn:fail:read", Some(Fail), &[]),
        (Filesystem, "exn:fail:filesystem", Some(Fail), &[]),
        (FileExists, "exn:fail:filesystem:exists", Some(Filesystem), &[]),
        (Errno, "exn:fail:filesystem:errno", Some(Filesystem), &["errno"]),
        (OutOfMemory, "exn:fail:out-of-memory", Some(Fail), &[]),
        (Unsupported, "exn:fail:unsupported", Some(Fail), &[]),
        (User, "exn:fail:user", Some(Fail), &[]),
        (NoMatch, "exn:misc:match", Some(Fail), &[]),
        (WithIrritants, "error-object", Some(Fail), &["text", "irritants"]),
        (Sandbox, "sandbox-error", Some(Fail), &["reason", "value"]),
        (Network, "exn:fail:network", Some(Fail), &[]),
        (NetworkErrno, "exn:fail:network:errno", Some(Network), &["errno"]),
        (Timeout, "exn:fail:timeout", Some(Fail), &[]),
    ]
};

#[derive(Default)]
struct ExnTypes([Option<Root>; TYPES.len()]);

pub const PRIMITIVES: &[Primitive] = primitives![
    /// The record type of the built-in exceptions with this name.
    "(%exn-type name)" => |m, args| {
        let name = args[0].expect_symbol()?.as_str();
        let row = TYPES.iter().find(|row| row.1 == name);
        Ok(m.exn_type(row.ok_or_else(|| Fault::wrong_type("the name of an exception type", args[0]))?.0).into())
    },
];

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Hands the value to the nearest handler, which must not return.
    ///   (guard (e [(symbol? e) e]) (raise 'oops))  ; => oops
    "(raise value [barrier?])" => |m, _| {
        let [_, value] = m.stack.first();
        Ok(m.raise(value, false))
    },
    /// Hands the value to the nearest handler, and returns what that returns.
    ///   (with-exception-handler (lambda (e) 41) (lambda () (+ 1 (raise-continuable 'x))))  ; => 42
    "(raise-continuable value)" => |m, _| {
        let [_, value] = m.stack.first();
        Ok(m.raise(value, true))
    },
    /// Calls the thunk under an exception handler.
    "(%with-exception-handler handler thunk)" => |m, _| {
        let [_, handler, thunk] = m.stack.first();
        Ok(m.call_under(Tag::HANDLER, m.expect_procedure(handler)?, m.expect_procedure(thunk)?))
    },
];

impl Context {
    pub fn exn_type(&mut self, kind: ErrorKind) -> RecordType {
        let known = self.state::<ExnTypes>().0[kind as usize].as_ref();
        if let Some(record_type) = known.and_then(|root| RecordType::from_value(root.get())) {
            return record_type;
        }
        let (_, name, parent, fields) = TYPES[kind as usize];
        let parent = parent.map(|parent| self.exn_type(parent));
        let fields: Vec<Value> = fields.iter().map(|field| Symbol::new(field).into()).collect();
        let style = RecordStyle::Transparent;
        let record_type =
            RecordType::new(&mut self.heap, Symbol::new(name), parent, &fields, style, Value::NULL);
        self.state::<ExnTypes>().0[kind as usize] = Some(self.heap.root(record_type.into()));
        record_type
    }

    /// The message and the mark set of an exception.
    pub fn exn_parts(&mut self, value: Value) -> Option<(Value, Value)> {
        let (_, fields) = value.as_record().filter(|_| self.exn_type(ErrorKind::Exn).is_type_of(value))?;
        Some((fields[0], fields[1]))
    }

    /// Adds an explanation to a new exception. It goes after the slots of the mark set, where no
    /// program can see it.
    pub fn explain(&mut self, exn: Value, explanation: Explanation) {
        let marks = self.exn_parts(exn).and_then(|(_, marks)| marks.object_of(Kind::MarkSet));
        if let Some((record, marks)) = exn.as_object().zip(marks) {
            let slots = [marks.slots(), &[self.heap.foreign(explanation)]].concat();
            let marks = self.heap.object(Kind::MarkSet, &slots);
            self.heap.set(record, 2, marks);
        }
    }

    pub fn explanation_of(&mut self, exn: Value) -> Option<&Explanation> {
        self.exn_parts(exn)?.1.object_of(Kind::MarkSet)?.slots().last()?.as_foreign()
    }
}

impl Machine {
    /// An exception that remembers the current continuation. The current frame is given up.
    pub fn make_exn(&mut self, kind: ErrorKind, message: &str, details: &[Value]) -> Value {
        let head = [self.heap.string(message), self.current_marks(Value::FALSE)];
        let exn_type = self.exn_type(kind);
        let mut fields = [&head, details].concat();
        fields.resize(exn_type.field_names().len(), Value::NULL);
        exn_type.make(&mut self.heap, &fields)
    }

    /// Raises in place of the current frame. `name` is who to blame.
    #[inline(never)]
    pub fn fail(&mut self, name: Option<&str>, fault: Fault) -> Next {
        let blame = |message: String| name.map_or(message.clone(), |name| format!("{name}: {message}"));
        let raised = match *fault.0 {
            Failure::Mistake(mistake) => {
                let worded = mistakes::fault(self, name, mistake);
                return self.fail(None, worded);
            }
            Failure::Explained { kind, message, explanation } => {
                let exn = self.make_exn(kind, &message, &[]);
                self.explain(exn, explanation);
                exn
            }
            Failure::Error { kind, message, named } => {
                self.make_exn(kind, &if named { blame(message) } else { message }, &[])
            }
            Failure::WithIrritants { message, details } => {
                self.make_exn(ErrorKind::WithIrritants, &message, &details)
            }
            Failure::Errno { kind, message, number } => {
                let errno = self.heap.cons(Value::fixnum(number.into()), Symbol::new("posix").into());
                self.make_exn(kind, &blame(message), &[errno])
            }
            Failure::Raise(value) => value,
            Failure::Delegate(procedure, arguments) => return self.call(procedure, arguments),
            wait @ (Failure::Wait(..) | Failure::AskPort(_) | Failure::Retry { .. }) => {
                self.make_exn(ErrorKind::Fail, &blame(Fault(wait.into()).message()), &[])
            }
        };
        self.raise(raised, false)
    }
}
