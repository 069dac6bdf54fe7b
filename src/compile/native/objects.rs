//! Tags, type tests, allocation and the write barrier, as `data::heap` has them.

use super::state::{Failure, Held, Slot, Translator, Type, Word};
use crate::data::heap::{
    CLOSURE_TAG, FLOAT_BIAS, FLOAT_TAG, Kind, NURSERY_BYTES, OBJECT_TAG, PAIR_TAG, Value,
};
use crate::machine::native::helpers;
use cranelift_codegen::ir::condcodes::IntCC::{self, *};
use cranelift_codegen::ir::types::{F64, I8, I16, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData};

pub const CAR: i64 = -(PAIR_TAG as i64);
pub const CDR: i64 = CAR + 8;
pub const HEADER: i64 = -(OBJECT_TAG as i64);
/// Where a closure has the address of its code. Its free variables follow.
pub const ENTRY: i64 = 8 - CLOSURE_TAG as i64;

/// From a pointer to an object, to one of its slots.
pub const fn slot_offset(index: usize) -> i64 {
    HEADER + 8 + 8 * index as i64
}

impl Translator<'_, '_> {
    /// The word of a value, which must not be only in the frame.
    pub fn tagged(&mut self, slot: Slot) -> Word {
        let Held::Float(float, None) = slot.held else { return self.tagged_at_leisure(slot) };
        let bits = self.ins().bitcast(I64, MemFlagsData::new(), float);
        let biased = self.ins().iadd_imm_s(bits, FLOAT_BIAS as i64);
        let immediate = self.ins().rotl_imm_s(biased, 4);
        let (boxing, done) = (self.cold_block(), self.builder.create_block());
        let word = self.builder.append_block_param(done, I64);
        let fits = self.has_tag(immediate, FLOAT_TAG, 3);
        self.ins().brif(fits, done, &[immediate.into()], boxing, &[]);
        self.builder.switch_to_block(boxing);
        let boxed = self.tagged_at_leisure(slot);
        self.ins().jump(done, &[boxed.into()]);
        self.builder.switch_to_block(done);
        for same in self.state.slots.iter_mut().filter(|other| other.held == slot.held) {
            same.held = Held::Float(float, Some(word));
        }
        word
    }

    /// Like `tagged`, in less code and more time.
    pub fn tagged_at_leisure(&mut self, slot: Slot) -> Word {
        match slot.held {
            Held::Word(word) | Held::Float(_, Some(word)) => word,
            Held::Constant(value) => self.word(value.bits()),
            Held::Static(place) => {
                let address = self.word(place.address() as u64);
                self.load(address, 0)
            }
            Held::Float(float, None) => {
                let bits = self.ins().bitcast(I64, MemFlagsData::new(), float);
                self.assist(helpers::make_float as *const (), bits, bits)
            }
            Held::Truth(condition) => {
                let (yes, no) = (self.word(Value::TRUE.bits()), self.word(Value::FALSE.bits()));
                self.ins().select(condition, yes, no)
            }
            Held::InFrame => unreachable!("a register is read before it is used"),
        }
    }

    pub fn has_tag(&mut self, word: Word, tag: u64, mask: i64) -> Word {
        let untagged = if tag == 0 { word } else { self.ins().iadd_imm_s(word, -(tag as i64)) };
        let bits = self.ins().band_imm_s(untagged, mask);
        self.compare(bits, Equal, 0)
    }

    /// Whether an immediate is of the same kind as `example`.
    pub fn is_like(&mut self, word: Word, example: Value) -> Word {
        let byte = self.ins().ireduce(I8, word);
        self.ins().icmp_imm_u(Equal, byte, i64::from(example.bits() as u8))
    }

    /// The low half-word of the value's header, which tells its kind. If it has none, this is of a
    /// return address, which no kind has.
    pub fn kind_bits(&mut self, word: Word) -> Word {
        let is_object = self.has_tag(word, OBJECT_TAG, 7);
        let frame = self.state.frame;
        let harmless = self.ins().iadd_imm_s(frame, -8 - HEADER);
        let object = self.ins().select(is_object, word, harmless);
        self.kind_bits_of_object(object)
    }

    fn kind_bits_of_object(&mut self, object: Word) -> Word {
        self.ins().load(I16, super::stubs::MEMORY, object, HEADER as i32)
    }

    pub fn compare_kind(&mut self, bits: Word, how: IntCC, kind: Kind) -> Word {
        self.compare(bits, how, kind.header(0).bits() as i64)
    }

    pub fn is_of_kind(&mut self, word: Word, kind: Kind) -> Word {
        let bits = self.kind_bits(word);
        self.compare_kind(bits, Equal, kind)
    }

