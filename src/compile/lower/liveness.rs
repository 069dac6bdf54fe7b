//! Which registers each instruction's future needs. The collector clears the others, so that a
//! frame keeps nothing alive that it will not use.

use crate::machine::code::Site;
use crate::machine::instruction::{Capture, Instruction, Register, Registers, Template};
use crate::machine::summary::{Effect, Operand};
use rustc_hash::FxHashMap;
use std::rc::Rc;

fn only(register: Register) -> Registers {
    1u64.checked_shl(register).unwrap_or(0)
}

fn range(first: Register, count: u32) -> Registers {
    only(count).wrapping_sub(1).checked_shl(first).unwrap_or(0)
}

/// Fills in `live` for every site and return point.
pub fn liveness(instructions: &mut [Instruction], sites: &mut [Site], templates: &[Rc<Template>]) {
    let source =
        |capture: &Capture| if let Capture::Register(register) = *capture { only(register) } else { only(0) };
    let captured: FxHashMap<*const Template, Registers> = templates
        .iter()
        .map(|template| {
            (Rc::as_ptr(template), template.captures.iter().map(source).fold(0, |all, one| all | one))
        })
        .collect();
    let has_loops = instructions.iter().any(|instruction| matches!(instruction, Instruction::Loop { .. }));
    loop {
        let mut changed = false;
        for index in (0..instructions.len()).rev() {
            let summary = instructions[index].summary();
            let at = |offset: i32| sites[(index + 1).wrapping_add_signed(offset as isize)].live;
            let mut live = match summary.effect {
                Effect::None => at(0),
                Effect::Write(register) => at(0) & !only(register),
                Effect::Branch { to, .. } => at(0) | at(to),
                Effect::Jump(to) => at(to),
                Effect::Leave => 0,
            };
            match &mut instructions[index] {
                Instruction::ReturnPoint { live: recorded, .. } => *recorded = live,
                Instruction::Closure { template, .. } => live |= captured[template],
                Instruction::Unpack { first, count } => live &= !range(*first, *count),
                &mut Instruction::MoveTwo { dst, src, second_dst, second_src } => {
                    live =
                        (live & !only(second_dst) | only(second_src)) & !only(dst.into()) | only(src.into());
                }
                _ => {}
            }
            for operand in summary.operands {
                match operand {
                    Operand::Register(register) => live |= only(register),
                    Operand::Range(first, count) => live |= range(first, count),
                    Operand::None | Operand::Short(_) | Operand::Global(_) => {}
                }
            }
            changed |= sites[index].live != live;
            sites[index].live = live;
        }
        if !(changed && has_loops) {
            return;
        }
    }
}
