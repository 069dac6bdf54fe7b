//! The forms that declare a library or a module inside a file.

use super::library_names::{library_key, library_name};
use super::{Openness, Scan, features, imports, keyword_of, name_of, starts_with, submodule_key};
use crate::base::source::SourceError;
use crate::front::expander::namespace::Environment;
use crate::front::expander::{Expander, Expansion};
use crate::front::syntax::{Datum, Syntax};

pub fn define_library(x: &mut Expander, form: &Syntax, _: &mut Scan) -> Expansion<()> {
    let environment = x.world.new_environment(Openness::Closed);
    declare_library(x, form, environment)
}

pub fn declare_library(x: &mut Expander, form: &Syntax, environment: Environment) -> Expansion<()> {
    let ([name], declarations) = x.leading(form)?;
    let key = library_key(&library_name(&name)?);
    let mut pending: Vec<Syntax> =
        declarations.iter().rev().map(|it| it.with_scopes(environment.scopes())).collect();
    let (mut scan, mut body) = (Scan::default(), Vec::new());
    while let Some(declaration) = pending.pop() {
        x.spend(1, declaration.span)?;
        let operands = declaration.unfold().0.into_iter().skip(1);
        match keyword_of(&declaration) {
            Some("export") => scan.provisions.extend(operands),
            Some("import") => imports::import(x, &declaration, &mut scan)?,
            Some("begin") => body.extend(operands),
            Some(keyword @ ("include" | "include-ci")) => {
                body.extend(features::included(x, &declaration, keyword == "include-ci")?);
            }
            Some("include-library-declarations") => {
                pending.extend(features::included(x, &declaration, false)?.into_iter().rev())
            }
            Some("cond-expand") => pending.extend(features::chosen(x, &declaration)?.into_iter().rev()),
            _ if starts_with(form, "library") => body.push(declaration),
            _ => {
                let error = SourceError::new(declaration.span, "expected a library declaration");
                return Err(error.help("put the library's definitions inside (begin ...)").into());
            }
        }
    }
    x.scan(body, environment.0, &mut scan);
    x.declare(key, environment, scan)
}

pub fn module(x: &mut Expander, form: &Syntax, outer: &mut Scan) -> Expansion<()> {
    let ([name, language], forms) = x.leading(form)?;
    // A `module*` could require its file, and here sees that file's names in any case.
    if matches!(language.datum(), Datum::Bool(false)) || starts_with(form, "module*") {
        outer.submodules.entry(name_of(&name)?).or_default().extend(forms);
        return Ok(());
    }
    let environment = x.world.new_environment(Openness::Open);
    let mut scan = Scan { shows: outer.shows, ..Scan::default() };
    x.scan_source(forms, environment, &mut scan);
    x.declare(submodule_key(&x.world.modules.file, name_of(&name)?.as_str()), environment, scan)
}

pub fn submodule(x: &mut Expander, form: &Syntax, scan: &mut Scan) -> Expansion<()> {
    let ([name], forms) = x.leading(form)?;
    scan.submodules.entry(name_of(&name)?).or_default().extend(forms);
    Ok(())
}
