//! The names of libraries, and which of them are built in.

use crate::front::expander::{Expansion, error};
use crate::front::library::Library;
use crate::front::syntax::{Datum, Syntax};

const LANGUAGES: [&str; 7] = ["rackunit", "sfcc", "guile", "sicp", "r5rs", "scheme", "racket"];

/// The modules of each collection whose contents are among the built-in names.
const COLLECTIONS: [(&str, &str); 5] = [
    (
        "racket",
        "async-channel base bool bytes control dict exn file fixnum flonum format function future generator \
         generic hash keyword list local match math mpair path port pretty promise sequence set shared stream \
         string struct stxparam symbol syntax vector",
    ),
    ("syntax", "stx parse parse/define"),
    ("compatibility", "defmacro mlist"),
    ("rackunit", "text-ui"),
    (
        "ice-9",
        "binary-ports curried-definitions eval-string format match optargs ports pretty-print r5rs \
         rdelim receive syncase textual-ports",
    ),
];

/// The names that the large edition of R7RS has for SRFIs, each as `(scheme name)`.
const SRFI_NAMES: [(&str, &str); 7] = [
    ("list", "1"),
    ("charset", "14"),
    ("stream", "41"),
    ("box", "111"),
    ("sort", "132"),
    ("vector", "133"),
    ("bitwise", "151"),
];

pub fn library_name(form: &Syntax) -> Expansion<Vec<String>> {
    let is_part = |part: &Syntax| matches!(part.datum(), Datum::Symbol(_) | Datum::Fixnum(0..));
    // R6RS puts a version, as a list, at the end.
    let parts = form.to_list().map(|parts| parts.into_iter().take_while(|part| part.list_length().is_none()));
    let Some(parts) =
        parts.map(Vec::from_iter).filter(|parts| !parts.is_empty() && parts.iter().all(is_part))
    else {
        return error(form.span, "expected a library name, such as (scheme base)");
    };
    let parts: Vec<String> = parts.iter().map(Syntax::to_string).collect();
    let srfi = match parts.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["chezscheme"] => return Ok(vec!["rnrs".into()]),
        ["srfi", "srfi-9", "gnu"] => Some("9/gnu"),
        ["srfi", number, ..] => Some(number.trim_start_matches("srfi-").trim_start_matches(':')),
        ["scheme", name] => SRFI_NAMES.iter().find(|(known, _)| *known == name).map(|&(_, number)| number),
        _ => None,
    };
    Ok(srfi.map(|number| vec!["srfi".into(), number.into()]).unwrap_or(parts))
}

pub fn library_key(parts: &[String]) -> String {
    format!("({})", parts.join(" "))
}

/// Whether a program sees the library's names anyway. Importing it gives all the built-in names.
pub fn is_built_in(parts: &[String]) -> bool {
    let (collection, rest) = (&*parts[0], parts[1..].join("/"));
    let has_it =
        |&(name, modules): &(&str, &str)| name == collection && modules.split(' ').any(|it| it == rest);
    collection == "rnrs"
        || rest.is_empty() && LANGUAGES.contains(&collection)
        || COLLECTIONS.iter().any(has_it)
}

/// The files of `lib/` that make a module. A built-in library with none of its own, such as
/// `(rnrs base)`, has those of its collection.
pub fn module_files(parts: &[String]) -> Vec<usize> {
    let own: Vec<usize> = Library::module_files(&parts.join("/")).collect();
    if own.is_empty() && is_built_in(parts) { Library::module_files(&parts[0]).collect() } else { own }
}
