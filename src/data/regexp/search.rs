//! Finding the matches of a pattern in a subject.

use super::{Regexp, Subject, Variant};
use fancy_regex::{Captures, Error, RegexInput, RuntimeError};
use std::ops::Range;

/// The engine cannot be stopped part of the way through. So a search that runs out of backtracking
/// steps starts over with more, which it pays for first.
pub(super) const BACKTRACK_LIMITS: [usize; 5] = [1 << 12, 1 << 16, 1 << 20, 1 << 24, 1 << 28];

/// Where a match and each of its groups lie, as indices into the subject.
pub type Groups = Vec<Option<Range<usize>>>;

/// Which matches a search gives. Racket's procedures differ in what may follow an empty match.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    First,
    /// At most one from each position.
    OnePerStart,
    /// An empty match may be followed by a longer one from the same position.
    All,
}

/// Whoever a search runs for.
pub trait Client {
    type Failure;

    fn pay_for(&mut self, backtracks: usize) -> Result<(), Self::Failure>;

    fn failure(complaint: String) -> Self::Failure;
}

impl Regexp {
    /// The matches that start at index `start` or later. An empty match may follow one that is not.
    pub fn matches<C: Client>(
        &self,
        subject: &Subject,
        start: usize,
        wanted: Wanted,
        client: &mut C,
    ) -> Result<Vec<Groups>, C::Failure> {
        let text = subject.text(self.notation);
        let mut cursor = text.cursor();
        let (mut found, mut from, text) = (Vec::new(), text.offset_of(start), text.as_str());
        let has_edges = self.source.contains(r"\b") || self.source.contains(r"\B");
        let mut variant = Variant { spells_out_edges: has_edges && !text.is_ascii(), ..Variant::PLAIN };
        while from <= text.len() && (wanted != Wanted::First || found.is_empty()) {
            let captures = match variant.follows_empty_match && wanted != Wanted::All {
                true => None,
                false => self.next_match(text, from, variant, client)?,
            };
            if let Some(captures) = captures
                && let Some(whole) = captures.get(0).map(|whole| whole.range())
            {
                (from, variant.follows_empty_match) = (whole.end, whole.is_empty());
                let mut seek = |at: Range<usize>| cursor.seek(at.start)..cursor.seek(at.end);
                found.push(captures.iter().map(|group| group.map(|group| seek(group.range()))).collect());
            } else if variant.follows_empty_match {
                from += text[from..].chars().next().map_or(1, char::len_utf8);
                variant.follows_empty_match = false;
            } else {
                break;
            }
        }
        Ok(found)
    }

    fn next_match<'t, C: Client>(
        &self,
        text: &'t str,
        from: usize,
        variant: Variant,
        client: &mut C,
    ) -> Result<Option<Captures<'t, str>>, C::Failure> {
        for backtrack_limit in BACKTRACK_LIMITS {
            if backtrack_limit > BACKTRACK_LIMITS[0] {
                client.pay_for(backtrack_limit)?;
            }
            let regex = match self.compiled(Variant { backtrack_limit, ..variant }) {
                Ok(regex) => regex,
                // The engine refuses to look for a longer match of a pattern that has none.
                Err(_) if variant.follows_empty_match => return Ok(None),
                Err(complaint) => return Err(C::failure(complaint)),
            };
            let input = RegexInput::new(text).from_pos(from).anchored(variant.follows_empty_match);
            match regex.captures_input(input) {
                Ok(captures) => return Ok(captures),
                Err(Error::RuntimeError(RuntimeError::BacktrackLimitExceeded)) => {}
                Err(_) => break,
            }
        }
        Err(C::failure(format!("the pattern {:?} needs too much backtracking on this input", self.source)))
    }
}
