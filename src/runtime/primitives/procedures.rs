//! What `lib/` knows of procedures, beyond what the machine does.

use crate::data::heap::{Root, Value};
use crate::machine::{Primitive, primitives};
use rustc_hash::FxHashMap;

/// The parameters of each procedure that takes keywords, by the address of its code. One of its
/// closures is kept too, so that the address is never another's.
#[derive(Default)]
struct Signatures(FxHashMap<Value, [Root; 2]>);

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Notes the parameters of this closure, and so of every other that has the same code.
    "(%note-signature! closure signature)" => |cx, args| {
        let code = args[0].expect("a closure", code_of)?;
        if !cx.state::<Signatures>().0.contains_key(&code) {
            let signature = [args[1], args[0]].map(|part| cx.heap.root(part));
            cx.state::<Signatures>().0.insert(code, signature);
        }
        Ok(Value::VOID)
    },
    /// What `%note-signature!` was told of the procedure, or `#f`.
    "(%noted-signature procedure)" => |cx, args| {
        let known = &cx.state::<Signatures>().0;
        Ok(code_of(args[0]).and_then(|code| known.get(&code)).map(|[signature, _]| signature.get()).into())
    },
};

fn code_of(procedure: Value) -> Option<Value> {
    Some(procedure.as_closure()?.get(0))
}
