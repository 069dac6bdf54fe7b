//! `sfcc doc`: the shape and meaning of built-in names.

use crate::runtime::diagnostic;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::manual::{self, Page};

fn pages(interpreter: &Interpreter) -> Vec<Page> {
    manual::pages(interpreter.world.library(), &interpreter.runtime.machine)
}

/// Prints the page of each name, or with no names, a list of them all.
pub fn show(interpreter: &mut Interpreter, names: &[&str]) -> Result<(), Ending> {
    if names.is_empty() {
        return interpreter.print(&index(interpreter, ""));
    }
    let (pages, mut separator) = (pages(interpreter), "");
    for &name in names {
        if pages.iter().all(|page| page.name != name) {
            let mut error = diagnostic::unplaced(format!("`{name}` is not a built-in name"));
            let known: Vec<&str> = pages.iter().map(|page| page.name).collect();
            error.notes.extend(
                diagnostic::nearest(name, &known).map(|near| format!("help: did you mean `{near}`?")),
            );
            return Err(interpreter.runtime.fail(error));
        }
        for page in pages.iter().filter(|page| page.name == name) {
            let origin = page.module().map(|module| format!("It comes with (require {module}).\n"));
            interpreter.print(&format!("{separator}{}{}", page.text, origin.unwrap_or_default()))?;
            separator = "\n";
        }
    }
    Ok(())
}

/// A line with the shape of each built-in whose name holds `part`.
pub fn index(interpreter: &Interpreter, part: &str) -> String {
    let line = |page: &Page| {
        let origin = page.module().map(|module| format!("  ; from {module}"));
        format!("{}{}\n", page.shapes().next().unwrap_or(page.name), origin.unwrap_or_default())
    };
    pages(interpreter).iter().filter(|page| page.name.contains(part)).map(line).collect()
}
