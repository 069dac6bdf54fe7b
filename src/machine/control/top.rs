//! The two delimiters under every top-level form, and the engine's ways into and out of a run.

use super::jump::{Jump, Purpose};
use super::segment::Level;
use crate::base::symbol::Symbol;
use crate::data::heap::{Heap, Kind, Root, Static, Value};
use crate::machine::builtins::Builtins;
use crate::machine::{Machine, Next};

/// The cues and handlers that the machine treats specially.
pub struct Cues {
    pub default: Static,
    pub exn: Static,
    /// Where `exit` and `panic` escape to.
    pub root: Static,
    pub root_handler: Value,
    pub top_handler: Value,
    pub leave_with: Value,
    pub call_current: Value,
    /// The complaint of an escape continuation's cue.
    pub too_late: Static,
    pub declined: Static,
    /// The key of the mark that holds the owner of obligations.
    pub owner_key: Static,
}

impl Cues {
    pub fn new(heap: &mut Heap, builtins: &Builtins) -> Cues {
        let too_late = heap.string("this escape continuation was used after its body had ended");
        let too_late = heap.new_static(too_late, Value::FALSE);
        let mut cue = |name: &str, complaint: Option<&str>| {
            let complaint = complaint.map(|text| heap.string(text));
            let cue = heap.object(Kind::Cue, &[Symbol::new(name).into(), complaint.into()]);
            heap.new_static(cue, Value::FALSE)
        };
        let no_reset =
            "no delimiter for the cue `default`\n  help: wrap the call in (reset ...) or (prompt ...)";
        Cues {
            default: cue("default", Some(no_reset)),
            exn: cue("exn", None),
            root: cue("root", None),
            declined: cue("declined", None),
            owner_key: cue("owner", None),
            root_handler: builtins.named("%root-handler"),
            top_handler: builtins.named("%top-level-handler"),
            call_current: builtins.named("%call-current"),
            leave_with: builtins.named("leave-with"),
            too_late,
        }
    }
}

/// A whole continuation, put by while the machine runs something else.
pub struct OuterRun {
    parts: [Root; 4],
    /// That of the run which it waits for.
    pub(super) serial: usize,
}

impl OuterRun {
    /// Its newest level, and its boundaries.
    pub(super) fn parts(&self) -> (Level, Value) {
        let [segment, length, marks, boundaries] = self.parts.each_ref().map(Root::get);
        (Level { segment, length, marks }, boundaries)
    }
}

#[derive(Default)]
struct RunsBegun(usize);

impl Machine {
    pub(in crate::machine) fn clear_continuation(&mut self) {
        self.clear_stack();
        (self.level, self.boundaries) = (Level::EMPTY, Value::FALSE);
    }

    /// Puts by whatever is running, and makes a root of its own for the next call.
    pub fn begin(&mut self) {
        self.seal();
        let Level { segment, length, marks } = self.level;
        let parts = [segment, length, marks, self.boundaries].map(|part| self.heap.root(part));
        let RunsBegun(serial) = self.state();
        *serial += 1;
        let run = OuterRun { parts, serial: *serial };
        self.context.cancelling.is_interrupted &= !self.outer_runs.is_empty();
        self.outer_runs.push(run);
        self.forget_guards();
        self.push_top_level_prompt();
    }

    /// Goes back to what `begin` put by.
    pub fn end(&mut self) {
        self.clear_stack();
        (self.level, self.boundaries) = self.outer_runs.pop().expect("each end has its beginning").parts();
    }

    pub(super) fn push_top_level_prompt(&mut self) {
        self.push_boundary(self.cues.default.get(), self.cues.top_handler);
    }

    /// Drops everything above the root, so that halting runs no guard.
    pub fn forget_guards(&mut self) {
        self.clear_continuation();
        self.push_boundary(self.cues.root.get(), self.cues.root_handler);
    }

    /// Escapes to the root with these results, running every guard and passing every barrier.
    pub fn halt(&mut self, results: Value) -> Next {
        // An interrupt can come between leaving the root and calling its handler.
        if !self.boundaries.is_true() {
            self.forget_guards();
        }
        self.unwind(
            Jump { purpose: Purpose::Halt, cue: self.cues.root.get(), payload: results },
            Value::FALSE,
        )
    }

    /// Aborts to the root with these results, so that the computation can be resumed.
    pub fn suspend_to_root(&mut self, results: Value) -> Next {
        self.unwind(
            Jump { purpose: Purpose::Abort, cue: self.cues.root.get(), payload: results },
            Value::FALSE,
        )
    }
}
