//! Why a variable may be unbound, and what to write instead.

use super::advice::Scene;
use super::place::{bound_by, holds, keyword_of, name_of};
use crate::front::syntax::Syntax;
use crate::runtime::manual::{Origin, Page};

/// Words from other languages, and what this one has for them.
const HABITS: &[(&str, &str)] = &[
    (
        "def defun defn func function var const",
        "define a name with (define name value) or (define (name parameter ...) body ...)",
    ),
    ("fn fun", "make a procedure with (lambda (parameter ...) body ...)"),
    ("== ===", "compare numbers with `=`, and other values with `equal?`"),
    ("!= /= <> ~=", "write (not (= a b)), or (not (equal? a b))"),
    ("&&", "write (and a b)"),
    ("!", "write (not a)"),
    ("^ ** pow", "write (expt base power)"),
    (
        "then elif elsif elseif end",
        "write (if test then else), or (cond [test body ...] ... [else body ...])",
    ),
    ("True False", "write #t or #f"),
    ("setq setf := += -= ++", "change a variable with (set! name value)"),
    ("progn", "write (begin form ...)"),
    ("len size", "use `length`, `string-length` or `vector-length`"),
    ("mod", "write (modulo a b)"),
    ("//", "a comment starts with a semicolon"),
];

pub fn advice(scene: &mut Scene, name: &str) -> Option<String> {
    let locals: Vec<&str> = scene.place.path.iter().flat_map(bound_by).collect();
    let habit = || HABITS.iter().find(|(words, _)| words.split(' ').any(|word| word == name));
    let is_operand = scene
        .place
        .path
        .get(1)
        .and_then(Syntax::head)
        .is_some_and(|head| head.span != scene.place.path[0].span);
    (too_early_in_let(scene, name).or_else(|| not_imported(scene, name)))
        .or_else(|| defined_elsewhere(scene, name))
        .or_else(|| missing_field(scene, name))
        .or_else(|| habit().map(|(_, advice)| (*advice).into()))
        .or_else(|| out_of_scope(scene, name))
        .or_else(|| assigned(scene, name, &locals))
        .or_else(|| unspaced(name, &[&locals[..], &scene.names.visible].concat()))
        .or_else(|| {
            nearest(name, &locals)
                .or_else(|| nearest_known(name, &scene.names.visible, &scene.names.pages))
                .map(|it| format!("did you mean `{it}`?"))
        })
        .or_else(|| {
            is_operand
                .then(|| format!("define it first, or write '{name} for a symbol or \"{name}\" for a string"))
        })
}

/// Like `nearest`, but of two that are as near it takes the program's own or else ours, and it never
/// takes one from `compat/`.
pub fn nearest_known<'a>(name: &str, known: &[&'a str], pages: &[Page]) -> Option<&'a str> {
    let origin = |name: &str| {
        let first = pages.get(pages.partition_point(|page| page.name < name));
        first.filter(|page| page.name == name).map(Page::origin)
    };
    let groups = [None, Some(Origin::Own), Some(Origin::Borrowed)]
        .map(|wanted| Vec::from_iter(known.iter().copied().filter(|it| origin(it) == wanted)));
    groups.iter().filter_map(|group| nearest(name, group)).min_by_key(|it| strsim::osa_distance(name, it))
}

/// The name that a slip of the fingers could have turned into this one.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let plain = |name: &str| name.to_lowercase().replace('_', "-");
    let (wanted, length) = (plain(name), name.chars().count());
    let scored = known.iter().filter(|&&other| other != name && other.len().abs_diff(name.len()) <= length);
    // Of two that are as near, one with the same letters is likelier.
    let score = |other: &str| {
        (
            strsim::osa_distance(&wanted, &plain(other)),
            other.chars().any(|c| !name.contains(c)),
            other.len().abs_diff(name.len()),
        )
    };
    let (_, nearest) = scored
        .map(|&other| (score(other), other))
        .filter(|&((distance, ..), _)| distance <= length / 3)
        .min()?;
    Some(nearest)
}

