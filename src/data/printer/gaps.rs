//! What cannot go into the printer's text: structs that print themselves, and raw bytes.
//!
//! The printer cannot call a struct's procedure, so it leaves a gap in its text for each. The primitive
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

enum Gap {
    Record {
        record: Value,
        /// What the struct's procedure is told of how to print.
        mode: Value,
        /// The procedure that takes the pieces and a port.
        finish: Value,
    },
    Bytes(Vec<u8>),
}

/// The bytes that `print` makes. If a struct has left a gap, the fault calls a procedure that writes
/// the whole of them to `port`, or returns them as a string if `port` is `#f`.
pub fn bytes_or_delegate<S: Setting>(
    setting: &mut S,
    port: impl FnOnce(&mut S) -> Value,
    print: impl FnOnce(&mut S) -> Result<String, Fault>,
) -> Result<Vec<u8>, Fault> {
    setting.gaps().0 = Some(Vec::new());
    let text = print(setting);
    let (gaps, text) = (setting.gaps().0.take().unwrap_or_default(), text?);
    if gaps.is_empty() {
        return Ok(text.into_bytes());
    }
    let (mut whole, mut pieces, mut finisher) = (Vec::new(), Vec::new(), None);
    for (index, piece) in text.splitn(gaps.len() + 1, GAP).enumerate() {
        match index.checked_sub(1).map(|before| &gaps[before]) {
            Some(&Gap::Record { record, mode, finish }) => {
                pieces.push(setting.heap().bytes(&std::mem::take(&mut whole)));
                pieces.push(setting.heap().cons(record, mode));
                finisher = Some(finish);
            }
            Some(Gap::Bytes(bytes)) => whole.extend(bytes),
            None => {}
        }
        whole.extend(piece.as_bytes());
    }
    let Some(finish) = finisher else { return Ok(whole) };
    pieces.push(setting.heap().bytes(&whole));
    Err(Fault::delegate(finish, [setting.heap().list(&pieces), port(setting)]))
}

/// Like `bytes_or_delegate`, with the replacement character for what is not UTF-8.
pub fn or_delegate<S: Setting>(
    setting: &mut S,
    port: impl FnOnce(&mut S) -> Value,
    print: impl FnOnce(&mut S) -> Result<String, Fault>,
) -> Result<String, Fault> {
    let text = String::from_utf8(bytes_or_delegate(setting, port, print)?);
    Ok(text.unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into()))
}

impl Printer<'_> {
    /// Puts bytes as they are, by way of a gap if they are not UTF-8.
    pub(super) fn put_raw(&mut self, bytes: &[u8]) {
        if let (Err(_), Gaps(Some(gaps))) = (str::from_utf8(bytes), self.setting.gaps()) {
            gaps.push(Gap::Bytes(bytes.to_vec()));
            return self.put(GAP);
        }
        self.put(&String::from_utf8_lossy(bytes));
    }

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
            gaps.push(Gap::Record { record, mode, finish: property.car() });
            self.put(GAP);
            return true;
        }
        false
    }
}
