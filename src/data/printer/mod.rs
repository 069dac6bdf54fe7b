//! Values as text. The printer keeps its own stack, so data may be nested to any depth.

mod atom;
mod compound;
mod format;
mod gaps;
mod pretty;
mod records;
mod setting;
mod survey;

pub use format::{format, format_at};
pub use gaps::{Gaps, bytes_or_delegate, or_delegate};
pub use records::{path_text, runs};
pub use setting::Setting;

use crate::data::heap::Value;
use pretty::Mark;
use rustc_hash::FxHashMap;
use std::fmt::Write;
use survey::Survey;

/// The columns that a pretty `format` fills.
const PAGE_WIDTH: usize = 79;
/// The bytes that `brief` keeps.
const BRIEF_LIMIT: usize = 160;
/// Printing takes far longer for each byte than copying does.
const BYTES_PER_FUEL: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Style {
    Display,
    /// Labels cycles.
    Write,
    /// Labels everything shared.
    WriteShared,
    /// Labels only what would otherwise never end.
    WriteSimple,
    /// Racket's `print`: an expression that makes the value.
    Print,
}

/// How the program's dialect shows a value to the user.
pub fn dialect_style(setting: &mut dyn Setting) -> Style {
    if setting.dialect().is_racket() { Style::Print } else { Style::Write }
}

pub fn print(setting: &mut dyn Setting, value: Value, style: Style) -> String {
    let mut text = String::new();
    print_onto(setting, value, style, &mut text);
    text
}

pub fn print_onto(setting: &mut dyn Setting, value: Value, style: Style, text: &mut String) {
    let mut printer = Printer::new(setting, style, text);
    printer.survey = Survey::of(value, style, printer.racket);
    printer.run(value);
}

/// What `Style::Print` shows for the value inside a quotation.
pub fn print_quoted(setting: &mut dyn Setting, value: Value) -> String {
    let mut text = String::new();
    let mut printer = Printer::new(setting, Style::Print, &mut text);
    printer.survey = Survey::of(value, Style::Write, printer.racket);
    printer.start = Position::Data;
    printer.run(value);
    text
}

/// The value written and cut short, at a cost that does not grow with its size.
pub fn brief(setting: &mut dyn Setting, value: Value) -> String {
    let mut text = String::new();
    let style = dialect_style(setting);
    Printer { limit: BRIEF_LIMIT, ..Printer::new(setting, style, &mut text) }.run(value);
    if text.len() > BRIEF_LIMIT {
        text.truncate(text.floor_char_boundary(BRIEF_LIMIT));
        text.push_str("...");
    }
    text
}

/// The value broken into lines of at most `width` characters, where its atoms allow.
pub fn pretty(setting: &mut dyn Setting, value: Value, style: Style, width: usize) -> String {
    pretty_at(setting, value, style, width, false)
}

/// Like `pretty`, for a value that may be inside a quotation.
pub fn pretty_at(
    setting: &mut dyn Setting,
    value: Value,
    style: Style,
    width: usize,
    quoted: bool,
) -> String {
    let mut text = String::new();
    let mut printer = Printer::new(setting, style, &mut text);
    printer.survey = Survey::of(value, style, printer.racket);
    printer.abbreviates = printer.racket || style == Style::Print || style == Style::Write;
    printer.marks = Some(Vec::new());
    if quoted {
        printer.start = Position::Data;
    }
    printer.run(value);
    let (marks, racket) = (printer.marks.unwrap_or_default(), printer.racket);
    pretty::lay_out(&text, &marks, width, racket)
}

/// Whether a value stands where an expression is wanted, as `Style::Print` begins, or is data.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Expression,
    Data,
}

