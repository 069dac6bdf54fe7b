//! What the collector may empty or hand back: ephemerons, weak tables and watch lists.

use crate::data::heap::{Container, Foreign, Kind, Value, Watches, WeakEntry};
use crate::data::table::MutableTable;
use crate::machine::{Fault, Primitive, primitives};

#[derive(Default)]
struct WatchList(Watches);

impl Foreign for WatchList {
    fn type_name(&self) -> &'static str {
        "watch-list"
    }

    fn bytes(&self) -> usize {
        self.0.bytes()
    }

    fn as_container(&self) -> Option<&dyn Container> {
        Some(self)
    }
}

// SAFETY: it holds no values but those that it passes on here.
unsafe impl Container for WatchList {
    fn trace(&self, update: &mut dyn FnMut(&mut Value)) {
        self.0.trace_new(update);
    }

    fn trace_fully(&self, _: &mut dyn FnMut(&mut Value), weakly: &mut dyn FnMut(WeakEntry)) {
        self.0.trace_weakly(weakly);
    }
}

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Holds the value for as long as anything but the value itself reaches the key.
    ///   (ephemeron-value (make-ephemeron 'key 1))  ; => 1
    "(make-ephemeron key value)" => |cx, args| Ok(cx.heap.ephemeron(args[0], args[1])),
    /// Whether the value is an ephemeron.
    "(ephemeron? value)" => |_, args| Ok(args[0].is(Kind::Ephemeron).into()),
    /// The ephemeron's value, or `if-collected` once its key has gone. `retained` is kept until then.
    "(ephemeron-value ephemeron [if-collected] [retained])" => |_, args| {
        let value = args[0].expect("an ephemeron", |it| it.object_of(Kind::Ephemeron))?.get(1);
        Ok(if value == Value::UNSET { args.get(1).copied().into() } else { value })
    },
    /// Makes each entry of a mutable table or set last only as long as its key, and gives the table.
    "(%make-weak! table)" => |_, args| {
        args[0].expect("a mutable table", MutableTable::from_value)?.make_weak();
        Ok(args[0])
    },
    /// Whether the value is a table or set that does not keep its keys alive.
    "(%weak? value)" => |_, args| Ok(MutableTable::from_value(args[0]).is_some_and(MutableTable::is_weak).into()),
    /// An empty list of values whose loss is watched for.
    "(%make-watch-list)" => |cx, _| Ok(cx.heap.foreign(WatchList::default())),
    /// Watches a value. Once only watch lists reach it, `%take-lost!` gives the token.
    "(%watch! watch-list value token)" => |cx, args| {
        expect_watches(args[0])?.add(&mut cx.heap, args[0], args[1], args[2]);
        Ok(Value::VOID)
    },
    /// Removes the values that have been lost, and gives a list of their tokens, oldest first.
    "(%take-lost! watch-list)" => |cx, args| {
        let (watches, mut lost) = (expect_watches(args[0])?, Vec::new());
        if watches.take_news() {
            cx.burn(watches.len() / 8)?;
            watches.retain(|token, is_lost| {
                lost.extend(is_lost.then_some(token));
                !is_lost
            });
        }
        Ok(cx.heap.list(&lost))
    },
};

fn expect_watches(value: Value) -> Result<&'static Watches, Fault> {
    value.expect("a watch list", |it| it.as_foreign().map(|WatchList(watches)| watches))
}
