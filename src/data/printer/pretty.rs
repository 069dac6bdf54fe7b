//! Breaks printed text into lines. A group that fits stays on its line; one that does not has a
//! part on each line, but for the operands that a special form keeps beside its name.

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    /// Just after a group's opening bracket.
    Open,
    /// At a space between two parts.
    Space,
    /// Just after a group's closing bracket.
    Close,
}

struct Group {
    /// `None` if the group stays on one line.
    indent: Option<usize>,
    /// How many more spaces stay spaces.
    kept_spaces: usize,
}

/// How many operands stay beside this name, if it is a special form's. `rest` follows the name.
fn operands_beside(head: &str, rest: &str, racket: bool) -> Option<usize> {
    match head {
        "let" | "let*" | "letrec" | "let-values" | "let*-values" | "letrec-values" | "let-syntax"
        | "letrec-syntax" => Some(if rest.starts_with(" (") { 1 } else { 2 }),
        "syntax-case" | "module" => Some(2),
        "define" | "lambda" | "λ" | "if" | "when" | "unless" | "case" | "set!" | "set!-values" | "do"
        | "define-syntax" | "define-macro" | "syntax-rules" | "shared" => Some(1),
        "begin" | "begin0" => Some(0),
        _ if racket => None,
        "letrec*" | "parameterize" | "handle" | "suspend" | "resume" | "barrier" | "on-reentry"
        | "on-escape" | "on-abandon" => Some(1),
        "cond" | "case-lambda" => Some(0),
        _ => None,
    }
}

/// Whether the form's operands go one under another, starting beside its name.
fn aligns_operands(head: &str) -> bool {
    matches!(head, "and" | "or" | "import" | "export" | "require" | "provide")
}

/// For each `Open`, where its group's text ends, with the closing brackets that follow at once.
fn group_ends(marks: &[(usize, Mark)]) -> Vec<usize> {
    let mut ends = vec![0; marks.len()];
    let (mut closes, mut run_end) = (Vec::new(), None);
    for (index, &(offset, mark)) in marks.iter().enumerate().rev() {
        match mark {
            Mark::Close => closes.push(*run_end.get_or_insert(offset)),
            Mark::Space => run_end = None,
            Mark::Open => ends[index] = closes.pop().unwrap_or(offset),
        }
    }
    ends
}

pub fn lay_out(text: &str, marks: &[(usize, Mark)], width: usize, racket: bool) -> String {
    let ends = group_ends(marks);
    let mut groups: Vec<Group> = Vec::new();
    let (mut lines, mut copied, mut column) = (String::new(), 0, 0);
    for (index, &(offset, mark)) in marks.iter().enumerate() {
        lines.push_str(&text[copied..offset]);
        column += text[copied..offset].chars().count();
        copied = offset;
        match mark {
            Mark::Open => {
                // Past the margin, breaking would only push the text further out.
                let stays =
                    column >= width || text[offset..ends[index]].chars().nth(width - column).is_none();
                let (head, rest) =
                    text[offset..].split_at(marks.get(index + 1).map_or(0, |next| next.0 - offset));
                let (inset, kept_spaces) = match operands_beside(head, rest, racket) {
                    Some(count) => (1, count),
                    None if aligns_operands(head) => (head.len() + 1, 1),
                    None => (0, 0),
                };
                groups.push(Group { indent: (!stays).then_some(column + inset), kept_spaces });
            }
            Mark::Close => drop(groups.pop()),
            Mark::Space => match groups.last_mut() {
                Some(Group { indent: Some(indent), kept_spaces: 0 }) => {
                    lines.push('\n');
                    lines.extend(std::iter::repeat_n(' ', *indent));
                    (column, copied) = (*indent, offset + 1);
                }
                Some(group) => group.kept_spaces = group.kept_spaces.saturating_sub(1),
                None => {}
            },
        }
    }
    lines + &text[copied..]
}
