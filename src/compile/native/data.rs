//! The quick cases of the primitives on pairs, vectors, strings and records.

use super::objects::{CAR, CDR, HEADER, slot_offset};
use super::state::{Held, Slot, Translator, Type, Word};
use super::stubs::MEMORY;
use crate::base::symbol::Symbol;
use crate::data::heap::{CLOSURE_TAG, FIELD_NAMES_SLOT, Kind, OBJECT_TAG, PAIR_TAG, PARENT_SLOT, Value};
use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC::{self, *};
use cranelift_codegen::ir::types::{I8, I64};

/// The most parts that are put in a new object or list here.
const MAX_PARTS: usize = 32;

#[derive(Clone, Copy)]
pub enum Quick {
    Cons,
    List,
    /// The `a`s and `d`s of a name such as `cadr`.
    Follow(&'static str),
    SetPair(i64),
    ListLength,
    ListRef,
    /// `memq` or `assq`. With `by_identity` false, a key that can have copies is left to the primitive.
    Search {
        has_entries: bool,
        by_identity: bool,
    },
    /// Whether a character is in one of two ranges, if it is ASCII.
    IsAscii([(char, char); 2]),
    IsPair,
    IsSame,
    Make(Kind),
    Get(Kind, usize),
    Set(Kind, usize),
    Length(Kind),
    ItemRef(Kind),
    ItemSet(Kind),
    IsKind(Kind),
    /// Whether it is an immediate of the same kind as this one.
    IsLike(Value),
    Is(Value),
    IsBoolean,
    IsFixnum,
    IsNumber,
    IsInteger,
    IsProcedure,
    /// `eqv?`, or with `true`, `equal?`.
    Same(bool),
    CompareChars(IntCC),
    CharBetween,
    CharToInteger,
    IntegerToChar,
    Record,
    IsRecord,
    RecordRef,
    RecordSet,
}

impl Quick {
    pub fn of(name: &'static str, arguments: &[Slot]) -> Option<Quick> {
        use Quick::*;
        let path = name.strip_prefix('c').and_then(|name| name.strip_suffix('r'));
        let has_index = arguments
            .get(2)
            .and_then(|it| it.as_constant()?.as_fixnum())
            .is_some_and(|it| (0..1 << 16).contains(&it));
        Some(match (name, arguments.len()) {
            (_, 1) if let Some(path) = path.filter(|path| path.bytes().all(|it| b"ad".contains(&it))) => {
                Follow(path)
            }
            ("cons", _) => Cons,
            ("list", ..MAX_PARTS) => List,
            ("first", _) => Follow("a"),
            ("rest", _) => Follow("d"),
            ("second", _) => Follow("ad"),
            ("third", _) => Follow("add"),
            ("length", _) => ListLength,
            ("list-ref", _) => ListRef,
            ("memq" | "memv" | "%member" | "assq" | "assv" | "%assoc", 2) => {
                Search { has_entries: name.contains("ass"), by_identity: name.ends_with('q') }
            }
            ("char-alphabetic?", _) => IsAscii([('a', 'z'), ('A', 'Z')]),
            ("char-numeric?", _) => IsAscii([('0', '9'); 2]),
            ("char-whitespace?", _) => IsAscii([(' ', ' '), ('\t', '\r')]),
            ("pair?", _) => IsPair,
            ("eq?", 2) => IsSame,
            ("null?", _) => Is(Value::NULL),
            ("not", _) => Is(Value::FALSE),
            ("set-car!", _) => SetPair(CAR),
            ("set-cdr!", _) => SetPair(CDR),
            ("vector", ..MAX_PARTS) => Make(Kind::Vector),
            ("values", 0 | 2..MAX_PARTS) => Make(Kind::Values),
            ("box", _) => Make(Kind::Box),
            ("mcons", _) => Make(Kind::MutablePair),
            ("unbox", _) => Get(Kind::Box, 0),
            ("mcar", _) => Get(Kind::MutablePair, 0),
            ("mcdr", _) => Get(Kind::MutablePair, 1),
            ("set-box!", _) => Set(Kind::Box, 0),
            ("set-mcar!", _) => Set(Kind::MutablePair, 0),
            ("set-mcdr!", _) => Set(Kind::MutablePair, 1),
            ("vector-length", _) => Length(Kind::Vector),
            ("string-length", _) => Length(Kind::String),
            ("bytevector-length" | "bytes-length", _) => Length(Kind::Bytes),
            ("vector-ref", _) => ItemRef(Kind::Vector),
            ("string-ref", _) => ItemRef(Kind::String),
            ("bytevector-u8-ref" | "bytes-ref", _) => ItemRef(Kind::Bytes),
            ("vector-set!", _) => ItemSet(Kind::Vector),
            ("string-set!", _) => ItemSet(Kind::String),
            ("bytevector-u8-set!" | "bytes-set!", _) => ItemSet(Kind::Bytes),
            ("vector?", _) => IsKind(Kind::Vector),
            ("string?", _) => IsKind(Kind::String),
            ("bytevector?" | "bytes?", _) => IsKind(Kind::Bytes),
            ("parameter?", _) => IsKind(Kind::Parameter),
            ("%parameter-converter", _) => Get(Kind::Parameter, 1),
            ("box?", _) => IsKind(Kind::Box),
            ("mpair?", _) => IsKind(Kind::MutablePair),
            ("symbol?", _) => IsLike(Symbol::new("any").into()),
            ("keyword?", _) => IsLike(Value::keyword(Symbol::new("any"))),
            ("char?", _) => IsLike('a'.into()),
            ("void?", _) => Is(Value::VOID),
            ("boolean?", _) => IsBoolean,
            ("fixnum?", _) => IsFixnum,
            ("number?" | "real?" | "complex?", _) => IsNumber,
            ("integer?" | "exact-integer?" | "rational?", _) => IsInteger,
            ("procedure?", _) => IsProcedure,
            ("eqv?", 2) => Same(false),
            ("equal?" | "%case-same?", 2) => Same(true),
            ("char=?", 2) => CompareChars(Equal),
            ("char<?", 2) => CompareChars(UnsignedLessThan),
            ("char>?", 2) => CompareChars(UnsignedGreaterThan),
            ("char<=?", 2) => CompareChars(UnsignedLessThanOrEqual),
            ("char<=?", 3) => CharBetween,
            ("char>=?", 2) => CompareChars(UnsignedGreaterThanOrEqual),
            ("char->integer", _) => CharToInteger,
            ("integer->char", _) => IntegerToChar,
            ("%record", _) => Record,
            ("%record-of?", _) => IsRecord,
            ("%record-ref", _) if has_index => RecordRef,
            ("%record-set!", _) if has_index => RecordSet,
            _ => return None,
        })
    }

