//! `import`, `require` and Guile's `use-modules`.

use super::built_in::language_file;
use super::exports::{prefixed, shifted};
use super::lookup::Located;
use super::names::library_name;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::expander::shapes::{keyword_of, name_of, renaming};
use crate::front::expander::state::binding::Binding;
use crate::front::expander::state::namespace::{DEFAULT_LANGUAGE, Exports, Name, Offer, Table};
use crate::front::expander::state::program::Scan;
use crate::front::expander::state::registry::parent_key;
use crate::front::library::File;
use crate::front::syntax::{Datum, Scope, Syntax};
use std::rc::Rc;

pub fn import(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    x.leading::<0>(form)?.1.iter().try_for_each(|spec| x.import_set(spec, scan))
}

pub fn require(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    x.leading::<0>(form)?.1.iter().try_for_each(|spec| x.require(spec, scan))
}

pub fn reprovide(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    let specs = x.leading::<0>(form)?.1;
    scan.provisions.push(x.builtin_form("all-from-out", &specs, form));
    require(x, form, scan)
}

/// Only a program for Guile has this form, so it also gives Guile's meanings to the names that
/// Racket shares.
pub fn use_modules(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    for spec in x.leading::<0>(form)?.1 {
        x.add_language(language_file("guile"), &spec, true);
        let parts = spec.unfold().0;
        let Some((name, options)) = parts.split_first().filter(|(name, _)| name.is_pair()) else {
            x.import_set(&spec, scan)?;
            continue;
        };
        let exports = with_guile_options(x.imported(name, scan)?, x, options)?;
        x.bind_imports(exports, &spec);
    }
    Ok(())
}

/// The names that a part of a `require` form gives.
pub fn required(x: &mut Expander, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
    let joined = |x: &mut Expander, specs: &[Syntax], scan: &mut Scan| {
        let mut all = Table::default();
        for spec in specs {
            let exports = x.required(spec, scan)?;
            all.extend(x.whole(&exports));
        }
        Ok(Offer::of(all))
    };
    match (keyword_of(spec), &spec.unfold().0[..]) {
        (Some("prefix-in"), [_, prefix, inner]) => {
            adjust(x.required(inner, scan)?, x, "prefix", std::slice::from_ref(prefix))
        }
        (Some(change @ ("only-in" | "except-in" | "rename-in")), [_, inner, operands @ ..]) => {
            adjust(x.required(inner, scan)?, x, change.trim_end_matches("-in"), operands)
        }
        (Some("only-meta-in"), [_, _, specs @ ..]) => joined(x, specs, scan),
        (Some("quote"), [_, name]) if let Some(exports) = x.native_exports(name) => Ok(exports),
        (Some(keyword), [head, ..])
            if !matches!(keyword, "file" | "lib" | "submod" | "quote")
                && x.world.namespaces.of(spec).file.is_none()
                && let Some(Binding::Macro(it)) = x.resolve(head) =>
        {
            x.apply_macro(&it, spec).and_then(|spec| x.required(&spec, scan))
        }
        _ => match x.shift_of(spec) {
            Some((1.., specs)) => x.for_syntax(scan, |x, scan| joined(x, &specs, scan)),
            Some((shift, specs)) => {
                let known = scan.required.len();
                let exports = joined(x, &specs, scan)?;
                scan.templates.extend(scan.required[known..].iter().filter(|_| shift < 0).cloned());
                Ok(exports)
            }
            None => x.locate(spec).and_then(|module| x.exports_at(module, spec, scan)),
        },
    }
}

