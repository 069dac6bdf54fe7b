//! Pseudo-random generators. The algorithm is L'Ecuyer's MRG32k3a, seeded as Racket seeds it, so
//! that a program which sets a seed prints the same in both.

use crate::data::heap::{Foreign, Root};
use std::cell::Cell;

const MODULI: [i64; 2] = [4_294_967_087, 4_294_944_443];
/// The number of different results that one step can give.
pub const RANGE: i64 = MODULI[0];
/// The state that a seed is mixed into, from the reference implementation of SRFI 27.
const ORIGIN: State =
    [[1_062_452_522, 2_961_816_100, 342_112_271], [2_854_655_037, 3_321_940_838, 3_542_344_109]];

/// The last three terms of each of the two recurrences, newest first.
type State = [[i64; 3]; 2];

pub struct Generator(Cell<State>);

/// The parameter `current-pseudo-random-generator`, once something has needed it.
#[derive(Default)]
pub struct CurrentGenerator(pub Option<Root>);

impl Foreign for Generator {
    fn type_name(&self) -> &'static str {
        "pseudo-random-generator"
    }
}

impl Generator {
    pub fn unpredictable() -> Generator {
        Generator(Cell::new(MODULI.map(|modulus| [(); 3].map(|()| fastrand::i64(1..modulus)))))
    }

    pub fn seed(&self, seed: u64) {
        let mut state = ORIGIN;
        let upper = (2..4).filter(|_| seed >> 32 != 0);
        (0..2).chain(upper).for_each(|part| mix(&mut state, (seed >> (16 * part)) as u16));
        self.0.set(state);
    }

    fn step(&self) -> i64 {
        let [x, y] = self.0.get();
        let new_x = (1_403_580 * x[1] - 810_728 * x[2]).rem_euclid(MODULI[0]);
        let new_y = (527_612 * y[0] - 1_370_589 * y[2]).rem_euclid(MODULI[1]);
        self.0.set([[new_x, x[0], x[1]], [new_y, y[0], y[1]]]);
        (new_x - new_y).rem_euclid(RANGE)
    }

    /// A float strictly between 0 and 1.
    pub fn fraction(&self) -> f64 {
        (self.step() + 1) as f64 * (1.0 / (RANGE + 1) as f64)
    }

    /// A natural number below `limit`, which is from 1 to [`RANGE`].
    pub fn below(&self, limit: i64) -> i64 {
        let share = RANGE / limit;
        loop {
            let drawn = self.step() / share;
            if drawn < limit {
                return drawn;
            }
        }
    }
}

/// Adds the output of a multiply-with-carry generator to each term. The newest is never zero.
fn mix(state: &mut State, seed: u16) {
    let mut word = u32::from(seed);
    let mut draw = || {
        let low = word & 0xFFFF;
        word = 30_903 * low + (word >> 16);
        low
    };
    for (terms, modulus) in state.iter_mut().zip(MODULI) {
        for (term, least) in terms.iter_mut().zip([1, 0, 0]) {
            let span = (modulus - least) as u32;
            let added = (draw() << 16 | draw()) % span;
            *term = least + i64::from((*term as u32).wrapping_add(added) % span);
        }
    }
}
