//! Finished code, and the way from an instruction's address back to its procedure and source.

use super::instruction::{Address, Instruction, Register, Registers, Seen, Template};
use super::primitive::Arity;
use super::summary::Effect;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::data::heap::{CodeSpace, Short, Static, Tracer, Value};
use rustc_hash::{FxHashMap, FxHashSet};
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

/// What the table and the allocator spend on each piece of code.
const OVERHEAD_BYTES: usize = 2 * size_of::<Code>();

pub struct Code {
    pub name: Option<Symbol>,
    /// The form that makes the procedure. A top-level form has none.
    pub span: Span,
    pub frame_size: Register,
    /// They change as they run, by what they see and by the native code that they are given.
    pub instructions: Box<[Cell<Instruction>]>,
    /// One for each instruction.
    pub sites: Box<[Site]>,
    pub inlined: Box<[InlinedCall]>,
    /// Kept for the instructions that point at them.
    pub templates: Vec<Rc<Template>>,
    /// Whether the collection in progress has found it to be live.
    pub is_kept: Cell<bool>,
    /// Every version of its native code, since an old one may still be running.
    pub native: RefCell<Vec<Rc<dyn Any>>>,
    /// The places whose values that code relies on.
    pub assumed: RefCell<FxHashSet<Static>>,
    /// What each call to a primitive has seen, since such an instruction has no room for it.
    pub seen_by_calls: RefCell<FxHashMap<usize, u16>>,
    /// How often native code has been wrong about one.
    pub surprises: Cell<usize>,
    /// Whether one of its loops has been entered with types other than those that it goes round with.
    pub has_varied_loops: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct Site {
    pub span: Span,
    pub calls_builtin: bool,
    /// The registers that matter just before the instruction.
    pub live: Registers,
    /// The call that this instruction is part of, as an index into `inlined`.
    pub inlined: Option<u16>,
}

/// A call whose procedure was copied in its place. A trace still shows it as a frame.
#[derive(Clone, Copy)]
pub struct InlinedCall {
    pub callee: Symbol,
    pub span: Span,
    pub is_tail: bool,
    /// The inlined call that it is part of.
    pub within: Option<u16>,
}

impl Site {
    pub fn at(span: Span) -> Site {
        Site { span, calls_builtin: false, live: 0, inlined: None }
    }
}

/// The code that receives a value in place of an instruction's own result: a return point, then
/// what the instruction would have done with it.
type Detour = [Instruction; 4];

#[derive(Default)]
pub struct CodeTable {
    by_start: BTreeMap<Address, Code>,
    detours: FxHashMap<Address, Box<Detour>>,
    /// The instruction that each detour stands in for.
    origins: FxHashMap<Address, Address>,
    bytes: usize,
    /// The memory that holds native code.
    pub(super) native_bytes: Rc<Cell<usize>>,
    /// The native code of what has been freed. A collection can start under frames of that code
    /// which have yet to be left, so it stays until none is running.
    pub(super) retired: Vec<Rc<dyn Any>>,
}

impl Code {
    fn bytes(&self) -> usize {
        OVERHEAD_BYTES + size_of_val(&*self.instructions) + size_of_val(&*self.sites)
    }

    pub fn address_of(&self, index: usize) -> Address {
        self.instructions.as_ptr().wrapping_add(index).cast()
    }

    pub fn seen_at(&self, index: usize) -> u16 {
        self.instructions[index].get().see(0) & Seen::ANY
            | self.seen_by_calls.borrow().get(&index).unwrap_or(&0)
    }

    /// What each clause accepts.
    pub fn arities(&self) -> impl Iterator<Item = Arity> {
        self.instructions.iter().filter_map(|instruction| match instruction.get() {
            Instruction::Enter { required: u32::MAX, .. } => None,
            Instruction::Enter { exactly: u32::MAX, required, .. } => {
                Some(Arity { min: required as usize, max: usize::MAX })
            }
            Instruction::Enter { required, .. } => {
                Some(Arity { min: required as usize, max: required as usize })
            }
            _ => None,
        })
    }
}

impl CodeTable {
    pub fn add(&mut self, code: Code) -> Address {
        self.bytes += code.bytes();
        let start = code.address_of(0);
        self.by_start.insert(start, code);
        start
    }