impl Expander<'_> {
    /// For a form such as `for-syntax`, how many phases up it imports, and what.
    fn shift_of(&mut self, spec: &Syntax) -> Option<(i64, Vec<Syntax>)> {
        let parts = spec.unfold().0;
        let (shift, specs) = match (keyword_of(spec)?, &parts[1..]) {
            ("for-syntax", specs) => (1, specs),
            ("for-template", specs) => (-1, specs),
            ("combine-in" | "for-label", specs) => (0, specs),
            ("for-meta", [level, specs @ ..]) => {
                (if let &Datum::Fixnum(n) = level.datum() { n } else { 0 }, specs)
            }
            _ => return None,
        };
        Some((if self.world.namespaces.follows_racket(spec) { shift } else { 0 }, specs.to_vec()))
    }

    /// What `import` finds, for transformers. Its modules run now, and afresh if the program needs them.
    fn for_syntax(
        &mut self,
        outer: &mut Scan,
        import: impl FnOnce(&mut Self, &mut Scan) -> Expansion<Exports>,
    ) -> Expansion<Exports> {
        let mut scan = Scan::default();
        let exports = import(self, &mut scan)?;
        scan.required.iter().try_for_each(|key| self.run_for_syntax(key, outer))?;
        Ok(Offer::of(shifted(&self.whole(&exports)).collect()))
    }

    fn run_for_syntax(&mut self, key: &str, outer: &mut Scan) -> Expansion<()> {
        let Some(module) = self.world.modules.declared.get_mut(key) else { return Ok(()) };
        outer.required.extend_from_slice(&module.scan.templates);
        if std::mem::replace(&mut module.has_run_for_syntax, true) {
            return Ok(());
        }
        let (required, templates) = (module.scan.required.clone(), module.scan.templates.clone());
        let (items, home) =
            (std::mem::take(&mut module.scan.items), self.world.namespaces.home_of(&module.scopes));
        self.world.namespaces.get(home).is_shifted = true;
        for key in required.iter().filter(|key| !templates.contains(key)) {
            crate::base::recursion::deeper(|| self.run_for_syntax(key, outer))?;
        }
        let program = self.program_of(Scan { items, ..Scan::default() });
        self.world.modules.declared[key].scan.items = self.at_phase(0, |x| x.run_now(program))?;
        Ok(())
    }

    fn require(&mut self, spec: &Syntax, scan: &mut Scan) -> Expansion<()> {
        if let Some((shift @ (0 | 1), specs)) = self.shift_of(spec) {
            let each = |x: &mut Self| specs.iter().try_for_each(|spec| x.require(spec, scan));
            return self.nested(spec.span, |x| x.at_phase(x.world.phase + shift as usize, each));
        }
        let is_shifted = self.world.phase > 0 && self.world.namespaces.follows_racket(spec);
        let exports = if spec.is_identifier()
            && let Located::BuiltIn(file) = self.locate(spec)?
            && !is_shifted
        {
            self.import_whole(file, spec);
            return Ok(());
        } else if is_shifted {
            self.for_syntax(scan, |x, scan| x.required(spec, scan))?
        } else {
            self.required(spec, scan)?
        };
        self.bind_imports(exports, spec);
        Ok(())
    }

    fn import_set(&mut self, spec: &Syntax, scan: &mut Scan) -> Expansion<()> {
        match (keyword_of(spec), &spec.unfold().0[..]) {
            (Some("for"), [_, inner, ..]) if inner.is_pair() => {
                return self.nested(spec.span, |x| x.import_set(inner, scan));
            }
            (Some("only" | "except" | "prefix" | "rename"), [_, inner, ..]) if inner.is_pair() => {}
            _ if let Located::BuiltIn(file) = self.locate_library(&library_name(spec)?, spec)? => {
                self.import_whole(file, spec);
                return Ok(());
            }
            _ => {}
        }
        let exports = self.imported(spec, scan)?;
        self.bind_imports(exports, spec);
        Ok(())
    }

    /// The names of an R7RS import set.
    fn imported(&mut self, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
        match (keyword_of(spec), &spec.unfold().0[..]) {
            (Some(change @ ("only" | "except" | "prefix" | "rename" | "for")), [_, inner, operands @ ..])
                if inner.is_pair() =>
            {
                adjust(self.nested(spec.span, |x| x.imported(inner, scan))?, self, change, operands)
            }
            _ => {
                self.locate_library(&library_name(spec)?, spec).and_then(|it| self.exports_at(it, spec, scan))
            }
        }
    }

    fn exports_at(&mut self, module: Located, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
        let key = match module {
            Located::BuiltIn(file) => return Ok(self.exports_for(file, spec)),
            Located::Declared(key) => key,
        };
        let is_later = self.world.modules.later.contains_key(&key);
        self.declare_later(&key)?;
        let modules = &mut self.world.modules;
        if !modules.declared.contains_key(&key) {
            // A submodule that is required by its own module sees that module's names already.
            let is_around =
                std::iter::successors(Some(&*modules.current), |it| parent_key(it)).any(|it| it == key);
            return if is_around {
                Ok(Exports::default())
            } else {
                error(spec.span, format!("cannot find the module {spec}"))
            };
        }
        if is_later && parent_key(&key) == Some(&modules.current) {
            // It must run after its module, and so not among the module's imports.
            modules.instantiate(vec![key.clone()], &mut scan.items);
        }
        scan.required.push(key.clone());
        self.exports_of(&key)
    }

    /// Imports all of a module of `lib/`. A language only fills gaps, and so does a part of Racket's,
    /// which must not change what a file in another language means. Another system's library brings the
    /// default language with it, since it stands for more than `lib/` has under its name.
    fn import_whole(&mut self, file: File, spec: &Syntax) {
        let (path, is_racket) = (file.path(), file.language() == "racket" || file.module() == "racket");
        if path.starts_with("compat/") || path.starts_with("racket/") {
            let language = if file.language() == "chezscheme" { "chezscheme" } else { DEFAULT_LANGUAGE };
            let namespace = self.namespace(self.world.namespaces.home_of(spec.scopes()));
            if namespace.is_closed || language != DEFAULT_LANGUAGE {
                self.add_language(language_file(language), spec, false);
            }
        }
        let follows_racket = self.world.namespaces.follows_racket(spec);
        if path.starts_with("lang/") || is_racket && !follows_racket {
            self.add_language(file, spec, follows_racket || !is_racket);
        } else {
            let exports = self.exports_for(file, spec);
            self.bind_imports(exports, spec);
        }
    }

    fn add_language(&mut self, file: File, spec: &Syntax, comes_first: bool) {
        let exports = self.exports_for(file, spec);
        let namespace = self.namespace(self.world.namespaces.home_of(spec.scopes()));
        let scope = namespace.language_scope(spec.scopes());
        if !namespace.languages.iter().any(|(own, known)| *own == scope && Rc::ptr_eq(known, &exports)) {
            namespace
                .languages
                .insert(if comes_first { 0 } else { namespace.languages.len() }, (scope, exports));
            namespace.asked.clear();
        }
    }

    fn bind_imports(&mut self, exports: Exports, spec: &Syntax) {
        let scopes = spec.scopes().without(self.world.context, Scope::is_use_site);
        let home = self.world.namespaces.home_of(&scopes);
        // The import may take the place of any name that the namespace has already.
        if exports.unread.get().is_some() {
            let names: Vec<Name> = self.namespace(home).plain.keys().copied().collect();
            names.into_iter().for_each(|name| self.ask(&exports, name.symbol));
        }
        self.namespace(home).import(scopes, exports);
    }
}

