;;;; What the names mean that the expander writes into code.

#lang sfcc/base
(require sfcc/primitives sfcc/base/formals sfcc/base/macros sfcc/data racket/private/struct-info
         racket/private/struct-types)
