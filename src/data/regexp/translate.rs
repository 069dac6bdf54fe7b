//! Rewrites a pattern from Racket's notation into that of `fancy-regex`.
//!
//! In both of Racket's notations a dot matches a line end, except in multi-line mode. Only in the
//! Perl-like one do braces count and backslashes name classes, which hold ASCII alone.

use std::iter::Peekable;
use std::str::Chars;

const WORD_CHARACTERS: &str = "0-9A-Za-z_";

pub fn translate(source: &str, perl: bool, spells_out_edges: bool) -> String {
    let mut translation =
        Translation { chars: source.chars().peekable(), perl, spells_out_edges, pattern: "(?s)".into() };
    while let Some(c) = translation.chars.next() {
        translation.step(c);
    }
    translation.pattern
}

struct Translation<'a> {
    chars: Peekable<Chars<'a>>,
    perl: bool,
    spells_out_edges: bool,
    pattern: String,
}

impl Translation<'_> {
    fn step(&mut self, c: char) {
        match c {
            '\\' => match self.chars.next() {
                Some('b') if self.perl && self.spells_out_edges => self.word_edge("(?<=W)(?!W)|(?<!W)(?=W)"),
                Some('B') if self.perl && self.spells_out_edges => self.word_edge("(?<=W)(?=W)|(?<!W)(?!W)"),
                Some(c @ ('b' | 'B' | '1'..='9')) if self.perl => self.pattern.extend(['\\', c]),
                Some(c) => self.escape(c),
                None => self.pattern.push('\\'),
            },
            '[' => self.class(),
            '(' if self.chars.next_if_eq(&'?').is_some() => self.modes(),
            '{' if self.perl && self.chars.peek() == Some(&',') => self.pattern.push_str("{0"),
            '{' | '}' if !self.perl => self.literal(c),
            _ => self.pattern.push(c),
        }
    }

    fn literal(&mut self, c: char) {
        if "\\.+*?()|[]{}^$&-~".contains(c) {
            self.pattern.push('\\');
        }
        self.pattern.push(c);
    }

    /// Adds a test in which `W` stands for `\w`.
    fn word_edge(&mut self, test: &str) {
        self.pattern.extend(["(?-i:", &test.replace('W', &format!("[{WORD_CHARACTERS}]")), ")"]);
    }

    /// Translates a backslash and the `c` after it.
    fn escape(&mut self, c: char) {
        let members = match c.to_ascii_lowercase() {
            'd' if self.perl => "0-9",
            'w' if self.perl => WORD_CHARACTERS,
            's' if self.perl => r" \t\n\x0C\r",
            'p' if self.perl && self.chars.next_if_eq(&'{').is_some() => {
                let is_negated = self.chars.next_if_eq(&'^').is_some() != (c == 'P');
                self.pattern.push_str(if is_negated { r"\P{" } else { r"\p{" });
                return self.copy_through('}');
            }
            _ => return self.literal(c),
        };
        self.pattern.extend([if c.is_uppercase() { "[^" } else { "[" }, members, "]"]);
    }

    fn copy_through(&mut self, last: char) {
        for c in self.chars.by_ref() {
            self.pattern.push(c);
            if c == last {
                break;
            }
        }
    }

    /// Translates what follows `[`.
    fn class(&mut self) {
        self.pattern.push('[');
        self.pattern.extend(self.chars.next_if_eq(&'^'));
        let mut is_first = true;
        while let Some(c) = self.chars.next() {
            match c {
                ']' if !is_first => return self.pattern.push(']'),
                '-' if !is_first && self.chars.peek() != Some(&']') => self.pattern.push('-'),
                '[' if self.perl && self.chars.peek() == Some(&':') => {
                    self.pattern.push('[');
                    self.copy_through(']');
                }
                '\\' if self.perl => {
                    let escaped = self.chars.next().unwrap_or(c);
                    self.escape(escaped);
                }
                _ => self.literal(c),
            }
            is_first = false;
        }
    }

    /// Translates what follows `(?`. Racket's `m` and `s` are the two sides of one switch.
    fn modes(&mut self) {
        let (mut on, mut off, mut is_negated) = (String::new(), String::new(), false);
        while let Some(c) = self.chars.next_if(|&c| "ims-".contains(c)) {
            match (c, is_negated) {
                ('i', false) => on.push('i'),
                ('i', true) => off.push('i'),
                ('m', false) | ('s', true) => (on, off) = (on + "m", off + "s"),
                ('s', false) | ('m', true) => (on, off) = (on + "s", off + "m"),
                _ => {}
            }
            is_negated = c == '-';
        }
        self.pattern.extend(["(?", &on, if off.is_empty() { "" } else { "-" }, &off]);
    }
}
