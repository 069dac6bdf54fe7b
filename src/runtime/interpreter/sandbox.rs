//! Sandboxes. A guest shares the machine with its host, so that bindings can be the host's own
//! procedures. It has an expander and a copy of the library to itself, and runs under a root of its
//! own. So no name that it can forge and no mark that it can look for is the host's.

use super::runtime::{Errors, Runtime};
use super::{Ending, Interpreter};
use crate::base::symbol::Symbol;
use crate::data::heap::{Kind, Root, Value};
use crate::data::table::Table;
use crate::front::expander::World;
use crate::front::syntax::{RenameTransformer, SetTransformer, Syntax};
use crate::machine::{Confinement, Machine, Shortage};
use crate::runtime::port::{self, CurrentPoller, Port};
use crate::runtime::primitives::testing::Tally;
use rustc_hash::FxHashSet;

/// The fuel that it takes to make a guest's expander.
const START_COST: usize = 10_000;
/// The steps that `lib/` takes inside the sandbox on the host's behalf, which the guest is not charged.
const HARNESS_COST: u64 = 14;

pub struct Guest {
    /// Evaluates the guest's code, or a guard if it is given one, and gives a pair of how that
    /// ended and a value.
    pub thunk: Root,
    pub fuel: Option<u64>,
    pub memory: usize,
    pub bindings: Vec<(Symbol, Root)>,
}

impl Guest {
    /// The arguments of the request `sandbox`.
    pub(super) fn from_arguments(machine: &mut Machine, arguments: &[Value]) -> Option<Guest> {
        let &[thunk, fuel, memory, bindings] = arguments else { return None };
        let thunk = machine.heap.root(thunk);
        let binding = |binding: Value| {
            let pair = binding.as_pair()?;
            Some((pair.car().as_symbol()?, machine.heap.root(pair.cdr())))
        };
        Some(Guest {
            thunk,
            fuel: fuel.expect_count().ok().map(|fuel| fuel as u64),
            memory: memory.expect_count().unwrap_or(usize::MAX),
            bindings: bindings
                .elements()
                .take(bindings.list_length()?)
                .map(binding)
                .collect::<Option<_>>()?,
        })
    }
}

impl Interpreter {
    /// Makes all that runs from now on a guest. Nothing may have been expanded yet.
    pub fn confine(&mut self) {
        self.world.confine();
        self.runtime.confine(None, usize::MAX);
    }

    /// Gives what runs next this much fuel, and a fresh start after any shortage.
    pub fn refuel(&mut self, fuel: Option<u64>) {
        self.runtime.cut_short = None;
        self.machine().refuel(fuel);
    }
}

impl Runtime {
    fn confine(&mut self, fuel: Option<u64>, memory: usize) -> Confinement {
        let current = port::guest_ports(&mut self.machine);
        let confinement = self.machine.confine(fuel, memory);
        for (parameter, port) in current {
            self.machine.set_unbound_parameter(parameter.get(), port.get());
        }
        confinement
    }

    /// A pair of `values` and a list of them, or of a reason for failure and its value.
    pub(super) fn run_guest(&mut self, guest: Guest) -> Result<Value, Ending> {
        let was_loading = self.machine.meter.set_loading(true);
        let has_paid = self.machine.burn(START_COST).is_ok();
        self.machine.meter.set_loading(was_loading);
        if !has_paid {
            return Err(Ending::Exhausted(Shortage::Fuel));
        }

        let confinement = self.confine(guest.fuel.map(|fuel| fuel + HARNESS_COST), guest.memory);
        let mut world = World::new();
        world.confine();
        let environment = world.new_environment();
        for (name, value) in guest.bindings {
            let place = self.machine.place(&world.define(environment, name));
            self.machine.heap.set_static(place, value.get());
        }
        let outer = std::mem::replace(&mut self.environment, environment);
        let tally: Tally = *self.machine.state();
        // The guest's threads and timers wait on a poller of their own, and end with it.
        let poller: CurrentPoller = std::mem::take(self.machine.state());
        let outcome = self.run_to_its_end(&mut world, &guest.thunk);
        (self.environment, self.cut_short) = (outer, None);
        *self.machine.state() = tally;
        port::dismiss_waiter(std::mem::replace(self.machine.state(), poller));
        drop(world);

        let reason = match (self.machine.release(confinement), outcome) {
            (_, Err(Ending::Interrupted)) => return Err(Ending::Interrupted),
            (Some(Shortage::Fuel), _) => "fuel",
            (Some(Shortage::Memory), _) => "memory",
            (None, Ok(outcome)) if is_inert(&mut self.machine, outcome.get()) => return Ok(outcome.get()),
            (None, _) => "escape",
        };
        Ok(self.machine.heap.cons(Symbol::new(reason).into(), Value::FALSE))
    }

    /// Runs the guest, and then the guards that it has left open. The first failure is the outcome.
    fn run_to_its_end(&mut self, world: &mut World, harness: &Root) -> Result<Root, Ending> {
        let mut run = |runtime: &mut Runtime, arguments: &[Value]| {
            let outcome =
                runtime.nested(|runtime| runtime.drive(world, harness.get(), arguments, Errors::Returned));
            outcome.map(|value| runtime.machine.heap.root(value))
        };
        let gave_values = |outcome: &Result<Root, Ending>| {
            outcome
                .as_ref()
                .is_ok_and(|it| it.get().as_pair().is_some_and(|it| it.car() == Symbol::new("values").into()))
        };
        let mut outcome = run(self, &[]);
        while self.machine.meter.shortage().is_none()
            && let Some(guard) = self.machine.take_last_obligation()
        {
            let ending = run(self, &[guard]);
            if gave_values(&outcome) && !gave_values(&ending) || matches!(ending, Err(Ending::Interrupted)) {
                outcome = ending;
            }
        }
        outcome
    }
}

/// Whether the host can use the value without running any of the guest's code. Mark sets, which
/// every exception has, are emptied on the way.
fn is_inert(machine: &mut Machine, whole: Value) -> bool {
    let (mut waiting, mut seen) = (vec![whole], FxHashSet::default());
    while let Some(value) = waiting.pop() {
        if machine.is_procedure(value) || is_code(value) {
            return false;
        }
        if !value.is_pointer() || !seen.insert(value) {
            continue;
        }
        if let Some(pair) = value.as_pair() {
            waiting.extend([pair.cdr(), pair.car()]);
        } else if let Some(table) = Table::from_value(value) {
            waiting.extend(table.entries().flat_map(|entry| [entry.key, entry.value]));
        } else if value.is(Kind::MarkSet) {
            machine.empty_mark_set(value);
        } else if let Some(object) = value.as_object() {
            // A record's first slot is its type, whose properties can be procedures.
            waiting.extend(object.slots());
        }
    }
    true
}

/// Whether the value is a custom port or one of the expander's, any of which can hold a
/// procedure out of sight.
fn is_code(value: Value) -> bool {
    value.as_foreign::<Syntax>().is_some_and(Syntax::holds_values)
        || value.as_foreign().and_then(Port::procedure).is_some()
        || value.as_foreign::<SetTransformer>().is_some()
        || value.as_foreign::<RenameTransformer>().is_some()
        || value.as_any_foreign().is_some_and(|it| {
            matches!(it.type_name(), "pattern" | "matches" | "rules" | "definition-context")
        })
}
