//! Obligations, which are guards that run exactly once, and the owners that see to it.
//!
//! ```text
//!   frames ---> obligation [guard, state, owner] <- - - owner <- - - the obligation of its
//!                                                  |     |           `finishing`, and so on out to
//!                                          weakly -'     `--> parent    the program's owner
//! ```
//!
//! An obligation stands as the abandon guard of its frame. Calling it, or returning through that
//! frame, runs the guard unless it is held or has been met. Its owner does not keep it alive, so a
//! full collection can tell when nothing will ever do either.

use super::SHIELD;
use super::boundary::Boundary;
use super::marks::{Mark, find_mark};
use super::resume::Continuation;
use super::{native_frame, shield_frame};
use crate::base::symbol::Symbol;
use crate::data::heap::{Container, Foreign, Kind, Object, Root, Value, Watches, WeakEntry, trace_cell};
use crate::machine::builtins::Operator;
use crate::machine::{BYTES_PER_FUEL, Context, Fault, Machine, Next, Primitive, Stop, primitives};
use std::cell::Cell;

/// An owner with no more open than this never looks for those that are lost.
const FEW_OPEN: usize = 256;
/// Each obligation that is opened pays for collecting this much, at a look.
const BYTES_PER_OPENING: usize = 512;

const GUARD: usize = 0;
/// How many `holding` forms have it, while it is open.
const STATE: usize = 1;
const OWNER: usize = 2;
/// The owner that it finishes, if it is that of a `finishing`.
const INNER_OWNER: usize = 3;
const MET: Value = Value::fixnum(-1);
/// Met by its owner, so that its frames may not be resumed.
const SWEPT: Value = Value::fixnum(-2);

pub const PRIMITIVES: &[Primitive] = primitives![
    /// An owner inside the current one. Guards that it runs early see the fluids of the mark set.
    "(%make-owner marks)" => |cx, args| {
        let (parent, realm) = (cx.current_owner().0, cx.obligations.realm);
        Ok(cx.heap.foreign(Owner::new(parent, args[0], realm)))
    },
    /// The key of the mark that holds the current owner.
    "(%owner-key)" => |cx, _| Ok(cx.cues.owner_key.get()),
    /// The guard of the owner's newest open obligation, which now counts as met. If there is none,
    /// the owner has finished, and this gives `#f`.
    "(%take-obligation! owner)" => |cx, args| {
        let owner = args[0].expect("an owner", Value::as_foreign::<Owner>)?;
        let guard = cx.take_newest(owner);
        if guard.is_none() {
            owner.fluids.set(Value::UNSET);
        }
        Ok(guard.into())
    },
    /// An obligation with no frame: it is met when it is called, or else by its owner.
    "(%open-obligation guard)" => |cx, args| {
        let owner = cx.current_owner();
        Ok(cx.open_obligation(owner, args[0], Value::FALSE))
    },
    /// The open obligations of a continuation, innermost first. Anything else has none.
    "(%obligations k)" => |cx, args| {
        let layers = Continuation::from_value(args[0]).map_or(Value::FALSE, Continuation::layers);
        let open = Boundary::chain(layers).filter_map(Obligation::of_boundary).filter(|it| it.is_open());
        Ok(open.fold(Value::NULL, |outer, Obligation(it)| cx.heap.cons(it.into(), outer)))
    },
    /// Adds a hold to each obligation in the list, or takes one off.
    "(%hold! obligations hold?)" => |cx, args| {
        cx.burn(args[0].expect_list()?)?;
        for Obligation(it) in args[0].elements().filter_map(Obligation::from_value).filter(|it| it.is_open()) {
            let holds = it.get(STATE).to_count();
            cx.heap.set(it, STATE, if args[1].is_true() { holds + 1 } else { holds.saturating_sub(1) }.into());
        }
        Ok(Value::VOID)
    },
];

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Opens an obligation to call `guard`, and calls the thunk in its frame.
    "(%on-finish guard thunk [inner-owner])" => |m, count| {
        let ([_, guard, thunk], inner_owner) = (m.stack.first(), m.optional(3, count).into());
        let found @ (_, owner) = m.current_owner();
        if owner.open.get() >= owner.crowd.get() && m.should_look(owner) {
            m.wait(shield_frame!(SHIELD, 3, open_after_look), [guard, thunk, inner_owner]);
            return Ok(m.ask_for_look());
        }
        Ok(m.call_obliged(found, guard, thunk, inner_owner))
    },
    /// Frees what the program can no longer reach, and meets the obligations in it.
    "(collect-garbage [kind])" => |m, _| {
        let fuel = m.heap.old_bytes() / BYTES_PER_FUEL;
        m.burn(fuel)?;
        m.wait(shield_frame!(SHIELD, 0, end_look), []);
        Ok(m.ask_for_look())
    },
    /// Collects in full, and meets no obligation.
    "(%collect)" => |m, _| {
        let fuel = m.heap.old_bytes() / BYTES_PER_FUEL;
        m.burn(fuel)?;
        m.heap.request_full_collection();
        m.collect(0).map(|()| Next::Return(Value::VOID))
    },
    /// Does as `collect-garbage`, and then calls a primitive again that has found no descriptor left.
    "(%collect-and-apply subject primitive arguments)" => |m, _| {
        let [_, _, primitive, arguments] = m.stack.first();
        m.wait(shield_frame!(SHIELD, 2, apply_after_look), [primitive, arguments]);
        Ok(m.ask_for_look())
    },
];

