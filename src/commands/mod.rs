//! The command line.

use crate::interpreter::{Ending, Interpreter};
use crate::primitives::system::CommandLine;
use crate::repl;
use crate::source::Span;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

fn command() -> Command {
    let flag = |name: &'static str| Arg::new(name).long(name).action(ArgAction::SetTrue);
    Command::new("sfcc")
        .version(env!("CARGO_PKG_VERSION"))
        .about("A Scheme whose control operators are safe to use. With no file, it starts a REPL.")
        .args([
            Arg::new("expression")
                .short('e')
                .value_name("EXPR")
                .allow_hyphen_values(true)
                .action(ArgAction::Append)
                .help("Evaluate expressions and print their values"),
            Arg::new("include")
                .short('I')
                .value_name("DIR")
                .value_parser(value_parser!(PathBuf))
                .action(ArgAction::Append)
                .help("Look for libraries in this folder too"),
            flag("gc-stress").help("Collect at every safe point, to test the interpreter"),
            Arg::new("program")
                .value_names(["FILE", "ARG"])
                .num_args(1..)
                .trailing_var_arg(true)
                .value_parser(value_parser!(OsString))
                .help("A program, and its arguments"),
        ])
}

/// Does what the process's arguments ask, and gives its exit status.
pub fn main() -> u8 {
    let matches = command().get_matches();
    let mut interpreter = Interpreter::new();
    let outcome = run(&mut interpreter, &matches);
    let status = interpreter.finish(outcome);
    // The system takes the memory back faster than dropping it would.
    std::mem::forget(interpreter);
    status
}

fn run(interpreter: &mut Interpreter, matches: &ArgMatches) -> Result<(), Ending> {
    let words: Vec<&OsString> = matches.get_many("program").into_iter().flatten().collect();
    let expressions: Vec<&str> =
        matches.get_many("expression").into_iter().flatten().map(String::as_str).collect();
    let mut command_line: Vec<String> = words.iter().map(|word| word.to_string_lossy().into()).collect();
    if words.is_empty() || !expressions.is_empty() {
        command_line.insert(0, "sfcc".into());
    }
    interpreter.machine().state::<CommandLine>().0 = command_line;
    interpreter.machine().heap.stress = matches.get_flag("gc-stress");
    interpreter.world.modules.search_path.extend(matches.get_many("include").into_iter().flatten().cloned());

    let source = match words.first() {
        _ if !expressions.is_empty() => {
            interpreter.expander().read_text("<command line>", expressions.join("\n"))
        }
        Some(file) => interpreter.expander().read_file(Path::new(file), Span::NONE),
        None => return repl::run(interpreter),
    };
    let mut source = interpreter.expanded(source)?;
    source.shows |= !expressions.is_empty();
    interpreter.adopt(&source);
    interpreter.is_last_program = true;
    interpreter.run_source(source, "main").map(drop)
}
