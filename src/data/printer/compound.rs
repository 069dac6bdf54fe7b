//! The notation of values that hold other values.

use super::{Position, Printer, Task};
use crate::data::heap::{Kind, Pair, Value};
use crate::data::table::{self, Entry, Table};

impl Printer<'_> {
    /// Starts on a value that has parts, and says whether it was one.
    pub(super) fn compound(&mut self, value: Value, position: Position) -> bool {
        if let Some(pair) = value.as_pair() {
            self.list(pair, position);
        } else if let Some(elements) = value.as_vector() {
            self.vector(elements, position);
        } else if let Some(cell) = value.object_of(Kind::Box) {
            match position {
                Position::Expression => self.call("(", "box", cell.slots(), position),
                Position::Data => self.tasks.extend([Task::Value(cell.get(0), position), Task::Text("#&")]),
            }
        } else if let Some(pair) = value.object_of(Kind::MutablePair) {
            if position == Position::Expression {
                self.call("(", "mcons", pair.slots(), position);
            } else {
                self.open("{");
                self.tasks.extend([Task::MutableTail(pair.get(1)), Task::Value(pair.get(0), position)]);
            }
        } else if let Some((record_type, fields)) = value.as_record() {
            if let Some(text) = super::path_text(value) {
                self.path(text);
            } else if !self.gap(value, record_type, position) {
                self.record(record_type, fields, position);
            }
        } else if let Some(table) = Table::from_value(value) {
            self.table(table, position);
        } else if let Some(first) = self.first_of_several(value) {
            self.tasks.push(Task::Value(first, position));
        } else {
            return false;
        }
        true
    }

    /// Guile keeps the first of several values where one is wanted, and its programs print them so.
    fn first_of_several(&self, value: Value) -> Option<Value> {
        value.object_of(Kind::Values).filter(|_| !self.racket)?.slots().first().copied()
    }

    pub(super) fn call(
        &mut self,
        opening: &str,
        head: &str,
        arguments: &'static [Value],
        position: Position,
    ) {
        self.open(opening);
        self.put(head);
        self.tasks.extend([Task::Close(")"), Task::Spaced(arguments, position)]);
    }

    /// The pair that continues a list, unless a label must interrupt it.
    fn continuation_of_list(&self, rest: Value) -> Option<Pair> {
        rest.as_pair().filter(|_| !self.survey.is_labelled(rest))
    }

    /// The prefix and the operand of a form such as `(quote x)`.
    fn abbreviation(&self, pair: Pair) -> Option<(&'static str, Value)> {
        let last = self.continuation_of_list(pair.cdr());
        let last = last.filter(|last| self.abbreviates && last.cdr() == Value::NULL)?;
        let prefix = match pair.car().symbol_name()? {
            "quote" => "'",
            "quasiquote" => "`",
            "unquote" => ",",
            "unquote-splicing" => ",@",
            "syntax" => "#'",
            "quasisyntax" => "#`",
            "unsyntax" => "#,",
            "unsyntax-splicing" => "#,@",
            _ => return None,
        };
        Some((prefix, last.car()))
    }

    fn list(&mut self, pair: Pair, position: Position) {
        if position == Position::Expression {
            let pairs = std::iter::successors(Some(pair), |pair| self.continuation_of_list(pair.cdr()));
            let last = pairs.last().unwrap_or(pair);
            self.open("(");
            if last.cdr() == Value::NULL {
                self.put("list");
            } else {
                self.put(if last == pair { "cons" } else { "list*" });
            }
            self.space();
        } else if let Some((prefix, operand)) = self.abbreviation(pair) {
            self.put(prefix);
            return self.tasks.push(Task::Value(operand, position));
        } else {
            self.open("(");
        }
        self.tasks.extend([Task::Tail(pair.cdr(), position), Task::Value(pair.car(), position)]);
    }

    pub(super) fn tail(&mut self, rest: Value, position: Position) {
        if rest == Value::NULL {
            return self.close(")");
        }
        self.space();
        if let Some(pair) = self.continuation_of_list(rest) {
            return self.tasks.extend([Task::Tail(pair.cdr(), position), Task::Value(pair.car(), position)]);
        }
        if position == Position::Data {
            self.put(".");
            self.space();
        }
        self.tasks.extend([Task::Close(")"), Task::Value(rest, position)]);
    }

    pub(super) fn mutable_tail(&mut self, rest: Value) {
        let data = |value| Task::Value(value, Position::Data);
        match rest.object_of(Kind::MutablePair).filter(|_| !self.survey.is_labelled(rest)) {
            Some(pair) => self.tasks.extend([Task::MutableTail(pair.get(1)), data(pair.get(0)), Task::Space]),
            None if rest == Value::NULL => self.close("}"),
            None => self.tasks.extend([Task::Close("}"), data(rest), Task::Text(". "), Task::Space]),
        }
    }

    fn vector(&mut self, elements: &'static [Value], position: Position) {
        if position == Position::Expression {
            return self.call("(", "vector", elements, position);
        }
        self.open("#(");
        self.tasks.push(Task::Close(")"));
        if let [first, rest @ ..] = elements {
            self.tasks.extend([Task::Spaced(rest, position), Task::Value(*first, position)]);
        }
    }

    fn table(&mut self, table: Table, position: Position) {
        let flavor = table.flavor();
        let suffix = flavor.equivalence.suffix();
        let mut entries: Vec<Entry> = table.entries().take(self.limit).collect();
        let is_call = position == Position::Expression;
        if flavor.is_set {
            self.open(if is_call { "(" } else { "#<" });
            let prefix = if flavor.is_mutable { "mutable-" } else { "" };
            self.put_formatted(format_args!("{prefix}set{suffix}{}", if is_call { "" } else { ":" }));
            self.tasks.push(Task::Close(if is_call { ")" } else { ">" }));
            let members = entries.iter().rev().map(|entry| Task::Value(entry.key, position));
            return self.tasks.extend(members.flat_map(|member| [member, Task::Space]));
        }
        table::sort_by_key(&mut entries);
        if is_call {
            self.call("(", &format!("hash{suffix}"), &[], position);
        } else {
            self.call(&format!("#hash{suffix}("), "", &[], position);
        }
        for (index, entry) in entries.iter().enumerate().rev() {
            let (key, value) = (Task::Value(entry.key, position), Task::Value(entry.value, position));
            if is_call {
                self.tasks.extend([value, Task::Space, key, Task::Space]);
            } else {
                let (open, close) = (Task::Open("("), Task::Close(")"));
                self.tasks.extend([close, value, Task::Space, Task::Text("."), Task::Space, key, open]);
                self.tasks.extend((index > 0).then_some(Task::Space));
            }
        }
    }
}
