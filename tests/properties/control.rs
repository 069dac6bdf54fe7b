//! However control moves, entries and exits balance, and `on-finish` runs exactly once.

use fastrand::Rng;

/// Each evaluation of `wound`, `entered` or `finished` keeps a tally of its own.
const DEFINITIONS: &str = "
    (define-values (p q) (values (new-cue) (new-cue)))
    (define-values (depths finishes kept) (values '() '() '()))
    (define (tally! cell change)
      (set-box! cell (+ (unbox cell) change))
      (when (negative? (unbox cell)) (panic 'left-twice)))
    (define-syntax-rule (with-tally (cell all) body)
      (let ([cell (box 0)]) (set! all (cons cell all)) body))
    (define-syntax-rule (wound body)
      (with-tally (cell depths)
        (dynamic-wind (lambda () (tally! cell 1)) (lambda () body) (lambda () (tally! cell -1)))))
    (define-syntax-rule (entered body)
      (with-tally (cell depths) (on-entry (tally! cell 1) (on-exit (tally! cell -1) body))))
    (define-syntax-rule (finished body)
      (with-tally (cell finishes) (on-finish (tally! cell 1) body)))
    (define (keep! k) (set! kept (cons k kept)))
    (define (again) (when (pair? kept) (let ([k (car kept)]) (set! kept (cdr kept)) (k 0))))
    (define (run thunk)
      (set!-values (depths finishes kept) (values '() '() '()))
      (try (finishing (reset (handle p list (handle q list (thunk))))) (catch e 'raised))
      (list (map unbox depths) (map unbox finishes)))";

/// Each `_` is a smaller program, and each `CUE` is `p` or `q`.
const FORMS: [&str; 21] = [
    "(wound _)",
    "(entered _)",
    "(finished _)",
    "(wound (finished _))",
    "(finished (entered _))",
    "(begin _ _)",
    "(list _ _)",
    "(handle CUE (lambda (k v) _) _)",
    "(handle CUE (lambda (k v) (when k (k 1) (k 2))) _)",
    "(handle CUE (lambda (k v) (discard k)) _)",
    "(handle CUE (lambda (k v) (when k (keep! k)) _) _)",
    "(handle CUE (lambda (k v) (when k (resume k _))) _)",
    "(reset _)",
    "(shift k (begin (k 1) _))",
    "(let/cc k (keep! k) _)",
    "(let/ec out (list _ (out 1)))",
    "(try _ (catch e _))",
    "(try/resume _ (k e) (k 1))",
    "(guard (e [(eq? e 'other) _]) _)",
    "(barrier (lambda (cue k f) _) _)",
    "(barrier (lambda (cue k f) (suspend cue f)) _)",
];
const LEAVES: [&str; 8] = [
    "1",
    "2",
    "(abort CUE 1)",
    "(abort CUE 2)",
    "(escape CUE 1)",
    "(raise 'oops)",
    "(again)",
    "(capture CUE keep!)",
];

fn program(random: &mut Rng, depth: u8) -> String {
    let form = if depth == 0 { random.choice(LEAVES) } else { random.choice(FORMS) };
    let form = form.unwrap().replace("CUE", if random.bool() { "p" } else { "q" });
    form.chars().map(|c| if c == '_' { program(random, depth - 1) } else { c.into() }).collect()
}

#[test]
fn guards_balance_and_finish_exactly_once() {
    let limits = sfcc::Limits { fuel: Some(20_000), ..Default::default() };
    let (mut engine, mut random) = (sfcc::Engine::new(limits), Rng::with_seed(3));
    engine.eval(DEFINITIONS).unwrap();
    let (mut extents, mut finishes) = (0, 0);
    for round in 0..2000 {
        let program = program(&mut random, 3 + (round % 4) as u8);
        let tallies = match engine.eval(&format!("(run (lambda () {program}))")) {
            // A continuation that is kept again each time that it is called makes a loop.
            Err(error) if error.kind == sfcc::ErrorKind::Fuel => continue,
            outcome => outcome.unwrap_or_else(|error| panic!("{error} in {program}")),
        };
        let [depths, counts] = [0, 1].map(|index| tallies[index].to_vec().unwrap());
        assert!(depths.iter().all(|depth| depth == 0), "{tallies} from {program}");
        assert!(counts.iter().all(|count| count == 1), "{tallies} from {program}");
        extents += depths.len();
        finishes += counts.len();
    }
    assert!(extents > 1000 && finishes > 500, "only {extents} extents and {finishes} finishes were tried");
}
