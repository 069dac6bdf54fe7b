//! The REPL on a pseudo-terminal.

use crate::folder;
use nix::poll::{PollFd, PollFlags, poll};
use nix::pty::{Winsize, openpty};
use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::AsFd;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Child, Command};

/// How long silence may last before a test gives up.
const PATIENCE_MILLISECONDS: u16 = 60_000;
/// The editor turns on bracketed paste when it is ready for keys.
const READY: &str = "\x1b[?2004h";

struct Terminal {
    child: Child,
    screen: File,
    unread: Vec<u8>,
}

impl Terminal {
    fn start(folder: &Path, arguments: &[&str], no_color: &str) -> Terminal {
        let pty = openpty(&Winsize { ws_row: 50, ws_col: 120, ws_xpixel: 0, ws_ypixel: 0 }, None).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_sfcc"));
        command.args(arguments).current_dir(folder);
        command.envs([("TERM", "xterm"), ("SFCC_HISTORY", "history"), ("NO_COLOR", no_color)]);
        command
            .stdin(pty.slave.try_clone().unwrap())
            .stdout(pty.slave.try_clone().unwrap())
            .stderr(pty.slave);
        // SAFETY: both calls are safe after a fork. They make the terminal the child's own, so
        // that Ctrl-C signals it.
        unsafe {
            command.pre_exec(|| {
                nix::unistd::setsid()?;
                nix::libc::ioctl(0, nix::libc::TIOCSCTTY as _, 0);
                Ok(())
            })
        };
        let mut terminal =
            Terminal { child: command.spawn().unwrap(), screen: pty.master.into(), unread: Vec::new() };
        terminal.wait_for(READY);
        terminal
    }

    fn press(&mut self, keys: &str) {
        self.screen.write_all(keys.as_bytes()).unwrap();
    }

    /// Takes in more of what is shown, unless there is silence for so many milliseconds.
    fn listen(&mut self, patience: u16) -> bool {
        let mut chunk = [0; 4096];
        if poll(&mut [PollFd::new(self.screen.as_fd(), PollFlags::POLLIN)], patience) != Ok(1) {
            return false;
        }
        let count = self.screen.read(&mut chunk).expect("the session has not ended");
        self.unread.extend(&chunk[..count]);
        count > 0
    }

    fn shows_soon(&mut self, wanted: &str) -> bool {
        while self.listen(200) {}
        String::from_utf8_lossy(&self.unread).contains(wanted)
    }

    /// All that is shown up to the next appearance of `wanted`.
    fn wait_for(&mut self, wanted: &str) -> String {
        loop {
            if let Some(start) = self.unread.windows(wanted.len()).position(|it| it == wanted.as_bytes()) {
                return String::from_utf8_lossy(self.unread.drain(..start + wanted.len()).as_slice()).into();
            }
            let has_more = self.listen(PATIENCE_MILLISECONDS);
            assert!(has_more, "no {wanted:?} in {:?}", String::from_utf8_lossy(&self.unread));
        }
    }

