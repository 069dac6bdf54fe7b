//! Meeting obligations from outside the program: early, and at its end.

use super::runtime::{Errors, Runtime};
use super::{Ending, Interpreter};
use crate::data::heap::Value;
use crate::front::expander::World;
use crate::machine::Next;

impl Runtime {
    /// Collects, and runs the guards that nothing can reach. Each has a root of its own, which no
    /// jump can leave, and its error goes no further than a report.
    pub(super) fn meet_lost_obligations(&mut self, world: &mut World) -> Result<Next, Ending> {
        let lost = match self.machine.begin_look() {
            Ok(Some(lost)) => lost,
            Ok(None) => return Ok(Next::Return(Value::VOID)),
            Err(fault) => return Ok(self.machine.fail(None, fault)),
        };
        let outcome = lost.into_iter().try_for_each(|obligation| {
            let Some((guard, fluids)) = self.machine.take_lost(obligation) else { return Ok(()) };
            match self.nested(|runtime| runtime.drive_guard(world, guard, fluids, Errors::Returned)) {
                Err(Ending::Failed(error)) => self.report(&error),
                Err(ending @ (Ending::Interrupted | Ending::Exhausted(_))) => return Err(ending),
                Ok(_) | Err(Ending::Exited(_)) => {}
            }
            Ok(())
        });
        self.machine.end_look();
        outcome.map(|()| Next::Return(Value::VOID))
    }
}

impl Interpreter {
    /// Meets what the program has left open, newest first. A guard that fails or exits decides how
    /// the program ends, unless that had gone wrong already.
    pub fn meet_obligations(&mut self, mut outcome: Result<(), Ending>) -> Result<(), Ending> {
        self.runtime.keeps_failures = false;
        while !matches!(outcome, Err(Ending::Exhausted(_)))
            && let Some(guard) = self.machine().take_last_obligation()
        {
            let ending = self.runtime.drive_guard(&mut self.world, guard, Value::FALSE, Errors::Shown).err();
            outcome = match (outcome, ending) {
                (Ok(()) | Err(Ending::Exited(0)), Some(ending))
                | (_, Some(ending @ Ending::Exhausted(_))) => Err(ending),
                (outcome, _) => outcome,
            };
        }
        outcome
    }
}
