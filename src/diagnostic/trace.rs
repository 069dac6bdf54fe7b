//! A trace as text, with repetitions folded.

use crate::machine::Frame;
use crate::source::SourceMap;

/// The longest cycle of calls that is folded.
const MAX_CYCLE: usize = 6;
const MAX_LINES: usize = 20;

/// `None` if the frames say no more than the error's own place does.
pub fn describe(sources: &SourceMap, mut frames: &[Frame]) -> Option<String> {
    if frames.len() < 2 && frames.iter().all(|frame| frame.name.is_none()) {
        return None;
    }
    let mut lines: Vec<String> = Vec::new();
    while let Some(&outermost) = frames.last() {
        if lines.len() >= MAX_LINES && frames.len() > 2 {
            lines.push(format!("... {} more frames", frames.len() - 1));
            lines.push(format!("called from {}", place(sources, outermost, true)));
            break;
        }
        let (length, rounds) = leading_cycle(frames);
        for (index, &frame) in frames[..length].iter().enumerate() {
            let relation = if lines.is_empty() { "in" } else { "called from" };
            lines.push(format!("{relation} {}", place(sources, frame, index + 1 == frames.len())));
        }
        match (length, rounds - 1) {
            (_, 0) => {}
            (1, more) => lines.push(format!("... and {more} more times from there")),
            (_, more) => lines.push(format!("... and those {length} calls {more} more times")),
        }
        frames = &frames[length * rounds..];
    }
    Some(lines.join("\n"))
}

/// The length of the cycle with which the frames start, and how often it comes round.
fn leading_cycle(frames: &[Frame]) -> (usize, usize) {
    let rounds =
        |length: usize| frames.chunks_exact(length).take_while(|round| *round == &frames[..length]).count();
    (1..=MAX_CYCLE).map(|length| (length, rounds(length))).find(|&(_, rounds)| rounds > 2).unwrap_or((1, 1))
}

fn place(sources: &SourceMap, frame: Frame, is_outermost: bool) -> String {
    let unnamed = if is_outermost { "the top level" } else { "a procedure" };
    let name = frame.name.map_or(unnamed, |name| name.as_str());
    match sources.file_of(frame.span) {
        Some(file) => format!("{name} ({}:{})", file.name, file.line_and_column(frame.span).0),
        None => name.into(),
    }
}
