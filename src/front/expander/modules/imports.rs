//! `import` and `require`.

use super::library_names::{is_built_in, library_key, library_name, module_files};
use super::{Exports, Openness, Scan, declare, keyword_of, name_of, renaming, submodule_key};
use crate::base::source::{SourceError, Span};
use crate::base::symbol::Symbol;
use crate::front::expander::namespace::Slot;
use crate::front::expander::{Expander, Expansion, error};
use crate::front::library::{Library, is_internal};
use crate::front::syntax::{Datum, Scope, ScopeSet, Syntax};

pub fn import(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    for spec in x.leading::<0>(form)?.1 {
        let exports = x.imported(&spec, scan)?;
        x.bind_imports(exports, &spec);
    }
    Ok(())
}

pub fn require(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    for spec in x.leading::<0>(form)?.1 {
        let exports = x.required(&spec, scan)?;
        x.bind_imports(exports, &spec);
    }
    Ok(())
}

impl Expander<'_> {
    pub(super) fn importing_scopes(&self, spec: &Syntax) -> ScopeSet {
        spec.scopes().without(self.world.context, Scope::is_use_site)
    }

    pub(super) fn bind_imports(&mut self, exports: Exports, spec: &Syntax) {
        let scopes = self.importing_scopes(spec);
        let namespaces = &mut self.world.namespaces;
        let home = namespaces.home_of(&scopes);
        let openness = &mut namespaces.get(home).openness;
        let is_interactive = *openness == Openness::Interactive;
        if exports.everything && *openness == Openness::Closed {
            *openness = Openness::Open;
        }
        for (name, binding) in exports.named {
            let is_shadowed = namespaces
                .find_exact(name, &scopes)
                .is_some_and(|slot| !slot.imported && slot.binding.is_defined());
            if is_interactive || !is_shadowed {
                namespaces.bind(name, &scopes, Slot { binding, imported: true });
            }
        }
    }

    /// The names of an R7RS import set.
    pub(super) fn imported(&mut self, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
        match (keyword_of(spec), &spec.unfold().0[..]) {
            (Some(change @ ("only" | "except" | "prefix" | "rename" | "for")), [_, inner, operands @ ..])
                if inner.is_pair() =>
            {
                let exports = self.nested(spec.span, |x| x.imported(inner, scan))?;
                self.adjust(exports, change, operands)
            }
            _ => self.library(&library_name(spec)?, spec, scan),
        }
    }

    /// The names of a Racket module path or `require` form.
    pub(super) fn required(&mut self, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
        let key = match (spec.datum(), keyword_of(spec), &spec.unfold().0[..]) {
            (Datum::Symbol(name), ..) => {
                return self.library(
                    &name.as_str().split('/').map(String::from).collect::<Vec<_>>(),
                    spec,
                    scan,
                );
            }
            (Datum::String(relative), ..) => self.required_file(relative, spec.span)?,
            (_, Some("file"), [_, path]) | (_, Some("for-meta" | "only-meta-in"), [_, _, path]) => {
                return self.nested(spec.span, |x| x.required(path, scan));
            }
            (_, Some("lib"), [_, path]) if let Datum::String(path) = path.datum() => {
                let parts: Vec<String> = path.trim_end_matches(".rkt").split('/').map(String::from).collect();
                return self.library(&parts, spec, scan);
            }
            (_, Some("quote"), [_, name]) => self.required_submodule(None, name, scan)?,
            (_, Some("submod"), [_, path, names @ ..]) if let Datum::String(relative) = path.datum() => {
                let is_here = matches!(relative.as_str(), "." | "..");
                let file = (!is_here).then(|| self.required_file(relative, spec.span)).transpose()?;
                match (names.last(), file) {
                    (Some(name), file) => self.required_submodule(file, name, scan)?,
                    (None, Some(file)) => file,
                    // A submodule that can require its file sees the names already.
                    (None, None) => return Ok(Exports::default()),
                }
            }
            (_, Some("submod"), [_, _, .., name]) => self.required_submodule(None, name, scan)?,
            (_, Some("prefix-in"), [_, prefix, inner]) => {
                let exports = self.nested(spec.span, |x| x.required(inner, scan))?;
                return self.adjust(exports, "prefix", std::slice::from_ref(prefix));
            }
            (_, Some(change @ ("only-in" | "except-in" | "rename-in")), [_, inner, operands @ ..]) => {
                let exports = self.nested(spec.span, |x| x.required(inner, scan))?;
                return self.adjust(exports, change.trim_end_matches("-in"), operands);
            }
            (_, Some("combine-in" | "for-syntax" | "for-template" | "for-label"), [_, specs @ ..]) => {
                let mut all = Exports::default();
                for spec in specs {
                    all.named.extend(self.nested(spec.span, |x| x.required(spec, scan))?.named);
                }
                return Ok(all);
            }
            _ => return error(spec.span, "expected a module, such as \"file.scm\" or racket/list"),
        };
        self.instantiate(&key, scan)
            .map_or_else(|| error(spec.span, format!("cannot find the module {spec}")), Ok)
    }

    /// The key of a submodule of the file, or else of the one being expanded. A `module+` is expanded now.
    fn required_submodule(
        &mut self,
        file: Option<String>,
        name: &Syntax,
        scan: &mut Scan,
    ) -> Expansion<String> {
        let name = name_of(name)?;
        let own = file.is_none().then(|| scan.submodules.shift_remove(&name)).flatten();
        let is_own = own.is_some();
        let file = file.unwrap_or_else(|| self.world.modules.file.clone());
        let key = submodule_key(&file, name.as_str());
        let forms = own.or_else(|| self.world.modules.unexpanded.remove(&key)).unwrap_or_default();
        let Some(first) = forms.first() else { return Ok(key) };
        let (environment, mut inner) =
            (self.environment_of(first), Scan { shows: scan.shows, ..Scan::default() });
        self.instantiate(&file, &mut inner);
        let importer = std::mem::replace(&mut self.world.modules.file, file);
        self.scan_submodule(&forms, &mut inner);
        self.world.modules.file = importer;
        if is_own {
            // It must run after its file, and so not among the file's imports.
            scan.items.extend(inner.take_items()?);
        }
        self.declare(key.clone(), environment, inner).map(|()| key)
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

    pub(super) fn has_library(&mut self, parts: &[String], span: Span) -> bool {
        let key = library_key(parts);
        self.world.modules.declared.contains_key(&key)
            || Library::declaration(&key).is_some()
            || is_built_in(parts)
            || !module_files(parts).is_empty()
            || self.has_library_file(parts, span)
    }

    /// Whether the program has a file for the library, which comes before a module of `lib/`.
    fn has_library_file(&mut self, parts: &[String], span: Span) -> bool {
        !self.world.is_guest && self.library_candidates(parts, span).iter().any(|path| path.is_file())
    }

    pub(super) fn library(&mut self, parts: &[String], spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
        let key = library_key(parts);
        if let Some(exports) = self.instantiate(&key, scan) {
            return Ok(exports);
        }
        let files = module_files(parts);
        if let Some(entry) = Library::declaration(&key) {
            let form = self.read_entry(entry)?;
            let environment = self.world.new_environment(Openness::Library(entry.file));
            self.loading(true, |x| declare::declare_library(x, &form, environment))?;
        } else if is_built_in(parts) || !files.is_empty() && !self.has_library_file(parts, spec.span) {
            let names = files.into_iter().flat_map(|file| {
                Library::provisions(file)
                    .filter(|name| !is_internal(name))
                    .map(move |name| (file, Symbol::new(name)))
            });
            let named =
                names.filter_map(|(file, name)| Some((name, self.library_binding(file, name)?))).collect();
            return Ok(Exports { named, everything: is_built_in(parts) });
        } else {
            self.expect_files(spec.span)?;
            let candidates = self.library_candidates(parts, spec.span);
            let Some(path) = candidates.iter().find(|path| path.is_file()) else {
                return Err(match parts {
                    [racket, feature, ..]
                        if racket == "racket" && matches!(&**feature, "class" | "contract" | "unit") =>
                    {
                        SourceError::new(spec.span, "classes, contracts and units are not supported").into()
                    }
                    _ => missing(&format!("library {spec}"), &candidates, spec.span),
                });
            };
            let file_key = self.declare_file(path, spec.span)?;
            // A file of Racket or Guile is a module by itself.
            let declared = &self.world.modules.declared;
            let provides = declared.get(&file_key).is_some_and(|file| !file.exports.named.is_empty());
            if (spec.is_identifier() || provides) && !declared.contains_key(&key) {
                return Ok(self.instantiate(&file_key, scan).unwrap_or_default());
            }
        }
        let exports = self.instantiate(&key, scan);
        exports.map_or_else(
            || error(spec.span, format!("the file for the library {key} does not define it")),
            Ok,
        )
    }

    /// Applies `only`, `except`, `prefix` or `rename`.
    pub(super) fn adjust(
        &mut self,
        mut exports: Exports,
        change: &str,
        operands: &[Syntax],
    ) -> Expansion<Exports> {
        if std::mem::take(&mut exports.everything) {
            for name in self.public_names().into_iter().map(Symbol::new) {
                if let Some(binding) = self.public_builtin(name) {
                    exports.named.entry(name).or_insert(binding);
                }
            }
        }
        let mut picked = Vec::new();
        for operand in operands.iter().filter(|_| !matches!(change, "prefix" | "for")) {
            let (old, new) = renaming(operand)?;
            match exports.named.get(&name_of(&old)?) {
                Some(binding) => picked.push((name_of(&old)?, new, binding.clone())),
                None => return error(old.span, format!("`{old}` is not among the names imported here")),
            }
        }
        match (change, operands) {
            ("prefix", [prefix]) => {
                let prefix = name_of(prefix)?;
                let prefixed =
                    exports.named.into_iter().map(|(name, it)| (Symbol::new(&format!("{prefix}{name}")), it));
                exports.named = prefixed.collect();
            }
            ("only", _) => exports.named.clear(),
            _ => picked.iter().for_each(|(old, ..)| _ = exports.named.swap_remove(old)),
        }
        if change != "except" {
            exports.named.extend(picked.into_iter().map(|(_, new, binding)| (new, binding)));
        }
        Ok(exports)
    }
}

fn missing(what: &str, candidates: &[std::path::PathBuf], span: Span) -> Box<SourceError> {
    let places: Vec<String> = candidates.iter().map(|path| path.display().to_string()).collect();
    let mut error = SourceError::new(span, format!("cannot find the {what}"));
    error.notes.push(format!("looked for {}", places.join(", ")));
    error.help("add a folder to search with -I").into()
}
