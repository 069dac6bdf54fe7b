//! How far a port has been read, counted as Racket counts it.

#[derive(Default)]
pub struct Place {
    /// The bytes read, or the characters since lines began to be counted.
    pub position: usize,
    pub lines: Option<Lines>,
}

/// Both counts start from 0.
#[derive(Default)]
pub struct Lines {
    pub line: usize,
    pub column: usize,
    follows_return: bool,
}

impl Place {
    #[inline]
    pub(super) fn pass(&mut self, bytes: &[u8]) {
        let Some(lines) = &mut self.lines else { return self.position += bytes.len() };
        for &byte in bytes {
            let follows_return = std::mem::replace(&mut lines.follows_return, byte == b'\r');
            match byte {
                // The rest of a character, or of a line end.
                0x80..0xC0 => continue,
                b'\n' if follows_return => continue,
                b'\n' | b'\r' => (lines.line, lines.column) = (lines.line + 1, 0),
                b'\t' => lines.column = (lines.column | 7) + 1,
                _ => lines.column += 1,
            }
            self.position += 1;
        }
    }
}
