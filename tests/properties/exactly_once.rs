//! Every resource that is opened is closed exactly once, in any nesting of the control forms.

use fastrand::Rng;

/// Each evaluation of `resource` keeps a count of its own closings.
const DEFINITIONS: &str = "
    (define-effect ask)
    (define-values (closings kept variable) (values '() '() (make-tvar 0)))
    (define (resource)
      (let ([count (box 0)])
        (make-context-manager (lambda () (set! closings (cons count closings)))
                              (lambda () (set-box! count (+ (unbox count) 1))))))
    (define (keep! k) (set! kept (cons k kept)))
    (define (again) (when (pair? kept) (let ([k (car kept)]) (set! kept (cdr kept)) (k 0))))
    (define (run thunk)
      (set!-values (closings kept) (values '() '()))
      (reset (try (finishing (reset (thunk))) (catch e 'raised)))
      (map unbox closings))";

/// A form round a hole `_`, and what can be written in the hole to jump to it.
const FORMS: [(&str, &str); 30] = [
    ("(label out _)", "(out 1)"),
    ("(let/cc out _)", "(out 1)"),
    ("(let/cc out (keep! out) _)", "(again)"),
    ("(try _ (catch (symbol? e) 0))", "(raise 'oops)"),
    ("(try _ (catch (string? e) 0) (finally 0) (ensure 0))", "(raise \"oops\")"),
    ("(guard (e [(number? e) 0]) _)", "(raise 1)"),
    ("(try/resume _ (k e) 0)", "(car 1)"),
    ("(try/resume _ (k e) (k 1) (k 2))", "(raise 'oops)"),
    ("(with-defers (using ([r (resource)]) (defer (using ([r (resource)]) 0))) _)", "(defer (raise 1))"),
    ("(coroutine->list (coroutine _))", "(yield 1)"),
    ("((generator () _))", "(yield 1)"),
    ("(for/list ([x (coroutine (using ([r (resource)]) (yield 1) (yield 2)))]) _)", "0"),
    ("(handle-effects ([(ask) k 0]) _)", "(ask)"),
    ("(handle-effects ([(ask) k (k 1)] [#:return (v) v]) _)", "(ask)"),
    ("(handle-effects ([(ask) k (k 1) (k 2)]) _)", "(ask)"),
    ("(handle-effects ([(ask) k (holding k (k 1) (k 2))]) _)", "(ask)"),
    ("(handle-effects ([(ask) k (keep! k)]) _)", "(ask)"),
    ("(all-solutions _)", "(amb 1 2)"),
    ("(all-solutions _)", "(when (amb #t #f) (fail))"),
    ("(first-solution _)", "(assume (amb #f #t #t))"),
    ("(obtain _)", "(both 1 2)"),
    ("(with-threads (fork (lambda () (using ([r (resource)]) (thread-yield)))) _)", "(thread-yield)"),
    (
        "(with-threads (fork (lambda () _)) (using ([r (resource)]) (thread-yield)))",
        "(channel-get (make-channel))",
    ),
    ("(race (using ([r (resource)]) (sleep 0) (sleep 0)) _)", "(sleep 0)"),
    ("(with-timeout 1000 _)", "(collect-garbage)"),
    ("(transaction (tvar-ref variable) _)", "(tvar-set! variable 1)"),
    ("(reset _)", "(shift k 0)"),
    ("(reset _)", "(shift k (when (odd? 2) (k 0)))"),
    ("(reset _)", "(shift k (k 1) (k 2))"),
    ("(finishing _)", "(again)"),
];

/// The forms one inside another, with a resource at each level and the jumps in the middle.
fn nest(forms: &[(&str, &str)], jumps: &[&str]) -> String {
    let middle = format!("(using ([r (resource)]) {} 0)", jumps.join(" (using ([r (resource)]) 0) "));
    forms
        .iter()
        .rfold(middle, |inner, (form, _)| format!("(using ([r (resource)]) {})", form.replace('_', &inner)))
}

#[test]
fn closings_equal_openings_one_by_one() {
    let mut programs = Vec::new();
    for outer in FORMS {
        for inner in FORMS {
            programs
                .extend([[outer.1, inner.1], [inner.1, outer.1]].map(|jumps| nest(&[outer, inner], &jumps)));
        }
    }
    let mut random = Rng::with_seed(5);
    for _ in 0..600 {
        let forms = [(); 4].map(|()| random.choice(FORMS).unwrap());
        programs.push(nest(&forms, &[(); 3].map(|()| random.choice(forms).unwrap().1)));
    }

    let mut engine = sfcc::Engine::new(sfcc::Limits { fuel: Some(2_000_000), ..Default::default() });
    engine.eval(DEFINITIONS).unwrap();
    let (mut opened, mut endless) = (0, 0);
    for program in &programs {
        match engine.eval(&format!("(run (lambda () {program}))")) {
            // A continuation that is kept again each time that it is called makes a loop.
            Err(error) if error.kind == sfcc::ErrorKind::Fuel => endless += 1,
            outcome => {
                let closings = outcome.unwrap_or_else(|error| panic!("{error} in {program}"));
                let counts = closings.to_vec().unwrap();
                assert!(counts.iter().all(|count| count == 1), "{closings} from {program}");
                opened += counts.len();
            }
        }
    }
    assert!(
        opened > 4 * programs.len() && endless < programs.len() / 50,
        "{opened} opened, {endless} endless"
    );
}
