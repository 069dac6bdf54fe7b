//! Cancelling: when an interrupt or a deadline may strike, and the escape that it then makes.
//!
//! ```text
//!   top   frames .. [shield] .. frames | delimiter, due | frames .. | delimiter, due | ..   root
//!                      `-- holds back whatever would have to pass it
//! ```
//!
//! A cue can have a deadline. Once that has passed, the machine escapes to the outermost such
//! delimiter that no shield lies above. An interrupt does the same to the root.
//!
//! - A shield is a native frame, so jumps and resumptions carry it like any other. Every guard runs
//!   above one. A soft shield holds things back everywhere but at a wait.
//! - A strike falls only where a closure or continuation is called, a loop goes round, or a thread
//!   waits. So none falls between two primitives, such as a shield and the guard that follows it.
//! - A run that another is waiting for counts as lying on top of it.

use super::boundary::Boundary;
use super::jump::{Jump, Purpose};
use super::segment::{Level, addresses_in};
use super::{SHIELD, SOFT_SHIELD, shield_frame};
use crate::data::heap::{Kind, Object, Root, Value};
use crate::machine::builtins::Operator;
use crate::machine::instruction::Registers;
use crate::machine::interrupt::Ticker;
use crate::machine::stack::frame_under;
use crate::machine::{Context, Fault, Machine, Next, Primitive, Shortage, Stop, primitives};
use std::time::{Duration, Instant};

const LARGEST_SHIELD: usize = 8;

/// How many safe points a strike may let pass, so as not to fall in the middle of a step of the
/// library. For the first half it also waits for a suspended obligation to be put back.
const PATIENCE: u32 = 1000;
/// How often running code looks for deadlines, once any cue has had one.
const LOOK_PERIOD: Duration = Duration::from_millis(4);
/// How long after a strike the next falls, if a barrier or a guard has stopped it.
const RESTRIKE_DELAY: Duration = Duration::from_millis(10);
/// How long the guards of a guest, or of an embedded program, can hold back their host.
const HOSTS_PATIENCE: Duration = Duration::from_secs(1);

const DEADLINE: usize = 2;
const WAS_STRUCK: usize = 3;

pub const PRIMITIVES: &[Primitive] = primitives![
    /// The microseconds since the machine was made, in which deadlines are given.
    "(%now)" => |cx, _| Ok(cx.cancelling.moment(Instant::now())),
    /// A cue that can be given a deadline.
    "(%cancellable-cue name)" => |cx, args| Ok(cx.heap.object(Kind::Cue, &[args[0], Value::FALSE, Value::FALSE, Value::FALSE])),
    /// From this time on, whatever runs above a delimiter of the cue escapes to it.
    "(%cancel-at! cue time)" => |cx, args| {
        let cue = args[0].expect("a cancellable cue", cancellable)?;
        let time = cx.cancelling.instant(args[1].expect_count()?);
        cx.heap.set(cue, DEADLINE, args[1]);
        cx.cancelling.has_deadlines = true;
        cx.look_by(time);
        Ok(Value::VOID)
    },
    /// Makes the cue's deadline fall after so many more safe points, for a test to try each in turn.
    "(%cancel-after! cue count)" => |cx, args| {
        args[0].expect("a cancellable cue", cancellable)?;
        cx.cancelling.countdown = Some((cx.heap.root(args[0]), args[1].expect_count()?));
        cx.sound_alarm();
        Ok(Value::VOID)
    },
    /// Whether the cue's deadline has struck, or would have but for a guard.
    "(%struck? cue)" => |_, args| Ok(args[0].expect("a cancellable cue", cancellable)?.get(WAS_STRUCK)),
    /// Looks for deadlines that have passed at the next call, as a resumed continuation must.
    "(%look-for-deadlines!)" => |cx, _| {
        cx.look_again(0);
        Ok(Value::VOID)
    },
    /// Whether `%heed-cancelling` could do anything, which is quicker to ask.
    "(%may-be-cancelled?)" => |cx, _| Ok((cx.cancelling.has_deadlines || cx.bell.interrupts() > 0).into()),
    /// Whether an interrupt is waiting to strike.
    "(%interrupted?)" => |cx, _| Ok((cx.bell.interrupts() > 0).into()),
    /// Makes an interrupt that has halted one thread strike again, for the sake of the main one.
    "(%renew-interrupt!)" => |cx, _| {
        if std::mem::take(&mut cx.cancelling.is_interrupted) {
            cx.interrupter().interrupt();
        }
        Ok(Value::VOID)
    },
    /// Whether the continuation was captured while a guard was running in it.
    "(%in-guard? k)" => |_, args| {
        let k = super::resume::Continuation::expect_composable(args[0])?;
        let levels = Boundary::chain(k.layers()).map(Boundary::level).chain([k.base()]);
        Ok(levels.flat_map(Level::return_addresses).any(|address| shield_of(address) == Some(SHIELD)).into())
    },
];

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Calls the thunk as a guard: no cancellation from outside it strikes until it has finished.
    "(%shield thunk)" => |m, _| {
        let [_, thunk] = m.stack.first();
        m.wait(shield_frame!(SHIELD, 0, leave_shield), []);
        Ok(m.call(thunk, []))
    },
    /// Calls the thunk so that a cancellation from outside it strikes only at a wait.
    "(%soft-shield thunk)" => |m, _| {
        let [_, thunk] = m.stack.first();
        m.wait(shield_frame!(SOFT_SHIELD, 0, leave_shield), []);
        Ok(m.call(thunk, []))
    },
    /// Lets a cancellation strike, as it may at a wait. Otherwise gives the time at which to ask
    /// again, or `#f`.
    "(%heed-cancelling)" => |m, _| m.heed_cancelling(),
    /// Lets a cancellation strike, and otherwise calls a primitive again whose wait was interrupted.
    "(%heed-and-apply subject primitive arguments)" => |m, _| {
        let [_, _, primitive, arguments] = m.stack.first();
        let due = if m.survey().0 { m.find_due(true) } else { None };
        Ok(match due {
            Some(due) => m.strike(due),
            None => m.call(m.builtins.named("apply"), [primitive, arguments]),
        })
    },
];

