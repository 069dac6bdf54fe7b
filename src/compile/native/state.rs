//! What is known of each register while code is translated, and the ways out to the run loop.

use super::stubs::{self, ASSIST_RESULT, MEMORY, Stubs};
use crate::data::heap::{Kind, Static, Value};
use crate::machine::instruction::{Address, Register, Registers};
use crate::machine::native::{Job, helpers};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, Block, InstBuilder};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::{FuncInstBuilder, FunctionBuilder};
use std::cell::OnceCell;
use std::rc::Rc;

pub type Word = ir::Value;

#[derive(Clone, Copy, PartialEq)]
pub enum Held {
    /// Only in the frame.
    InFrame,
    Constant(Value),
    /// An object, in a place that does not change.
    Static(Static),
    Word(Word),
    /// A bare float, and its value if that has been made.
    Float(Word, Option<Word>),
    /// A condition, which stands for `#t` or `#f`.
    Truth(Word),
}

#[derive(Clone, Copy, PartialEq, Default)]
pub enum Type {
    #[default]
    Any,
    Fixnum,
    /// It is held bare, or is a constant.
    Float,
    Char,
    Pair,
    Object(Kind),
    /// A closure whose code starts here.
    Closure(Address),
}

/// The contents of a register, or a value on its way to one.
#[derive(Clone, Copy)]
pub struct Slot {
    pub held: Held,
    pub known: Type,
    /// Whether the frame has it too.
    pub is_stored: bool,
}

impl Slot {
    pub const IN_FRAME: Slot = Slot { held: Held::InFrame, known: Type::Any, is_stored: true };

    pub fn of(word: Word, known: Type) -> Slot {
        Slot { held: Held::Word(word), known, is_stored: false }
    }

    pub fn any(word: Word) -> Slot {
        Slot::of(word, Type::Any)
    }

    pub fn float(float: Word) -> Slot {
        Slot { held: Held::Float(float, None), known: Type::Float, is_stored: false }
    }

    pub fn truth(condition: Word) -> Slot {
        Slot { held: Held::Truth(condition), known: Type::Any, is_stored: false }
    }

    /// The value must not be a pointer.
    pub fn constant(value: Value) -> Slot {
        let known = match value {
            _ if value.is_fixnum() => Type::Fixnum,
            _ if value.as_immediate_float().is_some() => Type::Float,
            _ if value.as_char().is_some() => Type::Char,
            _ => Type::Any,
        };
        Slot { held: Held::Constant(value), known, is_stored: false }
    }

    pub fn as_constant(self) -> Option<Value> {
        if let Held::Constant(value) = self.held { Some(value) } else { None }
    }

    /// Whether a test for this type could succeed.
    pub fn may_be(self, wanted: Type) -> bool {
        self.known == wanted || self.known == Type::Any && matches!(self.held, Held::InFrame | Held::Word(_))
    }
}

#[derive(Clone)]
pub struct State {
    pub frame: Word,
    pub slots: Vec<Slot>,
    /// The fuel for what has been done since the checkpoint.
    pub owed: i64,
    /// `None` if something has been changed, so that the next instruction needs a new one.
    pub checkpoint: Option<Rc<Checkpoint>>,
}

/// An instruction from which the run loop can do everything again, and the registers there.
pub struct Checkpoint {
    index: usize,
    state: State,
    exit: OnceCell<Block>,
}

/// Where a guard that fails goes.
#[derive(Clone, Copy)]
pub enum Failure {
    Exit,
    /// To the checkpoint too, with news that the run loop would not notice for itself.
    Report(usize),
    Try(Block),
}

pub struct Translator<'a, 'f> {
    pub builder: &'a mut FunctionBuilder<'f>,
    pub job: &'a Job<'a>,
    pub stubs: &'a Stubs,
    pub state: State,
    /// The instruction that is being translated.
    pub index: usize,
    pub on_failure: Failure,
    /// The fewest words of the Scheme stack that the frame has while it waits for a call.
    pub least_words: usize,
    exits: Vec<Rc<Checkpoint>>,
    /// A block that leaves some news, and the exit to which it then goes.
    reports: Vec<(Block, usize, Block)>,
}

