//! Regular expressions in Racket's two notations, run by `fancy-regex`.

mod search;
mod subject;
mod translate;

pub use search::{Client, Groups, Wanted};
pub use subject::Subject;

use crate::data::heap::Foreign;
use fancy_regex::{Expr, Regex, RegexBuilder};
use std::cell::RefCell;
use std::rc::Rc;

/// A rough weight for a compiled pattern, so that the collector keeps pace with many of them.
const COMPILED_BYTES: usize = 16 << 10;

/// How a source is to be read.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Notation {
    /// It is in the notation of `pregexp`.
    pub perl: bool,
    /// Each of its characters stands for one byte.
    pub bytes: bool,
}

impl Notation {
    /// What comes before the opening quotation mark of a literal.
    pub fn prefix(self) -> &'static str {
        [["#rx", "#rx#"], ["#px", "#px#"]][usize::from(self.perl)][usize::from(self.bytes)]
    }
}

/// The choices that the engine takes when it compiles a pattern, and not when it searches.
#[derive(Clone, Copy, PartialEq)]
struct Variant {
    /// Only a match that is not empty will do, and it must start where the search does.
    follows_empty_match: bool,
    /// The engine's own `\b` is far faster, but right only for ASCII text.
    spells_out_edges: bool,
    backtrack_limit: usize,
}

impl Variant {
    const PLAIN: Variant = Variant {
        follows_empty_match: false,
        spells_out_edges: false,
        backtrack_limit: search::BACKTRACK_LIMITS[0],
    };
}

type Compiled = Result<Rc<Regex>, String>;

pub struct Regexp {
    pub source: String,
    pub notation: Notation,
    /// Each is made on first use, so that a literal costs little until then.
    variants: RefCell<Vec<(Variant, Compiled)>>,
}

impl PartialEq for Regexp {
    fn eq(&self, other: &Regexp) -> bool {
        self.source == other.source && self.notation == other.notation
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
    pub fn new(source: &str, notation: Notation) -> Regexp {
        Regexp { source: source.into(), notation, variants: RefCell::default() }
    }

    /// Says what is wrong with the way the source is written, without the cost of compiling it.
    pub fn check_syntax(&self) -> Result<(), String> {
        Expr::parse_tree(&self.translation(Variant::PLAIN)).map(drop).map_err(|error| self.complaint(error))
    }

    /// Says what is wrong with the source, if anything is.
    pub fn check(&self) -> Result<(), String> {
        self.compiled(Variant::PLAIN).map(drop)
    }

    fn translation(&self, variant: Variant) -> String {
        translate::translate(&self.source, self.notation.perl, variant.spells_out_edges)
    }

    fn complaint(&self, error: fancy_regex::Error) -> String {
        // A position would count in the translation, which the user never sees.
        let reason = match error {
            fancy_regex::Error::ParseError(_, reason) => reason.to_string(),
            other => other.to_string(),
        };
        format!("the pattern {:?} is malformed: {reason}", self.source)
    }

    fn compiled(&self, variant: Variant) -> Compiled {
        let mut variants = self.variants.borrow_mut();
        if let Some((_, compiled)) = variants.iter().find(|(known, _)| *known == variant) {
            return compiled.clone();
        }
        let regex = RegexBuilder::new(&self.translation(variant))
            .find_not_empty(variant.follows_empty_match)
            .backtrack_limit(variant.backtrack_limit)
            .build();
        let compiled = regex.map(Rc::new).map_err(|error| self.complaint(error));
        variants.push((variant, compiled.clone()));
        compiled
    }
}
