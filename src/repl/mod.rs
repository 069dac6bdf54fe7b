//! The read-eval-print loop.

use crate::expander::Openness;
use crate::interpreter::{Ending, Interpreter};
use crate::{diagnostic, port, reader};
use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

pub fn run(interpreter: &mut Interpreter) -> Result<(), Ending> {
    interpreter.world.set_openness(interpreter.runtime.environment, Openness::Interactive);
    let mut editor = DefaultEditor::new()
        .map_err(|error| interpreter.runtime.fail(diagnostic::unplaced(error.to_string())))?;
    let mut text = String::new();
    loop {
        port::flush_stdout(interpreter.machine());
        match editor.readline(if text.is_empty() { "> " } else { "  " }) {
            Ok(line) => text += &(line + "\n"),
            Err(ReadlineError::Interrupted) => text.clear(),
            Err(_) => return Ok(()),
        }
        if !reader::is_incomplete(&text) {
            let _ = editor.add_history_entry(text.trim_end());
            if let Err(exit @ Ending::Exited(_)) = evaluate(interpreter, std::mem::take(&mut text)) {
                return Err(exit);
            }
        }
    }
}

fn evaluate(interpreter: &mut Interpreter, text: String) -> Result<(), Ending> {
    let source = interpreter.expander().read_text("<repl>", text);
    let mut source = interpreter.expanded(source)?;
    source.shows = true;
    interpreter.run_source(source, "").map(drop)
}
