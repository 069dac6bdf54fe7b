//! The command line and the environment. These reach outside the machine.

use crate::data::heap::Value;
use crate::machine::{Primitive, primitives};
use std::env;

/// The program's name, then its arguments.
#[derive(Default)]
pub struct CommandLine(pub Vec<String>);

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A list of strings: the program's name, then its arguments.
    "(command-line)" => |cx, _| {
        let words = cx.state::<CommandLine>().0.clone();
        let words: Vec<Value> = words.iter().map(|word| cx.heap.string(word)).collect();
        Ok(cx.heap.list(&words))
    },
    /// The value of an environment variable, or `#f`.
    "(get-environment-variable name)" => |cx, args| {
        let value = env::var_os(args[0].expect_text()?);
        Ok(value.map(|value| cx.heap.string(&value.to_string_lossy())).into())
    },
    /// The environment, as a list of pairs of a name and a value.
    "(get-environment-variables)" => |cx, _| {
        let heap = &mut cx.heap;
        let variables = Vec::from_iter(env::vars_os().map(|(name, value)| {
            let (name, value) = (heap.string(&name.to_string_lossy()), heap.string(&value.to_string_lossy()));
            heap.cons(name, value)
        }));
        Ok(heap.list(&variables))
    },
};
