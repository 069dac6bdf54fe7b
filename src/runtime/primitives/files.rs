//! Files and directories, whose paths are strings or Racket's paths. These reach outside the machine.

use crate::base::system_error;
use crate::data::heap::{Kind, Root, Value};
use crate::data::printer::path_text;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{self, Descriptor, Interest, Poller, Port, file_fault};
use glob::MatchOptions;
use nix::unistd::{AccessFlags, access};
use std::fs::{self, File, OpenOptions, Permissions};
use std::io;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::UNIX_EPOCH;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A port that reads a file.
    "(%open-input-file path binary?)" => |cx, args| {
        let descriptor = open(cx, args, "cannot open input file", open_to_read)?;
        Ok(Port::on_stream(cx, descriptor, Interest::Reading, args[1].is_true()))
    },
    /// A port that writes a file. `exists` is one of Racket's modes, or `#f` for `truncate`.
    "(%open-output-file path binary? exists)" => open_to_write,
    /// Whether the path names a file. Under `#lang racket` a directory does not count.
    "(file-exists? path)" => |cx, args| {
        Ok(expect_path(cx, args[0])?.exists().into())
    },
    /// Whether the path names a directory.
    "(directory-exists? path)" => |cx, args| Ok(expect_path(cx, args[0])?.is_dir().into()),
    /// The number of bytes in a file.
    "(file-size path)" => |cx, args| Ok((attempt(cx, "measure", args[0], fs::metadata)?.len() as usize).into()),
    /// Removes a file.
    "(delete-file path)" => |cx, args| perform(cx, "delete", args[0], fs::remove_file),
    /// Gives a file or directory another path.
    "(rename-file path new-path)" => |cx, args| {
        let new_path = expect_path(cx, args[1])?;
        perform(cx, "rename", args[0], |path| fs::rename(path, new_path))
    },
    /// Makes a directory.
    "(make-directory path)" => |cx, args| perform(cx, "make", args[0], fs::create_dir),
    /// Makes a directory and those above it, where they are missing.
    "(make-directory* path)" => |cx, args| perform(cx, "make", args[0], fs::create_dir_all),
    /// Removes an empty directory.
    "(delete-directory path)" => |cx, args| perform(cx, "delete", args[0], fs::remove_dir),
    /// The sorted names of what a directory holds.
    "(%directory-list path)" => |cx, args| {
        let path = expect_path(cx, args[0])?;
        let listed = fs::read_dir(&path).and_then(|entries| entries.map(|entry| Ok(entry?.file_name())).collect());
        let mut names: Vec<_> = port::or_collect(cx, args, listed)?.map_err(|error| fault_at("list", &path, &error))?;
        names.sort();
        let names: Vec<Value> = names.iter().map(|name| path_value(cx, name)).collect();
        Ok(cx.heap.list(&names))
    },
    /// Makes relative paths start from what this parameter holds, and gives it.
    "(%set-directory-parameter! parameter)" => |cx, args| {
        args[0].expect("a parameter", |it| it.object_of(Kind::Parameter))?;
        *cx.state() = DirectoryParameter(Some(cx.heap.root(args[0])));
        Ok(args[0])
    },
    /// The directory that the process is in.
    "(%current-directory)" => |cx, _| {
        let path = std::env::current_dir().map_err(|error| file_fault("find", "the current directory", &error))?;
        Ok(path_value(cx, path))
    },
    /// The system's place for temporary files.
    "(%temporary-directory)" => |cx, _| Ok(path_value(cx, std::env::temp_dir())),
    /// Whether the path names a symbolic link.
    "(link-exists? path)" => |cx, args| Ok(expect_path(cx, args[0])?.is_symlink().into()),
    /// When a file or directory was last changed, in seconds since the start of 1970.
    "(file-or-directory-modify-seconds path)" => |cx, args| {
        let time = attempt(cx, "examine", args[0], |path| fs::metadata(path)?.modified())?;
        Ok(Value::fixnum(time.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs() as i64))
    },
    /// Makes `link` a symbolic link to `target`.
    "(make-file-or-directory-link target link)" => |cx, args| {
        let target = path_as_given(args[0])?;
        perform(cx, "make the link", args[1], |link| std::os::unix::fs::symlink(target, link))
    },
    /// What a symbolic link points to, or else the path itself.
    "(resolve-path path)" => |cx, args| {
        let target = fs::read_link(expect_path(cx, args[0])?).unwrap_or(path_as_given(args[0])?);
        Ok(path_value(cx, target))
    },
    /// The complete path with every link followed, if the path names something.
    "(%real-path path)" => |cx, args| Ok(fs::canonicalize(expect_path(cx, args[0])?).ok().map(|it| path_value(cx, it)).into()),
    /// The permission bits of a file or directory. Given some, it sets them.
    "(%permissions path [bits])" => |cx, args| {
        let Some(bits) = args.get(1) else {
            return Ok(Value::fixnum((attempt(cx, "examine", args[0], fs::metadata)?.mode() & 0o7777).into()));
        };
        let bits = bits.expect("permission bits", |bits| u16::try_from(bits.as_fixnum()?).ok())?;
        perform(cx, "change", args[0], |path| fs::set_permissions(path, Permissions::from_mode(bits.into())))
    },
    /// Whether this process may `read`, `write` or `execute` what the path names.
    "(%may-access? path kind)" => |cx, args| {
        let kind = args[1].expect("read, write or execute", |kind| match kind.as_symbol()?.as_str() {
            "read" => Some(AccessFlags::R_OK),
            "write" => Some(AccessFlags::W_OK),
            "execute" => Some(AccessFlags::X_OK),
            _ => None,
        })?;
        Ok(access(&expect_path(cx, args[0])?, kind).is_ok().into())
    },
    /// Copies a file's bytes and permissions. The copy is never more open than the original.
    "(%copy-file path new-path replace?)" => copy_file,
    /// The sorted paths that match a complete pattern. Only with `dotfiles?` can a wildcard match a
    /// leading dot.
    "(%glob pattern dotfiles?)" => |cx, args| {
        let options = MatchOptions { require_literal_leading_dot: !args[1].is_true(), ..MatchOptions::new() };
        let mut paths = Vec::new();
        for path in glob::glob_with(&args[0].expect_text()?, options).map_err(malformed_pattern)?.flatten() {
            cx.reserve(path.as_os_str().len(), size_of::<char>())?;
            paths.push(path_value(cx, path));
        }
        Ok(cx.heap.list(&paths))
    },
    /// Whether a path matches a pattern, whether or not it names anything.
    "(%glob-match? pattern path dotfiles?)" => |_, args| {
        let require_literal_leading_dot = !args[2].is_true();
        let options = MatchOptions { require_literal_leading_dot, require_literal_separator: true, case_sensitive: true };
        let pattern = glob::Pattern::new(&args[0].expect_text()?).map_err(malformed_pattern)?;
        Ok(pattern.matches_path_with(&path_as_given(args[1])?, options).into())
    },
};

