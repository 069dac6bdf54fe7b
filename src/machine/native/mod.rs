//! The machine's side of native code: when to compile, and the way in and out.
//!
//! ```text
//!   run loop --gate--> enter --> f --call--> g --call--> ...      on the Rust stack
//!       ^                        |           |
//!       `---- unwinding ---------'-----------'
//!
//!   | R0 R1 .. | return | R0 R1 .. | return | R0 ..               on the Scheme stack, as ever
//! ```
//!
//! Native procedures call and return as those of any compiled language do, but before a call each
//! stores its frame and return address just as the run loop would. So the Rust stack holds nothing
//! that matters, and can be unwound at any moment: every caller just returns at once. That is done
//! when the Scheme stack is sealed, and when the run loop must take over. A frame that has been
//! unwound goes on from its return point, which has a gate of its own.

pub mod helpers;

use super::code::Code;
use super::control::return_from_bottom;
use super::instruction::{Address, Gate, Instruction, Seen};
use super::quick::float_case;
use super::summary::{Effect, Summary};
use super::{Fault, Machine, Next};
use crate::data::heap::Value;
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

/// The most of the Rust stack that native code may use for each word of the Scheme stack.
pub const STACK_BYTES_PER_WORD: usize = 192;
/// What is left for the helpers.
const SPARE_STACK_BYTES: usize = 1 << 20;
/// Compiling costs about as much as this many passes through a gate save.
const PATIENCE: usize = 3000;
const PATIENCE_PER_INSTRUCTION: usize = 30;
/// Only so many versions leave out the branches that have never been taken.
const MAX_PRUNINGS: u8 = 3;
/// Code is compiled again once a branch that was left out has been taken this often.
const VISITS_TO_MISS: u16 = 300;
/// A gate that has been compiled this often makes no more guesses about numbers.
const MAX_GUESSES: u8 = 8;
/// The versions of a gate that cannot be compiled.
const NEVER: u8 = u8::MAX;
const RECENT_CALLS: usize = 64;

/// What a native procedure gives: its result and its frame, or else where the run loop is to go on
/// and null.
#[repr(C)]
pub struct Outcome(pub usize, pub *mut Value);

/// Calls native code for a frame.
pub type Enter = unsafe extern "C" fn(*mut Machine, *mut Value, usize) -> Outcome;

pub struct Job<'a> {
    pub machine: &'a Machine,
    pub code: &'a Code,
    /// The index of the gate.
    pub gate: usize,
    /// Whether it may assume that each instruction sees only what it has seen so far.
    pub may_guess: bool,
    /// Whether it may leave to the run loop the branches that have never been taken.
    pub may_prune: bool,
    pub burns_fuel: bool,
    /// The count of all the memory for native code.
    pub bytes: &'a Rc<Cell<usize>>,
}

pub struct Compiled {
    pub address: usize,
    /// The code lasts as long as this does.
    pub memory: Rc<dyn Any>,
    pub enter: Enter,
}

/// # Safety
/// The code must do just what the run loop would, and keep to the protocol above.
pub unsafe trait Compiler {
    /// `None` leaves the code to the run loop.
    fn compile(&mut self, job: &Job) -> Option<Compiled>;
}

#[derive(Default)]
pub struct Tier {
    /// The frame of the native procedure that is lowest on the Rust stack.
    outermost_frame: *mut Value,
    compiler: Option<Box<dyn Compiler>>,
    enter: Option<Enter>,
    is_eager: bool,
    /// The calls whose arguments have lately been noted, and need not be again.
    recent_calls: Vec<(Address, u16)>,
    /// Once the meter has been on, all native code burns fuel.
    burns_fuel: bool,
    /// Whether the Rust stack is large enough.
    pub(super) has_room: bool,
    wants_growth: bool,
    /// The instruction at which native code last left for a reason that must be seen to.
    news: usize,
    fault: Option<(u16, Fault)>,
    panic: Option<Box<dyn Any + Send>>,
    /// Where native code and its helpers pass each other a few words.
    scratch: [u64; helpers::SCRATCH_WORDS],
}

/// Added to the address in `news`, this says that a loop was entered with unexpected types.
pub const VARIED_LOOP: usize = 1;

impl Machine {
    /// Lets hot code be compiled, or if it is to be `eager`, all code when it first runs.
    pub fn set_compiler(&mut self, compiler: Option<Box<dyn Compiler>>, is_eager: bool) {
        assert!(self.code.all().next().is_none(), "either all code has gates or none has");
        (self.tier.compiler, self.tier.is_eager) = (compiler, is_eager);
    }

    pub fn may_go_native(&self) -> bool {
        self.tier.compiler.is_some()
    }

    /// Must be called when the meter has been changed.
    pub(super) fn heed_meter(&mut self) {
        self.sound_alarm();
        if self.meter.is_on() && !std::mem::replace(&mut self.tier.burns_fuel, true) {
            self.code.all().for_each(|code| self.cool(code));
        }
    }