pub struct Cancelling {
    epoch: Instant,
    ticker: Ticker,
    has_deadlines: bool,
    /// How many more safe points may pass, if something is due.
    patience: Option<u32>,
    /// Since when a shield has been holding something back.
    held_since: Option<Instant>,
    /// Whether the latest suspension took an obligation with it, and has not been resumed.
    pub(super) obligation_is_in_flight: bool,
    /// A cue of an outer run, for whose deadline the inner runs are being halted.
    passing: Option<Root>,
    countdown: Option<(Root, usize)>,
    /// Whether an interrupt has struck since the outermost run began.
    pub(super) is_interrupted: bool,
}

/// What is due, of all that could strike here.
#[derive(Clone, Copy, PartialEq)]
enum Due {
    Interrupt,
    /// A cue, and how many runs out its delimiter is.
    Deadline(Object, usize),
}

impl Cancelling {
    pub fn new() -> Cancelling {
        Cancelling {
            epoch: Instant::now(),
            ticker: Ticker::default(),
            has_deadlines: false,
            patience: None,
            held_since: None,
            obligation_is_in_flight: false,
            passing: None,
            countdown: None,
            is_interrupted: false,
        }
    }

    fn moment(&self, time: Instant) -> Value {
        Value::fixnum(time.saturating_duration_since(self.epoch).as_micros() as i64)
    }

    /// The time that `%now` would give as this.
    pub fn instant(&self, moment: usize) -> Instant {
        const CENTURY: u64 = 100 * 365 * 24 * 3600 * 1_000_000;
        self.epoch + Duration::from_micros(CENTURY.min(moment as u64))
    }

    fn deadline_of(&self, boundary: Boundary) -> Option<(Object, Instant)> {
        let cue = cancellable(boundary.tag())?;
        Some((cue, self.instant(cue.get(DEADLINE).as_fixnum()? as usize)))
    }
}

#[inline]
fn cancellable(value: Value) -> Option<Object> {
    value.object_of(Kind::Cue).filter(|cue| cue.len() > DEADLINE)
}

fn shield_of(return_address: Value) -> Option<Registers> {
    let (size, live) = frame_under(return_address);
    (size <= LARGEST_SHIELD && matches!(live, SHIELD | SOFT_SHIELD)).then_some(live)
}

fn leave_shield(m: &mut Machine) -> Next {
    let [results] = m.stack.first();
    m.note_shield_gone();
    Next::Return(results)
}

impl Context {
    fn look_by(&mut self, time: Instant) {
        let now = Instant::now();
        self.cancelling.ticker.ring_by(&self.bell, time.min(now + LOOK_PERIOD), now);
    }

    fn look_again(&mut self, patience: u32) {
        self.cancelling.patience = Some(patience);
        self.sound_alarm();
    }