#[derive(Clone, Copy)]
pub struct Obligation(Object);

struct Owner {
    /// Every open obligation, and some that have been met.
    watches: Watches,
    open: Cell<usize>,
    /// How many must be open before it looks for those that are lost.
    crowd: Cell<usize>,
    parent: Cell<Value>,
    /// A mark set or `#f`, and `UNSET` once it has finished.
    fluids: Cell<Value>,
    realm: usize,
}

/// An owner as a value, and a view of it.
type FoundOwner = (Value, &'static Owner);

/// The obligations of a program, or of one guest.
#[derive(Default)]
pub struct Obligations {
    /// How many sandboxes it is inside.
    realm: usize,
    last_owner: Option<Root>,
    opened_since_look: usize,
    /// Whether guards are being run early, during which nobody looks again.
    is_looking: bool,
}

/// An obligation that nothing can reach.
pub struct LostObligation(Root);

impl Obligations {
    pub fn for_guest(&self) -> Obligations {
        Obligations { realm: self.realm + 1, ..Obligations::default() }
    }
}

impl Obligation {
    #[inline]
    pub fn from_value(value: Value) -> Option<Obligation> {
        value.object_of(Kind::Obligation).map(Obligation)
    }

    #[inline]
    pub fn of_boundary(boundary: Boundary) -> Option<Obligation> {
        Obligation::from_value(boundary.guards()?[2])
    }

    /// The thunk that it is to call, or `#f` once it has.
    pub fn guard(self) -> Value {
        self.0.get(GUARD)
    }

    #[inline]
    fn is_open(self) -> bool {
        self.0.get(GUARD).is_true()
    }

    #[inline]
    pub fn was_met_by_owner(self) -> bool {
        self.0.get(STATE) == SWEPT
    }

    #[inline]
    fn owner(self) -> &'static Owner {
        self.0.get(OWNER).as_foreign().expect("an open obligation has an owner")
    }
}

fn is_open(obligation: Value) -> bool {
    Obligation::from_value(obligation).is_some_and(Obligation::is_open)
}

impl Owner {
    fn new(parent: Value, fluids: Value, realm: usize) -> Owner {
        let (watches, open) = Default::default();
        Owner {
            watches,
            open,
            crowd: (FEW_OPEN + 1).into(),
            parent: parent.into(),
            fluids: fluids.into(),
            realm,
        }
    }
}

impl Foreign for Owner {
    fn type_name(&self) -> &'static str {
        "owner"
    }

    fn bytes(&self) -> usize {
        size_of::<Owner>() + self.watches.bytes()
    }

    fn as_container(&self) -> Option<&dyn Container> {
        Some(self)
    }
}

// SAFETY: it holds no other values, and after it is made only `watches` takes a pointer.
unsafe impl Container for Owner {
    fn trace(&self, update: &mut dyn FnMut(&mut Value)) {
        [&self.parent, &self.fluids].into_iter().for_each(|cell| trace_cell(cell, update));
        self.watches.trace_new(update);
    }

