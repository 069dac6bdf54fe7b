//! The expander: syntax objects to core nodes, hygienically, by sets of scopes (Flatt 2016).
//!
//! An identifier means the binding whose scopes are the largest subset of its own. Local bindings
//! are in `locals` while their form is being expanded. Any other is in the `namespace` that the
//! identifier's oldest scope names, which is that of the module in which it was written.
//!
//! Each part uses only those that come before it in this order, and reaches the later ones through
//! the `Knot` in `context`: `state`, `context`, `resolve`, `shapes`, `demand`, `macros`, `forms`, `scan`,
//! `top_level`, `modules`, `reflect`, `transformers`, `requests`, `specials`.

mod context;
mod demand;
mod forms;
mod inspection;
mod macros;
mod modules;
mod reflect;
mod requests;
mod resolve;
mod scan;
mod shapes;
mod specials;
mod stale;
mod state;
mod stepper;
#[cfg(test)]
mod tests;
mod top_level;
mod transformers;

pub use context::{Expander, Expansion, Host, World};
pub use inspection::Documented;
pub use modules::files::Source;
pub use specials::SPECIALS;
pub use state::namespace::Environment;
pub use state::program::Program;

use crate::base::symbol::Symbol;
use crate::front::library::File;
use crate::front::syntax::Scope;
use context::Knot;
use state::namespace::Namespaces;

const KNOT: Knot = Knot {
    specials: SPECIALS,
    expression: forms::expression::expression,
    scan: scan::scan,
    required: modules::imports::required,
    ask: modules::built_in::ask,
    prepare: modules::built_in::prepare,
};

impl World {
    pub fn new() -> World {
        let mut namespaces = Namespaces::new();
        let mut world = World {
            knot: &KNOT,
            inside: namespaces.add(Default::default()),
            namespaces,
            modules: Default::default(),
            demands: Default::default(),
            locals: Default::default(),
            implicit: ["#%top", "#%app", "#%datum"].map(Symbol::new),
            context: Scope::fresh(),
            horizon: Scope::fresh(),
            phase: 0,
            top_context: Scope::fresh(),
            position: context::Position::Expression,
            transforming: None,
            lifted: Default::default(),
            origins: None,
            steps: None,
            naming: None,
            names_eval: false,
            depth: 0,
            work: 0,
            is_unmetered: false,
            is_guest: false,
        };
        world.inside = world.built_in(File::find("sfcc/base/expander").expect("it is built in")).environment;
        world
    }
}
