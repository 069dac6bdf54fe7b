//! The notation of values that show no parts.

use super::{Printer, Style};
use crate::base::dialect::Dialect;
use crate::base::source::Span;
use crate::data::heap::{Foreign, Kind, Value};
use crate::data::number;
use crate::data::regexp::Regexp;
use std::path::Path;
use unicode_general_category::{GeneralCategory, get_general_category};

/// Whether the character leaves a mark on the page.
fn is_graphic(c: char) -> bool {
    use GeneralCategory::{Control, Format, PrivateUse, Unassigned};
    c.is_ascii_graphic()
        || !c.is_whitespace()
            && !matches!(get_general_category(c), Control | Format | PrivateUse | Unassigned)
}

/// Whether the character cannot stand bare in a symbol.
fn is_special(c: char) -> bool {
    !is_graphic(c) || "()[]{}\"';`,|\\“”‘’".contains(c)
}

/// Whether a reader could take the name for something other than a symbol, by how it starts.
fn is_misleading(name: &str) -> bool {
    let starts_like_number = name.starts_with(|c: char| c.is_ascii_digit() || "+-.".contains(c));
    let starts_with = |start: &str| name.get(1..6).is_some_and(|it| it.eq_ignore_ascii_case(start));
    matches!(name, "" | ".")
        || name.starts_with(['\'', ',', '`'])
        || name.starts_with(['+', '-']) && (starts_with("nan.0") || starts_with("inf.0"))
        || name.starts_with('#') && !name.starts_with("#%")
        || starts_like_number && number::parse(name, 10).is_some()
}

