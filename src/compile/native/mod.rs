//! Register code to native code, by Cranelift. `machine::native` has the protocol.
//!
//! One job compiles all that can be reached from one gate. `flow` walks the instructions, and keeps
//! in `state` what is known of each register. The code assumes that an instruction meets only the
//! cases that it has met so far. A guard that fails stores the registers as they were at the last
//! *checkpoint*, since which nothing has been changed, and the run loop goes on from there.

mod arithmetic;
mod calls;
mod data;
mod flow;
mod inlining;
mod instructions;
mod lists;
mod objects;
mod pages;
mod primitives;
mod state;
mod stubs;

use crate::machine::native::{Compiled, Compiler, Job, STACK_BYTES_PER_WORD};
use cranelift_codegen::isa::OwnedTargetIsa;
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{Context, ir};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use pages::{Chunk, Pages};
use std::cell::Cell;
use std::rc::Rc;
use stubs::Stubs;

/// Larger code is left to the run loop, which bounds the time that one job can take.
const MAX_INSTRUCTIONS: usize = 5000;
const MAX_REGISTERS: u32 = 256;
const MAX_CRANELIFT_INSTRUCTIONS: usize = 80_000;

/// It costs nothing until it is first used.
#[derive(Default)]
pub struct Cranelift {
    /// `Some(None)` if the system does not let it work.
    ready: Option<Option<(Backend, Stubs)>>,
}

/// Turns Cranelift's functions into code that can be run.
struct Backend {
    isa: OwnedTargetIsa,
    context: Context,
    builder_context: FunctionBuilderContext,
    pages: Pages,
}

impl Backend {
    fn new(bytes: Rc<Cell<usize>>) -> Option<Backend> {
        let mut flags = settings::builder();
        for (name, value) in [
            ("opt_level", "none"),
            ("enable_pinned_reg", "true"),
            ("preserve_frame_pointers", "true"),
            ("unwind_info", "false"),
            ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
        ] {
            flags.set(name, value).expect("Cranelift has these settings");
        }
        let isa = cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()?;
        Some(Backend {
            isa,
            context: Context::new(),
            builder_context: FunctionBuilderContext::new(),
            pages: Pages::new(bytes),
        })
    }

    /// Builds a function in place of the last. `body` starts in its first block, with its parameters.
    fn build<T>(
        &mut self,
        signature: ir::Signature,
        body: impl FnOnce(&mut FunctionBuilder, &[ir::Value]) -> T,
    ) -> T {
        self.context.clear();
        self.context.func.signature = signature;
        let mut builder = FunctionBuilder::new(&mut self.context.func, &mut self.builder_context);
        let entry = builder.create_block();
        builder.append_block_params_for_function_params(entry);
        builder.switch_to_block(entry);
        let parameters = builder.block_params(entry).to_vec();
        let result = body(&mut builder, &parameters);
        builder.seal_all_blocks();
        builder.finalize(self.isa.frontend_config());
        result
    }

    /// Compiles the function that was built last, unless its frame would take more than `stack_bytes`.
    fn finish(&mut self, stack_bytes: usize) -> Option<(usize, Rc<Chunk>)> {
        let compiled = self.context.compile(&*self.isa, &mut Default::default());
        debug_assert!(compiled.is_ok(), "{:?}", compiled.err());
        let buffer = &compiled.ok()?.buffer;
        let frame_bytes = buffer.frame_layout()?.frame_to_fp_offset as usize + 2 * size_of::<usize>();
        // An old processor lacks some instructions, and Cranelift would call a library for them.
        (frame_bytes <= stack_bytes && buffer.relocs().is_empty()).then(|| self.pages.add(buffer.data()))?
    }
}

// SAFETY: each file here follows the run loop's cases, and the tests compare the two.
unsafe impl Compiler for Cranelift {
    fn compile(&mut self, job: &Job) -> Option<Compiled> {
        if job.code.instructions.len() > MAX_INSTRUCTIONS || job.code.frame_size > MAX_REGISTERS {
            return None;
        }
        let start = || {
            let mut backend = Backend::new(job.bytes.clone())?;
            Stubs::new(&mut backend).map(|stubs| (backend, stubs))
        };
        let (backend, stubs) = self.ready.get_or_insert_with(start).as_mut()?;
        let least_words = flow::translate(backend, stubs, job);
        if backend.context.func.dfg.num_insts() > MAX_CRANELIFT_INSTRUCTIONS {
            return None;
        }
        let (address, memory) = backend.finish(least_words * STACK_BYTES_PER_WORD)?;
        Some(Compiled { address, memory, enter: stubs.enter })
    }
}
