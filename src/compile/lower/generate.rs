//! A tree to instructions: variables, and the forms that bind.
//!
//! Registers are taken and given back like a stack. An expression may use every register from
//! `top` up, and writes its destination last, so the destination may be a variable that it reads.

use super::TopFrame;
use super::assembler::{Assembler, Label};
use super::tree::{Clause, Expr, ExprId, Tree, VarId};
use crate::base::recursion::deeper;
use crate::base::source::Span;
use crate::data::heap::Value;
use crate::machine::Machine;
use crate::machine::instruction::{Address, Capture, Instruction, Register};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

pub fn generate(machine: &mut Machine, tree: &Tree, root: ExprId, top_frame: TopFrame) -> Address {
    let mut generator = Generator::new(machine, tree);
    generator.code.emit(Instruction::Enter { exactly: 0, required: 0, next: 0 });
    generator.code.gate();
    generator.take(1);
    if top_frame == TopFrame::Kept {
        let src = generator.push(root);
        generator.code.emit(Instruction::Return { src });
    } else {
        generator.expr(root, Destination::Return);
    }
    let Generator { code, frame_size, .. } = generator;
    machine.install(code.finish(None, Span::NONE, frame_size))
}

#[derive(Clone, Copy, PartialEq)]
pub enum Destination {
    Return,
    Register(Register),
    Nowhere,
}

#[derive(Clone, Copy)]
pub enum Place {
    Register(Register),
    /// A loop or join point, with its parameters in the registers from `first`.
    Label {
        label: Label,
        first: Register,
    },
    Block {
        end: Label,
        destination: Destination,
    },
}

/// The state of one procedure's code.
pub struct Generator<'a> {
    pub machine: &'a mut Machine,
    pub tree: &'a Tree,
    pub code: Assembler,
    /// The variables bound in this procedure. Any other is free.
    pub places: FxHashMap<VarId, Place>,
    pub free: IndexSet<VarId, FxBuildHasher>,
    /// The variables of enclosing procedures that are known to be constants.
    pub constants: FxHashMap<VarId, Value>,
    /// Where the running clause starts again, and its number of parameters.
    pub restart: Option<(Label, usize)>,
    pub top: Register,
    pub frame_size: Register,
}

