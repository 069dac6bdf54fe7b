//! The files of `lib/`, built into the binary.

use std::path::Path;
use std::sync::LazyLock;

/// A name, relative to `lib/`, and the text of that file.
type Stored = (&'static str, &'static str);

/// In order of name. A debug build reads the folder named by `SFCC_LIB` instead, so trying an edit
/// needs no build.
pub(super) static FILES: LazyLock<Vec<Stored>> = LazyLock::new(|| {
    let folder = std::env::var_os("SFCC_LIB").filter(|_| cfg!(debug_assertions));
    folder.and_then(|folder| files_under(Path::new(&folder), "")).unwrap_or_else(|| BUILT_IN.to_vec())
});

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
