//! Declaring modules: those in files, and the libraries and submodules inside a file.

use super::features;
use super::names::{library_key, library_name};
use crate::base::source::{SourceError, Span};
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::{keyword_of, name_of};
use crate::front::expander::state::namespace::{CLOSED_LANGUAGE, DEFAULT_LANGUAGE, Environment, Namespace};
use crate::front::expander::state::program::Scan;
use crate::front::expander::state::registry::{Later, Module, parent_key, submodule_key};
use crate::front::library::File;
use crate::front::syntax::{Datum, Scope, ScopeSet, Syntax};
use std::path::Path;

/// The text of a module, before it has its scopes.
pub struct Text<'a> {
    pub language: Option<&'a Syntax>,
    pub forms: &'a [Syntax],
    pub shows: Option<bool>,
}

pub fn module_begin(
    x: &mut Expander,
    form: &Syntax,
    scan: &mut Scan,
    prints: bool,
    as_racket: bool,
) -> Expansion<()> {
    let (forms, module) = (x.leading::<0>(form)?.1, x.world.modules.current_scopes.clone());
    let namespace = x.namespace(x.world.namespaces.home_of(&module));
    if as_racket && !namespace.follows_racket(&module) {
        namespace.under_racket.push(namespace.language_scope(&module));
    }
    scan.shows.get_or_insert(prints);
    x.scan(forms, x.world.context, scan);
    Ok(())
}

pub fn define_library(x: &mut Expander, form: &Syntax, _: &mut Scan) -> Expansion<()> {
    let ([name], declarations) = x.leading(form)?;
    let key = library_key(&library_name(&name)?);
    let environment = x.world.namespaces.add(Namespace::in_language(CLOSED_LANGUAGE));
    let mut pending: Vec<Syntax> =
        declarations.iter().rev().map(|it| it.with_scopes(environment.scopes())).collect();
    let (mut scan, mut imports, mut body) = (Scan::default(), Vec::new(), Vec::new());
    while let Some(declaration) = pending.pop() {
        x.spend(1, declaration.span)?;
        let operands = declaration.unfold().0.into_iter().skip(1);
        match keyword_of(&declaration) {
            Some("export") => scan.provisions.extend(operands),
            Some("import") => imports.push(x.builtin_form("import", &Vec::from_iter(operands), &declaration)),
            Some("begin") => body.extend(operands),
            Some(keyword @ ("include" | "include-ci")) => {
                body.extend(features::included(x, &declaration, keyword == "include-ci")?);
            }
            Some("include-library-declarations") => {
                pending.extend(features::included(x, &declaration, false)?.into_iter().rev())
            }
            Some("cond-expand") => pending.extend(features::chosen(x, &declaration)?.into_iter().rev()),
            _ if keyword_of(form) == Some("library") => body.push(declaration),
            _ => {
                let error = SourceError::new(declaration.span, "expected a library declaration");
                return Err(error.help("put the library's definitions inside (begin ...)").into());
            }
        }
    }
    x.at_phase(0, |x| x.scan([imports, body].concat(), environment.0, &mut scan));
    x.declare(&key, environment.scopes(), None, scan)
}

pub fn module(x: &mut Expander, form: &Syntax, outer: &mut Scan) -> Expansion<()> {
    let ([name, language], forms) = x.leading(form)?;
    if matches!(language.datum(), Datum::Bool(false)) {
        return module_after(x, form, outer);
    }
    let key = submodule_key(&x.world.modules.current, name_of(&name)?.as_str());
    let text = Text { language: Some(&language), forms: &forms, shows: None };
    let environment = x.environment_of_text(&text);
    let scan = x.scan_module(&key, &text, environment.scopes());
    x.declare(&key, environment.scopes(), Some(&language), scan)
}

pub fn module_after(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    let ([name, language], forms) = x.leading(form)?;
    x.put_off(&name, Some(language).filter(|it| !matches!(it.datum(), Datum::Bool(false))), forms, scan)
}

pub fn submodule(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    let ([name], forms) = x.leading(form)?;
    x.put_off(&name, None, forms, scan)
}

