//! `sfcc doc`: the shape and meaning of built-in names.

use crate::runtime::diagnostic;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::manual::{self, Origin, Page};

pub fn pages(interpreter: &mut Interpreter) -> Vec<Page> {
    manual::pages(interpreter.expander().documented(), &interpreter.runtime.machine)
}

/// Prints the page of each name, or with no names, a list of them all.
pub fn show(interpreter: &mut Interpreter, names: &[&str]) -> Result<(), Ending> {
    if names.is_empty() {
        let index = index(interpreter, "");
        return interpreter.print(&index);
    }
    let (pages, mut separator) = (pages(interpreter), "");
    for &name in names {
        if pages.iter().all(|page| page.name != name) {
            let mut error = diagnostic::unplaced(format!("`{name}` is not a built-in name"));
            let known: Vec<&str> = pages.iter().map(|page| page.name).collect();
            error.notes.extend(
                diagnostic::nearest_known(name, &known, &pages)
                    .map(|near| format!("help: did you mean `{near}`?")),
            );
            return Err(interpreter.runtime.fail(error));
        }
        for page in pages.iter().filter(|page| page.name == name) {
            let origin = page.module.map(|module| format!("It comes with (require {module}).\n"));
            interpreter.print(&format!("{separator}{}{}", page.text, origin.unwrap_or_default()))?;
            separator = "\n";
        }
    }
    Ok(())
}

/// A line with the shape of each built-in whose name holds `part`, ours first. Those from `compat/`
/// are listed only if nothing else fits, or `part` is the whole name.
pub fn index(interpreter: &mut Interpreter, part: &str) -> String {
    let line = |page: &Page| {
        let origin = page.module.map(|module| format!("  ; from {module}"));
        format!("{}{}\n", page.shapes().next().unwrap_or(page.name), origin.unwrap_or_default())
    };
    let mut found = pages(interpreter);
    found.retain(|page| page.name.contains(part));
    found.sort_by_key(Page::origin);
    let has_others = found.iter().any(|page| page.origin() != Origin::Compat);
    found
        .iter()
        .filter(|page| page.origin() != Origin::Compat || !has_others || page.name == part)
        .map(line)
        .collect()
}
