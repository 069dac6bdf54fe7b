//! What the targets in `tests/fuzz` do with each input. Only `cargo fuzz` builds this.

use crate::machine::Machine;
use crate::printer::{self, Style};
use crate::reader;
use std::cell::RefCell;

/// Reads the bytes as a file. Each datum must be written as text that reads back as the same.
pub fn reader(bytes: &[u8]) {
    thread_local!(static MACHINE: RefCell<Machine> = RefCell::new(Machine::new()));
    let Ok(text) = reader::decode(bytes) else { return };
    reader::language(&text);
    reader::is_incomplete(&text);
    let Ok(forms) = reader::read_all(&text, 0) else { return };
    MACHINE.with_borrow_mut(|machine| {
        for form in forms {
            let mut write = |form: &crate::syntax::Syntax| {
                let value = form.to_value(&mut machine.heap);
                printer::print(machine, value, Style::WriteShared)
            };
            let written = write(&form);
            let again = reader::read_one(&written, 0).expect("it is readable").expect("it is a datum");
            // A table's entries need not keep their order.
            assert!(written == write(&again) || written.contains("#hash"), "{written} changed");
        }
        if machine.heap.old_bytes() > 64 << 20 {
            *machine = Machine::new();
        }
    });
}
