//! Symbols and keywords.

use super::equivalence::all_adjacent;
use crate::base::symbol::Symbol;
use crate::data::heap::Value;
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Whether the value is a symbol.
    "(symbol? value)" => |_, args| Ok(args[0].as_symbol().is_some().into()),
    /// Whether the symbols are all the same.
    "(symbol=? a b more ...)" => |_, args| all_adjacent(args, Value::expect_symbol, PartialEq::eq),
    /// Whether the symbols' names are in increasing order.
    "(symbol<? symbol more ...)" => |_, args| all_adjacent(args, symbol_name, PartialOrd::lt),
    /// A new string of the symbol's name.
    "(symbol->string symbol)" => |cx, args| Ok(cx.heap.string(symbol_name(args[0])?)),
    /// The symbol with this name.
    "(string->symbol string)" => |_, args| Ok(Symbol::new(&args[0].expect_text()?).into()),
    /// A symbol with this name that differs from every other symbol.
    "(string->uninterned-symbol string)" => |_, args| Ok(Symbol::uninterned(&args[0].expect_text()?).into()),
    /// Whether the symbol is the one that its name reads as.
    "(symbol-interned? symbol)" => |_, args| Ok((args[0] == Symbol::new(symbol_name(args[0])?).into()).into()),
    /// The symbol whose name is the names of these, joined.
    "(symbol-append symbol ...)" => |_, args| {
        let name: Result<String, Fault> = args.iter().copied().map(symbol_name).collect();
        Ok(Symbol::new(&name?).into())
    },
    /// A symbol that differs from every other, named by the prefix and a number.
    "(gensym [prefix])" => gensym,

    /// Whether the value is a keyword, such as `#:key`.
    "(keyword? value)" => |_, args| Ok(args[0].as_keyword().is_some().into()),
    /// Whether the keywords' names are in increasing order.
    "(keyword<? keyword more ...)" => |_, args| all_adjacent(args, keyword_name, PartialOrd::lt),
    /// A new string of the keyword's name, without the `#:`.
    "(keyword->string keyword)" => |cx, args| Ok(cx.heap.string(keyword_name(args[0])?)),
    /// The keyword with this name.
    "(string->keyword string)" => |_, args| Ok(Value::keyword(Symbol::new(&args[0].expect_text()?))),
};

fn symbol_name(value: Value) -> Result<&'static str, Fault> {
    value.expect_symbol().map(Symbol::as_str)
}

fn keyword_name(value: Value) -> Result<&'static str, Fault> {
    value.expect("a keyword", Value::as_keyword).map(Symbol::as_str)
}

#[derive(Default)]
struct GensymCount(u64);

fn gensym(cx: &mut Context, args: &[Value]) -> Outcome {
    let as_name = |value: Value| value.to_text().or_else(|| Some(value.as_symbol()?.to_string()));
    let prefix =
        args.first().map_or(Ok("g".into()), |prefix| prefix.expect("a symbol or a string", as_name))?;
    let GensymCount(count) = cx.state();
    *count += 1;
    Ok(Symbol::uninterned(&format!("{prefix}{count}")).into())
}
