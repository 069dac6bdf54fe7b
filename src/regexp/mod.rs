//! Regular expressions in Racket's two notations, run by `fancy-regex`.

mod translate;

use crate::heap::Foreign;
use fancy_regex::Regex;
use std::cell::OnceCell;
use std::ops::Range;

/// A rough weight for a compiled pattern, so that the collector keeps pace with many of them.
const COMPILED_BYTES: usize = 16 << 10;

/// Where a match and each of its groups lie, in characters.
pub type Groups = Vec<Option<Range<usize>>>;

pub struct Regexp {
    pub source: String,
    /// Whether the source is in the notation of `pregexp`.
    pub perl: bool,
    /// Made on first use, so that a literal costs nothing until then.
    compiled: OnceCell<Result<Regex, String>>,
}

impl PartialEq for Regexp {
    fn eq(&self, other: &Regexp) -> bool {
        self.source == other.source && self.perl == other.perl
    }
}

impl Foreign for Regexp {
    fn type_name(&self) -> &'static str {
        "regexp"
    }

    fn bytes(&self) -> usize {
        COMPILED_BYTES
    }
}

impl Regexp {
    pub fn new(source: &str, perl: bool) -> Regexp {
        Regexp { source: source.into(), perl, compiled: OnceCell::new() }
    }

    /// Says what is wrong with the source, if anything is.
    pub fn check(&self) -> Result<(), String> {
        self.compiled().map(drop)
    }

    fn compiled(&self) -> Result<&Regex, String> {
        let compile = || {
            Regex::new(&translate::translate(&self.source, self.perl)).map_err(|error| {
                // A position would count in the translation, which the user never sees.
                let reason = match error {
                    fancy_regex::Error::ParseError(_, reason) => reason.to_string(),
                    other => other.to_string(),
                };
                format!("the pattern {:?} is malformed: {reason}", self.source)
            })
        };
        self.compiled.get_or_init(compile).as_ref().map_err(String::clone)
    }

    /// Up to `limit` matches within a range of `chars`. An empty match may follow one that is not.
    pub fn matches(&self, chars: &[char], range: Range<usize>, limit: usize) -> Result<Vec<Groups>, String> {
        let (regex, text) = (self.compiled()?, String::from_iter(&chars[range.clone()]));
        let mut cursor = Cursor { text: &text, byte: 0, index: range.start };
        let (mut found, mut from) = (Vec::new(), 0);
        while found.len() < limit && from <= text.len() {
            let captures = regex.captures_from_pos(text.as_str(), from).map_err(|error| error.to_string())?;
            let Some(captures) = captures else { break };
            let Some(whole) = captures.get(0).map(|whole| whole.range()) else { break };
            let step = text[whole.end..].chars().next().map_or(1, char::len_utf8);
            from = if whole.is_empty() { whole.end + step } else { whole.end };
            let groups = captures.iter().map(|group| group.map(|group| group.range()));
            found.push(
                groups.map(|group| group.map(|at| cursor.seek(at.start)..cursor.seek(at.end))).collect(),
            );
        }
        Ok(found)
    }
}

/// Turns offsets in bytes into indices of characters, at the cost of the distance moved.
struct Cursor<'a> {
    text: &'a str,
    byte: usize,
    index: usize,
}

impl Cursor<'_> {
    fn seek(&mut self, byte: usize) -> usize {
        if byte >= self.byte {
            self.index += self.text[self.byte..byte].chars().count();
        } else {
            self.index -= self.text[byte..self.byte].chars().count();
        }
        self.byte = byte;
        self.index
    }
}
