//! The subcommands, each of which runs one of the tools.

use super::{include, limits, read, start};
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::tools::{check, doc, expand, step, test};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// The name and operands of each command, and what it does.
const TOOLS: [(&str, &str, &str); 5] = [
    ("check", "FILE...", "Report syntax errors, unbound variables and wrong argument counts"),
    ("test", "FILE...", "Run files and their `test` submodules"),
    ("expand", "FILE", "Print the core forms that a program expands to"),
    ("step", "FILE", "Print each reduction of a program, with its rule"),
    ("doc", "[NAME]...", "Explain built-in names, or list them all"),
];

pub fn summary() -> String {
    let line = |(name, operands, about)| format!("\n  {:20}{about}", format!("{name} {operands}"));
    format!("Commands:{}", TOOLS.map(line).concat())
}

/// The command that the words ask for. A file with a command's name is still a program.
pub fn parse(words: &[&OsString]) -> Option<(&'static str, ArgMatches)> {
    let &(name, operands, about) =
        TOOLS.iter().find(|(name, ..)| words.first().is_some_and(|it| it == name))?;
    if Path::new(name).is_file() {
        return None;
    }
    let files = Arg::new("files").value_name("FILE").required(true).value_parser(value_parser!(PathBuf));
    let command = Command::new(name).bin_name(format!("sfcc {name}")).about(about);
    let command = match operands {
        "FILE" if name == "expand" => {
            let flag = |name, help| Arg::new(name).long(name).action(ArgAction::SetTrue).help(help);
            let steps = flag("steps", "Print each use of a macro instead, before and after");
            command.args([
                files,
                include(),
                steps,
                flag("library", "Print those of built-in macros too").requires("steps"),
            ])
        }
        "FILE" => command.args([files, include()]),
        "FILE..." => command.args([files.num_args(1..), include()]),
        _ => command.arg(Arg::new("names").value_name("NAME").num_args(1..).allow_hyphen_values(true)),
    };
    Some((name, command.get_matches_from(words)))
}

/// Gives the exit status. Each file has an interpreter to itself, which is set as the `flags` say.
pub fn run(name: &str, matches: &ArgMatches, flags: &ArgMatches) -> u8 {
    let with_interpreter = |work: &dyn Fn(&mut Interpreter) -> Result<(), Ending>| {
        let mut interpreter = start(flags, &[]);
        if name == "test" {
            super::listen_for_signals(&mut interpreter, false);
        }
        let outcome = work(&mut interpreter);
        interpreter.finish(outcome)
    };
    let tool = match name {
        "check" => check::run,
        "test" => test::run,
        "expand" if matches.get_flag("library") => {
            |interpreter: &mut _, source| expand::show_steps(interpreter, source, true)
        }
        "expand" if matches.get_flag("steps") => {
            |interpreter: &mut _, source| expand::show_steps(interpreter, source, false)
        }
        "expand" => expand::show,
        "step" => step::run,
        _ => {
            let names: Vec<&str> =
                matches.get_many("names").into_iter().flatten().map(String::as_str).collect();
            return with_interpreter(&|interpreter| doc::show(interpreter, &names));
        }
    };
    let status_of = |file: &PathBuf| {
        with_interpreter(&|interpreter| {
            interpreter
                .world
                .modules
                .search_path
                .extend(matches.get_many("include").into_iter().flatten().cloned());
            let source = read(interpreter, file)?;
            limits::impose(interpreter, flags);
            tool(interpreter, source)
        })
    };
    u8::from(matches.get_many("files").into_iter().flatten().map(status_of).max() != Some(0))
}
