//! Standard streams and descriptors, where a case's fixed output cannot show what happens.

use crate::{Running, support};
use std::io::{Read, Write};
use std::os::unix::process::CommandExt;

#[test]
fn reading_standard_input_holds_up_only_its_thread() {
    let mut program = Running::program(
        "(call-with-values (lambda () (concurrently (read-line) (begin (sleep 0.01) (say 'tick)))) (lambda (line _) (say line)))
         (say (try (with-timeout 0.01 (read)) (catch (exn:fail:timeout? e) 'late)))
         (say (read))",
    );
    let mut stdin = program.child.stdin.take().unwrap();
    assert_eq!(program.line(), "tick");
    // A datum that a timeout has cut off is still there to be read whole.
    stdin.write_all(b"first\n(half of").unwrap();
    assert_eq!([program.line(), program.line()], ["first", "late"]);
    stdin.write_all(b" it)").unwrap();
    assert_eq!(program.line(), "(half of it)");
}

#[test]
fn a_full_standard_output_holds_up_only_its_thread() {
    let mut program = Running::program(
        "(void (thread (lambda () (read-line) (emergency-exit 7))))
         (eprintf \"ready\")
         (while #t (display \"unread\"))",
    );
    // Threads switch only at waits, so the line is read only once the writer has had to wait.
    program.child.stderr.as_mut().unwrap().read_exact(&mut [0; 5]).unwrap();
    writeln!(program.child.stdin.as_ref().unwrap()).unwrap();
    assert_eq!(program.end().status.code(), Some(7));
}

#[test]
fn a_program_can_come_from_standard_input() {
    let mut program = Running::start(support::sfcc().args(["-", "word"]));
    program.child.stdin.take().unwrap().write_all(b"(write (cdr (command-line))) (car 1)").unwrap();
    let ended = program.end();
    assert_eq!(ended.stdout, "(\"word\")");
    assert!(ended.stderr.contains("<standard input>:1:30"), "{}", ended.stderr);
}

#[test]
fn an_error_in_a_thread_shows_its_place_and_ends_only_that() {
    let outcome = support::evaluate("(define (work) (car 1) 2)\n(thread-wait (thread work)) 'on");
    assert_eq!((outcome.status, &*outcome.stdout), (Some(0), "on\n"));
    assert!(
        outcome.stderr.contains("<command line>:1:16") && outcome.stderr.contains("in work"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn dropped_readers_and_writers_are_closed_when_descriptors_run_out() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("descriptors");
    std::fs::create_dir_all(&folder).unwrap();
    let program = r#"
        (define closed 0)
        (display-to-file "" "log" #:exists 'truncate)
        (for ([i 5000])
          (write-char #\x (open-output-file "log" #:exists 'append))
          ((coroutine (on-finish (set! closed (+ closed 1))
                        (using ([in (open-input-file "log")]) (yield (read-char in)))))))
        (collect-garbage)
        (list closed (file-size "log"))"#;
    let mut command = support::sfcc();
    // SAFETY: lowering a limit is safe after a fork.
    unsafe {
        command.pre_exec(|| {
            nix::libc::setrlimit(nix::libc::RLIMIT_NOFILE, &nix::libc::rlimit { rlim_cur: 40, rlim_max: 40 });
            Ok(())
        })
    };
    let outcome = support::run(command.args(["-e", program]).current_dir(folder));
    assert_eq!((&*outcome.stdout, &*outcome.stderr), ("(5000 5000)\n", ""));
}

#[test]
fn the_local_time_zone_is_the_environments() {
    let program = "(require racket/date)
        (define summer (seconds->date 1720000000))
        (list (date-hour summer) (date-dst? summer) (date*-time-zone-name summer) (date->seconds summer)
              (date-time-zone-offset (seconds->date 0)) (date-hour (seconds->date 1720000000 #f)))";
    let outcome = support::run(support::sfcc().args(["-e", program]).env("TZ", "EST5EDT,M3.2.0,M11.1.0"));
    assert_eq!(outcome.stdout, "(5 #t \"EDT\" 1720000000 -18000 9)\n", "{}", outcome.stderr);
}
