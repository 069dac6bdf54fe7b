//! The names of libraries.

use crate::front::expander::context::{Expansion, error};
use crate::front::syntax::{Datum, Syntax};

/// The parts of a name such as `(scheme base)`. A SRFI's number is plain, however it was written.
pub fn library_name(form: &Syntax) -> Expansion<Vec<String>> {
    let is_part = |part: &Syntax| matches!(part.datum(), Datum::Symbol(_) | Datum::Fixnum(0..));
    // R6RS puts a version, as a list, at the end.
    let parts = form.to_list().map(|parts| parts.into_iter().take_while(|part| part.list_length().is_none()));
    let Some(parts) =
        parts.map(Vec::from_iter).filter(|parts| !parts.is_empty() && parts.iter().all(is_part))
    else {
        return error(form.span, "expected a library name, such as (scheme base)");
    };
    let mut parts: Vec<String> = parts.iter().map(Syntax::to_string).collect();
    if let [collection, number, ..] = &mut parts[..]
        && collection == "srfi"
    {
        *number = number.trim_start_matches("srfi-").trim_start_matches(':').into();
    }
    Ok(parts)
}

pub fn library_key(parts: &[String]) -> String {
    format!("({})", parts.join(" "))
}

/// What the library's file may be called, without its extension. Each system spells a SRFI its own way.
pub fn file_stems(parts: &[String]) -> Vec<String> {
    match parts {
        [collection, rest @ ..] if collection == "srfi" && !rest.is_empty() => {
            ["", ":", "%3a", "srfi-"].map(|prefix| format!("srfi/{prefix}{}", rest.join("/"))).into()
        }
        _ => vec![parts.join("/")],
    }
}
