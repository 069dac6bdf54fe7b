//! Fuel, and the shortages that no program can catch.
//!
//! While the meter is on, the alarm stays negative, so every call and loop reaches a safe point and
//! burns one unit. In code that is lowered meanwhile, so does a call to any but the quickest primitives.
//! Native code burns the same amounts itself.
//! Work that is known to be large burns in proportion beforehand. Whatever that misses, such as
//! walking a long list, is bounded by a deadline in processor time.

use super::{Context, ErrorKind, Fault, Machine};
use cpu_time::ThreadTime;
use std::time::{Duration, Instant};

/// The bytes that one unit of fuel makes or prints.
pub const BYTES_PER_FUEL: usize = 64;
/// The fuel that the built-in library may take to load before the program has to pay for it.
const LIBRARY_ALLOWANCE: u64 = 4_000_000;
/// Some fifty times what a unit takes, so that only costly primitives meet the deadline.
const NANOS_PER_FUEL: u64 = 2000;
const SPARE_TIME: Duration = Duration::from_secs(1);
const BURNS_PER_LOOK: u32 = 16;
/// The most that is counted as used before a collection is even asked for.
const YOUNG_GARBAGE_BYTES: usize = 8 << 20;

/// The primitives that take constant time and memory, and so need no safe point.
const QUICK: [&str; 10] =
    ["car", "cdr", "cons", "eq?", "not", "null?", "pair?", "vector-ref", "vector-set!", "%record-ref"];

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Shortage {
    Fuel,
    Memory,
}

#[derive(Clone, Copy)]
pub struct Meter {
    /// Native code and its helpers count this down even if there is no limit, so it then starts at the top.
    pub(super) left: u64,
    is_limited: bool,
    deadline: Option<Deadline>,
    burns: u32,
    allowance: u64,
    is_loading: bool,
    /// Whether a lack of memory ends the run, in place of raising an exception.
    is_strict: bool,
    shortage: Option<Shortage>,
}

#[derive(Clone, Copy)]
struct Deadline {
    /// In the thread's processor time, so that a busy system does not bring it nearer.
    at: Duration,
    /// It cannot pass before this, which is cheaper to test.
    not_before: Instant,
}

fn thread_time() -> Duration {
    ThreadTime::try_now().map(|time| time.as_duration()).unwrap_or_default()
}

impl Deadline {
    fn for_fuel(fuel: u64) -> Deadline {
        let allowed = SPARE_TIME + Duration::from_nanos(fuel.saturating_mul(NANOS_PER_FUEL));
        Deadline { at: thread_time() + allowed, not_before: Instant::now() }
    }

    fn has_passed(&mut self) -> bool {
        if Instant::now() < self.not_before {
            return false;
        }
        let left = self.at.saturating_sub(thread_time());
        self.not_before = Instant::now() + left.min(SPARE_TIME);
        left.is_zero()
    }
}

impl Default for Meter {
    fn default() -> Meter {
        Meter {
            left: u64::MAX,
            is_limited: false,
            deadline: None,
            burns: 0,
            allowance: 0,
            is_loading: false,
            is_strict: false,
            shortage: None,
        }
    }
}

impl Meter {
    #[inline]
    pub fn is_on(&self) -> bool {
        self.is_limited || self.is_strict
    }

    pub fn fuel(&self) -> Option<u64> {
        self.is_limited.then_some(self.left)
    }

    #[inline]
    pub(super) fn is_loading(&self) -> bool {
        self.is_loading
    }

    /// Once there is a shortage it stays, and the machine stops at every safe point.
    #[inline]
    pub fn shortage(&self) -> Option<Shortage> {
        self.shortage
    }

    /// Says whether the library is being loaded, and gives what was said before.
    pub fn set_loading(&mut self, is_loading: bool) -> bool {
        std::mem::replace(&mut self.is_loading, is_loading)
    }

    /// Whether a call to this primitive may be a plain instruction.
    pub fn allows_inline(&self, primitive: &str) -> bool {
        !self.is_on() || QUICK.contains(&primitive)
    }

    /// A meter for a part of this one's run, which cannot have more than this one has left.
    pub(super) fn share(&self, fuel: Option<u64>) -> Meter {
        let deadlines = self.deadline.into_iter().chain(fuel.map(Deadline::for_fuel));
        let fuel = self.fuel().into_iter().chain(fuel).min();
        Meter {
            left: fuel.unwrap_or(u64::MAX),
            is_limited: fuel.is_some(),
            deadline: deadlines.min_by_key(|deadline| deadline.at),
            allowance: if self.is_limited { self.allowance } else { LIBRARY_ALLOWANCE },
            is_strict: true,
            ..Meter::default()
        }
    }