fn too_early_in_let(scene: &Scene, name: &str) -> Option<String> {
    scene.place.path.windows(3).find_map(|forms| {
        let [binding, bindings, form] = forms else { return None };
        let is_list = matches!(keyword_of(form), "let" | "let*") && form.unfold().0.get(1)?.span == bindings.span;
        let own = bindings.unfold().0.into_iter().find(|other| is_list && keyword_of(other) == name)?;
        Some(match own.span.start < binding.span.start {
            true => format!("the values of a `let` cannot see its variables; use `let*` for this one to see `{name}`"),
            false => format!("`{name}` is not bound yet here; for procedures that call themselves or each other, use `letrec`"),
        })
    })
}

fn not_imported(scene: &Scene, name: &str) -> Option<String> {
    let page = scene.names.pages.iter().find(|page| page.name == name)?;
    Some(match page.module {
        Some(module) => format!("add (require {module})"),
        None => format!(
            "this code sees only what it imports; add (import {})",
            scene.names.exporter.as_deref().unwrap_or("(sfcc)")
        ),
    })
}

fn defined_elsewhere(scene: &mut Scene, name: &str) -> Option<String> {
    let definition = scene.definition(name)?.span;
    let (line, here) = (scene.text.line(definition), scene.place.path[0].span);
    let file = scene.text.sources.file_of(definition)?;
    Some(if holds(definition, here) {
        format!("this is the definition of `{name}`, so it has no value yet")
    } else if file.start == scene.place.file.start && definition.start > here.start {
        format!("it is defined later, at {line}; move that definition up")
    } else if file.start != scene.place.file.start
        && !file.name.starts_with('<')
        && !scene.names.visible.contains(&name)
    {
        format!("it is defined at {line}; that file must provide it, and this one require that file")
    } else {
        format!("its definition at {line} has not given it a value")
    })
}

/// An accessor or mutator that a `struct` did not define.
fn missing_field(scene: &mut Scene, name: &str) -> Option<String> {
    let accessor = name.strip_prefix("set-").and_then(|it| it.strip_suffix('!')).unwrap_or(name);
    accessor.rmatch_indices('-').find_map(|(at, _)| {
        let (kind, field) = (&accessor[..at], &accessor[at + 1..]);
        let form = scene.definition(kind).filter(|form| keyword_of(form) == "struct")?;
        let (fields, line) = (form.unfold().0.into_iter().find(Syntax::is_pair)?, scene.text.line(form.span));
        Some(match accessor != name && fields.unfold().0.iter().any(|it| name_of(it) == Some(field)) {
            true => format!("add #:mutable to the struct at {line}"),
            false => format!("the fields that `{kind}` itself defines are {fields}, at {line}"),
        })
    })
}

fn assigned(scene: &Scene, name: &str, locals: &[&str]) -> Option<String> {
    let is_own = |other: &&str| scene.names.pages.binary_search_by_key(other, |page| page.name).is_err();
    let own: Vec<&str> =
        locals.iter().copied().chain(scene.names.visible.iter().copied().filter(is_own)).collect();
    (keyword_of(&scene.place.path[0]) == "set!" && nearest(name, &own).is_none())
        .then(|| format!("`set!` changes a variable that exists; make it with (define {name} value)"))
}

/// A variable of a form that has closed, in the same top-level form or just before it.
fn out_of_scope(scene: &mut Scene, name: &str) -> Option<String> {
    let (here, forms) = (scene.place.path[0].span, scene.text.forms(&scene.place.file));
    let mut pending: Vec<Syntax> =
        forms.iter().rev().skip_while(|form| form.span.start > here.start).take(2).cloned().collect();
    pending.reverse();
    while let Some(form) = pending.pop() {
        if !holds(form.span, here) && bound_by(&form).contains(&name) {
            let (keyword, line) = (keyword_of(&form), scene.text.line(form.span));
            return Some(format!("`{name}` is bound only inside the `{keyword}` at {line}"));
        }
        pending.extend(form.unfold().0.into_iter().filter(Syntax::is_pair));
    }
    None
}

/// `n-1`, which reads as one name.
fn unspaced(name: &str, known: &[&str]) -> Option<String> {
    let is_operand = |part: &str| part.parse::<f64>().is_ok() || part.len() <= 3 && known.contains(&part);
    name.match_indices(['+', '-', '*', '/', '=', '<', '>']).find_map(|(at, operator)| {
        let (left, right) = (&name[..at], &name[at + 1..]);
        let is_count = right.parse::<f64>().is_ok() && known.contains(&left);
        (is_count || is_operand(left) && is_operand(right))
            .then(|| format!("`{name}` reads as one name; write ({operator} {left} {right})"))
    })
}
