//! Child processes. These reach outside the machine.

use super::files::{expect_path, working_directory};
use super::system::{Environment, expect_word};
use crate::data::heap::{Foreign, Value};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{self, Descriptor, Interest, Nature, Poller, Port, file_fault};
use nix::libc;
use std::cell::RefCell;
use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::rc::Rc;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Starts a program, with no shell. Each stream is a port on a descriptor, or `#f` for a new pipe,
    /// and `errors` can be `stdout`. Gives a list of the child and our ends of its three streams.
    "(%spawn program arguments output input errors own-group?)" => spawn,
    /// The child's process number.
    "(%child-id child)" => |_, args| Ok((expect_child(args[0])?.id as usize).into()),
    /// The child's exit status, or 128 more than the signal that ended it, or `#f` if it is running.
    "(%child-status child)" => |_, args| Ok(expect_child(args[0])?.status().map(|status| Value::fixnum(status.into())).into()),
    /// What the poller will name when the child ends, or `#f` if the system cannot say.
    "(%child-token child)" => |_, args| {
        let ending = expect_child(args[0])?.ending.borrow().clone();
        Ok(ending.and_then(|ending| ending.token(Interest::Reading).ok()).map(Value::fixnum).into())
    },
    /// Sends `interrupt`, `terminate` or `kill` to a running child, or to its group if it has its own.
    /// With `descendants?`, the processes that it has started get it too.
    "(%child-signal child signal descendants?)" => |_, args| {
        let process = expect_child(args[0])?;
        let signal = args[1].expect("interrupt, terminate or kill", |name| match name.as_symbol()?.as_str() {
            "interrupt" => Some(libc::SIGINT),
            "terminate" => Some(libc::SIGTERM),
            "kill" => Some(libc::SIGKILL),
            _ => None,
        })?;
        // Once it has been waited for, its number may be another's.
        if process.status().is_none() {
            let others = if args[2].is_true() { descendants(process.id) } else { Vec::new() };
            for target in [if process.has_own_group { -process.id } else { process.id }].into_iter().chain(others) {
                _ = nix::sys::signal::kill(nix::unistd::Pid::from_raw(target), nix::sys::signal::Signal::try_from(signal).ok());
            }
        }
        Ok(Value::VOID)
    },
};

struct Process {
    child: RefCell<Option<Child>>,
    id: i32,
    has_own_group: bool,
    /// What becomes readable when the child ends, until it has been waited for.
    ending: RefCell<Option<Rc<Descriptor>>>,
    orphans: Orphans,
}

/// The children that the program has let go of, which must still be waited for.
#[derive(Clone, Default)]
struct Orphans(Rc<RefCell<Vec<Child>>>);

impl Foreign for Process {
    fn type_name(&self) -> &'static str {
        "child"
    }

    /// It weighs enough that dropped ones are collected before process numbers run out.
    fn bytes(&self) -> usize {
        16 << 10
    }
}

impl Process {
    fn status(&self) -> Option<i32> {
        let status = match self.child.borrow_mut().as_mut()?.try_wait() {
            Ok(status) => {
                status.map(|status| status.code().unwrap_or_else(|| 128 + status.signal().unwrap_or(0)))?
            }
            // Someone else has waited for it, so how it ended is unknown.
            Err(_) => 255,
        };
        self.ending.take().inspect(|ending| ending.wake(Interest::Reading));
        Some(status)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if self.status().is_none() {
            self.orphans.0.borrow_mut().extend(self.child.take());
        }
    }
}

fn expect_child(value: Value) -> Result<&'static Process, Fault> {
    value.expect("a child process", Value::as_foreign)
}

/// The children of a process, and theirs, where the system lists them.
fn descendants(id: i32) -> Vec<i32> {
    let parent_of = |process: i32| {
        let status = std::fs::read_to_string(format!("/proc/{process}/stat")).ok()?;
        // The parent follows the state, which follows the name in parentheses.
        status.rsplit_once(')')?.1.split_whitespace().nth(1)?.parse::<i32>().ok()
    };
    let all = std::fs::read_dir("/proc")
        .into_iter()
        .flatten()
        .filter_map(|entry| entry.ok()?.file_name().to_str()?.parse().ok());
    let mut others: Vec<(i32, i32)> =
        all.filter_map(|process| Some((process, parent_of(process)?))).collect();
    let (mut family, mut seen) = (vec![id], 0);
    while let Some(&parent) = family.get(seen) {
        family.extend(others.extract_if(.., |other| other.1 == parent).map(|(child, _)| child));
        seen += 1;
    }
    family.split_off(1)
}