    /// Shuts each gate of the code, until it is hot again.
    pub(super) fn cool(&self, code: &Code) {
        let patience = PATIENCE + PATIENCE_PER_INSTRUCTION * code.instructions.len();
        let patience = if self.tier.is_eager { 0 } else { patience.try_into().unwrap_or(u16::MAX) };
        for cell in &code.instructions {
            if let Instruction::Gate(gate) = cell.get()
                && gate.versions != NEVER
            {
                cell.set(Instruction::Gate(Gate { patience, versions: gate.versions, ..Gate::COLD }));
            }
        }
    }

    /// Notes that an instruction has met a case that its native code may not be ready for.
    #[inline]
    pub(super) fn learn(&mut self, site: Address, seen: u16) {
        // SAFETY: the instruction is in a cell of installed code.
        let cell = unsafe { &*site.cast::<Cell<Instruction>>() };
        let mut instruction = cell.get();
        if instruction.see(0) != instruction.see(seen) {
            cell.set(instruction);
            self.reconsider(site);
        }
    }

    /// Notes floats among the arguments of the call at `site`, which is to a primitive.
    #[inline]
    pub(super) fn watch_arguments(&mut self, count: usize) {
        let [_, first, second] = self.stack.first();
        let second = if count == 1 { first } else { second };
        if count > 0
            && first.as_immediate_float().or(second.as_immediate_float()).is_some()
            && self.may_go_native()
        {
            let (site, seen) = (self.site, float_case(first, second));
            self.tier.recent_calls.resize(RECENT_CALLS, (std::ptr::null(), 0));
            let recent = &mut self.tier.recent_calls[site.addr() / size_of::<Instruction>() % RECENT_CALLS];
            if std::mem::replace(recent, (site, seen)) != (site, seen)
                && let Some((code, index)) = self.code.find(site)
            {
                *code.seen_by_calls.borrow_mut().entry(index).or_default() |= seen;
            }
        }
    }

    #[cold]
    pub(super) fn visit_left_out(&mut self, trail: Address, visits: u16) {
        if visits == if self.tier.is_eager { 1 } else { VISITS_TO_MISS } {
            self.reconsider(trail);
        }
    }

    #[cold]
    fn reconsider(&mut self, site: Address) {
        let compiled = self.code.find(site).filter(|(code, _)| !code.native.borrow().is_empty());
        compiled.inspect(|(code, _)| self.cool(code));
    }

    /// Only the run loop and the engine change a steady place, so no native code is running.
    #[cold]
    fn drop_broken_code(&mut self) {
        let is_broken = |code: &&Code| code.assumed.borrow().iter().any(|place| place.is_broken());
        self.code.all().filter(is_broken).for_each(|code| {
            code.assumed.take();
            self.cool(code);
        });
        self.heap.mend_places();
    }

    /// Runs the current frame from `pc`, if that is not null, until the machine stops. Most runs never
    /// go native, so the Rust stack is made large enough only when a gate asks.
    ///
    /// # Safety
    /// As for `execute`.
    pub(super) unsafe fn execute_with_room(&mut self, mut pc: Address) {
        self.tier.has_room = false;
        if !pc.is_null() {
            // SAFETY: the caller vouches for the address.
            pc = unsafe { self.execute(pc) };
        }
        while !pc.is_null() {
            if std::mem::take(&mut self.tier.wants_growth) {
                self.stack.grow();
                self.sound_alarm();
            }
            self.tier.has_room = true;
            let bytes = self.stack.room * STACK_BYTES_PER_WORD + SPARE_STACK_BYTES;
            // SAFETY: the frame stands at the gate that asked.
            pc = stacker::maybe_grow(bytes, 2 * bytes, || unsafe { self.execute(pc) });
            self.code.retired.clear();
        }
    }

    /// Makes the next gate ask for a larger stack.
    pub(super) fn note_full_stack(&mut self) {
        if self.tier.has_room && self.stack.can_grow() && !self.meter.is_on() {
            (self.tier.has_room, self.tier.wants_growth) = (false, true);
        }
    }

