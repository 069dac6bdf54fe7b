//! Symbols and keywords.

use super::equivalence::all_adjacent;
use crate::data::heap::Value;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the value is a symbol.
    "(symbol? value)" => |_, args| Ok(args[0].is_symbol().into()),
    /// Whether the symbols are all the same.
    "(symbol=? a b more ...)" => |_, args| all_adjacent(args, |it| symbol_name(it).map(|_| it), PartialEq::eq),
    /// Whether the symbols' names are in increasing order.
    "(symbol<? symbol more ...)" => |_, args| all_adjacent(args, symbol_name, PartialOrd::lt),
    /// A new string of the symbol's name.
    "(symbol->string symbol)" => |cx, args| Ok(cx.heap.string(symbol_name(args[0])?)),
    /// The symbol with this name.
    "(string->symbol string)" => |cx, args| Ok(cx.heap.symbol(&args[0].expect_text()?).into()),
    /// A symbol with this name that differs from every other symbol.
    "(string->uninterned-symbol string)" => |cx, args| Ok(cx.heap.uninterned_symbol(&args[0].expect_text()?)),
    /// Whether the symbol is the one that its name reads as.
    "(symbol-interned? symbol)" => |_, args| symbol_name(args[0]).map(|_| args[0].is_interned_symbol().into()),
    /// The symbol whose name is the names of these, joined.
    "(symbol-append symbol ...)" => |cx, args| {
        let name: Result<String, Fault> = args.iter().copied().map(symbol_name).collect();
        Ok(cx.heap.symbol(&name?).into())
    },
    /// A symbol that differs from every other, named by the prefix and a number.
    "(gensym [prefix])" => gensym,

    /// Whether the value is a keyword, such as `#:key`.
    "(keyword? value)" => |_, args| Ok(args[0].is_keyword().into()),
    /// Whether the keywords' names are in increasing order.
    "(keyword<? keyword more ...)" => |_, args| all_adjacent(args, keyword_name, PartialOrd::lt),
    /// A new string of the keyword's name, without the `#:`.
    "(keyword->string keyword)" => |cx, args| Ok(cx.heap.string(keyword_name(args[0])?)),
    /// The keyword with this name.
    "(string->keyword string)" => |cx, args| Ok(Value::keyword(cx.heap.symbol(&args[0].expect_text()?))),
};

fn symbol_name(value: Value) -> Result<&'static str, Fault> {
    value.expect("a symbol", Value::symbol_name)
}

fn keyword_name(value: Value) -> Result<&'static str, Fault> {
    value.expect("a keyword", Value::keyword_name)
}

#[derive(Default)]
struct GensymCount(u64);

fn gensym(cx: &mut Context, args: &[Value]) -> Outcome {
    let as_name = |value: Value| value.to_text().or_else(|| Some(value.symbol_name()?.to_string()));
    let prefix =
        args.first().map_or(Ok("g".into()), |prefix| prefix.expect("a symbol or a string", as_name))?;
    let GensymCount(count) = cx.state();
    *count += 1;
    let name = format!("{prefix}{count}");
    Ok(cx.heap.uninterned_symbol(&name))
}