/// `current-directory`, once the program has named it. The process's own never changes, since it is
/// not one thread's, or one engine's, to change.
#[derive(Default)]
struct DirectoryParameter(Option<Root>);

/// The directory that the program has made current, if it may have.
pub fn working_directory(cx: &mut Context) -> Option<PathBuf> {
    let parameter = cx.state::<DirectoryParameter>().0.as_ref()?.get();
    path_as_given(cx.parameter_value(parameter)).ok()
}

fn path_as_given(value: Value) -> Result<PathBuf, Fault> {
    value
        .expect("a path, as a string", |value| path_text(value).unwrap_or(value).to_text())
        .map(PathBuf::from)
}

pub(super) fn expect_path(cx: &mut Context, value: Value) -> Result<PathBuf, Fault> {
    Ok(in_working_directory(cx, path_as_given(value)?))
}

pub fn in_working_directory(cx: &mut Context, path: PathBuf) -> PathBuf {
    // Errors show a path as it was given, for as long as that means the same.
    let has_moved = |directory: &PathBuf| std::env::current_dir().ok().as_ref() != Some(directory);
    let directory =
        working_directory(cx).filter(|it| path.is_relative() && path != Path::new("") && has_moved(it));
    directory.map_or(path.clone(), |directory| directory.join(path))
}

