//! Finding the module that a name or a path stands for.

use super::names::library_key;
use crate::base::source::{SourceError, Span};
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::{keyword_of, name_of};
use crate::front::expander::state::registry::{parent_key, submodule_key};
use crate::front::library::File;
use crate::front::syntax::{Datum, Syntax};
use std::path::PathBuf;

pub enum Located {
    BuiltIn(File),
    /// By its key.
    Declared(String),
}

impl Expander<'_> {
    /// The module with a name such as `(a b)`, which Racket writes `a/b`.
    pub(super) fn locate_library(&mut self, parts: &[String], spec: &Syntax) -> Expansion<Located> {
        let (key, built_in) = (library_key(parts), File::find(&parts.join("/")));
        if self.world.namespaces.of(spec).file.is_some()
            && spec.scopes().len() == 1
            && let Some(file) = built_in
        {
            return Ok(Located::BuiltIn(file));
        }
        if self.world.modules.declared.contains_key(&key) {
            return Ok(Located::Declared(key));
        }
        // A file of the program's comes before a module of `lib/`, unless that only passes on names.
        let is_replaceable = built_in.is_none_or(|file| file.entries().any(|entry| entry.is_definition()));
        let as_racket = keyword_of(spec).is_none_or(|keyword| keyword == "lib");
        let path = match (
            is_replaceable.then(|| self.library_file(parts, spec.span, as_racket)).flatten(),
            built_in,
        ) {
            (Some(path), _) => path,
            (None, Some(file)) => return Ok(Located::BuiltIn(file)),
            (None, None) if matches!(parts, [a, b, ..] if a == "racket" && matches!(&**b, "class" | "unit")) =>
            {
                return error(spec.span, "classes and units are not supported");
            }
            (None, None) => {
                self.expect_files(spec.span)?;
                let candidates = self.library_candidates(parts, spec.span, as_racket);
                return Err(missing(&format!("library {spec}"), &candidates, spec.span));
            }
        };
        let file_key = self.declare_file(&path, spec.span)?;
        let declared = &self.world.modules.declared;
        if declared.contains_key(&key) {
            Ok(Located::Declared(key))
        } else if as_racket || !declared[&file_key].scan.provisions.is_empty() {
            // A file of Racket or Guile is a module by itself.
            Ok(Located::Declared(file_key))
        } else {
            error(spec.span, format!("the file for the library {key} does not define it"))
        }
    }

    /// The module that one of Racket's module paths names.
    pub(super) fn locate(&mut self, spec: &Syntax) -> Expansion<Located> {
        let split = |name: &str| name.split('/').map(String::from).collect::<Vec<_>>();
        let current = self.world.modules.current.clone();
        let key = match (spec.datum(), keyword_of(spec), &spec.unfold().0[..]) {
            (Datum::Symbol(name), ..) => return self.locate_library(&split(name.as_str()), spec),
            (Datum::String(relative), ..) => self.required_file(relative, spec.span)?,
            (_, Some("file"), [_, path]) if let Datum::String(path) = path.datum() => {
                self.required_file(path, spec.span)?
            }
            (_, Some("lib"), [_, path]) if let Datum::String(path) = path.datum() => {
                return self.locate_library(&split(path.trim_end_matches(".rkt")), spec);
            }
            (_, Some("quote"), [_, name]) => self.submodule_near(&current, name)?,
            (_, Some("submod"), [_, base, steps @ ..]) => {
                let is_relative =
                    matches!(base.datum(), Datum::String(it) if matches!(it.as_str(), "." | ".."));
                let start = match is_relative {
                    true => self.step_from(current, base)?,
                    false => match self.nested(spec.span, |x| x.locate(base))? {
                        Located::Declared(key) => key,
                        Located::BuiltIn(_) => {
                            return error(spec.span, format!("cannot find the module {spec}"));
                        }
                    },
                };
                steps.iter().try_fold(start, |key, step| self.step_from(key, step))?
            }
            _ => return error(spec.span, "expected a module, such as \"file.scm\" or racket/list"),
        };
        Ok(Located::Declared(key))
    }

    /// The key of the module that one part of a `submod` path leads to.
    fn step_from(&mut self, key: String, step: &Syntax) -> Expansion<String> {
        match step.datum() {
            Datum::String(dots) if **dots == "." => Ok(key),
            Datum::String(dots) if **dots == ".." => Ok(parent_key(&key).unwrap_or(&key).into()),
            _ => self.submodule_near(&key, step),
        }
    }

    /// The key of a submodule of this module, or else of one around it.
    fn submodule_near(&mut self, key: &str, name: &Syntax) -> Expansion<String> {
        let name = name_of(name)?;
        let keys = std::iter::successors(Some(key), |key| parent_key(key))
            .map(|key| submodule_key(key, name.as_str()));
        let modules = &self.world.modules;
        let found = keys
            .into_iter()
            .find(|key| modules.declared.contains_key(key) || modules.later.contains_key(key));
        Ok(found.unwrap_or_else(|| submodule_key(key, name.as_str())))
    }

    fn required_file(&mut self, relative: &str, span: Span) -> Expansion<String> {
        self.expect_files(span)?;
        let mut candidates = vec![self.beside(span, relative)];
        candidates.extend(self.world.modules.search_path.iter().map(|folder| folder.join(relative)));
        match candidates.iter().find(|path| path.exists()) {
            Some(path) => self.declare_file(path, span),
            None => Err(missing(&format!("module \"{relative}\""), &candidates, span)),
        }
    }
}

fn missing(what: &str, candidates: &[PathBuf], span: Span) -> Box<SourceError> {
    let places: Vec<String> = candidates.iter().map(|path| path.display().to_string()).collect();
    let mut error = SourceError::new(span, format!("cannot find the {what}"));
    error.notes.push(format!("looked for {}", places.join(", ")));
    error.help("add a folder to search with -I").into()
}
