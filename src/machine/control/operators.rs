//! The control operators as programs see them. A form such as `handle` is a call to the operator
//! `%handle`, with its body as a thunk.

use super::boundary::{Boundary, Tag};
use super::jump::{Jump, Purpose};
use super::resume::Continuation;
use crate::base::symbol::Symbol;
use crate::data::heap::{Kind, Value};
use crate::machine::builtins::Operator;
use crate::machine::{Context, Fault, Machine, Next, Primitive, Stop, primitives};

const NONE: Value = Value::FALSE;

pub const PRIMITIVES: &[Primitive] = primitives![
    /// A fresh cue. The name is only for printing. `complaint` is the message of the error that a
    /// jump raises when the cue has no delimiter.
    ///   (cue? (new-cue 'retry))  ; => #t
    "(new-cue [name] [complaint])" => |m, args| {
        Ok(m.heap.build(Kind::Cue, 2, |index| args.get(index).copied().into()))
    },
    /// Whether the value is a cue.
    "(cue? value)" => |_, args| {
        let is_proxy = args[0].as_record().is_some_and(|(it, _)| it.property(Symbol::new("cue")).is_some());
        Ok((args[0].is(Kind::Cue) || is_proxy).into())
    },
    /// The cue of `reset`, `call/cc` and the top-level prompt.
    ///   (eq? (default-continuation-prompt-tag) default-cue)  ; => #t
    "(default-continuation-prompt-tag)" => |m, _| Ok(m.cues.default.get()),
    /// The cue to which a raise aborts.
    "(%exn-cue)" => |m, _| Ok(m.cues.exn.get()),
    /// What an exception handler returns to pass the raise on, just as it was.
    "(%declined)" => |m, _| Ok(m.cues.declined.get()),
    /// The cue to which `exit` and `panic` escape.
    "(%root-cue)" => |m, _| Ok(m.cues.root.get()),
    /// The handler for a delimiter that is only escaped to: it returns the jump's values.
    ///   (let ([p (new-cue)]) (handle p leave-with (+ 1 (escape p 5))))  ; => 5
    "(leave-with k value ...)" => |m, args| Ok(m.heap.values(&args[1..])),
    /// `k` with a delimiter of `cue` under its frames.
    ///   (let ([p (new-cue)]) (handle p (lambda (k) ((delimit p - k) 1)) (+ 1 (abort p))))  ; => 2
    "(delimit cue handler k)" => |m, args| {
        Ok(Continuation::expect_composable(args[2])?.delimited(&mut m.heap, expect_cue(args[0])?, args[1]))
    },
    /// The list of values that a jump stopped by a barrier carries, or `#f` if it carries code.
    ///   (barrier (lambda (cue k f) (abort-values f)) (abort (new-cue) 1 2))  ; => (1 2)
    "(abort-values jump)" => |m, args| {
        Ok(Jump::from_value(args[0]).and_then(Jump::results).map(|results| m.heap.list(results.unpack())).into())
    },
    /// Whether the value is a continuation of any kind.
    "(continuation? value)" => |_, args| {
        Ok((args[0].is(Kind::Continuation) || args[0].is(Kind::EscapeContinuation)).into())
    },
    /// Whether a jump to `cue` would find a delimiter, from here or from inside `k`.
    ///   (let ([p (new-cue)]) (handle p #f (continuation-prompt-available? p)))  ; => #t
    "(continuation-prompt-available? cue [k])" => prompt_available,
    /// Whether the value is a parameter.
    "(parameter? value)" => |_, args| Ok(args[0].is(Kind::Parameter).into()),
    /// A parameter whose first value has been converted already.
    "(%make-parameter value converter name)" => |m, args| Ok(m.new_converting_parameter(args[0], args[1], args[2])),
    /// The converter of a parameter, or `#f`.
    "(%parameter-converter parameter)" => |_, args| {
        Ok(args[0].expect("a parameter", |it| it.object_of(Kind::Parameter))?.get(1))
    },
];

