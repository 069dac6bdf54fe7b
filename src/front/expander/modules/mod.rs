//! Modules: what they export, where they are found, and how they are declared and imported.

pub mod built_in;
pub mod declare;
pub mod exports;
pub mod features;
pub mod files;
pub mod imports;
mod lookup;
mod names;
mod programs;
