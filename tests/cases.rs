//! Runs every program that has a `.out` file beside it, and compares what it prints.
//! `CASE=text cargo test --test cases` runs those whose path holds the text.

mod support;

use std::path::{Path, PathBuf};
use support::{check_all, files_in, root, run, sfcc};

fn programs(folder: &str) -> Vec<PathBuf> {
    let is_program = |path: &PathBuf| path.extension().is_some_and(|it| it == "scm" || it == "rkt");
    files_in(&root().join(folder))
        .into_iter()
        .filter(|path| is_program(path) && path.with_extension("out").exists())
        .collect()
}

fn complaint(program: &Path, flags: &[&str]) -> Option<String> {
    if std::env::var("CASE").is_ok_and(|wanted| !program.to_string_lossy().contains(&wanted)) {
        return None;
    }
    let expected = std::fs::read_to_string(program.with_extension("out")).unwrap();
    let outcome = run(sfcc().args(flags).arg(program).current_dir(program.parent().unwrap()));
    if outcome.stdout == expected && outcome.status == Some(0) {
        return None;
    }
    let agreed = expected.lines().zip(outcome.stdout.lines()).take_while(|(a, b)| a == b).count();
    let line = |text: &str| text.lines().nth(agreed).unwrap_or("(nothing)").to_owned();
    Some(format!(
        "{}, status {:?}, line {}\nexpected: {}\ngot:      {}\n{}",
        program.display(),
        outcome.status,
        agreed + 1,
        line(&expected),
        line(&outcome.stdout),
        outcome.stderr
    ))
}

/// These flags make a program so slow that one which sleeps can be overtaken by its own timers. Such a
/// case gets three tries.
fn complaint_when_slowed(program: &Path, flags: &[&str]) -> Option<String> {
    let text = String::from_utf8_lossy(&std::fs::read(program).unwrap()).into_owned();
    let tries = if text.contains("(sleep") || text.contains("timeout") { 3 } else { 1 };
    (0..tries).map(|_| complaint(program, flags)).collect::<Option<Vec<_>>>()?.pop()
}

#[test]
fn each_case_prints_its_output() {
    check_all(programs("tests/cases"), |program| complaint(&program, &[]));
}

#[test]
fn each_example_prints_its_output() {
    check_all(programs("docs/examples"), |program| complaint(&program, &[]));
}

#[test]
fn each_case_prints_the_same_when_only_interpreted() {
    check_all(programs("tests/cases"), |program| complaint(&program, &["--no-native"]));
}

#[test]
fn each_case_prints_the_same_when_all_is_compiled() {
    check_all(programs("tests/cases"), |program| complaint_when_slowed(&program, &["--eager-native"]));
}

#[test]
fn each_case_survives_collections_at_its_safe_points() {
    check_all(programs("tests/cases"), |program| {
        complaint_when_slowed(&program, &["--gc-stress", "--eager-native"])
    });
}