pub const OPERATORS: &[Primitive<Operator>] = primitives![
    /// Calls the thunk under a delimiter.
    "(%handle cue handler thunk)" => |m, _| {
        let [_, cue, handler, thunk] = m.stack.first();
        Ok(m.call_under(expect_cue(cue)?, handler, thunk))
    },
    /// Removes the frames up to and including the nearest delimiter of `cue`, then calls `f` with
    /// that delimiter's handler and the frames above it.
    ///   (let ([p (new-cue)]) (handle p 10 (+ 1 (suspend p (lambda (h k) (k (k h)))))))  ; => 12
    "(suspend cue f)" => suspend,
    /// Suspends to `cue`, and calls the handler with the continuation and the values.
    ///   (let ([p (new-cue)]) (handle p (lambda (k v) (k (* v 2))) (+ 1 (abort p 5))))  ; => 11
    "(abort cue value ...)" => |m, count| m.jump_with_arguments(Purpose::Abort, count),
    /// Leaves the frames up to `cue` for good, and calls the handler with `#f` and the values.
    ///   (let ([p (new-cue)]) (handle p list (+ 1 (escape p 5))))  ; => (#f 5)
    "(escape cue value ...)" => |m, count| m.jump_with_arguments(Purpose::Escape, count),
    /// Calls `f` with the frames above the delimiter of `cue`, which stay in place.
    ///   (let ([p (new-cue)]) (handle p #f (+ 1 (capture p (lambda (k) (k 5))))))  ; => 7
    "(capture cue f)" => |m, _| {
        let [_, cue, receiver] = m.stack.first();
        m.capture(Purpose::Capture, expect_cue(cue)?, m.expect_procedure(receiver)?)
    },
    /// Calls `f` with a continuation that, when called, replaces the frames above `cue`'s delimiter.
    ///   (+ 1 (call-with-current-continuation (lambda (k) (+ 10 (k 5)))))  ; => 6
    "(call-with-current-continuation f [cue])" => call_with_current_continuation,
    /// The short name of `call-with-current-continuation`.
    ///   (+ 1 (call/cc (lambda (k) (+ 10 (k 5)))))  ; => 6
    "(call/cc f [cue])" => call_with_current_continuation,
    /// Calls `f` with a continuation that can only leave the call.
    ///   (call-with-escape-continuation (lambda (k) (+ 1 (k 5))))  ; => 5
    "(call-with-escape-continuation f)" => call_with_escape_continuation,
    /// The short name of `call-with-escape-continuation`.
    ///   (call/ec (lambda (k) (+ 1 (k 5))))  ; => 5
    "(call/ec f)" => call_with_escape_continuation,
    /// Calls the thunk inside the frames of `k`.
    "(%resume k thunk)" => call_in_continuation,
    /// Like calling `k`, but with the thunk's results, which are computed inside `k`'s frames.
    ///   (+ 1 (let/cc k (call-in-continuation k (lambda () 5))))  ; => 6
    "(call-in-continuation k thunk)" => call_in_continuation,
    /// Runs the abandon guards of `k`, which can then no longer be resumed. Ignores `#f`.
    ///   (let ([p (new-cue)] [n 0]) (handle p discard (on-abandon (set! n 1) (abort p))) n)  ; => 1
    "(discard k)" => |m, _| {
        let [_, k] = m.stack.first();
        let guards = m.mark_discarded(k)?;
        Ok(m.run_abandon_guards(guards))
    },
    /// Calls the thunk under a guard for resumptions.
    "(%on-reentry guard thunk)" => |m, _| {
        let [_, guard, thunk] = m.stack.first();
        Ok(m.call_guarded([guard, NONE, NONE], thunk))
    },
    /// Calls the thunk under a guard for jumps.
    "(%on-escape guard thunk)" => |m, _| {
        let [_, guard, thunk] = m.stack.first();
        Ok(m.call_guarded([NONE, guard, NONE], thunk))
    },
    /// Calls the thunk under a guard for abandonment.
    "(%on-abandon guard thunk)" => |m, _| {
        let [_, guard, thunk] = m.stack.first();
        Ok(m.call_guarded([NONE, NONE, guard], thunk))
    },
    /// Calls the thunk under guards for resumptions and jumps, in one frame.
    "(%dynamic-wind before thunk after)" => |m, _| {
        let [_, before, thunk, after] = m.stack.first();
        Ok(m.call_guarded([before, m.expect_procedure(after)?, NONE], m.expect_procedure(thunk)?))
    },
    /// Calls the thunk under guards for jumps and resumptions. What `save` gives goes to `restore`.
    "(%on-suspension save restore thunk)" => |m, _| {
        let [_, save, restore, thunk] = m.stack.first();
        let guards = [m.expect_procedure(restore)?, m.expect_procedure(save)?, NONE, Value::TRUE];
        let guards = m.heap.joined(Kind::Guards, guards, &[]);
        Ok(m.call_under(Tag::GUARDS, guards, thunk))
    },
    /// Calls the thunk under a barrier.
    "(%barrier handler thunk)" => |m, _| {
        let [_, handler, thunk] = m.stack.first();
        Ok(m.call_under(Tag::BARRIER, handler, thunk))
    },
    /// Calls the thunk so that jumps may leave it, but no continuation may enter it again.
    ///   (let/ec k (call-with-continuation-barrier (lambda () (k 1))))  ; => 1
    "(call-with-continuation-barrier thunk)" => |m, _| {
        let [_, thunk] = m.stack.first();
        let identity = m.heap.cons(NONE, NONE);
        Ok(m.call_under(Tag::FENCE, identity, m.expect_procedure(thunk)?))
    },
    /// Marks the current frame, and calls the thunk in it.
    "(%with-mark key value thunk)" => |m, _| {
        let [_, key, value, thunk] = m.stack.first();
        m.set_mark(key, value);
        Ok(m.call(thunk, []))
    },
    /// The marks of the continuation, as far as the delimiter of `cue`.
    ///   (continuation-mark-set? (current-continuation-marks))  ; => #t
    "(current-continuation-marks [cue])" => |m, count| {
        let cue = m.optional(1, count);
        let cue = m.optional_cue(cue.as_ref())?;
        if cue != m.cues.default.get() && !Boundary::chain(m.boundaries).any(|boundary| boundary.tag() == cue) {
            return Err(m.no_delimiter(cue));
        }
        Ok(Next::Return(m.current_marks(cue)))
    },
    /// Calls `f` with the value of the current frame's mark for `key`, or with `none`.
    ///   (with-continuation-mark 'a 1 (call-with-immediate-continuation-mark 'a list))  ; => (1)
    "(call-with-immediate-continuation-mark key f [none])" => |m, count| {
        let [_, key, receiver] = m.stack.first();
        let value = m.immediate_mark(key).or(m.optional(3, count));
        Ok(m.call(m.expect_procedure(receiver)?, [value.into()]))
    },
    /// Calls the thunk under a top-level prompt. It is also that prompt's handler.
    "(%top-level-handler k thunk)" => |m, _| {
        let [_, _, thunk] = m.stack.first();
        m.push_top_level_prompt();
        Ok(m.call(thunk, []))
    },
    /// Ends the run.
    "(%root-handler k value ...)" => |m, count| {
        let arguments = m.context.heap.list(&m.stack.registers()[1..=count]);
        Ok(m.stop(Stop::Left, arguments))
    },
];

