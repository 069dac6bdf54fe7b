//! How much the heap may hold, and how much of that a program has used.

use super::Heap;
use crate::base::footprint;
use std::fs::read_to_string;

pub(super) const LARGEST_DEFAULT_BYTES: usize = 2 << 30;
/// The process can be this many times the limit: garbage and a last large object lie beside the
/// live data, and a collection copies both.
const PEAK_FACTOR: usize = 5;

/// A limit that the heap had before a sandbox was given a share of it.
pub struct OuterBudget {
    floor_bytes: usize,
    limit_bytes: usize,
}

/// A limit that keeps the process within the memory that the system will let it have.
pub fn default_limit() -> usize {
    let number = |text: &str| text.split_whitespace().next()?.parse::<usize>().ok();
    let in_file = |path: &str| number(&read_to_string(path).ok()?);
    let after = |path: &str, label: &str| number(read_to_string(path).ok()?.split_once(label)?.1);
    let bounds = [
        after("/proc/meminfo", "MemTotal:").map(|kibibytes| kibibytes << 10),
        after("/proc/self/limits", "Max address space"),
        after("/proc/self/limits", "Max data size"),
        in_file("/sys/fs/cgroup/memory.max"),
        in_file("/sys/fs/cgroup/memory/memory.limit_in_bytes"),
    ];
    bounds.into_iter().flatten().map(|bytes| bytes / PEAK_FACTOR).fold(LARGEST_DEFAULT_BYTES, usize::min)
}

impl Heap {
    /// What counts against the limit, garbage included.
    pub fn used_bytes(&self) -> usize {
        self.old_bytes().saturating_sub(self.floor_bytes)
    }

    /// Takes account of the memory outside the heap.
    #[inline]
    pub fn count_footprint(&mut self) {
        let change = footprint::take_change();
        if change != 0 {
            self.footprint_bytes = self.footprint_bytes.saturating_add_signed(change);
            self.note_growth();
        }
    }

    /// Says how much memory the machine's code takes now.
    pub fn count_code(&mut self, bytes: usize) {
        self.code_bytes = bytes;
        self.note_growth();
    }

    /// Asks for a collection if one is due for what only a full one frees.
    pub(super) fn note_growth(&mut self) {
        if self.old_bytes() > self.full_threshold {
            self.request_collection();
        }
    }

    /// What has been added since the last full collection, and so may be garbage.
    pub fn unproven_bytes(&self) -> usize {
        self.old_bytes().saturating_sub(self.live_bytes)
    }

    pub fn set_limit(&mut self, bytes: usize) {
        self.limit_bytes = bytes;
        self.nursery.end_at(super::MIN_NURSERY_BYTES);
        self.full_threshold = self.full_threshold.min(self.floor_bytes.saturating_add(bytes));
    }

    /// Counts only what is added from now on, and allows that at most `bytes`.
    pub fn share_budget(&mut self, bytes: usize) -> OuterBudget {
        let outer = OuterBudget { floor_bytes: self.floor_bytes, limit_bytes: self.limit_bytes };
        let left = self.limit_bytes.saturating_sub(self.used_bytes());
        self.floor_bytes = self.old_bytes();
        self.set_limit(bytes.min(left));
        outer
    }

    pub fn restore_budget(&mut self, outer: OuterBudget) {
        self.floor_bytes = outer.floor_bytes;
        self.set_limit(outer.limit_bytes);
    }

    /// The size at which to collect in full again, after a full collection. Doubling keeps the
    /// cost of copying in proportion to the work done. Near the limit the steps shorten, so that
    /// the heap cannot go far past it unnoticed.
    pub(super) fn next_full_threshold(&self) -> usize {
        let ceiling = self.floor_bytes.saturating_add(self.limit_bytes.max(self.used_bytes() / 4 * 5));
        (2 * self.old_bytes()).max(super::MIN_OLD_BYTES).min(ceiling)
    }
}
