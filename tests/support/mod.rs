//! Runs the `sfcc` binary for the tests.

// Each test binary uses its own part of this.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Mutex;

pub struct Outcome {
    pub stdout: String,
    pub stderr: String,
    pub status: Option<i32>,
}

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn sfcc() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sfcc"));
    command.stdin(Stdio::null()).env("TZ", "UTC");
    command
}

pub fn run(command: &mut Command) -> Outcome {
    let output = command.output().expect("sfcc starts");
    let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
    Outcome { stdout: text(output.stdout), stderr: text(output.stderr), status: output.status.code() }
}

pub fn evaluate(program: &str) -> Outcome {
    run(sfcc().args(["-e", program]))
}

/// Every file under a folder, in order.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).expect("the folder exists").map(|entry| entry.unwrap().path());
    let mut files: Vec<_> =
        entries.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect();
    files.sort();
    files
}

/// Checks each item, on every core, and fails with all the complaints.
pub fn check_all<T: Send>(items: Vec<T>, complaint: impl Fn(T) -> Option<String> + Sync) {
    assert!(!items.is_empty(), "there is nothing to check");
    let (items, complaints) = (Mutex::new(items.into_iter()), Mutex::new(Vec::new()));
    let next = || items.lock().unwrap().next();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some(item) = next() {
                    let found = complaint(item);
                    complaints.lock().unwrap().extend(found);
                }
            });
        }
    });
    let complaints = complaints.into_inner().unwrap();
    assert!(complaints.is_empty(), "{} failed:\n\n{}", complaints.len(), complaints.join("\n\n"));
}