    fn trace_fully(&self, update: &mut dyn FnMut(&mut Value), weakly: &mut dyn FnMut(WeakEntry)) {
        [&self.parent, &self.fluids].into_iter().for_each(|cell| trace_cell(cell, update));
        self.watches.trace_weakly(weakly);
    }
}

impl Context {
    #[inline]
    fn current_owner(&mut self) -> FoundOwner {
        let key = self.cues.owner_key.get();
        let mark = find_mark(&mut self.heap, self.level.marks, self.boundaries, key, Value::FALSE);
        let mut value = mark.map(Mark::value).into();
        // A guest can resume its host's frames, but its guards must never be left to the host.
        while let Some(owner) =
            Value::as_foreign::<Owner>(value).filter(|it| it.realm == self.obligations.realm)
        {
            if owner.fluids.get() != Value::UNSET {
                return (value, owner);
            }
            value = owner.parent.get();
        }
        let last = self.obligations.last_owner.get_or_insert_with(|| {
            let owner = self.heap.foreign(Owner::new(Value::FALSE, Value::FALSE, self.obligations.realm));
            self.heap.root(owner)
        });
        (last.get(), last.get().as_foreign().expect("it was made one"))
    }

    #[inline]
    fn open_obligation(&mut self, (holder, owner): FoundOwner, guard: Value, inner_owner: Value) -> Value {
        let obligation = self.heap.joined(Kind::Obligation, [guard, Value::ZERO, holder, inner_owner], &[]);
        owner.watches.add(&mut self.heap, holder, obligation, obligation);
        owner.open.update(|open| open + 1);
        self.obligations.opened_since_look += 1;
        obligation
    }

    /// Counts an open obligation as met, and gives its guard.
    #[inline]
    fn meet(&mut self, obligation: Obligation, state: Value) -> Value {
        let (guard, owner) = (obligation.guard(), obligation.owner());
        for (slot, value) in [(GUARD, Value::FALSE), (STATE, state), (OWNER, Value::FALSE)] {
            self.heap.set(obligation.0, slot, value);
        }
        owner.open.update(|open| open - 1);
        if owner.watches.pop_if(|newest| newest == obligation.0.into()).is_none()
            && owner.watches.len() > 2 * owner.open.get() + 16
        {
            owner.watches.retain(|it, _| is_open(it));
        }
        guard
    }

    /// The guard of an obligation whose frame has been left, if nothing holds it.
    #[inline]
    fn guard_if_due(&mut self, obligation: Obligation) -> Option<Value> {
        (obligation.0.get(STATE) == Value::ZERO).then(|| self.meet(obligation, MET))
    }

    fn take_newest(&mut self, owner: &Owner) -> Option<Value> {
        let newest = std::iter::from_fn(|| owner.watches.pop_if(|_| true)).find(|&it| is_open(it))?;
        Some(self.meet(Obligation::from_value(newest)?, SWEPT))
    }

    /// The guard of the newest obligation that is left to the program, which now counts as met.
    pub fn take_last_obligation(&mut self) -> Option<Value> {
        self.take_newest(self.obligations.last_owner.as_ref()?.get().as_foreign()?)
    }

    /// Counts every obligation as met, and runs no guard.
    pub fn forgive_obligations(&mut self) {
        for owner in self.owners() {
            while self.take_newest(owner).is_some() {}
        }
    }