    /// Guards that a value has the type. Gives its word, or for a float, the bare number.
    pub fn expect(&mut self, slot: Slot, wanted: Type) -> Word {
        match (slot.held, wanted) {
            (Held::Float(float, _), Type::Float) => return float,
            (Held::Constant(value), Type::Float) if let Some(x) = value.as_immediate_float() => {
                return self.ins().f64const(x);
            }
            _ => {}
        }
        let word = self.tagged(slot);
        if slot.known == wanted {
            return word;
        }
        let fits = match wanted {
            Type::Any | Type::Closure(_) => return word,
            Type::Fixnum => self.has_tag(word, 0, 3),
            Type::Float => self.has_tag(word, FLOAT_TAG, 3),
            Type::Char => self.is_like(word, 'a'.into()),
            Type::Pair => self.has_tag(word, PAIR_TAG, 7),
            Type::Object(kind) => {
                let is_object = self.has_tag(word, OBJECT_TAG, 7);
                self.guard(is_object);
                let bits = self.kind_bits_of_object(word);
                self.compare_kind(bits, Equal, kind)
            }
        };
        self.guard(fits);
        self.learn(word, wanted);
        if wanted != Type::Float {
            return word;
        }
        let biased = self.ins().rotr_imm_s(word, 4);
        let bits = self.ins().iadd_imm_s(biased, (FLOAT_BIAS as i64).wrapping_neg());
        let float = self.ins().bitcast(F64, MemFlagsData::new(), bits);
        for same in self.state.slots.iter_mut().filter(|other| other.held == slot.held) {
            (same.held, same.known) = (Held::Float(float, Some(word)), Type::Float);
        }
        float
    }

    pub fn expect_object(&mut self, slot: Slot, kind: Kind) -> Word {
        self.expect(slot, Type::Object(kind))
    }

    /// The length of an object, as a fixnum.
    pub fn length(&mut self, object: Word) -> Word {
        let header = self.load(object, HEADER);
        // The two bits that come along are the top ones of the kind.
        const { assert!((Kind::Foreign as u8) < 1 << 6) };
        self.ins().ushr_imm_s(header, 14)
    }

    /// Takes words from the nursery and fills them. When that is full, the run loop does it.
    pub fn allocate(&mut self, words: &[Word], tag: u64) -> Word {
        let (machine, nursery) = (self.ins().get_pinned_reg(I64), helpers::NURSERY as i64);
        let top = self.load(machine, nursery + 8);
        let next = self.ins().iadd_imm_s(top, 8 * words.len() as i64);
        let end = self.load(machine, nursery + 16);
        let fits = self.ins().icmp(UnsignedLessThanOrEqual, next, end);
        self.go_on_if(fits, Failure::Exit);
        self.store(machine, nursery + 8, next);
        (0..).zip(words).for_each(|(index, &word)| self.store(top, 8 * index, word));
        self.ins().iadd_imm_s(top, tag as i64)
    }

    pub fn make_object(&mut self, kind: Kind, slots: &[Slot]) -> Slot {
        let mut words = vec![self.word(kind.header(slots.len()).bits())];
        words.extend(slots.iter().map(|&slot| self.tagged(slot)));
        if let (Kind::Closure, Some(entry)) = (kind, slots.first().and_then(|slot| slot.as_constant())) {
            Slot::of(self.allocate(&words, CLOSURE_TAG), Type::Closure(entry.to_address()))
        } else {
            Slot::of(self.allocate(&words, OBJECT_TAG), Type::Object(kind))
        }
    }

    pub fn cons(&mut self, car: Slot, cdr: Slot) -> Slot {
        let words = [self.tagged(car), self.tagged(cdr)];
        Slot::of(self.allocate(&words, PAIR_TAG), Type::Pair)
    }

    /// Stores a value in an object or a global variable. This commits.
    pub fn assign(&mut self, base: Word, offset: i64, slot: Slot) -> Slot {
        let word = self.tagged(slot);
        self.commit();
        if matches!(slot.known, Type::Fixnum | Type::Char)
            || matches!(slot.held, Held::Constant(_) | Held::Truth(_))
        {
            self.store(base, offset, word);
            return Slot::constant(Value::VOID);
        }
        let [young, old_place, plain, done] = [(); 4].map(|()| self.builder.create_block());
        let (remembering, start) = (self.cold_block(), self.load_from_machine(helpers::NURSERY));
        let branch_if_young = |t: &mut Self, address: Word, yes, no| {
            let distance = t.ins().isub(address, start);
            let is_young = t.compare(distance, UnsignedLessThan, NURSERY_BYTES as i64);
            t.ins().brif(is_young, yes, &[], no, &[]);
        };
        branch_if_young(self, word, young, plain);
        self.builder.switch_to_block(young);
        branch_if_young(self, base, plain, old_place);
        self.builder.switch_to_block(old_place);
        // A number can look like an address in the nursery, but then its low bit is clear.
        let previous = self.load(base, offset);
        let is_pointer = self.ins().band_imm_s(previous, 1);
        let previous = self.ins().imul(previous, is_pointer);
        branch_if_young(self, previous, plain, remembering);
        self.builder.switch_to_block(remembering);
        let place = self.ins().iadd_imm_s(base, offset);
        self.assist(helpers::write as *const (), place, word);
        self.ins().jump(done, &[]);
        self.builder.switch_to_block(plain);
        self.store(base, offset, word);
        self.ins().jump(done, &[]);
        self.builder.switch_to_block(done);
        Slot::constant(Value::VOID)
    }
}
