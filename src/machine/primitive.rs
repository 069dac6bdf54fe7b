//! What a built-in procedure is, and the macro that lists them.

use super::{Context, Fault};
use crate::data::heap::Value;

pub type Outcome = Result<Value, Fault>;

/// A procedure that only computes. It gets as many arguments as its shape allows, sees no
/// collection, and never calls back into Scheme.
pub type Function = fn(&mut Context, &[Value]) -> Outcome;

pub struct Primitive<F = Function> {
    /// A call, such as `(substring string start [end])` or `(+ number ...)`. The name and the
    /// number of arguments are read from it.
    pub shape: &'static str,
    pub doc: &'static str,
    pub function: F,
}

/// Lists primitives, each under the comment that documents it to users.
macro_rules! primitives {
    ($($(#[doc = $doc:literal])+ $shape:literal => $function:expr),* $(,)?) => {
        &[$($crate::machine::Primitive {
            shape: $shape,
            doc: concat!($($doc, "\n"),+),
            function: $function,
        }),*]
    };
}
pub(crate) use primitives;

/// How many arguments a procedure takes.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Arity {
    pub min: usize,
    /// `usize::MAX` if there is no most.
    pub max: usize,
}

impl Arity {
    #[inline]
    pub fn accepts(self, count: usize) -> bool {
        self.min <= count && count <= self.max
    }

    /// Reads as "1 to 3 arguments", or "0 or at least 2 arguments".
    pub fn describe(clauses: &[Arity]) -> String {
        let mut merged = clauses.to_vec();
        merged.sort_by_key(|arity| arity.min);
        merged.dedup_by(|next, kept| {
            let touches = next.min <= kept.max.saturating_add(1);
            kept.max = if touches { kept.max.max(next.max) } else { kept.max };
            touches
        });
        let counts: Vec<String> = (merged.iter())
            .map(|&Arity { min, max }| match max {
                usize::MAX => format!("at least {min}"),
                _ if max == min => min.to_string(),
                _ if max == min + 1 => format!("{min} or {max}"),
                _ => format!("{min} to {max}"),
            })
            .collect();
        match counts.join(" or ").as_str() {
            "" => "no call at all".into(),
            one @ ("1" | "at least 1") => format!("{one} argument"),
            many => format!("{many} arguments"),
        }
    }
}

impl<F> Primitive<F> {
    fn words(&self) -> impl Iterator<Item = &'static str> {
        self.shape[1..self.shape.len() - 1].split(' ')
    }

    pub fn name(&self) -> &'static str {
        self.words().next().unwrap_or_default().trim_start_matches("racket:")
    }

    pub fn arity(&self) -> Arity {
        self.words().skip(1).fold(Arity { min: 0, max: 0 }, |Arity { min, max }, word| match word {
            "..." => Arity { min: min - 1, max: usize::MAX },
            _ if word.starts_with('[') => Arity { min, max: max.saturating_add(1) },
            _ => Arity { min: min + 1, max: max.saturating_add(1) },
        })
    }
}
