//! The order in which instructions are translated, and what is known where paths join.
//!
//! The head of a loop is reached before its jumps backwards are. So code with loops is translated
//! again, each time with what the last pass saw at those jumps, until that fits what it assumed.

use super::Backend;
use super::state::{Failure, Held, Slot, State, Translator, Type};
use super::stubs::{PASSED_REGISTERS, Stubs, signature};
use crate::machine::instruction::Instruction;
use crate::machine::native::{Job, VARIED_LOOP};
use crate::machine::summary::Effect;
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{Block, BlockArg, InstBuilder};
use cranelift_codegen::isa::CallConv;
use rustc_hash::FxHashMap;

/// After this many passes, nothing is assumed at the head of a loop.
const MAX_PASSES: usize = 6;
/// A checkpoint keeps old values in the processor's registers, so one does not serve for long.
const CHECKPOINT_REACH: usize = 12;

/// The code for a return point stops at the first gate this far away. A procedure can have as many hot
/// return points as calls, and would otherwise take quadratic time.
const RETURN_REACH: usize = 80;

/// How a register crosses a join.
#[derive(Clone, Copy, PartialEq)]
struct Layout {
    known: Type,
    is_loaded: bool,
    is_stored: bool,
}

/// What the jumps back to the head of a loop have in one register.
#[derive(Clone, Copy)]
struct Forecast {
    layout: Layout,
    /// The head has been wrong about its type.
    varies: bool,
}

/// A block with nothing in it yet, and the state with which it is entered.
pub type Edge = (Block, State);

/// The instructions that can be reached from the gate, each before those that it leads forward to.
struct Graph {
    order: Vec<usize>,
    is_loop_head: Vec<bool>,
}

/// Leaves the function in the backend, and gives the fewest words that its frame has during a call.
pub(super) fn translate(backend: &mut Backend, stubs: &Stubs, job: &Job) -> usize {
    let passed = match job.code.instructions[job.gate - 1].get() {
        Instruction::Enter { exactly, required, .. } => {
            1 + required as usize + usize::from(exactly == u32::MAX)
        }
        _ => 0,
    };
    let signature = signature(CallConv::Tail, 1 + passed.min(PASSED_REGISTERS), 2);
    let (graph, mut forecasts) = (Graph::new(job), FxHashMap::default());
    for number in 1.. {
        let mut pass = Pass {
            graph: &graph,
            forecasts: &mut forecasts,
            assumes_types: job.may_guess && number < MAX_PASSES,
            edges: FxHashMap::default(),
            heads: Vec::new(),
        };
        let outcome = backend.build(signature.clone(), |builder, parameters| {
            let mut translator = Translator::new(builder, job, stubs, parameters);
            pass.run(&mut translator).then_some(translator.least_words)
        });
        if let Some(least_words) = outcome {
            return least_words;
        }
    }
    unreachable!("a pass that assumes nothing is the last")
}

impl Graph {
    fn new(job: &Job) -> Graph {
        #[derive(Clone, Copy, PartialEq)]
        enum Visit {
            Never,
            Open,
            Done,
        }
        let length = job.code.instructions.len();
        let (mut order, mut is_loop_head, mut visits) =
            (Vec::new(), vec![false; length], vec![Visit::Never; length]);
        let mut pending = vec![(job.gate + 1, false)];
        while let Some((index, is_leaving)) = pending.pop() {
            match visits[index] {
                _ if is_leaving => {
                    visits[index] = Visit::Done;
                    order.push(index);
                }
                Visit::Open => is_loop_head[index] = true,
                Visit::Done => {}
                Visit::Never => {
                    visits[index] = Visit::Open;
                    pending.push((index, true));
                    pending.extend(successors(job, index).into_iter().flatten().map(|next| (next, false)));
                }
            }
        }
        order.reverse();
        Graph { order, is_loop_head }
    }
}

/// Whether the code ends at this instruction, and leaves the rest to others.
pub fn is_left_out(job: &Job, index: usize) -> bool {
    match job.code.instructions[index].get() {
        Instruction::Trail { visits: 0, .. } => job.may_prune,
        Instruction::Gate(_) => {
            let is_return =
                matches!(job.code.instructions[job.gate - 1].get(), Instruction::ReturnPoint { .. });
            is_return && index.abs_diff(job.gate) > RETURN_REACH
        }
        _ => false,
    }
}

