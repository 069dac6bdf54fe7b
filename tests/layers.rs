//! Holds each folder of `src/` to using only those that come before it, and the files to small circles.

mod support;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use support::{check_all, files_in, root};

const ORDER: &str = "base data core front machine compile runtime engine tools lib main";

const LARGEST_CIRCLE: usize = 3;

fn sources() -> Vec<PathBuf> {
    files_in(&root().join("src")).into_iter().filter(|file| !file.ends_with("tests.rs")).collect()
}

/// A file without its comments and its tests.
fn code_of(file: &Path) -> String {
    let text = std::fs::read_to_string(file).unwrap();
    let lines = text.split("\nmod tests {").next().unwrap().lines();
    lines.filter(|line| !line.trim_start().starts_with("//")).flat_map(|line| [line, "\n"]).collect()
}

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
    check_all(sources(), |file| {
        let module = file.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap();
        let Some(own) = place_of(module.trim_end_matches(".rs")) else {
            return Some(format!("{module} has no place in the order"));
        };
        let code = code_of(&file);
        let later = modules_used(&code).find(|used| place_of(used) > Some(own))?;
        Some(format!("{} uses {later}", file.display()))
    });
}

type Uses = BTreeMap<PathBuf, BTreeSet<PathBuf>>;

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The files that a path leads to from a module, if the text goes on with `::`.
fn follow(module: &Path, text: &str, found: &mut BTreeSet<PathBuf>) {
    let Some(rest) = text.strip_prefix("::") else {
        found.extend(
            [module.with_extension("rs"), module.join("mod.rs")].into_iter().filter(|it| it.is_file()),
        );
        return;
    };
    let items = rest
        .strip_prefix('{')
        .map_or(vec![rest], |group| group.split('}').next().unwrap().split(',').collect());
    for item in items.into_iter().map(str::trim_start) {
        let (word, rest) = item.split_at(item.find(|c| !is_word(c)).unwrap_or(item.len()));
        let inner = if word == "super" { module.parent().unwrap().into() } else { module.join(word) };
        let is_module = !word.is_empty() && (inner.is_dir() || inner.with_extension("rs").is_file());
        if is_module { follow(&inner, rest, found) } else { follow(module, "", found) }
    }
}

/// The files that each file names. A `mod.rs` stands for its folder, and so its own uses do not count.
fn named_files() -> Uses {
    let uses = |file: PathBuf| {
        let (code, mut found) = (code_of(&file), BTreeSet::new());
        for (keyword, module) in [("crate", root().join("src")), ("super", file.parent().unwrap().into())] {
            for (at, _) in code
                .match_indices(keyword)
                .filter(|(at, _)| !code[..*at].ends_with(|c| is_word(c) || c == ':'))
            {
                follow(&module, &code[at + keyword.len()..], &mut found);
            }
        }
        (file, found)
    };
    sources()
        .into_iter()
        .filter(|file| !file.ends_with("mod.rs") && !file.ends_with("lib.rs"))
        .map(uses)
        .collect()
}

/// Each largest group of files that all reach each other, if it is too large.
fn large_circles(uses: &Uses) -> BTreeSet<Vec<&PathBuf>> {
    let reach = |start| {
        let (mut reached, mut waiting) = (BTreeSet::new(), vec![start]);
        while let Some(file) = waiting.pop() {
            waiting.extend(uses.get(file).into_iter().flatten().filter(|&next| reached.insert(next)));
        }
        (start, reached)
    };
    let reached: BTreeMap<_, _> = uses.keys().map(reach).collect();
    let circle = |file| {
        reached[file]
            .iter()
            .copied()
            .filter(|it| reached.get(it).is_some_and(|back| back.contains(file)))
            .collect()
    };
    uses.keys().map(circle).filter(|circle: &Vec<_>| circle.len() > LARGEST_CIRCLE).collect()
}

#[test]
fn no_circle_has_more_than_three_files() {
    assert_eq!(large_circles(&named_files()), BTreeSet::new());
}

/// Most of the expander is methods of one type, which a file can call without naming their file.
#[test]
fn nor_has_one_in_the_expander_by_its_methods() {
    let (mut uses, folder) = (named_files(), root().join("src/front/expander"));
    uses.retain(|file, _| file.starts_with(&folder));
    let codes: Vec<_> = uses.keys().map(|file| (file.clone(), code_of(file))).collect();
    for (definer, code) in &codes {
        let blocks = code.split("\nimpl Expander").skip(1).map(|block| block.split("\n}").next().unwrap());
        for method in blocks.flat_map(|block| block.split(" fn ").skip(1)) {
            let name = method.split(|c| !is_word(c)).next().unwrap();
            let calls = ["x", "self"]
                .map(|receiver| [format!("{receiver}.{name}("), format!("{receiver}.{name}::<")]);
            let is_caller = |code: &str| {
                code.contains("Expander") && calls.iter().flatten().any(|call| code.contains(call))
            };
            for (caller, _) in codes.iter().filter(|(_, code)| is_caller(code)) {
                uses.get_mut(caller).unwrap().insert(definer.clone());
            }
        }
    }
    assert!(uses[&folder.join("scan.rs")].contains(&folder.join("resolve.rs")));
    assert_eq!(large_circles(&uses), BTreeSet::new());
    uses.get_mut(&folder.join("resolve.rs")).unwrap().insert(folder.join("scan.rs"));
    assert!(!large_circles(&uses).is_empty());
}
