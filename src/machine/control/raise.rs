//! Finding the handler for a raised value, always in the continuation of the moment.

use super::boundary::{Boundary, Tag};
use super::jump::{Jump, Purpose};
use super::native_frame;
use crate::data::heap::Value;
use crate::machine::{ErrorKind, Machine, Next, Stop};

impl Machine {
    /// Raises in place of the current frame.
    pub fn raise(&mut self, value: Value, continuable: bool) -> Next {
        self.look_for_handler(value, continuable, self.boundaries, 0, 0)
    }

    /// Looks from the boundary `first` outwards, passing over `masks` handlers. `declined` is how
    /// many have declined the value.
    fn look_for_handler(
        &mut self,
        value: Value,
        continuable: bool,
        first: Value,
        mut masks: usize,
        declined: usize,
    ) -> Next {
        let cue = self.cues.exn.get();
        for boundary in Boundary::chain(first) {
            let tag = boundary.tag();
            if tag == Tag::MASK {
                masks += boundary.payload().to_count();
            } else if masks > 0 && (tag == Tag::HANDLER || tag == cue) {
                masks -= 1;
            } else if tag == Tag::HANDLER {
                self.push_boundary(Tag::MASK, (declined + 1).into());
                let registers = [value, continuable.into(), self.boundaries, boundary.next()];
                self.wait(native_frame!(4, handler_returned), registers);
                return self.call(boundary.payload(), [value]);
            } else if boundary.stops(cue) {
                let purpose = if continuable { Purpose::RaiseContinuable } else { Purpose::Raise };
                return self.unwind(Jump { purpose, cue, payload: value }, Value::FALSE);
            }
        }
        self.stop(Stop::Uncaught, value)
    }
}

/// This frame is inside the mask, so a complaint goes to the next handler out.
fn handler_returned(m: &mut Machine) -> Next {
    let [raised, continuable, mask, rest, results] = m.stack.first();
    if results == m.cues.declined.get()
        && let Some(own) = Boundary::chain(m.boundaries).next().filter(|it| it.tag() == Tag::MASK)
    {
        let (declined, has_moved) = (own.payload().to_count(), m.boundaries != mask);
        m.clear_stack();
        m.pop_boundary(own);
        // Going on from where the search stood keeps a long run of refusals linear.
        let (first, masks) = if has_moved { (m.boundaries, declined) } else { (rest, 0) };
        return m.look_for_handler(raised, continuable.is_true(), first, masks, declined);
    }
    if continuable.is_true() {
        return Next::Return(results);
    }
    let shown = m.exn_parts(raised).and_then(|(message, _)| message.to_text());
    let message = format!(
        "the handler returned from a raise that cannot continue: {}\n  help: leave the handler by a jump, or use `guard` or `raise-continuable`",
        shown.unwrap_or_else(|| m.brief(raised))
    );
    let complaint = m.make_exn(ErrorKind::Fail, &message, &[]);
    m.raise(complaint, false)
}
