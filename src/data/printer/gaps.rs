//! Structs that print themselves.
//!
//! The printer cannot call their procedures, so it leaves a gap in its text for each. The primitive
//! then hands the pieces to a procedure in `lib/`, which finishes the job in its place.

use super::{Position, Printer, Style};
use crate::base::symbol::Symbol;
use crate::data::fault::Fault;
use crate::data::heap::{RecordType, Value};
use crate::data::printer::Setting;

/// A code point that Unicode sets aside for a program's own use.
const GAP: &str = "\u{FDD0}";

/// The gaps left so far, if anyone is ready to fill them.
#[derive(Default)]
pub struct Gaps(Option<Vec<Gap>>);

struct Gap {
    record: Value,
    /// What the struct's procedure is told of how to print.
    mode: Value,
    /// The procedure that takes the pieces and a port.
    finish: Value,
}

/// The text that `print` makes. If that has gaps, the fault calls a procedure that writes the whole
/// of it to `port`, or returns it if `port` is `#f`.
pub fn or_delegate<S: Setting>(
    setting: &mut S,
    port: impl FnOnce(&mut S) -> Value,
    print: impl FnOnce(&mut S) -> Result<String, Fault>,
) -> Result<String, Fault> {
    setting.gaps().0 = Some(Vec::new());
    let text = print(setting);
    let (gaps, text) = (setting.gaps().0.take().unwrap_or_default(), text?);
    let Some(first) = gaps.first() else { return Ok(text) };
    let mut pieces = Vec::new();
    for (index, piece) in text.splitn(gaps.len() + 1, GAP).enumerate() {
        if let Some(gap) = index.checked_sub(1).map(|before| &gaps[before]) {
            pieces.push(setting.heap().cons(gap.record, gap.mode));
        }
        pieces.push(setting.heap().string(piece));
    }
    Err(Fault::delegate(first.finish, [setting.heap().list(&pieces), port(setting)]))
}

impl Printer<'_> {
    /// Leaves a gap for a record that prints itself, and says whether it did.
    pub(super) fn gap(&mut self, record: Value, record_type: RecordType, position: Position) -> bool {
        let is_quoted = position == Position::Data && self.is_quoting;
        let mode = match self.style {
            Style::Display => Value::FALSE,
            Style::Print => usize::from(is_quoted).into(),
            _ => Value::TRUE,
        };
        if let Some(property) = record_type.property(Symbol::new("custom-write")).and_then(Value::as_pair)
            && let Gaps(Some(gaps)) = self.setting.gaps()
        {
            gaps.push(Gap { record, mode, finish: property.car() });
            self.put(GAP);
            return true;
        }
        false
    }
}
