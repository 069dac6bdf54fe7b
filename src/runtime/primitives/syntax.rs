//! The procedures on syntax objects that need no bindings. Each takes plain data with syntax
//! inside it as well as syntax.

use crate::data::heap::{Kind, Value};
use crate::front::syntax::{Datum, PrefabKey, RenameTransformer, Scope, SetTransformer, Shape, Syntax};
use crate::machine::{Fault, Machine, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Whether the value is a syntax object.
    "(syntax? value)" => |_, args| Ok(args[0].as_foreign::<Syntax>().is_some().into()),
    /// Whether the value is a syntax object for a symbol.
    "(identifier? value)" => |_, args| Ok(args[0].as_foreign().is_some_and(Syntax::is_identifier).into()),
    /// The plain data inside a syntax object.
    ///   (syntax->datum #'(a b))  ; => (a b)
    "(syntax->datum syntax)" => |m, args| Ok(coerce(m, args[0]).to_value(&mut m.heap)),
    /// The data as syntax that means what it would where `context` was written. It takes its
    /// place in the source from `place`, or else from `context`.
    "(datum->syntax context datum [place] [properties] [ignored])" => |m, args| {
        let context = coerce(m, args[0].as_pair().map_or(args[0], |list| list.car()));
        let span = args.get(2).and_then(|place| place.as_foreign::<Syntax>()).map_or(context.span, |place| place.span);
        let form = Syntax::from_value(args[1], &context.at(span), &mut m.heap);
        Ok(m.heap.foreign(form))
    },
    /// The syntax with the source place of another.
    "(%relocate syntax place)" => |m, args| {
        let form = coerce(m, args[0]);
        let span = coerce(m, args[1]).span.or(form.span);
        Ok(m.heap.foreign(form.at(span)))
    },
    /// A syntax object that has one scope, which nothing else has.
    "(%fresh-scope)" => |m, _| Ok(m.heap.foreign(Syntax::nowhere().add_scope(Scope::fresh_introduction()))),
    /// The syntax with the scope of a `%fresh-scope` added where it was absent, and else removed.
    "(%flip-scope syntax scope)" => |m, args| {
        let scope = args[1].expect("a scope", |value| value.as_foreign::<Syntax>()?.scopes().newest())?;
        let flipped = coerce(m, args[0]).flip_scope(scope);
        Ok(m.heap.foreign(flipped))
    },
    /// A list of the syntax objects in a list form, or `#f` if it is not one.
    ///   (length (syntax->list #'(a b)))  ; => 2
    "(syntax->list syntax)" => |m, args| Ok(coerce(m, args[0]).to_list().map(|items| list(m, items, Value::NULL)).into()),
    /// The syntax object with its outermost layer taken off.
    ///   (syntax-e #'a)  ; => a
    "(syntax-e syntax)" => syntax_e,
    /// Whether binding one identifier would bind the other. All phases are one.
    "(bound-identifier=? a b [phase])" => |_, args| Ok(identifier(args[0])?.same_binder(identifier(args[1])?).into()),
    /// The line on which the syntax starts, from 1, or `#f`.
    "(syntax-line syntax)" => |m, args| Ok(position(m, args[0]).map(|(line, _)| line).into()),
    /// The column at which the syntax starts, from 0, or `#f`.
    "(syntax-column syntax)" => |m, args| Ok(position(m, args[0]).map(|(_, column)| column - 1).into()),
    /// The place at which the syntax starts, in characters from 1, or `#f`.
    "(syntax-position syntax)" => |m, args| Ok(extent(m, args[0]).map(|(before, _)| before + 1).into()),
    /// How many characters the syntax takes in its source, or `#f`.
    "(syntax-span syntax)" => |m, args| Ok(extent(m, args[0]).map(|(_, length)| length).into()),
    /// The name of the file in which the syntax was written, or `#f`.
    "(syntax-source syntax)" => |m, args| {
        let span = coerce(m, args[0]).span;
        Ok(m.sources().file_of(span).cloned().map(|file| m.heap.string(&file.name)).into())
    },
    /// A transformer that is also given `(set! name value)`.
    "(make-set!-transformer procedure)" => |m, args| {
        let procedure = m.heap.root(m.expect_procedure(args[0])?);
        Ok(m.heap.foreign(SetTransformer(procedure)))
    },
    /// A transformer that makes its name another name for the identifier.
    "(make-rename-transformer identifier)" => |m, args| Ok(m.heap.foreign(RenameTransformer(identifier(args[0])?.clone()))),
];

fn coerce(m: &mut Machine, value: Value) -> Syntax {
    Syntax::from_value(value, &Syntax::nowhere(), &mut m.heap)
}

fn identifier(value: Value) -> Result<&'static Syntax, Fault> {
    value.expect("an identifier", |value| value.as_foreign().filter(|it: &&Syntax| it.is_identifier()))
}

fn list(m: &mut Machine, items: Vec<Syntax>, tail: Value) -> Value {
    let items: Vec<Value> = items.into_iter().map(|item| m.heap.foreign(item)).collect();
    m.heap.list_onto(&items, tail)
}

fn position(m: &mut Machine, value: Value) -> Option<(usize, usize)> {
    let span = coerce(m, value).span;
    Some(m.sources().file_of(span)?.line_and_column(span))
}

/// The characters that come before the syntax in its file, and those that it has.
fn extent(m: &mut Machine, value: Value) -> Option<(usize, usize)> {
    let span = coerce(m, value).span;
    let file = m.sources().file_of(span)?;
    let range = file.range(span);
    Some((file.text.get(..range.start)?.chars().count(), file.text.get(range)?.chars().count()))
}

fn syntax_e(m: &mut Machine, args: &[Value]) -> Outcome {
    let form = coerce(m, args[0]);
    Ok(match (form.datum(), form.parts()) {
        (Datum::Pair(_), _) => {
            let (items, tail) = form.unfold();
            let tail = if tail.is_null() { Value::NULL } else { m.heap.foreign(tail) };
            list(m, items, tail)
        }
        (_, Some((shape @ (Shape::Vector | Shape::Box), parts))) => {
            let parts: Vec<Value> = parts.into_iter().map(|part| m.heap.foreign(part)).collect();
            m.heap.object(if shape == Shape::Box { Kind::Box } else { Kind::Vector }, &parts)
        }
        (_, Some((Shape::Prefab, parts)))
            if let Some(key) = parts.first().and_then(|key| PrefabKey::parse(key, parts.len() - 1)) =>
        {
            let fields: Vec<Value> = parts.into_iter().skip(1).map(|part| m.heap.foreign(part)).collect();
            key.record_type(&mut m.heap).make(&mut m.heap, &fields)
        }
        _ => form.to_value(&mut m.heap),
    })
}