    pub fn changes_something(self) -> bool {
        matches!(self, Quick::SetPair(_) | Quick::Set(..) | Quick::ItemSet(_) | Quick::RecordSet)
    }

    /// Whether it leaves more than errors to the primitive.
    pub fn is_partial(self) -> bool {
        use Quick::*;
        matches!(
            self,
            IsNumber
                | IsInteger
                | IsProcedure
                | Same(_)
                | IntegerToChar
                | ListLength
                | ListRef
                | Search { .. }
                | IsAscii(_)
        )
    }
}

impl Translator<'_, '_> {
    pub fn on_data(&mut self, quick: Quick, arguments: &[Slot]) -> Slot {
        let nil = Slot::constant(Value::NULL);
        let (first, last) = (*arguments.first().unwrap_or(&nil), *arguments.last().unwrap_or(&nil));
        match quick {
            Quick::Cons => self.cons(first, last),
            Quick::List => arguments.iter().rfold(nil, |rest, &item| self.cons(item, rest)),
            Quick::Follow(path) => path.bytes().rfold(first, |slot, letter| {
                let pair = self.expect(slot, Type::Pair);
                Slot::any(self.load(pair, if letter == b'a' { CAR } else { CDR }))
            }),
            Quick::SetPair(offset) => {
                let pair = self.expect(first, Type::Pair);
                self.assign(pair, offset, last)
            }
            Quick::ListLength => self.list_length(first),
            Quick::ListRef => self.list_ref(first, last),
            Quick::Search { has_entries, by_identity } => {
                let key = self.tagged(first);
                if !by_identity {
                    let has_copies = self.has_tag(key, OBJECT_TAG, 3);
                    self.guard_not(has_copies);
                }
                self.search(key, last, has_entries)
            }
            Quick::IsAscii(ranges) => {
                let (word, bits) = (self.expect(first, Type::Char), |c: char| Value::from(c).bits() as i64);
                self.guard_that(word, UnsignedLessThan, bits('\u{80}'));
                let [in_first, in_second] = ranges.map(|(low, high)| {
                    let distance = self.ins().iadd_imm_s(word, -bits(low));
                    self.compare(distance, UnsignedLessThanOrEqual, bits(high) - bits(low))
                });
                Slot::truth(self.ins().bor(in_first, in_second))
            }
            Quick::Is(Value::FALSE) if let Held::Truth(condition) = first.held => {
                Slot::truth(self.compare(condition, Equal, 0))
            }
            Quick::Make(kind) => self.make_object(kind, arguments),
            Quick::Get(kind, index) => {
                let object = self.expect_object(first, kind);
                Slot::any(self.load(object, slot_offset(index)))
            }
            Quick::Set(kind, index) => {
                let object = self.expect_object(first, kind);
                self.assign(object, slot_offset(index), last)
            }
            Quick::Length(kind) => {
                let object = self.expect_object(first, kind);
                Slot::of(self.length(object), Type::Fixnum)
            }
            Quick::ItemRef(kind) => self.item_ref(kind, first, last),
            Quick::ItemSet(kind) => self.item_set(kind, first, arguments[1], last),
            Quick::CompareChars(how) => {
                let (a, b) = (self.expect(first, Type::Char), self.expect(last, Type::Char));
                Slot::truth(self.ins().icmp(how, a, b))
            }
            Quick::CharBetween => {
                let [a, b, c] = [first, arguments[1], last].map(|slot| self.expect(slot, Type::Char));
                let (above, below) = (
                    self.ins().icmp(UnsignedLessThanOrEqual, a, b),
                    self.ins().icmp(UnsignedLessThanOrEqual, b, c),
                );
                Slot::truth(self.ins().band(above, below))
            }
            Quick::CharToInteger => {
                let word = self.expect(first, Type::Char);
                // The two bits that come along are the top ones of the character's low byte.
                Slot::of(self.ins().ushr_imm_s(word, 6), Type::Fixnum)
            }
            Quick::IntegerToChar => {
                let code = self.expect(first, Type::Fixnum);
                self.guard_that(code, UnsignedLessThan, 4 * 0xD800);
                self.char_of(code, 6)
            }
            Quick::Record => {
                let record_type = self.expect_object(first, Kind::RecordType);
                let names = self.load(record_type, slot_offset(FIELD_NAMES_SLOT));
                let header = self.load(names, HEADER);
                self.guard_that(header, Equal, Kind::Vector.header(arguments.len() - 1).bits() as i64);
                self.make_object(Kind::Record, arguments)
            }
            Quick::IsRecord => self.is_record(first, last),
            Quick::RecordRef => {
                let (record, offset) = self.field(arguments);
                Slot::any(self.load(record, offset))
            }
            Quick::RecordSet => {
                let (record, offset) = self.field(arguments);
                self.assign(record, offset, last)
            }
            _ => {
                let (a, b) = (self.tagged(first), self.tagged(last));
                Slot::truth(self.test(quick, a, b))
            }
        }
    }

