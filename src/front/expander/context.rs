//! The one context that every part of the expander works in, and its limits.

use super::state::binding::Binding;
use super::state::locals::Locals;
use super::state::namespace::{
    DEFAULT_LANGUAGE, Environment, Exports, Namespace, Namespaces, Offer, Pending,
};
use super::state::program::{Demands, Lifted, Scan};
use super::state::records::{Origins, Steps, occurrence};
use super::state::registry::{BuiltIn, Modules};
use crate::base::footprint;
use crate::base::source::{SourceError, SourceMap, Span};
use crate::base::symbol::Symbol;
use crate::core::{Global, Node, Variable};
use crate::data::heap::{Heap, Value};
use crate::front::library::File;
use crate::front::syntax::{Scope, Syntax};

pub type Expansion<T> = Result<T, Box<SourceError>>;

/// What the expander needs from whatever runs its output.
pub trait Host {
    fn heap(&mut self) -> &mut Heap;
    fn sources(&mut self) -> &mut SourceMap;
    /// A variable that holds the primitive with this name.
    fn primitive(&mut self, name: &str) -> Option<Global>;
    fn primitive_names(&self) -> Vec<&'static str>;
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

/// What the earlier parts of the expander need from the later ones. Going through this table keeps
/// the files in one order, although expansion is recursive.
pub(super) struct Knot {
    pub specials: &'static [Special],
    pub expression: fn(&mut Expander, &Syntax) -> Expansion<Node>,
    /// The first pass, over forms in a context.
    pub scan: fn(&mut Expander, Vec<Syntax>, Scope, &mut Scan),
    /// The names that a part of a `require` form gives.
    pub required: fn(&mut Expander, &Syntax, &mut Scan) -> Expansion<Exports>,
    /// Puts a name in the table of a module of `lib/`, if the module exports it. Only these files can.
    pub ask: fn(&mut Expander, &Offer, Symbol, &[File]),
    pub prepare: fn(&mut Expander, Environment, Pending),
}

/// A form that the expander knows by itself.
pub struct Special {
    /// How it is written. Its name is the first word.
    pub shape: &'static str,
    pub doc: &'static str,
    pub(super) role: Role,
}

#[derive(Clone, Copy)]
pub(super) enum Role {
    Expression(fn(&mut Expander, &Syntax) -> Expansion<Node>),
    /// Stands for another form, as a macro does.
    Rewrite(fn(&mut Expander, &Syntax) -> Expansion<Syntax>),
    /// `#%app`. Racket's tells a keyword argument from a keyword that is data.
    Application {
        as_racket: bool,
    },
    Begin,
    Define,
    DefineSyntax,
    /// An expression, unless its body ends in a definition.
    LetSyntax {
        recursive: bool,
    },
    /// Takes the rest of its body as further operands.
    Enclosing,
    /// `anchored` rules match the keyword too, and so can take `set!`.
    Rules {
        anchored: bool,
    },
    /// Allowed only at the top level of a file.
    Declaration(fn(&mut Expander, &Syntax, &mut Scan) -> Expansion<()>),
    /// Has a meaning only inside the forms named.
    Auxiliary(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    Expression,
    Body,
    Module,
    TopLevel,
}

/// The use of a procedural macro whose transformer is running.
#[derive(Clone, Copy)]
pub(super) struct Transforming {
    pub span: Span,
    pub introduction: Scope,
    pub position: Position,
    pub naming: Option<Symbol>,
}

/// All that the expander knows, from one form to the next.
pub struct World {
    pub(super) knot: &'static Knot,
    pub(super) namespaces: Namespaces,
    pub modules: Modules,
    pub(super) demands: Demands,
    pub(super) locals: Locals,
    /// Where the names are bound that the expander writes into code.
    pub(super) inside: Environment,
    /// `#%top`, `#%app` and `#%datum`.
    pub(super) implicit: [Symbol; 3],
    /// The scope of the innermost body or file: the place where a definition would go.
    pub(super) context: Scope,
    /// Older than every scope that the code being made has bound, and newer than those around it.
    pub(super) horizon: Scope,
    /// How many transformers the code being made is inside.
    pub(super) phase: usize,
    /// The context of the top-level form that is being expanded.
    pub(super) top_context: Scope,
    /// Where the next macro use stands.
    pub(super) position: Position,
    pub(super) transforming: Option<Transforming>,
    pub(super) lifted: Lifted,
    /// Present while a form is being expanded to syntax.
    pub(super) origins: Option<Origins>,
    pub(super) steps: Option<Steps>,
    /// The variable that the next expression is the value of.
    pub(super) naming: Option<Symbol>,
    /// Whether any code names `eval` or `load`, and so might redefine anything.
    pub names_eval: bool,
    /// How deeply the current expression is nested.
    pub(super) depth: usize,
    /// How much has been done for the current top-level form.
    pub(super) work: usize,
    /// Whether the work under way is free, and must not be cut short.
    pub(super) is_unmetered: bool,
    /// Whether this is a sandbox's, and so has no files and only the harmless primitives.
    pub(super) is_guest: bool,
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

pub(super) fn error<T>(span: Span, message: impl Into<String>) -> Expansion<T> {
    Err(SourceError::new(span, message).into())
}

pub(super) fn not_understood<T>(request: &str) -> Expansion<T> {
    error(Span::NONE, format!("the request `{request}` was not understood"))
}

impl Special {
    pub fn name(&self) -> &'static str {
        self.shape.trim_matches(['(', ')']).split(' ').next().unwrap_or_default()
    }
}

impl World {
    /// An environment in the default language.
    pub fn new_environment(&mut self) -> Environment {
        self.namespaces.add(Namespace::in_language(DEFAULT_LANGUAGE))
    }

