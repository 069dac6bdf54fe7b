//! Core nodes to register code.

pub mod lower;
#[cfg(feature = "native")]
mod native;

use crate::machine::native::Compiler;

/// A compiler to native code, if this build has one for this system.
pub fn native_compiler() -> Option<Box<dyn Compiler>> {
    #[cfg(feature = "native")]
    if cfg!(all(target_arch = "x86_64", unix)) {
        return Some(Box::<native::Cranelift>::default());
    }
    None
}