    fn test(&mut self, quick: Quick, a: Word, b: Word) -> Word {
        match quick {
            Quick::IsKind(kind) => self.is_of_kind(a, kind),
            Quick::IsLike(example) => self.is_like(a, example),
            Quick::Is(value) => self.compare(a, Equal, value.bits() as i64),
            Quick::IsPair => self.has_tag(a, PAIR_TAG, 7),
            Quick::IsSame => self.ins().icmp(Equal, a, b),
            Quick::IsBoolean => {
                let either = self.ins().bor_imm_s(a, (Value::TRUE.bits() ^ Value::FALSE.bits()) as i64);
                self.compare(either, Equal, Value::TRUE.bits() as i64)
            }
            Quick::IsFixnum => self.has_tag(a, 0, 3),
            Quick::IsNumber | Quick::IsInteger => {
                self.rule_out_objects(a);
                if let Quick::IsInteger = quick {
                    let is_float = self.has_tag(a, crate::data::heap::FLOAT_TAG, 3);
                    self.guard_not(is_float);
                }
                self.has_tag(a, 0, 1)
            }
            Quick::IsProcedure => {
                self.rule_out_objects(a);
                let (is_closure, is_primitive) =
                    (self.has_tag(a, CLOSURE_TAG, 7), self.is_like(a, Value::primitive(0)));
                self.ins().bor(is_closure, is_primitive)
            }
            Quick::Same(looks_inside) => {
                // Values with different tags are never alike.
                let is_same = self.ins().icmp(Equal, a, b);
                let (next, other) = (self.builder.create_block(), self.builder.create_block());
                self.ins().brif(is_same, next, &[], other, &[]);
                self.builder.switch_to_block(other);
                // A pair's tag differs from an object's in one bit.
                let mask = if looks_inside { 3 } else { 7 };
                let (first, second) = (self.has_tag(a, OBJECT_TAG, mask), self.has_tag(b, OBJECT_TAG, mask));
                let may_be_alike = self.ins().band(first, second);
                self.guard_not(may_be_alike);
                self.ins().jump(next, &[]);
                self.builder.switch_to_block(next);
                self.ins().icmp(Equal, a, b)
            }
            _ => unreachable!("it is no test"),
        }
    }

    fn rule_out_objects(&mut self, word: Word) {
        let is_object = self.has_tag(word, OBJECT_TAG, 7);
        self.guard_not(is_object);
    }

    fn char_of(&mut self, code: Word, shift: i64) -> Slot {
        let payload = self.ins().ishl_imm_s(code, shift);
        Slot::of(self.ins().bor_imm_s(payload, Value::from('\0').bits() as i64), Type::Char)
    }

