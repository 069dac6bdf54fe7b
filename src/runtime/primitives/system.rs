//! The command line, the environment and the time zone. These reach outside the machine.

use crate::data::heap::Value;
use crate::data::printer::path_text;
use crate::machine::{Fault, Primitive, primitives};
use indexmap::IndexMap;
use jiff::Timestamp;
use jiff::tz::TimeZone;
use std::env;
use std::ffi::OsString;
use std::os::unix::ffi::OsStringExt;

/// The program's name, then its arguments.
#[derive(Default)]
pub struct CommandLine(pub Vec<String>);

/// What the program has set. The process's own environment stays as it is, since other threads of
/// a host may be reading it.
#[derive(Default)]
pub(super) struct Environment(IndexMap<OsString, OsString>);

impl Environment {
    pub fn changes(&self) -> &IndexMap<OsString, OsString> {
        &self.0
    }

    fn get(&self, name: OsString) -> Option<OsString> {
        self.0.get(&name).cloned().or_else(|| env::var_os(name))
    }

    fn time_zone(&self) -> TimeZone {
        let Some(name) = self.0.get(&OsString::from("TZ")) else { return TimeZone::system() };
        let name = name.to_string_lossy();
        TimeZone::get(name.trim_start_matches(':'))
            .or_else(|_| TimeZone::posix(&name))
            .unwrap_or(TimeZone::UTC)
    }
}

/// A string, path or bytevector that the system can be given.
pub(super) fn expect_word(value: Value) -> Result<OsString, Fault> {
    value.expect("a string, path or bytevector with no NUL in it", |value| {
        let text = path_text(value).unwrap_or(value).to_text().map(String::into_bytes);
        text.or_else(|| Some(value.as_bytes()?.to_vec()))
            .filter(|bytes| !bytes.contains(&0))
            .map(OsString::from_vec)
    })
}

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// A list of strings: the program's name, then its arguments.
    "(command-line)" => |cx, _| {
        let words = cx.state::<CommandLine>().0.clone();
        let words: Vec<Value> = words.iter().map(|word| cx.heap.string(word)).collect();
        Ok(cx.heap.list(&words))
    },
    /// The value of an environment variable, or `#f`.
    "(get-environment-variable name)" => |cx, args| {
        let value = cx.state::<Environment>().get(args[0].expect_text()?.into());
        Ok(value.map(|value| cx.heap.string(&value.to_string_lossy())).into())
    },
    /// The environment, as a list of pairs of a name and a value.
    "(get-environment-variables)" => |cx, _| {
        let all: IndexMap<OsString, OsString> = env::vars_os().chain(cx.state::<Environment>().0.clone()).collect();
        let heap = &mut cx.heap;
        let variables = Vec::from_iter(all.into_iter().map(|(name, value)| {
            let (name, value) = (heap.string(&name.to_string_lossy()), heap.string(&value.to_string_lossy()));
            heap.cons(name, value)
        }));
        Ok(heap.list(&variables))
    },
    /// Sets an environment variable, for this program and the children that it starts. Gives `#t`.
    "(putenv name value)" => |cx, args| {
        let is_name = |name: &OsString| !name.is_empty() && !name.as_encoded_bytes().contains(&b'=');
        let name = args[0].expect("a name with no `=` or NUL in it", |name| expect_word(name).ok().filter(is_name))?;
        cx.state::<Environment>().0.insert(name, expect_word(args[1])?);
        Ok(Value::TRUE)
    },
    /// The local time zone at some seconds since 1970: a list of how many seconds it is ahead of UTC,
    /// whether that is summer time, and its short name.
    "(%local-zone seconds)" => |cx, args| {
        let seconds = args[0].expect("a time in whole seconds", Value::as_fixnum)?;
        let time = Timestamp::from_second(seconds).unwrap_or(if seconds < 0 { Timestamp::MIN } else { Timestamp::MAX });
        let zone = cx.state::<Environment>().time_zone();
        let facts = zone.to_offset_info(time);
        let name = cx.heap.string(facts.abbreviation());
        Ok(cx.heap.list(&[Value::fixnum(facts.offset().seconds().into()), facts.dst().is_dst().into(), name]))
    },
};
