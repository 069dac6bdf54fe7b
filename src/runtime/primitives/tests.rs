//! Every primitive, those for `lib/` included, returns or raises whatever it is given.

use crate::data::heap::{Root, Value};
use crate::data::printer;
use crate::runtime::interpreter::Interpreter;
use fastrand::Rng;

fn reaches_outside(name: &str) -> bool {
    super::files::PRIMITIVES.iter().chain(super::system::PRIMITIVES).any(|primitive| primitive.name() == name)
}
use std::panic::{AssertUnwindSafe, catch_unwind};

const CALLS_PER_PRIMITIVE: usize = 100;

const POOL: &str = r#"
    (define-record-type point (make-point x) point? [x point-x])
    (define (ring . items) (set-cdr! (last-pair items) items) items)
    (define (pool)
      (current-output-port (open-output-string))
      (current-error-port (open-output-string))
      (vector 0 0 1 1 2 3 -1 10 255 256 65536 #x110000 (expt 2 40) (- (expt 2 61) 1) (- (expt 2 61))
              (expt 2 64) (- (expt 10 40)) 1/2 -7/3 0.0 -0.0 1.5 1e308 5e-324 +inf.0 -inf.0 +nan.0
              1+2i 1.5-0.0i #t #f #f #\a #\λ #\nul (void) (eof-object) '#:key
              'a 'exn 'opaque 'eval 'fill 'match 'rewrite 'sandbox 'next 'expand-once
              (string) (string #\a) (string-copy "aλ𝄞 b\n") (string-copy "~a ~,2f~") (string-copy "(1 #e1/2")
              '() (list 1 2 3) (list #\a) (list "b" "a") (cons 1 2) (list (cons 'a 1)) (list 1 2 (list))
              (ring 1 2) (ring (cons 1 2)) (let ([v (vector 1)]) (vector-set! v 0 v) v)
              (vector) (vector 1 2 3) (vector #\a) (bytevector) (bytevector 1 200 255) (box 1) (mcons 1 2)
              (make-hash '((1 . 2))) (hash 'a 1) (set 1 2) #rx"(a)|b*" point (make-point 1)
              (try (car 1) (catch e e)) (open-input-string "(a) b") (open-input-bytevector (bytevector 255))
              (open-output-string) #'here #'(a . #(b)) car values (lambda () 1) (lambda all all)
              (make-parameter 1) default-cue exn-cue (new-cue) (reset (list (shift k k)))
              (let/ec k k) (reset (call/cc values)) (barrier (lambda (cue k f) f) (raise 1))
              (current-continuation-marks)))
    (define (attempt f . arguments) (barrier (lambda (cue k jump) #f) (apply f arguments)))
    (vector pool attempt)"#;

#[test]
fn each_primitive_returns_or_raises() {
    let folder = std::env::temp_dir().join(format!("sfcc-primitives-{}", std::process::id()));
    std::fs::create_dir_all(&folder).unwrap();
    let (mut interpreter, [make_pool, attempt]) = start();
    let mut random = Rng::with_seed(7);
    let mut panics = Vec::new();
    for index in 0..interpreter.machine().builtins().len() as u16 {
        let builtin = interpreter.machine().builtin(index);
        let (name, arity) = (builtin.name, builtin.arity);
        // Random arguments must not start a program or reach a host. tests/outside tries these.
        if [super::network::PRIMITIVES, super::processes::PRIMITIVES]
            .iter()
            .copied()
            .flatten()
            .any(|it| it.name() == name)
        {
            continue;
        }
        // Calls change and close their arguments, so each primitive gets fresh ones.
        interpreter.refuel(None);
        interpreter.machine().forgive_obligations();
        let pool = interpreter.call(make_pool.get(), &[]).ok().expect("the pool is made");
        let pool = interpreter.machine().heap.root(pool);
        for _ in 0..if arity.max == 0 { 1 } else { CALLS_PER_PRIMITIVE } {
            interpreter.refuel(Some(10_000));
            let (machine, values) = (interpreter.machine(), pool.get().as_vector().unwrap());
            let count = random.usize(arity.min..=arity.max.min(arity.min + 3));
            let mut arguments: Vec<Value> =
                (0..count).map(|_| values[random.usize(..values.len())]).collect();
            // Any path is one in the test's own folder.
            for path in arguments.iter_mut().filter(|it| reaches_outside(name) && it.as_string().is_some()) {
                *path = machine.heap.string(&folder.join(random.u8(..3).to_string()).to_string_lossy());
            }
            let shown: Vec<String> =
                arguments.iter().map(|&it| printer::brief(&mut machine.context, it)).collect();
            arguments.insert(0, Value::primitive(index));
            match catch_unwind(AssertUnwindSafe(|| interpreter.call(attempt.get(), &arguments))) {
                Ok(_) => {}
                Err(_) => panics.push(format!("({name} {})", shown.join(" "))),
            }
        }
    }
    std::fs::remove_dir_all(folder).unwrap();
    assert!(panics.is_empty(), "these panicked:\n{}", panics.join("\n"));
}

/// A sandbox, which bounds what a call can take, and its procedures `pool` and `attempt`.
fn start() -> (Interpreter, [Root; 2]) {
    let mut interpreter = Interpreter::new();
    interpreter.runtime.shows_errors = false;
    interpreter.machine().heap.set_limit(64 << 20);
    interpreter.confine();
    let source = interpreter.expander().read_text("pool", POOL.into()).unwrap();
    let both = interpreter.run_source(source, "").ok().and_then(Value::as_vector).expect("they are defined");
    let both = [both[0], both[1]].map(|procedure| interpreter.machine().heap.root(procedure));
    (interpreter, both)
}
