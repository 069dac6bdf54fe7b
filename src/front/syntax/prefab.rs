//! The keys of prefab structs, each of which stands for one type.
//!
//! A key is a name, or a list with a run like this for the type and then for each ancestor. The
//! type's own count may be left out, since the number of fields gives it.
//!
//! ```text
//!   name  count  [(automatic-count automatic-value)]  [#(mutable-index ...)]
//! ```

use super::{Datum, Shape, Syntax};
use crate::base::recursion::deeper;
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, RecordType, Value};
use std::fmt::Write;

struct Level {
    name: Symbol,
    /// The fields that this level adds, the automatic ones too.
    size: usize,
    /// What follows the count.
    details: Vec<Syntax>,
}

/// A key that suits a number of fields. The eldest ancestor comes last.
pub struct PrefabKey(Vec<Level>);

/// Each level copies the fields of those above it, so a long key would take quadratic time.
const MAX_LEVELS: usize = 100;

fn as_count(form: &Syntax) -> Option<usize> {
    if let &Datum::Fixnum(n) = form.datum() { n.try_into().ok() } else { None }
}

fn automatic_count(form: &Syntax) -> Option<usize> {
    form.to_list().filter(|parts| parts.len() == 2).and_then(|parts| as_count(&parts[0]))
}

fn mutable_count(form: &Syntax) -> Option<usize> {
    let (shape, indices) = form.parts()?;
    (shape == Shape::Vector && indices.iter().all(|it| as_count(it).is_some())).then_some(indices.len())
}

impl PrefabKey {
    pub fn parse(key: &Syntax, field_count: usize) -> Option<PrefabKey> {
        let mut parts = key.to_list().unwrap_or_else(|| vec![key.clone()]).into_iter().peekable();
        let (mut levels, mut left, mut is_counted) = (Vec::new(), field_count, true);
        while let Some(name) = parts.next() {
            let count = parts.next_if(|it| as_count(it).is_some()).and_then(|it| as_count(&it));
            is_counted &= count.is_some();
            let automatic = parts.next_if(|it| automatic_count(it).is_some());
            let mutable = parts.next_if(|it| mutable_count(it).is_some());
            let size = count.or(levels.is_empty().then_some(0))?
                + automatic.as_ref().and_then(automatic_count).unwrap_or(0);
            left = left.checked_sub(size)?;
            let automatic = automatic.filter(|it| automatic_count(it) != Some(0));
            let details = automatic.into_iter().chain(mutable.filter(|it| mutable_count(it) != Some(0)));
            levels.push(Level { name: name.as_symbol()?, size, details: details.collect() });
        }
        levels.first_mut().filter(|_| left == 0 || !is_counted)?.size += left;
        (levels.len() <= MAX_LEVELS).then_some(PrefabKey(levels))
    }

    pub fn record_type(&self, heap: &mut Heap) -> RecordType {
        let (mut parent, mut ancestry, mut identity) = (None, Value::NULL, String::new());
        for Level { name, size, details } in self.0.iter().rev() {
            let values = Vec::from_iter(details.iter().map(|it| deeper(|| it.to_value(heap))));
            let rest = heap.list_onto(&values, ancestry);
            let key = if rest == Value::NULL { (*name).into() } else { heap.cons((*name).into(), rest) };
            details.iter().for_each(|detail| _ = write!(identity, " {detail}"));
            let tag = Symbol::new(&format!("{name}{identity}"));
            parent = Some(heap.prefab_type(tag, *name, *size, parent, key));
            let count = size - details.iter().find_map(automatic_count).unwrap_or(0);
            ancestry = heap.list_onto(&[(*name).into(), count.into()], rest);
            _ = write!(identity, " {name} {size}");
        }
        parent.expect("a key has a level")
    }
}
