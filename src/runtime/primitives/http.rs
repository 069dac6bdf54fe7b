//! What the web server needs of Rust: the parser of a request's head, and numbers that nobody can guess.

use super::bytevectors::expect_bytes;
use crate::base::symbol::Symbol;
use crate::data::heap::Value;
use crate::machine::{Context, ErrorKind, Fault, Outcome, Primitive, primitives};
use crate::runtime::port::{self, Input, decode};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// Takes the head of an HTTP request. Gives a list of its method, target, minor version and
    /// headers, or the end of file, or `malformed`, `long-target` or `long-head`. It waits
    /// for no more than it needs in order to tell.
    "(%read-request-head port most-bytes most-headers)" => |cx, args| {
        let (most_bytes, most_headers) = (args[1].expect_count()?, args[2].expect_count()?);
        cx.reserve(most_headers, size_of::<httparse::Header>())?;
        port::reading(cx, args, 0, |cx, input| read_head(cx, input, most_bytes, most_headers))
    },
    /// The text of a part of a URL or form, with its escapes undone. A `%` that starts none stays.
    "(%percent-decode bytes plus-is-space?)" => |cx, args| {
        let (mut rest, mut bytes) = (expect_bytes(args[0])?, Vec::new());
        cx.reserve(rest.len(), size_of::<char>())?;
        while let [first, after @ ..] = rest {
            let digit = |index: usize| char::from(*after.get(index)?).to_digit(16);
            let (byte, length) = match (first, digit(0).zip(digit(1))) {
                (b'%', Some((high, low))) => ((16 * high + low) as u8, 3),
                (b'+', _) if args[1].is_true() => (b' ', 1),
                _ => (*first, 1),
            };
            bytes.push(byte);
            rest = &rest[length..];
        }
        Ok(text(cx, &bytes))
    },
    /// Bytes from the system's source of randomness.
    "(%secure-random-bytes count)" => |cx, args| {
        let count = args[0].expect_count()?;
        cx.reserve(count, 1)?;
        let mut bytes = vec![0; count];
        getrandom::fill(&mut bytes).map_err(|error| Fault::new(ErrorKind::Fail, error.to_string()))?;
        Ok(cx.heap.bytes(&bytes))
    },
};

fn text(cx: &mut Context, bytes: &[u8]) -> Value {
    cx.heap.string(&String::from_iter(decode(bytes)))
}

fn read_head(cx: &mut Context, input: &mut Input, most_bytes: usize, most_headers: usize) -> Outcome {
    let refusal = loop {
        let (mut headers, seen) = (vec![httparse::EMPTY_HEADER; most_headers], input.unread().len());
        let mut request = httparse::Request::new(&mut headers);
        cx.burn(seen.min(most_bytes) / 64)?;
        match request.parse(&input.unread()[..seen.min(most_bytes)]) {
            Ok(httparse::Status::Complete(length)) => {
                let headers = request.headers.iter().rfold(Value::NULL, |rest, header| {
                    let (name, value) =
                        (cx.heap.string(&header.name.to_ascii_lowercase()), text(cx, header.value));
                    let pair = cx.heap.cons(name, value);
                    cx.heap.cons(pair, rest)
                });
                let method = cx.heap.string(request.method.unwrap_or_default());
                let target = cx.heap.bytes(request.path.unwrap_or_default().as_bytes());
                let version = usize::from(request.version.unwrap_or_default()).into();
                input.consume(length);
                return Ok(cx.heap.list(&[method, target, version, headers]));
            }
            Ok(_) if seen >= most_bytes => {
                break if request.path.is_none() { "long-target" } else { "long-head" };
            }
            Ok(_) if input.peek_bytes(seen + 1)?.len() > seen => {}
            Ok(_) if input.unread().trim_ascii().is_empty() => return Ok(Value::EOF),
            Err(httparse::Error::TooManyHeaders) => break "long-head",
            Ok(_) | Err(_) => break "malformed",
        }
    };
    Ok(Symbol::new(refusal).into())
}
