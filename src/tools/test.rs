//! `sfcc test`: runs files and their `test` submodules, and counts what rackunit reports.

use crate::front::expander::Source;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::primitives::testing::Tally;

/// Runs one file, and prints a line that sums it up.
pub fn run(interpreter: &mut Interpreter, source: Source) -> Result<(), Ending> {
    let name = source.name.clone();
    let outcome = interpreter.run_source(source, "test").map(drop);
    let Tally { passed, failed } = *interpreter.machine().state();
    let tests = |count| if count == 1 { "1 test".into() } else { format!("{count} tests") };
    let summary = match failed {
        0 => format!("{} passed", tests(passed)),
        _ => format!("{failed} of {} failed", tests(passed + failed)),
    };
    let stop =
        if matches!(outcome, Err(Ending::Failed(_))) { ", and then an error stopped the file" } else { "" };
    interpreter.print(&format!("{name}: {summary}{stop}\n"))?;
    if failed > 0 { outcome.and(Err(Ending::Exited(1))) } else { outcome }
}
