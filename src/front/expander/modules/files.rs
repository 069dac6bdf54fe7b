//! Finding and reading source files.

use super::{Scan, keyword_of, submodule_key};
use crate::base::dialect::Dialect;
use crate::base::source::{SourceError, Span};
use crate::base::system_error;
use crate::front::expander::{Expander, Expansion, error};
use crate::front::reader;
use crate::front::syntax::Syntax;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// Syntax takes some fifty times the memory of its text.
const MAX_SOURCE_BYTES: u64 = 64 << 20;
const LIBRARY_EXTENSIONS: [&str; 4] = ["sld", "scm", "sls", "ss"];
const RACKET_LANGUAGES: [&str; 4] = ["racket", "racket/base", "scheme", "scheme/base"];
const SCHEME_LANGUAGES: [&str; 6] = ["sfcc", "r5rs", "r6rs", "r7rs", "sicp", "planet"];

/// A text that has been read.
pub struct Source {
    pub name: String,
    /// Canonical, if it is a file.
    pub path: Option<PathBuf>,
    pub forms: Vec<Syntax>,
    pub dialect: Dialect,
    /// Whether the values of its expressions are printed.
    pub shows: bool,
}

impl Expander<'_> {
    pub fn read_text(&mut self, name: &str, text: String) -> Expansion<Source> {
        let Some(file) = self.host.sources().add(name, text) else {
            return error(Span::NONE, format!("cannot read {name}: there is too much source text"));
        };
        let language = reader::language(&file.text);
        let is_racket = language.is_some_and(|language| RACKET_LANGUAGES.contains(&language));
        if let Some(language) = language.filter(|it| !is_racket && !SCHEME_LANGUAGES.contains(it)) {
            let start = file.start + (language.as_ptr().addr() - file.text.as_ptr().addr()) as u32;
            let error = SourceError::new(
                Span::new(start, start + language.len() as u32),
                format!("the language `{language}` is not supported"),
            );
            return Err(error.help("use `#lang racket`, `#lang racket/base`, or no `#lang` line").into());
        }
        let mut forms = reader::read_all(&file.text, file.start)?;
        if is_guile_script(&file.text)
            && let Some(first) = forms.first().filter(|it| keyword_of(it) != Some("import"))
        {
            forms.insert(0, super::guile::use_of_core(first));
        }
        Ok(Source {
            name: name.into(),
            path: None,
            dialect: if is_racket { Dialect::Racket } else { scheme_dialect(&forms) },
            forms,
            shows: is_racket || language == Some("sicp"),
        })
    }

    /// Must come before any look at the file system.
    pub fn expect_files(&self, asker: Span) -> Expansion<()> {
        if self.world.is_guest { error(asker, "a sandbox cannot use files") } else { Ok(()) }
    }

    /// A failure is blamed on `asker`.
    pub fn read_file(&mut self, path: &Path, asker: Span) -> Expansion<Source> {
        self.expect_files(asker)?;
        let text = file_text(path, asker)?;
        Ok(Source { path: path.canonicalize().ok(), ..self.read_text(&path.display().to_string(), text)? })
    }

    /// A path that is written relative to the file that holds `span`.
    pub fn beside(&mut self, span: Span, relative: &str) -> PathBuf {
        let file = self.host.sources().file_of(span);
        file.and_then(|file| Path::new(&file.name).parent()).unwrap_or(Path::new("")).join(relative)
    }

    /// Every place where the library with these parts in its name could be.
    pub(super) fn library_candidates(&mut self, parts: &[String], span: Span) -> Vec<PathBuf> {
        let mut folders = vec![self.beside(span, "")];
        // A library in a subfolder names the others from the program's folder.
        let importers = self.world.modules.loading.iter().filter_map(|(_, name)| Path::new(name).parent());
        for folder in importers.chain(self.world.modules.search_path.iter().map(PathBuf::as_path)) {
            if !folders.iter().any(|known| known == folder) {
                folders.push(folder.into());
            }
        }
        let files = LIBRARY_EXTENSIONS.map(|extension| format!("{}.{extension}", parts.join("/")));
        folders.iter().flat_map(|folder| files.iter().map(|file| folder.join(file))).collect()
    }

    /// Declares the module in a file, and the libraries in it, unless that has been done. Gives
    /// the module's key.
    pub(super) fn declare_file(&mut self, path: &Path, asker: Span) -> Expansion<String> {
        let canonical = path.canonicalize().unwrap_or_else(|_| path.into());
        let key = canonical.display().to_string();
        if self.world.modules.declared.contains_key(&key) {
            return Ok(key);
        }
        let loading = &self.world.modules.loading;
        if let Some(first) = loading.iter().position(|(open, _)| *open == canonical) {
            let names: Vec<&str> =
                loading[first..].iter().chain([&loading[first]]).map(|(_, name)| &**name).collect();
            return error(asker, format!("these files import each other in a cycle: {}", names.join(" -> ")));
        }
        let source = self.read_file(path, asker)?;
        let environment = self.environment_for(&source);
        let mut scan = Scan { shows: source.shows, ..Scan::default() };
        self.world.modules.loading.push((canonical, source.name));
        let importer = std::mem::replace(&mut self.world.modules.file, key.clone());
        self.scan_source(source.forms, environment, &mut scan);
        let modules = &mut self.world.modules;
        modules.file = importer;
        modules.loading.pop();
        let submodules = scan.submodules.drain(..);
        modules
            .unexpanded
            .extend(submodules.map(|(name, forms)| (submodule_key(&key, name.as_str()), forms)));
        self.declare(key.clone(), environment, scan)?;
        Ok(key)
    }
}

fn scheme_dialect(forms: &[Syntax]) -> Dialect {
    let is_r6rs_library = |spec: &Syntax| matches!(keyword_of(spec), Some("rnrs" | "chezscheme"));
    let shows_r6rs = |form: &Syntax| match keyword_of(form) {
        Some("import") => form.unfold().0.iter().any(is_r6rs_library),
        keyword => matches!(keyword, Some("use-modules" | "define-module")),
    };
    if forms.iter().any(shows_r6rs) { Dialect::R6rs } else { Dialect::R7rs }
}

/// Whether the text starts with a `#!` line that names Guile. Such a script gets Guile's meanings
/// for the names that Racket shares, even if it uses no module.
fn is_guile_script(text: &str) -> bool {
    text.starts_with("#!") && text.lines().next().is_some_and(|line| line.contains("guile"))
}

pub fn file_text(path: &Path, asker: Span) -> Expansion<String> {
    let bytes = source_bytes(path).map_err(|failure| system_error::reason(&failure).to_lowercase());
    let text = bytes.and_then(|bytes| reader::decode(&bytes));
    text.or_else(|reason| error(asker, format!("cannot read {}: {reason}", path.display())))
}

fn source_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_SOURCE_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_SOURCE_BYTES {
        return Err(io::Error::other(format!("it is larger than {} megabytes", MAX_SOURCE_BYTES >> 20)));
    }
    Ok(bytes)
}
