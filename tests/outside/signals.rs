//! A signal ends a program by way of its guards.

use crate::{Running, support};
use nix::sys::signal::Signal::{self, SIGHUP, SIGINT, SIGPIPE, SIGTERM};
use std::io::Write;
use std::os::unix::process::ExitStatusExt;

fn assert_ends_by(program: &mut Running, signal: Signal, stdout: &str) {
    let ended = program.end();
    assert_eq!((ended.status.signal(), &*ended.stdout, &*ended.stderr), (Some(signal as i32), stdout, ""));
}

#[test]
fn each_signal_runs_every_guard_wherever_the_program_stands() {
    let stands = [
        "(say 'ready) (let spin () (spin))",
        "(say 'ready) (sleep 1000)",
        "(say 'ready) (read-line)",
        "(thread void) (say 'ready) (read-line)",
        "(thread-wait (thread (lambda () (say 'ready) (let spin () (spin)))))",
        "(race (sleep 1000) (begin (say 'ready) (sleep 1000)))",
        "(barrier list (try (say 'ready) (let spin () (spin)) (catch e 'caught)))",
        "(sandbox '(begin (displayln 'ready) (flush-output) (let spin () (spin))) #:fuel #f)",
    ];
    let trials = [SIGINT, SIGTERM, SIGHUP].into_iter().flat_map(|signal| stands.map(|stand| (signal, stand)));
    support::check_all(trials.collect(), |(signal, stand)| {
        let mut program = Running::program(&format!(
            "((coroutine (on-finish (displayln 'dropped) (yield (void)))))
             (on-exit (displayln 'outer) (on-finish (displayln 'inner) {stand}))"
        ));
        assert_eq!(program.line(), "ready");
        program.signal(signal);
        let ended = program.end();
        let is_right =
            ended.status.signal() == Some(signal as i32) && ended.stdout == "inner\nouter\ndropped\n";
        (!is_right)
            .then(|| format!("{signal} at {stand}: {:?} {:?} {}", ended.status, ended.stdout, ended.stderr))
    });
}

/// Each of these says `ready` where a signal must not strike, and then waits for a line.
#[test]
fn a_signal_waits_for_a_guard_that_is_running() {
    let guards = [
        "(on-finish (slow) (void))",
        "(dynamic-wind void void slow)",
        "(dynamic-wind slow void void)",
        "(label out (on-escape (slow) (out)))",
        "(with-defers (defer (slow)))",
    ];
    for guard in guards {
        let mut program = Running::program(&format!(
            "(define (slow) (say 'ready) (read-line) (for ([i 100000]) i) (displayln 'whole))
             (begin {guard} (let spin () (spin)))"
        ));
        assert_eq!(program.line(), "ready");
        program.signal(SIGTERM);
        writeln!(program.child.stdin.as_ref().unwrap()).unwrap();
        assert_ends_by(&mut program, SIGTERM, "whole\n");
    }
}

#[test]
fn no_signal_falls_between_entering_a_manager_and_its_guard() {
    for form in ["using", "with"] {
        let mut program = Running::program(&format!(
            "(define (enter) (say 'ready) (until (char-ready?)) (displayln 'entered))
             (define-syntax-rule (until test) (let spin () (unless test (spin))))
             ({form} ([it (make-context-manager enter (lambda () (displayln 'left)))]) (until #f))"
        ));
        assert_eq!(program.line(), "ready");
        program.signal(SIGINT);
        writeln!(program.child.stdin.as_ref().unwrap()).unwrap();
        assert_ends_by(&mut program, SIGINT, "entered\nleft\n");
    }
}

#[test]
fn a_second_signal_skips_what_is_left() {
    let mut program = Running::program(
        "(on-finish (say 'skipped) (on-finish (begin (say 'stuck) (sleep 1000)) (say 'ready) (sleep 1000)))",
    );
    for (line, signal) in [("ready", SIGTERM), ("stuck", SIGINT)] {
        assert_eq!(program.line(), line);
        program.signal(signal);
    }
    assert_ends_by(&mut program, SIGINT, "");
}

#[test]
fn a_signal_ends_a_repl_that_is_waiting_for_an_entry() {
    let mut repl = Running::start(&mut support::sfcc());
    writeln!(repl.child.stdin.as_ref().unwrap(), "((coroutine (on-finish (displayln 'closed) (yield 1))))")
        .unwrap();
    assert!(repl.line().ends_with('1'));
    repl.signal(SIGTERM);
    assert_ends_by(&mut repl, SIGTERM, "closed\n");
}

#[test]
fn a_closed_pipe_runs_the_guards_to_their_end() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let program =
        "(on-finish (begin (displayln 'unread) (flush-output) (eprintf \"closed\")) (while #t (display 1)))";
    let output = support::sfcc().args(["-e", program]).stdout(writer).output().unwrap();
    assert_eq!((output.status.signal(), &*output.stderr), (Some(SIGPIPE as i32), &b"closed"[..]));
}

#[test]
fn every_ordinary_end_meets_what_is_open() {
    let open = "((coroutine (on-finish (displayln 'dropped) (yield (void)))))
                (void (thread (lambda () (on-finish (displayln 'asleep) (sleep 1000))))) (sleep 0)";
    let both = "asleep\ndropped\n";
    for (ending, status, stdout) in [
        ("(void)", 0, both),
        ("(car 1)", 1, both),
        ("(exit 3)", 3, both),
        ("(panic 'lost)", 1, both),
        ("(thread-wait (thread (lambda () (exit 4))))", 4, both),
        ("((coroutine (on-finish (car 1) (yield (void)))))", 1, both),
        ("(emergency-exit 5)", 5, ""),
    ] {
        let outcome = support::evaluate(&format!("{open} {ending}"));
        assert_eq!((outcome.status, &*outcome.stdout), (Some(status), stdout), "after {ending}");
    }
}
