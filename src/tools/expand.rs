//! `sfcc expand`: a program as the core nodes that it becomes.

use crate::core::{self, Node};
use crate::data::printer::{self, Style};
use crate::front::expander::Source;
use crate::runtime::interpreter::{Ending, Interpreter};

const WIDTH: usize = 80;

/// The nodes of a source in the main environment, or its first syntax error.
pub fn nodes(interpreter: &mut Interpreter, source: Source) -> Result<Vec<Node>, Ending> {
    let environment = interpreter.runtime.environment;
    let mut program = interpreter.expander().program_of_source(source, environment, "main");
    let nodes = interpreter.expander().expand_all(&mut program);
    let first = program.errors.into_iter().min_by_key(|error| error.span.start);
    interpreter.expanded(first.map_or(Ok(nodes), |error| Err(error.into())))
}

pub fn show(interpreter: &mut Interpreter, source: Source) -> Result<(), Ending> {
    let nodes = nodes(interpreter, source)?;
    for datum in core::to_data(&nodes, &mut interpreter.machine().heap) {
        let text = printer::pretty(&mut interpreter.machine().context, datum, Style::Write, WIDTH);
        interpreter.print(&(text + "\n"))?;
    }
    Ok(())
}
