//! The few routines that all native code shares, and how native procedures are called.
//!
//! The machine is in the pinned register. A procedure takes its frame, its closure and its first
//! arguments in registers, and the others in its frame. It gives an `Outcome`.

use super::Backend;
use super::pages::Chunk;
use crate::machine::native::{Enter, helpers};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, AbiParam, InstBuilder, MemFlagsData, Signature};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::FunctionBuilder;
use std::rc::Rc;

/// How many registers of a frame, from the first, are passed in the processor's.
pub const PASSED_REGISTERS: usize = 5;
pub const MEMORY: MemFlagsData = MemFlagsData::trusted();
/// The word of the machine's scratch in which `assist` leaves its result.
pub const ASSIST_RESULT: usize = helpers::SCRATCH + 8 * (helpers::SCRATCH_WORDS - 1);

pub struct Stubs {
    pub enter: Enter,
    /// Takes a frame that is ready for a call, the instruction that makes it, what `make_call` takes, and
    /// that helper or one like it. Gives an `Outcome`.
    pub call: usize,
    /// Calls a helper with the machine and two words, and keeps every register. So a rare case costs
    /// the code around it nothing.
    pub assist: usize,
    _memory: [Rc<Chunk>; 3],
}

pub fn signature(call_conv: CallConv, parameters: usize, results: usize) -> Signature {
    let words = |count| vec![AbiParam::new(I64); count];
    Signature { params: words(parameters), returns: words(results), call_conv }
}

/// Calls the code at an address, with words, for as many words as `N`.
pub fn call<const N: usize>(
    builder: &mut FunctionBuilder,
    call_conv: CallConv,
    address: ir::Value,
    arguments: &[ir::Value],
) -> [ir::Value; N] {
    let signature = builder.import_signature(signature(call_conv, arguments.len(), N));
    let call = builder.ins().call_indirect(signature, address, arguments);
    std::array::from_fn(|index| builder.inst_results(call)[index])
}

pub fn tail_call(builder: &mut FunctionBuilder, address: ir::Value, arguments: &[ir::Value]) {
    let signature = builder.import_signature(signature(CallConv::Tail, arguments.len(), 2));
    builder.ins().return_call_indirect(signature, address, arguments);
}

/// The arguments for any native code that runs in this frame.
fn arguments_from(builder: &mut FunctionBuilder, frame: ir::Value) -> Vec<ir::Value> {
    let registers =
        (0..PASSED_REGISTERS as i32).map(|index| builder.ins().load(I64, MEMORY, frame, 8 * index));
    [frame].into_iter().chain(registers).collect()
}

fn enter(builder: &mut FunctionBuilder, parameters: &[ir::Value]) {
    let outer = builder.ins().get_pinned_reg(I64);
    builder.ins().set_pinned_reg(parameters[0]);
    let arguments = arguments_from(builder, parameters[1]);
    let outcome: [_; 2] = call(builder, CallConv::Tail, parameters[2], &arguments);
    builder.ins().set_pinned_reg(outer);
    builder.ins().return_(&outcome);
}

fn make_call(builder: &mut FunctionBuilder, parameters: &[ir::Value]) {
    let (machine, frame) = (builder.ins().get_pinned_reg(I64), parameters[0]);
    let [word, status] =
        call(builder, CallConv::SystemV, parameters[3], &[machine, frame, parameters[1], parameters[2]]);
    let (goes_on, ends) = (builder.create_block(), builder.create_block());
    let has_code = builder.ins().icmp_imm_s(IntCC::UnsignedGreaterThan, status, helpers::RETURNED as i64);
    builder.ins().brif(has_code, goes_on, &[], ends, &[]);
    builder.switch_to_block(goes_on);
    let arguments = arguments_from(builder, status);
    tail_call(builder, word, &arguments);
    builder.switch_to_block(ends);
    let frame = builder.ins().select(status, frame, status);
    builder.ins().return_(&[word, frame]);
}

fn assist(builder: &mut FunctionBuilder, parameters: &[ir::Value]) {
    let machine = builder.ins().get_pinned_reg(I64);
    let [result] = call(builder, CallConv::SystemV, parameters[0], &[machine, parameters[1], parameters[2]]);
    builder.ins().store(MEMORY, result, machine, ASSIST_RESULT as i32);
    builder.ins().return_(&[]);
}

impl Stubs {
    pub(super) fn new(backend: &mut Backend) -> Option<Stubs> {
        let mut make = |signature, body: fn(&mut FunctionBuilder, &[ir::Value])| {
            backend.build(signature, body);
            backend.finish(usize::MAX)
        };
        let (enter, first) = make(signature(CallConv::SystemV, 3, 2), enter)?;
        let (call, second) = make(signature(CallConv::Tail, 4, 2), make_call)?;
        let (assist, third) = make(signature(CallConv::PreserveAll, 3, 0), assist)?;
        // SAFETY: the code has the signature of an `Enter`, and lasts as long as the stubs.
        let enter =
            unsafe { std::mem::transmute::<*const (), Enter>(std::ptr::with_exposed_provenance(enter)) };
        Some(Stubs { enter, call, assist, _memory: [first, second, third] })
    }
}
