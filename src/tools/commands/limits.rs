//! The flags `--sandbox`, `--fuel` and `--memory`.

use crate::data::heap;
use crate::runtime::interpreter::Interpreter;
use clap::ArgMatches;

/// A number of bytes, perhaps with `K`, `M` or `G` after it.
pub fn size(text: &str) -> Result<usize, &'static str> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit: Option<usize> = match text[digits.len()..].to_uppercase().trim_end_matches(['I', 'B']) {
        "" => Some(1),
        "K" => Some(1 << 10),
        "M" => Some(1 << 20),
        "G" => Some(1 << 30),
        _ => None,
    };
    unit.and_then(|unit| unit.checked_mul(digits.parse().ok()?)).ok_or("expected a size, such as 200M or 8G")
}

/// Must come after the program's file has been read, and before anything is expanded.
pub fn impose(interpreter: &mut Interpreter, matches: &ArgMatches) {
    let memory = matches.get_one("memory").copied().unwrap_or_else(heap::default_limit);
    interpreter.machine().heap.set_limit(memory);
    if matches.get_flag("sandbox") {
        interpreter.confine();
    }
    interpreter.refuel(matches.get_one("fuel").copied());
}
