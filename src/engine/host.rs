//! Host functions, which take and give `lexpr` values and may fail or panic.

use super::data;
use super::error::panic_message;
use crate::base::symbol::Symbol;
use crate::data::heap::Value;
use crate::machine::{Context, ErrorKind, Fault};
use crate::runtime::primitives::host;
use std::panic::{AssertUnwindSafe, catch_unwind};

type Function = Box<dyn FnMut(&[lexpr::Value]) -> Result<lexpr::Value, String>>;

pub fn procedure(cx: &mut Context, name: Symbol, mut function: Function) -> Value {
    let fault = move |kind, message| Fault::unnamed(kind, format!("{name}: {message}"));
    let call = move |cx: &mut Context, args: &[Value]| {
        let arguments = data::from_values(args, cx).map_err(|why| fault(ErrorKind::Contract, why))?;
        let result = catch_unwind(AssertUnwindSafe(|| function(&arguments)));
        let result = result.unwrap_or_else(|panic| Err(panic_message(&*panic)));
        Ok(data::to_value(&result.map_err(|why| fault(ErrorKind::Fail, why))?, &mut cx.heap))
    };
    host::procedure(cx, name, Box::new(call))
}