impl Expander<'_> {
    fn put_off(
        &mut self,
        name: &Syntax,
        language: Option<Syntax>,
        forms: Vec<Syntax>,
        scan: &Scan,
    ) -> Expansion<()> {
        let modules = &mut self.world.modules;
        let (key, scopes) =
            (submodule_key(&modules.current, name_of(name)?.as_str()), modules.current_scopes.clone());
        let shows = scan.shows.filter(|_| language.is_none());
        modules
            .later
            .entry(key)
            .or_insert(Later { language, forms: Vec::new(), scopes, shows })
            .forms
            .extend(forms);
        Ok(())
    }

    /// A new environment for a module. One that starts with `import` sees only what it imports.
    pub(super) fn environment_of_text(&mut self, text: &Text) -> Environment {
        self.world.namespaces.add(match (text.language, text.forms.first().and_then(keyword_of)) {
            (_, Some("import")) => Namespace::in_language(CLOSED_LANGUAGE),
            (None, _) => Namespace::in_language(DEFAULT_LANGUAGE),
            _ => Namespace::default(),
        })
    }

    /// The first pass over a module, whose text gets these scopes unless it has some already.
    pub(super) fn scan_module(&mut self, key: &str, text: &Text, scopes: ScopeSet) -> Scan {
        let mut scan = Scan { shows: text.shows, ..Scan::default() };
        let modules = &mut self.world.modules;
        let outer = (
            std::mem::replace(&mut modules.current, key.into()),
            std::mem::replace(&mut modules.current_scopes, scopes.clone()),
        );
        let outcome = self.at_phase(0, |x| x.scan_body(text, &scopes, &mut scan));
        scan.errors.extend(outcome.err().map(|error| *error));
        (self.world.modules.current, self.world.modules.current_scopes) = outer;
        scan
    }

    fn scan_body(&mut self, text: &Text, scopes: &ScopeSet, scan: &mut Scan) -> Expansion<()> {
        let (home, newest) = (self.world.namespaces.home_of(scopes), scopes.newest().expect("it has a home"));
        // A submodule that sees its module's names keeps the scopes that macros gave it.
        let is_inner = newest != home.0 && !newest.is_use_site();
        let scoped =
            |form: &Syntax| if is_inner { form.add_scope(newest) } else { form.with_scopes(scopes.clone()) };
        let mut forms: Vec<Syntax> = text.forms.iter().map(scoped).collect();
        if let Some(language) = text.language.map(scoped) {
            let own = Some(newest).filter(|&scope| scope != home.0);
            let exports = match language.as_symbol().and_then(|name| File::find_language(name.as_str())) {
                Some(file) => self.exports_for(file, &language),
                None => self.required(&language, scan)?,
            };
            let namespace = self.namespace(home);
            if own.is_some() || namespace.languages.is_empty() {
                namespace.languages.insert(0, (own, exports));
                namespace.asked.clear();
            }
            let keyword = language.with_scopes(scopes.clone()).sibling("#%module-begin");
            if self.resolve(&keyword).is_some_and(|binding| binding.is_defined()) {
                forms = vec![keyword.clone().wrap_list([vec![keyword], forms].concat(), None)];
            }
        }
        self.scan_to_end(forms, if is_inner { newest } else { home.0 }, scan);
        Ok(())
    }

    /// Files the result of a scan under a key.
    pub(super) fn declare(
        &mut self,
        key: &str,
        scopes: ScopeSet,
        language: Option<&Syntax>,
        mut scan: Scan,
    ) -> Expansion<()> {
        if let Some(error) = scan.errors.drain(..).next() {
            return Err(error.into());
        }
        let language = language.map(Syntax::to_string).unwrap_or_default();
        let module = Module { scopes, language, scan, exports: None, has_run_for_syntax: false };
        self.world.modules.declared.insert(key.into(), module);
        if key.is_empty() {
            return Ok(());
        }
        self.exports_of(key).map(drop).inspect_err(|_| _ = self.world.modules.declared.shift_remove(key))
    }

    /// Declares the `module*` or `module+` with this key, if there is one that has not been.
    pub(super) fn declare_later(&mut self, key: &str) -> Expansion<()> {
        let Some(Later { language, forms, scopes, shows }) = self.world.modules.later.shift_remove(key)
        else {
            return Ok(());
        };
        let (text, scopes) =
            (Text { language: language.as_ref(), forms: &forms, shows }, scopes.with(Scope::fresh()));
        let mut scan = self.nested(Span::NONE, |x| Ok(x.scan_module(key, &text, scopes.clone())))?;
        scan.required.splice(..0, parent_key(key).map(String::from));
        self.declare(key, scopes, language.as_ref(), scan)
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
        let text = Text { language: source.language.as_ref(), forms: &source.forms, shows: None };
        let scopes = self.environment_of_text(&text).scopes();
        self.world.modules.loading.push((canonical, source.name.clone()));
        let scan = self.scan_module(&key, &text, scopes.clone());
        let declared = self.declare(&key, scopes, text.language, scan);
        self.world.modules.loading.pop();
        declared.map(|()| key)
    }
}
