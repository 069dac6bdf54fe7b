//! The bytes of a source file as text, whatever editor saved them.

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

/// The text of a file in UTF-8, or in UTF-16 with its mark, with every line ended by a newline
/// character alone.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => utf8(rest)?,
    };
    Ok(if text.contains('\r') { with_plain_line_ends(&text) } else { text })
}

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn utf8(bytes: &[u8]) -> Result<String, String> {
    match bytes {
        [1..=127, 0, 1..=127, 0, ..] | [0, 1..=127, 0, 1..=127, ..] => {
            Err(format!("this looks like UTF-16 with no byte-order mark; {SAVE_AS_UTF8}"))
        }
        _ if bytes.contains(&0) => Err("this is a binary file, not source text".into()),
        _ => str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
            let (valid, rest) = bytes.split_at(error.valid_up_to());
            let line = with_plain_line_ends(&String::from_utf8_lossy(valid)).matches('\n').count() + 1;
            format!("line {line} is not valid UTF-8 (it has the byte #x{:02X}); {SAVE_AS_UTF8}", rest[0])
        }),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    let text = text.ok().filter(|text| odd_byte.is_empty() && !text.contains('\0'));
    text.ok_or_else(|| format!("this starts like UTF-16 but is not; {SAVE_AS_UTF8}"))
}
