//! What rackunit needs of the machine: a count of results, and reports with source lines.

use crate::data::heap::Value;
use crate::machine::{Primitive, primitives};
use crate::runtime::{diagnostic, port};

/// How the tests so far have ended.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub passed: usize,
    pub failed: usize,
}

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Counts one test.
    "(%count-test passed?)" => |cx, args| {
        let tally = cx.state::<Tally>();
        *(if args[0].is_true() { &mut tally.passed } else { &mut tally.failed }) += 1;
        Ok(Value::VOID)
    },
    /// Writes a report to the current error port, about the innermost of the user's frames.
    "(%report-failure message marks notes)" => |cx, args| {
        let place = cx.frames(args[1], 1).first().map(|frame| frame.span).unwrap_or_default();
        let place = diagnostic::Rereader::new(cx.sources()).use_site(place);
        let mut error = diagnostic::with_advice(&args[0].expect_text()?, place);
        error.notes.splice(0..0, args[2].elements().take(args[2].expect_list()?).filter_map(Value::to_text));
        let (report, port) = (diagnostic::draw(cx.sources(), &error), port::current(cx, port::Standard::Error));
        port::write(cx, Some(&port), &report, Value::VOID)
    },
];
