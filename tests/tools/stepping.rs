//! The stepper's accounts, and its agreement with the interpreter on random programs.

use crate::support::{run, sfcc};
use crate::{folder, transcript};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::cell::Cell;

fn account(name: &str, program: &str) -> (String, i32) {
    transcript(&folder(name, &[("main.scm", program)]), &["step", "main.scm"])
}

#[test]
fn each_rule_is_named() {
    let program = "(define (double n) (* n 2))
(let loop ([n 1]) (if (< n 2) (loop (double n)) (list n)))
(define p (new-cue 'p))
(handle p 10 (+ 1 (suspend p (lambda (h k) (resume k (k h))))))
(handle p (lambda (k) (k 0)) (on-escape (display 1) (on-reentry (display 2) (abort p))))
(handle p discard (on-abandon (display 3) (abort p)))
(barrier (lambda (cue k f) (abort-values f)) (escape p 4))";
    let (steps, status) = account("rules", program);
    assert_eq!(status, 0);
    insta::assert_snapshot!(steps);
}

#[test]
fn it_says_why_it_stops() {
    let programs = [
        "(vector-ref (vector 1) 0)",
        "(let ([x 1]) (set! x 2))",
        "(+ 1 (car 2))",
        "(abort (new-cue 'lost))",
        "(define (spin) (spin))\n(spin)",
        "(define (grow) (list (grow) 'padding-to-make-it-grow-fast))\n(grow)",
    ];
    let ending = |program| {
        let (steps, status) = account("stops", program);
        assert_eq!(status, 1);
        steps[steps.find("error:").unwrap()..].to_owned()
    };
    insta::assert_snapshot!(programs.map(ending).concat());
}

/// In these, `E` is an expression, `X` a variable, `K` a continuation, `P` a cue and `H` a
/// handler. `$x`, `$k` and `$p` name a new one of their kind, which is in scope in `xE`, `kE` or `pE`.
const EXPRESSIONS: &[&str] = &[
    "X",
    "(+ E E)",
    "(- E (* 2 E))",
    "(if (< E E) E E)",
    "(if (and (even? E) (not (null? (list E)))) E E)",
    "(let ([$x E]) xE)",
    "((lambda ($x) xE) E)",
    "(let () (define $x E) xE)",
    "(begin (display E) E)",
    "(car (cdr (cons E (list E))))",
    "(length (append (list E) '(1 2)))",
    "(sum-to (modulo E 3))",
    "(handle $p H pE)",
    "(handle $p H pE)",
    "(abort P E)",
    "(abort P E)",
    "(escape P E)",
    "(suspend P (lambda (h $k) kE))",
    "(suspend P (lambda (h $k) (+ ($k E) kE)))",
    "(capture P (lambda ($k) kE))",
    "(K E)",
    "(resume K E)",
    "(begin (discard K) E)",
    "((delimit $p H K) E)",
    "(on-escape (display E) E)",
    "(on-reentry (display E) E)",
    "(on-abandon (display E) E)",
    "(on-exit (display 'x) (on-abandon (display 'a) (on-entry (display 'e) E)))",
    "(dynamic-wind (lambda () (display '<)) (lambda () E) (lambda () (display '>)))",
    "(barrier (lambda (cue k f) E) E)",
    "(barrier (lambda (cue k f) (suspend cue f)) E)",
    "(barrier (lambda (cue k f) (if k (resume k (suspend cue f)) 0)) E)",
    "(reset (+ E (shift $k kE)))",
];
const HANDLERS: &[&str] = &["(lambda (k $x) xE)", "(lambda ($k $x) (if $k (+ ($k $x) kE) $x))"];
const PRELUDE: &str = "(define p0 (new-cue)) (define p1 (new-cue)) (define x0 5)
(define (sum-to n) (if (= n 0) 0 (+ n (sum-to (- n 1)))))";
const DEPTH: usize = 4;
const CASES: u32 = 400;

/// How many variables, continuations and delimiters are around a place.
#[derive(Clone, Copy)]
struct Scope {
    variables: usize,
    continuations: usize,
    cues: usize,
    depth: usize,
}

/// Fills in a template. Smaller choices make simpler programs, which is how they shrink.
fn fill(template: &str, scope: Scope, choose: &mut dyn FnMut(usize) -> usize) -> String {
    let (mut text, mut inner) = (String::new(), scope);
    let mut chars = template.chars().peekable();
    while let Some(c) = chars.next() {
        match (c, chars.peek()) {
            ('$', Some('x')) => text += &format!("x{}", scope.variables),
            ('$', Some('k')) => text += &format!("k{}", scope.continuations),
            ('$', _) => text += &format!("p{}", scope.cues % 2),
            ('x', Some('E')) => inner.variables += 1,
            ('k', Some('E')) => inner.continuations += 1,
            ('p', Some('E')) => inner.cues += 1,
            ('X', _) => text += &format!("x{}", choose(scope.variables)),
            ('K', _) => text += &format!("k{}", choose(scope.continuations)),
            ('P', _) => text += &format!("p{}", choose(scope.cues) % 2),
            ('H', _) => text += &fill(HANDLERS[choose(HANDLERS.len())], scope, choose),
            ('E', _) => text += &expression(std::mem::replace(&mut inner, scope), choose),
            _ => text.push(c),
        }
        chars.next_if(|_| c == '$');
    }
    text
}

fn expression(scope: Scope, choose: &mut dyn FnMut(usize) -> usize) -> String {
    let fits = |form: &&&str| {
        (scope.continuations > 0 || !form.contains('K')) && (scope.cues > 0 || !form.contains('P'))
    };
    let forms: Vec<&&str> = EXPRESSIONS.iter().filter(fits).collect();
    if scope.depth == 0 || choose(8) == 0 {
        return choose(10).to_string();
    }
    fill(forms[choose(forms.len())], Scope { depth: scope.depth - 1, ..scope }, choose)
}

fn programs() -> impl Strategy<Value = String> {
    prop::collection::vec(any::<u16>(), 300).prop_map(|choices| {
        let mut choices = choices.into_iter();
        let mut choose = |count: usize| usize::from(choices.next().unwrap_or(0)) % count;
        let scope = Scope { variables: 1, continuations: 0, cues: 0, depth: DEPTH };
        format!("{PRELUDE}\n{}", fill("(handle $p (lambda (k v) (if k (k v) v)) pE)", scope, &mut choose))
    })
}

#[test]
fn the_stepper_and_the_interpreter_agree() {
    let config =
        Config { cases: CASES, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() };
    let finished = Cell::new(0);
    let outcome = TestRunner::new(config).run(&programs(), |program| {
        let file = folder("agreement", &[("main.scm", &program)]).join("main.scm");
        let (stepped, ran) = (run(sfcc().arg("step").arg(file)), run(sfcc().args(["-e", &program])));
        let prints = stepped.stdout.lines().filter_map(|line| line.split_once("; prints "));
        let output: String = prints.map(|(_, text)| text.trim_matches('"')).collect();
        if stepped.status == Some(0) {
            let last = stepped.stdout.lines().last().unwrap();
            prop_assert_eq!(ran.stdout, format!("{output}{}\n", last.split_whitespace().last().unwrap()));
            finished.set(finished.get() + 1);
        } else {
            // After an error, the interpreter goes on to run guards.
            prop_assert!(stepped.status == Some(1) && ran.stdout.starts_with(&output));
            prop_assert!(ran.status == Some(1) || !stepped.stderr.contains("no rule applies"));
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(finished.get() > CASES * 3 / 4, "only {} programs finished", finished.get());
}
