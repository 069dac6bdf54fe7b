//! Every call but the quick one: rest arguments, primitives, and objects that act as procedures.

use super::builtins::{Body, Builtin, Operator};
use super::control::native_frame;
use super::instruction::{Address, Instruction};
use super::procedure::behaviour;
use super::{Fault, Machine, Mistake, Next, Primitive, primitives};
use crate::data::heap::{Kind, Object, Value};

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Returns each of its arguments.
    "(values value ...)" => |m, args| Ok(m.heap.values(args)),
];

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Calls the procedure with the arguments, the last of which is a list of further ones.
    ///   (apply + 1 2 '(3 4))  ; => 10
    "(apply procedure argument argument ...)" => apply,
    /// Calls `consumer` with the results of calling `producer`.
    ///   (call-with-values (lambda () (values 1 2)) list)  ; => (1 2)
    "(call-with-values producer consumer)" => |m, _| {
        let [_, producer, consumer] = m.stack.first();
        m.wait(native_frame!(1, consume), [consumer]);
        Ok(m.call(producer, []))
    },
    /// Asks the engine for a service.
    "(%request name argument ...)" => |m, count| Ok(m.request(count)),
    /// What `%request` means in a sandbox.
    "(%guest-request name argument ...)" => Machine::request_as_guest,
];

fn apply(m: &mut Machine, count: usize) -> Result<Next, Fault> {
    let registers = &mut m.stack.registers()[..=count];
    // Keywords and their values can follow the list, if the last argument cannot be taken for it.
    let trailing = 2 * registers[3..].rchunks_exact(2).take_while(|pair| pair[0].is_keyword()).count();
    if trailing > 0
        && registers[count].list_length().is_none()
        && registers[count - trailing].list_length().is_some()
    {
        registers[count - trailing..].rotate_left(1);
    }
    let list = registers[count];
    let total = count - 2 + list.expect_list()?;
    m.make_room(total);
    let registers = m.stack.registers();
    registers.copy_within(1..count, 0);
    registers[count - 1..].iter_mut().zip(list.elements()).for_each(|(place, item)| *place = item);
    Ok(Next::Call(total))
}

fn consume(m: &mut Machine) -> Next {
    let [consumer, results] = m.stack.first();
    m.call_spreading([consumer], results)
}

impl Machine {
    /// Replaces the current frame with a call.
    #[inline(always)]
    pub fn call<const N: usize>(&mut self, procedure: Value, arguments: [Value; N]) -> Next {
        self.stack.set::<0, 1>([procedure]);
        self.stack.set::<1, N>(arguments);
        self.call_quickly(procedure, N)
    }

    /// Goes straight into a closure whose first clause fits, if nothing needs attention.
    #[inline(always)]
    fn call_quickly(&self, callee: Value, count: usize) -> Next {
        let Some(entry) = callee.as_closure().map(entry_of) else { return Next::Call(count) };
        // SAFETY: a closure points at its code.
        let fits =
            matches!(unsafe { &*entry }, &Instruction::Enter { exactly, .. } if exactly as usize == count);
        if fits && !self.needs_attention() { Next::Run(entry.wrapping_add(1)) } else { Next::Call(count) }
    }

    /// Calls the first of `head` with the rest of it, and then with each of `results`.
    #[inline]
    pub fn call_spreading<const N: usize>(&mut self, head: [Value; N], results: Value) -> Next {
        self.stack.set::<0, N>(head);
        let Some(values) = results.object_of(Kind::Values) else {
            self.stack.set::<N, 1>([results]);
            return self.call_quickly(head[0], N);
        };
        self.make_room(N + values.len());
        self.stack.registers()[N..N + values.len()].copy_from_slice(values.slots());
        Next::Call(N - 1 + values.len())
    }

    /// The arguments from register `first` on, as results. `first` is 1 or 2.
    #[inline(always)]
    pub(super) fn results_from(&mut self, first: usize, count: usize) -> Value {
        if first == count {
            return if first == 1 { self.stack.first::<2>()[1] } else { self.stack.first::<3>()[2] };
        }
        self.several_results_from(first, count)
    }

    #[inline(never)]
    fn several_results_from(&mut self, first: usize, count: usize) -> Value {
        self.context.heap.values(&self.stack.registers()[first..count + 1])
    }

    /// The argument in register `index`, if there are that many.
    #[inline]
    pub(super) fn optional(&mut self, index: usize, count: usize) -> Option<Value> {
        (index <= count).then(|| self.stack.registers()[index])
    }

    fn make_room(&mut self, registers: usize) {
        if self.stack.allow_frames_of(registers) {
            self.sound_alarm();
        }
    }

    /// Calls an operator whose arguments are in place, and are as many as it takes.
    #[inline(always)]
    pub(super) fn operate(&mut self, index: u16, count: usize) -> Next {
        let callee = Value::primitive(index);
        // Whatever the operator goes on to call or return to is a safe point.
        let Body::Operator(operator) = self.builtin(index).body else { unreachable!("lowering has checked") };
        operator(self, count).unwrap_or_else(|fault| self.fail_or_ask_proxy(callee, count, fault))
    }

