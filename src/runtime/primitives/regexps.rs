//! Making regular expressions. Wherever one is wanted, its source will do.

use super::bytevectors::expect_bytes;
use crate::data::heap::{Heap, Value};
use crate::data::regexp::{Notation, Regexp};
use crate::machine::{Context, Fault, Outcome, Primitive, primitives};
use std::rc::Rc;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The regular expression with this source, in the notation of `#rx"..."`. If the source is
    /// malformed, the result is that of calling `handler` with the complaint.
    "(regexp source [handler])" => |cx, args| compile(cx, args, Notation { perl: false, bytes: false }),
    /// Like `regexp`, in the notation of `#px"..."`, which adds classes such as `\d`, counts in braces
    /// and back references.
    "(pregexp source [handler])" => |cx, args| compile(cx, args, Notation { perl: true, bytes: false }),
    /// Like `regexp`, for a pattern of bytes.
    "(byte-regexp source [handler])" => |cx, args| compile(cx, args, Notation { perl: false, bytes: true }),
    /// Like `pregexp`, for a pattern of bytes.
    "(byte-pregexp source [handler])" => |cx, args| compile(cx, args, Notation { perl: true, bytes: true }),
    /// Whether the value is a regular expression of characters.
    "(regexp? value)" => |_, args| is_regexp(args[0], |notation| !notation.bytes),
    /// Whether the value is a regular expression of characters in the notation of `#px"..."`.
    "(pregexp? value)" => |_, args| is_regexp(args[0], |notation| !notation.bytes && notation.perl),
    /// Whether the value is a regular expression of bytes.
    "(byte-regexp? value)" => |_, args| is_regexp(args[0], |notation| notation.bytes),
    /// Whether the value is a regular expression of bytes in the notation of `#px#"..."`.
    "(byte-pregexp? value)" => |_, args| is_regexp(args[0], |notation| notation.bytes && notation.perl),
    /// The source of a regular expression that matches just this string or these bytes.
    "(regexp-quote text [case-sensitive?])" => |cx, args| {
        let (text, bytes) = args[0].expect("a string or a bytevector", as_source)?;
        let escaped = |c: char| ("\\^$.|?*+()[]{}".contains(c).then_some('\\').into_iter()).chain([c]);
        let source: String = text.chars().flat_map(escaped).collect();
        let ignores_case = args.get(1) == Some(&Value::FALSE);
        Ok(source_value(&mut cx.heap, &if ignores_case { format!("(?i:{source})") } else { source }, bytes))
    },
};

fn is_regexp(value: Value, test: fn(Notation) -> bool) -> Outcome {
    Ok(value.as_foreign::<Regexp>().is_some_and(|regexp| test(regexp.notation)).into())
}

fn latin_1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// The text of a string or a bytevector, and whether it is a bytevector.
fn as_source(value: Value) -> Option<(String, bool)> {
    value.to_text().map(|text| (text, false)).or_else(|| Some((latin_1(value.as_bytes()?), true)))
}

fn source_value(heap: &mut Heap, source: &str, bytes: bool) -> Value {
    if bytes { heap.bytes(&Vec::from_iter(source.chars().map(|c| c as u8))) } else { heap.string(source) }
}

fn compile(cx: &mut Context, args: &[Value], notation: Notation) -> Outcome {
    let source = if notation.bytes { latin_1(expect_bytes(args[0])?) } else { args[0].expect_text()? };
    cx.burn(source.len() * 16)?;
    let regexp = Regexp::new(&source, notation);
    match (regexp.check(), args.get(1).filter(|handler| handler.is_true())) {
        (Ok(()), _) => Ok(cx.heap.foreign(regexp)),
        (Err(complaint), None) => Err(Fault::contract(complaint)),
        (Err(complaint), Some(&handler)) => {
            let complaint = cx.heap.string(&complaint);
            let apply = cx.builtins.named("apply");
            Err(Fault::delegate(apply, [handler, cx.heap.list(&[complaint])]))
        }
    }
}

/// The patterns last given as their sources, so that a loop compiles each once.
#[derive(Default)]
struct RecentPatterns(Vec<Rc<Regexp>>);

impl RecentPatterns {
    const CAPACITY: usize = 32;

    fn get(&mut self, wanted: Regexp) -> Rc<Regexp> {
        self.0.iter().find(|regexp| ***regexp == wanted).cloned().unwrap_or_else(|| {
            self.0.truncate(Self::CAPACITY - 1);
            self.0.insert(0, Rc::new(wanted));
            self.0[0].clone()
        })
    }
}

/// Calls `act` with the regular expression that the value is, or is the source of.
pub fn with_pattern<T>(
    cx: &mut Context,
    pattern: Value,
    act: impl FnOnce(&mut Context, &Regexp) -> Result<T, Fault>,
) -> Result<T, Fault> {
    if let Some(regexp) = pattern.as_foreign() {
        return act(cx, regexp);
    }
    let (source, bytes) = pattern.expect("a regular expression or a string", as_source)?;
    let recent = cx.state::<RecentPatterns>().get(Regexp::new(&source, Notation { perl: false, bytes }));
    act(cx, &recent)
}