    /// Pays for a share that started with `given` fuel, and ended as `share`.
    pub(super) fn settle(&mut self, given: Option<u64>, share: Meter) {
        if let (true, Some(given), Some(left)) = (self.is_limited, given, share.fuel()) {
            self.left -= given - left;
            self.allowance = share.allowance;
            // The share may have met this meter's deadline, so the next burn must look.
            self.burns = BURNS_PER_LOOK - 1;
        }
    }

    #[inline]
    pub(super) fn has_paid(&mut self, mut amount: u64) -> bool {
        if !self.is_limited {
            return true;
        }
        if self.is_loading {
            let allowed = amount.min(self.allowance);
            (self.allowance, amount) = (self.allowance - allowed, amount - allowed);
        }
        self.burns = (self.burns + 1) % BURNS_PER_LOOK;
        let is_late = self.burns == 0 && self.deadline.as_mut().is_some_and(Deadline::has_passed);
        let has_paid = amount <= self.left && !is_late;
        self.left = if has_paid { self.left - amount } else { 0 };
        has_paid
    }
}

impl Context {
    /// Ends the run at the next safe point. The fault makes a primitive give up meanwhile.
    #[cold]
    pub fn run_out(&mut self, shortage: Shortage) -> Fault {
        self.meter.shortage.get_or_insert(shortage);
        self.sound_alarm();
        Fault::unnamed(ErrorKind::Fail, self.describe_shortage(shortage))
    }

    pub fn describe_shortage(&self, shortage: Shortage) -> String {
        match (shortage, self.heap.limit_bytes) {
            (Shortage::Fuel, _) => "out of fuel".into(),
            (Shortage::Memory, bytes @ ..0x10_0000) => format!("out of memory: the limit is {bytes} bytes"),
            (Shortage::Memory, bytes) => format!("out of memory: the limit is {} MiB", bytes >> 20),
        }
    }

    /// Pays for work that is about to be done.
    #[inline]
    pub fn burn(&mut self, fuel: usize) -> Result<(), Fault> {
        let shortage = self.meter.shortage;
        match shortage {
            None if self.meter.has_paid(fuel as u64) => Ok(()),
            shortage => Err(self.run_out(shortage.unwrap_or(Shortage::Fuel))),
        }
    }

    /// A lack of memory, which only a program outside a sandbox can catch.
    #[cold]
    pub fn lack_memory(&mut self, fault: Fault) -> Fault {
        if self.meter.is_strict { self.run_out(Shortage::Memory) } else { fault }
    }

    /// Checks that `count` items of `item_bytes` each are not more than the heap may hold. A
    /// primitive calls it before making anything that could be far larger than its arguments.
    #[inline]
    pub fn reserve(&mut self, count: usize, item_bytes: usize) -> Result<(), Fault> {
        let bytes = count.saturating_mul(item_bytes);
        self.check_room(bytes)?;
        self.burn(bytes / BYTES_PER_FUEL)
    }

    /// Like `reserve`, for something that grows, and whose earlier parts have been paid for.
    #[inline]
    pub fn check_room(&mut self, bytes: usize) -> Result<(), Fault> {
        // Large objects can be made one after another, with no collection between them.
        if bytes > self.heap.limit_bytes || bytes > 1 << 20 && self.is_far_past_limit() {
            return Err(
                self.lack_memory(Fault::new(ErrorKind::OutOfMemory, "the result is too large for memory"))
            );
        }
        Ok(())
    }

    /// Whether more is in use than the garbage between two collections can explain.
    pub fn is_far_past_limit(&self) -> bool {
        self.heap.used_bytes().saturating_sub(YOUNG_GARBAGE_BYTES) / 2 > self.heap.limit_bytes
    }
}

impl Machine {
    /// Starts a fresh count of fuel, and forgets any shortage. Nothing may be running.
    pub fn refuel(&mut self, fuel: Option<u64>) {
        if self.meter.shortage == Some(Shortage::Memory) {
            self.heap.request_full_collection();
            self.collect_garbage(0);
        }
        self.meter = Meter { is_strict: self.meter.is_strict, ..Meter::default().share(fuel) };
        self.heed_meter();
    }
}
