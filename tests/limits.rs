//! What is very large works, and what is too large gets a short error and status 1.

mod support;

use support::{Outcome, check_all, run, sfcc};

const MILLION: usize = 1_000_000;

fn run_file(name: &str, flags: &[&str], contents: impl AsRef<[u8]>) -> Outcome {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.scm"));
    std::fs::write(&path, contents).unwrap();
    run(sfcc().args(flags).arg(path))
}

/// Complains unless the run ended with status 1 and a short error that holds `message`.
fn refusal(outcome: Outcome, message: &str) -> Option<String> {
    let is_right =
        outcome.status == Some(1) && outcome.stderr.contains(message) && outcome.stderr.len() < 2000;
    (!is_right)
        .then(|| format!("wanted {message:?}, got status {:?}: {:.500}", outcome.status, outcome.stderr))
}

#[test]
fn large_programs_and_data_work() {
    let nested = format!(
        r#"(define text (string-append (make-string {MILLION} #\() (make-string {MILLION} #\))))
           (define (parse) (read (open-input-string text)))
           (display (and (equal? (parse) (parse)) (string=? text (format "~s" (parse)))))"#
    );
    let doubled = format!(
        "(define-syntax grow (syntax-rules () [(_ () x) 'x] [(_ (step . more) x) (grow more (x x))]))
         (display (length (grow ({}) seed)))",
        "step ".repeat(60)
    );
    let passed_on = format!(
        "(define (f . all) (length all)) (define (g a) (f {})) (display (g '(1)))",
        "a (car a) ".repeat(50_000)
    );
    let cases = vec![
        ("deep", "(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (display (f 10000000))".into(), "10000000"),
        ("nested", nested, "#t"),
        ("literal", format!("(display (apply + '({})))", "1 ".repeat(MILLION)), "1000000"),
        ("arguments", passed_on, "100000"),
        ("doubled", doubled, "2"),
    ];
    check_all(cases, |(name, program, expected)| {
        let outcome = run_file(name, &[], program);
        (outcome.stdout != expected).then(|| format!("{name}: {:.500}", outcome.stderr))
    });
}

#[test]
fn what_is_too_large_is_refused() {
    let cases = vec![
        ("(define (f) (+ 1 (f))) (f)", "recursion is too deep"),
        ("(define (f) (guard (e [(string? e) e]) (f))) (f)", "recursion is too deep"),
        ("(define-syntax-rule (m) (m)) (m)", "macro expansion does not end"),
        ("(define-syntax-rule (m x ...) (m x ... x ...)) (m 1)", "out of memory"),
        ("#0=(begin #0#)", "code cannot be circular"),
        ("(let ([code (list 'list 1)]) (set-car! (cdr code) code) (eval code))", "code cannot be circular"),
        ("(length '#0=(1 . #0#))", "expected a list"),
        ("(make-vector 100000000000)", "too large for memory"),
        ("(make-string 100000000000)", "too large for memory"),
        ("(expt 10 (expt 10 12))", "too large for memory"),
        ("#e1e1000000000000", "the exponent is too large"),
        ("(let grow ([all '()]) (grow (cons all all)))", "out of memory: the limit is 16 MiB"),
        (
            "(define all '()) (let grow () (try (set! all (cons (make-vector 999) all)) (catch e 0)) (grow))",
            "out of memory",
        ),
        ("(let more ([all '()]) (more (cons (eval '(lambda () 1)) all)))", "out of memory"),
        ("(display (for/fold ([tree 1]) ([i 100]) (cons tree tree)))", "out of memory"),
    ];
    check_all(cases, |(program, message)| {
        refusal(run(sfcc().args(["--memory", "16M", "-e", program])), message)
    });
}

#[test]
fn files_that_are_no_programs_are_refused() {
    let cases = vec![
        ("unclosed", "(".repeat(MILLION), "never closed"),
        ("too-deep", "(".repeat(200_002) + &")".repeat(200_002), "nested more than 200000 deep"),
        ("binary", "\x7FELF\x02\x01\0\0".into(), "binary file"),
    ];
    check_all(cases, |(name, contents, message)| refusal(run_file(name, &[], contents), message));
}

