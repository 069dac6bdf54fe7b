//! The embedding interface, beyond what its doc tests show.

use sfcc::lexpr::{self, Value};
use sfcc::{Engine, ErrorKind, Limits};

fn engine() -> Engine {
    Engine::new(Limits::default())
}

#[test]
fn data_crosses_both_ways_unchanged() {
    let mut engine = engine();
    let parsed = lexpr::from_str(r#"(a "λ" #\x #t () #(1.5 (2 . 3)) #u8(255) #:key)"#).unwrap();
    for datum in [parsed, Value::Nil, u64::MAX.into(), i64::MIN.into(), f64::INFINITY.into(), 2.0.into()] {
        assert_eq!(engine.call("values", std::slice::from_ref(&datum)).unwrap(), datum);
    }
    assert_eq!(engine.eval("(range 10000)").unwrap().to_ref_vec().unwrap().len(), 10_000);
    assert_eq!(engine.eval("(make-vector 100000)").unwrap().as_slice().unwrap().len(), 100_000);
}

#[test]
fn what_a_datum_cannot_hold_is_an_error() {
    let mut engine = Engine::new(Limits { memory: Some(16 << 20), ..Limits::default() });
    for program in [
        "(expt 2 64)",
        "1/3",
        "1+2i",
        "car",
        "(list (box 1))",
        "(gensym)",
        "(values 1 2)",
        "'#0=(1 . #0#)",
        "'#0=#(#0#)",
        "(range 10001)",
        "(for/fold ([deep '()]) ([i 2000]) (list deep))",
        "(for/fold ([tree 1]) ([i 100]) (vector tree tree))",
    ] {
        assert_eq!(engine.eval(program).unwrap_err().kind, ErrorKind::Conversion, "{program}");
    }
}

#[test]
fn a_host_function_keeps_state_and_its_failures_are_exceptions() {
    let (mut engine, mut total) = (engine(), 0);
    engine.eval("(define (add-all . all) (map add! all))").unwrap();
    engine.register("add!", move |arguments| {
        total += arguments[0].as_i64().expect("an integer");
        Ok(total.into())
    });
    assert_eq!(engine.eval("(add-all 1 2)").unwrap(), Value::list([1, 3]));
    assert_eq!(engine.eval("(add! 'a)").unwrap_err().to_string(), "<eval>:1:1: add!: panicked: an integer");
    assert_eq!(engine.eval("(add! 1/2)").unwrap_err().message, "add!: cannot pass 1/2 to the host exactly");
    assert_eq!(engine.eval("(sandbox '(add! 4) #:bindings `((add! . ,add!)))").unwrap(), 7);
    assert!(engine.eval("(sandbox '(add! 4))").unwrap_err().message.ends_with("unbound variable `add!`"));
}

#[test]
fn an_engine_goes_on_after_each_kind_of_error() {
    let mut engine = Engine::new(Limits { fuel: Some(200_000), ..Limits::default() });
    engine.eval("(define kept 1)").unwrap();
    for (program, kind) in [
        ("(1 2", ErrorKind::Failed),
        ("(raise 'oops)", ErrorKind::Failed),
        ("(exit 3)", ErrorKind::Exited(3)),
        ("(let loop () (loop))", ErrorKind::Fuel),
        ("(define-syntax-rule (again) (again)) (again)", ErrorKind::Fuel),
        // Only the deadline can tell that each of these steps is a long one.
        ("(let ([all (range 100000)]) (let loop () (length all) (loop)))", ErrorKind::Fuel),
    ] {
        assert_eq!(engine.eval(program).unwrap_err().kind, kind, "{program}");
        assert_eq!(engine.eval("(for/sum ([i 3]) kept)").unwrap(), 3);
    }
    assert_eq!(engine.call("missing", &[]).unwrap_err().message, "unbound variable `missing`");
}

#[test]
fn an_interrupt_passes_handlers_and_sandboxes_and_runs_guards() {
    let mut engine = engine();
    let interrupter = engine.interrupter();
    engine.register("interrupt", move |_| {
        let interrupter = interrupter.clone();
        std::thread::spawn(move || interrupter.interrupt());
        Ok(Value::Nil)
    });
    let program = "
        (define cleaned? #f)
        (on-exit (set! cleaned? #t)
          (try (sandbox '(begin (go) (let loop () (loop))) #:fuel #f #:bindings `((go . ,interrupt)))
               (catch e 'caught)))";
    assert_eq!(engine.eval(program).unwrap_err().kind, ErrorKind::Interrupted);
    assert_eq!(engine.eval("cleaned?").unwrap(), true);
}

#[test]
fn one_engine_is_not_charged_for_another() {
    let mut small = Engine::new(Limits { memory: Some(2 << 20), sandboxed: true, ..Limits::default() });
    engine().eval("(for ([i 300000]) (string->symbol (number->string i)))").unwrap();
    assert_eq!(small.eval("(for/sum ([i 1000]) (length (range 1000)))").unwrap(), 1_000_000);
}
