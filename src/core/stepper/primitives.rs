//! The δ rules: what the primitives on numbers and lists give, and what output prints.

use super::rules::no_rule;
use super::term::{Purpose, Term};
use super::{Reduction, Stepper, Stuck, call, show};
use crate::base::recursion::deeper;
use crate::base::source::Cause;
use crate::base::source::Span;
use crate::data::number::Number;
use std::cmp::Ordering;
use std::rc::Rc;

const ON_NUMBERS: &str = "+ - * / = < > <= >= zero? positive? negative? even? odd? add1 sub1 abs min max quotient remainder modulo";
const ON_DATA: &str = "void not cons car cdr cadr cddr caar cdar caddr list list* length reverse append null? pair? \
    list? number? symbol? boolean? procedure? cue? continuation? abort-values";
const OTHERS: &str = "display write newline displayln error";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// Whether a built-in name has a rule here, so that its definition in `lib/` is not needed.
pub fn overrides_library(name: &str) -> bool {
    [ON_NUMBERS, ON_DATA, OTHERS].iter().any(|names| is_among(names, name))
}

impl Stepper<'_> {
    pub(super) fn compute(&mut self, name: &'static str, arguments: &[Term], span: Span) -> Reduction {
        let text = |value, quotes| {
            show::data(value, quotes).ok_or_else(|| Stuck::Outside("printing what is not plain data".into()))
        };
        let result = match (name, arguments) {
            ("display" | "write", [value]) => return Ok(self.print(text(value, name == "write")?)),
            ("displayln", [value]) => return Ok(self.print(text(value, false)? + "\n")),
            ("newline", []) => return Ok(self.print("\n".into())),
            ("error", _) => {
                let parts: Vec<String> =
                    arguments.iter().filter_map(|part| show::data(part, false)).collect();
                return Err(Stuck::Error(parts.join(" "), Cause::Other));
            }
            ("%wrong-type", [Term::Symbol(who), _, value]) => {
                return Err(no_rule(&Term::Primitive(who.as_str()), std::slice::from_ref(value)));
            }
            ("values", [value]) | ("leave-with", [_, value]) => Some(value.clone()),
            // Nothing is cancelled here, so a shield has nothing to hold back.
            ("%shield" | "%soft-shield", [thunk]) => Some(call(thunk, &[], span)),
            ("apply", [procedure, leading @ .., last]) => {
                last.to_list().map(|rest| call(procedure, &[leading, &rest].concat(), span))
            }
            ("eq?" | "eqv?" | "equal?", [a, b]) => Some(Term::Bool(same(a, b, name == "equal?")?)),
            _ if is_among(ON_NUMBERS, name) => on_numbers(name, arguments),
            _ if is_among(ON_DATA, name) => on_data(name, arguments),
            _ => return Err(Stuck::Outside(format!("`{}`", name.trim_start_matches('%')))),
        };
        Ok(("delta", result.ok_or_else(|| no_rule(&Term::Primitive(name), arguments))?))
    }

    fn print(&mut self, text: String) -> (&'static str, Term) {
        self.output = Some(text);
        ("output", Term::Void)
    }
}

fn same(a: &Term, b: &Term, looks_inside: bool) -> Result<bool, Stuck> {
    Ok(match (a, b) {
        (Term::Void, Term::Void) | (Term::Null, Term::Null) => true,
        (Term::Bool(a), Term::Bool(b)) => a == b,
        (Term::Number(a), Term::Number(b)) => a.to_string() == b.to_string(),
        (Term::Symbol(a), Term::Symbol(b)) | (Term::Cue(a), Term::Cue(b)) => a == b,
        (Term::Text(a), Term::Text(b)) => Rc::ptr_eq(a, b) || looks_inside && a == b,
        (Term::Pair(a), Term::Pair(b)) if Rc::ptr_eq(a, b) || !looks_inside => Rc::ptr_eq(a, b),
        (Term::Pair(a), Term::Pair(b)) => {
            deeper(|| Ok(same(&a[0], &b[0], true)? && same(&a[1], &b[1], true)?))?
        }
        // Substitution copies procedures, so they have no identity.
        _ if a.is_procedure() && b.is_procedure() => {
            return Err(Stuck::Outside("comparing procedures".into()));
        }
        _ => false,
    })
}

