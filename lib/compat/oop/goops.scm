;;;; GOOPS, Guile's object system.

#lang sfcc/base
(reprovide oop/goops/built-in-classes oop/goops/classes oop/goops/define-class oop/goops/generics
           oop/goops/objects)
