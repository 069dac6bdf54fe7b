//! Run-time values to syntax objects, without recursion.

use super::scope::STEPS_PER_FORM;
use super::{Datum, Shape, Syntax};
use crate::data::heap::{Heap, Kind, Object, Value};
use crate::data::number::Number;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// An atom larger than this is converted once, however often the data holds it.
const LARGE_ATOM_BYTES: usize = 256;

impl Syntax {
    /// Data as syntax with the scopes and span of `context`. Syntax inside the data stays as it
    /// is. If the data is circular, whatever it quotes is kept whole as a `Datum::Opaque`, and
    /// any other cycle gets a datum label.
    pub fn from_value(value: Value, context: &Syntax, heap: &mut Heap) -> Syntax {
        let mut builder =
            SyntaxBuilder { heap, context, visits: FxHashMap::default(), labels: 0, keep_quoted: false };
        let syntax = builder.build(value);
        if builder.labels == 0 {
            return syntax;
        }
        SyntaxBuilder { visits: FxHashMap::default(), labels: 0, keep_quoted: true, ..builder }.build(value)
    }
}

/// Makes each container after its contents.
struct SyntaxBuilder<'a> {
    heap: &'a mut Heap,
    context: &'a Syntax,
    visits: FxHashMap<Value, Visit>,
    /// How many cycles have been met.
    labels: u32,
    keep_quoted: bool,
}

enum Visit {
    /// Its contents are being converted. It has a label if they lead back to it.
    Open(Option<u32>),
    /// Remembered so that shared data is converted once.
    Done(Syntax),
}

enum Step {
    Enter(Value),
    Leave(Value),
}

impl SyntaxBuilder<'_> {
    fn build(&mut self, whole: Value) -> Syntax {
        if !is_container(whole) {
            return self.atom(whole);
        }
        let (mut steps, mut results) = (vec![Step::Enter(whole)], Vec::new());
        while let Some(step) = steps.pop() {
            let result = match step {
                Step::Enter(value) => self.enter(value, &mut steps),
                Step::Leave(value) => Some(self.leave(value, &mut results)),
            };
            results.extend(result);
        }
        results.pop().expect("the whole leaves one result")
    }

    /// The syntax for `value`, unless that has to wait for the steps that this adds.
    fn enter(&mut self, value: Value, steps: &mut Vec<Step>) -> Option<Syntax> {
        if !is_container(value) {
            return Some(self.atom(value));
        }
        if self.keep_quoted
            && let Some((quote, operand)) = quotation(value)
        {
            let operand = self.context.wrap(Datum::Opaque(self.heap.root(operand)));
            return Some(self.context.wrap_list(vec![self.atom(quote), operand], None));
        }
        match self.visits.get_mut(&value) {
            Some(Visit::Done(syntax)) => return Some(syntax.clone()),
            Some(Visit::Open(label)) => {
                self.labels += 1;
                return Some(self.context.wrap(Datum::LabelUse(*label.get_or_insert(self.labels))));
            }
            None => self.visits.insert(value, Visit::Open(None)),
        };
        steps.push(Step::Leave(value));
        match value.as_pair() {
            Some(pair) => steps.extend([Step::Enter(pair.cdr()), Step::Enter(pair.car())]),
            None => steps.extend(slots(value).iter().rev().map(|&slot| Step::Enter(slot))),
        }
        None
    }

    /// Joins the last `results`, which are the contents of `value`.
    fn leave(&mut self, value: Value, results: &mut Vec<Syntax>) -> Syntax {
        // Looking for sharing and cycles makes this slower than filling a template.
        self.context.scopes.add_effort(3 * STEPS_PER_FORM);
        let datum = if value.as_pair().is_some() {
            let (cdr, car) = results.pop().zip(results.pop()).expect("a pair leaves two results");
            Datum::pair(car, cdr)
        } else {
            let shape = if value.is(Kind::Box) { Shape::Box } else { Shape::Vector };
            Datum::compound(shape, results.split_off(results.len() - slots(value).len()))
        };
        let mut syntax = self.context.wrap(datum);
        if let Some(&Visit::Open(Some(label))) = self.visits.get(&value) {
            syntax = self.context.wrap(Datum::compound(Shape::Label(label), vec![syntax]));
        }
        self.visits.insert(value, Visit::Done(syntax.clone()));
        syntax
    }

    fn atom(&mut self, value: Value) -> Syntax {
        if let Some(syntax) = value.as_foreign::<Syntax>() {
            return syntax.clone();
        }
        if let Some(Visit::Done(syntax)) = self.visits.get(&value) {
            return syntax.clone();
        }
        let datum = match value {
            Value::NULL => Datum::Null,
            Value::TRUE | Value::FALSE => Datum::Bool(value.is_true()),
            _ => (value.as_symbol().map(Datum::Symbol))
                .or_else(|| value.as_keyword().map(Datum::Keyword))
                .or_else(|| value.as_char().map(Datum::Char))
                .or_else(|| Number::from_value(value).map(Datum::from))
                .or_else(|| value.to_text().map(|text| Datum::String(Rc::new(text))))
                .or_else(|| value.as_bytes().map(|bytes| Datum::Bytes(Rc::new(bytes.to_vec()))))
                .unwrap_or_else(|| Datum::Opaque(self.heap.root(value))),
        };
        let ((_, bytes), syntax) = (datum.sharing(), self.context.wrap(datum));
        if bytes > LARGE_ATOM_BYTES {
            self.visits.insert(value, Visit::Done(syntax.clone()));
        }
        syntax
    }
}

fn is_container(value: Value) -> bool {
    value.as_pair().is_some() || value.is(Kind::Vector) || value.is(Kind::Box)
}

fn slots(value: Value) -> &'static [Value] {
    value.as_object().map_or(&[], Object::slots)
}

/// The two elements of `(quote container)`.
fn quotation(value: Value) -> Option<(Value, Value)> {
    let form = value.as_pair()?;
    let (head, rest) = (form.car(), form.cdr().as_pair()?);
    let name = head.as_symbol().or_else(|| head.as_foreign::<Syntax>()?.as_symbol())?;
    let quotes = name.as_str() == "quote" && rest.cdr() == Value::NULL && is_container(rest.car());
    quotes.then_some((head, rest.car()))
}