    /// Whatever was held back may strike now.
    #[inline]
    pub(in crate::machine) fn note_shield_gone(&mut self) {
        if self.cancelling.held_since.is_some() {
            self.look_again(PATIENCE / 2);
        }
    }
}

impl Machine {
    /// The level on top and the boundaries of each run, innermost first.
    fn runs(&self) -> impl Iterator<Item = (Level, Value)> {
        std::iter::once((self.level, self.boundaries))
            .chain(self.outer_runs.iter().rev().map(|run| run.parts()))
    }

    /// Whether anything is due, shielded or not, and the earliest deadline that is still to come.
    fn survey(&self) -> (bool, Option<Instant>) {
        let (mut is_due, mut earliest, mut now) = (self.bell.interrupts() > 0, None, None);
        if self.cancelling.has_deadlines {
            let boundaries = self.runs().flat_map(|(_, boundaries)| Boundary::chain(boundaries));
            for (_, deadline) in boundaries.filter_map(|boundary| self.cancelling.deadline_of(boundary)) {
                if deadline <= *now.get_or_insert_with(Instant::now) {
                    is_due = true;
                } else {
                    earliest = Some(deadline.min(earliest.unwrap_or(deadline)));
                }
            }
        }
        (is_due, earliest)
    }

    /// The outermost thing that is due and has no shield above it. Notes whatever is held back.
    fn find_due(&mut self, is_waiting: bool) -> Option<Due> {
        let now = Instant::now();
        let is_overdue = |since: Instant| now >= since + HOSTS_PATIENCE;
        let stronger = |strongest: Option<Registers>, address: Value| match shield_of(address) {
            Some(SOFT_SHIELD) if !is_waiting => strongest.or(Some(SOFT_SHIELD)),
            Some(SHIELD) => Some(SHIELD),
            _ => strongest,
        };
        let mut shield = addresses_in(self.stack.below()).fold(None, stronger);
        // The guards of a guest can hold back its host's deadlines only for a while.
        let (mut due, mut held, mut host_shield, mut is_host, mut ends_guest) =
            (None, Vec::new(), None, false, false);
        for (run, (mut level, boundaries)) in self.runs().enumerate() {
            if self.hosts_runs.contains(&(self.outer_runs.len() - run)) {
                (host_shield, is_host) = (None, true);
            }
            for boundary in Boundary::chain(boundaries) {
                let found = level.return_addresses().fold(None, stronger);
                shield = if found == Some(SHIELD) { found } else { shield.or(found) };
                host_shield = host_shield.or(found);
                level = boundary.level();
                let Some((cue, deadline)) = self.cancelling.deadline_of(boundary).filter(|it| it.1 <= now)
                else {
                    continue;
                };
                ends_guest |= is_host && host_shield.is_none() && is_overdue(deadline);
                match shield {
                    None => due = Some(Due::Deadline(cue, run)),
                    Some(kind) => held.push((cue, kind)),
                }
            }
        }
        if ends_guest {
            self.run_out(Shortage::Fuel);
        }
        for &(cue, _) in held.iter().filter(|(_, kind)| *kind == SHIELD) {
            self.heap.set(cue, WAS_STRUCK, Value::TRUE);
        }
        let (interrupts, since) = (self.bell.interrupts(), self.cancelling.held_since.unwrap_or(now));
        let is_insistent = interrupts > 1 || self.bell.signal().is_none() && is_overdue(since);
        if interrupts > 0 && (shield.is_none() || is_insistent) {
            due = Some(Due::Interrupt);
        }
        let is_held = !held.is_empty() || interrupts > 0 && due != Some(Due::Interrupt);
        self.cancelling.held_since = is_held.then_some(since);
        if is_held {
            // A jump out of a shield does not say so.
            self.look_by(now + LOOK_PERIOD.max(now.elapsed() * 10));
        }
        due
    }

    /// Makes the escape, in place of the current frame.
    fn strike(&mut self, due: Due) -> Next {
        match due {
            Due::Deadline(cue, 0) => {
                let again = self.cancelling.moment(Instant::now() + RESTRIKE_DELAY);
                self.heap.set(cue, DEADLINE, again);
                self.heap.set(cue, WAS_STRUCK, Value::TRUE);
                let payload = self.heap.values(&[]);
                self.unwind(Jump { purpose: Purpose::Escape, cue: cue.into(), payload }, Value::FALSE)
            }
            _ => {
                self.accept(due);
                self.stop(Stop::Interrupted, Value::VOID)
            }
        }
    }

