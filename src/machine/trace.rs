//! The user's frames in a mark set. Nothing is worked out until someone asks.

use super::code::Site;
use super::control::MarkSet;
use super::instruction::Instruction;
use super::{Context, Primitive, primitives};
use crate::base::source::{SourceMap, Span};
use crate::base::symbol::Symbol;
use crate::data::heap::{Root, Value};

#[derive(Clone, Copy, PartialEq)]
pub struct Frame {
    pub name: Option<Symbol>,
    pub span: Span,
}

#[derive(Default)]
struct PanicMarks(Option<Root>);

pub const PRIMITIVES: &[Primitive] = primitives![
    /// Keeps the marks of a panic, for the report that is made once its guards have run.
    "(%note-panic! marks)" => |m, args| {
        *m.state() = PanicMarks(Some(m.heap.root(args[0])));
        Ok(Value::VOID)
    },
    /// The frames of a mark set, innermost first, as `(name file line column)` lists.
    "(%mark-set-trace marks)" => |m, args| {
        let mut rows = Vec::new();
        let mut previous = None;
        for frame in m.frames(args[0], usize::MAX) {
            // A deep recursion repeats one frame, whose line need be counted only once.
            let row = match previous {
                Some((same, row)) if same == frame => row,
                _ => m.describe_frame(frame),
            };
            previous = Some((frame, row));
            rows.push(m.heap.list(&row));
        }
        Ok(m.heap.list(&rows))
    },
];

impl Context {
    /// The marks of the latest panic, or `#f`.
    pub fn take_panic_marks(&mut self) -> Value {
        self.state::<PanicMarks>().0.take().map(|marks| marks.get()).into()
    }

    /// The texts that spans point into.
    pub fn sources(&mut self) -> &mut SourceMap {
        self.state()
    }

    /// The name of the procedure whose code called the primitive that is running.
    pub fn running_procedure(&self) -> Option<Symbol> {
        let (code, index) = self.code.find(self.site)?;
        code.sites[index].inlined.map(|call| code.inlined[usize::from(call)].callee).or(code.name)
    }

    fn describe_frame(&mut self, Frame { name, span }: Frame) -> [Value; 4] {
        let Some(file) = self.sources().file_of(span).cloned() else { return [Value::FALSE; 4] };
        let (line, column) = file.line_and_column(span);
        [name.into(), self.heap.string(&file.name), line.into(), column.into()]
    }

    /// The instruction that last left the run loop, if it was a tail call and so left no frame.
    pub(super) fn tail_call_site(&self) -> Value {
        // SAFETY: `site` is null or in installed code, which it keeps alive.
        match unsafe { self.site.as_ref() } {
            Some(
                Instruction::TailCall { .. }
                | Instruction::TailCallGlobal { .. }
                | Instruction::NotedTailCall { .. }
                | Instruction::TailOperate { .. },
            ) => Value::from_address(self.site),
            _ => Value::ZERO,
        }
    }

    /// Adds the user's frames that wait at an address: one, and one more for each inlined call.
    /// Says whether the instruction there calls straight into the library.
    pub(super) fn add_frames(&self, address: Value, frames: &mut Vec<Frame>) -> bool {
        let Some((code, index)) = self.code.find(address.to_address()) else { return false };
        let Site { mut span, mut inlined, calls_builtin, .. } = code.sites[index];
        let is_field =
            matches!(code.instructions[index].get(), Instruction::RecordRef(_) | Instruction::RecordSet(_));
        let mut is_replaced = false;
        loop {
            let call = inlined.map(|call| code.inlined[usize::from(call)]);
            if span.is_users() && !is_replaced {
                frames.push(Frame { name: call.map(|call| call.callee).or(code.name), span });
            }
            let Some(call) = call else { return calls_builtin || code.sites[index].inlined.is_some() };
            // A record's accessor is a primitive to its user, and so does not replace its caller.
            is_replaced =
                call.is_tail && span.is_users() && !(is_field && inlined == code.sites[index].inlined);
            (span, inlined) = (call.span, call.within);
        }
    }

    /// The user's frames, innermost first, until there are as many as `wanted`. Empty for anything
    /// but a mark set.
    pub fn frames(&self, marks: Value, wanted: usize) -> Vec<Frame> {
        let Some(set) = MarkSet::from_value(marks) else { return Vec::new() };
        let (site, [noted_site, noted_return]) = (set.site(), set.noted_call());
        let mut frames = Vec::new();
        let mut in_library = false;
        let mut noted_is_waiting = false;
        let mut previous = (Value::ZERO, 0..0);
        for address in
            Some(site).filter(|&site| site != Value::ZERO).into_iter().chain(set.return_addresses())
        {
            if frames.len() >= wanted {
                break;
            }
            // A deep recursion repeats one address, which need be looked up only once.
            if address == previous.0 && previous.1.start > 0 {
                frames.extend_from_within(previous.1.clone());
                continue;
            }
            let (before, is_first) = (frames.len(), frames.is_empty());
            let calls_builtin = self.add_frames(address, &mut frames);
            previous = (address, before..frames.len());
            if frames.is_empty() {
                in_library = true;
                noted_is_waiting |= address == noted_return;
            } else if is_first && in_library && (noted_is_waiting || !calls_builtin) {
                // The library was entered by a tail call, which left a note in place of a frame.
                let count = frames.len();
                self.add_frames(noted_site, &mut frames);
                frames.rotate_left(count);
            }
        }
        frames
    }
}
