//! Draws a continuation: a line for each frame, delimiter, guard, barrier and fluid.

use crate::base::source::Span;
use crate::core::Global;
use crate::data::heap::{Kind, Value};
use crate::data::printer;
use crate::front::syntax::Syntax;
use crate::machine::{Frame, Machine, Part};
use crate::runtime::diagnostic::{Rereader, holds, keyword_of};
use crate::runtime::interpreter::Interpreter;

const MAX_LINES: usize = 60;
/// How many characters of source are kept on each side of a hole.
const MAX_SIDE_CHARS: usize = 60;

/// What a part is, what it holds, and where it comes from.
type Row = (&'static str, String, String);

/// `None` if the value is not a continuation with frames of its own.
pub fn draw(interpreter: &mut Interpreter, k: Value) -> Option<String> {
    let variables = interpreter.world.variables(interpreter.runtime.environment);
    let machine = interpreter.machine();
    let parts = machine.parts_of(k)?;
    let mut runs = parts.chunk_by(|a, b| a == b);
    let mut rows: Vec<Row> = Vec::new();
    for run in runs.by_ref().take(MAX_LINES) {
        rows.extend(row(machine, &variables, run[0]).map(|(kind, content, origin)| match run.len() {
            1 => (kind, content, origin),
            count => (kind, format!("{content}, {count} times"), origin),
        }));
    }
    let width =
        rows.iter().map(|(_, content, _)| content.chars().count()).max().unwrap_or(0).min(MAX_SIDE_CHARS);
    let mut text = String::from(if rows.is_empty() {
        "an empty continuation: □\n"
    } else {
        "a continuation, innermost first:\n"
    });
    for (kind, content, origin) in rows {
        text.extend([format!("  {kind:11}{content:width$}  {origin}").trim_end(), "\n"]);
    }
    let hidden: usize = runs.map(<[Part]>::len).sum();
    Some(if hidden == 0 { text } else { format!("{text}  ... and {hidden} more\n") })
}

fn row(machine: &mut Machine, variables: &[Global], part: Part) -> Option<Row> {
    let mut procedure = |kind, prefix: String, procedure| {
        let (text, origin) = source_of(machine, procedure);
        (kind, prefix + &text, origin)
    };
    Some(match part {
        Part::Guard(event, thunk) => {
            procedure("guard", format!("{}: ", event.keyword().replace('-', " ")), thunk)
        }
        Part::ExceptionHandler(handler) => procedure("handler", String::new(), handler),
        Part::Frame(frame, code) => return frame_row(&mut Rereader::new(machine.sources()), frame, code),
        Part::LibraryFrame(name) => ("frame", format!("inside {name}"), "built in".into()),
        Part::Fence => ("barrier", "against entry from outside".into(), String::new()),
        Part::Delimiter { cue } => {
            ("delimiter", format!("of {}", name_of(machine, variables, cue)), String::new())
        }
        Part::Fluid { parameter: key, value } | Part::Mark { key, value } => {
            let kind = if let Part::Fluid { .. } = part { "fluid" } else { "mark" };
            (
                kind,
                format!(
                    "{} = {}",
                    name_of(machine, variables, key),
                    printer::brief(&mut machine.context, value)
                ),
                String::new(),
            )
        }
    })
}

/// The name that a cue or parameter was given, or else that of a variable that holds it.
fn name_of(machine: &mut Machine, variables: &[Global], value: Value) -> String {
    let own = value
        .object_of(Kind::Cue)
        .map(|cue| cue.get(0))
        .or(value.object_of(Kind::Parameter).map(|it| it.get(2)));
    let holder = variables.iter().find(|global| global.place.get().is_some_and(|place| place.get() == value));
    let name = own.and_then(Value::as_symbol).or(holder.filter(|_| own.is_some()).map(|global| global.name));
    name.map_or_else(|| printer::brief(&mut machine.context, value), |name| name.to_string())
}

/// What is left to do of the code's body, with a hole for the call that the frame waits for.
fn frame_row(text: &mut Rereader, frame: Frame, code: Span) -> Option<Row> {
    let mut hole = frame.span;
    let origin = frame.name.map_or(text.line(hole), |name| format!("in {name}, {}", text.line(hole)));
    let Some(mut place) = text.place(hole).filter(|place| place.path[0].span.start == hole.start) else {
        return Some(("frame", "□".into(), origin));
    };
    // A call in a macro's template waits on behalf of the macro's use.
    if hole.macro_use != 0
        && !holds(code, hole)
        && let use_site = text.use_site(hole)
        && let Some(outer) = text.place(use_site)
    {
        (hole, place) = (use_site, outer);
    }
    let is_procedure = |form| {
        matches!(keyword_of(form), "lambda" | "λ")
            || keyword_of(form) == "define" && form.unfold().0.get(1).is_some_and(Syntax::is_pair)
    };
    let owner = place.path.iter().position(|form| (form.span.start, form.span.end) == (code.start, code.end));
    let extent = match owner.or_else(|| place.path.iter().position(is_procedure)) {
        Some(0) => hole,
        Some(owner) => Span::new(place.path[owner - 1].span.start, place.path[owner].span.end - 1),
        None => place.path[place.path.len() - 1].span,
    };
    // A frame with nothing of the user's left to do is a macro's, or the REPL's own.
    if (extent.start, extent.end) == (hole.start, hole.end) {
        return None;
    }
    let before = one_line(place.text(Span::new(extent.start, hole.start)));
    let after = shortened(one_line(place.text(Span::new(hole.end, extent.end))));
    let cut =
        before.char_indices().nth_back(MAX_SIDE_CHARS).map(|(start, _)| format!("...{}", &before[start..]));
    Some(("frame", format!("{}□{}", cut.unwrap_or(before), after.trim_end()), origin))
}

/// The start of the form that made a procedure, and its line.
fn source_of(machine: &mut Machine, procedure: Value) -> (String, String) {
    let (span, printed) =
        (machine.origin_of(procedure).unwrap_or_default(), printer::brief(&mut machine.context, procedure));
    let mut text = Rereader::new(machine.sources());
    let Some(place) = text.place(span) else { return (printed, "built in".into()) };
    let form = &place.path[0];
    let source = match &form.unfold().0[..] {
        [keyword, first, _, ..] if !matches!(keyword_of(form), "lambda" | "λ") => {
            format!("({keyword} {} ...)", place.text(first.span))
        }
        _ => place.text(form.span).into(),
    };
    (shortened(one_line(&source)), text.line(span))
}

fn one_line(source: &str) -> String {
    let mut line = String::new();
    for c in source.chars() {
        match c.is_whitespace() {
            true if line.ends_with(' ') => {}
            true => line.push(' '),
            false => line.push(c),
        }
    }
    line
}

fn shortened(line: String) -> String {
    line.char_indices().nth(MAX_SIDE_CHARS).map(|(end, _)| format!("{}...", &line[..end])).unwrap_or(line)
}
