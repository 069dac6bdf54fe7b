//! The commands that start with a comma.

use super::drawing;
use super::session::Session;
use crate::base::source::Span;
use crate::runtime::interpreter::Ending;
use crate::runtime::{diagnostic, port};
use crate::tools::{doc, expand, step};
use cpu_time::ProcessTime;
use std::path::Path;
use std::time::Instant;

pub struct Command {
    pub name: &'static str,
    /// In brackets if it may be left out.
    operand: &'static str,
    about: &'static str,
    run: fn(&mut Session, &str) -> Result<(), Ending>,
}

pub const COMMANDS: &[Command] = &[
    Command { name: "help", operand: "", about: "List these commands", run: help },
    Command { name: "doc", operand: "NAME", about: "Explain a built-in name", run: explain },
    Command { name: "apropos", operand: "TEXT", about: "List the names that hold the text", run: apropos },
    Command { name: "load", operand: "FILE", about: "Run a file here", run: load },
    Command { name: "time", operand: "EXPR", about: "Evaluate, and say how long that took", run: time },
    Command { name: "expand", operand: "EXPR", about: "Show the core forms", run: expand },
    Command {
        name: "expand-steps",
        operand: "EXPR",
        about: "Show each use of a macro; with --library, built-in ones too",
        run: expand_steps,
    },
    Command { name: "step", operand: "EXPR", about: "Show each reduction", run: step },
    Command {
        name: "show",
        operand: "[K]",
        about: "Draw a continuation, or that of the last error",
        run: show,
    },
    Command {
        name: "resume",
        operand: "[EXPR]",
        about: "Go on from the last error, with this value",
        run: |session, text| session.resume(text),
    },
    Command { name: "quit", operand: "", about: "Leave, as Ctrl-D does", run: |_, _| Err(Ending::Exited(0)) },
];

/// `entry` is what follows the comma. A command's name may be cut short.
pub fn obey(session: &mut Session, entry: &str) -> Result<(), Ending> {
    let (name, operand) =
        entry.split_once(char::is_whitespace).map_or((entry, ""), |(name, rest)| (name, rest.trim()));
    match COMMANDS.iter().find(|command| command.name.starts_with(name)) {
        Some(Command { name, operand: wanted, .. })
            if operand.is_empty() && wanted.starts_with(char::is_uppercase) =>
        {
            session.complain(&format!("`,{name}` needs an operand\n  help: write it as ,{name} {wanted}"))
        }
        Some(command) => (command.run)(session, operand),
        None => {
            let names: Vec<&str> = COMMANDS.iter().map(|command| command.name).collect();
            let advice = diagnostic::nearest(name, &names)
                .map_or("`,help` lists them".into(), |near| format!("did you mean `,{near}`?"));
            session.complain(&format!("there is no command `,{name}`\n  help: {advice}"))
        }
    }
}

fn help(session: &mut Session, _: &str) -> Result<(), Ending> {
    let line = |Command { name, operand, about, .. }: &Command| {
        format!("{:20}{about}\n", format!(",{name} {operand}"))
    };
    session.interpreter.print(&COMMANDS.iter().map(line).collect::<String>())?;
    session
        .interpreter
        .print("Results are kept as $1, $2 and so on. Tab completes a name. Ctrl-C stops a program.\n")
}

fn explain(session: &mut Session, name: &str) -> Result<(), Ending> {
    match doc::show(session.interpreter, &[name]) {
        Err(Ending::Failed(_)) => Ok(()),
        outcome => outcome,
    }
}

fn apropos(session: &mut Session, text: &str) -> Result<(), Ending> {
    let (interpreter, part) = (&mut *session.interpreter, text.trim_matches('"'));
    let environment = interpreter.runtime.environment;
    let visible = interpreter.expander().visible_names(environment, true);
    let built_in: Vec<&str> = doc::pages(interpreter).iter().map(|page| page.name).collect();
    let own = visible.iter().filter(|name| name.contains(part) && !built_in.contains(name));
    let found = own.map(|name| format!("{name}\n")).collect::<String>() + &doc::index(interpreter, part);
    interpreter.print(&if found.is_empty() { format!("no name holds `{part}`\n") } else { found })
}

fn load(session: &mut Session, file: &str) -> Result<(), Ending> {
    let source = session.interpreter.expander().read_file(Path::new(file.trim_matches('"')), Span::NONE);
    let source = session.interpreter.expanded(source)?;
    session.load(source, "")
}

fn time(session: &mut Session, text: &str) -> Result<(), Ending> {
    let (start, processor_start) = (Instant::now(), ProcessTime::now());
    session.evaluate(text)?;
    let [real, processor] =
        [start.elapsed(), processor_start.elapsed()].map(|time| time.as_secs_f64() * 1000.0);
    port::end_terminal_line(session.interpreter.machine());
    session.interpreter.print(&format!("; {real:.1} ms real, {processor:.1} ms of processor time\n"))
}

fn expand(session: &mut Session, text: &str) -> Result<(), Ending> {
    let source = session.read(text)?;
    expand::show(session.interpreter, source)
}

fn expand_steps(session: &mut Session, text: &str) -> Result<(), Ending> {
    let rest = text.strip_prefix("--library ");
    let source = session.read(rest.unwrap_or(text))?;
    expand::show_steps(session.interpreter, source, rest.is_some())
}

fn step(session: &mut Session, text: &str) -> Result<(), Ending> {
    let source = session.read(text)?;
    step::run_after(session.interpreter, source, &session.definitions)
}

fn show(session: &mut Session, text: &str) -> Result<(), Ending> {
    let k = if text.is_empty() { session.failed_continuation() } else { Some(session.value_of(text)?) };
    match k.and_then(|k| drawing::draw(session.interpreter, k)) {
        Some(drawing) => session.interpreter.print(&drawing),
        None => session
            .complain("`,show` needs a captured continuation\n  help: try ,show (reset (+ 1 (shift k k)))"),
    }
}
