//! Files and directories, whose paths are strings or Racket's paths. These reach outside the machine.

use crate::base::system_error;
use crate::data::heap::Value;
use crate::data::printer::path_text;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{Input, Port, file_fault};
use std::fs::{self, File, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};
use std::time::UNIX_EPOCH;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A port that reads a file.
    "(%open-input-file path binary?)" => |cx, args| {
        let (file, name) = open(cx, args[0], "cannot open input file", open_to_read)?;
        Ok(cx.heap.foreign(Port::input(&name, args[1].is_true(), Input::of_file(file, &name))))
    },
    /// A port that writes a file. `exists` is one of Racket's modes, or `#f` for the dialect's own.
    "(%open-output-file path binary? exists)" => open_to_write,
    /// Whether the path names a file. Under `#lang racket` a directory does not count.
    "(file-exists? path)" => |cx, args| {
        let path = expect_path(args[0])?;
        Ok((path.exists() && !(cx.dialect.is_racket() && path.is_dir())).into())
    },
    /// Whether the path names a directory.
    "(directory-exists? path)" => |_, args| Ok(expect_path(args[0])?.is_dir().into()),
    /// The number of bytes in a file.
    "(file-size path)" => |_, args| Ok((attempt("measure", args[0], fs::metadata)?.len() as usize).into()),
    /// Removes a file.
    "(delete-file path)" => |_, args| perform("delete", args[0], fs::remove_file),
    /// Gives a file or directory another path.
    "(rename-file path new-path)" => |_, args| {
        let new_path = expect_path(args[1])?;
        perform("rename", args[0], |path| fs::rename(path, new_path))
    },
    /// Makes a directory.
    "(make-directory path)" => |_, args| perform("make", args[0], fs::create_dir),
    /// Makes a directory and those above it, where they are missing.
    "(make-directory* path)" => |_, args| perform("make", args[0], fs::create_dir_all),
    /// Removes an empty directory.
    "(delete-directory path)" => |_, args| perform("delete", args[0], fs::remove_dir),
    /// The sorted names of what a directory holds.
    "(%directory-list path)" => |cx, args| {
        let mut names: Vec<_> = attempt("list", args[0], |path| {
            fs::read_dir(path)?.map(|entry| Ok(entry?.file_name())).collect()
        })?;
        names.sort();
        let names: Vec<Value> = names.iter().map(|name| path_value(cx, name)).collect();
        Ok(cx.heap.list(&names))
    },
    /// The directory that relative paths start from.
    "(%current-directory)" => |cx, _| {
        let path = std::env::current_dir().map_err(|error| file_fault("find", "the current directory", &error))?;
        Ok(path_value(cx, path))
    },
    /// The system's place for temporary files.
    "(%temporary-directory)" => |cx, _| Ok(path_value(cx, std::env::temp_dir())),
    /// Whether the path names a symbolic link.
    "(link-exists? path)" => |_, args| Ok(expect_path(args[0])?.is_symlink().into()),
    /// When a file or directory was last changed, in seconds since the start of 1970.
    "(file-or-directory-modify-seconds path)" => |_, args| {
        let time = attempt("examine", args[0], |path| fs::metadata(path)?.modified())?;
        Ok(Value::fixnum(time.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs() as i64))
    },
};

fn expect_path(value: Value) -> Result<PathBuf, Fault> {
    value
        .expect("a path, as a string", |value| path_text(value).unwrap_or(value).to_text())
        .map(PathBuf::from)
}

fn path_value(cx: &mut Context, path: impl AsRef<Path>) -> Value {
    cx.heap.string(&path.as_ref().to_string_lossy())
}

/// Applies `operation` to the path. A failure reads as "cannot `action` the path".
fn attempt<T>(
    action: &str,
    path: Value,
    operation: impl FnOnce(PathBuf) -> io::Result<T>,
) -> Result<T, Fault> {
    let path = expect_path(path)?;
    operation(path.clone()).map_err(|error| file_fault(action, &path.to_string_lossy(), &error))
}

fn perform(action: &str, path: Value, operation: impl FnOnce(PathBuf) -> io::Result<()>) -> Outcome {
    attempt(action, path, operation).map(|()| Value::VOID)
}

/// The file that `operation` opens, and its name. `failure` heads Racket's message.
fn open(
    cx: &mut Context,
    path: Value,
    failure: &str,
    operation: impl FnOnce(PathBuf) -> io::Result<File>,
) -> Result<(File, String), Fault> {
    let path = expect_path(path)?;
    let name = path.to_string_lossy().into_owned();
    let error = match operation(path.clone()) {
        Ok(file) => return Ok((file, name)),
        Err(error) if cx.dialect.is_racket() => error,
        Err(error) => return Err(file_fault("open", &name, &error)),
    };
    let whole = std::env::current_dir().unwrap_or_default().join(path);
    let place = format!("\n  path: {}", whole.display());
    let number = error.raw_os_error().map_or(String::new(), |number| format!("; errno={number}"));
    let message = match error.kind() {
        io::ErrorKind::AlreadyExists => format!("file exists{place}"),
        _ => format!("{failure}{place}\n  system error: {}{number}", system_error::reason(&error)),
    };
    Err(Fault::of_file(message, &error))
}

fn open_to_read(path: PathBuf) -> io::Result<File> {
    if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { File::open(path) }
}

fn options_for(mode: &str) -> Option<OpenOptions> {
    let mut options = OpenOptions::new();
    match mode {
        "error" => options.write(true).create_new(true),
        "append" => options.append(true).create(true),
        "update" => options.write(true),
        "can-update" => options.write(true).create(true).truncate(false),
        "must-truncate" => options.write(true).truncate(true),
        "replace" | "truncate" | "truncate/replace" => options.write(true).create(true).truncate(true),
        _ => return None,
    };
    Some(options)
}

fn open_to_write(cx: &mut Context, args: &[Value]) -> Outcome {
    // Racket refuses to overwrite a file unless told to, and other Schemes do not.
    let default = if cx.dialect.is_racket() { "error" } else { "truncate" };
    let options = args[2].expect("error, append, update, can-update, replace or truncate", |mode| {
        options_for(if mode.is_true() { mode.symbol_name()? } else { default })
    })?;
    let (file, name) = open(cx, args[0], "error opening file", |path| options.open(path))?;
    let port = Port::file(cx, &name, args[1].is_true(), file);
    Ok(cx.heap.foreign(port))
}
