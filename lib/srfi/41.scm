;;;; SRFI 41. Its procedures check their arguments when they are called, though they work lazily.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks srfi/private/41-streams racket/private/stream
         racket/private/stream-operations (prefix-in plain: srfi/private/41-streams)
         (prefix-in plain: racket/private/stream-operations))
(provide define-stream list->stream port->stream stream stream-append stream-car stream-cdr
         stream-concat stream-cons stream-constant stream-drop stream-drop-while stream-filter
         stream-fold stream-for-each stream-from stream-iterate stream-lambda stream-length
         stream-let stream-map stream-match stream-null stream-null? stream-of stream-pair?
         stream-range stream-ref stream-reverse stream-scan stream-take stream-take-while
         stream-unfold stream-unfolds stream-zip stream?
         (rename-out [%srfi-41:stream->list stream->list]))

;;; (stream-null? value)
;;; Whether the value is a stream with no elements.
(define (stream-null? value) (and (or (stream? value) (promise? value)) (stream-empty? value)))

;; Guile's older streams are promises.
(define (a-stream who value) (or (promise? value) (%check who stream? "a stream" value)))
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

;;; (stream-append stream ...)
;;; The elements of each stream in turn.
(define stream-append (checking 'stream-append plain:stream-append a-stream))

;;; (stream-concat streams)
;;; The elements of each stream in a stream of streams.
(define stream-concat (checking 'stream-concat plain:stream-concat a-stream))

;;; (stream-drop count stream)
;;; The stream without its first `count` elements.
(define stream-drop (checking 'stream-drop plain:stream-drop %check-count a-stream))

;;; (stream-drop-while test stream)
;;; The stream from the first element that fails the test.
(define stream-drop-while
  (checking 'stream-drop-while plain:stream-drop-while a-procedure a-stream))

;;; (stream-filter keep? stream)
;;; The elements that pass the test.
(define stream-filter (checking 'stream-filter plain:stream-filter a-procedure a-stream))

;;; (stream-fold combine start stream)
;;; Combines the result so far with each element.
(define stream-fold (checking 'stream-fold plain:stream-fold a-procedure anything a-stream))

;;; (stream-for-each procedure stream ...)
;;; Calls the procedure on the elements in turn.
(define stream-for-each (checking 'stream-for-each plain:stream-for-each a-procedure a-stream))

;;; (stream-from start [step])
;;; The numbers from `start`, without end.
(define stream-from (checking 'stream-from plain:stream-from a-number))

;;; (stream-iterate next start)
;;; `start`, `(next start)` and so on.
(define stream-iterate (checking 'stream-iterate plain:stream-iterate a-procedure anything))

;;; (stream-map procedure stream ...)
;;; The procedure's results on the elements.
(define stream-map (checking 'stream-map plain:stream-map a-procedure a-stream))

;;; (port->stream [port])
;;; The characters of the port.
(define port->stream (checking 'port->stream plain:port->stream a-port))

;;; (stream-range start end [step])
;;; The numbers from `start` that come before `end`.
(define stream-range (checking 'stream-range plain:stream-range a-number))

;;; (stream-reverse stream)
;;; The elements, last first.
(define stream-reverse (checking 'stream-reverse plain:stream-reverse a-stream))

;;; (stream-scan combine start stream)
;;; Every partial result of `stream-fold`.
(define stream-scan (checking 'stream-scan plain:stream-scan a-procedure anything a-stream))

;;; (stream-take count stream)
;;; The first `count` elements, or as many as there are.
(define stream-take (checking 'stream-take %srfi-41:stream-take %check-count a-stream))

;;; (stream-take-while test stream)
;;; The elements before the first that fails the test.
(define stream-take-while
  (checking 'stream-take-while plain:stream-take-while a-procedure a-stream))

;;; (stream-unfold element continue? next seed)
;;; An element for each seed, for as long as it passes `continue?`.
(define stream-unfold
  (checking 'stream-unfold plain:stream-unfold a-procedure a-procedure a-procedure anything))

;;; (stream-unfolds step seed)
;;; Several streams from one series of seeds.
(define stream-unfolds (checking 'stream-unfolds plain:stream-unfolds a-procedure anything))

;;; (stream-zip stream ...)
;;; Lists of one element from each stream.
(define stream-zip (checking 'stream-zip plain:stream-zip a-stream))
