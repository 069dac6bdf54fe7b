//! The procedures on syntax objects that need no bindings. Each takes plain data with syntax
//! inside it as well as syntax.

use crate::data::heap::{Kind, Value};
use crate::front::syntax::{Datum, PrefabKey, RenameTransformer, Scope, SetTransformer, Shape, Syntax};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Whether the value is a syntax object.
    "(syntax? value)" => |_, args| Ok(args[0].as_foreign::<Syntax>().is_some().into()),
    /// Whether the value is a syntax object for a symbol.
    "(identifier? value)" => |_, args| Ok(args[0].as_foreign().is_some_and(Syntax::is_identifier).into()),
    /// The plain data inside a syntax object.
    ///   (syntax->datum #'(a b))  ; => (a b)
    "(syntax->datum syntax)" => |cx, args| Ok(coerce(cx, args[0]).to_value(&mut cx.heap)),
    /// The data as syntax that means what it would where `context` was written. It takes its
    /// place in the source from `place`, or else from `context`.
    "(datum->syntax context datum [place] [properties] [ignored])" => |cx, args| {
        let context = coerce(cx, args[0].as_pair().map_or(args[0], |list| list.car()));
        let span = args.get(2).and_then(|place| place.as_foreign::<Syntax>()).map_or(context.span, |place| place.span);
        let mut form = Syntax::from_value(args[1], &context.at(span), &mut cx.heap);
        if let (None, Some(model)) = (args[1].as_foreign::<Syntax>(), args.get(3).and_then(|it| it.as_foreign())) {
            form = form.marked_like(model);
        }
        Ok(cx.heap.foreign(form))
    },
    /// The syntax with the source place of another.
    "(%relocate syntax place)" => |cx, args| {
        let form = coerce(cx, args[0]);
        let span = coerce(cx, args[1]).span.or(form.span);
        Ok(cx.heap.foreign(form.at(span)))
    },
    /// A syntax object that has one scope, which nothing else has.
    "(%fresh-scope)" => |cx, _| Ok(cx.heap.foreign(Syntax::nowhere().add_scope(Scope::fresh_introduction()))),
    /// The syntax with the scope of a `%fresh-scope`. The mode is `add`, `remove` or `flip`.
    "(%change-scope syntax scope mode)" => |cx, args| {
        let scope = args[1].expect("a scope", |value| value.as_foreign::<Syntax>()?.scopes().newest())?;
        let form = coerce(cx, args[0]);
        let changed = args[2].expect("add, remove or flip", |mode| match mode.symbol_name()? {
            "add" => Some(form.add_scope(scope)),
            "remove" => Some(form.add_scope(scope).flip_scope(scope)),
            "flip" => Some(form.flip_scope(scope)),
            _ => None,
        })?;
        Ok(cx.heap.foreign(changed))
    },
    /// The syntax's property with this key, or `#f`. Given a value, a copy of the syntax that has it.
    /// A macro passes the properties of its use on to its result. The reader sets `paren-shape`.
    ///   (syntax-property #'[a] 'paren-shape)  ; => #\[
    "(syntax-property syntax key [value] [preserved?])" => |cx, args| {
        let form = coerce(cx, args[0]);
        let Some(&value) = args.get(2) else { return Ok(form.property(args[1]).into()) };
        let changed = form.with_property(args[1], Some(value), &mut cx.heap);
        Ok(cx.heap.foreign(changed))
    },
    /// A copy of the syntax without this property.
    "(syntax-property-remove syntax key)" => |cx, args| {
        let changed = coerce(cx, args[0]).with_property(args[1], None, &mut cx.heap);
        Ok(cx.heap.foreign(changed))
    },
    /// The keys of the syntax's properties that are symbols.
    "(syntax-property-symbol-keys syntax)" => |cx, args| {
        let keys = Vec::from_iter(coerce(cx, args[0]).property_keys().into_iter().filter(|key| key.is_symbol()));
        Ok(cx.heap.list(&keys))
    },
    /// The syntax with the properties of `original` too, as a macro's result has them.
    "(%inherit-properties syntax original)" => |cx, args| {
        let merged = coerce(cx, args[0]).inheriting(&coerce(cx, args[1]), &mut cx.heap);
        Ok(cx.heap.foreign(merged))
    },
    /// The procedure in what `make-set!-transformer` made, or `#f`.
    "(%set!-procedure value)" => |_, args| Ok(args[0].as_foreign().map(|it: &SetTransformer| it.0.get()).into()),
    /// The identifier of a rename transformer, or `#f`.
    "(%rename-target value)" => |cx, args| Ok(RenameTransformer::target_of(args[0]).map(|it| cx.heap.foreign(it)).into()),
    /// A list of the syntax objects in a list form, or `#f` if it is not one.
    ///   (length (syntax->list #'(a b)))  ; => 2
    "(syntax->list syntax)" => |cx, args| Ok(coerce(cx, args[0]).to_list().map(|items| list(cx, items, Value::NULL)).into()),
    /// The syntax object with its outermost layer taken off.
    ///   (syntax-e #'a)  ; => a
    "(syntax-e syntax)" => syntax_e,
    /// Whether binding one identifier would bind the other. All phases are one.
    "(bound-identifier=? a b [phase])" => |_, args| Ok(identifier(args[0])?.same_binder(identifier(args[1])?).into()),
    /// The line on which the syntax starts, from 1, or `#f`.
    "(syntax-line syntax)" => |cx, args| Ok(position(cx, args[0]).map(|(line, _)| line).into()),
    /// The column at which the syntax starts, from 0, or `#f`.
    "(syntax-column syntax)" => |cx, args| Ok(position(cx, args[0]).map(|(_, column)| column - 1).into()),
    /// The place at which the syntax starts, in characters from 1, or `#f`.
    "(syntax-position syntax)" => |cx, args| Ok(extent(cx, args[0]).map(|(before, _)| before + 1).into()),
    /// How many characters the syntax takes in its source, or `#f`.
    "(syntax-span syntax)" => |cx, args| Ok(extent(cx, args[0]).map(|(_, length)| length).into()),
    /// The name of the file in which the syntax was written, or `#f`.
    "(syntax-source syntax)" => |cx, args| {
        let span = coerce(cx, args[0]).span;
        Ok(cx.sources().file_of(span).cloned().map(|file| cx.heap.string(&file.name)).into())
    },
    /// A transformer that is also given `(set! name value)`.
    "(make-set!-transformer procedure)" => |cx, args| {
        let procedure = cx.heap.root(cx.expect_procedure(args[0])?);
        Ok(cx.heap.foreign(SetTransformer(procedure)))
    },
    /// A transformer that makes its name another name for the identifier.
    "(make-rename-transformer identifier)" => |cx, args| Ok(cx.heap.foreign(RenameTransformer(identifier(args[0])?.clone()))),
];

