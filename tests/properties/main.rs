//! Laws that must hold for random inputs. Each test has a fixed seed.

mod arithmetic;
mod control;
mod exactly_once;
mod round_trip;

use sfcc::{Engine, Limits};

/// An engine that has evaluated the definitions.
fn engine_with(definitions: &str) -> Engine {
    let mut engine = Engine::new(Limits::default());
    engine.eval(definitions).unwrap();
    engine
}
