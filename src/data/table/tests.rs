//! Both kinds of table, held to a model from the standard library.

use super::{Equivalence, Flavor, Table};
use crate::data::heap::{Heap, Value};
use std::collections::BTreeMap;

/// A hash reads only so far into a list, so long lists that differ at the end all collide.
fn key(heap: &mut Heap, n: usize, collides: bool) -> Value {
    let prefix = vec![Value::ZERO; if collides { 1100 } else { n % 3 }];
    heap.list_onto(&prefix, n.into())
}

fn agrees_with_model(is_mutable: bool, collides: bool, keys: usize, steps: usize) {
    let heap = &mut Heap::new(Default::default());
    let mut random = fastrand::Rng::with_seed(keys as u64);
    let mut table = Table::new(heap, Flavor { equivalence: Equivalence::Equal, is_mutable, is_set: false });
    let mut model = BTreeMap::new();
    for step in 0..steps {
        let n = random.usize(..keys);
        let key = key(heap, n, collides);
        assert_eq!(table.get(heap, key), model.get(&n).copied().map(Value::from));
        // The table fills during the first half and drains during the second.
        if random.usize(..steps) > step {
            table = table.with(heap, key, step.into());
            model.insert(n, step);
        } else {
            table = table.without(heap, key);
            model.remove(&n);
        }
        assert_eq!(table.count(), model.len());
    }
    let mut values = Vec::from_iter(table.entries().map(|entry| entry.value.to_count()));
    let mut expected = Vec::from_iter(model.into_values());
    values.sort();
    expected.sort();
    assert_eq!(values, expected);
}

#[test]
fn tables_agree_with_a_model() {
    for is_mutable in [false, true] {
        agrees_with_model(is_mutable, false, 1000, 20_000);
    }
}

#[test]
fn keys_with_one_hash_are_told_apart() {
    for is_mutable in [false, true] {
        agrees_with_model(is_mutable, true, 8, 300);
    }
}
