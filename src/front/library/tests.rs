//! Holds the documentation to what the built-in names do.

use super::{FILES, Library};
use crate::data::printer::{self, Style};
use crate::front::expander::Openness;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::manual::{Page, pages};

fn all_pages() -> Vec<Page> {
    let interpreter = Interpreter::new();
    pages(interpreter.world.library(), &interpreter.runtime.machine)
}

fn assert_none(complaints: impl IntoIterator<Item = String>) {
    let complaints: Vec<String> = complaints.into_iter().collect();
    assert!(complaints.is_empty(), "{} complaints:\n{}", complaints.len(), complaints.join("\n"));
}

/// Each expression in a page, with its results as `write` prints them.
fn examples(page: &Page) -> Vec<(String, &str)> {
    let (mut found, mut code) = (Vec::new(), String::new());
    let after_shapes = page.text.lines().skip_while(|line| line.starts_with(['(', ' ']));
    for line in after_shapes.filter(|line| line.starts_with("  ")) {
        match line.split_once("; => ") {
            Some((end, expected)) => found.push((std::mem::take(&mut code) + end, expected)),
            None => code.extend([line, "\n"]),
        }
    }
    found
}

fn evaluate(interpreter: &mut Interpreter, code: String) -> String {
    interpreter.runtime.environment = interpreter.world.new_environment(Openness::Open);
    let source = interpreter.expander().read_text("example", code);
    match interpreter.expanded(source).and_then(|source| interpreter.run_source(source, "")) {
        Ok(results) => {
            let write = |&value| printer::print(&mut interpreter.machine().context, value, Style::Write);
            results.unpack().iter().map(write).collect::<Vec<_>>().join(" ")
        }
        Err(Ending::Failed(error)) => format!("error: {}", error.message),
        Err(_) => "no result".into(),
    }
}

#[test]
fn every_example_gives_its_result() {
    let (mut interpreter, mut complaints) = (Interpreter::new(), Vec::new());
    interpreter.runtime.shows_errors = false;
    for page in all_pages() {
        let examples = examples(&page);
        assert_eq!(examples.len(), page.text.matches("; =>").count(), "{} has a stray result", page.name);
        let requirement = page.module().map(|module| format!("(require {module})")).unwrap_or_default();
        for (code, expected) in examples {
            let got = evaluate(&mut interpreter, requirement.clone() + &code);
            complaints.extend((got != expected).then(|| format!("{code} gave {got}, not {expected}")));
        }
    }
    assert_none(complaints);
}

#[test]
fn every_page_gives_a_shape_and_then_a_meaning() {
    let is_sound = |page: &Page| {
        let is_shape = |line: &str| line.starts_with('(') || !line.contains(' ');
        let shapes: Vec<&str> = page.text.lines().take_while(|line| is_shape(line)).collect();
        page.shapes().any(|shape| shapes.contains(&shape)) && page.text.lines().count() > shapes.len()
    };
    assert_none(
        all_pages()
            .iter()
            .filter(|page| !is_sound(page))
            .map(|page| format!("{}: {:?}", page.name, page.text)),
    );
}

#[test]
fn every_control_form_has_an_example() {
    let groups = include_str!("../../../tests/names.txt").split("\n# ");
    let of_control = groups.filter(|group| group.starts_with("Control"));
    let listed: Vec<&str> =
        of_control.flat_map(|group| group.lines().skip(1)).flat_map(str::split_whitespace).collect();
    assert!(listed.contains(&"suspend") && listed.contains(&"shift"));
    // A predicate is no control form, and an example cannot end the process.
    let needs_example = |page: &&Page| {
        let is_in_folder =
            page.file.is_some_and(|file| file.contains("control") && file != "sfcc/control/errors.scm");
        (is_in_folder || listed.contains(&page.name) && page.module().is_none())
            && !page.name.ends_with('?')
            && page.name != "emergency-exit"
    };
    assert_none(
        all_pages()
            .iter()
            .filter(needs_example)
            .filter(|page| examples(page).is_empty())
            .map(|page| page.name.into()),
    );
}

#[test]
fn no_name_is_defined_twice() {
    let interpreter = Interpreter::new();
    let shared_files = (0..FILES.len()).filter(|&file| !FILES[file].0.starts_with(super::MODULE_FOLDER));
    let mut names: Vec<&str> = shared_files.flat_map(Library::provisions).collect();
    names.extend(interpreter.runtime.machine.builtins().iter().map(|builtin| builtin.name));
    names.extend(crate::front::expander::SPECIALS.iter().map(|special| special.name()));
    let in_files = (0..FILES.len()).map(|file| {
        let definitions =
            super::entries(file).filter(|entry| !matches!(entry.keyword(), "provide" | "define-library"));
        definitions.flat_map(|entry| entry.names()).collect()
    });
    for mut names in in_files.chain([names]) {
        names.sort_unstable();
        assert_none(names.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0].into()));
    }
}

#[test]
fn every_promised_name_is_bound() {
    let mut interpreter = Interpreter::new();
    let bound = interpreter.expander().public_names();
    let lines = include_str!("../../../tests/names.txt").lines().filter(|line| !line.starts_with('#'));
    assert_none(lines.flat_map(str::split_whitespace).filter(|name| !bound.contains(name)).map(String::from));
}

#[test]
fn no_line_is_too_long() {
    let lines = FILES.iter().flat_map(|&(path, text)| text.lines().map(move |line| (path, line)));
    assert_none(
        lines.filter(|(_, line)| line.chars().count() > 100).map(|(path, line)| format!("{path}: {line}")),
    );
}
