//! The read-eval-print loop.

mod commands;
mod drawing;
mod editor;
mod layout;
mod session;

use crate::front::expander::Source;
use crate::front::reader;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::{diagnostic, port};
use editor::Editor;
use session::Session;
use std::io::IsTerminal;

/// Runs `first` if there is one, and then each entry on standard input.
pub fn run(interpreter: &mut Interpreter, first: Option<Source>) -> Result<(), Ending> {
    interpreter.world.make_interactive(interpreter.runtime.environment);
    let editor = std::io::stdin().is_terminal().then(|| Editor::new(interpreter.machine().interrupter()));
    let editor = editor
        .transpose()
        .map_err(|error| interpreter.runtime.fail(diagnostic::unplaced(error.to_string())))?;
    let mut session = Session::new(interpreter, editor.is_some());
    let outcome = converse(&mut session, editor, first);
    session.discard_failure().and(outcome)
}

fn converse(session: &mut Session, mut editor: Option<Editor>, first: Option<Source>) -> Result<(), Ending> {
    if editor.is_some() {
        session.interpreter.print(concat!("sfcc ", env!("CARGO_PKG_VERSION"), ". Type ,help for help.\n"))?;
    }
    if let Some(source) = first {
        session.attempt(|session| session.load(source, "main"))?;
    }
    loop {
        let interpreter = &mut *session.interpreter;
        let entry = match editor.take() {
            Some(idle) => {
                port::end_terminal_line(interpreter.machine());
                let environment = interpreter.runtime.environment;
                let names = [false, true]
                    .map(|with_compat| interpreter.expander().visible_names(environment, with_compat));
                let (idle, entry) = idle.read_aside(interpreter, names)?;
                editor = Some(idle);
                entry
            }
            None => read_unprompted(interpreter)?,
        };
        let Some(entry) = entry else { return Ok(()) };
        session.attempt(|session| match entry.trim_start().strip_prefix(',') {
            Some(command) => commands::obey(session, command),
            None => session.evaluate(&entry),
        })?;
    }
}

/// The lines up to one that ends a form. They come through the port that the program reads too.
fn read_unprompted(interpreter: &mut Interpreter) -> Result<Option<String>, Ending> {
    let (stdin, mut entry) = (port::stdin(interpreter.machine()), String::new());
    loop {
        let found = stdin.borrow_mut().find(*b"\n\n", 0);
        let length = match found {
            Ok(length) => length,
            Err(fault) => {
                interpreter.wait_out(fault)?;
                continue;
            }
        };
        let mut input = stdin.borrow_mut();
        let length = input.unread().len().min(length + 1);
        entry.extend(port::decode(&input.unread()[..length]));
        input.consume(length);
        // Not asking again before each indented line keeps a long form from being read many times.
        let goes_on = entry.lines().nth(1).is_some() && matches!(input.unread(), [b' ' | b'\t', ..]);
        if length == 0 || !goes_on && !reader::is_incomplete(&entry) {
            return Ok(Some(entry).filter(|entry| !entry.is_empty()));
        }
    }
}
