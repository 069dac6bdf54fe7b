//! The REPL when its input is not a terminal.

use crate::{folder, transcript};

/// What a session prints.
fn session(name: &str, input: &str) -> String {
    let files = [("input", input), ("twice.scm", "(define (twice x) (* 2 x))")];
    let (text, status) = transcript(&folder(name, &files), &[]);
    assert_eq!(status, 0, "{text}");
    text
}

/// The lines of a session, with each error cut down to its first.
fn outline(name: &str, input: &str) -> Vec<String> {
    let is_drawing = |line: &&str| line.is_empty() || line.contains(['│', '┌']) || line.starts_with(' ');
    session(name, input).lines().filter(|line| !is_drawing(line)).map(String::from).collect()
}

#[test]
fn values_print_with_no_prompts_and_keep_their_numbers() {
    assert_eq!(session("values", "(+ 1\n2)\n(values 4 5) (void)\n(list $1 $3)"), "3\n4\n5\n(3 5)\n");
}

#[test]
fn the_program_reads_the_same_input() {
    assert_eq!(session("reading", "(read-line)\nplain text\n1\n"), "\"plain text\"\n1\n");
}

#[test]
fn earlier_code_sees_a_redefinition() {
    let input =
        "(define (f) (g (abs -1)))\n(define (g x) x)\n(f)\n(define (g x) (list x))\n(define (abs x) x)\n(f)";
    assert_eq!(session("redefinition", input), "1\n(-1)\n");
}

#[test]
fn an_earlier_continuation_does_not_rewind_the_session() {
    let input = "(define k #f)\n(+ 1 (call/cc (lambda (c) (set! k c) 1)))\n'between\n(k 10)\n'after";
    assert_eq!(session("continuation", input), "2\nbetween\n11\nafter\n");
}

#[test]
fn a_failed_computation_resumes() {
    let input = "(+ 1000 (car 1))\n,resume 42\n,resume $1\n(define x (* 2 y)) (list x)\n,resume 4";
    let expected =
        ["error: car: expected a pair, got 1", "1042", "2042", "error: unbound variable `y`", "(8)"];
    assert_eq!(outline("resume", input), expected);
}

#[test]
fn a_failed_computation_is_discarded_at_the_next_error_or_at_exit() {
    let fail = |n| format!("(on-abandon (displayln 'abandoned-{n}) (error \"{n}\"))\n");
    let input = [fail(1), "'kept\n".into(), fail(2), ",resume 'resumed\n".into(), fail(3)].concat();
    let expected = ["error: 1", "kept", "error: 2", "abandoned-1", "resumed", "error: 3", "abandoned-3"];
    assert_eq!(outline("discard", &input), expected);
}

#[test]
fn a_file_is_loaded_before_the_first_entry() {
    let folder = folder(
        "interactive",
        &[("main.scm", "(define (f) (g))"), ("input", "(define (g) 7)\n(f)\n(exit 3)")],
    );
    assert_eq!(transcript(&folder, &["-i", "main.scm"]), ("7\n".into(), 3));
}

#[test]
fn a_sandboxed_session_still_reads_its_entries() {
    assert_eq!(transcript(&folder("sandboxed", &[("input", "(+ 1 2)")]), &["--sandbox"]), ("3\n".into(), 0));
}

#[test]
fn time_follows_the_value() {
    let text = session("time", ",time (+ 1 2)");
    assert!(text.starts_with("3\n; ") && text.contains(" ms real"), "{text}");
}

#[test]
fn commands() {
    let input = ",help\n,doc label\n,load twice.scm\n,apropos twice\n,apropos zahn\n,expand (when a b)
,step (twice 4)\n,resume 1\n,show 1\n,doc\n,hlep\n,quit\n'unread";
    insta::assert_snapshot!(session("commands", input));
}

#[test]
fn drawings() {
    let input = "(define p (new-cue 'p))
(define depth (make-parameter 0))
(define-fluid level 1)
(define (descend n)
  (if (= n 0) (abort p) (* 2 (descend (- n 1)))))
(define k
  (handle p values
    (list 1
          (parameterize ([depth 3])
            (on-escape 'leaving
              (reset (fluid-let ([level 2]) (let ([x (descend 5)]) x))))))))
,show k
(define (stop cue k f) k)
,show (delimit p #f (barrier stop (with-continuation-mark 'key 1 (- (abort p)))))
(define inner (barrier stop (+ 1 (abort p))))
,show (barrier stop (with-exception-handler list (lambda () (resume inner (abort p)))))
,show (call-with-continuation-barrier (lambda () (call/cc values)))
(+ 1 (car 1))
,show";
    insta::assert_snapshot!(session("drawings", input));
}
