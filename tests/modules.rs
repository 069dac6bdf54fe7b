//! Modules that span several files, and the library's own modules in a user's hands.

mod support;

use std::path::{Path, PathBuf};
use support::{Outcome, check_all, files_in, root, run, sfcc};

fn folder_with(name: &str, files: &[(&str, &str)]) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("modules").join(name);
    for (path, text) in files {
        std::fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        std::fs::write(folder.join(path), text).unwrap();
    }
    folder
}

/// Runs the first of the files, with the folder `path` on the search path.
fn run_first(name: &str, files: &[(&str, &str)]) -> Outcome {
    run(sfcc().args(["-I", "path", files[0].0]).current_dir(folder_with(name, files)))
}

#[track_caller]
fn assert_prints(outcome: Outcome, expected: &str) {
    assert_eq!((&*outcome.stdout, &*outcome.stderr), (expected, ""));
}

#[test]
fn files_that_import_each_other_are_listed() {
    let files = [("hen.scm", r#"(require "egg.scm")"#), ("egg.scm", r#"(require "hen.scm")"#)];
    let complaint = run_first("cycle", &files).stderr;
    assert!(complaint.contains("hen.scm -> egg.scm -> hen.scm"), "{complaint}");
}

#[test]
fn libraries_are_found_on_the_search_path() {
    let files = [
        (
            "main.scm",
            "(require a/b a c/d c) (import (e f) (srfi :900) (srfi 900 part)) (write (list b a d c f g h))",
        ),
        ("path/a/b.rkt", "#lang racket (provide b) (define b 1)"),
        ("path/a/main.rkt", "#lang racket (provide a) (define a 2)"),
        ("path/c/d.scm", "(provide d) (define d 3)"),
        ("path/c/main.scm", "(provide c) (define c 4)"),
        ("path/e/f.sld", "(define-library (e f) (export f) (import (scheme base)) (begin (define f 5)))"),
        ("path/srfi/:900.sls", "(library (srfi :900) (export g) (import (rnrs)) (define g 6))"),
        ("path/srfi/:900/part.sls", "(library (srfi :900 part) (export h) (import (rnrs)) (define h 7))"),
    ];
    assert_prints(run_first("search", &files), "(1 2 3 4 5 6 7)");
}

#[test]
fn a_file_is_never_its_own_import() {
    assert_prints(run_first("own", &[("json.scm", "(require json) (write-json '(1))")]), "[1]");
}

#[test]
fn a_language_can_be_a_file() {
    let language = "(provide display (rename-out [double #%datum] [twice #%module-begin]))
                    (define-syntax-rule (double . n) (* 2 'n))
                    (define-syntax-rule (twice form ...) (#%module-begin form ... form ...))";
    let files = [
        (
            "main.scm",
            r#"(module m "path/doubling.scm" (display 1)) (require 'm "by-path.rkt" "by-name.rkt")"#,
        ),
        ("by-path.rkt", "#lang s-exp \"path/doubling.scm\"\n(display 2)"),
        ("by-name.rkt", "#lang doubling\n(display 3)"),
        ("path/doubling.scm", language),
    ];
    assert_prints(run_first("language", &files), "224466");
    let files = [("main.rkt", "#lang doubling\n(car 1)"), files[3]];
    assert!(run_first("small-language", &files).stderr.contains("unbound variable `car`"));
}

#[test]
fn a_loaded_file_keeps_its_language_to_itself() {
    let files = [
        (
            "main.scm",
            r#"(define (mine) (* 0 1.5)) (load "other.rkt") (write (list (theirs) (mine) (* 0 1.5)))"#,
        ),
        ("other.rkt", "#lang racket\n(define (theirs) (list (* 0 1.5) (mine)))"),
    ];
    assert_prints(run_first("load", &files), "((0 0.0) 0.0 0.0)");
}

/// The examples in a file's comments, each with its result.
fn examples(text: &str) -> Vec<(String, &str)> {
    let (mut found, mut code) = (Vec::new(), String::new());
    for line in text.lines() {
        match line.strip_prefix(";;;   ").map(|example| (example, example.split_once("; => "))) {
            Some((_, Some((end, result)))) => found.push((std::mem::take(&mut code) + end, result)),
            Some((start, None)) => code.extend([start, "\n"]),
            None => code.clear(),
        }
    }
    found
}

#[test]
fn each_control_library_can_be_copied_out_and_run() {
    let files = files_in(&root().join("lib/sfcc/control"));
    assert!(files.len() > 15);
    check_all(files, |file| {
        let (text, name) =
            (std::fs::read_to_string(&file).unwrap(), file.file_stem().unwrap().to_str().unwrap());
        let (mut program, mut expected) = (String::from("(require \"copy.scm\")\n"), String::new());
        for (code, result) in examples(&text) {
            program += &format!("(call-with-values (lambda () {code}) (lambda all (writeln all)))\n");
            expected += &format!("({result})\n");
        }
        let outcome = run_first(&format!("copy-of-{name}"), &[("main.scm", &program), ("copy.scm", &text)]);
        let fits = outcome.stdout == expected && outcome.status == Some(0);
        (!fits).then(|| format!("{name} printed\n{}and not\n{expected}{}", outcome.stdout, outcome.stderr))
    });
}
