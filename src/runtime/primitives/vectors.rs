//! Vectors.

use crate::data::heap::{Kind, Value};
use crate::machine::{Context, Fault, Outcome, Primitive, expect_range, expect_room, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A new vector of the arguments.
    "(vector value ...)" => |cx, args| Ok(cx.heap.vector(args)),
    /// A new vector of `length` elements, each of them `fill`, or 0.
    "(make-vector length [fill])" => |cx, args| {
        let (length, fill) = (args[0].expect_count()?, args.get(1).copied().unwrap_or(Value::ZERO));
        cx.reserve(length, size_of::<Value>())?;
        Ok(cx.heap.build(Kind::Vector, length, |_| fill))
    },
    /// Whether the value is a vector.
    "(vector? value)" => |_, args| Ok(args[0].is(Kind::Vector).into()),
    /// The number of elements in a vector.
    "(vector-length vector)" => |_, args| Ok(args[0].expect_vector()?.len().into()),
    /// The element at an index, counting from 0.
    "(vector-ref vector index)" => |_, args| {
        let vector = args[0].expect_vector()?;
        Ok(vector.get(args[1].expect_index_in(args[0], vector.len())?))
    },
    /// Replaces the element at an index.
    "(vector-set! vector index value)" => |cx, args| {
        let vector = args[0].expect_vector()?;
        cx.heap.set(vector, args[1].expect_index_in(args[0], vector.len())?, args[2]);
        Ok(Value::VOID)
    },
    /// Exchanges the elements at two indices.
    "(vector-swap! vector i j)" => |cx, args| {
        let vector = args[0].expect_vector()?;
        let (i, j) = (args[1].expect_index(vector.len())?, args[2].expect_index(vector.len())?);
        let (at_i, at_j) = (vector.get(i), vector.get(j));
        cx.heap.set(vector, i, at_j);
        cx.heap.set(vector, j, at_i);
        Ok(Value::VOID)
    },
    /// A new list of the elements from `start` up to `end`.
    "(vector->list vector [start] [end])" => |cx, args| Ok(cx.heap.list(part(args)?)),
    /// A new vector of the list's elements.
    "(list->vector list)" => |cx, args| {
        let (length, mut elements) = (args[0].expect_list()?, args[0].elements());
        Ok(cx.heap.build(Kind::Vector, length, |_| elements.next().into()))
    },
    /// A new string of the characters from `start` up to `end`.
    "(vector->string vector [start] [end])" => |cx, args| {
        super::strings::from_values(cx, part(args)?.iter().copied())
    },
    /// A new vector of the elements from `start` up to `end`.
    "(vector-copy vector [start] [end])" => |cx, args| Ok(cx.heap.vector(part(args)?)),
    /// Copies part of `source` into `target` from index `at`. The two parts may overlap.
    "(vector-copy! target at source [start] [end])" => |cx, args| {
        let (target, source) = (args[0].expect_vector()?, part(&args[2..])?.to_vec());
        let places = expect_room(args[1], source.len(), target.len())?;
        places.zip(source).for_each(|(index, element)| cx.heap.set(target, index, element));
        Ok(Value::VOID)
    },
    /// Stores the value at each index from `start` up to `end`.
    "(vector-fill! vector value [start] [end])" => |cx, args| {
        let vector = args[0].expect_vector()?;
        expect_range(&args[2..], vector.len())?.for_each(|index| cx.heap.set(vector, index, args[1]));
        Ok(Value::VOID)
    },
    /// A new vector of the elements of all the vectors.
    "(vector-append vector ...)" => append,
    /// A longer copy of the vector, whose further elements are 0.
    "(vector-grow vector length)" => |cx, args| {
        let (elements, length) = (args[0].expect_vector()?.slots(), args[1].expect_count()?);
        if length < elements.len() {
            return Err(Fault::contract(format!("cannot shrink from length {} to {length}", elements.len())));
        }
        cx.reserve(length, size_of::<Value>())?;
        Ok(cx.heap.build(Kind::Vector, length, |index| elements.get(index).copied().unwrap_or(Value::ZERO)))
    },
};

/// The elements that the arguments `vector [start] [end]` pick.
fn part(args: &[Value]) -> Result<&'static [Value], Fault> {
    let elements = args[0].expect_vector()?.slots();
    Ok(&elements[expect_range(&args[1..], elements.len()).map_err(Fault::within(args[0]))?])
}

fn append(cx: &mut Context, args: &[Value]) -> Outcome {
    let length = args.iter().map(|vector| Ok(vector.expect_vector()?.len())).sum::<Result<usize, Fault>>()?;
    cx.reserve(length, size_of::<Value>())?;
    let mut elements = args.iter().filter_map(|vector| vector.as_vector()).flatten().copied();
    Ok(cx.heap.build(Kind::Vector, length, |_| elements.next().into()))
}
