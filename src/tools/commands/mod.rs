//! The command line.

mod limits;
mod subcommands;

use crate::base::source::Span;
use crate::compile;
use crate::front::expander::Source;
use crate::front::reader;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::primitives::system::CommandLine;
use crate::runtime::{diagnostic, port};
use crate::tools::repl;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

fn command() -> Command {
    let flag = |name: &'static str| Arg::new(name).long(name).action(ArgAction::SetTrue);
    Command::new("sfcc")
        .version(env!("CARGO_PKG_VERSION"))
        .about("A Scheme whose control operators are safe to use. With no file, it starts a REPL.")
        .after_help(subcommands::summary())
        .args([
            Arg::new("expression")
                .short('e')
                .value_name("EXPR")
                .allow_hyphen_values(true)
                .action(ArgAction::Append)
                .help("Evaluate expressions and print their values"),
            flag("interactive").short('i').help("Start a REPL after the program"),
            include(),
            flag("sandbox").help("Give the program no files, input, environment or exit"),
            Arg::new("fuel")
                .long("fuel")
                .value_name("N")
                .value_parser(value_parser!(u64))
                .help("Stop the program after this many steps"),
            Arg::new("memory")
                .long("memory")
                .value_name("SIZE")
                .value_parser(limits::size)
                .help("Limit the program's data, as in 200M or 8G"),
            flag("no-native").help("Interpret everything, and compile nothing to native code"),
            flag("eager-native").help("Compile all code when it first runs, to test the compiler"),
            flag("gc-stress").help("Collect at as many safe points as time allows, to test the interpreter"),
            Arg::new("program")
                .value_names(["FILE", "ARG"])
                .num_args(1..)
                .trailing_var_arg(true)
                .value_parser(value_parser!(OsString))
                .help("A program, or - for standard input, and its arguments"),
        ])
}

fn include() -> Arg {
    Arg::new("include")
        .short('I')
        .value_name("DIR")
        .value_parser(value_parser!(PathBuf))
        .action(ArgAction::Append)
        .help("Look for libraries in this folder too")
}

/// Does what the process's arguments ask, and gives its exit status.
pub fn main() -> u8 {
    let matches = command().get_matches();
    let words: Vec<&OsString> = matches.get_many("program").into_iter().flatten().collect();
    if !matches.contains_id("expression")
        && let Some((tool, operands)) = subcommands::parse(&words)
    {
        return subcommands::run(tool, &operands, &matches);
    }
    let mut interpreter = start(&matches, &words);
    let has_repl = matches.get_flag("interactive") || words.is_empty() && !matches.contains_id("expression");
    listen_for_signals(&mut interpreter, has_repl && std::io::stdin().is_terminal());
    let outcome = run(&mut interpreter, &matches, words.first().map(Path::new));
    let status = interpreter.finish(outcome);
    // The system takes the memory back faster than dropping it would.
    std::mem::forget(interpreter);
    status
}

/// An interpreter that is set as the flags say. `words` are the program and its arguments.
fn start(matches: &ArgMatches, words: &[&OsString]) -> Interpreter {
    let mut interpreter = Interpreter::new();
    let mut command_line: Vec<String> = words.iter().map(|word| word.to_string_lossy().into()).collect();
    if words.is_empty() || matches.contains_id("expression") {
        command_line.insert(0, "sfcc".into());
    }
    interpreter.machine().bell.claim_process();
    interpreter.machine().state::<CommandLine>().0 = command_line;
    let compiler = compile::native_compiler().filter(|_| !matches.get_flag("no-native"));
    interpreter.machine().set_compiler(compiler, matches.get_flag("eager-native"));
    interpreter.machine().heap.stress = matches.get_flag("gc-stress");
    interpreter.world.modules.search_path.extend(matches.get_many("include").into_iter().flatten().cloned());
    interpreter
}

/// Lets a signal end the program by way of its guards. At a prompt, Ctrl-C only ends an entry.
fn listen_for_signals(interpreter: &mut Interpreter, has_prompt: bool) {
    // If this fails, a signal just ends the process.
    _ = interpreter.machine().bell.listen_for_ending(!has_prompt);
}

/// Reads a file, and makes it the main program.
fn read(interpreter: &mut Interpreter, file: &Path) -> Result<Source, Ending> {
    let source = interpreter.expander().read_file(file, Span::NONE);
    interpreter.expanded(source).inspect(|source| _ = interpreter.adopt(source))
}

/// Reads all of standard input, and makes it the main program.
fn read_standard_input(interpreter: &mut Interpreter) -> Result<Source, Ending> {
    let stdin = port::stdin(interpreter.machine());
    while let Some(fault) = { stdin.borrow_mut().peek_bytes(usize::MAX).err() } {
        interpreter.wait_out(fault)?;
    }
    let (text, length) = (reader::decode(stdin.borrow().unread()), stdin.borrow().unread().len());
    stdin.borrow_mut().consume(length);
    let complain = |reason| diagnostic::unplaced(format!("cannot read standard input: {reason}"));
    let text = text.map_err(|reason| interpreter.runtime.fail(complain(reason)))?;
    let source = interpreter.expander().read_text("<standard input>", text);
    interpreter.expanded(source).inspect(|source| _ = interpreter.adopt(source))
}

fn run(interpreter: &mut Interpreter, matches: &ArgMatches, file: Option<&Path>) -> Result<(), Ending> {
    let expressions: Vec<&str> =
        matches.get_many("expression").into_iter().flatten().map(String::as_str).collect();
    let source = match file {
        _ if !expressions.is_empty() => {
            let source = interpreter.expander().read_text("<command line>", expressions.join("\n"));
            let source = interpreter.expanded(source)?;
            interpreter.adopt(&source);
            Source { shows: Some(true), ..source }
        }
        Some(file) if file == Path::new("-") => read_standard_input(interpreter)?,
        Some(file) => read(interpreter, file)?,
        None => {
            limits::impose(interpreter, matches);
            return repl::run(interpreter, None);
        }
    };
    limits::impose(interpreter, matches);
    if matches.get_flag("interactive") {
        return repl::run(interpreter, Some(source));
    }
    interpreter.is_last_program = true;
    interpreter.run_source(source, "main").map(drop)
}