/// Applies `only`, `except`, `prefix` or `rename`.
fn adjust(exports: Exports, x: &mut Expander, change: &str, operands: &[Syntax]) -> Expansion<Exports> {
    let mut table = match (change, operands) {
        ("for", _) => return Ok(exports),
        ("prefix", [prefix]) => {
            return Ok(Offer::of(prefixed(&x.whole(&exports), name_of(prefix)?).collect()));
        }
        ("only", _) => Table::default(),
        _ => x.whole(&exports),
    };
    let mut picked = Vec::new();
    for operand in operands {
        let ((old, new), known) = (renaming(operand)?, picked.len());
        x.ask(&exports, name_of(&old)?);
        for for_syntax in [false, true] {
            let name = Name { symbol: name_of(&old)?, for_syntax };
            table.remove(&name);
            picked.extend(exports.get(name).map(|export| (Name { symbol: new, for_syntax }, export)));
        }
        if picked.len() == known {
            return error(old.span, format!("`{old}` is not among the names imported here"));
        }
    }
    table.extend(picked.into_iter().filter(|_| change != "except"));
    Ok(Offer::of(table))
}

/// Applies the options of `((a b) #:option value ...)`.
fn with_guile_options(mut exports: Exports, x: &mut Expander, options: &[Syntax]) -> Expansion<Exports> {
    // Guile writes `(old new)` as `(old . new)`.
    let undotted = |name: &Syntax| {
        name.split().map_or_else(|| name.clone(), |(old, new)| name.wrap_list(vec![old, new], None))
    };
    let mut prefix = None;
    for option in options.chunks(2) {
        match (option[0].as_keyword().map_or("", |keyword| keyword.as_str()), option) {
            ("select", [_, names]) => {
                exports = adjust(exports, x, "only", &Vec::from_iter(names.unfold().0.iter().map(undotted)))?
            }
            ("hide", [_, names]) => exports = adjust(exports, x, "except", &names.unfold().0)?,
            ("prefix", [_, name]) => prefix = Some(name.clone()),
            // The one renamer in common use is `(symbol-prefix-proc 'name)`.
            ("renamer", [_, call]) if keyword_of(call) == Some("symbol-prefix-proc") => {
                prefix = call.unfold().0.pop().and_then(|quoted| quoted.unfold().0.pop());
            }
            _ => return error(option[0].span, "expected #:select, #:hide or #:prefix, and its value"),
        }
    }
    prefix.map_or(Ok(exports.clone()), |prefix| adjust(exports, x, "prefix", &[prefix]))
}