#[cfg(target_os = "linux")]
fn ending_of(id: i32) -> Option<OwnedFd> {
    use std::os::fd::FromRawFd;
    // SAFETY: the call takes no pointer, and a descriptor that it gives is new and ours.
    unsafe {
        let descriptor = libc::syscall(libc::SYS_pidfd_open, id, 0);
        (descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor as i32))
    }
}

#[cfg(not(target_os = "linux"))]
fn ending_of(_: i32) -> Option<OwnedFd> {
    None
}

/// The descriptor of a port that a child can be given, or `None` for `#f`.
fn expect_stream(port: Value, interest: Interest) -> Result<Option<Rc<Descriptor>>, Fault> {
    let expected = match interest {
        Interest::Reading => "#f, or an open input port on a file, pipe or terminal",
        Interest::Writing => "#f, or an open output port on a file, pipe or terminal",
    };
    let view = |port: Value| {
        let port = port
            .as_foreign::<Port>()
            .filter(|it| it.as_input().is_some() == (interest == Interest::Reading))?;
        port.descriptor().filter(|descriptor| port.is_open() && descriptor.nature() != Nature::Socket)
    };
    port.is_true().then(|| port.expect(expected, view)).transpose()
}

/// The child's end of a stream, and ours if it is a new pipe.
fn ends(given: Option<Rc<Descriptor>>, ours: Interest) -> io::Result<(OwnedFd, Option<OwnedFd>)> {
    if let Some(descriptor) = given {
        return Ok((descriptor.file().try_clone()?.into(), None));
    }
    let (reader, writer) = io::pipe()?;
    Ok(if ours == Interest::Reading {
        (writer.into(), Some(reader.into()))
    } else {
        (reader.into(), Some(writer.into()))
    })
}

fn spawn(cx: &mut Context, args: &[Value]) -> Outcome {
    use Interest::{Reading, Writing};
    let (program, has_own_group) = (expect_path(cx, args[0])?, args[5].is_true());
    args[1].expect_list()?;
    let words = args[1].elements().map(expect_word).collect::<Result<Vec<_>, _>>()?;
    let joins_errors = args[4].is_symbol();
    let errors = if joins_errors { None } else { expect_stream(args[4], Writing)? };
    let (output, input) = (expect_stream(args[2], Writing)?, expect_stream(args[3], Reading)?);

    // A bare name is a file in the current directory, as any other path is, and is not searched for.
    let name = program.to_string_lossy().into_owned();
    let mut command = Command::new(std::path::absolute(&program).unwrap_or(program));
    command.args(words).envs(cx.state::<Environment>().changes());
    working_directory(cx).inspect(|directory| _ = command.current_dir(directory));
    if has_own_group {
        command.process_group(0);
    }
    let orphans = cx.state::<Orphans>().clone();
    orphans.0.borrow_mut().retain_mut(|orphan| matches!(orphan.try_wait(), Ok(None)));
    let start = || {
        let (output, input) = (ends(output, Reading)?, ends(input, Writing)?);
        let errors = if joins_errors { (output.0.try_clone()?, None) } else { ends(errors, Reading)? };
        let child = command.stdout(Stdio::from(output.0)).stdin(input.0).stderr(errors.0).spawn()?;
        Ok((
            child,
            [(output.1, Reading, "stdout"), (input.1, Writing, "stdin"), (errors.1, Reading, "stderr")],
        ))
    };
    let (child, ours) =
        port::or_collect(cx, args, start())?.map_err(|error| file_fault("run", &name, &error))?;

    let (id, poller) = (child.id() as i32, Poller::current(cx));
    let describe = |end, name: &str| Descriptor::new(poller.clone(), end, name, Some(Nature::Shared));
    let ending = ending_of(id).map(|ending| describe(ending, &name)).into();
    let mut parts =
        vec![cx.heap.foreign(Process { child: Some(child).into(), id, has_own_group, ending, orphans })];
    for (end, interest, stream) in ours {
        let name = format!("subprocess-{stream}");
        parts.push(end.map(|end| Port::on_stream(cx, describe(end, &name), interest, false)).into());
    }
    Ok(cx.heap.list(&parts))
}