    /// The address from which an item is as far as the first is from its container.
    fn item(&mut self, kind: Kind, container: Slot, index: Slot) -> Word {
        let (object, position) = (self.expect_object(container, kind), self.expect(index, Type::Fixnum));
        let length = self.length(object);
        let is_inside = self.ins().icmp(UnsignedLessThan, position, length);
        self.guard(is_inside);
        let distance = match kind {
            Kind::Vector => self.ins().ishl_imm_s(position, 1),
            Kind::String => position,
            _ => self.ins().ushr_imm_s(position, 2),
        };
        self.ins().iadd(object, distance)
    }

    fn item_ref(&mut self, kind: Kind, container: Slot, index: Slot) -> Slot {
        let (base, offset) = (self.item(kind, container, index), slot_offset(0));
        match kind {
            Kind::Vector => Slot::any(self.load(base, offset)),
            Kind::String => {
                let code = self.ins().uload32(MEMORY, base, offset as i32);
                self.char_of(code, 8)
            }
            _ => {
                let byte = self.ins().uload8(I64, MEMORY, base, offset as i32);
                Slot::of(self.ins().ishl_imm_s(byte, 2), Type::Fixnum)
            }
        }
    }

    fn item_set(&mut self, kind: Kind, container: Slot, index: Slot, value: Slot) -> Slot {
        let (base, offset) = (self.item(kind, container, index), slot_offset(0));
        match kind {
            Kind::Vector => return self.assign(base, offset, value),
            Kind::String => {
                let word = self.expect(value, Type::Char);
                let code = self.ins().ushr_imm_s(word, 8);
                self.commit();
                self.ins().istore32(MEMORY, code, base, offset as i32);
            }
            _ => {
                let word = self.expect(value, Type::Fixnum);
                self.guard_that(word, UnsignedLessThan, 4 * 256);
                let byte = self.ins().ushr_imm_s(word, 2);
                self.commit();
                self.ins().istore8(MEMORY, byte, base, offset as i32);
            }
        }
        Slot::constant(Value::VOID)
    }

    fn is_record(&mut self, value: Slot, record_type: Slot) -> Slot {
        let (wanted, word) = (self.expect_object(record_type, Kind::RecordType), self.tagged(value));
        let [record, yes, no, done] = [(); 4].map(|()| self.builder.create_block());
        let is_record = self.is_of_kind(word, Kind::Record);
        self.ins().brif(is_record, record, &[], no, &[]);
        self.builder.switch_to_block(record);
        self.branch_on_lineage(word, wanted, [yes, no], false);
        for (block, answer) in [(yes, 1), (no, 0)] {
            self.builder.switch_to_block(block);
            let answer = self.ins().iconst(I8, answer);
            self.ins().jump(done, &[answer.into()]);
        }
        self.builder.switch_to_block(done);
        Slot::truth(self.builder.append_block_param(done, I8))
    }

    /// Goes on in `yes` if the record's type is `wanted` or extends it.
    fn branch_on_lineage(
        &mut self,
        record: Word,
        wanted: Word,
        [yes, no]: [cranelift_codegen::ir::Block; 2],
        is_likely: bool,
    ) {
        let [climb, check] =
            [(); 2].map(|()| if is_likely { self.cold_block() } else { self.builder.create_block() });
        let (own, child) = (self.load(record, slot_offset(0)), self.builder.append_block_param(climb, I64));
        let is_own = self.ins().icmp(Equal, own, wanted);
        self.ins().brif(is_own, yes, &[], climb, &[own.into()]);
        self.builder.switch_to_block(climb);
        let parent = self.load(child, slot_offset(PARENT_SLOT));
        let is_root = self.compare(parent, Equal, Value::FALSE.bits() as i64);
        self.ins().brif(is_root, no, &[], check, &[]);
        self.builder.switch_to_block(check);
        let is_parent = self.ins().icmp(Equal, parent, wanted);
        self.ins().brif(is_parent, yes, &[], climb, &[parent.into()]);
    }

    /// The record and the offset that `(record type index ...)` name.
    fn field(&mut self, arguments: &[Slot]) -> (Word, i64) {
        let slot = 1 + arguments[2].as_constant().map_or(0, Value::to_count);
        let (record, wanted) = (self.expect_object(arguments[0], Kind::Record), self.tagged(arguments[1]));
        let (fits, fails) = (self.builder.create_block(), self.block_for(self.on_failure));
        self.branch_on_lineage(record, wanted, [fits, fails], true);
        self.builder.switch_to_block(fits);
        let header = self.load(record, HEADER);
        self.guard_that(header, UnsignedGreaterThan, Kind::Record.header(slot).bits() as i64);
        (record, slot_offset(slot))
    }
}
