//! Runs the examples in the README and the manual, and follows their links.
//!
//! The `scheme` blocks of a page are one program. A form that ends with `; => value` must have that
//! value, and whatever else a block prints must be in an `output` block after it.

mod support;

use std::path::{Path, PathBuf};
use support::{check_all, files_in, root, run, sfcc};

fn pages() -> Vec<PathBuf> {
    let all = files_in(&root().join("docs")).into_iter().chain([root().join("README.md")]);
    all.filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

/// The program, what it should print, and the values that it should write to standard error.
fn examples(page: &str) -> [String; 3] {
    let (mut lines, mut printed, mut values) = (Vec::<String>::new(), String::new(), String::new());
    for block in page.split("```").skip(1).step_by(2) {
        printed += block.strip_prefix("output\n").unwrap_or_default();
        for line in block.strip_prefix("scheme\n").unwrap_or_default().lines() {
            let Some((code, value)) = line.split_once("; => ") else {
                lines.push(line.into());
                continue;
            };
            lines.push(format!("{code})"));
            let start = lines.iter_mut().rfind(|line| !line.starts_with(' ')).expect("the form has a start");
            start.insert_str(0, "(eprintf \"~s\\n\" ");
            values += &format!("{value}\n");
        }
    }
    [lines.join("\n"), printed, values]
}

#[test]
fn examples_give_what_the_manual_says() {
    check_all(pages(), |page| {
        let [program, printed, values] = examples(&std::fs::read_to_string(&page).unwrap());
        let file =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(page.with_extension("scm").file_name().unwrap());
        std::fs::write(&file, program).unwrap();
        let outcome = run(sfcc().arg(&file));
        let (expected, got) = (printed + &values, outcome.stdout + &outcome.stderr);
        (expected != got).then(|| format!("{}\nexpected:\n{expected}got:\n{got}", page.display()))
    });
}

#[test]
fn links_lead_to_files() {
    check_all(pages(), |page| {
        let text = std::fs::read_to_string(&page).unwrap();
        let prose: String = text.split('`').step_by(2).collect();
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        let mut local = targets.filter(|target| !target.contains("://"));
        let broken = local.find(|target| !page.parent().unwrap().join(target).exists())?;
        Some(format!("{} links to {broken}", page.display()))
    });
}
