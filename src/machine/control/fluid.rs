//! Parameters. Each is the key of a mark that holds a cell, and has a cell of its own for when
//! there is no such mark.
//!
//! Once there is a thread with cells of its own, setting an unbound parameter changes a persistent
//! table instead, which each such thread keeps its own version of.

use super::marks::{Mark, find_mark};
use super::native_frame;
use crate::data::heap::{Kind, Object, Value};
use crate::data::table::{self, Equivalence, Table};
use crate::machine::confine::own_cell;
use crate::machine::{Context, Machine, Next};

const CONVERTER: usize = 1;
/// Whether any thread's table has an entry for it.
const VARIES: usize = 3;
const IS_INHERITED: usize = 4;

pub(super) fn is_inherited(key: Value) -> bool {
    key.object_of(Kind::Parameter).is_some_and(|parameter| parameter.get(IS_INHERITED).is_true())
}

impl Context {
    /// A parameter that holds `value` and has no converter.
    pub fn new_parameter(&mut self, value: Value) -> Value {
        self.new_converting_parameter(value, Value::FALSE, Value::FALSE)
    }

    pub(super) fn new_converting_parameter(&mut self, value: Value, converter: Value, name: Value) -> Value {
        let cell = self.heap.object(Kind::Box, &[value]);
        self.heap.object(Kind::Parameter, &[cell, converter, name, Value::FALSE, Value::TRUE])
    }

    pub(super) fn new_local_parameter(&mut self, value: Value) -> Value {
        let cell = self.heap.object(Kind::Box, &[value]);
        self.heap.object(Kind::Parameter, &[cell, Value::FALSE, Value::FALSE, Value::FALSE, Value::FALSE])
    }

    pub(super) fn share_unbound_values(&mut self) -> Value {
        if !self.unbound_values.get().is_true() {
            let table = table::from_entries(&mut self.heap, Equivalence::Eq, false, &[]);
            self.heap.set_static(self.unbound_values, table);
        }
        self.unbound_values.get()
    }

    #[inline]
    fn bound_cell(&mut self, parameter: Value) -> Option<Object> {
        let mark = find_mark(&mut self.heap, self.level.marks, self.boundaries, parameter, Value::FALSE);
        // A program can put anything in a mark whose key is a parameter.
        mark.map(Mark::value).and_then(|cell| cell.object_of(Kind::Box))
    }

    /// The value of a parameter that one of the nearest few marks binds.
    #[inline(always)]
    pub(in crate::machine) fn nearby_value(&self, parameter: Value) -> Option<Value> {
        const NEAR: usize = 4;
        let mark = Mark::chain(self.level.marks).take(NEAR).find(|mark| mark.key() == parameter)?;
        // SAFETY: a box has one slot.
        Some(unsafe { mark.value().object_of(Kind::Box)?.get_unchecked(0) })
    }

    #[cold]
    fn threads_own_value(&mut self, parameter: Value) -> Option<Value> {
        Table::from_value(self.unbound_values.get())?.get(&mut self.heap, parameter)
    }

    /// Sets the value that a parameter has where nothing binds it.
    pub fn set_unbound_parameter(&mut self, parameter: Value, value: Value) {
        let Some((table, object)) = Table::from_value(self.unbound_values.get()).zip(parameter.as_object())
        else {
            return self.set_own_cell(parameter, value);
        };
        let table = table.with(&mut self.heap, parameter, value);
        self.heap.set_static(self.unbound_values, table.into());
        self.heap.set(object, VARIES, Value::TRUE);
    }

    /// The value of a parameter in the current continuation.
    #[inline]
    pub fn parameter_value(&mut self, parameter: Value) -> Value {
        if let Some(cell) = self.bound_cell(parameter) {
            return cell.get(0);
        }
        let varies = parameter.as_object().is_some_and(|parameter| parameter.get(VARIES).is_true());
        varies
            .then(|| self.threads_own_value(parameter))
            .flatten()
            .unwrap_or_else(|| own_cell(parameter).get(0))
    }
}

impl Machine {
    /// The call in the current frame is `(parameter value)`.
    pub(in crate::machine) fn set_parameter(&mut self) -> Next {
        let [parameter, value] = self.stack.first();
        match parameter
            .as_object()
            .map(|parameter| parameter.get(CONVERTER))
            .filter(|converter| converter.is_true())
        {
            Some(converter) => {
                self.wait(native_frame!(1, store), [parameter]);
                self.call(converter, [value])
            }
            None => store(self),
        }
    }
}

fn store(m: &mut Machine) -> Next {
    let [parameter, value] = m.stack.first();
    match m.bound_cell(parameter) {
        Some(cell) => m.heap.set(cell, 0, value),
        None => m.set_unbound_parameter(parameter, value),
    }
    Next::Return(Value::VOID)
}