fn on_numbers(name: &str, arguments: &[Term]) -> Option<Term> {
    fn number(term: &Term) -> Option<&Number> {
        if let Term::Number(number) = term { Some(number) } else { None }
    }
    let numbers: Vec<&Number> = arguments.iter().map(number).collect::<Option<_>>()?;
    let ordered = |numbers: &[&Number], holds: fn(Ordering) -> bool| {
        let is_ordered = numbers.windows(2).all(|pair| pair[0].compare(pair[1]).is_some_and(holds));
        numbers.iter().all(|number| number.is_real()).then_some(Term::Bool(is_ordered))
    };
    let two = &Number::ONE + &Number::ONE;
    let result = match (name, &numbers[..]) {
        ("=", [_, ..]) => return Some(Term::Bool(numbers.windows(2).all(|pair| pair[0].equals(pair[1])))),
        ("<", [_, ..]) => return ordered(&numbers, Ordering::is_lt),
        (">", [_, ..]) => return ordered(&numbers, Ordering::is_gt),
        ("<=", [_, ..]) => return ordered(&numbers, Ordering::is_le),
        (">=", [_, ..]) => return ordered(&numbers, Ordering::is_ge),
        ("positive?", [n]) => return ordered(&[n, &Number::ZERO], Ordering::is_gt),
        ("negative?", [n]) => return ordered(&[n, &Number::ZERO], Ordering::is_lt),
        ("zero?", [n]) => return Some(Term::Bool(n.is_zero())),
        ("even?" | "odd?", [n]) => {
            return Some(Term::Bool(divide(n, &two, true)?[1].is_zero() == (name == "even?")));
        }
        ("+", _) => numbers.iter().fold(Number::ZERO, |sum, n| &sum + n),
        ("*", _) => numbers.iter().fold(Number::ONE, |product, n| &product * n),
        ("-", [n]) => -*n,
        ("-", [first, rest @ ..]) => rest.iter().fold((*first).clone(), |difference, n| &difference - n),
        ("/", [n]) => Number::ONE.divide(n)?,
        ("/", [first, rest @ ..]) => {
            rest.iter().try_fold((*first).clone(), |quotient, n| quotient.divide(n))?
        }
        ("add1", [n]) => *n + &Number::ONE,
        ("sub1", [n]) => *n - &Number::ONE,
        ("abs", [n]) if n.is_real() => n.magnitude(),
        ("quotient", [a, b]) => divide(a, b, false)?[0].clone(),
        ("remainder" | "modulo", [a, b]) => divide(a, b, name == "modulo")?[1].clone(),
        ("min" | "max", [first, rest @ ..]) if numbers.iter().all(|n| n.is_real()) => {
            let pick =
                |best, n| Some(if Number::compare(n, best)?.is_lt() == (name == "min") { n } else { best });
            rest.iter()
                .copied()
                .try_fold(*first, pick)?
                .clone()
                .exact_if(numbers.iter().all(|n| n.is_exact()))
        }
        _ => return None,
    };
    Some(Term::number(result))
}

fn divide(dividend: &Number, divisor: &Number, floor: bool) -> Option<[Number; 2]> {
    (dividend.is_integer() && divisor.is_integer()).then(|| dividend.divide_whole(divisor, floor))?
}

fn on_data(name: &str, arguments: &[Term]) -> Option<Term> {
    Some(match (name, arguments) {
        ("void", _) => Term::Void,
        ("cons", [car, cdr]) => Term::cons(car.clone(), cdr.clone()),
        ("car" | "cdr" | "cadr" | "cddr" | "caar" | "cdar" | "caddr", [pair]) => {
            let part = |whole: Term, letter| match whole {
                Term::Pair(pair) => Some(pair[usize::from(letter == 'd')].clone()),
                _ => None,
            };
            name[1..name.len() - 1].chars().rev().try_fold(pair.clone(), part)?
        }
        ("list", _) => Term::list_onto(arguments, Term::Null),
        ("list*", [items @ .., tail]) => Term::list_onto(items, tail.clone()),
        ("length", [list]) => Term::number(Number::Integer(list.to_list()?.len().into())),
        ("reverse", [list]) => {
            list.to_list()?.into_iter().fold(Term::Null, |rest, item| Term::cons(item, rest))
        }
        ("append", []) => Term::Null,
        ("append", [lists @ .., tail]) => Term::list_onto(
            &lists.iter().map(Term::to_list).collect::<Option<Vec<_>>>()?.concat(),
            tail.clone(),
        ),
        ("abort-values", [Term::Stopped(Purpose::Abort | Purpose::Escape, operands)]) => {
            Term::list_onto(&operands[1..], Term::Null)
        }
        (_, [value]) => Term::Bool(match name {
            "abort-values" => false,
            "not" => !value.is_true(),
            "null?" => matches!(value, Term::Null),
            "pair?" => matches!(value, Term::Pair(_)),
            "list?" => value.to_list().is_some(),
            "number?" => matches!(value, Term::Number(_)),
            "symbol?" => matches!(value, Term::Symbol(_)),
            "boolean?" => matches!(value, Term::Bool(_)),
            "cue?" => matches!(value, Term::Cue(_)),
            "continuation?" => matches!(value, Term::Continuation(_)),
            "procedure?" => value.is_procedure(),
            _ => return None,
        }),
        _ => return None,
    })
}
