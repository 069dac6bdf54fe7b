//! Values to `lexpr`'s and back. What would not come back `equal?` is refused.

use crate::base::recursion::deeper;
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Value};
use crate::data::number::Number;
use crate::data::printer;
use crate::machine::Context;
use lexpr::Value as Datum;

/// `lexpr` drops a datum by recursion on the host's stack, even along a list. This many levels fit
/// a thread's default stack in an unoptimised build.
const MAX_DEPTH: usize = 10_000;
/// What going into an element counts for, since printing recurses there too.
const NESTING_COST: usize = 10;
/// About what a part takes as a datum, with the cell that holds it.
const PART_BYTES: usize = 2 * size_of::<Datum>();

pub fn to_value(datum: &Datum, heap: &mut Heap) -> Value {
    deeper(|| match datum {
        Datum::Nil => Value::VOID,
        Datum::Null => Value::NULL,
        Datum::Bool(truth) => (*truth).into(),
        Datum::Number(number) => match (number.as_i64(), number.as_u64()) {
            (Some(n), _) => Number::from(n).into_value(heap),
            (_, Some(n)) => Number::Integer(n.into()).into_value(heap),
            _ => heap.float(number.as_f64().unwrap_or(f64::NAN)),
        },
        Datum::Char(c) => (*c).into(),
        Datum::String(text) => heap.string(text),
        Datum::Symbol(name) => Symbol::new(name).into(),
        Datum::Keyword(name) => Value::keyword(Symbol::new(name)),
        Datum::Bytes(bytes) => heap.bytes(bytes),
        Datum::Cons(first) => {
            let (items, tail) = first.to_ref_vec();
            let items: Vec<Value> = items.into_iter().map(|item| to_value(item, heap)).collect();
            let tail = to_value(tail, heap);
            heap.list_onto(&items, tail)
        }
        Datum::Vector(items) => {
            let items: Vec<Value> = items.iter().map(|item| to_value(item, heap)).collect();
            heap.vector(&items)
        }
    })
}

/// The datum for a value, or why there is none.
pub fn from_value(value: Value, cx: &mut Context) -> Result<Datum, String> {
    match value.unpack() {
        &[only] => Converter::new(cx).convert(only, 0),
        results => Err(format!("expected 1 value, got {}", results.len())),
    }
}

pub fn from_values(values: &[Value], cx: &mut Context) -> Result<Vec<Datum>, String> {
    Converter::new(cx).each(values, 0)
}

struct Converter<'a> {
    cx: &'a mut Context,
    /// Shared parts are copied, so a small value can be a very large datum.
    bytes_left: usize,
}

impl Converter<'_> {
    fn new(cx: &mut Context) -> Converter<'_> {
        Converter { bytes_left: cx.heap.limit_bytes, cx }
    }

    fn take(&mut self, bytes: usize) -> Result<(), String> {
        self.bytes_left =
            self.bytes_left.checked_sub(bytes).ok_or("the data is too large to pass to the host")?;
        Ok(())
    }

    fn each(&mut self, values: &[Value], depth: usize) -> Result<Vec<Datum>, String> {
        values.iter().map(|&value| self.convert(value, depth)).collect()
    }

    fn convert(&mut self, value: Value, depth: usize) -> Result<Datum, String> {
        self.take(PART_BYTES)?;
        if depth >= MAX_DEPTH && (value.as_pair().is_some() || value.as_vector().is_some()) {
            return Err("cannot pass to the host data that is circular, too deep, or too long a list".into());
        }
        if let Some(pair) = value.as_pair() {
            deeper(|| {
                Ok(Datum::cons(
                    self.convert(pair.car(), depth + NESTING_COST)?,
                    self.convert(pair.cdr(), depth + 1)?,
                ))
            })
        } else if let Some(items) = value.as_vector() {
            deeper(|| self.each(items, depth + NESTING_COST)).map(Datum::vector)
        } else if let Some(datum) = atom(value) {
            self.take(datum.as_name().map(str::len).or(datum.as_bytes().map(<[u8]>::len)).unwrap_or(0))?;
            Ok(datum)
        } else {
            Err(format!("cannot pass {} to the host exactly", printer::brief(self.cx, value)))
        }
    }
}

fn atom(value: Value) -> Option<Datum> {
    let is_interned = |name: &Symbol| *name == Symbol::new(name.as_str());
    let integer = || {
        let number = Number::view(value)?;
        let n = number.as_integer()?;
        i64::try_from(n).map(Datum::from).or_else(|_| u64::try_from(n).map(Datum::from)).ok()
    };
    match value {
        Value::VOID => Some(Datum::Nil),
        Value::NULL => Some(Datum::Null),
        Value::TRUE | Value::FALSE => Some(value.is_true().into()),
        _ => integer()
            .or_else(|| value.as_float().map(Datum::from))
            .or_else(|| value.as_char().map(Datum::from))
            .or_else(|| value.to_text().map(Datum::from))
            .or_else(|| value.as_symbol().filter(is_interned).map(|name| Datum::symbol(name.as_str())))
            .or_else(|| value.as_keyword().map(|name| Datum::keyword(name.as_str())))
            .or_else(|| value.as_bytes().map(Datum::bytes)),
    }
}
