//! `quasiquote`. Whatever has nothing unquoted in it stays one constant.

use crate::base::source::Span;
use crate::core::Node;
use crate::front::expander::context::{Expander, Expansion, error};
use crate::front::syntax::{Shape, Syntax};

pub fn quasiquote(x: &mut Expander, form: &Syntax) -> Expansion<Node> {
    let [datum] = x.operands(form)?;
    Ok(x.build(&datum, 0)?.unwrap_or_else(|| x.quoted(&datum, datum.span)))
}

impl Expander<'_> {
    /// Code that builds the datum, or `None` if it is constant. `level` counts inner quasiquotes.
    fn build(&mut self, datum: &Syntax, level: usize) -> Expansion<Option<Node>> {
        self.nested(datum.span, |x| match (x.quotation(datum), datum.parts()) {
            (Some(("unquote", operand)), _) if level == 0 => x.expression(&operand).map(Some),
            (Some(("unquote-splicing", _)), _) if level == 0 => {
                error(datum.span, "`,@` needs a list to splice into")
            }
            (Some((name, _)), _) => {
                x.build_list(datum, if name == "quasiquote" { level + 1 } else { level - 1 })
            }
            (None, _) if datum.is_pair() => x.build_list(datum, level),
            (None, Some((shape, parts))) => {
                let maker = match shape {
                    Shape::Vector => "list->vector",
                    Shape::Box => {
                        let contents = x.build(&parts[0], level)?;
                        return contents.map(|it| x.call_builtin("box", vec![it], datum.span)).transpose();
                    }
                    Shape::Hash => "make-immutable-hash",
                    Shape::HashEqv => "make-immutable-hasheqv",
                    Shape::HashEq => "make-immutable-hasheq",
                    Shape::Prefab => "%list->prefab",
                    Shape::Label(_) => return Ok(None),
                };
                let list = x.build_elements(&parts, &datum.wrap_list(Vec::new(), None), level)?;
                list.map(|list| x.call_builtin(maker, vec![list], datum.span)).transpose()
            }
            _ => Ok(None),
        })
    }

    fn quotation(&mut self, datum: &Syntax) -> Option<(&'static str, Syntax)> {
        let names = ["unquote", "unquote-splicing", "quasiquote"];
        names.into_iter().find_map(|name| Some((name, self.operand_of(datum, name)?)))
    }

    fn build_list(&mut self, list: &Syntax, level: usize) -> Expansion<Option<Node>> {
        let (mut elements, mut tail) = (Vec::new(), list.clone());
        // `(a . ,b)` reads as `(a unquote b)`.
        while let Some((element, rest)) =
            tail.split().filter(|_| elements.is_empty() || self.quotation(&tail).is_none())
        {
            elements.push(element);
            tail = rest;
        }
        self.build_elements(&elements, &tail, level)
    }

    /// A call with the parts as arguments. Each is code, or a datum that has none.
    fn build_run(&mut self, maker: &str, parts: Vec<Result<Node, &Syntax>>, span: Span) -> Expansion<Node> {
        let parts = parts
            .into_iter()
            .map(|part| part.unwrap_or_else(|datum| self.quoted(datum, datum.span)))
            .collect();
        self.call_builtin(maker, parts, span)
    }

    fn build_elements(
        &mut self,
        elements: &[Syntax],
        tail: &Syntax,
        level: usize,
    ) -> Expansion<Option<Node>> {
        let (mut lists, mut run, mut is_constant) = (Vec::new(), Vec::new(), true);
        for element in elements {
            if let Some(spliced) = self.operand_of(element, "unquote-splicing").filter(|_| level == 0) {
                if !run.is_empty() {
                    lists.push(self.build_run("list", std::mem::take(&mut run), element.span)?);
                }
                lists.push(self.expression(&spliced)?);
            } else {
                let built = self.build(element, level)?;
                is_constant &= built.is_none();
                run.push(built.ok_or(element));
            }
        }
        let (built_tail, span) = (self.build(tail, level)?, elements.first().unwrap_or(tail).span);
        if is_constant && lists.is_empty() && built_tail.is_none() {
            return Ok(None);
        }
        if !tail.is_null() {
            run.push(built_tail.ok_or(tail));
        }
        if !run.is_empty() {
            lists.push(self.build_run(if tail.is_null() { "list" } else { "list*" }, run, span)?);
        }
        if lists.len() == 1 { Ok(lists.pop()) } else { self.call_builtin("append", lists, span).map(Some) }
    }
}
