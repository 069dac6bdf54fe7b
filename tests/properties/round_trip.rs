//! `write` and then `read` give the same datum.

use fastrand::Rng;

const DEFINITIONS: &str = "
    (define (text . codes) (list->string (map integer->char codes)))
    (define (ring . items) (set-cdr! (last-pair items) items) items)
    (define (survives? datum)
      (for/and ([writer (list write write-shared)])
        (let ([port (open-input-string (call-with-output-string (lambda (out) (writer datum out))))])
          (and (equal? (read port) datum) (eof-object? (read port))))))";

fn code_point(random: &mut Rng) -> u32 {
    match random.u8(..4) {
        0 => random.char(..),
        1 => random.char(..'\u{A1}'),
        _ => random.choice("+-.@/01ei#|\\\"';:() ".chars().collect::<Vec<_>>()).unwrap(),
    }
    .into()
}

fn real(random: &mut Rng) -> String {
    match random.u8(..5) {
        0 => (random.i128(..) >> random.u8(..128)).to_string(),
        1 => format!("(/ {} {})", random.i64(..), random.u32(1..)),
        2 => random.choice(["+inf.0", "-inf.0", "+nan.0", "-0.0", "5e-324", "1e21"]).unwrap().into(),
        _ => format!("{:e}", Some(f64::from_bits(random.u64(..))).filter(|x| x.is_finite()).unwrap_or(0.1)),
    }
}

fn several(random: &mut Rng, least: usize, mut each: impl FnMut(&mut Rng) -> String) -> String {
    (0..random.usize(least..5)).map(|_| each(random) + " ").collect()
}

/// An expression that makes a datum, with no help from the notations under test.
fn datum(random: &mut Rng, depth: u8) -> String {
    let text = |random: &mut Rng| format!("(text {})", several(random, 0, |it| code_point(it).to_string()));
    let part = |random: &mut Rng| datum(random, depth - 1);
    match random.u8(..if depth == 0 { 8 } else { 15 }) {
        0 => real(random),
        1 => format!("(make-rectangular {} {})", real(random), real(random)),
        2 => format!("(integer->char {})", code_point(random)),
        3 => text(random),
        4 => format!("(string->symbol {})", text(random)),
        5 => format!("(string->keyword {})", text(random)),
        6 => format!("(bytevector {})", several(random, 0, |it| it.u8(..).to_string())),
        7 => random.choice(["#t", "#f", "'()", "'quote", "'unquote"]).unwrap().into(),
        8 => format!("(cons {} {})", part(random), part(random)),
        9 => format!("(vector {})", several(random, 0, part)),
        10 => format!("(box {})", part(random)),
        11 => format!("(ring {})", several(random, 1, part)),
        12 => format!("(let ([shared {}]) (list shared shared))", part(random)),
        _ => format!("(list {})", several(random, 0, part)),
    }
}

#[test]
fn what_is_written_reads_back_equal() {
    let (mut engine, mut random) = (crate::engine_with(DEFINITIONS), Rng::with_seed(1));
    for _ in 0..3000 {
        let datum = datum(&mut random, 4);
        assert_eq!(engine.eval(&format!("(survives? {datum})")).unwrap(), true, "{datum}");
    }
}