fn fault_at(action: &str, path: &Path, error: &io::Error) -> Fault {
    file_fault(action, &path.to_string_lossy(), error)
}

fn malformed_pattern(error: glob::PatternError) -> Fault {
    Fault::contract(format!("the pattern is malformed: {}", error.msg))
}

fn copy_file(cx: &mut Context, args: &[Value]) -> Outcome {
    let (path, new_path) = (expect_path(cx, args[0])?, expect_path(cx, args[1])?);
    let copy = || {
        let mut original = open_to_read(path.clone())?;
        let facts = original.metadata()?;
        if fs::metadata(&new_path)
            .is_ok_and(|other| args[2].is_true() && (other.dev(), other.ino()) == (facts.dev(), facts.ino()))
        {
            return Err(io::Error::other("they are the same file"));
        }
        let mut options = OpenOptions::new();
        options.write(true).create(true).truncate(true).create_new(!args[2].is_true()).mode(facts.mode());
        let mut copy = options.open(&new_path)?;
        if copy.metadata()?.is_file() {
            copy.set_permissions(facts.permissions())?;
        }
        io::copy(&mut original, &mut copy)
    };
    let action = format!("copy {} to", path.display());
    port::or_collect(cx, args, copy())?
        .map(|_| Value::VOID)
        .map_err(|error| fault_at(&action, &new_path, &error))
}

fn path_value(cx: &mut Context, path: impl AsRef<Path>) -> Value {
    cx.heap.string(&path.as_ref().to_string_lossy())
}

/// Applies `operation` to the path. A failure reads as "cannot `action` the path".
fn attempt<T>(
    cx: &mut Context,
    action: &str,
    path: Value,
    operation: impl FnOnce(PathBuf) -> io::Result<T>,
) -> Result<T, Fault> {
    let path = expect_path(cx, path)?;
    operation(path.clone()).map_err(|error| fault_at(action, &path, &error))
}

fn perform(
    cx: &mut Context,
    action: &str,
    path: Value,
    operation: impl FnOnce(PathBuf) -> io::Result<()>,
) -> Outcome {
    attempt(cx, action, path, operation).map(|()| Value::VOID)
}

/// The file that `operation` opens, and its name. `failure` heads Racket's message.
fn open(
    cx: &mut Context,
    args: &[Value],
    failure: &str,
    operation: impl FnOnce(PathBuf) -> io::Result<File>,
) -> Result<Rc<Descriptor>, Fault> {
    let path = expect_path(cx, args[0])?;
    let name = path.to_string_lossy().into_owned();
    let error = match port::or_collect(cx, args, operation(path.clone()))? {
        Ok(file) => return Ok(Descriptor::new(Poller::current(cx), file, &name, None)),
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
    if path.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    // Opening a named pipe must not wait for its writer.
    OpenOptions::new().read(true).custom_flags(nix::libc::O_NONBLOCK).open(path)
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
    let options = args[2].expect("error, append, update, can-update, replace or truncate", |mode| {
        options_for(if mode.is_true() { mode.symbol_name()? } else { "truncate" })
    })?;
    let replaces = args[2].as_symbol().is_some_and(|mode| mode.as_str() == "replace");
    let descriptor = open(cx, args, "error opening file", |path| {
        // A new file takes the name, so that other links to the old one keep what it held.
        if replaces && fs::symlink_metadata(&path).is_ok_and(|it| it.is_file() || it.is_symlink()) {
            fs::remove_file(&path)?;
        }
        options.open(path)
    })?;
    Ok(Port::on_stream(cx, descriptor, Interest::Writing, args[1].is_true()))
}
