//! The time of day, and the time that the program has taken.

use crate::data::heap::Value;
use crate::machine::{Context, Primitive, primitives};
use cpu_time::ProcessTime;
use std::time::{Duration, Instant, SystemTime};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The seconds since the start of 1970, with their fraction.
    "(current-second)" => |cx, _| Ok(cx.heap.float(since_1970().as_secs_f64())),
    /// The whole seconds since the start of 1970.
    "(current-seconds)" => |_, _| Ok(Value::fixnum(since_1970().as_secs() as i64)),
    /// The whole milliseconds since the start of 1970.
    "(current-milliseconds)" => |_, _| Ok(Value::fixnum(since_1970().as_millis() as i64)),
    /// The milliseconds since the start of 1970, with their fraction.
    "(current-inexact-milliseconds)" => |cx, _| Ok(cx.heap.float(since_1970().as_secs_f64() * 1e3)),
    /// A count of microseconds that never goes back.
    "(current-jiffy)" => |cx, _| Ok(Value::fixnum(elapsed(cx).as_micros() as i64)),
    /// How much `current-jiffy` grows in a second.
    "(jiffies-per-second)" => |_, _| Ok(Value::fixnum(1_000_000)),
    /// The whole milliseconds of processor time that the process has used.
    "(current-process-milliseconds [scope])" => |_, _| Ok(Value::fixnum(processor_time().as_millis() as i64)),
    /// The whole milliseconds that collecting garbage has taken.
    "(current-gc-milliseconds)" => |cx, _| Ok(Value::fixnum(cx.heap.collection_time.as_millis() as i64)),
    /// The seconds of processor time that the process has used, with their fraction.
    "(runtime)" => |cx, _| Ok(cx.heap.float(processor_time().as_secs_f64())),
};

fn since_1970() -> Duration {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}

#[derive(Default)]
struct FirstJiffy(Option<Instant>);

fn elapsed(cx: &mut Context) -> Duration {
    cx.state::<FirstJiffy>().0.get_or_insert_with(Instant::now).elapsed()
}

fn processor_time() -> Duration {
    ProcessTime::try_now().map(|time| time.as_duration()).unwrap_or_default()
}
