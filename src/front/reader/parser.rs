//! Tokens to syntax objects, by an explicit stack of the forms that are still open.

use super::lexer::{Collection, Lexer, Prefix, Token, closer_of};
use super::{Input, ReadError};
use crate::base::source::{SourceError, Span};
use crate::base::symbol::Symbol;
use crate::front::syntax::{self, Datum, PrefabKey, Shape, Syntax};
use rustc_hash::FxHashSet;
use std::rc::Rc;

pub struct Parser<I> {
    pub lexer: Lexer<I>,
    open: Vec<Open>,
    /// The finished elements of all the open brackets, outermost first.
    items: Vec<Syntax>,
    labels: FxHashSet<u32>,
}

enum Open {
    Brackets(Brackets),
    Prefix(Prefix, Span),
}

struct Brackets {
    bracket: char,
    collection: Collection,
    span: Span,
    /// Where its elements start in `items`.
    first: usize,
    /// Each dot, with the number of elements before it.
    dots: Vec<(usize, Span)>,
}

impl<I: Input> Parser<I> {
    pub fn new(lexer: Lexer<I>) -> Parser<I> {
        Parser { lexer, open: Vec::new(), items: Vec::new(), labels: FxHashSet::default() }
    }

    /// The next datum, or `None` at the end of the input.
    pub fn datum(&mut self) -> Result<Option<Syntax>, ReadError> {
        self.labels.clear();
        loop {
            let (token, span) = self.lexer.token()?;
            let finished = match token {
                Token::Atom(Datum::LabelUse(label)) if !self.labels.contains(&label) => {
                    return Err(SourceError::new(span, format!("no `#{label}=` comes before this")).into());
                }
                Token::Atom(datum) => Syntax::new(datum, span),
                Token::Close(closer) => self.close(closer, span)?,
                Token::Open(bracket, collection) => {
                    let first = self.items.len();
                    self.open.push(Open::Brackets(Brackets {
                        bracket,
                        collection,
                        span,
                        first,
                        dots: Vec::new(),
                    }));
                    continue;
                }
                Token::Prefix(prefix) => {
                    if let Prefix::Label(label) = prefix {
                        self.labels.insert(label);
                    }
                    self.open.push(Open::Prefix(prefix, span));
                    continue;
                }
                Token::Dot => match self.open.last_mut() {
                    Some(Open::Brackets(list)) if list.collection == Collection::List => {
                        list.dots.push((self.items.len() - list.first, span));
                        continue;
                    }
                    _ => return Err(misplaced_dot(span).into()),
                },
                Token::Language => {
                    return Err(SourceError::new(span, "`#lang` must be the first thing in a file").into());
                }
                Token::End => return self.end().map(|()| None),
            };
            if let Some(whole) = self.deliver(finished)? {
                return Ok(Some(whole));
            }
        }
    }

    /// Hands a finished datum to the form that waits for it, or gives it back if none does.
    fn deliver(&mut self, mut datum: Syntax) -> Result<Option<Syntax>, SourceError> {
        while let Some(&Open::Prefix(prefix, mark)) = self.open.last() {
            self.open.pop();
            let span = Span::new(mark.start, datum.span.end);
            let compound = |shape, part| Syntax::new(Datum::compound(shape, vec![part]), span);
            datum = match prefix {
                Prefix::Comment => return Ok(None),
                Prefix::Box => compound(Shape::Box, datum),
                Prefix::Label(label) if matches!(datum.datum(), Datum::LabelUse(used) if *used == label) => {
                    return Err(SourceError::new(span, "a datum label cannot stand for itself"));
                }
                Prefix::Label(label) => compound(Shape::Label(label), datum),
                Prefix::Abbreviation(name) => {
                    let name = Syntax::new(Datum::Symbol(Symbol::new(name)), mark);
                    list([name, datum].into_iter(), Syntax::new(Datum::Null, span), span)
                }
            };
        }
        if self.open.is_empty() {
            return Ok(Some(datum));
        }
        self.items.push(datum);
        Ok(None)
    }

    fn close(&mut self, closer: char, closer_span: Span) -> Result<Syntax, SourceError> {
        let brackets = match self.open.pop() {
            Some(Open::Brackets(brackets)) => brackets,
            Some(Open::Prefix(_, mark)) => return Err(missing_datum(mark)),
            None => {
                let error = SourceError::new(closer_span, format!("unexpected `{closer}`"));
                return Err(error.label("there is nothing left to close"));
            }
        };
        let (opener, wanted) = (brackets.bracket, closer_of(brackets.bracket));
        let span = Span::new(brackets.span.start, closer_span.end);
        if closer != wanted {
            let error = SourceError::new(span, format!("`{opener}` is closed by `{closer}`"));
            return Err(error.label(format!("expected `{wanted}` at the end of this")));
        }
        let datum = match brackets.collection {
            Collection::List => return self.close_list(&brackets, span, closer_span),
            Collection::Bytes => {
                let bytes: Result<_, _> = self.items.drain(brackets.first..).map(byte).collect();
                Datum::Bytes(Rc::new(bytes?))
            }
            Collection::Array(rank) => array(self.items.split_off(brackets.first), rank, span)?,
            Collection::Compound(shape) => {
                let parts = self.items.split_off(brackets.first);
                if shape == Shape::Prefab
                    && parts.first().and_then(|key| PrefabKey::parse(key, parts.len() - 1)).is_none()
                {
                    return Err(SourceError::new(span, "expected the name of a struct after `#s(`"));
                }
                if let Some(stray) = parts.iter().find(|part| shape.is_table() && !part.is_pair()) {
                    return Err(SourceError::new(stray.span, "expected `(key . value)` in a hash literal"));
                }
                Datum::compound(shape, parts)
            }
        };
        Ok(Syntax::new(datum, span))
    }

