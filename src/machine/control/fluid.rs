//! Parameters. Each is the key of a mark that holds a cell, and has a cell of its own for when
//! there is no such mark.

use super::marks::{Mark, find_mark};
use super::native_frame;
use crate::data::heap::{Kind, Object, Value};
use crate::machine::confine::own_cell;
use crate::machine::{Context, Machine, Next};

impl Context {
    /// A parameter that holds `value` and has no converter.
    pub fn new_parameter(&mut self, value: Value) -> Value {
        self.new_converting_parameter(value, Value::FALSE, Value::FALSE)
    }

    pub(super) fn new_converting_parameter(&mut self, value: Value, converter: Value, name: Value) -> Value {
        let cell = self.heap.object(Kind::Box, &[value]);
        self.heap.object(Kind::Parameter, &[cell, converter, name])
    }

    #[inline]
    fn current_cell(&mut self, parameter: Value) -> Object {
        let mark = find_mark(&mut self.heap, self.level.marks, self.boundaries, parameter, Value::FALSE);
        // A program can put anything in a mark whose key is a parameter.
        let bound = mark.map(Mark::value).and_then(|cell| cell.object_of(Kind::Box));
        bound.unwrap_or_else(|| own_cell(parameter))
    }

    /// The value of a parameter in the current continuation.
    #[inline]
    pub fn parameter_value(&mut self, parameter: Value) -> Value {
        self.current_cell(parameter).get(0)
    }
}

impl Machine {
    /// The call in the current frame is `(parameter value)`.
    pub(in crate::machine) fn set_parameter(&mut self) -> Next {
        let [parameter, value] = self.stack.first();
        match parameter.as_object().map(|parameter| parameter.get(1)).filter(|converter| converter.is_true())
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
    let cell = m.current_cell(parameter);
    if cell == own_cell(parameter) {
        m.set_unbound_parameter(parameter, value)
    } else {
        m.heap.set(cell, 0, value)
    }
    Next::Return(Value::VOID)
}