impl<'a, 'f> Translator<'a, 'f> {
    pub fn new(
        builder: &'a mut FunctionBuilder<'f>,
        job: &'a Job<'a>,
        stubs: &'a Stubs,
        parameters: &[Word],
    ) -> Self {
        let mut slots = vec![Slot::IN_FRAME; job.code.frame_size as usize];
        slots.iter_mut().zip(&parameters[1..]).for_each(|(slot, &word)| *slot = Slot::any(word));
        slots[0].known = Type::Closure(job.code.address_of(0));
        Translator {
            builder,
            job,
            stubs,
            state: State { frame: parameters[0], slots, owed: 0, checkpoint: None },
            index: job.gate,
            on_failure: Failure::Exit,
            least_words: job.code.frame_size as usize + 8,
            exits: Vec::new(),
            reports: Vec::new(),
        }
    }

    pub fn ins(&mut self) -> FuncInstBuilder<'_, 'f> {
        self.builder.ins()
    }

    pub fn word(&mut self, bits: u64) -> Word {
        self.ins().iconst(I64, bits as i64)
    }

    pub fn address_of(&self, index: usize) -> usize {
        self.job.code.address_of(index).expose_provenance()
    }

    pub fn load(&mut self, base: Word, offset: i64) -> Word {
        self.ins().load(I64, MEMORY, base, offset as i32)
    }

    pub fn store(&mut self, base: Word, offset: i64, word: Word) {
        self.ins().store(MEMORY, word, base, offset as i32);
    }

    pub fn load_from_machine(&mut self, offset: usize) -> Word {
        let machine = self.ins().get_pinned_reg(I64);
        self.load(machine, offset as i64)
    }

    pub fn store_in_machine(&mut self, offset: usize, word: Word) {
        let machine = self.ins().get_pinned_reg(I64);
        self.store(machine, offset as i64, word);
    }

    pub fn compare(&mut self, word: Word, how: IntCC, constant: i64) -> Word {
        self.ins().icmp_imm_s(how, word, constant)
    }

    pub fn cold_block(&mut self) -> Block {
        let block = self.builder.create_block();
        self.builder.set_cold_block(block);
        block
    }

    /// Calls a helper with the machine, and then these words.
    pub fn call_helper<const N: usize>(&mut self, helper: *const (), words: &[Word]) -> [Word; N] {
        let (machine, helper) = (self.ins().get_pinned_reg(I64), self.word(helper as u64));
        stubs::call(self.builder, CallConv::SystemV, helper, &[&[machine], words].concat())
    }

    /// Calls a helper, for a rare case.
    pub fn assist(&mut self, helper: *const (), a: Word, b: Word) -> Word {
        let (stub, helper) = (self.word(self.stubs.assist as u64), self.word(helper as u64));
        let [] = stubs::call(self.builder, CallConv::PreserveAll, stub, &[helper, a, b]);
        self.load_from_machine(ASSIST_RESULT)
    }

    pub fn is_live(&self, register: Register, index: usize) -> bool {
        register >= Registers::BITS || self.job.code.sites[index].live >> register & 1 == 1
    }

    pub fn read(&mut self, register: Register) -> Slot {
        if self.state.slots[register as usize].held == Held::InFrame {
            let word = self.load(self.state.frame, 8 * i64::from(register));
            self.state.slots[register as usize].held = Held::Word(word);
        }
        self.state.slots[register as usize]
    }

    pub fn read_word(&mut self, register: Register) -> Word {
        let slot = self.read(register);
        self.tagged(slot)
    }

    pub fn write(&mut self, register: Register, slot: Slot) {
        self.state.slots[register as usize] = Slot { is_stored: false, ..slot };
    }

    /// Puts a register in the frame. No guard may then go back to an earlier checkpoint.
    pub fn spill(&mut self, register: Register) {
        if !self.state.slots[register as usize].is_stored {
            let word = self.read_word(register);
            self.store(self.state.frame, 8 * i64::from(register), word);
            self.state.slots[register as usize].is_stored = true;
        }
    }

