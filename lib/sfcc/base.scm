;;;; The language of the library itself: the kernel, the harmless primitives and the basic forms.

#lang sfcc/base
(reprovide sfcc/primitives sfcc/base/arity sfcc/base/binding sfcc/base/conditionals sfcc/base/eval
           sfcc/base/expansion sfcc/base/formals sfcc/base/iteration sfcc/base/macros
           sfcc/base/promises sfcc/base/record-shorthands sfcc/base/records)