    fn accept(&mut self, due: Due) {
        self.cancelling.passing = match due {
            Due::Deadline(cue, _) => Some(self.heap.root(cue.into())),
            Due::Interrupt => {
                self.context.cancelling.is_interrupted = self.bell.take_interrupts();
                None
            }
        };
    }

    /// Takes in what the bell has to say, and keeps the alarm sounding while anything is due.
    #[inline]
    pub(in crate::machine) fn listen_to_bell(&mut self) {
        if self.bell.take_ring() {
            self.answer_bell();
        }
        if self.cancelling.countdown.is_some() {
            self.count_down();
        }
        if self.cancelling.patience.is_some() {
            self.sound_alarm();
        }
    }

    #[cold]
    fn count_down(&mut self) {
        match self.cancelling.countdown.take() {
            Some((cue, 0)) if let Some(cue) = cancellable(cue.get()) => {
                self.heap.set(cue, DEADLINE, Value::ZERO);
                self.cancelling.has_deadlines = true;
                self.look_again(0);
            }
            countdown => self.cancelling.countdown = countdown.map(|(cue, left)| (cue, left - 1)),
        }
        self.sound_alarm();
    }

    #[cold]
    fn answer_bell(&mut self) {
        let start = Instant::now();
        let (is_due, earliest) = self.survey();
        if is_due {
            self.cancelling.patience.get_or_insert(PATIENCE);
        }
        if self.cancelling.has_deadlines {
            // Looking through a deep continuation must not take most of the time.
            let now = Instant::now();
            let soonest = now + (now - start) * 10;
            let time = earliest.into_iter().fold(now + LOOK_PERIOD, Instant::min).max(soonest);
            self.context.cancelling.ticker.ring_by(&self.context.bell, time, now);
        }
    }

    /// What a safe point at a call or a loop does about cancelling. A loop has no callee.
    #[inline]
    pub(in crate::machine) fn cancel_if_due(&mut self, callee: Option<Value>) -> Option<Next> {
        if self.cancelling.patience.is_some() { self.try_to_strike(callee) } else { None }
    }

    #[cold]
    fn try_to_strike(&mut self, callee: Option<Value>) -> Option<Next> {
        let patience = self.cancelling.patience.take()?;
        let code = match callee {
            None => Some(self.site),
            Some(callee) => callee.as_closure().map(|closure| closure.get(0).to_address()),
        };
        let is_users =
            code.and_then(|code| self.code.find(code)).is_some_and(|(code, _)| code.span.is_users());
        let would_drop = self.cancelling.obligation_is_in_flight && patience > PATIENCE / 2;
        // `apply` is the one primitive that can loop with no closure's help.
        let is_primitive =
            callee.is_some_and(|it| it.as_primitive().is_some() && it != self.builtins.named("apply"));
        if is_primitive || patience > 0 && (would_drop || !is_users) {
            self.look_again(patience.saturating_sub(1));
            return None;
        }
        if !self.survey().0 {
            self.cancelling.held_since = None;
            return None;
        }
        self.find_due(false).map(|due| self.strike(due))
    }

    fn heed_cancelling(&mut self) -> Result<Next, Fault> {
        let (is_due, mut next_look) = self.survey();
        if is_due && let Some(due) = self.find_due(true) {
            return Ok(self.strike(due));
        }
        // The host's patience may run out during the wait.
        if is_due && (self.bell.interrupts() > 0 || !self.hosts_runs.is_empty()) {
            let soon = Instant::now() + HOSTS_PATIENCE / 4;
            next_look = Some(next_look.map_or(soon, |time| time.min(soon)));
        }
        Ok(Next::Return(next_look.map(|time| self.cancelling.moment(time)).into()))
    }

    /// Whether work that the machine is waiting for, such as expanding, must give up.
    pub fn must_give_up(&mut self) -> bool {
        self.listen_to_bell();
        let is_due = self.cancelling.patience.take().is_some();
        is_due && self.find_due(false).map(|due| self.accept(due)).is_some()
    }

    /// Goes on with a cancellation that has halted an inner run, if its delimiter is in this one.
    pub fn go_on_cancelling(&mut self) -> Option<Next> {
        let cue = self.cancelling.passing.as_ref()?.get();
        Boundary::chain(self.boundaries).find(|boundary| boundary.tag() == cue)?;
        self.cancelling.passing = None;
        Some(self.strike(Due::Deadline(cancellable(cue)?, 0)))
    }
}