    pub fn bytes(&self) -> usize {
        self.bytes + self.native_bytes.get()
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &Code> {
        self.by_start.values()
    }

    /// The code that holds an address, and the index of the instruction there.
    pub fn find(&self, address: Address) -> Option<(&Code, usize)> {
        let address = self.origins.get(&address).copied().unwrap_or(address);
        let (start, code) = self.by_start.range(..=address).next_back()?;
        let index = (address.addr() - start.addr()) / size_of::<Instruction>();
        (index < code.instructions.len()).then_some((code, index))
    }

    /// A return address that makes the instruction at `address` look like a call. This is what
    /// lets any failed primitive be resumed, at no cost to those that succeed.
    pub fn detour(&mut self, address: Address) -> Address {
        if let Some(detour) = self.detours.get(&address) {
            return detour.as_ptr();
        }
        let (code, index) = self.find(address).expect("running code is in the table");
        let (instruction, base) = (code.instructions[index].get(), code.frame_size);
        let go = |offset: i32| Instruction::JumpFar { to: address.wrapping_offset(1 + offset as isize) };
        let [first, second, third] = match (instruction, instruction.summary().effect) {
            (Instruction::Unpack { first, .. }, _) => {
                [Instruction::Move { dst: first, src: base }, go(-1), go(-1)]
            }
            (_, Effect::Write(dst)) => [Instruction::Move { dst, src: base }, go(0), go(0)],
            (_, Effect::Branch { when, to }) => {
                let b: Short = Value::FALSE.to_short().expect("#f is small");
                [
                    Instruction::IfSameShort(super::instruction::Branch { when, op: 0, to: 1, a: base, b }),
                    go(to),
                    go(0),
                ]
            }
            (_, Effect::Jump(to)) => [go(to); 3],
            (_, Effect::None | Effect::Leave) => [go(0); 3],
        };
        let live = code.sites[index].live;
        let detour =
            Box::new([Instruction::ReturnPoint { takes_one: false, base, live }, first, second, third]);
        let start = self.detours.entry(address).or_insert(detour).as_ptr();
        self.origins.insert(start, address);
        start
    }
}

impl CodeSpace for CodeTable {
    fn addresses(&self) -> Range<u64> {
        let last = self.by_start.last_key_value().map(|(_, code)| code.address_of(code.instructions.len()));
        let bounds = self.by_start.keys().next().into_iter().chain(&last).chain(self.origins.keys());
        let bounds = bounds.map(|address| address.addr() as u64);
        bounds.clone().min().unwrap_or(0)..bounds.max().unwrap_or(0) + 1
    }

    fn keep(&mut self, address: Value, tracer: &mut Tracer) {
        if let Some((code, _)) = self.find(address.to_address())
            && !code.is_kept.replace(true)
        {
            code.instructions.iter().filter_map(|it| it.get().place()).for_each(|place| place.trace(tracer));
            code.assumed.borrow().iter().for_each(|place| place.trace(tracer));
            code.templates
                .iter()
                .for_each(|template| tracer.meet_code(&[Value::from_address(template.entry)]));
        }
    }

    fn sweep(&mut self) -> usize {
        let mut detours = std::mem::take(&mut self.detours);
        detours.retain(|&origin, _| self.find(origin).is_some_and(|(code, _)| code.is_kept.get()));
        self.origins.retain(|_, origin| detours.contains_key(origin));
        self.detours = detours;
        let dead = self.by_start.extract_if(.., |_, code| !code.is_kept.take());
        self.retired.extend(dead.flat_map(|(_, code)| code.native.into_inner()));
        self.bytes = self.by_start.values().map(Code::bytes).sum();
        self.bytes()
    }
}