/// The instruction that it goes on to, and the one that it branches to.
fn successors(job: &Job, index: usize) -> [Option<usize>; 2] {
    let at = |offset: i32| Some((index + 1).wrapping_add_signed(offset as isize));
    match job.code.instructions[index].get().summary().effect {
        _ if is_left_out(job, index) => [None; 2],
        Effect::None | Effect::Write(_) => [at(0), None],
        Effect::Branch { to, .. } => [at(0), at(to)],
        Effect::Jump(to) => [at(to), None],
        Effect::Leave => [super::calls::restarts(job, index).then_some(job.gate + 1), None],
    }
}

impl Layout {
    fn of(slot: Slot) -> Layout {
        Layout { known: slot.known, is_loaded: slot.held != Held::InFrame, is_stored: slot.is_stored }
    }

    /// What serves for both. A path that has made a call is not made to load what it may not need.
    fn meet(self, other: Layout) -> Layout {
        let is_loaded = self.is_loaded && other.is_loaded;
        Layout {
            known: if self.known == other.known { self.known } else { Type::Any },
            is_loaded,
            is_stored: !is_loaded || self.is_stored && other.is_stored,
        }
    }

    fn across(edges: &[Edge], register: usize) -> Layout {
        let layouts = edges.iter().map(|(_, state)| Layout::of(state.slots[register]));
        layouts.reduce(Layout::meet).expect("a join has edges")
    }
}

/// A join. A register that is dead there has no layout.
struct Head {
    index: usize,
    block: Block,
    layouts: Vec<Option<Layout>>,
}

struct Pass<'a> {
    graph: &'a Graph,
    forecasts: &'a mut FxHashMap<usize, Vec<Forecast>>,
    assumes_types: bool,
    /// Those that wait for each instruction.
    edges: FxHashMap<usize, Vec<Edge>>,
    /// The heads of the loops.
    heads: Vec<Head>,
}