    /// Gives the results to the frame that waits for them, if it takes so many.
    #[inline(always)]
    pub(super) fn return_from_frame(&mut self, results: Value) -> Address {
        if self.stack.awaits_one_value()
            && let Some(values) = results.object_of(Kind::Values)
        {
            return self.refuse_results(values.len());
        }
        self.stack.pop(results)
    }

    #[cold]
    #[inline(never)]
    fn refuse_results(&mut self, count: usize) -> Address {
        let fault = self.fault(Mistake::ResultCount { wanted: 1, count });
        let next = self.fail(None, fault);
        self.call_until_code(next)
    }

    /// A call that the run loop could not make itself. The commonest two are tried first.
    #[inline(never)]
    pub(super) fn call_other(&mut self, count: usize) -> Address {
        let [callee] = self.stack.first();
        if let Some(index) = callee.as_primitive()
            && let Builtin { body: Body::Function(function), arity, .. } = *self.builtin(index)
            && arity.accepts(count)
            && !self.meter.is_on()
        {
            self.watch_arguments(count);
            match function(&mut self.context, self.stack.arguments(count)) {
                Ok(value) => self.return_from_frame(value),
                Err(fault) => {
                    let next = self.fail_call(callee, fault);
                    self.call_until_code(next)
                }
            }
        } else if count == 0 && callee.is(Kind::Parameter) {
            let value = self.parameter_value(callee);
            self.stack.pop(value)
        } else {
            self.call_until_code(Next::Call(count))
        }
    }

    /// Calls what is in register 0.
    #[inline(always)]
    pub(super) fn apply(&mut self, count: usize) -> Next {
        if self.needs_attention()
            && let Some(instead) = self.safe_point(count + 1)
        {
            return instead;
        }
        let [callee] = self.stack.first();
        let outcome = if let Some(closure) = callee.as_closure() {
            self.enter(callee, entry_of(closure), count)
        } else if let Some(index) = callee.as_primitive() {
            self.call_primitive(index, count)
        } else {
            self.call_object(callee, count)
        };
        outcome.unwrap_or_else(|fault| self.fail_or_ask_proxy(callee, count, fault))
    }

    #[inline(always)]
    fn enter(&mut self, closure: Value, mut entry: Address, count: usize) -> Result<Next, Fault> {
        loop {
            // SAFETY: a closure points at an `Enter`, and so does the `next` of each.
            let Instruction::Enter { exactly, required, next } = (unsafe { *entry }) else {
                unreachable!("code starts with its arity")
            };
            let required = required as usize;
            if exactly == u32::MAX && count >= required {
                let registers = self.stack.registers();
                registers[required + 1] = self.context.heap.list(&registers[required + 1..count + 1]);
            } else if exactly as usize != count {
                if next == 0 {
                    return Err(self.arity_fault(closure, count));
                }
                entry = entry.wrapping_offset(1 + next as isize);
                continue;
            }
            return Ok(Next::Run(entry.wrapping_add(1)));
        }
    }

    #[inline(always)]
    fn call_primitive(&mut self, index: u16, count: usize) -> Result<Next, Fault> {
        let builtin = self.builtin(index);
        match builtin.body {
            _ if !builtin.arity.accepts(count) => Err(self.arity_fault(Value::primitive(index), count)),
            Body::Operator(operator) => operator(self, count),
            Body::Function(function) => {
                function(&mut self.context, self.stack.arguments(count)).map(Next::Return)
            }
        }
    }

    #[inline(always)]
    fn call_object(&mut self, callee: Value, count: usize) -> Result<Next, Fault> {
        match callee.as_object().map(|object| object.kind()) {
            Some(Kind::Continuation | Kind::EscapeContinuation) => {
                let results = self.results_from(1, count);
                self.resume(callee, results)
            }
            Some(Kind::Parameter) if count == 0 => Ok(Next::Return(self.parameter_value(callee))),
            Some(Kind::Parameter) if count == 1 => Ok(self.set_parameter()),
            Some(Kind::Parameter) => Err(self.arity_fault(callee, count)),
            Some(Kind::Obligation) => Ok(self.call_obligation()),
            Some(Kind::Jump) => self.call_jump(callee, count),
            _ => {
                let (procedure, passes_record) =
                    behaviour(callee).ok_or_else(|| self.not_a_procedure(callee))?;
                if procedure == self.cues.call_current
                    && let Some(parameter) = callee.as_object().and_then(|it| self.parameter_called_by(it))
                {
                    let current = self.parameter_value(parameter);
                    self.stack.set::<0, 1>([current]);
                    return Ok(self.call_quickly(current, count));
                }
                if passes_record {
                    self.make_room(count + 2);
                    self.stack.registers().copy_within(0..=count, 1);
                }
                self.stack.registers()[0] = procedure;
                Ok(Next::Call(count + usize::from(passes_record)))
            }
        }
    }

    #[cold]
    pub(super) fn arity_fault(&mut self, procedure: Value, count: usize) -> Fault {
        self.fault(Mistake::ArgumentCount { procedure, count })
    }
}

#[inline]
fn entry_of(closure: Object) -> Address {
    // SAFETY: a closure's first slot holds the address of its code.
    unsafe { closure.get_unchecked(0) }.to_address()
}
