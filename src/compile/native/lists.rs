//! The quick cases of the primitives that walk a list. A long one, which may be circular, is left to
//! the primitive.

use super::objects::{CAR, CDR};
use super::state::{Slot, Translator, Type, Word};
use crate::data::heap::{PAIR_TAG, Value};
use cranelift_codegen::ir::condcodes::IntCC::*;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, InstBuilder};

/// As a fixnum.
const MAX_STEPS: i64 = 4 * 2000;

impl Translator<'_, '_> {
    /// Goes down a list. `visit` is given each pair, how many came before it as a fixnum, and the block
    /// that takes the result. `at_end` gives the result if the list ends first.
    fn walk(
        &mut self,
        list: Slot,
        visit: impl FnOnce(&mut Self, Word, Word, Block),
        at_end: impl FnOnce(&mut Self, Word) -> Word,
    ) -> Word {
        let start = [self.tagged(list).into(), self.word(0).into()];
        let [head, body, end, done] = [(); 4].map(|()| self.builder.create_block());
        let [rest, steps] = [(); 2].map(|()| self.builder.append_block_param(head, I64));
        self.ins().jump(head, &start);
        self.builder.switch_to_block(head);
        let is_pair = self.has_tag(rest, PAIR_TAG, 7);
        self.ins().brif(is_pair, body, &[], end, &[]);
        self.builder.switch_to_block(body);
        visit(self, rest, steps, done);
        self.guard_that(steps, UnsignedLessThan, MAX_STEPS);
        let next = [self.load(rest, CDR).into(), self.ins().iadd_imm_s(steps, 4).into()];
        self.ins().jump(head, &next);
        self.builder.switch_to_block(end);
        self.guard_that(rest, Equal, Value::NULL.bits() as i64);
        let result = at_end(self, steps);
        self.ins().jump(done, &[result.into()]);
        self.builder.switch_to_block(done);
        self.builder.append_block_param(done, I64)
    }

    fn finish_if_same(&mut self, [a, b]: [Word; 2], done: Block, result: Word) {
        let (is_same, next) = (self.ins().icmp(Equal, a, b), self.builder.create_block());
        self.ins().brif(is_same, done, &[result.into()], next, &[]);
        self.builder.switch_to_block(next);
    }

    pub fn list_length(&mut self, list: Slot) -> Slot {
        Slot::of(self.walk(list, |_, _, _, _| {}, |_, steps| steps), Type::Fixnum)
    }

    pub fn list_ref(&mut self, list: Slot, index: Slot) -> Slot {
        let index = self.expect(index, Type::Fixnum);
        let too_short = |t: &mut Self, steps| {
            t.guard_that(steps, SignedLessThan, 0);
            steps
        };
        let pair =
            self.walk(list, |t, pair, steps, done| t.finish_if_same([steps, index], done, pair), too_short);
        Slot::any(self.load(pair, CAR))
    }

    /// `memq`, or for a list of pairs, `assq`.
    pub fn search(&mut self, key: Word, list: Slot, has_entries: bool) -> Slot {
        let visit = |t: &mut Self, pair, _, done| {
            let mut found = pair;
            if has_entries {
                found = t.load(pair, CAR);
                t.expect(Slot::any(found), Type::Pair);
            }
            let candidate = t.load(found, CAR);
            t.finish_if_same([candidate, key], done, found);
        };
        Slot::any(self.walk(list, visit, |t, _| t.word(Value::FALSE.bits())))
    }
}
