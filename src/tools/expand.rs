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

/// Prints each use of a macro, before and after. The steps up to a syntax error are printed too.
pub fn show_steps(interpreter: &mut Interpreter, source: Source, shows_library: bool) -> Result<(), Ending> {
    interpreter.expander().note_steps(shows_library);
    let environment = interpreter.runtime.environment;
    let mut program = interpreter.expander().program_of_source(source, environment, "main");
    interpreter.expander().expand_all(&mut program);
    for (number, step) in (1..).zip(interpreter.expander().noted_steps()) {
        let context = &mut interpreter.machine().context;
        let file = context.sources().file_of(step.span);
        let place = file.map(|file| format!(" at {}:{}", file.name, file.line_and_column(step.span).0));
        let [before, after] = [step.before, step.after].map(|form| {
            let datum = form.to_value(&mut context.heap);
            printer::pretty(context, datum, Style::Write, WIDTH - 3).replace('\n', "\n   ")
        });
        let gap = if number > 1 { "\n" } else { "" };
        interpreter.print(&format!(
            "{gap}{number}. {}{}\n   {before}\n=> {after}\n",
            step.name,
            place.unwrap_or_default()
        ))?;
    }
    let first = program.errors.into_iter().min_by_key(|error| error.span.start);
    interpreter.expanded(first.map_or(Ok(()), |error| Err(error.into())))
}

pub fn show(interpreter: &mut Interpreter, source: Source) -> Result<(), Ending> {
    let nodes = nodes(interpreter, source)?;
    for datum in core::to_data(&nodes, &mut interpreter.machine().heap) {
        let text = printer::pretty(&mut interpreter.machine().context, datum, Style::Write, WIDTH);
        interpreter.print(&(text + "\n"))?;
    }
    Ok(())
}