    /// Every owner that has not finished, each after the one that it is inside.
    fn owners(&self) -> Vec<&'static Owner> {
        let mut owners: Vec<&Owner> =
            self.obligations.last_owner.iter().filter_map(|it| it.get().as_foreign()).collect();
        let mut seen = 0;
        while let Some(owner) = owners.get(seen) {
            let obligations =
                owner.watches.tokens().into_iter().filter_map(|(it, _)| Obligation::from_value(it));
            let open = obligations.filter(|it| it.is_open());
            owners.extend(open.filter_map(|it| it.0.get(INNER_OWNER).as_foreign::<Owner>()));
            seen += 1;
        }
        owners
    }

    /// Whether enough has been opened since the last look to pay for another.
    #[cold]
    fn should_look(&self, owner: &Owner) -> bool {
        let Obligations { opened_since_look, is_looking, .. } = self.obligations;
        let is_paid_for = opened_since_look * BYTES_PER_OPENING
            >= self.heap.used_bytes() - self.heap.unproven_bytes().min(self.heap.used_bytes());
        is_paid_for && !is_looking && owner.open.get() > FEW_OPEN
    }

    /// Counts a lost obligation as met, unless a guard has met it meanwhile. Gives its guard, and
    /// the mark set whose fluids that is to see.
    pub fn take_lost(&mut self, LostObligation(root): LostObligation) -> Option<(Value, Value)> {
        let obligation = Obligation::from_value(root.get()).filter(|it| it.is_open())?;
        let fluids = obligation.owner().fluids.get();
        Some((self.meet(obligation, SWEPT), fluids))
    }

    /// Ends what `begin_look` began.
    pub fn end_look(&mut self) {
        for owner in self.owners() {
            owner.crowd.set((2 * owner.open.get()).max(FEW_OPEN + 1));
        }
        (self.obligations.opened_since_look, self.obligations.is_looking) = (0, false);
    }
}

impl Machine {
    #[inline]
    fn call_obliged(&mut self, owner: FoundOwner, guard: Value, thunk: Value, inner_owner: Value) -> Next {
        let obligation = self.open_obligation(owner, guard, inner_owner);
        self.wait(native_frame!(1, finish), [obligation]);
        self.call_guarded([Value::FALSE, Value::FALSE, obligation], thunk)
    }

    /// The call in the current frame is to an obligation.
    pub(in crate::machine) fn call_obligation(&mut self) -> Next {
        let [obligation] = self.stack.first();
        match Obligation::from_value(obligation).and_then(|it| self.guard_if_due(it)) {
            Some(guard) => self.call_guard_before_return(guard, Value::VOID),
            None => Next::Return(Value::VOID),
        }
    }

    #[inline]
    fn call_guard_before_return(&mut self, guard: Value, results: Value) -> Next {
        self.wait(shield_frame!(SHIELD, 1, return_after_guard), [results]);
        self.call(guard, [])
    }

    /// Running a guard under a root of its own is the engine's work.
    pub(in crate::machine) fn ask_for_look(&mut self) -> Next {
        let request = self.heap.list(&[Symbol::new("meet-lost-obligations").into()]);
        self.stop(Stop::Request, request)
    }

    /// Collects in full, and gives the obligations that nothing can reach: those of inner owners
    /// first, and each owner's newest first. There are none if a look is going on already.
    pub fn begin_look(&mut self) -> Result<Option<Vec<LostObligation>>, Fault> {
        self.owners().iter().for_each(|owner| owner.watches.forget_losses());
        self.heap.request_full_collection();
        self.collect(0)?;
        if std::mem::replace(&mut self.obligations.is_looking, true) {
            return Ok(None);
        }
        let watched = self.owners().into_iter().flat_map(|owner| owner.watches.tokens()).rev();
        let lost = watched.filter(|&(it, is_lost)| is_lost && is_open(it));
        Ok(Some(lost.map(|(it, _)| LostObligation(self.heap.root(it))).collect()))
    }
}

/// The body of an `on-finish` has returned.
fn finish(m: &mut Machine) -> Next {
    let [obligation, results] = m.stack.first();
    match Obligation::from_value(obligation).and_then(|it| m.guard_if_due(it)) {
        Some(guard) => m.call_guard_before_return(guard, results),
        None => Next::Return(results),
    }
}

fn return_after_guard(m: &mut Machine) -> Next {
    let [results] = m.stack.first();
    m.note_shield_gone();
    Next::Return(results)
}

fn open_after_look(m: &mut Machine) -> Next {
    let [guard, thunk, inner_owner] = m.stack.first();
    let owner = m.current_owner();
    m.call_obliged(owner, guard, thunk, inner_owner)
}

fn apply_after_look(m: &mut Machine) -> Next {
    let [primitive, arguments] = m.stack.first();
    m.call(m.builtins.named("apply"), [primitive, arguments])
}

fn end_look(m: &mut Machine) -> Next {
    m.note_shield_gone();
    Next::Return(Value::VOID)
}
