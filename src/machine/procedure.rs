//! What can be asked of a procedure: whether it is one, its name and its arity.

use super::{Arity, Context, Fault, Primitive, primitives};
use crate::base::symbol::Symbol;
use crate::data::heap::{Kind, RecordType, Value};

const ANY: Arity = Arity { min: 0, max: usize::MAX };

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Whether the value is a procedure. A set of characters can be called, but is not one.
    "(procedure? value)" => |m, args| {
        let is_data = |(record_type, _): (RecordType, _)| record_type.property(Symbol::new("is-data")).is_some();
        Ok((m.is_procedure(args[0]) && !args[0].as_record().is_some_and(is_data)).into())
    },
    /// A list with a pair for each way to call the procedure: the fewest arguments, and the most or `#f`.
    "(%procedure-arities procedure)" => |m, args| {
        let procedure = m.expect_procedure(args[0])?;
        let most = |arity: Arity| Value::from(Some(arity.max).filter(|&max| max != usize::MAX));
        let arities = m.arities(procedure).into_iter();
        let pairs: Vec<Value> = arities.map(|arity| m.heap.cons(arity.min.into(), most(arity))).collect();
        Ok(m.heap.list(&pairs))
    },
    /// The name of a procedure, record or cue as a symbol, or `#f`.
    "(object-name value)" => |m, args| {
        let of_type = args[0].as_record().map(|(it, _)| it).or(RecordType::from_value(args[0]));
        let of_cue = args[0].object_of(Kind::Cue).and_then(|cue| cue.get(0).as_symbol());
        Ok(of_type.map(RecordType::name).or(of_cue).or(m.procedure_name(args[0])).into())
    },
];

impl Context {
    pub fn is_procedure(&self, value: Value) -> bool {
        use Kind::{Continuation, EscapeContinuation, Jump, Parameter};
        let kind = value.as_object().map(|object| object.kind());
        value.as_closure().is_some()
            || value.as_primitive().is_some()
            || matches!(kind, Some(Continuation | EscapeContinuation | Parameter | Jump))
            || behaviour(value).is_some()
    }

    #[inline]
    pub fn expect_procedure(&self, value: Value) -> Result<Value, Fault> {
        let fits = value.as_closure().is_some() || self.is_procedure(value);
        if fits { Ok(value) } else { Err(Fault::wrong_type("a procedure", value)) }
    }

    pub fn procedure_name(&self, procedure: Value) -> Option<Symbol> {
        if let Some(index) = procedure.as_primitive() {
            return Some(Symbol::new(self.builtin(index).name.trim_start_matches('%')));
        }
        if let Some((record_type, _)) = procedure.as_record() {
            return Some(record_type.name());
        }
        self.code.find(procedure.as_closure()?.get(0).to_address())?.0.name
    }

    /// What each clause of a procedure accepts.
    pub fn arities(&self, procedure: Value) -> Vec<Arity> {
        let (procedure, hidden) = behaviour(procedure).unwrap_or((procedure, false));
        let all = if let Some(closure) = procedure.as_closure() {
            self.code.find(closure.get(0).to_address()).iter().flat_map(|(code, _)| code.arities()).collect()
        } else if let Some(index) = procedure.as_primitive() {
            vec![self.builtin(index).arity]
        } else {
            vec![if procedure.is(Kind::Parameter) { Arity { min: 0, max: 1 } } else { ANY }]
        };
        let fewer =
            |count: usize| if count == usize::MAX { count } else { count.saturating_sub(hidden.into()) };
        all.into_iter().map(|Arity { min, max }| Arity { min: fewer(min), max: fewer(max) }).collect()
    }
}

/// The procedure that a record stands for, and whether it takes the record first.
#[inline]
pub(super) fn behaviour(record: Value) -> Option<(Value, bool)> {
    let (record_type, fields) = record.as_record()?;
    let property = record_type.behaviour()?;
    Some(if property.is_fixnum() { (*fields.get(property.to_count())?, false) } else { (property, true) })
}
