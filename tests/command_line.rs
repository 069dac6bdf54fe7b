//! The `sfcc` command: its arguments, its exit statuses and its pipes.

mod support;

use nix::libc::SIGPIPE;
use std::io::Read;
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;
use support::{evaluate, run, sfcc};

#[test]
fn an_expression_prints_its_values() {
    assert_eq!(evaluate(r#"(values 1 "two") (void) (define x 3) x"#).stdout, "1\n\"two\"\n3\n");
}

#[test]
fn arguments_after_the_file_belong_to_the_program() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("arguments.scm");
    std::fs::write(&file, "(write (cdr (command-line)))").unwrap();
    assert_eq!(run(sfcc().arg(file).args(["-e", "--help", "x"])).stdout, r#"("-e" "--help" "x")"#);
}

#[test]
fn the_status_says_how_the_program_ended() {
    let programs = ["1", "(car 1)", "(if)", "(", "(panic 1)", "(exit 7)", "(exit #f)", "(emergency-exit 3)"];
    assert_eq!(programs.map(|program| evaluate(program).status.unwrap()), [0, 1, 1, 1, 1, 7, 1, 3]);
    assert_eq!(run(sfcc().arg("no-such-file.scm")).status, Some(1));
    assert_eq!(run(sfcc().arg("--no-such-flag")).status, Some(2));
    assert_eq!(run(sfcc().arg("--version")).stdout, concat!("sfcc ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn guards_run_on_the_way_out_unless_it_is_an_emergency() {
    let printed = |ending: &str| evaluate(&format!("(on-finish (display 'closed) {ending})")).stdout;
    assert_eq!(
        ["(exit)", "(car 1)", "(panic 1)", "(emergency-exit)"].map(printed),
        ["closed", "closed", "closed", ""]
    );
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut command = sfcc();
    command.args(["-e", "(while #t (displayln 'again))"]).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 6]).unwrap();
    let outcome = child.wait_with_output().unwrap();
    assert_eq!((outcome.status.signal(), outcome.stderr), (Some(SIGPIPE), Vec::new()));
}

#[test]
fn a_program_is_told_that_its_contracts_are_ignored() {
    let outcome = evaluate("(provide (contract-out [f (-> number? number?)])) (define (f x) x) (f 1)");
    assert_eq!((&*outcome.stdout, outcome.status), ("1\n", Some(0)));
    assert!(outcome.stderr.contains("contracts are not supported"), "{}", outcome.stderr);
}