    pub(super) fn built_in(&mut self, file: File) -> &mut BuiltIn {
        self.modules.built_in.entry(file).or_insert_with(|| {
            let namespace =
                Namespace { pending: Some(Pending::Library(file)), file: Some(file), ..Namespace::default() };
            let exports = Offer { unread: Some(file).into(), ..Offer::default() }.into();
            BuiltIn {
                environment: self.namespaces.add(namespace),
                exports,
                own: Exports::default(),
                provisions: None,
                parts: None,
            }
        })
    }
}

impl Expander<'_> {
    pub(super) fn expression(&mut self, form: &Syntax) -> Expansion<Node> {
        (self.world.knot.expression)(self, form)
    }

    pub(super) fn scan(&mut self, forms: Vec<Syntax>, context: Scope, scan: &mut Scan) {
        (self.world.knot.scan)(self, forms, context, scan);
    }

    pub(super) fn required(&mut self, spec: &Syntax, scan: &mut Scan) -> Expansion<Exports> {
        self.nested(spec.span, |x| (x.world.knot.required)(x, spec, scan))
    }

    /// The namespace, with whatever it had yet to import.
    pub(super) fn namespace(&mut self, environment: Environment) -> &mut Namespace {
        if let Some(pending) = self.world.namespaces.get(environment).pending.take() {
            (self.world.knot.prepare)(self, environment, pending);
        }
        self.world.namespaces.get(environment)
    }

    pub(super) fn special(&self, binding: Option<&Binding>) -> Option<&'static Special> {
        if let Binding::Special(index) = binding? { Some(&self.world.knot.specials[*index]) } else { None }
    }

    /// Counts work, so that a macro that never ends gets an error.
    pub(super) fn spend(&mut self, amount: usize, span: Span) -> Expansion<()> {
        if self.world.is_unmetered {
            return Ok(());
        }
        self.world.work += amount;
        if self.world.work > MAX_WORK {
            return self.runaway(span, "macro expansion does not end, or makes too much code".into());
        }
        self.host.spend(amount, span)
    }

    /// Counts the work that has gone into the scopes of a form. A running program may have done some.
    pub(super) fn count_effort(&mut self, form: &Syntax) {
        self.world.work += form.scopes().take_effort().min(MAX_WORK / 100);
    }

    /// Runs `expand` on a count of work of its own.
    pub(super) fn counting_afresh<T>(&mut self, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::take(&mut self.world.work);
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
    pub(super) fn nested<T>(
        &mut self,
        span: Span,
        expand: impl FnOnce(&mut Self) -> Expansion<T>,
    ) -> Expansion<T> {
        if self.world.depth >= MAX_DEPTH && !self.world.is_unmetered {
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
    pub(super) fn loading<T>(&mut self, is_library: bool, load: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.host.set_loading(is_library);
        let result = load(self);
        self.host.set_loading(outer);
        result
    }

    pub(super) fn in_context<T>(&mut self, context: Scope, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.world.context, context);
        let result = expand(self);
        self.world.context = outer;
        result
    }

    /// Like `in_context`, for a top-level form.
    pub(super) fn at_top<T>(&mut self, context: Scope, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.world.top_context, context);
        let result = self.counting_afresh(|x| x.in_context(context, expand));
        self.world.top_context = outer;
        result
    }

    /// Tells the macro stepper what an identifier has turned out to mean.
    pub(super) fn observe(&mut self, id: &Syntax, binding: &Binding) {
        if let Some(steps) = &mut self.world.steps {
            steps.meanings.extend(occurrence(id).map(|occurrence| (occurrence, binding.clone())));
        }
    }

    /// Notes the form that a node came from, or the variable that it names, if it will be written out.
    pub(super) fn noted(&mut self, mut node: Node, form: Option<&Syntax>, id: Option<&Syntax>) -> Node {
        self.world.origins.iter_mut().for_each(|origins| origins.note(&mut node, form, id));
        node
    }

    pub(super) fn at_phase<T>(&mut self, phase: usize, expand: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.world.phase, phase);
        let result = expand(self);
        self.world.phase = outer;
        result
    }

    /// Runs `expand`, and then forgets the local bindings that it made.
    pub(super) fn binding<T>(&mut self, expand: impl FnOnce(&mut Self) -> T) -> T {
        let height = self.world.locals.height();
        let result = expand(self);
        self.world.locals.unbind_to(height);
        result
    }

    pub(super) fn bind_local(&mut self, id: &Syntax, binding: Binding) {
        self.observe(id, &binding);
        if let (Some(origins), Binding::Local(variable)) = (&mut self.world.origins, &binding) {
            origins.binders.insert(variable.clone(), id.clone());
            self.world.locals.keep(id, binding.clone());
        }
        self.world.locals.bind(id, binding, self.world.phase);
    }

    /// `id` must be an identifier.
    pub(super) fn bind_variable(&mut self, id: &Syntax) -> Variable {
        let variable = Variable::new(id.as_symbol().expect("binders have been checked"));
        self.bind_local(id, Binding::Local(variable.clone()));
        variable
    }
}
