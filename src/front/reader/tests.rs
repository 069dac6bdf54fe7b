//! The reader, checked by writing back what it read.

use super::{decode, is_incomplete, language, read_all};
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Value};
use crate::data::number::Number;
use crate::data::printer::{Style, print};
use crate::runtime::primitives;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn written(text: &str) -> String {
    let mut machine = primitives::machine();
    let forms = read_all(text, 0).unwrap_or_else(|error| panic!("{text}: {}", error.message));
    let write = |form: crate::front::syntax::Syntax| {
        let value = form.to_value(&mut machine.heap);
        print(&mut machine.context, value, Style::Write)
    };
    forms.into_iter().map(write).collect::<Vec<_>>().join(" ")
}

/// The message, and the text that it points at.
fn refusal(text: &str) -> (String, &str) {
    let error = read_all(text, 0).err().unwrap_or_else(|| panic!("{text} should not be readable"));
    (error.message, &text[error.span.start as usize..error.span.end as usize])
}

#[test]
fn lists_take_any_bracket_and_a_dot() {
    assert_eq!(written("(a [b {c}] . d) (a . (b . ())) (1 . < . 2)"), "(a (b (c)) . d) (a b) (< 1 2)");
}

#[test]
fn comments_are_skipped() {
    assert_eq!(written("a ; b\n #| c #| d |# |# e #;(f g) #; #; h i (j . #;k l #;m)"), "a e (j . l)");
}

#[test]
fn abbreviations_are_lists() {
    let short = written("'a `(,b ,@c) #'d #`(#,e #,@f)");
    let long = "(quote a) (quasiquote ((unquote b) (unquote-splicing c))) \
                (syntax d) (quasisyntax ((unsyntax e) (unsyntax-splicing f)))";
    assert_eq!(short, written(long));
}

#[test]
fn numbers_and_symbols_are_told_apart() {
    assert_eq!(written("+5 .5 -6/4 1e3 #xFF #e1.5 #i1/2 +i"), "5 0.5 -3/2 1000.0 255 3/2 0.5 +i");
    for name in ["+", "-", "...", "1+", "->x", "+inf", "1/x", "-.", "λ"] {
        assert_eq!(read_all(name, 0).unwrap()[0].as_symbol(), Some(Symbol::new(name)));
    }
}

#[test]
fn escapes_stand_for_characters() {
    assert_eq!(written("\"\\x41;\\u03bb\\t\\  \n  z\" |a\\x42;c|"), "\"Aλ\\tz\" aBc");
    assert_eq!(written(r"#\a #\x41 #\space #\( #\x"), r"#\a #\A #\space #\( #\x");
}

#[test]
fn case_folds_between_directives() {
    assert_eq!(written("A #!fold-case A |A| #!no-fold-case A"), "A a A A");
}

#[test]
fn labels_tie_cycles() {
    assert_eq!(written("#7=(a . #7#)"), "#0=(a . #0#)");
}

#[test]
fn every_datum_has_its_span() {
    let list = read_all(" (λ 'bc)", 100).unwrap().remove(0);
    let parts = list.to_list().unwrap();
    let spans = [&list, &parts[0], &parts[1]].map(|syntax| (syntax.span.start, syntax.span.end));
    assert_eq!(spans, [(101, 109), (102, 104), (105, 108)]);
}

