//! The expander: syntax objects to core nodes, hygienically, by sets of scopes (Flatt 2016).
//!
//! An identifier means the binding whose scopes are the largest subset of its own. Local bindings
//! are in `locals` while their form is being expanded. Any other is in the `namespace` that the
//! identifier's oldest scope names, which is that of the file in which it was written.
//!
//! There are no phases. When a transformer needs a definition, `demand` has it run early.

mod binding;
mod body;
mod builtin;
mod control;
mod definition;
mod demand;
mod expression;
mod forms;
mod inspection;
mod lambda;
mod locals;
mod macros;
mod modules;
mod namespace;
mod quasiquote;
mod requests;
mod scan;
mod top_level;

pub use forms::SPECIALS;
pub use modules::Source;
pub use namespace::{Environment, Openness};
pub use top_level::Program;

use crate::base::footprint;
use crate::base::source::{SourceError, SourceMap, Span};
use crate::core::{Global, Node};
use crate::data::heap::{Heap, Value};
use crate::front::syntax::{Scope, effort};
use builtin::Builtins;
use demand::Demands;
use locals::Locals;
use modules::Modules;
use namespace::Namespaces;

pub type Expansion<T> = Result<T, Box<SourceError>>;

/// What the expander needs from whatever runs its output.
pub trait Host {
    fn heap(&mut self) -> &mut Heap;
    fn sources(&mut self) -> &mut SourceMap;
    /// A variable that holds the primitive with this name.
    fn primitive(&mut self, name: &str) -> Option<Global>;
    fn primitive_names(&self) -> Vec<&'static str>;
    /// Whether a sandbox must lack this primitive.
    fn reaches_outside(&self, primitive: &str) -> bool;
    /// Whether the program is in `#lang racket`.
    fn is_racket(&self) -> bool;
    fn is_procedure(&self, value: Value) -> bool;
    /// Pays for work, and fails if the run has to stop.
    fn spend(&mut self, amount: usize, span: Span) -> Expansion<()>;
    /// Says whether the library is being loaded, which is free, and gives what was said before.
    fn set_loading(&mut self, is_loading: bool) -> bool;
    /// A failure with no place of its own is blamed on the node, or on `use_site`.
    fn evaluate(&mut self, world: &mut World, node: &Node) -> Expansion<Value>;
    fn call(
        &mut self,
        world: &mut World,
        procedure: Value,
        argument: Value,
        use_site: Span,
    ) -> Expansion<Value>;
}

/// All that the expander knows, from one form to the next.
pub struct World {
    namespaces: Namespaces,
    builtins: Builtins,
    pub modules: Modules,
    demands: Demands,
    locals: Locals,
    /// The scope of the innermost body or file: the place where a definition would go.
    context: Scope,
    /// Older than every scope that the code being made has bound, and newer than those around it.
    horizon: Scope,
    /// The use of a procedural macro whose transformer is running, and its introduction scope.
    transforming: Option<(Span, Scope)>,
    /// Whether any code names `eval` or `load`, and so might redefine anything.
    pub names_eval: bool,
    /// How deeply the current expression is nested.
    depth: usize,
    /// How much has been done for the current top-level form.
    work: usize,
    /// Whether this is a sandbox's, and so lacks files and the names that reach outside.
    pub is_guest: bool,
}

pub struct Expander<'a> {
    pub world: &'a mut World,
    pub host: &'a mut dyn Host,
}

/// The deepest that code may nest, counting what macros produce.
const MAX_DEPTH: usize = 200_000;
/// About how much of the Rust stack one level of nesting takes.
const LEVEL_BYTES: usize = 512;
/// The most forms that expanding one top-level form may make or visit.
const MAX_WORK: usize = 6_000_000;

impl World {
    pub fn new() -> World {
        let mut namespaces = Namespaces::new();
        World {
            builtins: Builtins::new(&mut namespaces),
            namespaces,
            modules: Modules::default(),
            demands: Demands::default(),
            locals: Locals::default(),
            context: Scope::fresh(),
            horizon: Scope::fresh(),
            transforming: None,
            names_eval: false,
            depth: 0,
            work: 0,
            is_guest: false,
        }
    }
}

fn error<T>(span: Span, message: impl Into<String>) -> Expansion<T> {
    Err(SourceError::new(span, message).into())
}

impl Expander<'_> {
    /// Counts work, so that a macro that never ends gets an error.
    fn spend(&mut self, amount: usize, span: Span) -> Expansion<()> {
        self.world.work += amount + effort::take();
        if self.world.work > MAX_WORK {
            return self.runaway(span, "macro expansion does not end, or makes too much code".into());
        }
        self.host.spend(amount, span)
    }

    /// Runs `expand` on a count of work of its own.
    fn counting_afresh<T>(&mut self, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.world.work) + effort::take();
        let result = expand(self);
        self.world.work = outer;
        result
    }

    /// To a guest that has fuel, the expander's own limits are one more way to run out of it.
    fn runaway<T>(&mut self, span: Span, message: String) -> Expansion<T> {
        if self.world.is_guest {
            self.host.spend(usize::MAX, span)?;
        }
        Err(SourceError::new(span, message)
            .help("look for a macro that uses itself with no smaller input")
            .into())
    }

    /// Runs `expand` one level of nesting down, on a stack that grows as it needs to.
    fn nested<T>(&mut self, span: Span, expand: impl FnOnce(&mut Self) -> Expansion<T>) -> Expansion<T> {
        if self.world.depth >= MAX_DEPTH {
            return self.runaway(span, format!("code is nested more than {MAX_DEPTH} deep"));
        }
        self.spend(1, span)?;
        self.world.depth += 1;
        footprint::grow(LEVEL_BYTES);
        let result = crate::base::recursion::deeper(|| expand(self));
        footprint::shrink(LEVEL_BYTES);
        self.world.depth -= 1;
        result
    }

    /// Runs `load`, at the library's expense if it is for the library.
    fn loading<T>(&mut self, is_library: bool, load: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.host.set_loading(is_library);
        let result = load(self);
        self.host.set_loading(outer);
        result
    }

    fn in_context<T>(&mut self, context: Scope, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.world.context, context);
        let result = expand(self);
        self.world.context = outer;
        result
    }
}
