//! Finds where a form stops matching the pattern that it comes nearest to.

use super::pattern::Pattern;
use crate::base::recursion::deeper;
use crate::front::expander::context::Expander;
use crate::front::syntax::{Shape, Syntax};

pub struct Mismatch {
    /// The places, in each list from the outermost in, at which matching stopped.
    path: Vec<usize>,
    pub term: Syntax,
    pub complaint: String,
}

/// The mismatch that is furthest into the form, with all that was expected there.
pub fn nearest<'a>(
    x: &mut Expander,
    patterns: impl Iterator<Item = &'a Pattern>,
    form: &Syntax,
) -> Option<Mismatch> {
    let all: Vec<Mismatch> = patterns.filter_map(|pattern| mismatch(x, pattern, form)).collect();
    let furthest = all.iter().map(|it| it.path.clone()).max()?;
    all.into_iter().filter(|it| it.path == furthest).reduce(|mut first, next| {
        if let (Some(wanted), true) =
            (next.complaint.strip_prefix("expected "), first.complaint.starts_with("expected "))
            && !first.complaint.contains(wanted)
        {
            first.complaint += &format!(" or {wanted}");
        }
        first
    })
}

fn mismatch(x: &mut Expander, pattern: &Pattern, form: &Syntax) -> Option<Mismatch> {
    let here = |complaint: String| Some(Mismatch { path: Vec::new(), term: form.clone(), complaint });
    let (before, repeated, tail) = match pattern {
        _ if pattern.apply(x, form).is_some() => return None,
        Pattern::List { before, repeated, tail } if form.is_pair() || form.is_null() => {
            (before, repeated, tail)
        }
        Pattern::List { .. } => return here("expected a list in brackets".into()),
        Pattern::Literal(wanted) | Pattern::Constant(wanted) => return here(format!("expected `{wanted}`")),
        Pattern::Compound(Shape::Vector, _) => return here("expected a vector".into()),
        _ => return here("expected something else".into()),
    };
    let items = form.unfold().0;
    let after = repeated.iter().flat_map(|it| &it.after);
    let count = items.len().saturating_sub(before.len() + after.clone().count());
    let middle = repeated.iter().flat_map(|it| std::iter::repeat_n(&*it.pattern, count));
    let parts: Vec<&Pattern> = before.iter().chain(middle).chain(after).collect();
    let at = |index, term: &Syntax, complaint: &str| {
        Some(Mismatch { path: vec![index], term: term.clone(), complaint: complaint.into() })
    };
    for (index, part) in parts.iter().enumerate() {
        let Some(item) = items.get(index) else { return at(index, form, "expected more parts") };
        if let Some(mut inner) = deeper(|| mismatch(x, part, item)) {
            inner.path.insert(0, index);
            return Some(inner);
        }
    }
    match items.get(parts.len()) {
        Some(extra) if matches!(&**tail, Pattern::Constant(end) if end.is_null()) => {
            at(parts.len(), extra, "this is one part too many")
        }
        _ => at(parts.len(), form, "expected a list with no dot"),
    }
}
