//! `include` and `cond-expand`.

use super::files::file_text;
use super::names::library_name;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::keyword_of;
use crate::front::syntax::{Datum, Syntax};

/// What reading a file counts for, so that one that includes itself soon gets an error.
const INCLUDE_COST: usize = 2000;

pub fn include(x: &mut Expander, form: &Syntax, fold_case: bool) -> Expansion<Syntax> {
    let forms = included(x, form, fold_case)?;
    Ok(x.builtin_form("begin", &forms, form))
}

pub fn cond_expand(x: &mut Expander, form: &Syntax) -> Expansion<Syntax> {
    let forms = chosen(x, form)?;
    Ok(x.builtin_form("begin", &forms, form))
}

pub fn included(x: &mut Expander, form: &Syntax, fold_case: bool) -> Expansion<Vec<Syntax>> {
    let mut forms = Vec::new();
    for name in x.leading::<0>(form)?.1 {
        let Datum::String(relative) = name.datum() else {
            return error(name.span, "expected a file name in quotes");
        };
        x.expect_files(name.span)?;
        let path = x.beside(name.span, relative);
        let text = file_text(&path, name.span)?;
        x.spend(INCLUDE_COST + text.len() / 8, name.span)?;
        let source = x.read_text(
            &path.display().to_string(),
            if fold_case { format!("#!fold-case {text}") } else { text },
        )?;
        forms.extend(source.forms.iter().map(|included| included.with_scopes(name.scopes().clone())));
    }
    Ok(forms)
}

/// The forms of the first clause whose requirement holds. A program that knows only other Schemes
/// by name gets what it has for Guile, which is the nearest.
pub fn chosen(x: &mut Expander, form: &Syntax) -> Expansion<Vec<Syntax>> {
    let features = x.evaluate_now(&x.builtin_form("features", &[], form))?;
    let features: Vec<&str> = features
        .elements()
        .take(features.list_length().unwrap_or(0))
        .filter_map(|name| Some(name.as_symbol()?.as_str()))
        .collect();
    let as_guile = [&features[..], &["guile", "guile-2", "guile-2.2", "guile-3", "guile-3.0"]].concat();
    for features in [&features, &as_guile] {
        for clause in x.leading::<0>(form)?.1 {
            let mut parts =
                clause.to_list().filter(|parts| !parts.is_empty()).ok_or_else(|| x.malformed(form))?;
            if holds(x, &parts.remove(0), features)? {
                return Ok(parts);
            }
        }
    }
    Ok(Vec::new())
}

fn holds(x: &mut Expander, requirement: &Syntax, features: &[&str]) -> Expansion<bool> {
    if let Some(name) = requirement.as_symbol() {
        return Ok(name.as_str() == "else" || features.contains(&name.as_str()));
    }
    x.nested(requirement.span, |x| match (keyword_of(requirement), &requirement.unfold().0[..]) {
        (Some("and"), [_, all @ ..]) => {
            all.iter().try_fold(true, |so_far, it| Ok(so_far && holds(x, it, features)?))
        }
        (Some("or"), [_, any @ ..]) => {
            any.iter().try_fold(false, |so_far, it| Ok(so_far || holds(x, it, features)?))
        }
        (Some("not"), [_, only]) => Ok(!holds(x, only, features)?),
        (Some("library"), [_, name]) => Ok(x.has_library(&library_name(name)?, name.span)),
        _ => error(requirement.span, "expected a feature's name, or `and`, `or`, `not` or `library`"),
    })
}