/// What remains to print.
enum Task {
    Value(Value, Position),
    /// What follows an element of a list.
    Tail(Value, Position),
    MutableTail(Value),
    /// Values with a space before each.
    Spaced(&'static [Value], Position),
    Text(&'static str),
    Space,
    /// Changes the style of what follows.
    Style(Style),
    Open(&'static str),
    Close(&'static str),
}

struct Printer<'a> {
    setting: &'a mut dyn Setting,
    text: &'a mut String,
    style: Style,
    /// Where the whole value stands.
    start: Position,
    /// Whether what is being printed follows a quote, rather than standing for itself.
    is_quoting: bool,
    racket: bool,
    /// Whether `(quote x)` prints as `'x`.
    abbreviates: bool,
    /// The length of text past which printing stops.
    limit: usize,
    survey: Survey,
    labels: FxHashMap<Value, usize>,
    tasks: Vec<Task>,
    /// Where lines may be broken, if anyone asks.
    marks: Option<Vec<(usize, Mark)>>,
}

impl<'a> Printer<'a> {
    fn new(setting: &'a mut dyn Setting, style: Style, text: &'a mut String) -> Printer<'a> {
        Printer {
            racket: setting.dialect().is_racket(),
            setting,
            text,
            style,
            start: if style == Style::Print { Position::Expression } else { Position::Data },
            is_quoting: true,
            abbreviates: style == Style::Print,
            limit: usize::MAX,
            survey: Survey::default(),
            labels: FxHashMap::default(),
            tasks: Vec::new(),
            marks: None,
        }
    }

    fn run(&mut self, value: Value) {
        // Data that shares its parts can have more text than memory would hold.
        let (start, room) = (self.text.len(), self.setting.heap().limit_bytes / 4);
        let paid_for =
            self.setting.fuel().map_or(usize::MAX, |fuel| (fuel as usize + 1).saturating_mul(BYTES_PER_FUEL));
        self.limit = self.limit.min(room).min(start.saturating_add(paid_for));
        self.print_within_limit(value);
        // A shortage is remembered, and the program stops at its next safe point.
        _ = self.setting.burn((self.text.len() - start) / BYTES_PER_FUEL);
        if self.text.len() > room.max(BRIEF_LIMIT) {
            self.setting.run_out_of_memory();
        }
    }

    fn print_within_limit(&mut self, value: Value) {
        self.value(value, self.start);
        while let Some(task) = self.tasks.pop() {
            if self.text.len() > self.limit {
                return self.put("...");
            }
            match task {
                Task::Value(value, position) => self.value(value, position),
                Task::Tail(rest, position) => self.tail(rest, position),
                Task::MutableTail(rest) => self.mutable_tail(rest),
                Task::Spaced([], _) => {}
                Task::Spaced([first, rest @ ..], position) => {
                    self.space();
                    self.tasks.push(Task::Spaced(rest, position));
                    self.value(*first, position);
                }
                Task::Text(text) => self.put(text),
                Task::Space => self.space(),
                Task::Style(style) => self.style = style,
                Task::Open(text) => self.open(text),
                Task::Close(text) => self.close(text),
            }
        }
    }

    fn value(&mut self, value: Value, mut position: Position) {
        if self.survey.is_labelled(value) {
            let next = self.labels.len();
            let label = *self.labels.entry(value).or_insert(next);
            self.put_formatted(format_args!("#{label}{}", if label == next { '=' } else { '#' }));
            if label != next {
                return;
            }
        }
        if position == Position::Expression && !self.survey.needs_constructor(value) {
            self.is_quoting = survey::needs_quote(value);
            if self.is_quoting {
                self.put("'");
            }
            position = Position::Data;
        }
        if !self.compound(value, position) {
            self.atom(value);
        }
    }

    fn put(&mut self, text: &str) {
        self.text.push_str(text);
    }

    fn put_formatted(&mut self, arguments: std::fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = self.text.write_fmt(arguments);
    }

    fn mark(&mut self, mark: Mark) {
        if let Some(marks) = &mut self.marks {
            marks.push((self.text.len(), mark));
        }
    }

    fn open(&mut self, text: &str) {
        self.put(text);
        self.mark(Mark::Open);
    }

    fn space(&mut self) {
        self.mark(Mark::Space);
        self.put(" ");
    }

    fn close(&mut self, text: &str) {
        self.put(text);
        self.mark(Mark::Close);
    }
}
