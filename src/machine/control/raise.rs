//! Finding the handler for a raised value, always in the continuation of the moment.

use super::boundary::{Boundary, Tag};
use super::jump::{Jump, Purpose};
use super::native_frame;
use crate::data::heap::Value;
use crate::machine::{ErrorKind, Machine, Next, Stop};

impl Machine {
    /// Raises in place of the current frame.
    pub fn raise(&mut self, value: Value, continuable: bool) -> Next {
        let cue = self.cues.exn.get();
        let mut masks = 0;
        for boundary in Boundary::chain(self.boundaries) {
            let tag = boundary.tag();
            if tag == Tag::MASK {
                masks += 1;
            } else if masks > 0 && (tag == Tag::HANDLER || tag == cue) {
                masks -= 1;
            } else if tag == Tag::HANDLER {
                self.push_boundary(Tag::MASK, Value::FALSE);
                if !continuable {
                    self.wait(native_frame!(1, handler_returned), [value]);
                }
                return self.call(boundary.payload(), [value]);
            } else if boundary.stops(cue) {
                let purpose = if continuable { Purpose::RaiseContinuable } else { Purpose::Raise };
                return self.unwind(Jump { purpose, cue, payload: value }, Value::FALSE);
            }
        }
        self.stop(Stop::Uncaught, value)
    }
}

/// This frame is inside the mask, so the complaint goes to the next handler out.
fn handler_returned(m: &mut Machine) -> Next {
    let [raised] = m.stack.first();
    let shown = m.exn_parts(raised).and_then(|(message, _)| message.to_text());
    let message = format!(
        "the handler returned from a raise that cannot continue: {}\n  help: leave the handler by a jump, or use `guard` or `raise-continuable`",
        shown.unwrap_or_else(|| m.brief(raised))
    );
    let complaint = m.make_exn(ErrorKind::Fail, &message, &[]);
    m.raise(complaint, false)
}