#[test]
fn errors_point_at_their_cause() {
    for (text, message, place) in [
        ("(a))", "unexpected `)`", ")"),
        ("x (a]", "`(` is closed by `]`", "(a]"),
        ("(a . b c)", "misplaced `.`", "."),
        ("#u8(1 256)", "a bytevector holds only integers from 0 to 255", "256"),
        (r#""a\qb""#, r"unknown escape `\q`", r"\q"),
        ("(#1#)", "no `#1=` comes before this", "#1#"),
        ("1/0", "division by zero in `1/0`", "1/0"),
        ("#e1e9999999999", "the exponent is too large for an exact number", "#e1e9999999999"),
        ("(display “hi”)", "`“` is a curly quotation mark", "“"),
    ] {
        assert_eq!(refusal(text), (message.into(), place));
    }
}

#[test]
fn indentation_shows_which_bracket_is_unclosed() {
    let text = "(define (f)\n  [g 1\n  (h 2)]\n(f)";
    assert_eq!(refusal(text), ("this `[` is never closed".into(), "["));
}

#[test]
fn only_text_that_more_could_finish_is_incomplete() {
    assert!(["(a", "\"a", "#| a", "'"].into_iter().all(is_incomplete));
    assert!(!["(a)", ")", "(a]", ""].into_iter().any(is_incomplete));
}

#[test]
fn a_file_may_start_with_a_script_line_and_a_language() {
    let text = "#!/usr/bin/env sfcc\n; Comment.\n#lang racket/base\n1";
    assert_eq!((language(text), written(text)), (Some("racket/base"), "1".into()));
}

#[test]
fn nesting_is_bounded_only_by_memory() {
    let depth = 1_000_000;
    assert!(read_all(&"(".repeat(depth), 0).is_err());
    let text = "(".repeat(depth) + &")".repeat(depth);
    assert!(written(&text) == text);
}

#[test]
fn files_read_the_same_however_they_were_saved() {
    let clean = "(f \"é\n\" ; c\n 1)\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{clean}").encode_utf16().flat_map(bytes).collect();
    for saved in [
        format!("\u{FEFF}{clean}").into_bytes(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        clean.replace('\n', "\r\n").into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        clean.replace(' ', "\t\x0C\u{A0}").into_bytes(),
        clean.trim_end().into(),
    ] {
        assert_eq!(written(&decode(&saved).unwrap()), written(clean));
    }
}

#[test]
fn other_encodings_are_named() {
    assert!(decode(b"1\r\n\"caf\xE9\"").unwrap_err().starts_with("line 2 is not valid UTF-8"));
    assert!(decode(b"\x7FELF\0\0").unwrap_err().contains("binary"));
}

fn any_lexpr() -> impl Strategy<Value = lexpr::Value> {
    use lexpr::Value as Lexpr;
    use proptest::collection::vec;
    use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL, ZERO};
    // `lexpr` never puts a symbol between bars, so it can print only the plain ones.
    let name = "[a-zA-Zλ!$%&*/<=>?^_~][a-z0-9!?*+.@-]{0,8}";
    let atom = prop_oneof![
        Just(Lexpr::Null),
        any::<bool>().prop_map(Lexpr::from),
        any::<i64>().prop_map(Lexpr::from),
        any::<u64>().prop_map(Lexpr::from),
        (POSITIVE | NEGATIVE | NORMAL | SUBNORMAL | ZERO).prop_map(Lexpr::from),
        any::<char>().prop_map(Lexpr::from),
        vec(any::<char>(), 0..8).prop_map(|chars| Lexpr::string(String::from_iter(chars))),
        vec(any::<u8>(), 0..8).prop_map(Lexpr::bytes),
        name.prop_map(Lexpr::symbol),
        name.prop_map(Lexpr::keyword),
    ];
    atom.prop_recursive(4, 32, 5, |part| {
        prop_oneof![
            vec(part.clone(), 0..5).prop_map(Lexpr::list),
            vec(part.clone(), 0..5).prop_map(Lexpr::vector),
            (part.clone(), part).prop_map(|(car, cdr)| Lexpr::cons(car, cdr)),
        ]
    })
}

fn from_lexpr(heap: &mut Heap, datum: &lexpr::Value) -> Value {
    use lexpr::Value::*;
    match datum {
        Nil | Null => Value::NULL,
        Bool(truth) => (*truth).into(),
        Number(n) => number_from_lexpr(n).into_value(heap),
        Char(c) => (*c).into(),
        String(text) => heap.string(text),
        Bytes(bytes) => heap.bytes(bytes),
        Symbol(name) => self::Symbol::new(name).into(),
        Keyword(name) => Value::keyword(self::Symbol::new(name)),
        Cons(pair) => {
            let (car, cdr) = (from_lexpr(heap, pair.car()), from_lexpr(heap, pair.cdr()));
            heap.cons(car, cdr)
        }
        Vector(items) => {
            let items: Vec<_> = items.iter().map(|item| from_lexpr(heap, item)).collect();
            heap.vector(&items)
        }
    }
}

fn number_from_lexpr(n: &lexpr::Number) -> Number {
    let whole = n.as_i64().map(Into::into).or(n.as_u64().map(Into::into));
    whole.map_or_else(|| Number::Float(n.as_f64().unwrap()), Number::Integer)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(500)
    })]

    #[test]
    fn whatever_lexpr_prints_reads_back(datum in any_lexpr()) {
        let text = datum.to_string();
        let forms = read_all(&text, 0).map_err(|error| TestCaseError::fail(error.message))?;
        let mut heap = Heap::new(Default::default());
        prop_assert_eq!(forms.len(), 1);
        let same = crate::data::equality::equal(forms[0].to_value(&mut heap), from_lexpr(&mut heap, &datum));
        prop_assert!(same, "{text}");
    }

    #[test]
    fn an_error_in_any_text_points_inside_it(text in r##"[\]\[()#\\"|;'`,.@=&<a-fx0-9+λ \n-]{0,24}"##) {
        if let Err(error) = read_all(&text, 0) {
            prop_assert!(text.get(error.span.start as usize..error.span.end as usize).is_some());
        }
    }
}
