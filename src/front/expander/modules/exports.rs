//! What `export` and `provide` give to importers.

use crate::base::symbol::Symbol;
use crate::front::expander::context::{Expander, Expansion, Position, error};
use crate::front::expander::shapes::{keyword_of, name_of, renaming};
use crate::front::expander::state::binding::Binding;
use crate::front::expander::state::namespace::{Export, Exports, Name, Offer, Table};
use crate::front::expander::state::program::Scan;
use crate::front::syntax::{ScopeSet, Syntax};
use rustc_hash::FxHashSet;
use std::rc::Rc;

/// The names are looked up later, when all the file's definitions are known.
pub fn provide(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    for spec in x.leading::<0>(form)?.1 {
        scan.provisions.push(without_macros(x, &spec)?);
    }
    Ok(())
}

/// A part of a `provide` form, with its macros expanded, such as `contract-out`.
fn without_macros(x: &mut Expander, spec: &Syntax) -> Expansion<Syntax> {
    x.nested(spec.span, |x| {
        match (spec.head().and_then(|head| x.resolve(&head)), keyword_of(spec), spec.to_list()) {
            (Some(Binding::Macro(it)), ..) => {
                x.world.position = Position::Module;
                x.apply_macro(&it, spec).and_then(|spec| without_macros(x, &spec))
            }
            (
                _,
                Some("combine-out" | "prefix-out" | "except-out" | "protect-out" | "for-syntax"),
                Some(parts),
            ) => Ok(spec.wrap_list(
                parts.iter().map(|part| without_macros(x, part)).collect::<Expansion<_>>()?,
                None,
            )),
            _ => Ok(spec.clone()),
        }
    })
}

/// The same names, for transformers.
pub fn shifted(table: &Table) -> impl Iterator<Item = (Name, Rc<Export>)> {
    table.iter().map(|(name, export)| (Name { for_syntax: true, ..*name }, export.clone()))
}

pub fn prefixed(table: &Table, prefix: Symbol) -> impl Iterator<Item = (Name, Rc<Export>)> {
    let longer =
        move |name: &Name| Name { symbol: Symbol::new(&format!("{prefix}{}", name.symbol)), ..*name };
    table.iter().map(move |(name, export)| (longer(name), export.clone()))
}

