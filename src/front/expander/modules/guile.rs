//! Guile's `use-modules`.

use super::{Exports, Scan};
use crate::base::symbol::Symbol;
use crate::front::expander::{Expander, Expansion, error};
use crate::front::syntax::{Datum, Syntax};

/// Only a program for Guile has this form, so it also gives Guile's meanings to the names that
/// Racket shares.
pub fn use_modules(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    for spec in x.leading::<0>(form)?.1 {
        let mut core = x.library(&["guile".into()], &spec, scan)?;
        let scopes = x.importing_scopes(&spec);
        core.named.retain(|&name, _| x.world.namespaces.find_exact(name, &scopes).is_none());
        x.bind_imports(core, &spec);
        let exports = interface(x, &spec, scan)?;
        x.bind_imports(exports, &spec);
    }
    Ok(())
}

/// `(use-modules (guile))`, as if it were written at `place`.
pub fn use_of_core(place: &Syntax) -> Syntax {
    let name = |name| place.wrap(Datum::Symbol(Symbol::new(name)));
    place.wrap_list(vec![name("use-modules"), place.wrap_list(vec![name("guile")], None)], None)
}

/// The names of `(a b)`, or of `((a b) #:option value ...)`.
fn interface(x: &mut Expander, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
    let parts = spec.unfold().0;
    let Some((name, options)) = parts.split_first().filter(|(name, _)| name.is_pair()) else {
        return x.imported(spec, scan);
    };
    let (mut exports, mut prefix) = (x.imported(name, scan)?, None);
    for option in options.chunks(2) {
        let keyword = if let Datum::Keyword(keyword) = option[0].datum() { keyword.as_str() } else { "" };
        match (keyword, option) {
            ("select", [_, names]) => {
                let names: Vec<Syntax> = names.unfold().0.iter().map(undotted).collect();
                exports = x.adjust(exports, "only", &names)?;
            }
            ("hide", [_, names]) => exports = x.adjust(exports, "except", &names.unfold().0)?,
            ("prefix", [_, name]) => prefix = Some(name.clone()),
            // The one renamer in common use is `(symbol-prefix-proc 'name)`.
            ("renamer", [_, call]) if super::starts_with(call, "symbol-prefix-proc") => {
                prefix = call.unfold().0.pop().and_then(|quoted| quoted.unfold().0.pop());
            }
            _ => return error(option[0].span, "expected #:select, #:hide or #:prefix, and its value"),
        }
    }
    match prefix {
        Some(prefix) => x.adjust(exports, "prefix", &[prefix]),
        None => Ok(exports),
    }
}

/// `(old . new)` as `(old new)`.
fn undotted(name: &Syntax) -> Syntax {
    name.split().map_or_else(|| name.clone(), |(old, new)| name.wrap_list(vec![old, new], None))
}