    /// Notes the type of a word in each register that holds it.
    pub fn learn(&mut self, word: Word, known: Type) {
        self.state
            .slots
            .iter_mut()
            .filter(|slot| slot.held == Held::Word(word))
            .for_each(|slot| slot.known = known);
    }

    /// Makes the current instruction the checkpoint.
    pub fn set_checkpoint(&mut self) {
        self.commit();
        let (index, state) = (self.index, self.state.clone());
        self.state.checkpoint = Some(Rc::new(Checkpoint { index, state, exit: OnceCell::new() }));
    }

    /// How many instructions the run loop would do again, if there is a checkpoint.
    pub fn distance_from_checkpoint(&self) -> Option<usize> {
        self.state.checkpoint.as_ref().map(|checkpoint| self.index.abs_diff(checkpoint.index))
    }

    /// Pays what is owed, before a change that cannot be made twice. No guard may follow it.
    pub fn commit(&mut self) {
        let owed = std::mem::take(&mut self.state.owed);
        if owed > 0 {
            let fuel = self.load_from_machine(helpers::FUEL);
            let is_enough = self.compare(fuel, IntCC::UnsignedGreaterThanOrEqual, owed);
            self.go_on_if(is_enough, Failure::Exit);
            let left = self.ins().iadd_imm_s(fuel, -owed);
            self.store_in_machine(helpers::FUEL, left);
        }
        self.state.checkpoint = None;
    }

    pub fn owe_one(&mut self) {
        self.state.owed += i64::from(self.job.burns_fuel);
    }

    pub fn guard(&mut self, condition: Word) {
        self.go_on_if(condition, self.on_failure);
    }

    pub fn guard_not(&mut self, condition: Word) {
        let (failed, next) = (self.block_for(self.on_failure), self.builder.create_block());
        self.ins().brif(condition, failed, &[], next, &[]);
        self.builder.switch_to_block(next);
    }

    pub fn guard_that(&mut self, word: Word, how: IntCC, constant: i64) {
        let condition = self.compare(word, how, constant);
        self.guard(condition);
    }

    pub fn go_on_if(&mut self, condition: Word, otherwise: Failure) {
        let (failed, next) = (self.block_for(otherwise), self.builder.create_block());
        self.ins().brif(condition, next, &[], failed, &[]);
        self.builder.switch_to_block(next);
    }

    pub fn block_for(&mut self, failure: Failure) -> Block {
        match failure {
            Failure::Try(block) => block,
            Failure::Exit => {
                let checkpoint = self.state.checkpoint.clone().expect("no guard follows a change");
                *checkpoint.exit.get_or_init(|| {
                    self.exits.push(checkpoint.clone());
                    self.cold_block()
                })
            }
            Failure::Report(news) => {
                let exit = self.block_for(Failure::Exit);
                if self.reports.last().is_none_or(|last| (last.1, last.2) != (news, exit)) {
                    let block = self.cold_block();
                    self.reports.push((block, news, exit));
                }
                self.reports[self.reports.len() - 1].0
            }
        }
    }

    /// Fills in the blocks that guards go to.
    pub fn finish_exits(&mut self) {
        for (block, news, exit) in std::mem::take(&mut self.reports) {
            self.builder.switch_to_block(block);
            let news = self.word(news as u64);
            self.store_in_machine(helpers::NEWS, news);
            self.ins().jump(exit, &[]);
        }
        for checkpoint in std::mem::take(&mut self.exits) {
            self.builder.switch_to_block(*checkpoint.exit.get().expect("an exit has its block"));
            self.state = checkpoint.state.clone();
            for register in 0..self.job.code.frame_size {
                let slot = self.state.slots[register as usize];
                if !slot.is_stored && self.is_live(register, checkpoint.index) {
                    let word = self.tagged_at_leisure(slot);
                    self.store(self.state.frame, 8 * i64::from(register), word);
                }
            }
            self.store_in_machine(helpers::FRAME, self.state.frame);
            let outcome = [self.word(self.address_of(checkpoint.index) as u64), self.word(0)];
            self.ins().return_(&outcome);
        }
    }
}