fn coerce(cx: &mut Context, value: Value) -> Syntax {
    Syntax::from_value(value, &Syntax::nowhere(), &mut cx.heap)
}

fn identifier(value: Value) -> Result<&'static Syntax, Fault> {
    value.expect("an identifier", |value| value.as_foreign().filter(|it: &&Syntax| it.is_identifier()))
}

fn list(cx: &mut Context, items: Vec<Syntax>, tail: Value) -> Value {
    let items: Vec<Value> = items.into_iter().map(|item| cx.heap.foreign(item)).collect();
    cx.heap.list_onto(&items, tail)
}

fn position(cx: &mut Context, value: Value) -> Option<(usize, usize)> {
    let span = coerce(cx, value).span;
    Some(cx.sources().file_of(span)?.line_and_column(span))
}

/// The characters that come before the syntax in its file, and those that it has.
fn extent(cx: &mut Context, value: Value) -> Option<(usize, usize)> {
    let span = coerce(cx, value).span;
    let file = cx.sources().file_of(span)?;
    let range = file.range(span);
    Some((file.text.get(..range.start)?.chars().count(), file.text.get(range)?.chars().count()))
}

fn syntax_e(cx: &mut Context, args: &[Value]) -> Outcome {
    let form = coerce(cx, args[0]);
    Ok(match (form.datum(), form.parts()) {
        (Datum::Pair(_), _) => {
            let (items, tail) = form.unfold();
            let tail = if tail.is_null() { Value::NULL } else { cx.heap.foreign(tail) };
            list(cx, items, tail)
        }
        (_, Some((shape @ (Shape::Vector | Shape::Box), parts))) => {
            let parts: Vec<Value> = parts.into_iter().map(|part| cx.heap.foreign(part)).collect();
            cx.heap.object(if shape == Shape::Box { Kind::Box } else { Kind::Vector }, &parts)
        }
        (_, Some((Shape::Prefab, parts)))
            if let Some(key) = parts.first().and_then(|key| PrefabKey::parse(key, parts.len() - 1)) =>
        {
            let fields: Vec<Value> = parts.into_iter().skip(1).map(|part| cx.heap.foreign(part)).collect();
            key.record_type(&mut cx.heap).make(&mut cx.heap, &fields)
        }
        _ => form.to_value(&mut cx.heap),
    })
}
