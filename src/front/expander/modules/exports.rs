//! What `export` and `provide` give to importers.

use super::{Exports, Scan, keyword_of, name_of, renaming};
use crate::base::symbol::Symbol;
use crate::front::expander::binding::Binding;
use crate::front::expander::namespace::Environment;
use crate::front::expander::{Expander, Expansion, error};
use crate::front::syntax::{Datum, Syntax};
use std::rc::Rc;

/// The names are looked up later, when all the file's definitions are known.
pub fn provide(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    let specs = x.leading::<0>(form)?.1;
    // To import such a file is an error. As the program it can run, since nothing would be checked.
    if x.world.modules.file.is_empty() && specs.iter().any(|spec| keyword_of(spec) == Some("contract-out")) {
        let text = Datum::String(Rc::new(
            "warning: contracts are not supported, so `contract-out` is ignored\n".into(),
        ));
        let warning = form.wrap_list(vec![x.builtin_id("eprintf", form.span), form.wrap(text)], None);
        x.scan(vec![warning], x.world.context, scan);
    }
    scan.provisions.extend(specs);
    Ok(())
}

impl Expander<'_> {
    pub(super) fn export(
        &mut self,
        spec: &Syntax,
        environment: Environment,
        exports: &mut Exports,
    ) -> Expansion<()> {
        if let Some(name) = spec.as_symbol() {
            return self.export_as(spec, name, exports);
        }
        let operands = spec.unfold().0.into_iter().skip(1).collect::<Vec<_>>();
        let gather = |x: &mut Self, specs: &[Syntax]| {
            let mut found = Exports::default();
            x.nested(spec.span, |x| {
                specs.iter().try_for_each(|spec| x.export(spec, environment, &mut found))
            })?;
            Expansion::Ok(found.named)
        };
        match (keyword_of(spec), &operands[..]) {
            (Some("rename"), [own, new]) if own.is_identifier() => {
                self.export_as(own, name_of(new)?, exports)?
            }
            (Some("rename" | "rename-out"), pairs) => {
                for pair in pairs {
                    let (own, new) = renaming(pair)?;
                    self.export_as(&own, new, exports)?;
                }
            }
            (Some("all-defined-out"), []) => {
                let own =
                    self.world.namespaces.get(environment).plain.iter().filter(|(_, slot)| !slot.imported);
                let defined = own.filter(|(_, slot)| slot.binding.is_defined());
                exports.named.extend(defined.map(|(name, slot)| (*name, slot.binding.clone())));
            }
            (Some("all-from-out"), modules) => {
                for module in modules {
                    exports.named.extend(self.required(module, &mut Scan::default())?.named);
                }
            }
            (Some("struct-out"), [name]) => {
                let id = spec.wrap_list(vec![self.builtin_id("quote-syntax", spec.span), name.clone()], None);
                let names = self.evaluate_now(
                    &spec.wrap_list(vec![self.builtin_id("%struct-names", spec.span), id], None),
                )?;
                let ids = Syntax::from_value(names, name, self.host.heap()).unfold().0;
                exports.named.extend(gather(self, &ids)?);
            }
            (Some("combine-out" | "for-syntax" | "for-template" | "for-label" | "protect-out"), specs)
            | (Some("for-meta"), [_, specs @ ..]) => exports.named.extend(gather(self, specs)?),
            (Some("prefix-out"), [prefix, specs @ ..]) => {
                let found = gather(self, specs)?.into_iter();
                exports
                    .named
                    .extend(found.map(|(name, binding)| (Symbol::new(&format!("{prefix}{name}")), binding)));
            }
            (Some("except-out"), [all, unwanted @ ..]) => {
                let (all, unwanted) = (gather(self, std::slice::from_ref(all))?, gather(self, unwanted)?);
                exports.named.extend(all.into_iter().filter(|(name, _)| !unwanted.contains_key(name)));
            }
            (Some("contract-out"), _) => {
                return error(spec.span, "contracts are not supported: provide the names themselves");
            }
            _ => return error(spec.span, "expected a name to export, or a form such as `rename-out`"),
        }
        Ok(())
    }

    fn export_as(&mut self, id: &Syntax, name: Symbol, exports: &mut Exports) -> Expansion<()> {
        let Some(binding) = self.resolve(id).filter(Binding::is_defined) else {
            return error(id.span, format!("`{id}` is exported, but not defined or imported"));
        };
        exports.named.insert(name, binding);
        Ok(())
    }
}
