//! The table of procedures that are written in Rust.

use super::{
    Arity, Context, Fault, Function, Machine, Mistake, Next, Primitive, call, control, exception, mistakes,
    procedure, trace,
};
use crate::data::heap::Value;
use crate::data::printer;
use rustc_hash::FxHashMap;

/// A procedure that decides what the machine does next. It is told how many arguments it has,
/// and takes them from the current frame before it changes the continuation.
pub type Operator = fn(&mut Machine, usize) -> Result<Next, Fault>;

const OPERATORS: &[&[Primitive<Operator>]] = &[call::OPERATORS, exception::OPERATORS];

const MACHINE_FAMILIES: &[&[Primitive]] =
    &[call::PRIMITIVES, procedure::PRIMITIVES, exception::PRIMITIVES, trace::PRIMITIVES];

/// The functions whose result is not always one value.
const SEVERAL_VALUED: &[&str] = &[
    "values",
    "leave-with",
    "floor/",
    "truncate/",
    "quotient/remainder",
    "exact-integer-sqrt",
    "port-next-location",
];

#[derive(Clone, Copy)]
pub(super) enum Body {
    Function(Function),
    Operator(Operator),
}

pub struct Builtin {
    pub name: &'static str,
    pub shape: &'static str,
    pub doc: &'static str,
    pub arity: Arity,
    /// Whether it is a function that can give several values, or none.
    pub may_give_several: bool,
    pub(super) body: Body,
}

pub struct Builtins {
    all: Vec<Builtin>,
    by_name: FxHashMap<&'static str, u16>,
}

impl Builtin {
    fn new<F>(primitive: &Primitive<F>, body: Body) -> Builtin {
        let Primitive { shape, doc, .. } = *primitive;
        Builtin {
            name: primitive.name(),
            shape,
            doc,
            arity: primitive.arity(),
            may_give_several: SEVERAL_VALUED.contains(&primitive.name()),
            body,
        }
    }

    /// Whether a call with so many arguments can be a single instruction.
    pub fn is_function_of(&self, count: usize) -> bool {
        matches!(self.body, Body::Function(_)) && self.arity.accepts(count)
    }

    pub fn is_operator_of(&self, count: usize) -> bool {
        matches!(self.body, Body::Operator(_)) && self.arity.accepts(count)
    }
}

impl Builtins {
    pub fn new(families: &[&[Primitive]]) -> Builtins {
        let functions =
            MACHINE_FAMILIES.iter().chain(&control::PRIMITIVES).chain(families).copied().flatten();
        let operators = OPERATORS.iter().chain(&control::OPERATORS).copied().flatten();
        let all: Vec<Builtin> = (functions.map(|each| Builtin::new(each, Body::Function(each.function))))
            .chain(operators.map(|each| Builtin::new(each, Body::Operator(each.function))))
            .collect();
        Builtins { by_name: all.iter().map(|builtin| builtin.name).zip(0..).collect(), all }
    }

    /// The functions come first in the table, so each has the same index here.
    pub fn functions(&self) -> Vec<Function> {
        let function =
            |builtin: &Builtin| if let Body::Function(it) = builtin.body { Some(it) } else { None };
        self.all.iter().map_while(function).collect()
    }

    /// For the names that the machine itself relies on.
    pub fn named(&self, name: &str) -> Value {
        Value::primitive(self.by_name[name])
    }
}

impl Context {
    pub(super) fn brief(&mut self, value: Value) -> String {
        printer::brief(self, value)
    }

    #[cold]
    pub(super) fn fault(&mut self, mistake: Mistake) -> Fault {
        mistakes::fault(self, None, mistake)
    }

    #[inline]
    pub fn builtin(&self, index: u16) -> &Builtin {
        &self.builtins.all[usize::from(index)]
    }

    pub fn builtins(&self) -> &[Builtin] {
        &self.builtins.all
    }

    pub fn find_primitive(&self, name: &str) -> Option<Value> {
        self.builtins.by_name.get(name).copied().map(Value::primitive)
    }
}
