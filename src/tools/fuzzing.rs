//! What the targets in `tests/fuzz` do with each input. Only `cargo fuzz` builds this.

use crate::compile::lower::TopFrame;
use crate::data::printer::{self, Style};
use crate::front::reader;
use crate::machine::Machine;
use crate::runtime::interpreter::Interpreter;
use crate::runtime::primitives;
use crate::{Engine, Limits};
use std::cell::RefCell;

/// Reads the bytes as a file. Each datum must be written as text that reads back as the same.
pub fn reader(bytes: &[u8]) {
    thread_local!(static MACHINE: RefCell<Machine> = RefCell::new(primitives::machine()));
    let Ok(text) = reader::decode(bytes) else { return };
    reader::language(&text);
    reader::is_incomplete(&text);
    let Ok(forms) = reader::read_all(&text, 0) else { return };
    MACHINE.with_borrow_mut(|machine| {
        for form in forms {
            let mut write = |form: &crate::front::syntax::Syntax| {
                let value = form.to_value(&mut machine.heap);
                printer::print(machine, value, Style::WriteShared)
            };
            let written = write(&form);
            let again = reader::read_one(&written, 0).expect("it is readable").expect("it is a datum");
            // A table's entries need not keep their order.
            assert!(written == write(&again) || written.contains("#hash"), "{written} changed");
        }
        if machine.heap.old_bytes() > 64 << 20 {
            *machine = primitives::machine();
        }
    });
}

/// Expands and compiles the bytes as a file. Transformers run, so this too is done in a sandbox.
pub fn expander(bytes: &[u8]) {
    let Ok(text) = reader::decode(bytes) else { return };
    if reader::read_all(&text, 0).is_err() {
        return;
    }
    let mut interpreter = Interpreter::new();
    let Ok(source) = interpreter.expander().read_text("input", text) else { return };
    let environment = interpreter.adopt(&source);
    interpreter.machine().heap.set_limit(64 << 20);
    interpreter.confine();
    interpreter.refuel(Some(50_000));
    let mut program = interpreter.expander().program_of_source(source, environment, "main");
    let nodes = interpreter.expander().expand_all(&mut program);
    // Some optimisations are made only with the meter off, and nothing runs from here on.
    interpreter.machine().meter = Default::default();
    nodes.iter().for_each(|node| _ = interpreter.machine().compile(node, TopFrame::Kept));
}

const HOST: &str = r#"
    (define setting (make-parameter 'unharmed))
    (define (run text)
      (with-continuation-mark 'key 'unharmed
        (let/ec leave
          (with-handlers ([exn:fail:read? void] [sandbox-error? void])
            (sandbox (cons 'begin (port->list read (open-input-string text)))
                     #:fuel 20000
                     #:memory 8000000
                     #:bindings `((setting . ,setting) (leave . ,leave))))
          (list (setting) (continuation-mark-set-first #f 'key) (port-closed? (current-output-port))))))"#;

/// Evaluates the bytes in a sandbox. The host must get a value or a sandbox error, and no harm.
pub fn sandbox(bytes: &[u8]) {
    const RUNS_PER_HOST: usize = 200;
    thread_local!(static KEPT: RefCell<Option<(Engine, usize)>> = const { RefCell::new(None) });
    let Some(text) = str::from_utf8(bytes).ok().filter(|text| reader::read_all(text, 0).is_ok()) else {
        return;
    };
    let (mut host, runs) = KEPT.take().filter(|&(_, runs)| runs < RUNS_PER_HOST).unwrap_or_else(|| {
        let mut host = Engine::new(Limits::default());
        host.eval(HOST).expect("the host's code runs");
        (host, 0)
    });
    let state = host.call("run", &[text.into()]).expect("the host goes on");
    assert_eq!(state.to_string(), "(unharmed unharmed #f)");
    KEPT.set(Some((host, runs + 1)));
}
