;;;; SRFI 41.

#lang sfcc/base
(require srfi/private/41-streams racket/private/stream racket/private/stream-operations)
(provide define-stream list->stream port->stream stream stream-append stream-car stream-cdr
         stream-concat stream-cons stream-constant stream-drop stream-drop-while stream-filter
         stream-fold stream-for-each stream-from stream-iterate stream-lambda stream-length
         stream-let stream-map stream-match stream-null stream-null? stream-of stream-pair?
         stream-range stream-ref stream-reverse stream-scan stream-take-while stream-unfold
         stream-unfolds stream-zip stream?
         (rename-out [%srfi-41:stream->list stream->list] [%srfi-41:stream-take stream-take]))
