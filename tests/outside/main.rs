//! The real binary against the world outside: signals, children, sockets and descriptors.

mod examples;
mod signals;
#[path = "../support/mod.rs"]
mod support;
mod waiting;
mod web;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, ChildStdout, Command, ExitStatus, Stdio};

/// A program that runs while a test talks to it. It is killed if the test fails.
struct Running {
    child: Child,
    stdout: BufReader<ChildStdout>,
}

/// How a program ended, and what it wrote that had not been read.
struct Ended {
    status: ExitStatus,
    stdout: String,
    stderr: String,
}

impl Running {
    fn start(command: &mut Command) -> Running {
        use std::os::unix::process::CommandExt;
        // SAFETY: setting how a signal is handled is safe after a fork. Whatever runs the tests may
        // have chosen to ignore these, and sfcc would respect that.
        unsafe {
            command.pre_exec(|| {
                for signal in [Signal::SIGINT, Signal::SIGHUP] {
                    nix::sys::signal::signal(signal, nix::sys::signal::SigHandler::SigDfl)?;
                }
                Ok(())
            })
        };
        let mut child =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        Running { stdout: BufReader::new(child.stdout.take().unwrap()), child }
    }

    /// `(say value)` writes a line that the test can wait for.
    fn program(text: &str) -> Running {
        let text = format!("(define (say value) (displayln value) (flush-output)) {text} (void)");
        Running::start(support::sfcc().args(["-e", &text]))
    }

    fn line(&mut self) -> String {
        let mut line = String::new();
        if self.stdout.read_line(&mut line).unwrap() == 0 {
            panic!("the program ended early: {}", self.end().stderr);
        }
        line.trim_end().into()
    }

    fn signal(&self, signal: Signal) {
        kill(Pid::from_raw(self.child.id() as i32), signal).unwrap();
    }

    /// Waits for the end. Standard input stays open meanwhile.
    fn end(&mut self) -> Ended {
        let (mut stdout, mut stderr) = (String::new(), String::new());
        self.stdout.read_to_string(&mut stdout).unwrap();
        self.child.stderr.take().unwrap().read_to_string(&mut stderr).unwrap();
        Ended { status: self.child.wait().unwrap(), stdout, stderr }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
