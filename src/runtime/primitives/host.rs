//! Procedures that stand for Rust closures. Each is a record that calls its closure when called.

use crate::base::symbol::Symbol;
use crate::data::heap::{Foreign, RecordStyle, RecordType, Value};
use crate::machine::{Context, Outcome, Primitive, primitives};
use std::cell::RefCell;

type Closure = dyn FnMut(&mut Context, &[Value]) -> Outcome;

struct HostFunction(RefCell<Box<Closure>>);

impl Foreign for HostFunction {
    fn type_name(&self) -> &'static str {
        "host-function"
    }
}

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Calls a function that the embedding program has registered.
    "(%call-host function argument ...)" => |cx, args| {
        let HostFunction(closure) =
            args[0].expect("a host function", |value| value.as_record()?.1.first()?.as_foreign())?;
        closure.borrow_mut()(cx, &args[1..])
    },
];

pub fn procedure(cx: &mut Context, name: Symbol, closure: Box<Closure>) -> Value {
    let behaviour = cx.find_primitive("%call-host").expect("this module defines it");
    let heap = &mut cx.heap;
    let property = heap.cons(Symbol::new("procedure").into(), behaviour);
    let (properties, fields) = (heap.list(&[property]), [Symbol::new("function").into()]);
    let function = heap.foreign(HostFunction(RefCell::new(closure)));
    RecordType::new(heap, name, None, &fields, RecordStyle::Opaque, properties).make(heap, &[function])
}