    fn close_list(&mut self, brackets: &Brackets, span: Span, closer: Span) -> Result<Syntax, SourceError> {
        let items = &mut self.items[brackets.first..];
        let mut tail = None;
        match brackets.dots[..] {
            [] => {}
            [(before, _)] if before > 0 && before + 1 == items.len() => tail = self.items.pop(),
            // Racket's infix form: `(a . < . b)` is `(< a b)`.
            [(before, _), (after, _)] if before > 0 && before + 1 == after && after < items.len() => {
                items[..after].rotate_right(1);
            }
            [.., (_, dot)] => return Err(misplaced_dot(dot)),
        }
        let tail = tail.unwrap_or_else(|| Syntax::new(Datum::Null, closer));
        let mut whole = list(self.items.drain(brackets.first..), tail, span);
        whole.brackets = match brackets.bracket {
            '[' => syntax::Brackets::Square,
            '{' => syntax::Brackets::Curly,
            _ => syntax::Brackets::Round,
        };
        Ok(whole)
    }

    /// Checks that nothing is open at the end of the input.
    fn end(&self) -> Result<(), ReadError> {
        let mut unclosed = self.open.iter().filter_map(|open| match open {
            Open::Brackets(brackets) => Some(brackets),
            Open::Prefix(..) => None,
        });
        match (unclosed.next(), self.open.last()) {
            (Some(outermost), _) => {
                let &Brackets { span: innermost, bracket, .. } = unclosed.next_back().unwrap_or(outermost);
                Err(ReadError::Unclosed { outermost: outermost.span, innermost, bracket })
            }
            (None, Some(Open::Prefix(_, mark))) => Err(ReadError::Unfinished(Box::new(missing_datum(*mark)))),
            (None, _) => Ok(()),
        }
    }
}

/// A list whose every tail spans from its first element to the end of the whole.
fn list(items: impl DoubleEndedIterator<Item = Syntax>, tail: Syntax, span: Span) -> Syntax {
    let link = |rest, item: Syntax| {
        let from_item = Span::new(item.span.start, span.end);
        Syntax::new(Datum::pair(item, rest), from_item)
    };
    items.rfold(tail, link).at(span)
}

/// Guile's `#2((a b) (c d))`, as the prefab struct that `lib/compat/guile/arrays.scm` describes.
fn array(mut elements: Vec<Syntax>, rank: u8, span: Span) -> Result<Datum, SourceError> {
    if rank == 1 {
        return Ok(Datum::compound(Shape::Vector, elements));
    }
    let mut lengths = vec![elements.len()];
    for _ in 1..rank {
        let length = elements.first().and_then(Syntax::list_length).unwrap_or(0);
        if let Some(stray) = elements.iter().find(|row| row.list_length() != Some(length)) {
            return Err(SourceError::new(stray.span, "the rows of an array must be lists of one length"));
        }
        elements = elements.iter().flat_map(|row| row.unfold().0).collect();
        lengths.push(length);
    }
    let here = |datum| Syntax::new(datum, span);
    let list_of = |parts: Vec<Syntax>| list(parts.into_iter(), here(Datum::Null), span);
    let bounds = |&length: &usize| list_of([0, length as i64 - 1].map(|n| here(Datum::Fixnum(n))).into());
    let shape = list_of(lengths.iter().map(bounds).collect());
    let name = here(Datum::Symbol(Symbol::new("%array")));
    Ok(Datum::compound(Shape::Prefab, vec![name, shape, here(Datum::compound(Shape::Vector, elements))]))
}

fn byte(item: Syntax) -> Result<u8, SourceError> {
    match item.datum() {
        &Datum::Fixnum(n @ 0..=255) => Ok(n as u8),
        _ => Err(SourceError::new(item.span, "a bytevector holds only integers from 0 to 255")),
    }
}

fn misplaced_dot(dot: Span) -> SourceError {
    SourceError::new(dot, "misplaced `.`")
        .help("a dot goes just before the last element of a list: `(a b . c)`")
}

fn missing_datum(mark: Span) -> SourceError {
    SourceError::new(mark, "expected a datum after this mark")
}
