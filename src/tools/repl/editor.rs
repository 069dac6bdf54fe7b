//! Reading entries from a terminal, with history, completion and colour.

use super::commands::COMMANDS;
use super::layout;
use crate::front::reader;
use crate::machine::Interrupter;
use crate::runtime::diagnostic;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::port::{Descriptor, Interest, Nature, Poller};
use nix::sys::signal::{SigSet, Signal};
use nix::sys::termios::{self, SetArg};
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::error::ReadlineError;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::history::FileHistory;
use rustyline::{
    Cmd, ColorMode, CompletionType, ConditionalEventHandler, Config, Context, Event, EventContext,
    EventHandler, KeyCode, KeyEvent, Modifiers, RepeatCount,
};
use std::borrow::Cow;
use std::cell::Cell;
use std::os::unix::net::UnixStream;
use std::path::PathBuf;

const PROMPT: &str = "> ";
const END_BRACKETED_PASTE: &str = "\x1b[?2004l\n";
const HISTORY_ENTRIES: usize = 1000;

type Names = [Vec<&'static str>; 2];

pub struct Editor {
    lines: rustyline::Editor<Assistant, FileHistory>,
    history: Option<PathBuf>,
}

#[derive(Default)]
struct Assistant {
    /// Without the names from `compat/`, and with them.
    names: Names,
    /// Whether the entry is being drawn for the last time, and so has no cursor.
    is_final: Cell<bool>,
}

/// Makes Enter start an indented line for as long as a form is open.
struct Enter;

impl Editor {
    pub fn new(interrupter: Interrupter) -> rustyline::Result<Editor> {
        interrupter.listen_for_ctrl_c()?;
        let config = Config::builder()
            .max_history_size(HISTORY_ENTRIES)?
            .completion_type(CompletionType::List)
            .color_mode(if diagnostic::colour_is_wanted() {
                ColorMode::Enabled
            } else {
                ColorMode::Disabled
            });
        let mut lines = rustyline::Editor::with_config(config.build())?;
        lines.set_helper(Some(Assistant::default()));
        for key in [KeyEvent(KeyCode::Enter, Modifiers::NONE), KeyEvent::ctrl('J')] {
            lines.bind_sequence(key, EventHandler::Conditional(Box::new(Enter)));
        }
        let history = std::env::var_os("SFCC_HISTORY").map(PathBuf::from);
        let history = history.or_else(|| Some(std::env::home_dir()?.join(".sfcc_history")));
        // The session goes on without a history that cannot be read or written.
        let _ = history.as_ref().map(|file| lines.load_history(file));
        Ok(Editor { lines, history })
    }

    /// Like `read`, on a thread of its own. Meanwhile the program's threads go on, and a signal can
    /// end the session.
    pub fn read_aside(
        mut self,
        interpreter: &mut Interpreter,
        names: Names,
    ) -> Result<(Editor, Option<String>), Ending> {
        let Ok((done, announcer)) = UnixStream::pair() else {
            let entry = self.read(names);
            return Ok((self, entry));
        };
        let settings = termios::tcgetattr(std::io::stdin());
        let reading = std::thread::Builder::new().spawn(move || {
            let entry = self.read(names);
            drop(announcer);
            (self, entry)
        });
        // The editor hears of a new size only if the signal interrupts its own thread.
        let resizing = SigSet::from(Signal::SIGWINCH);
        _ = resizing.thread_block();
        let done =
            Descriptor::new(Poller::current(interpreter.machine()), done, "the editor", Some(Nature::Shared));
        let mut outcome = Ok(());
        while outcome.is_ok() && !done.is_ready(Interest::Reading) {
            outcome = Descriptor::await_any(&[&done], Interest::Reading)
                .or_else(|fault| interpreter.wait_out(fault));
            if matches!(outcome, Err(Ending::Interrupted)) && interpreter.machine().bell.signal().is_none() {
                outcome = Ok(());
            }
        }
        _ = resizing.thread_unblock();
        if outcome.is_err() {
            // The editor will never get to put the terminal back.
            _ = settings
                .and_then(|settings| termios::tcsetattr(std::io::stdin(), SetArg::TCSANOW, &settings));
            _ = interpreter.print(END_BRACKETED_PASTE);
        }
        outcome?;
        let failure = || interpreter.runtime.fail(diagnostic::unplaced("the line editor has failed".into()));
        reading.ok().and_then(|reading| reading.join().ok()).ok_or_else(failure)
    }

    /// The next entry, or `None` at the end of input. `names` are offered as completions.
    fn read(&mut self, names: Names) -> Option<String> {
        self.lines.helper_mut()?.names = names;
        let mut entry = String::new();
        // A terminal that cannot edit gives one line at a time.
        while entry.trim().is_empty() || reader::is_incomplete(&entry) {
            match self.lines.readline(if entry.trim().is_empty() { PROMPT } else { "" }) {
                Ok(line) => entry += &(line + "\n"),
                Err(ReadlineError::Interrupted) => entry.clear(),
                Err(_) => return None,
            }
        }
        let _ = self.lines.add_history_entry(entry.trim());
        let _ = self.history.as_ref().map(|file| self.lines.append_history(file));
        Some(entry)
    }
}

impl ConditionalEventHandler for Enter {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let column = layout::indentation(&context.line()[..context.pos()], PROMPT.len());
        reader::is_incomplete(context.line()).then(|| Cmd::Insert(1, format!("\n{:column$}", "")))
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context) -> rustyline::Result<(usize, Vec<Pair>)> {
        if line.starts_with(",load ") {
            return FilenameCompleter::new().complete_path(line, cursor);
        }
        let is_delimiter = |c: char| c.is_whitespace() || "()[]{}'`,@\";".contains(c);
        let word = line[..cursor].rsplit(is_delimiter).next().unwrap_or_default();
        let start = cursor - word.len();
        // The entry's own words stand for the local names, which are not known until it is expanded.
        let own = line[..start].split(is_delimiter).filter(|word| word.starts_with(char::is_alphabetic));
        let mut names: Vec<&str> = match &line[..start] {
            "," => COMMANDS.iter().map(|command| command.name).collect(),
            _ => {
                let fitting = self.names.iter().find(|names| names.iter().any(|name| name.starts_with(word)));
                own.chain(fitting.into_iter().flatten().copied()).collect()
            }
        };
        names.retain(|name| name.starts_with(word));
        names.sort_unstable();
        names.dedup();
        Ok((
            start,
            names.into_iter().map(|name| Pair { display: name.into(), replacement: name.into() }).collect(),
        ))
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        layout::highlight(line, Some(cursor).filter(|_| !self.is_final.get())).into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.is_final.set(kind == CmdKind::ForcedRefresh);
        true
    }
}

impl rustyline::hint::Hinter for Assistant {
    type Hint = String;
}

impl rustyline::validate::Validator for Assistant {}

impl rustyline::Helper for Assistant {}
