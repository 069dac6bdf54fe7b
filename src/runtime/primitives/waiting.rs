//! What the scheduler, pipes and custom ports need of the poller and of a port's buffer.

use super::bytevectors::expect_bytes;
use super::ports::expect_port;
use crate::data::heap::Value;
use crate::machine::{Context, Fault, Primitive, primitives};
use crate::runtime::port::{self, Direction, Interest, Poller, PollerHandle, Port, Token};
use std::rc::Rc;
use std::time::{Duration, Instant};

/// The longest that one wait of a program with limited fuel can be, in microseconds.
const LONGEST_METERED_WAIT: usize = 50_000;

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The poller of this program or guest.
    "(%poller)" => |cx, _| {
        let poller = Poller::current(cx);
        Ok(cx.heap.foreign(PollerHandle(poller)))
    },
    /// From now on, a primitive that would block calls `(waiter tokens primitive arguments)` instead.
    "(%set-waiter! poller waiter)" => |cx, args| {
        expect_poller(args[0])?.set_waiter(Some(cx.heap.root(args[1])));
        Ok(Value::VOID)
    },
    /// A list of the tokens that have become ready. It waits for one for some microseconds, or with
    /// `#f` for ever, at a unit of fuel for each. An interrupt ends the wait.
    "(%poll poller microseconds)" => |cx, args| {
        let poller = expect_poller(args[0])?;
        let mut microseconds = args[1].is_true().then(|| args[1].expect_count()).transpose()?;
        if let Some(fuel) = cx.meter.fuel() {
            microseconds = microseconds.into_iter().chain([LONGEST_METERED_WAIT, fuel as usize + 1]).min();
        }
        if microseconds != Some(0) {
            // What the program has said should show while it has nothing to do.
            port::show_output(cx);
        }
        let (start, timeout) = (Instant::now(), microseconds.map(|count| Duration::from_micros(count as u64)));
        let ready = poller.poll(timeout);
        cx.burn((start.elapsed().as_micros() as usize).min(microseconds.unwrap_or(0)))?;
        Ok(token_list(cx, &ready))
    },
    /// Like `%poll` with no wait, for only the tokens that the system need not be asked about.
    "(%take-notices poller)" => |cx, args| Ok(token_list(cx, &expect_poller(args[0])?.take_notices())),
    /// Whether the port is closed, or else can be read or written with no wait.
    "(%port-ready? port)" => |_, args| {
        let port = expect_port(args[0])?;
        Ok(match &port.direction {
            // An error is for the next read to report.
            Direction::Input(input) => input.borrow_mut().is_ready(false).unwrap_or(true),
            Direction::Output(output) => output.borrow_mut().is_ready(),
        }.into())
    },
    /// What the poller will name when the port may be ready, or `#f` if it cannot tell.
    "(%port-token poller port)" => |_, args| {
        let poller = expect_poller(args[0])?;
        Ok(match &expect_port(args[1])?.direction {
            Direction::Input(input) => input.borrow_mut().token(poller)?,
            Direction::Output(output) => output.borrow_mut().token(poller)?,
        }.map(Value::fixnum).into())
    },
    /// A pair of the two ends of a pipe that holds at most `limit` bytes, or with `#f` any number.
    "(%make-pipe limit)" => |cx, args| {
        let limit = if args[0].is_true() { args[0].expect_count()?.max(1) } else { usize::MAX };
        let [input, output] = Port::pipe(cx, limit).map(|port| cx.heap.foreign(port));
        Ok(cx.heap.cons(input, output))
    },
    /// The number of bytes that lie unread in a pipe, given either end.
    "(pipe-content-length pipe)" => |_, args| {
        args[0].expect("a pipe", |port| match &port.as_foreign::<Port>()?.direction {
            Direction::Input(input) => input.borrow().pipe_length(),
            Direction::Output(output) => output.borrow().pipe_length(),
        }).map(Value::from)
    },
    /// A port whose work is done by `(procedure request primitive arguments)`. The request is `read`,
    /// `ready`, `write`, `flush` or `close`, and the procedure ends by calling the primitive.
    "(%make-custom-port name input? procedure)" => |cx, args| {
        let interest = if args[1].is_true() { Interest::Reading } else { Interest::Writing };
        Ok(cx.heap.foreign(Port::custom(&args[0].expect_text()?, interest, args[2])))
    },
    /// The procedure of a custom port, or `#f`.
    "(%port-procedure port)" => |_, args| Ok(expect_port(args[0])?.procedure().into()),
    /// Gives a custom port bytes to be read. None at all mean that the end is next.
    "(%supply! port bytes)" => |cx, args| {
        let bytes = expect_bytes(args[1])?;
        args[0].expect("a custom port", |port| port.as_foreign::<Port>()?.procedure())?;
        cx.reserve(bytes.len(), 1)?;
        cx.heap.charge(bytes.len());
        port::input(cx, args.first())?.supply(bytes);
        Ok(Value::VOID)
    },
    /// Takes the bytes that have been written to a custom port.
    "(%take-written! port)" => |cx, args| {
        args[0].expect("a custom port", |port| port.as_foreign::<Port>()?.procedure())?;
        let written = port::output(cx, args.first())?.take_buffer();
        Ok(cx.heap.bytes(&written))
    },
};

pub(super) fn expect_poller(value: Value) -> Result<&'static Rc<Poller>, Fault> {
    value.expect("a poller", |it| it.as_foreign().map(|PollerHandle(poller)| poller))
}

pub(super) fn token_list(cx: &mut Context, tokens: &[Token]) -> Value {
    tokens.iter().rfold(Value::NULL, |rest, &token| cx.heap.cons(Value::fixnum(token), rest))
}
