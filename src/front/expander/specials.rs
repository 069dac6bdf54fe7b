//! The special forms: those that the expander knows by itself. Every other is a macro in `lib/`.

use super::context::{Role, Special};
use super::forms::{control, expression, lambda, macro_binding, quasiquote};
use super::macros::syntax_case;
use super::modules::{declare, exports, features, imports};
use super::top_level;
use crate::core::Event;

macro_rules! specials {
    ($($(#[doc = $doc:literal])+ $shape:literal => $role:expr),* $(,)?) => {
        &[$(Special { shape: $shape, doc: concat!($($doc, "\n"),+), role: $role }),*]
    };
}

use Role::*;

pub const SPECIALS: &[Special] = specials![
    /// The datum itself, unevaluated. `'x` is short for it.
    "(quote datum)" => Expression(expression::quote),
    /// The datum, with the value of each `,e` put in and the elements of each `,@e` spliced in.
    ///   `(1 ,(+ 1 1) ,@(list 3 4))  ; => (1 2 3 4)
    "(quasiquote datum)" => Expression(quasiquote::quasiquote),
    /// Evaluates `then` unless the test gives `#f`, and otherwise `else`.
    "(if test then [else])" => Expression(expression::conditional),
    /// Changes a variable.
    "(set! variable value)" => Expression(expression::assignment),
    /// Evaluates the forms in order. Definitions among them belong to the enclosing body.
    "(begin form ...)" => Begin,
    /// A procedure. A parameter is `x`, `[x default]`, `#:key x` or `#:key [x default]`, and a
    /// name after a dot takes the remaining arguments.
    ///   ((lambda (a [b 2] #:c [c 3]) (list a b c)) 1 #:c 4)  ; => (1 2 4)
    "(lambda (parameter ...) body ...)" => Expression(lambda::lambda),
    /// Another name for `lambda`.
    "(λ (parameter ...) body ...)" => Expression(lambda::lambda),
    /// A procedure that runs the first clause that takes its number of arguments.
    ///   ((case-lambda [(a) 1] [(a b) 2]) 'x 'y)  ; => 2
    "(case-lambda [(parameter ...) body ...] ...)" => Expression(lambda::case_lambda),
    /// Binds variables in the body. With a name, also binds that to the body as a procedure.
    ///   (let loop ([n 3] [all '()]) (if (= n 0) all (loop (- n 1) (cons n all))))  ; => (1 2 3)
    "(let [name] ([variable value] ...) body ...)" => Expression(lambda::let_form),
    /// Binds variables that the values can name.
    "(letrec ([variable value] ...) body ...)" => Expression(|x, form| lambda::letrec(x, form, false)),
    /// Binds variables that the values can name, in order.
    "(letrec* ([variable value] ...) body ...)" => Expression(|x, form| lambda::letrec(x, form, true)),
    /// Binds a variable in the enclosing body or file. `(define (name parameter ...) body ...)`
    /// binds it to a procedure.
    "(define name value)" => Define,
    /// Calls a procedure. Every call is a use of whatever `#%app` means where it is written.
    ///   (#%app + 1 2)  ; => 3
    "(#%app procedure argument ...)" => Application { as_racket: false },
    /// Racket's `#%app`, to which only a keyword written in the call names an argument.
    "(%racket-app procedure argument ...)" => Application { as_racket: true },
    /// The datum. Every literal is a use of whatever `#%datum` means where it is written.
    ///   (#%datum . 1)  ; => 1
    "(#%datum . datum)" => Expression(expression::datum),
    /// A variable. Every unbound name is a use of whatever `#%top` means where it is written.
    "(#%top . name)" => Expression(expression::top),
    /// Stands for the forms. A module's body is a use of whatever its language means by this name.
    "(#%module-begin form ...)" => Declaration(|x, form, scan| declare::module_begin(x, form, scan, false, false)),
    /// A `#%module-begin` that prints the values of the expressions.
    "(#%printing-module-begin form ...)" => Declaration(|x, form, scan| declare::module_begin(x, form, scan, true, false)),
    /// A `#%module-begin` that gives the module Racket's rules for keywords, values and phases.
    "(#%plain-module-begin form ...)" => Declaration(|x, form, scan| declare::module_begin(x, form, scan, false, true)),
    /// Racket's `#%module-begin`, which prints too.
    "(%racket-module-begin form ...)" => Declaration(|x, form, scan| declare::module_begin(x, form, scan, true, true)),

    /// Evaluates the body under a delimiter of `cue`. A jump to it receives `handler`.
    ///   (let ([p (new-cue)]) (handle p (lambda (k v) (k (* v 2))) (+ 1 (abort p 5))))  ; => 11
    "(handle cue handler body ...)" => Expression(control::handle),
    /// Puts the frames of `k` back, then evaluates the body inside them.
    ///   (let ([p (new-cue)]) (handle p (lambda (k) (resume k (* 2 3))) (+ 1 (abort p))))  ; => 7
    "(resume k body ...)" => Expression(control::resume),
    /// Evaluates `guard` whenever a resumption enters the body.
    ///   (let ([n 0]) (reset (on-reentry (set! n (+ n 1)) (shift k (k 0) (k 0)))) n)  ; => 2
    "(on-reentry guard body ...)" => Expression(|x, form| control::guard(x, form, Event::Reentry)),
    /// Evaluates `guard` whenever a jump leaves the body.
    ///   (let ([n 0]) (label out (on-escape (set! n 1) (out))) n)  ; => 1
    "(on-escape guard body ...)" => Expression(|x, form| control::guard(x, form, Event::Escape)),
    /// Evaluates `guard` when the body is left for good without returning.
    ///   (let ([n 0]) (discard (reset (on-abandon (set! n 1) (shift k k)))) n)  ; => 1
    "(on-abandon guard body ...)" => Expression(|x, form| control::guard(x, form, Event::Abandon)),
    /// Stops every jump out of the body, and calls `(handler cue k f)` in its place.
    ///   (label out (barrier (lambda (cue k f) 'stopped) (out 'leaked)))  ; => stopped
    "(barrier handler body ...)" => Expression(control::barrier),
    /// Marks the current frame, and evaluates `body` in tail position.
    ///   (with-continuation-mark 'a 1 (continuation-mark-set-first #f 'a))  ; => 1
    "(with-continuation-mark key value body)" => Expression(control::with_mark),

    /// Binds a macro. `(define-syntax (name stx) body ...)` gives it a procedure as transformer.
    "(define-syntax name transformer)" => DefineSyntax,
    /// Binds a macro that `syntax-parameterize` can change for part of a program.
    "(define-syntax-parameter name transformer)" => DefineSyntax,
    /// Changes the meaning of syntax parameters in the body, and in the macros used there.
    "(syntax-parameterize ([name transformer] ...) body ...)" => Expression(macro_binding::parameterize),
    /// Binds macros in the body. A body that ends in a definition stands as if in a `begin`.
    "(let-syntax ([name transformer] ...) body ...)" => LetSyntax { recursive: false },
    /// Binds macros in the body and in their own transformers.
    "(letrec-syntax ([name transformer] ...) body ...)" => LetSyntax { recursive: true },
    /// A transformer that rewrites by the first pattern that matches. The pattern `_` also
    /// matches the macro's name alone.
    ///   (let-syntax ([flip (syntax-rules () [(_ a f) (f a)])]) (flip 1 -))  ; => -1
    "(syntax-rules [ellipsis] (literal ...) [pattern template] ...)" => Rules { anchored: false },
    /// Like `syntax-rules`, but the patterns also see `(set! name value)`.
    "(syntax-id-rules (literal ...) [pattern template] ...)" => Rules { anchored: true },
    /// Evaluates the result of the first clause whose pattern matches and whose guard holds.
    ///   (syntax-case #'(1 2) () [(a b) (syntax->datum #'(b a))])  ; => (2 1)
    "(syntax-case form (literal ...) [pattern [guard] result] ...)" => Expression(syntax_case::syntax_case),
    /// The template as a syntax object, with pattern variables filled in. `#'t` is short for it.
    "(syntax template)" => Expression(|x, form| syntax_case::syntax(x, form, false, false)),
    /// Like `syntax`, with the value of each `#,e` put in and each `#,@e` spliced in.
    "(quasisyntax template)" => Expression(|x, form| syntax_case::syntax(x, form, true, false)),
    /// R6RS's `syntax`, which gives plain lists and vectors wherever they hold a pattern variable.
    "(%r6rs-syntax template)" => Expression(|x, form| syntax_case::syntax(x, form, false, true)),
    /// R6RS's `quasisyntax`.
    "(%r6rs-quasisyntax template)" => Expression(|x, form| syntax_case::syntax(x, form, true, true)),
    /// The datum as a syntax object, with nothing filled in.
    "(quote-syntax datum)" => Expression(syntax_case::quote_syntax),
    /// Reports an error as soon as it is expanded.
    "(syntax-error message irritant ...)" => Rewrite(macro_binding::syntax_error),
    /// Reports an error in one part of a macro's input.
    "(%blame part message advice)" => Rewrite(macro_binding::blame),
    /// Stands for `(head operand ...)` with the rest of the body at its end.
    "(%enclose-rest head operand ...)" => Enclosing,
    /// Evaluates the forms during expansion, for transformers to use.
    "(begin-for-syntax form ...)" => Declaration(top_level::begin_for_syntax),

    /// Stands for the forms in these files.
    "(include file ...)" => Rewrite(|x, form| features::include(x, form, false)),
    /// Like `include`, reading identifiers in lower case.
    "(include-ci file ...)" => Rewrite(|x, form| features::include(x, form, true)),
    /// Stands for the forms of the first clause whose requirement holds.
    ///   (cond-expand [sfcc 'here] [else 'elsewhere])  ; => here
    "(cond-expand [requirement form ...] ...)" => Rewrite(features::cond_expand),
    /// Declares a library, by `export`, `import`, `begin`, `include` and `cond-expand`.
    "(define-library (name ...) declaration ...)" => Declaration(declare::define_library),
    /// Declares a library in the manner of R6RS.
    "(library (name ...) (export name ...) (import library ...) form ...)" => Declaration(declare::define_library),
    /// Binds what libraries export, through any of `only`, `except`, `prefix` and `rename`.
    "(import library ...)" => Declaration(imports::import),
    /// Guile's form of `import`, where a library may be `((name ...) #:select names #:prefix p)`.
    /// It also gives Guile's meanings to the names that Racket shares, such as `string-prefix?`.
    "(use-modules library ...)" => Declaration(imports::use_modules),
    /// Binds what modules provide, through any of `only-in`, `except-in`, `prefix-in` and `rename-in`.
    "(require module ...)" => Declaration(imports::require),
    /// Says which names other files can require.
    "(provide name ...)" => Declaration(exports::provide),
    /// Requires modules, and provides all that comes from them.
    "(reprovide module ...)" => Declaration(imports::reprovide),
    /// Declares a module inside a file, which `(require 'name)` imports.
    "(module name language form ...)" => Declaration(declare::module),
    /// Declares a submodule that can require its module. With `#f` as its language, it is a `module+`.
    "(module* name language form ...)" => Declaration(declare::module_after),
    /// Adds to a submodule, which sees the file's names. `main` runs when the file is the
    /// program, and `test` under `sfcc test`.
    "(module+ name form ...)" => Declaration(declare::submodule),

    /// The clause taken when no other is.
    "else" => Auxiliary("`cond`, `case`, `guard` or `try`"),
    /// Passes a clause's test value to a procedure.
    "=>" => Auxiliary("`cond`, `case` or `guard`"),
    /// Puts a value into a quasiquote. `,e` is short for it.
    "(unquote expression)" => Auxiliary("`quasiquote`"),
    /// Splices a list into a quasiquote. `,@e` is short for it.
    "(unquote-splicing expression)" => Auxiliary("a list in `quasiquote`"),
    /// Puts a value into a `quasisyntax`. `#,e` is short for it.
    "(unsyntax expression)" => Auxiliary("`quasisyntax`"),
    /// Splices a list into a `quasisyntax`. `#,@e` is short for it.
    "(unsyntax-splicing expression)" => Auxiliary("a list in `quasisyntax`"),
    /// Repeats what comes before it.
    "..." => Auxiliary("a pattern or a template"),
    /// Matches anything.
    "_" => Auxiliary("a pattern"),
    /// Imports only these names, each of which may be `[old new]`.
    "(only-in module name ...)" => Auxiliary("`require`"),
    /// Imports all but these names.
    "(except-in module name ...)" => Auxiliary("`require`"),
    /// Imports every name with a prefix.
    "(prefix-in prefix module)" => Auxiliary("`require`"),
    /// Imports some names under new ones.
    "(rename-in module [old new] ...)" => Auxiliary("`require`"),
    /// Imports for transformers. Outside Racket, that is the same as importing.
    "(for-syntax module ...)" => Auxiliary("`require`"),
    /// Provides all that the file defines.
    "(all-defined-out)" => Auxiliary("`provide`"),
    /// Provides names for the module's own importers, whose `all-from-out` does not pass them on.
    "(internal-out name ...)" => Auxiliary("`provide`"),
    /// Provides names under new ones.
    "(rename-out [own new] ...)" => Auxiliary("`provide`"),
    /// Provides all the names of a struct.
    "(struct-out name)" => Auxiliary("`provide`"),
];
