//! The files of `lib/`, built into the binary.

use std::path::Path;
use std::sync::LazyLock;

/// A name, relative to `lib/`, and the text of that file.
type Stored = (&'static str, &'static str);

/// A debug build reads the folder named by `SFCC_LIB` instead, so trying an edit needs no build.
static EDITED: LazyLock<Option<Vec<Stored>>> = LazyLock::new(|| {
    let folder = std::env::var_os("SFCC_LIB").filter(|_| cfg!(debug_assertions))?;
    files_under(Path::new(&folder), "")
});

/// In order of name.
pub static FILES: LazyLock<&[Stored]> = LazyLock::new(|| EDITED.as_deref().unwrap_or(BUILT_IN));

/// The files whose declarations may hold a word. It spares reading the others, and decides nothing.
pub fn mentioning(word: &str) -> Vec<usize> {
    let (words, rows) = INDEX;
    let word_at =
        |&(start, length, _): &(u32, u16, u16)| &words.as_bytes()[start as usize..][..length.into()];
    let first = rows.partition_point(|row| word_at(row) < word.as_bytes());
    let found = rows[first..].iter().take_while(|row| word_at(row) == word.as_bytes());
    if EDITED.is_some() { (0..FILES.len()).collect() } else { found.map(|row| row.2.into()).collect() }
}

fn files_under(folder: &Path, prefix: &str) -> Option<Vec<Stored>> {
    let mut files = Vec::new();
    for entry in folder.read_dir().ok()? {
        let path = entry.ok()?.path();
        let name = format!("{prefix}{}", path.file_name()?.to_str()?);
        if path.is_dir() {
            files.extend(files_under(&path, &format!("{name}/"))?);
        } else if name.ends_with(".scm") {
            files.push((&*name.leak(), &*std::fs::read_to_string(path).ok()?.leak()));
        }
    }
    files.sort();
    Some(files)
}

const BUILT_IN: &[Stored] = include!(concat!(env!("OUT_DIR"), "/library_files.rs"));
static INDEX: (&str, &[(u32, u16, u16)]) = include!(concat!(env!("OUT_DIR"), "/library_index.rs"));
