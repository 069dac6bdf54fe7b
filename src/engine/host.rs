//! Host functions. Each is a record that holds a Rust closure, and calls it when it is called.

use super::data;
use super::error::panic_message;
use crate::heap::{Foreign, Value};
use crate::machine::{ErrorKind, Fault, Machine, Outcome, Primitive, RecordStyle, RecordType};
use crate::primitives;
use crate::symbol::Symbol;
use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};

type Function = Box<dyn FnMut(&[lexpr::Value]) -> Result<lexpr::Value, String>>;

struct HostFunction(RefCell<Function>);

impl Foreign for HostFunction {
    fn type_name(&self) -> &'static str {
        "host-function"
    }
}

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Calls a function that the embedding program has registered.
    "(%call-host function argument ...)" => call,
];

pub fn procedure(machine: &mut Machine, name: Symbol, function: Function) -> Value {
    let behaviour = machine.find_primitive("%call-host").expect("this module defines it");
    let heap = &mut machine.heap;
    let property = heap.cons(Symbol::new("procedure").into(), behaviour);
    let (properties, fields) = (heap.list(&[property]), [Symbol::new("function").into()]);
    let function = heap.foreign(HostFunction(RefCell::new(function)));
    RecordType::new(heap, name, None, &fields, RecordStyle::Opaque, properties).make(heap, &[function])
}

fn call(machine: &mut Machine, args: &[Value]) -> Outcome {
    let (name, HostFunction(function)) = args[0].expect("a host function", |value| {
        let (record_type, fields) = value.as_record()?;
        Some((record_type.name(), fields.first()?.as_foreign()?))
    })?;
    let fault = |kind, message| Fault::unnamed(kind, format!("{name}: {message}"));
    let arguments = data::from_values(&args[1..], machine).map_err(|why| fault(ErrorKind::Contract, why))?;
    let result = catch_unwind(AssertUnwindSafe(|| function.borrow_mut()(&arguments)));
    let result = result.unwrap_or_else(|panic| Err(panic_message(&*panic)));
    Ok(data::to_value(&result.map_err(|why| fault(ErrorKind::Fail, why))?, &mut machine.heap))
}
