//! Records and their types, which `define-record-type`, `struct` and exceptions share.

use super::{Heap, Kind, Object, Value};
use crate::base::symbol::Symbol;

#[derive(Clone, Copy, PartialEq)]
pub struct RecordType(Object);

/// How the records of a type print and compare.
#[derive(Clone, Copy, PartialEq)]
pub enum RecordStyle {
    /// A plain `struct`: shows only its name, and is `equal?` only to itself.
    Opaque,
    /// A `#:transparent` struct: shows its fields, and is compared by them.
    Transparent,
    /// A `define-record-type`: shows its fields by name, and is compared by them, as in Guile.
    Named,
}

const NAME: usize = 0;
pub const PARENT: usize = 1;
pub const FIELD_NAMES: usize = 2;
const STYLE: usize = 3;
const PROPERTIES: usize = 4;
/// The `procedure` property, or `#f`, where a call finds it at once.
const BEHAVIOUR: usize = 5;

impl RecordType {
    /// `properties` is an association list by symbol. The machine knows one of them: `procedure`,
    /// a field index or a procedure to call with the record before its arguments.
    pub fn new(
        heap: &mut Heap,
        name: Symbol,
        parent: Option<RecordType>,
        own_fields: &[Value],
        style: RecordStyle,
        properties: Value,
    ) -> RecordType {
        let inherited = parent.map_or(&[][..], RecordType::field_names);
        let field_names = heap.vector(&[inherited, own_fields].concat());
        let slots =
            [name.into(), parent.into(), field_names, (style as usize).into(), properties, Value::FALSE];
        let made =
            RecordType::from_value(heap.object(Kind::RecordType, &slots)).expect("it was just made one");
        heap.set(made.0, BEHAVIOUR, made.property(Symbol::new("procedure")).into());
        made
    }

    #[inline]
    pub fn behaviour(self) -> Option<Value> {
        // SAFETY: `new` has given every record type this slot.
        Some(unsafe { self.0.get_unchecked(BEHAVIOUR) }).filter(|behaviour| behaviour.is_true())
    }

    #[inline]
    pub fn from_value(value: Value) -> Option<RecordType> {
        value.object_of(Kind::RecordType).map(RecordType)
    }

    pub fn name(self) -> Symbol {
        self.0.get(NAME).as_symbol().expect("a record type is named by a symbol")
    }

    pub fn parent(self) -> Option<RecordType> {
        RecordType::from_value(self.0.get(PARENT))
    }

    /// The names of all its fields, the inherited ones first.
    pub fn field_names(self) -> &'static [Value] {
        self.0.get(FIELD_NAMES).as_vector().unwrap_or_default()
    }

    pub fn style(self) -> RecordStyle {
        [RecordStyle::Opaque, RecordStyle::Transparent, RecordStyle::Named][self.0.get(STYLE).to_count()]
    }

    /// Whether neither it nor an ancestor hides its fields.
    pub fn is_open(self) -> bool {
        self.lineage().all(|ancestor| ancestor.style() != RecordStyle::Opaque)
    }

    /// This type, then its ancestors.
    pub fn lineage(self) -> impl Iterator<Item = RecordType> {
        std::iter::successors(Some(self), |ancestor| ancestor.parent())
    }

    /// The nearest value of a property, in this type or an ancestor.
    pub fn property(self, key: Symbol) -> Option<Value> {
        let entries = self.lineage().flat_map(|ancestor| ancestor.0.get(PROPERTIES).elements());
        entries.filter_map(Value::as_pair).find(|entry| entry.car() == key.into()).map(|entry| entry.cdr())
    }

    /// What follows `#s(` when a prefab struct of this type is written.
    pub fn prefab_key(self) -> Option<Value> {
        self.property(Symbol::new("prefab")).filter(|key| key.is_true())
    }

    /// `entry` pairs a symbol with its value, and hides any earlier one.
    pub fn add_property(self, heap: &mut Heap, entry: Value) {
        let properties = heap.cons(entry, self.0.get(PROPERTIES));
        heap.set(self.0, PROPERTIES, properties);
    }

    #[inline]
    pub fn is_type_of(self, value: Value) -> bool {
        value.as_record().is_some_and(|(actual, _)| actual.lineage().any(|ancestor| ancestor == self))
    }

    /// `fields` must be as many as `field_names`.
    pub fn make(self, heap: &mut Heap, fields: &[Value]) -> Value {
        heap.joined(Kind::Record, [self.into()], fields)
    }
}

impl Heap {
    /// The one prefab type that `tag` stands for among those that add `count` fields to their parent.
    pub fn prefab_type(
        &mut self,
        tag: Symbol,
        name: Symbol,
        count: usize,
        parent: Option<RecordType>,
        key: Value,
    ) -> RecordType {
        // A contrived name can make two tags alike, and then at least the sizes must agree.
        let identity = (tag.kept(), count + parent.map_or(0, |it| it.field_names().len()));
        if let Some(known) = self.prefabs.get(&identity).and_then(|it| RecordType::from_value(it.get())) {
            return known;
        }
        let key = self.cons(Symbol::new("prefab").into(), key);
        let (properties, fields) = (self.list(&[key]), vec![name.into(); count]);
        let made = RecordType::new(self, name, parent, &fields, RecordStyle::Transparent, properties);
        let root = self.root(made.into());
        self.prefabs.insert(identity, root);
        made
    }
}

impl From<RecordType> for Value {
    fn from(record_type: RecordType) -> Value {
        record_type.0.into()
    }
}

impl Value {
    /// The type and fields of a record.
    #[inline]
    pub fn as_record(self) -> Option<(RecordType, &'static [Value])> {
        let (&record_type, fields) = self.object_of(Kind::Record)?.slots().split_first()?;
        Some((RecordType::from_value(record_type)?, fields))
    }
}
