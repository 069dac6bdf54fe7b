//! A count of the small steps taken on syntax. Scopes are applied lazily, so the size of a macro's
//! output does not tell how long it takes to expand.

use std::cell::Cell;

/// The steps that count as much as making one form.
pub const STEPS_PER_FORM: usize = 8;

thread_local!(static STEPS: Cell<usize> = const { Cell::new(0) });

#[inline]
pub(super) fn add(steps: usize) {
    STEPS.set(STEPS.get() + steps);
}

/// The effort since this was last asked, in forms.
#[inline]
pub fn take() -> usize {
    STEPS.replace(STEPS.get() % STEPS_PER_FORM) / STEPS_PER_FORM
}