#[inline]
pub(super) fn expect_cue(value: Value) -> Result<Value, Fault> {
    if value.is(Kind::Cue) { Ok(value) } else { Err(Fault::wrong_type("a cue", value)) }
}

fn suspend(m: &mut Machine, _: usize) -> Result<Next, Fault> {
    let [_, cue, receiver] = m.stack.first();
    match Jump::from_value(receiver) {
        // An exception that is sent on looks for handlers of every kind, as it did at first.
        Some(Jump { purpose: purpose @ (Purpose::Raise | Purpose::RaiseContinuable), cue: own, payload })
            if own == cue =>
        {
            Ok(m.raise(payload, purpose == Purpose::RaiseContinuable))
        }
        _ => m.jump(Jump {
            purpose: Purpose::Suspend,
            cue: expect_cue(cue)?,
            payload: m.expect_procedure(receiver)?,
        }),
    }
}

fn call_with_current_continuation(m: &mut Machine, count: usize) -> Result<Next, Fault> {
    let ([_, receiver], cue) = (m.stack.first(), m.optional(2, count));
    m.capture(Purpose::CaptureFull, m.optional_cue(cue.as_ref())?, m.expect_procedure(receiver)?)
}

fn call_with_escape_continuation(m: &mut Machine, _: usize) -> Result<Next, Fault> {
    let [_, receiver] = m.stack.first();
    m.expect_procedure(receiver)?;
    let k = m.delimit_escapes();
    Ok(m.call(receiver, [k]))
}

fn call_in_continuation(m: &mut Machine, _: usize) -> Result<Next, Fault> {
    let [_, k, thunk] = m.stack.first();
    let body = Jump { purpose: Purpose::Deferred, cue: Value::UNSET, payload: m.expect_procedure(thunk)? };
    let body = body.to_value(&mut m.heap);
    m.resume(k, body)
}

fn prompt_available(m: &mut Context, args: &[Value]) -> Result<Value, Fault> {
    let cue = expect_cue(args[0])?;
    let Some(&k) = args.get(1) else { return Ok(m.target(cue).is_some_and(|it| it.tag() == cue).into()) };
    if let Some(k) = Continuation::from_value(k) {
        return Ok(
            (k.replaces() == cue || Boundary::chain(k.layers()).any(|layer| layer.tag() == cue)).into()
        );
    }
    let own = k.expect("a continuation", |k| k.object_of(Kind::EscapeContinuation))?.get(0);
    let delimiter =
        Boundary::chain(m.boundaries).find(|it| it.tag() == own).ok_or_else(|| m.no_delimiter(own))?;
    Ok(Boundary::chain(delimiter.next()).any(|boundary| boundary.tag() == cue).into())
}

impl Context {
    #[inline]
    pub(super) fn optional_cue(&self, given: Option<&Value>) -> Result<Value, Fault> {
        given.map_or(Ok(self.cues.default.get()), |&cue| expect_cue(cue))
    }
}

impl Machine {
    /// Makes a delimiter, and gives the escape continuation that leaves it.
    #[inline(always)]
    pub(super) fn delimit_escapes(&mut self) -> Value {
        let cue = self.context.heap.joined(Kind::Cue, [NONE, self.context.cues.too_late.get()], &[]);
        let k = self.heap.joined(Kind::EscapeContinuation, [cue], &[]);
        self.push_boundary(cue, self.cues.leave_with);
        k
    }

    #[inline]
    fn jump_with_arguments(&mut self, purpose: Purpose, count: usize) -> Result<Next, Fault> {
        let [_, cue] = self.stack.first();
        let payload = self.results_from(2, count);
        self.jump(Jump { purpose, cue: expect_cue(cue)?, payload })
    }
}
