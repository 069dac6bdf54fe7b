//! Finding and reading source files.

use super::names::{file_stems, library_key};
use crate::base::dialect::Dialect;
use crate::base::source::{SourceError, Span};
use crate::base::system_error;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::keyword_of;
use crate::front::library::File;
use crate::front::reader;
use crate::front::syntax::Syntax;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// Syntax takes some fifty times the memory of its text.
const MAX_SOURCE_BYTES: u64 = 64 << 20;
/// In the order of choice for `import`. `require` looks for Racket's first.
const EXTENSIONS: [&str; 5] = ["sld", "scm", "sls", "ss", "rkt"];

/// A text that has been read.
pub struct Source {
    pub name: String,
    /// Canonical, if it is a file.
    pub path: Option<PathBuf>,
    /// What its `#lang` line names, or the `module` form that is all of it.
    pub language: Option<Syntax>,
    pub forms: Vec<Syntax>,
    /// How data and errors are printed, if it is the main program.
    pub dialect: Dialect,
    /// Whether the values of its expressions are printed, unless its language is to say.
    pub shows: Option<bool>,
}

impl Expander<'_> {
    pub fn read_text(&mut self, name: &str, text: String) -> Expansion<Source> {
        let Some(file) = self.host.sources().add(name, text) else {
            return error(Span::NONE, format!("cannot read {name}: there is too much source text"));
        };
        let mut language = None;
        if let Some(written) = reader::language(&file.text) {
            let start = file.start + (written.as_ptr().addr() - file.text.as_ptr().addr()) as u32;
            let span = Span::new(start, start + written.len() as u32);
            let parts: Vec<String> = written.split('/').map(String::from).collect();
            if !written.starts_with('"')
                && File::find_language(written).is_none()
                && !self.has_library(&parts, span)
            {
                let error = SourceError::new(span, format!("the language `{written}` is not supported"));
                return Err(error.help("use `#lang racket`, `#lang racket/base`, or no `#lang` line").into());
            }
            language = reader::read_one(written, start)?;
        }
        let mut forms = reader::read_all(&file.text, file.start)?;
        if let (None, [only], false) = (&language, &forms[..], name.starts_with('<'))
            && let (Some("module"), [_, _, own, body @ ..]) = (keyword_of(only), &only.unfold().0[..])
        {
            (language, forms) = (Some(own.clone()), body.to_vec());
        }
        if is_guile_script(&file.text)
            && let Some(first) = forms.first().filter(|it| keyword_of(it) != Some("import"))
        {
            let core = first.wrap_list(vec![first.sibling("guile")], None);
            forms.insert(0, first.wrap_list(vec![first.sibling("use-modules"), core], None));
        }
        let dialect = dialect_of(language.as_ref(), &forms);
        Ok(Source { name: name.into(), path: None, language, forms, dialect, shows: None })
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

    /// Every place where the library with these parts in its name could be, but for the file that asks.
    pub(super) fn library_candidates(
        &mut self,
        parts: &[String],
        span: Span,
        as_racket: bool,
    ) -> Vec<PathBuf> {
        let mut folders = vec![self.beside(span, "")];
        // A library in a subfolder names the others from the program's folder.
        let importers = self.world.modules.loading.iter().filter_map(|(_, name)| Path::new(name).parent());
        for folder in importers.chain(self.world.modules.search_path.iter().map(PathBuf::as_path)) {
            if !folders.iter().any(|known| known == folder) {
                folders.push(folder.into());
            }
        }
        let mut files = Vec::new();
        for stem in file_stems(parts) {
            let extensions = EXTENSIONS.iter().cycle().skip(if as_racket { EXTENSIONS.len() - 1 } else { 0 });
            files.extend(extensions.take(EXTENSIONS.len()).map(|extension| format!("{stem}.{extension}")));
        }
        if let ([collection], true) = (parts, as_racket) {
            files.splice(..0, ["rkt", "scm"].map(|extension| format!("{collection}/main.{extension}")));
        }
        let asker =
            self.host.sources().file_of(span).and_then(|file| Path::new(&file.name).canonicalize().ok());
        let all = folders.iter().flat_map(|folder| files.iter().map(|file| folder.join(file)));
        all.filter(|path| asker.is_none() || !path.is_file() || path.canonicalize().ok() != asker).collect()
    }

    pub(super) fn library_file(&mut self, parts: &[String], span: Span, as_racket: bool) -> Option<PathBuf> {
        self.expect_files(span).ok()?;
        self.library_candidates(parts, span, as_racket).into_iter().find(|path| path.is_file())
    }

    pub(super) fn has_library(&mut self, parts: &[String], span: Span) -> bool {
        self.world.modules.declared.contains_key(&library_key(parts))
            || File::find(&parts.join("/")).is_some()
            || self.library_file(parts, span, true).is_some()
    }
}

fn dialect_of(language: Option<&Syntax>, forms: &[Syntax]) -> Dialect {
    // A language of the user's own is nearly always built on Racket.
    let is_racket =
        |name: &Syntax| File::find_language(&name.to_string()).is_none_or(|it| it.module() == "racket");
    if language.is_some_and(is_racket) {
        return Dialect::Racket;
    }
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
    std::fs::File::open(path)?.take(MAX_SOURCE_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_SOURCE_BYTES {
        return Err(io::Error::other(format!("it is larger than {} megabytes", MAX_SOURCE_BYTES >> 20)));
    }
    Ok(bytes)
}
