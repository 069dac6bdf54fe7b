;;;; The names of Racket's `racket/mpair` that are here.

#lang racket
(provide list->mlist mappend mappend! massoc massq mfor-each mlength mlist mlist->list mlist-ref
         mlist-tail mlist? mmap mmember mreverse)