impl<'a> Generator<'a> {
    pub fn new(machine: &'a mut Machine, tree: &'a Tree) -> Generator<'a> {
        Generator {
            code: Assembler::new(machine.may_go_native()),
            machine,
            tree,
            places: FxHashMap::default(),
            free: IndexSet::default(),
            constants: FxHashMap::default(),
            restart: None,
            top: 0,
            frame_size: 0,
        }
    }

    /// Takes `count` registers and gives the first.
    pub fn take(&mut self, count: usize) -> Register {
        let first = self.top;
        self.top += count as Register;
        // The register at `top` is written before it is taken.
        self.frame_size = self.frame_size.max(self.top + 1);
        first
    }

    /// Evaluates an expression into a newly taken register.
    pub fn push(&mut self, id: ExprId) -> Register {
        self.expr(id, Destination::Register(self.top));
        self.take(1)
    }

    /// A register that holds the expression's value, and must not be written.
    pub fn operand(&mut self, id: ExprId) -> Register {
        self.register_of(id).unwrap_or_else(|| self.push(id))
    }

    /// The register that already holds the expression's value, if any.
    pub fn register_of(&self, id: ExprId) -> Option<Register> {
        let var = self.tree.as_local(id).filter(|&var| !self.tree[var].boxed)?;
        if let Place::Register(register) = *self.places.get(&var)? { Some(register) } else { None }
    }

    pub fn constant_of(&self, id: ExprId) -> Option<Value> {
        self.tree.as_constant(id).or_else(|| self.constants.get(&self.tree.as_local(id)?).copied())
    }

    pub fn expr(&mut self, id: ExprId, destination: Destination) {
        let top = self.top;
        deeper(|| self.dispatch(id, destination));
        self.top = top;
    }

    fn dispatch(&mut self, id: ExprId, destination: Destination) {
        if let Some(value) = self.constant_of(id) {
            return self.constant(value, destination);
        }
        match &self.tree[id] {
            Expr::Constant(_) => unreachable!("constants are dealt with above"),
            &Expr::Local(var, span) => self.local(var, span, destination),
            &Expr::Global { place, span, .. } => {
                self.produce(destination, span, |dst| Instruction::Load { dst, place })
            }
            &Expr::SetLocal(var, value) => {
                let (src, cell) = (self.operand(value), self.storage(var, None));
                self.code.emit(Instruction::SetBox { cell, src });
                self.constant(Value::VOID, destination);
            }
            &Expr::SetGlobal { place, value, defines, span } => {
                let src = self.operand(value);
                let store = if defines {
                    Instruction::Define { src, place }
                } else {
                    self.machine.heap.expect_changes(place);
                    Instruction::Assign { src, place }
                };
                self.code.emit_at(store, span);
                self.constant(Value::VOID, destination);
            }
            &Expr::If(test, then, otherwise) => self.conditional(test, then, otherwise, destination),
            &Expr::Or(first, second) => self.disjunction(first, second, destination),
            Expr::Lambda(lambda) => {
                let (entry, free) = self.procedure(lambda, None);
                self.close(entry, &free, destination);
            }
            &Expr::Call { callee, ref arguments, gives_one, span } => {
                self.call(callee, arguments, gives_one, span, destination)
            }
            &Expr::Primitive { op, ref arguments, span }
                if destination == Destination::Return && self.machine.builtin(op).may_give_several =>
            {
                let src = self.top;
                self.primitive(id, op, arguments, span, Destination::Register(src));
                self.code.emit_at(Instruction::ReturnValues { src }, span);
            }
            Expr::Primitive { op, arguments, span } => self.primitive(id, *op, arguments, *span, destination),
            &Expr::Charged(call, span) => {
                self.code.emit_at(Instruction::Burn, span);
                self.expr(call, destination);
            }
            Expr::Sequence(all) => {
                for (index, &each) in all.iter().enumerate() {
                    self.expr(each, if index + 1 == all.len() { destination } else { Destination::Nowhere });
                }
            }
            Expr::Let(bindings, body) => {
                self.bind_values(bindings);
                self.expr(*body, destination);
            }
            Expr::Fix(procedures, body) => {
                self.bind_procedures(procedures);
                self.expr(*body, destination);
            }
            Expr::Labels(labels, body) => self.labels(labels, *body, destination),
            Expr::Receive { producer, consumer, span } => {
                self.receive(*producer, consumer.parameters.len(), *span);
                self.bind_registers(&consumer.parameters, self.top - consumer.parameters.len() as Register);
                self.expr(consumer.body, destination);
            }
            &Expr::Inlined { callee, body, span } => {
                let within = self.code.within;
                self.code.begin_inlined(callee, span, destination == Destination::Return);
                self.expr(body, destination);
                self.code.within = within;
            }
            &Expr::InPlace { cue, answer, otherwise } => {
                // Only in tail position is the frame's continuation that of the effect.
                if destination == Destination::Return {
                    self.in_place(cue, answer);
                }
                self.expr(otherwise, destination);
            }
            &Expr::Block(var, body) => self.block(var, body, destination),
            &Expr::Break(var, result) => {
                let Place::Block { end, destination } = self.places[&var] else {
                    unreachable!("a break is in its block")
                };
                self.expr(result, destination);
                self.code.jump(end, Span::NONE);
            }
        }
    }

    /// The register in which to make a result that is bound for `destination`.
    pub fn register_for(&self, destination: Destination) -> Register {
        if let Destination::Register(dst) = destination { dst } else { self.top }
    }

    pub fn produce(
        &mut self,
        destination: Destination,
        span: Span,
        make: impl FnOnce(Register) -> Instruction,
    ) {
        let dst = self.register_for(destination);
        self.code.emit_at(make(dst), span);
        self.deliver(dst, destination);
    }

    pub fn deliver(&mut self, src: Register, destination: Destination) {
        match destination {
            Destination::Return => self.code.emit(Instruction::Return { src }),
            Destination::Register(dst) => self.code.emit_move(dst, src),
            Destination::Nowhere => {}
        }
    }

    pub fn constant(&mut self, value: Value, destination: Destination) {
        if destination == Destination::Nowhere {
        } else if value.is_pointer() {
            let place = self.machine.heap.new_constant(value);
            self.produce(destination, Span::NONE, |dst| Instruction::Load { dst, place });
        } else {
            self.produce(destination, Span::NONE, |dst| Instruction::Immediate { dst, value });
        }
    }

    pub fn capture(&mut self, var: VarId) -> Capture {
        match self.places.get(&var) {
            Some(&Place::Register(register)) => Capture::Register(register),
            _ => Capture::Free(self.free.insert_full(var).0 as u32),
        }
    }

    /// A register that holds the variable, or its box. A free one is fetched into `spare`.
    fn storage(&mut self, var: VarId, spare: Option<Register>) -> Register {
        match self.capture(var) {
            Capture::Register(register) => register,
            Capture::Free(index) => {
                let dst = spare.unwrap_or_else(|| self.take(1));
                self.code.emit(Instruction::Free { dst, index });
                dst
            }
        }
    }

    fn local(&mut self, var: VarId, span: Span, destination: Destination) {
        let dst = self.register_for(destination);
        let mut src = self.storage(var, Some(dst));
        if self.tree[var].boxed {
            self.code.emit(Instruction::Unbox { dst, cell: src });
            src = dst;
        }
        if self.tree[var].checked {
            self.code.emit_at(Instruction::CheckSet { value: dst, name: self.tree[var].name.into() }, span);
        }
        self.deliver(src, destination);
    }

    pub fn bind_constant(&mut self, var: VarId, value: Value) {
        self.constants.insert(var, value);
    }

    /// Binds variables to the registers from `first`, which hold their values.
    pub fn bind_registers(&mut self, vars: &[VarId], first: Register) {
        for (&var, register) in vars.iter().zip(first..) {
            self.places.insert(var, Place::Register(register));
            if self.tree[var].boxed {
                self.code.emit(Instruction::Box { dst: register, src: register });
            }
        }
    }

    pub fn bind_values(&mut self, bindings: &[(VarId, ExprId)]) {
        // Boxes are made last, so that resuming in a later value gives fresh variables.
        let mut boxed = Vec::new();
        for &(var, value) in bindings {
            if self.tree[var].boxed {
                boxed.push((var, self.push(value)));
            } else if let Some(constant) = self.constant_of(value) {
                self.bind_constant(var, constant);
            } else {
                let register = self.operand(value);
                self.places.insert(var, Place::Register(register));
            }
        }
        boxed.into_iter().for_each(|(var, register)| self.bind_registers(&[var], register));
    }

    fn labels(&mut self, labels: &[(VarId, Clause)], body: ExprId, destination: Destination) {
        let mut starts = Vec::new();
        for (var, clause) in labels {
            let (label, first) = (self.code.label(), self.take(clause.parameters.len()));
            self.places.insert(*var, Place::Label { label, first });
            starts.push((label, first));
        }
        let end = self.code.label();
        self.expr(body, destination);
        for ((_, clause), (label, first)) in labels.iter().zip(starts) {
            self.code.jump(end, Span::NONE);
            self.code.place_entry(label);
            self.bind_registers(&clause.parameters, first);
            self.expr(clause.body, destination);
        }
        self.code.place(end);
    }

    /// Leaves the `count` results of `producer` in newly taken registers.
    fn receive(&mut self, producer: ExprId, count: usize, span: Span) {
        if let Expr::Primitive { op, arguments, .. } = &self.tree[producer]
            && self.machine.builtin(*op).name == "values"
            && arguments.len() == count
        {
            return arguments.iter().for_each(|&argument| _ = self.push(argument));
        }
        self.expr(producer, Destination::Register(self.top));
        let first = self.take(count);
        self.code.emit_at(Instruction::Unpack { first, count: count as u32 }, span);
    }

    /// The body stays out of tail position, as it was under its delimiter.
    fn block(&mut self, var: VarId, body: ExprId, destination: Destination) {
        let result = self.register_for(destination);
        let inner =
            if destination == Destination::Return { Destination::Register(result) } else { destination };
        let end = self.code.label();
        self.places.insert(var, Place::Block { end, destination: inner });
        self.expr(body, inner);
        self.code.place(end);
        self.deliver(result, destination);
    }
}