impl Printer<'_> {
    pub(super) fn atom(&mut self, value: Value) {
        let displays = self.style == Style::Display;
        if let Some(n) = value.as_fixnum() {
            self.put_formatted(format_args!("{n}"));
        } else if let Some(chars) = value.as_string() {
            let chars = chars.iter().copied().take(self.limit.saturating_add(1));
            if displays { self.text.extend(chars) } else { self.quoted(chars, '"') }
        } else if let Some(name) = value.symbol_name() {
            self.symbol(name, is_misleading);
        } else if let Some(name) = value.keyword_name() {
            self.put("#:");
            self.symbol(name, |_| false);
        } else if let Some(c) = value.as_char() {
            if displays { self.text.push(c) } else { self.character(c) }
        } else if number::is_number(value) {
            self.put(&number::format(value, 10, self.racket));
        } else if let Some(bytes) = value.as_bytes() {
            self.bytes(&bytes[..bytes.len().min(self.limit)]);
        } else if let Some((span, text)) = value.as_any_foreign().and_then(Foreign::as_code) {
            self.syntax(span, &text);
        } else if let Some(regexp) = value.as_foreign::<Regexp>() {
            self.put(regexp.notation.prefix());
            match regexp.notation.bytes {
                true => self.quoted_bytes(&Vec::from_iter(regexp.source.chars().map(|c| c as u8))),
                false => self.quoted(regexp.source.chars(), '"'),
            }
        } else {
            match value {
                Value::TRUE => self.put("#t"),
                Value::FALSE => self.put("#f"),
                Value::NULL => self.put("()"),
                _ => self.unreadable(value),
            }
        }
    }

    fn syntax(&mut self, span: Span, text: &str) {
        let file = self.setting.sources().file_of(span).filter(|_| self.racket).cloned();
        self.put("#<syntax");
        if let Some(file) = file {
            let (line, column) = file.line_and_column(span);
            let (path, here) = (Path::new(&file.name), std::env::current_dir().unwrap_or_default());
            let path = path.strip_prefix(here).unwrap_or(path).display();
            self.put_formatted(format_args!(":{path}:{line}:{}", column - 1));
        }
        self.put_formatted(format_args!(" {text}>"));
    }

    fn unreadable(&mut self, value: Value) {
        let (kind, name) = match (value, value.as_object().map(|object| (object.kind(), object))) {
            (Value::VOID, _) => (if self.racket { "void" } else { "unspecified" }, None),
            (Value::EOF, _) => ("eof", None),
            (_, Some((Kind::Cue, cue))) => (
                if self.racket { "continuation-prompt-tag" } else { "cue" },
                cue.get(0).as_symbol().map(|name| name.to_string()),
            ),
            (_, Some((Kind::Continuation | Kind::EscapeContinuation, _))) => ("continuation", None),
            (_, Some((Kind::MarkSet, _))) => ("continuation-mark-set", None),
            (_, Some((Kind::Parameter, _))) => ("procedure", Some("parameter-procedure".into())),
            (_, Some((Kind::Values, _))) => ("values", None),
            (_, Some((Kind::Ephemeron, _))) => ("ephemeron", None),
            (_, Some((Kind::RecordType, object))) => (
                if self.racket { "struct-type" } else { "record-type" },
                object.get(0).as_symbol().map(|name| name.to_string()),
            ),
            _ if let Some(name) = self.setting.as_procedure(value) => {
                ("procedure", name.map(|name| name.to_string()))
            }
            _ => (
                value.as_any_foreign().map_or("unknown", |foreign| foreign.type_name()),
                value.as_any_foreign().and_then(Foreign::name),
            ),
        };
        match name {
            Some(name) if !self.racket && kind == "record-type" => {
                self.put_formatted(format_args!("#<{kind} {name}>"))
            }
            Some(name) => self.put_formatted(format_args!("#<{kind}:{name}>")),
            None => self.put_formatted(format_args!("#<{kind}>")),
        }
    }

    fn symbol(&mut self, name: &str, is_misleading: fn(&str) -> bool) {
        let is_special = |c| is_special(c) && (self.racket || !matches!(c, '\'' | ',' | '`'));
        if self.style == Style::Display || !is_misleading(name) && !name.contains(is_special) {
            self.put(name);
        } else if self.racket && !name.contains('|') {
            self.put_formatted(format_args!("|{name}|"));
        } else if self.racket {
            // Between Racket's bars a backslash is only itself, so a bar must be escaped outside them.
            for (index, c) in name.chars().enumerate() {
                self.text
                    .extend((is_special(c) || index == 0 && c == '#').then_some('\\').into_iter().chain([c]));
            }
        } else {
            self.quoted(name.chars(), '|');
        }
    }

    fn quoted(&mut self, chars: impl Iterator<Item = char>, quote: char) {
        self.text.push(quote);
        for c in chars {
            match self.escape_letter(c, quote) {
                Some(letter) => self.text.extend(['\\', letter]),
                None if is_graphic(c) || get_general_category(c) == GeneralCategory::SpaceSeparator => {
                    self.text.push(c);
                }
                None if self.racket => self.racket_code_point("\\", c),
                None => self.put_formatted(format_args!("\\x{:x};", c as u32)),
            }
        }
        self.text.push(quote);
    }

    /// What follows a backslash to stand for `c`, if it has a short escape.
    fn escape_letter(&self, c: char, quote: char) -> Option<char> {
        match c {
            '\x07' => Some('a'),
            '\x08' => Some('b'),
            '\t' => Some('t'),
            '\n' => Some('n'),
            '\r' => Some('r'),
            '\x0B' if self.racket => Some('v'),
            '\x0C' if self.racket => Some('f'),
            '\x1B' if self.racket => Some('e'),
            _ => (c == quote || c == '\\').then_some(c),
        }
    }

    fn racket_code_point(&mut self, prefix: &str, c: char) {
        match c as u32 {
            code @ ..=0xFFFF => self.put_formatted(format_args!("{prefix}u{code:04X}")),
            code => self.put_formatted(format_args!("{prefix}U{code:08X}")),
        }
    }

    fn character(&mut self, c: char) {
        let name = match (c, self.racket) {
            (' ', _) => "space",
            ('\n', _) => "newline",
            ('\t', _) => "tab",
            ('\r', _) => "return",
            ('\x08', _) => "backspace",
            ('\0', false) => "null",
            ('\x07', false) => "alarm",
            ('\x1B', false) => "escape",
            ('\x7F', false) => "delete",
            ('\0', true) => "nul",
            ('\x0B', true) => "vtab",
            ('\x0C', true) => "page",
            ('\x7F', true) => "rubout",
            _ if is_graphic(c) => return self.text.extend(['#', '\\', c]),
            (_, true) => return self.racket_code_point("#\\", c),
            (_, false) => return self.put_formatted(format_args!("#\\x{:x}", c as u32)),
        };
        self.put_formatted(format_args!("#\\{name}"));
    }

    fn bytes(&mut self, bytes: &[u8]) {
        if !self.racket {
            self.put(if self.setting.dialect() == Dialect::R6rs { "#vu8(" } else { "#u8(" });
            for (index, byte) in bytes.iter().enumerate() {
                self.put_formatted(format_args!("{}{byte}", if index == 0 { "" } else { " " }));
            }
            return self.put(")");
        }
        if self.style == Style::Display {
            return self.put_raw(bytes);
        }
        self.put("#");
        self.quoted_bytes(bytes);
    }

    fn quoted_bytes(&mut self, bytes: &[u8]) {
        self.put("\"");
        for (index, &byte) in bytes.iter().enumerate() {
            match self.escape_letter(byte.into(), '"') {
                Some(letter) => self.text.extend(['\\', letter]),
                None if matches!(byte, b' '..=b'~') => self.text.push(byte.into()),
                None if matches!(bytes.get(index + 1), Some(b'0'..=b'7')) => {
                    self.put_formatted(format_args!("\\{byte:03o}"));
                }
                None => self.put_formatted(format_args!("\\{byte:o}")),
            }
        }
        self.put("\"");
    }
}
