//! What `lib/` knows of procedures, beyond what the machine does.

use crate::data::heap::{Root, Value};
use crate::machine::{Primitive, primitives};
use rustc_hash::FxHashMap;

/// The parameters of each procedure that takes keywords, by the address of its code.
#[derive(Default)]
struct Signatures(FxHashMap<Value, Root>);

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Notes the parameters of this closure, and so of every other that has the same code.
    "(%note-signature! closure signature)" => |cx, args| {
        let code = args[0].expect("a closure", code_of)?;
        if !cx.state::<Signatures>().0.contains_key(&code) {
            let signature = cx.heap.root(args[1]);
            cx.state::<Signatures>().0.insert(code, signature);
        }
        Ok(Value::VOID)
    },
    /// What `%note-signature!` was told of the procedure, or `#f`.
    "(%noted-signature procedure)" => |cx, args| {
        let known = &cx.state::<Signatures>().0;
        Ok(code_of(args[0]).and_then(|code| known.get(&code)).map(Root::get).into())
    },
};

fn code_of(procedure: Value) -> Option<Value> {
    Some(procedure.as_closure()?.get(0))
}
