//! Integers in English and in Roman numerals, for `~r`.

const UNITS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
    fifteen sixteen seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
const THOUSANDS: &str = "thousand million billion trillion quadrillion quintillion sextillion septillion \
    octillion nonillion decillion undecillion duodecillion tredecillion quattuordecillion quindecillion \
    sexdecillion septendecillion octodecillion novemdecillion vigintillion";
const IRREGULAR_ORDINALS: [(&str, &str); 8] = [
    ("one", "first"),
    ("two", "second"),
    ("three", "third"),
    ("five", "fifth"),
    ("eight", "eighth"),
    ("nine", "ninth"),
    ("twelve", "twelfth"),
    ("y", "ieth"),
];
const ROMAN_LETTERS: &str = "M CM D CD C XC L XL X IX V IV I";
const ROMAN_VALUES: [usize; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];

fn word(words: &'static str, index: usize) -> Option<&'static str> {
    words.split(' ').nth(index)
}

fn below_thousand(n: usize) -> Option<String> {
    let (head, separator, rest) = match n {
        0..20 => return word(UNITS, n).map(String::from),
        20..100 => (word(TENS, n / 10 - 2)?.to_owned(), "-", n % 10),
        _ => (format!("{} hundred", word(UNITS, n / 100)?), " ", n % 100),
    };
    Some(if rest == 0 { head } else { head + separator + &below_thousand(rest)? })
}

/// The words for an integer that is given in decimal, unless it is too large to have a name.
pub fn cardinal(decimal: &str) -> Option<String> {
    let (sign, digits) = decimal.strip_prefix('-').map_or(("", decimal), |digits| ("minus ", digits));
    let mut groups = Vec::new();
    for (power, group) in digits.as_bytes().rchunks(3).enumerate().rev() {
        match str::from_utf8(group).ok()?.parse().ok()? {
            0 if !groups.is_empty() => {}
            n if power == 0 => groups.push(below_thousand(n)?),
            n => groups.push(format!("{} {}", below_thousand(n)?, word(THOUSANDS, power - 1)?)),
        }
    }
    Some(sign.to_owned() + &groups.join(", "))
}

pub fn ordinal(decimal: &str) -> Option<String> {
    let words = cardinal(decimal)?;
    let irregular =
        IRREGULAR_ORDINALS.iter().find_map(|(old, new)| Some(words.strip_suffix(old)?.to_owned() + new));
    Some(irregular.unwrap_or(words + "th"))
}

/// Old numerals never subtract, so that four is IIII.
pub fn roman(decimal: &str, is_old: bool) -> Option<String> {
    let (mut rest, mut text) = (usize::from(decimal.parse::<u16>().ok().filter(|&n| n > 0)?), String::new());
    for (letters, value) in ROMAN_LETTERS.split(' ').zip(ROMAN_VALUES) {
        if letters.len() == 1 || !is_old {
            text += &letters.repeat(rest / value);
            rest %= value;
        }
    }
    Some(text)
}
