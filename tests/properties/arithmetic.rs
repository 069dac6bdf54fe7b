//! Arithmetic agrees with `dashu` where integers change their representation.

use dashu_base::{Abs, Gcd, Signed};
use dashu_int::IBig;
use fastrand::Rng;

/// The widths of constants in instructions, of exact floats, of fixnums and of machine words.
const EDGES: [usize; 13] = [0, 15, 29, 30, 31, 32, 53, 60, 61, 62, 63, 64, 128];

fn near_an_edge(random: &mut Rng) -> IBig {
    let size = (IBig::ONE << random.choice(EDGES).unwrap()) + random.i8(-2..=2);
    if random.bool() { size } else { -size }
}

/// Each operator that is defined for the operands, and its result as text.
fn results(a: &IBig, b: &IBig) -> Vec<(&'static str, String)> {
    let mut numbers = vec![
        ("+", a + b),
        ("-", a - b),
        ("*", a * b),
        ("max", a.max(b).clone()),
        ("bitwise-and", a & b),
        ("bitwise-xor", a ^ b),
        ("(lambda (a b) (- a))", -a),
        ("(lambda (a b) (abs a))", a.clone().abs()),
        ("(lambda (a b) (add1 a))", a + 1),
        ("(lambda (a b) (sub1 a))", a - 1),
        ("(lambda (a b) (expt a 2))", a * a),
        ("(lambda (a b) (arithmetic-shift a 2))", a << 2),
        ("(lambda (a b) (arithmetic-shift a -1))", a >> 1),
    ];
    if !b.is_zero() {
        let rest = a % b;
        let modulo =
            if rest.is_zero() || rest.is_negative() == b.is_negative() { rest.clone() } else { &rest + b };
        numbers.extend([
            ("quotient", a / b),
            ("remainder", rest),
            ("modulo", modulo),
            ("gcd", a.gcd(b).into()),
        ]);
    }
    let truths = [("<", a < b), ("=", a == b), (">=", a >= b), ("eqv?", a == b)];
    let truths = truths.map(|(operator, truth)| (operator, if truth { "#t" } else { "#f" }.into()));
    numbers.into_iter().map(|(operator, n)| (operator, n.to_string())).chain(truths).collect()
}

#[test]
fn integers_agree_with_the_bignum_crate() {
    // `eqv?` fails for a big number that should have become a fixnum.
    let agree = "(define (agree? expected . all) (andmap (lambda (it) (eqv? it expected)) all))";
    let (mut engine, mut random) = (crate::engine_with(agree), Rng::with_seed(2));
    for _ in 0..600 {
        let (a, b) = (near_an_edge(&mut random), near_an_edge(&mut random));
        for (operator, expected) in results(&a, &b) {
            // As an instruction on registers, as one with a constant, and as a procedure.
            let program = format!(
                "(let ([a (car '({a}))] [b (car '({b}))])
                   (agree? {expected} ({operator} a b) ({operator} a {b}) (apply {operator} (list a b))))"
            );
            assert_eq!(engine.eval(&program).unwrap(), true, "{program}");
        }
    }
}
