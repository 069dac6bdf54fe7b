;;;; SRFI 41. Its procedures check their arguments when they are called, though they work lazily.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks srfi/private/41-streams racket/private/stream
         racket/private/stream-operations)
(provide define-stream list->stream stream stream-car stream-cdr stream-cons stream-constant
         stream-lambda stream-length stream-let stream-match stream-null stream-of stream-pair?
         stream-ref stream?
         (rename-out [%srfi-41:stream->list stream->list] [null-stream? stream-null?]
                     [checked-append stream-append] [checked-concat stream-concat]
                     [checked-drop stream-drop] [checked-drop-while stream-drop-while]
                     [checked-filter stream-filter] [checked-fold stream-fold]
                     [checked-for-each stream-for-each] [checked-from stream-from]
                     [checked-iterate stream-iterate] [checked-map stream-map]
                     [checked-port port->stream] [checked-range stream-range]
                     [checked-reverse stream-reverse] [checked-scan stream-scan]
                     [checked-take stream-take] [checked-take-while stream-take-while]
                     [checked-unfold stream-unfold] [checked-unfolds stream-unfolds]
                     [checked-zip stream-zip]))

(define (null-stream? value) (and (stream? value) (stream-empty? value)))

(define (a-stream who value) (%check who stream? "a stream" value))
(define (a-number who value) (%check who number? "a number" value))
(define (a-port who value) (%check who input-port? "an input port" value))
(define (a-procedure who value) (%check-procedure who value))
(define (anything who value) #t)

;; The last check is made of every further argument.
(define ((checking who procedure . checks) . arguments)
  (do ([arguments arguments (cdr arguments)]
       [checks checks (if (null? (cdr checks)) checks (cdr checks))])
      ((null? arguments))
    ((car checks) who (car arguments)))
  (apply procedure arguments))

(define checked-append (checking 'stream-append stream-append a-stream))
(define checked-concat (checking 'stream-concat stream-concat a-stream))
(define checked-drop (checking 'stream-drop stream-drop %check-count a-stream))
(define checked-drop-while (checking 'stream-drop-while stream-drop-while a-procedure a-stream))
(define checked-filter (checking 'stream-filter stream-filter a-procedure a-stream))
(define checked-fold (checking 'stream-fold stream-fold a-procedure anything a-stream))
(define checked-for-each (checking 'stream-for-each stream-for-each a-procedure a-stream))
(define checked-from (checking 'stream-from stream-from a-number))
(define checked-iterate (checking 'stream-iterate stream-iterate a-procedure anything))
(define checked-map (checking 'stream-map stream-map a-procedure a-stream))
(define checked-port (checking 'port->stream port->stream a-port))
(define checked-range (checking 'stream-range stream-range a-number))
(define checked-reverse (checking 'stream-reverse stream-reverse a-stream))
(define checked-scan (checking 'stream-scan stream-scan a-procedure anything a-stream))
(define checked-take (checking 'stream-take %srfi-41:stream-take %check-count a-stream))
(define checked-take-while (checking 'stream-take-while stream-take-while a-procedure a-stream))
(define checked-unfold
  (checking 'stream-unfold stream-unfold a-procedure a-procedure a-procedure anything))
(define checked-unfolds (checking 'stream-unfolds stream-unfolds a-procedure anything))
(define checked-zip (checking 'stream-zip stream-zip a-stream))
