//! Syntax objects to run-time values, without recursion.

use super::{Datum, PrefabKey, Shape, Syntax};
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Kind, Object, Pair, Value};
use crate::data::regexp::Regexp;
use crate::data::table::{self, Equivalence};
use rustc_hash::FxHashMap;

/// Up to this size, each use of a part becomes data of its own. Past it, shared parts stay shared,
/// or a macro that doubles its input would fill memory in thirty steps.
const COPY_BYTES: usize = 1 << 20;

impl Syntax {
    /// The plain data, with scopes stripped and datum labels tied.
    pub fn to_value(&self, heap: &mut Heap) -> Value {
        let mut builder = ValueBuilder {
            heap,
            tasks: Vec::new(),
            labels: FxHashMap::default(),
            whole: Value::VOID,
            built: FxHashMap::default(),
            copied_bytes: 0,
        };
        builder.build(self, Place::Whole);
        while let Some(task) = builder.tasks.pop() {
            match task {
                Task::Build(syntax, place) => builder.build(syntax, place),
                Task::Table { shape, entries, labels, place, address } => {
                    let table = table(builder.heap, shape, entries.slots());
                    builder.built.extend(address.map(|address| (address, table)));
                    builder.store(table, labels, place);
                }
            }
        }
        builder.whole
    }
}

/// Makes each container before its contents, so that a label can be used inside what it names.
struct ValueBuilder<'a> {
    heap: &'a mut Heap,
    tasks: Vec<Task<'a>>,
    labels: FxHashMap<u32, Value>,
    whole: Value,
    /// The values of shared parts, by address, once `copied_bytes` is past [`COPY_BYTES`].
    built: FxHashMap<usize, Value>,
    copied_bytes: usize,
}

enum Task<'a> {
    Build(&'a Syntax, Place),
    /// A table has to wait for its keys.
    Table {
        shape: Shape,
        entries: Object,
        labels: Vec<u32>,
        place: Place,
        address: Option<usize>,
    },
}

#[derive(Clone, Copy)]
enum Place {
    Whole,
    Car(Pair),
    Cdr(Pair),
    Slot(Object, usize),
}

impl<'a> ValueBuilder<'a> {
    fn build(&mut self, mut syntax: &'a Syntax, place: Place) {
        let mut labels = Vec::new();
        while let Datum::Compound(Shape::Label(label), parts) = &syntax.datum
            && let [labelled] = &parts.0[..]
        {
            labels.push(*label);
            syntax = labelled;
        }
        let (address, bytes) = syntax.datum.sharing();
        self.copied_bytes += bytes;
        let address = address.filter(|_| self.copied_bytes > COPY_BYTES);
        if let Some(&value) = address.and_then(|address| self.built.get(&address)) {
            return self.store(value, labels, place);
        }
        let value = match &syntax.datum {
            Datum::Null => Value::NULL,
            Datum::Bool(truth) => (*truth).into(),
            Datum::Fixnum(n) => Value::fixnum(*n),
            Datum::Number(number) => number.to_value(self.heap),
            Datum::Char(c) => (*c).into(),
            Datum::String(text) => self.heap.string(text),
            Datum::Bytes(bytes) => self.heap.bytes(bytes),
            Datum::Symbol(name) => (*name).into(),
            Datum::Keyword(name) => Value::keyword(*name),
            Datum::Regexp { source, notation } => self.heap.foreign(Regexp::new(source, *notation)),
            // A macro can part a label from its use, which is then left as it was written.
            Datum::LabelUse(label) => {
                self.labels.get(label).copied().unwrap_or_else(|| Symbol::new(&format!("#{label}#")).into())
            }
            Datum::Opaque(root) => root.get(),
            Datum::Pair(parts) => {
                let value = self.heap.cons(Value::VOID, Value::VOID);
                let pair = value.as_pair().expect("it was just made one");
                self.tasks.push(Task::Build(&parts.cdr, Place::Cdr(pair)));
                self.tasks.push(Task::Build(&parts.car, Place::Car(pair)));
                value
            }
            Datum::Compound(Shape::Prefab, parts)
                if let [key, fields @ ..] = &parts.0[..]
                    && let Some(key) = PrefabKey::parse(key, fields.len()) =>
            {
                let record_type = key.record_type(self.heap);
                let value = record_type.make(self.heap, &vec![Value::VOID; fields.len()]);
                let object = value.as_object().expect("it was just made one");
                let slots = fields.iter().enumerate().rev();
                self.tasks
                    .extend(slots.map(|(index, part)| Task::Build(part, Place::Slot(object, 1 + index))));
                value
            }
            &Datum::Compound(shape, ref parts) => {
                let kind = if shape == Shape::Box { Kind::Box } else { Kind::Vector };
                let value = self.heap.build(kind, parts.0.len(), |_| Value::VOID);
                let object = value.as_object().expect("it was just made one");
                if shape.is_table() {
                    self.tasks.push(Task::Table {
                        shape,
                        entries: object,
                        labels: labels.clone(),
                        place,
                        address,
                    });
                }
                let slots = parts.0.iter().enumerate().rev();
                self.tasks.extend(slots.map(|(index, part)| Task::Build(part, Place::Slot(object, index))));
                value
            }
        };
        self.built.extend(address.map(|address| (address, value)));
        self.store(value, labels, place);
    }

    fn store(&mut self, value: Value, labels: Vec<u32>, place: Place) {
        self.labels.extend(labels.into_iter().map(|label| (label, value)));
        match place {
            Place::Whole => self.whole = value,
            Place::Car(pair) => self.heap.set_car(pair, value),
            Place::Cdr(pair) => self.heap.set_cdr(pair, value),
            Place::Slot(object, index) => self.heap.set(object, index, value),
        }
    }
}

fn table(heap: &mut Heap, shape: Shape, entries: &[Value]) -> Value {
    let equivalence = match shape {
        Shape::HashEq => Equivalence::Eq,
        Shape::HashEqv => Equivalence::Eqv,
        _ => Equivalence::Equal,
    };
    let pairs = entries.iter().filter_map(|entry| entry.as_pair());
    let entries: Vec<_> = pairs.map(|entry| (entry.car(), entry.cdr())).collect();
    table::from_entries(heap, equivalence, false, &entries)
}