    /// Types an entry, checks that `expected` is shown before the next prompt, and gives it all.
    fn enter(&mut self, keys: &str, expected: &str) -> String {
        self.press(keys);
        self.press("\r");
        let shown = self.wait_for(READY);
        assert!(shown.contains(expected), "no {expected:?} in {shown:?}");
        shown
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn lines_are_indented_and_can_be_edited_again() {
    let mut terminal = Terminal::start(&folder("tty-editing", &[]), &[], "1");
    terminal.enter("(define (f x)\r(list x\r2))", "(define (f x)\r\n    (list x\r\n          \r");
    terminal.enter("(f 1)", "$1 = (1 2)");
    // Up goes to the first line, where Ctrl-E and a digit change the number.
    terminal.enter("(+ 1\r2)\x1b[A\x050", "$2 = 12");
    terminal.enter("(cons $2 $1)", "$3 = (12 1 2)");
}

#[test]
fn keys_typed_ahead_are_kept() {
    let mut terminal = Terminal::start(&folder("tty-ahead", &[]), &[], "1");
    terminal.press("(+ 1\r2)\r(* $1 4)\r");
    terminal.wait_for("$2 = 12");
}

#[test]
fn brackets_and_words_are_highlighted() {
    let mut terminal = Terminal::start(&folder("tty-colour", &[]), &[], "");
    terminal.press("(if \"a\" (car 1)");
    terminal.wait_for("(\x1b[1mif\x1b[0m \x1b[32m\"a\"\x1b[0m \x1b[7m(\x1b[0mcar");
    terminal.enter(")", "\x1b[38;5;9merror");
}

#[test]
fn no_color_means_none() {
    let mut terminal = Terminal::start(&folder("tty-plain", &[]), &[], "1");
    let shown = terminal.enter("(if \"a\" (car 1))", "error: car: expected a pair, got 1");
    assert!(!shown.contains("\x1b[0m"), "{shown:?}");
}

#[test]
fn tab_completes_names_and_commands() {
    let folder = folder("tty-completion", &[("main.scm", "(define loaded-answer 42)")]);
    let mut terminal = Terminal::start(&folder, &["-i", "main.scm"], "1");
    terminal.enter("(exact-nonn\t loaded-a\t)", "$1 = #t");
    terminal.enter("(let ([zebra 7]) zeb\t)", "$2 = 7");
    terminal.enter(",apr\t loaded-", "loaded-answer");
}

#[test]
fn history_outlasts_the_session() {
    let folder = folder("tty-history", &[]);
    let mut first = Terminal::start(&folder, &[], "1");
    first.enter("(* 6\r7)", "$1 = 42");
    first.press("\x04");
    assert!(first.child.wait().unwrap().success());
    Terminal::start(&folder, &[], "1").enter("\x1b[A", "$1 = 42");
}

#[test]
fn ctrl_c_stops_a_program_and_runs_its_guards() {
    let mut terminal = Terminal::start(&folder("tty-interrupt", &[]), &[], "1");
    terminal.enter("(define (say word) (displayln (string-upcase word)))", "");
    terminal.press(
        "(on-finish (say \"finish\") (on-exit (say \"exit\") (say \"start\") (let loop () (loop))))\r",
    );
    terminal.wait_for("START");
    terminal.press("\x03");
    assert!(terminal.wait_for(READY).contains("EXIT\r\nFINISH\r\n"));
    // At the prompt, it only drops the entry.
    terminal.press("(unfinished\x03");
    terminal.wait_for(READY);
    terminal.enter("(say \"alive\")", "ALIVE");
}

#[test]
fn ctrl_c_stops_a_program_that_waits_for_input() {
    let mut terminal = Terminal::start(&folder("tty-waiting", &[]), &[], "1");
    terminal.press("(begin (display (* 6 7)) (read-line))\r");
    terminal.wait_for("42");
    // A signal that comes just before the wait starts does not end it.
    let mut presses = 0..100;
    while !terminal.shows_soon(READY) && presses.next().is_some() {
        terminal.press("\x03");
    }
    assert!(terminal.wait_for(READY).contains("interrupted"));
}

#[test]
fn an_error_keeps_the_session_and_can_be_resumed() {
    let mut terminal = Terminal::start(&folder("tty-resume", &[]), &[], "1");
    terminal.enter("(+ 1000 (car 1))", "error: car");
    terminal.enter(",resume 42", "$1 = 1042");
    terminal.press(",quit\r");
    assert!(terminal.child.wait().unwrap().success());
}

#[test]
fn threads_run_at_the_prompt_and_a_signal_there_runs_their_guards() {
    use nix::sys::signal::{Signal, kill};
    use nix::sys::termios::{LocalFlags, tcgetattr};
    use std::os::unix::process::ExitStatusExt;
    let mut terminal = Terminal::start(&folder("tty-threads", &[]), &[], "1");
    terminal.press("(thread (lambda () (on-finish (displayln (* 6 9)) (displayln (* 6 7)) (sleep 1000))))\r");
    terminal.wait_for("42");
    // The thread may print before or after the prompt, so get a prompt that is known to be later.
    terminal.press("(* 5 11)\r");
    terminal.wait_for("55");
    terminal.wait_for(READY);
    terminal.press("(list 1");
    terminal.wait_for("(list 1");
    kill(nix::unistd::Pid::from_raw(terminal.child.id() as i32), Signal::SIGTERM).unwrap();
    terminal.wait_for("54");
    assert_eq!(terminal.child.wait().unwrap().signal(), Some(Signal::SIGTERM as i32));
    assert!(tcgetattr(&terminal.screen).unwrap().local_flags.contains(LocalFlags::ICANON));
}