impl Pass<'_> {
    /// Says whether the function is right as it is.
    fn run(&mut self, t: &mut Translator) -> bool {
        let mut falls_into = Some(t.job.gate + 1);
        for &index in &self.graph.order {
            if falls_into != Some(index) || self.graph.is_loop_head[index] || self.edges.contains_key(&index)
            {
                self.put_by(t, falls_into);
                self.arrive(t, index);
            }
            t.index = index;
            // The run loop cannot start at a return point, and would come straight back from a gate.
            let is_marker = matches!(
                t.job.code.instructions[index].get(),
                Instruction::ReturnPoint { .. } | Instruction::Gate(_)
            );
            if !is_marker
                && t.distance_from_checkpoint()
                    .is_none_or(|distance| distance > CHECKPOINT_REACH && t.state.owed == 0)
            {
                t.set_checkpoint();
            }
            let [next, target] = successors(t.job, index);
            if let Some(edge) = t.instruction() {
                self.edges.entry(target.expect("a branch has a target")).or_default().push(edge);
            }
            falls_into = next;
        }
        self.put_by(t, falls_into);
        let heads = std::mem::take(&mut self.heads);
        let wrong = heads.iter().filter(|head| !self.close_loop(t, head)).count();
        t.finish_exits();
        wrong == 0
    }

    /// Ends the current block, which is to go on with an instruction that is translated later.
    fn put_by(&mut self, t: &mut Translator, index: Option<usize>) {
        if let Some(index) = index {
            let block = t.builder.create_block();
            t.ins().jump(block, &[]);
            self.edges.entry(index).or_default().push((block, t.state.clone()));
        }
    }

    /// Joins the edges that lead forward to an instruction.
    fn arrive(&mut self, t: &mut Translator, index: usize) {
        let mut edges = self.edges.remove(&index).expect("an instruction comes after one that leads to it");
        let is_loop_head = self.graph.is_loop_head[index];
        if !is_loop_head && edges.len() == 1 {
            let (block, state) = edges.remove(0);
            t.builder.switch_to_block(block);
            return t.state = state;
        }
        let layout = |register: u32| {
            let forward = Layout::across(&edges, register as usize);
            if is_loop_head {
                self.foresee(t.job, index, register as usize, forward, &edges)
            } else {
                forward
            }
        };
        let layouts = (0..t.job.code.frame_size).map(|it| t.is_live(it, index).then(|| layout(it))).collect();
        let head = Head { index, block: t.builder.create_block(), layouts };
        let frame = t.builder.append_block_param(head.block, I64);
        let slots = Vec::from_iter(head.layouts.iter().map(|layout| {
            let Some(Layout { known, is_loaded, is_stored }) = *layout else { return Slot::IN_FRAME };
            let held = match known {
                _ if !is_loaded => Held::InFrame,
                Type::Float => Held::Float(t.builder.append_block_param(head.block, F64), None),
                _ => Held::Word(t.builder.append_block_param(head.block, I64)),
            };
            Slot { held, known, is_stored }
        }));
        edges.into_iter().for_each(|edge| head.enter(t, edge));
        t.builder.switch_to_block(head.block);
        t.state = State { frame, slots, owed: 0, checkpoint: None };
        self.heads.extend(is_loop_head.then_some(head));
    }

    /// The layout at the head of a loop. A type that every turn of the loop ends with is checked once,
    /// on the way in.
    fn foresee(&self, job: &Job, index: usize, register: usize, forward: Layout, edges: &[Edge]) -> Layout {
        let forecast = self.forecasts.get(&index).map(|all| all[register]);
        let Forecast { layout, varies } = forecast.unwrap_or(Forecast { layout: forward, varies: false });
        let may_hope = !job.code.has_varied_loops.get()
            && !matches!(layout.known, Type::Pair | Type::Closure(_))
            && edges.iter().all(|(_, state)| state.slots[register].may_be(layout.known));
        let known = match forward.known {
            _ if varies || !self.assumes_types => Type::Any,
            Type::Any if may_hope => layout.known,
            known => known,
        };
        Layout { known, is_loaded: layout.is_loaded || known == Type::Float, ..layout }
    }

    /// Makes the jumps back to the head of a loop, and says whether they are what it expected.
    fn close_loop(&mut self, t: &mut Translator, head: &Head) -> bool {
        let edges = self.edges.remove(&head.index).expect("a loop has a jump backwards");
        let earlier = self.forecasts.remove(&head.index);
        let mut is_right = earlier.is_some() || !self.assumes_types;
        let forecasts = head.layouts.iter().enumerate().map(|(register, assumed)| {
            let layout = Layout::across(&edges, register);
            let is_wrong = assumed.is_some_and(|it| it.known != Type::Any && it.known != layout.known);
            is_right &= !is_wrong;
            Forecast { layout, varies: is_wrong || earlier.as_ref().is_some_and(|all| all[register].varies) }
        });
        self.forecasts.insert(head.index, forecasts.collect());
        edges.into_iter().for_each(|edge| head.enter(t, edge));
        is_right
    }
}

impl Head {
    fn enter(&self, t: &mut Translator, (block, state): Edge) {
        t.builder.switch_to_block(block);
        (t.state, t.index) = (state, self.index);
        t.set_checkpoint();
        let layouts =
            || (0..).zip(&self.layouts).filter_map(|(register, layout)| Some((register, (*layout)?)));
        t.on_failure = Failure::Report(t.address_of(self.index) + VARIED_LOOP);
        for (register, layout) in layouts() {
            if layout.known != Type::Any && layout.known != t.state.slots[register as usize].known {
                let slot = t.read(register);
                t.expect(slot, layout.known);
            }
        }
        t.on_failure = Failure::Exit;
        let mut arguments = vec![BlockArg::from(t.state.frame)];
        for (register, layout) in layouts() {
            if layout.is_stored {
                t.spill(register);
            }
            if layout.is_loaded {
                let slot = t.read(register);
                arguments.push(
                    if layout.known == Type::Float { t.expect(slot, Type::Float) } else { t.tagged(slot) }
                        .into(),
                );
            }
        }
        t.ins().jump(self.block, &arguments);
    }
}
