//! Holds `lib/` to its rules, and the documentation to what the built-in names do.

use super::state::program::Stage;
use crate::base::symbol::Symbol;
use crate::data::printer::{self, Style};
use crate::front::library::File;
use crate::front::reader;
use crate::runtime::interpreter::{Ending, Interpreter};
use crate::runtime::manual::{Page, pages};
use rustc_hash::{FxHashMap, FxHashSet};

fn all_pages() -> Vec<Page> {
    let mut interpreter = Interpreter::new();
    pages(interpreter.expander().documented(), &interpreter.runtime.machine)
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
    interpreter.runtime.environment = interpreter.world.new_environment();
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
        let requirement = page.module.map(|module| format!("(require {module})")).unwrap_or_default();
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
            page.file.path().contains("control") && page.file.path() != "sfcc/control/errors.scm";
        (is_in_folder || listed.contains(&page.name) && page.module.is_none())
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
    let in_files = File::all().map(|file| {
        file.entries()
            .filter(|entry| entry.is_definition())
            .flat_map(|entry| entry.names())
            .map(Symbol::as_str)
            .collect()
    });
    let in_default = all_pages().iter().filter(|page| page.module.is_none()).map(|page| page.name).collect();
    for mut names in in_files.chain::<[Vec<&str>; 1]>([in_default]) {
        names.sort_unstable();
        assert_none(names.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0].into()));
    }
}

/// The modules that a file names in forms with these keywords, under any renaming.
fn modules_named(file: File, keywords: &[&str]) -> Vec<File> {
    let forms =
        file.entries().filter(|entry| keywords.contains(&entry.keyword())).map(|it| it.read().unwrap());
    let text: String = forms.flat_map(|form| form.unfold().0).map(|spec| format!("{spec} ")).collect();
    text.split([' ', '(', ')'])
        .filter(|word| word.contains('/') || *word == "sfcc")
        .filter_map(File::find)
        .collect()
}

#[test]
fn the_parts_of_the_default_language_do_not_clash() {
    let (mut interpreter, mut owners) = (Interpreter::new(), FxHashMap::default());
    let (mut waiting, mut complaints) = (vec![File::find("sfcc").unwrap()], Vec::new());
    while let Some(file) = waiting.pop() {
        waiting.extend(modules_named(file, &["reprovide"]));
        for (name, export) in
            interpreter.expander().all_exports(file).iter().filter(|(_, it)| !it.is_internal)
        {
            let is_first = *owners.entry(*name).or_insert(export.home) == export.home;
            complaints.extend((!is_first).then(|| format!("{}: {}", file.path(), name.symbol)));
        }
    }
    assert!(owners.len() > 2000);
    assert_none(complaints);
}

#[test]
fn nothing_but_a_language_depends_on_compat() {
    let is_in = |file: &File, folder| file.path().starts_with(folder);
    let depends = |file: &File| {
        let is_compat = |it: &File| is_in(it, "compat/");
        modules_named(*file, &["require", "reprovide"]).iter().any(is_compat)
    };
    assert!(depends(&File::find("sfcc").unwrap()));
    let others = File::all().filter(|file| !is_in(file, "compat/") && !is_in(file, "lang/"));
    assert_none(others.filter(depends).map(|file| file.path().into()));
}

#[test]
fn a_file_declares_and_then_only_defines() {
    assert_none(File::all().filter_map(|file| {
        let entries: Vec<_> = file.entries().collect();
        let is_declaration = |keyword| matches!(keyword, "require" | "provide" | "reprovide");
        let mut body = entries.iter().skip_while(|entry| is_declaration(entry.keyword()));
        let is_skimmed = reader::read_all(file.text(), 0).is_ok_and(|forms| forms.len() == entries.len());
        (!is_skimmed || !body.all(|entry| entry.is_definition())).then(|| file.path().into())
    }));
}

#[test]
fn the_whole_library_expands_and_names_nothing_unbound() {
    let (mut interpreter, mut complaints) = (Interpreter::new(), Vec::new());
    let x = &mut interpreter.expander();
    for file in File::all() {
        let (home, path) = (x.world.built_in(file).environment, file.path());
        for export in x.all_exports(file).values().filter(|export| export.home == home) {
            let is_bound = x.exported(export).is_some();
            complaints.extend((!is_bound).then(|| format!("{path} provides the unbound {}", export.symbol)));
        }
        for entry in file.entries().filter(|entry| entry.is_definition()) {
            let (name, mut done, mut errors) = (entry.names()[0], Vec::new(), Vec::new());
            x.resolve_outside(name, &home.scopes());
            let scan =
                x.scan_entry(entry).unwrap_or_else(|error| panic!("{path}: {name}: {}", error.message));
            scan.items.into_iter().for_each(|item| x.expand_item(item, &mut done, &mut errors));
            complaints.extend(errors.iter().map(|error| format!("{path}: {name}: {}", error.message)));
            for item in done {
                let Stage::Expanded(_, needs) = item.stage else { continue };
                let unbound = needs.into_iter().filter(|global| !global.is_defined());
                complaints.extend(
                    unbound.map(|global| format!("{path}: {name} names the unbound {}", global.name)),
                );
            }
        }
    }
    assert_none(complaints);
}

#[test]
fn some_module_provides_each_primitive() {
    let mut interpreter = Interpreter::new();
    let exports = Vec::from_iter(File::all().map(|file| interpreter.expander().all_exports(file)));
    let provided: FxHashSet<&str> =
        exports.iter().flat_map(|it| it.values()).map(|it| it.symbol.as_str()).collect();
    let names = interpreter.runtime.machine.builtins().iter().map(|builtin| builtin.name);
    // The others are for the library alone, which can take them from Rust.
    assert_none(names.filter(|name| !name.starts_with('%') && !provided.contains(name)).map(String::from));
}

#[test]
fn every_promised_name_is_bound() {
    let mut interpreter = Interpreter::new();
    let environment = interpreter.runtime.environment;
    let bound = interpreter.expander().visible_names(environment, true);
    let lines = include_str!("../../../tests/names.txt").lines().filter(|line| !line.starts_with('#'));
    assert_none(lines.flat_map(str::split_whitespace).filter(|name| !bound.contains(name)).map(String::from));
}

#[test]
fn no_line_is_too_long() {
    let lines = File::all().flat_map(|file| file.text().lines().map(move |line| (file.path(), line)));
    assert_none(
        lines.filter(|(_, line)| line.chars().count() > 100).map(|(path, line)| format!("{path}: {line}")),
    );
}
