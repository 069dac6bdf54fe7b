//! The notation of records. Each type in a record's lineage shows or hides the fields that it adds.

use super::{Position, Printer, Style, Task};
use crate::base::symbol::Symbol;
use crate::data::heap::{Pair, RecordStyle, RecordType, Value};

pub fn shows_fields(record_type: RecordType) -> bool {
    record_type.style() != RecordStyle::Opaque
        || record_type.lineage().any(|it| it.style() == RecordStyle::Transparent)
}

/// The fields in runs, last first, with `None` for each run that is hidden.
pub fn runs(record_type: RecordType, fields: &'static [Value]) -> Vec<Option<&'static [Value]>> {
    let own =
        |it: RecordType| it.parent().map_or(0, |parent| parent.field_names().len())..it.field_names().len();
    let mut runs: Vec<_> = record_type
        .lineage()
        .map(|it| (it.style() != RecordStyle::Opaque).then(|| &fields[own(it)]))
        .collect();
    runs.dedup_by(|a, b| a.is_none() && b.is_none());
    runs
}

/// The value of a promise that has been forced. Its one field is a pair of `#t` and that value.
pub fn kept_promise(record_type: RecordType, fields: &[Value]) -> Option<Value> {
    let is_promise = record_type.style() == RecordStyle::Opaque && record_type.name().as_str() == "promise";
    fields.first()?.as_pair().filter(|state| is_promise && state.car() == Value::TRUE).map(Pair::cdr)
}

/// The string that one of Racket's paths holds.
pub fn path_text(value: Value) -> Option<Value> {
    let (record_type, &[text]) = value.as_record()? else { return None };
    record_type.property(Symbol::new("path")).map(|_| text)
}

/// How a struct that prints itself goes with a quotation, as its `prop:custom-print-quotable` says:
/// `self`, `never`, `maybe` or `always`.
pub fn quotability(record_type: RecordType) -> Option<&'static str> {
    record_type.property(Symbol::new("custom-write"))?;
    let stated = record_type.property(Symbol::new("custom-print-quotable")).and_then(Value::as_symbol);
    Some(stated.map_or("self", |name| name.as_str()))
}

/// How many elements a row holds at each depth of an array that the reader made, and the elements.
fn array_parts(fields: &[Value]) -> Option<(Vec<usize>, &'static [Value])> {
    let &[shape, elements] = fields else { return None };
    let (mut rows, elements) = (vec![elements.as_vector()?.len()], elements.as_vector()?);
    for bounds in shape.elements().take(shape.list_length()?) {
        let length = usize::try_from(bounds.elements().nth(1)?.as_fixnum()?).ok()? + 1;
        rows.push(Some(rows.last()? / length).filter(|inner| Some(&(inner * length)) == rows.last())?);
    }
    (rows.pop() == Some(1) && !rows.is_empty()).then_some((rows, elements))
}

impl Printer<'_> {
    fn array(&mut self, rows: &[usize], elements: &[Value]) {
        self.put_formatted(format_args!("#{}", rows.len()));
        let edges = |index: usize| rows.iter().filter(move |&&row| index.is_multiple_of(row));
        for (index, &element) in elements.iter().enumerate().rev() {
            self.tasks.extend(edges(index + 1).map(|_| Task::Close(")")));
            self.tasks.push(Task::Value(element, Position::Data));
            self.tasks.extend(edges(index).map(|_| Task::Open("(")));
            self.tasks.extend((index > 0).then_some(Task::Space));
        }
    }

    pub(super) fn path(&mut self, text: Value) {
        let text = text.to_text().unwrap_or_default();
        if self.style == Style::Display {
            self.put(&text)
        } else {
            self.put_formatted(format_args!("#<path:{text}>"))
        }
    }

    pub(super) fn record(&mut self, record_type: RecordType, fields: &'static [Value], position: Position) {
        let name = record_type.name().as_str();
        // What `error` raises has more fields than Racket's `exn:fail`, for R7RS.
        if self.racket
            && name == "error-object"
            && let Some(parent) = record_type.parent()
        {
            return self.record(parent, &fields[..parent.field_names().len()], position);
        }
        let bare_name = name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name);
        match (record_type.style(), position) {
            (RecordStyle::Opaque, _)
                if self.racket
                    && let Some(kept) = kept_promise(record_type, fields) =>
            {
                self.put("#<promise!");
                self.tasks.extend([Task::Text(">"), Task::Value(kept, Position::Data)]);
            }
            (RecordStyle::Opaque, _) if record_type.behaviour().is_some() && self.racket => {
                self.put_formatted(format_args!("#<procedure:{name}>"));
            }
            (RecordStyle::Transparent, _)
                if name == "%array"
                    && let Some((rows, elements)) = array_parts(fields) =>
            {
                self.array(&rows, elements)
            }
            (RecordStyle::Transparent, Position::Data) if let Some(key) = record_type.prefab_key() => {
                self.open("#s(");
                self.tasks.extend([
                    Task::Close(")"),
                    Task::Spaced(fields, position),
                    Task::Value(key, position),
                ]);
            }
            _ if !shows_fields(record_type) => self.put_formatted(format_args!("#<{bare_name}>")),
            (RecordStyle::Opaque | RecordStyle::Transparent, _) => {
                match position {
                    Position::Expression => self.call("(", name, &[], position),
                    Position::Data => self.call("#(", &format!("struct:{name}"), &[], position),
                }
                for run in runs(record_type, fields) {
                    match run {
                        Some(fields) => self.tasks.push(Task::Spaced(fields, position)),
                        None => self.tasks.extend([Task::Text("..."), Task::Space]),
                    }
                }
            }
            (RecordStyle::Named, _) => {
                self.open("#<");
                self.put(if self.racket { bare_name } else { name });
                self.tasks.extend([Task::Close(">"), Task::Style(self.style)]);
                if self.style == Style::Display && !self.racket {
                    self.style = Style::Write;
                }
                for (field_name, &field) in record_type.field_names().iter().zip(fields).rev() {
                    let field_name = field_name.as_symbol().map_or("", |name| name.as_str());
                    let value = Task::Value(field, position);
                    self.tasks.extend([value, Task::Text(": "), Task::Text(field_name), Task::Space]);
                }
            }
        }
    }
}
