//! Records, on which `lib/` builds `define-record-type` and `struct`.

use crate::data::heap::{Object, RecordStyle, RecordType, Value};
use crate::data::printer::runs;
use crate::front::syntax::{PrefabKey, Syntax};
use crate::machine::mistakes;
use crate::machine::{Context, Fault, Mistake, Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A record type. `style` is `opaque`, `transparent` or `named`, and `properties` is an
    /// association list by symbol.
    "(%make-record-type name parent fields style properties)" => |cx, args| {
        let parent = args[1].is_true().then(|| expect_type(args[1])).transpose()?;
        let fields: Vec<Value> = args[2].elements().take(args[2].expect_list()?).collect();
        let style = match args[3].expect_symbol()?.as_str() {
            "opaque" => RecordStyle::Opaque,
            "transparent" => RecordStyle::Transparent,
            _ => RecordStyle::Named,
        };
        fields.iter().try_for_each(|field| field.expect_symbol().map(drop))?;
        // A copy cannot be made circular later.
        let properties: Vec<Value> = args[4].elements().take(args[4].expect_list()?).collect();
        let properties = cx.heap.list(&properties);
        Ok(RecordType::new(&mut cx.heap, args[0].expect_symbol()?, parent, &fields, style, properties).into())
    },
    /// The one type that all the prefab structs with this key and number of fields have.
    "(%prefab-type key count)" => |cx, args| {
        let (key, count) = (Syntax::from_value(args[0], &Syntax::nowhere(), &mut cx.heap), args[1].expect_count()?);
        cx.reserve(count, size_of::<Value>())?;
        let key = args[0].expect("a prefab key that suits the fields", |_| PrefabKey::parse(&key, count))?;
        Ok(key.record_type(&mut cx.heap).into())
    },
    /// Whether the value is a record type.
    "(struct-type? value)" => |_, args| Ok(RecordType::from_value(args[0]).is_some().into()),
    /// A record with these fields, the inherited ones first.
    "(%record type field ...)" => |cx, args| match expect_type(args[0])? {
        it if it.field_names().len() == args.len() - 1 => Ok(it.make(&mut cx.heap, &args[1..])),
        _ => Err(Fault::contract("the type has another number of fields")),
    },
    /// Whether the value is a record of this type, or of a type that extends it.
    "(%record-of? value type)" => |_, args| Ok(expect_type(args[1])?.is_type_of(args[0]).into()),
    /// A field of a record. An error blames the procedure that calls this.
    "(%record-ref record type index)" => |cx, args| {
        let (record, slot) = field(cx, args)?;
        Ok(record.get(slot))
    },
    /// Changes a field of a record. An error blames the procedure that calls this.
    "(%record-set! record type index value)" => |cx, args| {
        let (record, slot) = field(cx, args)?;
        cx.heap.set(record, slot, args[3]);
        Ok(Value::VOID)
    },
    /// The names of a type's fields, the inherited ones first.
    "(%record-field-names type)" => |cx, args| Ok(cx.heap.list(expect_type(args[0])?.field_names())),
    /// Gives a type one more property, as a pair of a symbol and a value.
    "(%add-record-property! type entry)" => |cx, args| {
        // The other styles include types that a sandbox shares with its host.
        let named = |value| RecordType::from_value(value).filter(|it| it.style() == RecordStyle::Named);
        args[0].expect("a type from `define-record-type`", named)?.add_property(&mut cx.heap, args[1]);
        Ok(Value::VOID)
    },
    /// The type of a record that is not opaque, or `#f`.
    "(%visible-type value)" => |_, args| {
        Ok(args[0].as_record().map(|(it, _)| it).filter(|it| it.style() != RecordStyle::Opaque).into())
    },
    /// A field of any record, counting the inherited ones.
    "(%record-field record index)" => |_, args| {
        let (_, fields) = args[0].expect("a record", Value::as_record)?;
        Ok(fields[args[1].expect_index(fields.len())?])
    },
    /// The procedure that a record calls when it is called, or `#f`.
    "(%record-procedure value)" => |_, args| Ok(args[0].as_record().and_then(|(record_type, fields)| {
        let property = record_type.behaviour()?;
        if property.is_fixnum() { fields.get(property.to_count()).copied() } else { Some(property) }
    }).into()),
    /// The value of a property of a record or a record type, or `#f`.
    "(%record-property value key)" => |_, args| {
        let record_type = args[0].as_record().map(|(it, _)| it).or(RecordType::from_value(args[0]));
        let key = args[1].expect_symbol()?;
        Ok(record_type.and_then(|it| it.property(key)).into())
    },
    /// A list of the fields of a record that is not opaque, or `#f`.
    "(%visible-fields value)" => |cx, args| {
        let visible = args[0].as_record().filter(|(it, _)| it.style() != RecordStyle::Opaque);
        Ok(visible.map(|(_, fields)| cx.heap.list(fields)).into())
    },
    /// A list of a record's fields, with `filler` for each run of hidden ones, or `#f` for anything else.
    "(%shown-fields value filler)" => |cx, args| {
        let Some((record_type, fields)) = args[0].as_record() else { return Ok(Value::FALSE) };
        let runs = runs(record_type, fields).into_iter().rev();
        let shown: Vec<Value> = runs.flat_map(|run| run.unwrap_or(&args[1..])).copied().collect();
        Ok(cx.heap.list(&shown))
    },
};

#[inline]
fn expect_type(value: Value) -> Result<RecordType, Fault> {
    value.expect("a record type", RecordType::from_value)
}

#[inline]
fn field(cx: &mut Context, args: &[Value]) -> Result<(Object, usize), Fault> {
    let record_type = expect_type(args[1])?;
    match args[0].as_object().filter(|_| record_type.is_type_of(args[0])) {
        Some(record) => Ok((record, 1 + args[2].expect_index(record.len() - 1)?)),
        None => Err(wrong_record(cx, record_type, args[0])),
    }
}

#[cold]
fn wrong_record(cx: &mut Context, record_type: RecordType, got: Value) -> Fault {
    let who = cx.running_procedure().map(|name| name.as_str());
    let name = record_type.name().as_str().trim_matches(['<', '>']);
    let article = if name.starts_with(['a', 'e', 'i', 'o']) { "an" } else { "a" };
    mistakes::fault(cx, who, Mistake::WrongType { expected: &format!("{article} {name}"), got })
}
