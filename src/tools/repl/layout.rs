//! How an entry looks while it is typed: its indentation and its colours.

use crate::front::reader::{self, Piece};
use std::ops::Range;

/// The forms whose later parts are a body, beside those that start as `BODY_FAMILIES` do.
const BODY_FORMS: &str = "lambda λ case-lambda when unless case begin begin0 do for guard try catch finally \
    handle resume barrier label while coroutine generator subroutine transaction with using zahn struct \
    parameterize fluid-let receive match syntax-rules syntax-case test-case handle-effects all-solutions";
const BODY_FAMILIES: &str = "define let for/ for* on- with- scope- reset shift prompt control module";
const OTHER_FORMS: &str = "if cond else and or set! quote require provide import suspend abort escape yield";

const BOLD: &str = "1";
const GREEN: &str = "32";
const CYAN: &str = "36";
const FAINT: &str = "2";
const INVERSE: &str = "7";

fn has_body(name: &str) -> bool {
    BODY_FORMS.split(' ').any(|form| form == name)
        || BODY_FAMILIES.split(' ').any(|family| name.starts_with(family))
}

/// The column at which a line after `text` should start. The first line starts at `margin`.
pub fn indentation(text: &str, margin: usize) -> usize {
    let pieces = reader::outline(text);
    // For each open bracket, where it is and where the parts inside it start.
    let mut open: Vec<(Range<usize>, Vec<Range<usize>>)> = Vec::new();
    for (piece, range) in pieces {
        if let Some((_, parts)) = open.last_mut().filter(|_| piece != Piece::Close) {
            parts.push(range.clone());
        }
        match piece {
            Piece::Open => open.push((range, Vec::new())),
            Piece::Close => drop(open.pop()),
            Piece::Unfinished => return 0,
            Piece::Other => {}
        }
    }
    let column = |at: usize| match text[..at].rsplit_once('\n') {
        Some((_, line)) => line.chars().count(),
        None => margin + text[..at].chars().count(),
    };
    let Some((bracket, parts)) = open.pop() else { return 0 };
    let is_call = |head: &Range<usize>| {
        !text[head.clone()].starts_with(['(', '[', '{']) && &text[bracket.clone()] == "("
    };
    match &parts[..] {
        [head, ..] if has_body(&text[head.clone()]) => column(bracket.end) + 1,
        [head, operand, ..] if is_call(head) => column(operand.start),
        _ => column(bracket.end),
    }
}

/// The text with colours, and with the partner of the bracket by the cursor marked.
pub fn highlight(text: &str, cursor: Option<usize>) -> String {
    let pieces = reader::outline(text);
    let partner = cursor.and_then(|cursor| partner_of(&pieces, cursor));
    let (mut coloured, mut done) = (String::new(), 0);
    let mut paint = |text: &str, style: Option<&str>| match style {
        Some(style) => coloured += &format!("\x1b[{style}m{text}\x1b[0m"),
        None => coloured += text,
    };
    // What lies between the pieces is spaces and comments.
    let comment = |gap: &str| Some(FAINT).filter(|_| !gap.trim().is_empty());
    for (index, (piece, range)) in pieces.iter().enumerate() {
        let (gap, word) = (&text[done..range.start], &text[range.clone()]);
        let is_head = index > 0 && pieces[index - 1].0 == Piece::Open;
        let style = match piece {
            Piece::Open | Piece::Close => Some(INVERSE).filter(|_| partner == Some(index)),
            _ if word.starts_with('"') => Some(GREEN),
            _ if word.starts_with('#')
                || word.trim_start_matches(['-', '+', '.']).starts_with(char::is_numeric) =>
            {
                Some(CYAN)
            }
            _ => Some(BOLD)
                .filter(|_| is_head && (has_body(word) || OTHER_FORMS.split(' ').any(|form| form == word))),
        };
        paint(gap, comment(gap));
        paint(word, style);
        done = range.end;
    }
    paint(&text[done..], comment(&text[done..]));
    coloured
}

/// The piece that pairs with a closing bracket just before the cursor, or an opening one under it.
fn partner_of(pieces: &[(Piece, Range<usize>)], cursor: usize) -> Option<usize> {
    let mut open = Vec::new();
    for (index, (piece, range)) in pieces.iter().enumerate() {
        match piece {
            Piece::Open => open.push(index),
            Piece::Close => match open.pop()? {
                opener if range.end == cursor => return Some(opener),
                opener if pieces[opener].1.contains(&cursor) => return Some(index),
                _ => {}
            },
            Piece::Other | Piece::Unfinished => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::{highlight, indentation};

    #[test]
    fn a_body_is_indented_and_operands_line_up() {
        assert_eq!(indentation("(define (f x)", 2), 4);
        assert_eq!(indentation("(define (f x)\n  (list (g #\\() x", 2), 8);
        assert_eq!(indentation("(let ([a 1]", 0), 6);
        assert_eq!(indentation("(list", 0), 1);
        assert_eq!(indentation("(display \"two", 0), 0);
    }

    #[test]
    fn brackets_in_strings_and_comments_do_not_pair() {
        assert_eq!(
            highlight("(f \"(\") ; (", Some(7)),
            "\x1b[7m(\x1b[0mf \x1b[32m\"(\"\x1b[0m)\x1b[2m ; (\x1b[0m"
        );
    }
}