#[test]
fn runaway_recursion_can_be_caught_again_and_again() {
    let program = "(define (f) (+ 1 (f))) (for/list ([i 3]) (try (f) (catch (exn:fail? e) i)))";
    assert_eq!(run(sfcc().args(["--memory", "32M", "-e", program])).stdout, "(0 1 2)\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_that_fails_is_named() {
    let cases = vec![
        (r#"(display "x" (open-output-file "/dev/full"))"#, "cannot write to /dev/full"),
        (r#"(with-output-to-file "/dev/full" newline)"#, "cannot write to /dev/full"),
        (r#"(open-input-file "/")"#, "cannot open /"),
        (r#"(load "/dev/zero")"#, "cannot read /dev/zero"),
    ];
    check_all(cases, |(program, message)| refusal(support::evaluate(program), message));
    let full = std::fs::File::create("/dev/full").unwrap();
    assert_eq!(refusal(run(sfcc().args(["-e", "1"]).stdout(full)), "cannot write to standard output"), None);
}

#[test]
fn the_flags_confine_a_whole_program() {
    let allowed =
        run_file("allowed", &["--sandbox", "--fuel", "1000", "--memory", "1M"], "(display (map - '(1)))");
    assert_eq!((&*allowed.stdout, allowed.status), ("(-1)", Some(0)));
    let cases: Vec<(&[&str], _, _)> = vec![
        (&["--sandbox"], "(file-exists? \"Cargo.toml\")", "unbound variable `file-exists?`"),
        (&["--sandbox"], "(eval '(exit 0))", "unbound variable `exit`"),
        (&["--sandbox"], "(read-line)", "the input port is closed"),
        (&["--sandbox"], "(include \"Cargo.toml\")", "a sandbox cannot use files"),
        (
            &["--fuel", "1000"],
            "(on-exit (exit 0) (let loop () (try (loop) (catch e (loop)))))",
            "out of fuel",
        ),
        (&["--sandbox", "--memory", "1M"], "(try (make-vector 1000000) (catch e 0))", "out of memory"),
    ];
    check_all(cases, |(flags, program, message)| {
        refusal(run(sfcc().args(flags).args(["-e", program])), message)
    });
}

#[test]
fn a_frame_that_has_returned_keeps_nothing_alive() {
    let program = "(define p (new-cue))
        (define (capture-over-ballast i)
          (let* ([ballast (make-vector 100000 0)] [k (handle p values (abort p))])
            (vector-set! ballast 0 k)
            (vector-ref ballast 0)))
        (display (length (map capture-over-ballast (range 300))))";
    assert_eq!(run_file("returned-frames", &["--memory", "20M"], program).stdout, "300");
}

#[test]
fn code_and_symbols_that_nothing_reaches_are_freed() {
    let cases = vec![
        ("evals", "(do ([i 0 (+ i 1)]) ((= i 60000)) (eval `(lambda (x) (lambda () (list x ,i)))))"),
        ("constants", "(do ([i 0 (+ i 1)]) ((= i 400)) (eval `(length ',(iota 5000))))"),
        ("gensyms", "(do ([i 0 (+ i 1)]) ((= i 500000)) (gensym))"),
        ("symbols", "(do ([i 0 (+ i 1)]) ((= i 500000)) (string->symbol (number->string i)))"),
        ("read", r#"(do ([i 0 (+ i 1)]) ((= i 300000)) (read (open-input-string (format "s~a" i))))"#),
        ("guests", "(do ([i 0 (+ i 1)]) ((= i 150)) (sandbox `(for/list ([x 3]) (match x [1 2] [_ ,i]))))"),
    ];
    check_all(cases, |(name, program)| {
        let outcome = run_file(name, &["--memory", "16M"], program);
        (outcome.status != Some(0)).then(|| format!("{name}: {:.500}", outcome.stderr))
    });
}
