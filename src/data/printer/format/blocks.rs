//! The directives that follow other templates: loops, choices, changes of case and `~?`.

use super::directive::{Clause, Directive};
use super::{Arguments, Filler, Flow};
use crate::data::fault::Fault;
use crate::data::heap::Value;

fn elements(list: Option<Value>) -> Result<Vec<Value>, Fault> {
    list.map_or(Ok(Vec::new()), |list| Ok(list.elements().take(list.expect_list()?).collect()))
}

impl Filler<'_> {
    /// `~{` follows its part until a list runs out, or with `@` until the arguments do. With `:`,
    /// each element is the list of arguments for one round.
    pub(super) fn repeat(
        &mut self,
        it: &Directive,
        part: &[char],
        args: &mut Arguments,
    ) -> Result<(), Fault> {
        let listed = if it.at { Vec::new() } else { elements(args.take())? };
        let mut items = Arguments::new(if it.at { args.rest() } else { &listed });
        for _ in 0..it.count(0).unwrap_or(usize::MAX) {
            let before = items.next;
            if items.rest().is_empty() {
                break;
            } else if it.colon {
                self.follow(part, &mut Arguments::new(&elements(items.take())?))?;
            } else if self.follow(part, &mut items)? == Flow::Stop {
                break;
            }
            items.next = items.next.max(before + 1);
        }
        args.next += if it.at { items.next } else { 0 };
        Ok(())
    }

    /// `~[` follows the clause that a number picks, or with `:` a boolean. With `@` it follows its
    /// one clause unless the argument is false.
    pub(super) fn choose(
        &mut self,
        it: &Directive,
        clauses: &[Clause],
        args: &mut Arguments,
    ) -> Result<Flow, Fault> {
        let index = match it.integer(0).map(Value::try_fixnum).unwrap_or_else(|| args.take()) {
            Some(test) if it.at && test.is_true() => {
                args.next = args.next.saturating_sub(1);
                Some(0)
            }
            Some(test) if it.colon => Some(usize::from(test.is_true())),
            Some(index) if !it.at => usize::try_from(index.expect("an integer", Value::as_fixnum)?).ok(),
            _ => return Ok(Flow::Continue),
        };
        let default =
            clauses.iter().position(|(_, end)| end.colon).and_then(|before| clauses.get(before + 1));
        let chosen = index.and_then(|index| clauses.get(index)).or(default);
        chosen.map_or(Ok(Flow::Continue), |(part, _)| self.follow(part, args))
    }

    /// `~(` gives lower case. `:` starts each word with a capital, `@` the first, and both together
    /// give upper case.
    pub(super) fn change_case(
        &mut self,
        it: &Directive,
        part: &[char],
        args: &mut Arguments,
    ) -> Result<Flow, Fault> {
        let start = self.text.len();
        let flow = self.follow(part, args)?;
        let mut wants_capital = it.colon || it.at;
        for c in self.text.split_off(start).chars() {
            if wants_capital {
                self.text.extend(c.to_uppercase());
            } else {
                self.text.extend(c.to_lowercase());
            }
            wants_capital = if c.is_alphabetic() { it.colon && it.at } else { it.colon || wants_capital };
        }
        Ok(flow)
    }

    /// `~?` takes a template and a list of arguments for it, or with `@` uses those that are left.
    pub(super) fn include(&mut self, it: &Directive, args: &mut Arguments) -> Result<(), Fault> {
        let Some(template) = args.take() else { return Ok(()) };
        let template = template.expect_string()?;
        if it.at {
            self.follow(template, args).map(drop)
        } else {
            self.follow(template, &mut Arguments::new(&elements(args.take())?)).map(drop)
        }
    }
}
