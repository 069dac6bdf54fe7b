//! Collects the instructions of one procedure and resolves its jumps.

use super::liveness::liveness;
use crate::base::source::Span;
use crate::base::symbol::Symbol;
use crate::machine::code::{Code, InlinedCall, Site};
use crate::machine::instruction::{Gate, Instruction, Offset, Register, Template};
use std::cell::Cell;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub struct Label(usize);

#[derive(Default)]
struct Target {
    position: Option<usize>,
    wanted: bool,
}

#[derive(Default)]
pub struct Assembler {
    instructions: Vec<Instruction>,
    sites: Vec<Site>,
    templates: Vec<Rc<Template>>,
    inlined: Vec<InlinedCall>,
    /// The inlined call whose code is being emitted.
    pub within: Option<u16>,
    targets: Vec<Target>,
    /// The position of each jump, and where it goes.
    jumps: Vec<(usize, Label)>,
    /// The position of the latest label. What comes before it cannot merge with what follows.
    joined_at: usize,
    /// Nothing leads to the next instruction, so it is dropped.
    unreachable: bool,
    has_gates: bool,
    /// Whether there has been a branch or a join since the last trail.
    needs_trail: bool,
}

impl Assembler {
    pub fn new(has_gates: bool) -> Assembler {
        let (instructions, sites) = (Vec::with_capacity(32), Vec::with_capacity(32));
        Assembler { has_gates, instructions, sites, ..Assembler::default() }
    }

    /// Lets native code take over here.
    pub fn gate(&mut self) {
        if self.has_gates {
            self.emit(Instruction::Gate(Gate::COLD));
        }
    }

    pub fn label(&mut self) -> Label {
        self.targets.push(Target::default());
        Label(self.targets.len() - 1)
    }

    /// Puts a label here, for the jumps already made to it.
    pub fn place(&mut self, label: Label) {
        let here = self.instructions.len();
        if self.joined_at < here
            && self.jumps.last() == Some(&(here - 1, label))
            && matches!(self.instructions[here - 1], Instruction::Jump { .. })
        {
            self.jumps.pop();
            self.instructions.pop();
            self.sites.pop();
        }
        self.joined_at = self.instructions.len();
        self.targets[label.0].position = Some(self.joined_at);
        self.needs_trail |= self.targets[label.0].wanted;
        self.unreachable &= !self.targets[label.0].wanted;
    }

    /// Puts a label here that calls or later jumps may also reach.
    pub fn place_entry(&mut self, label: Label) {
        self.targets[label.0].wanted = true;
        self.place(label);
    }

    /// Puts a label at the start of a clause, which runs whenever the clause does.
    pub fn place_start(&mut self, label: Label) {
        self.place_entry(label);
        self.needs_trail = false;
    }

    pub fn emit(&mut self, instruction: Instruction) {
        self.emit_at(instruction, Span::NONE);
    }

    pub fn emit_at(&mut self, instruction: Instruction, span: Span) {
        self.emit_site(instruction, Site::at(span));
    }

    pub fn emit_site(&mut self, instruction: Instruction, site: Site) {
        use Instruction::*;
        let is_call = matches!(
            instruction,
            Call { .. }
                | CallGlobal { .. }
                | CallRegister { .. }
                | Operate { .. }
                | TailCall { .. }
                | TailCallGlobal { .. }
                | NotedTailCall { .. }
                | TailOperate { .. }
                | Primitive1(_)
                | Primitive2(_)
                | Primitive3(_)
                | Primitive { .. }
        );
        if is_call && self.has_gates && std::mem::take(&mut self.needs_trail) {
            self.emit(Trail { is_left_out: false, visits: 0 });
        }
        if !self.unreachable {
            self.instructions.push(instruction);
            self.sites.push(Site { inlined: self.within, ..site });
            self.unreachable = matches!(
                instruction,
                Jump { .. }
                    | Loop { .. }
                    | Return { .. }
                    | ReturnValues { .. }
                    | TailCall { .. }
                    | TailCallGlobal { .. }
                    | NotedTailCall { .. }
                    | TailOperate { .. }
            );
        }
    }

    pub fn emit_move(&mut self, dst: Register, src: Register) {
        if dst == src {
            return;
        }
        let mergeable = !self.unreachable && self.joined_at < self.instructions.len();
        if let Some(last) = self.instructions.last_mut().filter(|_| mergeable)
            && let Instruction::Move { dst: first_dst, src: first_src } = *last
            && let (Ok(first_dst), Ok(first_src)) = (first_dst.try_into(), first_src.try_into())
        {
            *last = Instruction::MoveTwo { dst: first_dst, src: first_src, second_dst: dst, second_src: src };
        } else {
            self.emit(Instruction::Move { dst, src });
        }
    }

    /// Emits an instruction whose offset is to lead to `label`.
    pub fn emit_toward(&mut self, instruction: Instruction, label: Label, span: Span) {
        if !self.unreachable {
            self.jumps.push((self.instructions.len(), label));
            self.targets[label.0].wanted = true;
            self.emit_at(instruction, span);
            self.needs_trail = true;
        }
    }

    pub fn jump(&mut self, label: Label, span: Span) {
        let backwards = self.targets[label.0].position.is_some();
        if backwards {
            self.gate();
        }
        self.emit_toward(
            if backwards { Instruction::Loop { to: 0 } } else { Instruction::Jump { to: 0 } },
            label,
            span,
        );
    }

    /// Starts the code of an inlined call. Past 65,536 of them, a trace leaves the frame out.
    pub fn begin_inlined(&mut self, callee: Symbol, span: Span, is_tail: bool) {
        if let Ok(index) = u16::try_from(self.inlined.len()) {
            self.inlined.push(InlinedCall { callee, span, is_tail, within: self.within.replace(index) });
        }
    }

    pub fn keep(&mut self, template: Template) -> *const Template {
        self.templates.push(Rc::new(template));
        Rc::as_ptr(&self.templates[self.templates.len() - 1])
    }

    pub fn finish(mut self, name: Option<Symbol>, span: Span, frame_size: Register) -> Code {
        // Going backwards, a jump's target has been resolved already, so chains collapse.
        for &(from, label) in self.jumps.iter().rev() {
            let mut to = self.targets[label.0].position.expect("every label is placed");
            match (self.instructions[from], self.instructions[to]) {
                (Instruction::Jump { .. }, Instruction::Return { .. }) => {
                    self.instructions[from] = self.instructions[to];
                    continue;
                }
                (_, Instruction::Jump { to: further }) if to > from => to += 1 + further as usize,
                _ => {}
            }
            self.instructions[from].set_offset(to as Offset - from as Offset - 1);
        }
        liveness(&mut self.instructions, &mut self.sites, &self.templates);
        Code {
            name,
            span,
            frame_size,
            instructions: self.instructions.iter().copied().map(Cell::new).collect(),
            sites: self.sites[..].into(),
            inlined: self.inlined.into(),
            templates: self.templates,
            is_kept: false.into(),
            native: Default::default(),
            assumed: Default::default(),
            seen_by_calls: Default::default(),
            surprises: 0.into(),
            has_varied_loops: false.into(),
        }
    }
}
