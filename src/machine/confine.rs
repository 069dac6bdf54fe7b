//! The machine's part in a sandbox: a share of the fuel and memory, and the undoing of whatever
//! the guest changes in the state that it shares with its host.

use super::control::Obligations;
use super::meter::{Meter, Shortage};
use super::{Context, Fault, Machine, Next, Stop};
use crate::data::heap::{Object, OuterBudget, Root, Value};
use crate::data::random::CurrentGenerator;
use rustc_hash::FxHashMap;
use std::mem::{replace, take};

/// What the host had before its guest started.
pub struct Confinement {
    meter: Meter,
    given_fuel: Option<u64>,
    budget: OuterBudget,
    statics: u64,
    changes: Changes,
    generator: CurrentGenerator,
    obligations: Obligations,
    unbound_values: Root,
}

/// In a sandbox, each cell that has been set and its first value, by the cell's identity.
#[derive(Default)]
struct Changes(Option<FxHashMap<u64, [Root; 2]>>);

impl Context {
    /// Sets the cell that a parameter has for where nothing binds it, until the sandbox ends.
    pub(super) fn set_own_cell(&mut self, parameter: Value, value: Value) {
        let cell = own_cell(parameter);
        if self.state::<Changes>().0.is_some() {
            let identity = self.heap.identity(cell.into());
            let first = [cell.into(), cell.get(0)].map(|part| self.heap.root(part));
            self.state::<Changes>().0.get_or_insert_default().entry(identity).or_insert(first);
        }
        self.heap.set(cell, 0, value);
    }
}

impl Machine {
    /// The current frame is given up, and values must be in roots, since this collects.
    pub fn confine(&mut self, fuel: Option<u64>, memory: usize) -> Confinement {
        // The guest would gain whatever garbage was counted as the host's.
        if self.heap.unproven_bytes() > memory / 8 {
            self.heap.request_full_collection();
        }
        self.collect_garbage(0);
        (self.site, self.noted_call) = (std::ptr::null(), [Value::ZERO; 2]);
        let share = self.meter.share(fuel);
        let meter = replace(&mut self.meter, share);
        self.heed_meter();
        self.context.hosts_runs.push(self.context.outer_runs.len());
        let guests_obligations = self.obligations.for_guest();
        Confinement {
            obligations: replace(&mut self.obligations, guests_obligations),
            unbound_values: self.context.heap.root(self.context.unbound_values.get()),
            meter,
            given_fuel: share.fuel(),
            budget: self.heap.share_budget(memory),
            statics: self.heap.static_count(),
            changes: replace(self.state(), Changes(Some(FxHashMap::default()))),
            generator: take(self.state()),
        }
    }

    /// Ends a confinement, and gives the shortage that the guest met. This collects.
    pub fn release(&mut self, confinement: Confinement) -> Option<Shortage> {
        // Whatever the guest has had no fuel to meet must never be met by its host.
        self.forgive_obligations();
        self.obligations = confinement.obligations;
        self.hosts_runs.pop();
        self.context.heap.set_static(self.context.unbound_values, confinement.unbound_values.get());
        self.collect_garbage(0);
        if self.meter.shortage().is_none() && self.heap.used_bytes() > self.heap.limit_bytes {
            self.heap.request_full_collection();
            _ = self.collect(0);
        }
        let Changes(changes) = replace(self.state(), confinement.changes);
        for [cell, value] in changes.into_iter().flat_map(FxHashMap::into_values) {
            self.heap.set(cell.get().as_object().expect("only cells are noted"), 0, value.get());
        }
        *self.state() = confinement.generator;
        // This frees the guest's data, and disarms any procedure of its that the host has kept.
        self.heap.clear_statics_from(confinement.statics);
        self.heap.restore_budget(confinement.budget);
        let share = replace(&mut self.meter, confinement.meter);
        self.meter.settle(confinement.given_fuel, share);
        share.shortage()
    }

    /// A request by a guest's code, which the host must never answer with its own authority.
    pub(super) fn request_as_guest(&mut self, count: usize) -> Result<Next, Fault> {
        if self.state::<Changes>().0.is_none() {
            return Err(Fault::contract("the sandbox that this code belongs to has ended"));
        }
        Ok(self.request(count))
    }

    pub(super) fn request(&mut self, count: usize) -> Next {
        let request = self.context.heap.list(&self.stack.registers()[1..=count]);
        self.stop(Stop::Request, request)
    }
}

pub(super) fn own_cell(parameter: Value) -> Object {
    parameter.as_object().and_then(|parameter| parameter.get(0).as_object()).expect("a parameter has a cell")
}