    /// Goes through a gate that is open or hot, and on through any other that it comes to.
    ///
    /// # Safety
    /// The current frame must stand at the gate, and there must be room on the Rust stack.
    #[inline(never)]
    pub(super) unsafe fn go_native(&mut self, gate: Address) -> Next {
        if self.heap.has_broken_places() {
            self.drop_broken_code();
        }
        // SAFETY: the caller vouches for the address.
        let mut code = unsafe { open_gate(gate) };
        // What the library does as it loads is paid for in a way that native code does not know.
        if self.meter.is_loading() && self.meter.is_on() {
            return Next::Run(gate.wrapping_add(1));
        }
        if code.is_none() {
            code = self.compile_gate(gate);
        }
        let (Some(mut code), Some(enter)) = (code, self.tier.enter) else {
            return Next::Run(gate.wrapping_add(1));
        };
        loop {
            let frame = self.stack.frame_pointer();
            self.tier.outermost_frame = frame;
            // SAFETY: the code was compiled for the gate at which the frame stands.
            let Outcome(word, frame) = unsafe { enter(self, frame, code) };
            let mut pc = if !frame.is_null() {
                self.stack.set_frame_pointer(frame);
                // SAFETY: native code gives a value with its frame.
                let result = unsafe { Value::from_bits(word as u64) };
                if self.stack.is_at_bottom() {
                    let next = return_from_bottom(self, result);
                    self.find_code(next)
                } else {
                    self.stack.pop(result)
                }
            } else if self.tier.news != 0 {
                return self.hear_news(std::ptr::with_exposed_provenance(word));
            } else if self.tier.wants_growth {
                return Next::Run(std::ptr::with_exposed_provenance(word));
            } else {
                std::ptr::with_exposed_provenance(word)
            };
            code = loop {
                // SAFETY: it is null, or where the current frame stands.
                match unsafe { pc.as_ref() } {
                    Some(&Instruction::Gate(Gate { code: code @ 1.., .. })) => break code,
                    Some(&Instruction::Native(go_on)) => {
                        let next = go_on(self);
                        pc = self.find_code(next);
                    }
                    _ => return Next::Run(pc),
                }
            };
        }
    }

    /// Native code has left at `pc`, for more than the lack of a quick case.
    #[cold]
    fn hear_news(&mut self, pc: Address) -> Next {
        let news = std::mem::take(&mut self.tier.news);
        if let Some(panic) = self.tier.panic.take() {
            std::panic::resume_unwind(panic);
        }
        let site: Address = std::ptr::with_exposed_provenance(news & !VARIED_LOOP);
        let fault = self.tier.fault.take();
        let (code, index) = self.code.find(site).expect("running code is in the table");
        if news & VARIED_LOOP != 0 {
            code.has_varied_loops.set(true);
        } else if let Some((op, fault)) = fault {
            let summary = code.instructions[index].get().summary();
            self.site = site;
            // A call to a variable that holds a primitive fails as any call does.
            match summary {
                Summary { op: Some(_), .. } => return self.fail_instruction(op, fault),
                Summary { effect: Effect::Leave, .. } => {}
                _ => self.stack.push(site.wrapping_add(1)),
            }
            return self.fail_call(Value::primitive(op), fault);
        } else {
            // Arguments that are not fixnums are next given the chance of being floats.
            let seen = code.seen_at(index);
            let more = [Seen::FLOATS, Seen::OTHER][usize::from(seen != 0)];
            *code.seen_by_calls.borrow_mut().entry(index).or_default() |= more;
            code.surprises.update(|count| count + 1);
        }
        self.cool(code);
        Next::Run(pc)
    }

    #[cold]
    fn compile_gate(&mut self, address: Address) -> Option<usize> {
        self.code.retired.clear();
        let mut compiler = self.tier.compiler.take()?;
        let (code, index) = self.code.find(address).expect("running code is in the table");
        let Instruction::Gate(Gate { versions, .. }) = code.instructions[index].get() else {
            unreachable!("it is a gate")
        };
        let is_entry = matches!(code.instructions[index - 1].get(), Instruction::Enter { .. });
        let (burns_fuel, bytes) = (self.tier.burns_fuel, &self.code.native_bytes);
        let job = Job {
            machine: self,
            code,
            gate: index,
            may_guess: versions < MAX_GUESSES,
            may_prune: versions < MAX_PRUNINGS && !(self.tier.is_eager && is_entry),
            burns_fuel,
            bytes,
        };
        let compiled = if versions == NEVER { None } else { compiler.compile(&job) };
        let gate = match (&compiled, code.instructions[index - 1].get()) {
            (None, _) => Gate { versions: NEVER, patience: u16::MAX, ..Gate::COLD },
            (Some(compiled), before) => {
                let exactly =
                    if let Instruction::Enter { exactly, .. } = before { exactly } else { u32::MAX };
                Gate {
                    versions: (versions + 1).min(MAX_GUESSES),
                    patience: 0,
                    exactly,
                    code: compiled.address,
                }
            }
        };
        code.instructions[index].set(Instruction::Gate(gate));
        code.native.borrow_mut().extend(compiled.as_ref().map(|compiled| compiled.memory.clone()));
        self.tier.compiler = Some(compiler);
        self.context.heap.count_code(self.context.code.bytes());
        compiled.map(|compiled| {
            self.tier.enter = Some(compiled.enter);
            compiled.address
        })
    }
}

/// The native code at an address, if that is a gate that has some.
///
/// # Safety
/// The address must be that of an instruction.
#[inline(always)]
unsafe fn open_gate(address: Address) -> Option<usize> {
    // SAFETY: the caller vouches for it.
    if let Instruction::Gate(Gate { code: code @ 1.., .. }) = unsafe { *address } { Some(code) } else { None }
}
