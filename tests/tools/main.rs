//! Error messages, the REPL and the commands, as a user meets them.

mod commands;
mod errors;
mod repl;
mod stepping;
#[path = "../support/mod.rs"]
mod support;
#[cfg(unix)]
mod terminal;

use std::io::Read;
use std::path::{Path, PathBuf};

/// An empty folder of this name, with these files put in it.
fn folder(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.join(name), text).unwrap());
    folder
}

/// What a run writes to both streams, in order, and its status. It reads the file `input`, if any.
fn transcript(folder: &Path, arguments: &[&str]) -> (String, i32) {
    let (mut reader, writer) = std::io::pipe().unwrap();
    let mut command = support::sfcc();
    command.args(arguments).current_dir(folder).stdout(writer.try_clone().unwrap()).stderr(writer);
    if let Ok(input) = std::fs::File::open(folder.join("input")) {
        command.stdin(input);
    }
    let (mut child, mut text) = (command.spawn().unwrap(), String::new());
    drop(command);
    reader.read_to_string(&mut text).unwrap();
    (text, child.wait().unwrap().code().expect("it exits by itself"))
}
