//! Regular expressions in Racket's two notations, run by `fancy-regex`.

use crate::heap::Foreign;

#[derive(PartialEq)]
pub struct Regexp {
    pub source: String,
    /// Whether the source is in the notation of `pregexp`.
    pub perl: bool,
}

impl Foreign for Regexp {
    fn type_name(&self) -> &'static str {
        "regexp"
    }
}
