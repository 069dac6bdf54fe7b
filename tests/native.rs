//! Native code does just what the run loop does: the same values, errors, traces and fuel.

mod support;

use fastrand::Rng;
use support::{check_all, run, sfcc};

/// Each procedure is given fixnums first, so that its code assumes them, and then everything else.
const PRELUDE: &str = r#"
    (struct point (x [y #:mutable]) #:transparent)
    (struct point3 point (z) #:transparent)
    (define global 0)
    (define (same x) x)
    (define (norm a b) (+ (square (same a)) (* b b)))
    (define (move! p y) (set-point-y! p (+ y (point-x p))))
    (define (sixth-of a b c d e f) f)
    (define counted (case-lambda [(a) a] [(a b) b] [all all]))
    (define fixnums (vector 0 1 2 3 -1 -7 8 64 97 255 (expt 2 31) (expt 2 53) (- (expt 2 61) 1) (- (expt 2 61))))
    (define floats (vector 0.0 -0.0 1.0 2.5 -3.5 1e15 3e18 1e38 1e300 1e-300 +inf.0 +nan.0))
    (define (anything)
      (vector 1 0 2.0 (expt 2 64) 1/2 #t #f '() #\a #\λ 'name '#:key (void) (list 1 2 3) (cons 1.5 (list 2))
              (vector 1 2.5 'c) (string #\a #\λ) (bytevector 1 200) (box 1) (point 1 2.5) (point3 1 2 3) car same))
    (define (attempt f . arguments)
      (define (again failures thunk)
        (try/resume (thunk) (k e)
          (write (list (exn-message e) (map caddr (exn-trace e))))
          (if (< failures 2) (again (+ failures 1) (lambda () (k 1))) 'failed)))
      (write (again 0 (lambda () (apply f arguments))))
      (write (cons global arguments))
      (newline))
    (define (exercise f)
      (define (pick pool i) (vector-ref pool (modulo i (vector-length pool))))
      (for ([round 6])
        (for ([i 14])
          (let ([pools (list-ref (list (list fixnums fixnums) (list floats floats) (list fixnums floats)
                                       (list floats fixnums) (list (anything) fixnums) (list (anything) (anything)))
                                 (modulo (+ round first-round) 6))])
            (set! global 0)
            (attempt f (pick (car pools) (+ i round 9)) (pick (cadr pools) (* 5 i)) (pick (car pools) (* 3 i)))))))
"#;

/// Each `_` is a smaller expression.
const NUMERIC: &str = "(+ _ _); (- _ _); (* _ _); (/ _ _); (+ _ _ _); (* _ _ _); (- _); (+ _ _ _ _); (- _ _ _)
    (add1 _); (sub1 _); (abs _); (sqrt _); (square _); (inexact _); (exact _); (floor _); (ceiling _); (round _)
    (truncate _); (min _ _); (max _ _); (quotient _ _); (remainder _ _); (modulo _ _); (quotient _ 8); (remainder _ 4)
    (modulo _ 16); (modulo _ 7); (quotient _ 10); (bitwise-and _ _); (bitwise-ior _ _); (bitwise-xor _ _); (bitwise-not _)
    (arithmetic-shift _ 3); (arithmetic-shift _ -2); (arithmetic-shift _ (- (modulo (exact _) 140) 70))
    (if (< _ _) _ _); (if (>= _ _) _ _); (if (= _ _) _ _); (if (<= _ _ _) _ _); (if (> _ 2) _ _); (if (zero? _) _ _)
    (if (positive? _) _ _); (if (negative? _) _ _); (if (even? _) _ _); (if (odd? _) _ _); (let ([a _]) _); (let ([b _] [c _]) _)
    (do ([i 0 (+ i 1)] [a _ (+ a _)]) ((= i 4) a)); (do ([i 0 (+ i 1)] [b 1.5 _] [c c b]) ((= i 3) c))
    (let loop ([i 3] [a _]) (cond [(= i 0) a] [(< a _) (loop (- i 1) _)] [else (loop (- i 1) (same a))]))
    (same _); (norm _ _); (sixth-of _ a b c a _); (begin (set! global _) _); (+ global _); ((lambda (x) (set! x _) (* x _)) _)";
const DATA: &str = "(cons _ _); (car _); (cdr _); (cadr _); (cddr _); (caddr _); (list _ _); (vector _ _); (box _); (unbox _)
    (vector-ref _ _); (vector-ref (vector _ _) _); (vector-length _); (string-ref _ _); (string-length _); (bytes-ref _ _)
    (begin (vector-set! a _ (list _)) a); (begin (set-car! b 2.5) b); (begin (string-set! a 0 _) a); (begin (bytes-set! a 1 _) a)
    (point _ _); (list (move! a _) a); (point-x _); (point3-z _); (point? _); (point3? _); (begin (set-point-y! a (list 1)) a); (char->integer _)
    (integer->char _); (char<? _ _); (char=? _ #\\a); (eq? _ 'name); (eqv? _ _); (equal? _ _); (not _); (< _ _); (= _ _)
    (number? _); (integer? _); (real? _); (symbol? _); (string? _); (vector? _); (char? _); (boolean? _); (procedure? _)
    (keyword? _); (void? _); (fixnum? _); (if (pair? a) (car a) _); (if (null? _) _ _); (or _ _); (and _ _); (memq _ (list _ 'name))
    (assq _ (list (cons 'name _) _)); (length _); (list-ref _ _); (case _ [(1 #\\a name) _] [else _]); (counted _ _); (counted _ _ _); (_ _)
    (let-values ([(a b) (if _ (values _ _) (same _))]) (list a b)); (let/ec k (list _ (k _))); (reset (list _ (shift k (k _))))
    (apply counted _ (list _)); (let ([f (lambda () _)]) (list (f) (f)))";
const LEAVES: [&str; 14] =
    ["a", "b", "c", "a", "b", "c", "a", "b", "0", "1", "-3", "2.0", "0.5", "1152921504606846976"];

fn expression(random: &mut Rng, forms: &[&str], depth: usize) -> String {
    if depth == 0 || depth < 3 && random.u8(..3) == 0 {
        return LEAVES[random.usize(..LEAVES.len())].into();
    }
    let mut pieces = forms[random.usize(..forms.len())].trim().split('_');
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |text, piece| text + &expression(random, forms, depth - 1) + piece)
}

fn program(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let kinds = if seed.is_multiple_of(2) { vec![NUMERIC] } else { vec![NUMERIC, DATA, DATA] };
    let forms: Vec<&str> = kinds.iter().flat_map(|kind| kind.split([';', '\n'])).collect();
    // Where `eval` is named, lowering copies no procedure into its callers, and native code does.
    let prefix = if seed.is_multiple_of(3) { "eval" } else { "" };
    let procedures = (0..25).map(|_| {
        let depth = random.usize(1..=3);
        format!("(exercise (lambda (a b c)\n{}))\n", expression(&mut random, &forms, depth))
    });
    format!("{prefix} (define first-round {}){PRELUDE}{}", seed / 2 % 4, procedures.collect::<String>())
}

/// Complains unless both tiers print the same.
fn difference(name: &str, program: &str, flags: &[&str], tier: &[&str], status: i32) -> Option<String> {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("native-{name}.scm"));
    std::fs::write(&path, program).unwrap();
    let [expected, got] = [&["--no-native"], tier].map(|tier| run(sfcc().args(flags).args(tier).arg(&path)));
    assert!(expected.status == Some(status) && !expected.stdout.is_empty(), "{name}: {}", expected.stderr);
    let first = expected.stdout.lines().zip(got.stdout.lines()).enumerate().find(|(_, (a, b))| a != b);
    ((&expected.stdout, &expected.stderr, expected.status) != (&got.stdout, &got.stderr, got.status))
        .then(|| format!("{}: status {:?}, {first:?}\n{}", path.display(), got.status, got.stderr))
}

/// `SEEDS=1000 cargo test --test native` tries more.
#[test]
fn random_programs_print_the_same() {
    let count = std::env::var("SEEDS").map_or(12, |count| count.parse().unwrap());
    check_all((0..count).collect(), |seed| {
        difference(&seed.to_string(), &program(seed), &[], &["--eager-native"], 0)
    });
}

#[test]
fn fuel_runs_out_at_the_same_step() {
    let program = "
        (define-values (cue where) (values (new-cue) (make-parameter 0)))
        (define-effect ask)
        (define-effect tell)
        (define (depth n) (if (= n 0) 0 (+ 1.5 (depth (- n 1)))))
        (define (count-down n) (when (> n 0) (count-down (- n 1))))
        (do ([i 0 (+ i 1)]) (#f)
          (count-down 20)
          (display (list (depth (if (= i 3) 20000 i)) (* i (expt 3 (modulo i 50))) (map abs (list i -1))))
          (display (reset (+ 1 (shift k (k (string-length (make-string (* 9 i))))))))
          (display (try (vector-ref (vector) i) (catch e (counted i i))))
          (display (handle-effects ([(ask x) k (if (odd? x) (k x) (+ 1 (k x)))] [(tell) k (k (where))])
                     (parameterize ([where i]) (list (ask i) (tell) (where) (let/ec k (k 1)) (call/cc (lambda (k) (k 2)))))))
          (display (handle cue (lambda (k x) (k x)) (dynamic-wind void (lambda () (with-handlers ([number? -]) (raise i))) void) (abort cue i)))
          (newline))
        ";
    let program = format!("(define (counted . all) (length all)){program}");
    check_all((0..12).collect(), |step: u64| {
        let (fuel, tier) = if step < 10 {
            (90_000 + 7 * step, &["--eager-native"][..])
        } else {
            (3_000_000 + step, &[][..])
        };
        difference(&format!("fuel-{step}"), &program, &["--fuel", &fuel.to_string()], tier, 1)
    });
}

#[test]
fn a_redefinition_reaches_code_that_is_already_compiled() {
    let program = "
        (define (step n) (+ n 1))
        (define (count n) (if (< n 100000) (count (step n)) n))
        (display (count 0))
        (eval '(define (step n) (+ n 0.75)))
        (display (count 0))
        (define old count)
        (eval '(define (count n) (list 'new n)))
        (display (old 0))";
    assert_eq!(run(sfcc().args(["-e", program])).stdout, "100000100000.5(new 0.75)");
}

#[test]
fn deep_recursion_fits_on_a_small_thread() {
    let deep = || {
        let mut engine = sfcc::Engine::new(sfcc::Limits::default());
        engine.eval("(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))").unwrap();
        (0..3).map(|_| engine.eval("(depth 500000)").unwrap().to_string()).collect::<Vec<_>>()
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(deep).unwrap();
    assert_eq!(thread.join().unwrap(), ["500000"; 3]);
}

#[cfg(all(feature = "native", target_arch = "x86_64", target_os = "linux"))]
mod pages {
    use super::support::{run, sfcc};

    /// Prints how many bytes of nameless memory can be executed, and whether any can also be written.
    const REPORT: &str = r#"
        (define (report)
          (for/fold ([bytes 0] [is-writable #f] #:result (printf "~a ~a\n" bytes is-writable))
                    ([line (in-lines (open-input-file "/proc/self/maps"))])
            (match (string-split line)
              [(list range (regexp #rx"^.(.)x" (list _ write)) _ _ _)
               (values (- bytes (apply - (map (lambda (hex) (string->number hex 16)) (string-split range "-"))))
                       (or is-writable (equal? write "w")))]
              [_ (values bytes is-writable)])))"#;

    fn executable_bytes(flag: &str, program: &str) -> Vec<usize> {
        let outcome = run(sfcc().args([flag, "-e", &format!("{REPORT}{program}")]));
        let bytes = |line: &str| line.strip_suffix(" #f").expect("none is writable").parse().unwrap();
        assert_eq!(outcome.stderr, "");
        outcome.stdout.lines().map(bytes).collect()
    }

    #[test]
    fn are_made_only_for_hot_code_and_are_never_writable() {
        let program = "(report) (do ([i 0 (+ i 1)]) ((= i 100000))) (report)";
        assert!(matches!(executable_bytes("--memory=1G", program)[..], [0, (1..)]));
        assert_eq!(executable_bytes("--no-native", program), [0, 0]);
    }

    #[test]
    fn are_freed_with_their_code() {
        let program = "
            (define (make i) (eval `(lambda (x) (list ,@(make-list 20 `(cons (car x) ,i))))))
            (define all (map make (iota 300)))
            (report)
            (for-each (lambda (f) (f '(1))) all)
            (report)
            (set! all #f)
            (collect-garbage)
            (report)";
        let [before, during, after] = executable_bytes("--eager-native", program)[..] else { panic!() };
        assert!(after - before < (during - before) / 2, "{before} {during} {after}");
    }
}