impl Expander<'_> {
    /// The exports of a declared module.
    pub(super) fn exports_of(&mut self, key: &str) -> Expansion<Exports> {
        let module = &self.world.modules.declared[key];
        if let Some(known) = &module.exports {
            return Ok(known.clone());
        }
        let (provisions, scopes) = (module.scan.provisions.clone(), module.scopes.clone());
        let importer = std::mem::replace(&mut self.world.modules.current, key.into());
        let exports = self.at_phase(0, |x| x.export_all(&provisions, &scopes));
        self.world.modules.current = importer;
        Ok(self.world.modules.declared[key].exports.insert(Offer::of(exports?)).clone())
    }

    /// `module` holds the scopes that all the module's text has.
    pub(super) fn export_all(&mut self, specs: &[Syntax], module: &ScopeSet) -> Expansion<Table> {
        let mut exports = Table::with_capacity_and_hasher(specs.len(), Default::default());
        specs.iter().try_for_each(|spec| self.export(spec, module, &mut exports))?;
        Ok(exports)
    }

    fn export(&mut self, spec: &Syntax, module: &ScopeSet, exports: &mut Table) -> Expansion<()> {
        if let Some(name) = spec.as_symbol() {
            return self.export_as(spec, name, false, exports);
        }
        let gather = |x: &mut Self, specs: &[Syntax]| x.nested(spec.span, |x| x.export_all(specs, module));
        match (keyword_of(spec), spec.unfold().0.get(1..).unwrap_or_default()) {
            (Some("rename"), [own, new]) if own.is_identifier() => {
                self.export_as(own, name_of(new)?, false, exports)?
            }
            (Some(keyword @ ("rename" | "rename-out" | "internal-out")), pairs) => {
                for pair in pairs {
                    let (own, new) = renaming(pair)?;
                    self.export_as(&own, new, keyword == "internal-out", exports)?;
                }
            }
            (Some("all-defined-out"), []) => {
                let (home, for_syntax) = (self.world.namespaces.home_of(module), self.world.phase > 0);
                let namespace = self.world.namespaces.get(home);
                let names = namespace.plain.keys().chain(namespace.introduced.keys());
                for &name in names.filter(|name| name.for_syntax == for_syntax) {
                    if let Some(binding) = namespace.definition(name, module).filter(Binding::is_defined) {
                        exports
                            .insert(name.symbol.into(), Export::new(home, name.symbol, Some(binding), false));
                    }
                }
            }
            (Some("all-from-out"), modules) => {
                for path in modules {
                    exports
                        .extend(self.passed_on(path, module)?.into_iter().filter(|(_, it)| !it.is_internal));
                }
            }
            (Some("struct-out"), [name]) => {
                let id = self.builtin_form("quote-syntax", std::slice::from_ref(name), spec);
                let names = self.evaluate_now(&self.builtin_form("%struct-names", &[id], spec))?;
                let ids = Syntax::from_value(names, name, self.host.heap()).unfold().0;
                exports.extend(gather(self, &ids)?);
            }
            (Some("for-syntax"), specs)
                if self.world.namespaces.follows_racket(&spec.with_scopes(module.clone())) =>
            {
                exports.extend(shifted(&self.at_phase(1, |x| gather(x, specs))?));
            }
            (Some("combine-out" | "for-syntax" | "for-template" | "for-label" | "protect-out"), specs)
            | (Some("for-meta"), [_, specs @ ..]) => exports.extend(gather(self, specs)?),
            (Some("prefix-out"), [prefix, specs @ ..]) => {
                exports.extend(prefixed(&gather(self, specs)?, name_of(prefix)?))
            }
            (Some("except-out"), [all, unwanted @ ..]) => {
                let (all, unwanted) = (gather(self, std::slice::from_ref(all))?, gather(self, unwanted)?);
                exports.extend(all.into_iter().filter(|(name, _)| !unwanted.contains_key(name)));
            }
            _ => return error(spec.span, "expected a name to export, or a form such as `rename-out`"),
        }
        Ok(())
    }

    /// What the module has imported from another, under the names that it has for them, and has not
    /// hidden by a definition.
    fn passed_on(&mut self, path: &Syntax, module: &ScopeSet) -> Expansion<Table> {
        let offered = self.at_phase(0, |x| x.required(path, &mut Scan::default()))?;
        let offered = self.whole(&offered);
        let is_language = self
            .world
            .modules
            .declared
            .get(&self.world.modules.current)
            .is_some_and(|it| it.language == path.to_string());
        let namespace = self.world.namespaces.get(self.world.namespaces.home_of(module));
        let wanted: FxHashSet<_> = offered.values().map(Rc::as_ptr).collect();
        let imports = namespace.imports.iter().flat_map(|(_, table)| table.table.borrow().clone());
        let mut found: Table = (imports.filter(|(_, export)| wanted.contains(&Rc::as_ptr(export))))
            .filter(|(name, _)| !name.for_syntax || offered.contains_key(name))
            .collect();
        // A language is not among the imports.
        if found.is_empty() || is_language {
            found.extend(offered.iter().map(|(name, export)| (*name, export.clone())));
        }
        found.retain(|&name, _| !namespace.definition(name, module).is_some_and(|it| it.is_defined()));
        Ok(found)
    }

    fn export_as(
        &mut self,
        id: &Syntax,
        name: Symbol,
        is_internal: bool,
        exports: &mut Table,
    ) -> Expansion<()> {
        let home = self.world.namespaces.home_of(id.scopes());
        let is_lazy = id.scopes().len() == 1 && self.world.namespaces.get(home).file.is_some();
        let binding = if is_lazy { None } else { self.resolve(id).filter(Binding::is_defined) };
        if binding.is_none() && !is_lazy {
            return error(id.span, format!("`{id}` is exported, but not defined or imported"));
        }
        exports.insert(name.into(), Export::new(home, name_of(id)?, binding, is_internal));
        Ok(())
    }
}
