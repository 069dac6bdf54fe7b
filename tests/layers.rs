//! Holds each folder of `src/` to using only those that come before it.

mod support;

use support::{check_all, files_in, root};

const ORDER: &str = "base data core front machine compile runtime engine tools lib main";

/// The files that still reach upwards.
const EXCEPTIONS: &[&str] = &["core/mod.rs", "core/datum.rs", "core/stepper/term.rs"];

fn place_of(module: &str) -> Option<usize> {
    ORDER.split(' ').position(|name| name == module)
}

/// The modules that the code names after `crate::`, alone or in braces.
fn modules_used(code: &str) -> impl Iterator<Item = &str> {
    code.split("crate::").skip(1).flat_map(|path| {
        let names = match path.strip_prefix('{') {
            Some(group) => group.split('}').next(),
            None => path.split(|c: char| !c.is_alphanumeric() && c != '_').next(),
        };
        names.unwrap().split(',').map(str::trim)
    })
}

#[test]
fn no_folder_uses_a_later_one() {
    let source = root().join("src");
    let files = files_in(&source).into_iter().filter(|file| {
        !file.ends_with("tests.rs") && !EXCEPTIONS.iter().any(|path| file.starts_with(source.join(path)))
    });
    check_all(files.collect(), |file| {
        let module = file.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap();
        let Some(own) = place_of(module.trim_end_matches(".rs")) else {
            return Some(format!("{module} has no place in the order"));
        };
        let text = std::fs::read_to_string(&file).unwrap();
        let code = text.split("\nmod tests {").next().unwrap();
        let later = modules_used(code).find(|used| place_of(used) > Some(own))?;
        Some(format!("{} uses {later}", file.display()))
    });
}
