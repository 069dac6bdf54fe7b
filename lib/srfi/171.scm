;;;; SRFI 171's transducers.
;;;;
;;;; A reducer gives its first state when called with nothing, its next when called with a state and
;;;; an item, and its result when called with a state alone. A transducer makes one from another.

#lang sfcc/base
(require sfcc/data/checks sfcc/data/procedures sfcc/data/search sfcc/data/tables
         srfi/private/1-lists srfi/private/26-cut srfi/private/69-tables racket/private/for
         racket/private/sequences)
(provide rcons reverse-rcons rcount rany revery list-transduce vector-transduce string-transduce
         bytevector-u8-transduce port-transduce generator-transduce tmap tfilter tremove tfilter-map
         treplace tdrop tdrop-while ttake ttake-while tconcatenate tappend-map tflatten
         tdelete-neighbor-duplicates tdelete-duplicates tsegment tpartition tadd-between tenumerate
         tlog reduced reduced? unreduce)

;;; (reduced? value)
;;; Whether the value is a state that ends a transduction.
(define-record-type (final-state #:opaque) (finally state) reduced?
  [state final-value])

;;; (reduced state)
;;; The state, marked so that no more items are read.
(define (reduced state) (finally state))

;;; (unreduce reduced)
;;; The state that was given to `reduced`.
(define (unreduce state) (final-value state))

(define (ensure-reduced state) (if (reduced? state) state (reduced state)))

(define (unmarked state) (if (reduced? state) (unreduce state) state))

(define (reducer start step [finish values])
  (case-lambda [() (start)] [(state) (finish state)] [(state item) (step state item)]))

;; A reducer that starts and finishes as `next` does.
(define (before next step) (reducer next step next))

;;; rcons
;;; The reducer that makes a list of the items.
(define rcons (reducer list xcons reverse))

;;; reverse-rcons
;;; The reducer that makes a list of the items, last first.
(define reverse-rcons (reducer list xcons))

;;; rcount
;;; The reducer that counts the items.
(define rcount (reducer (const 0) (lambda (count _) (+ count 1))))

;;; (rany test)
;;; A reducer that stops with the first true result of the test, or else gives `#f`.
(define (rany test)
  (reducer (const #f) (lambda (_ item) (cond [(test item) => reduced] [else #f]))))

;;; (revery test)
;;; A reducer that stops with `#f` when the test fails, or else gives its last result.
(define (revery test) (reducer (const #t) (lambda (_ item) (or (test item) (reduced #f)))))

;; `items-of` makes a sequence of the source.
(define (transducing items-of)
  (define (transduce transducer reducer state source)
    (let ([step (transducer reducer)])
      (step (unmarked (feed step state (items-of source))))))
  (case-lambda [(transducer reducer source) (transduce transducer reducer (reducer) source)]
               [(transducer reducer state source) (transduce transducer reducer state source)]))

(define (feed step state items)
  (for/fold ([state state]) ([item items])
    (define next-state (step state item))
    #:final (reduced? next-state)
    next-state))

;;; (list-transduce transducer reducer [state] list)
;;; The result of the reducer on what the transducer makes of the items.
;;;   (list-transduce (compose (tfilter odd?) (tmap -)) rcons '(1 2 3))  ; => (-1 -3)
(define list-transduce (transducing in-list))

;;; (vector-transduce transducer reducer [state] vector)
;;; Like `list-transduce`, on a vector.
(define vector-transduce (transducing in-vector))

;;; (string-transduce transducer reducer [state] string)
;;; Like `list-transduce`, on a string.
(define string-transduce (transducing in-string))

;;; (bytevector-u8-transduce transducer reducer [state] bytevector)
;;; Like `list-transduce`, on a bytevector.
(define bytevector-u8-transduce (transducing in-bytes))

;;; (generator-transduce transducer reducer [state] thunk)
;;; Like `list-transduce`, on what the thunk gives before an end of file.
(define generator-transduce (transducing (lambda (thunk) (in-producer thunk eof-object?))))

;;; (port-transduce transducer reducer [state] read port)
;;; Like `list-transduce`, on what `read` takes from the port.
(define port-transduce
  (case-lambda
    [(transducer reducer read) (generator-transduce transducer reducer read)]
    [(transducer reducer read port) (generator-transduce transducer reducer (cut read port))]
    [(transducer reducer state read port)
     (generator-transduce transducer reducer state (cut read port))]))

;;; (tmap procedure)
;;; Passes on the procedure's result on each item.
(define ((tmap procedure) next) (before next (lambda (state item) (next state (procedure item)))))

;;; (tfilter test)
;;; Passes on the items that pass the test.
(define ((tfilter test) next)
  (before next (lambda (state item) (if (test item) (next state item) state))))

;;; (tremove test)
;;; Passes on the items that fail the test.
(define (tremove test) (tfilter (negate test)))

;;; (tfilter-map procedure)
;;; Passes on the procedure's true results.
(define (tfilter-map procedure) (compose (tmap procedure) (tfilter values)))

;;; (treplace mapping)
;;; Replaces each item that is a key of an association list or a table, or maps with a procedure.
(define (treplace mapping)
  (tmap (cond [(procedure? mapping) mapping]
              [(list? mapping) (lambda (item) (cond [(assoc item mapping) => cdr] [else item]))]
              [else (lambda (item) (hash-ref mapping item (const item)))])))

;; A transducer with a memory, which is new for each transduction.
(define-syntax-rule (remembering ([variable value] ...) transducer)
  (lambda (next) (let ([variable value] ...) (transducer next))))

;;; (tdrop count)
;;; Passes on all but the first items.
(define (tdrop count)
  (remembering ([left count]) (tfilter (lambda (_) (set! left (- left 1)) (negative? left)))))

;;; (tdrop-while test)
;;; Passes on the items from the first that fails the test.
(define (tdrop-while test)
  (remembering ([dropping? #t])
    (tremove (lambda (item) (set! dropping? (and dropping? (test item))) dropping?))))

;;; (ttake count)
;;; Passes on the first items, and stops.
(define ((ttake count) next)
  (let ([left count])
    (before next
            (lambda (state item)
              (set! left (- left 1))
              (let ([state (if (negative? left) state (next state item))])
                (if (positive? left) state (ensure-reduced state)))))))

;;; (ttake-while test [conclude])
;;; Stops at the first item that fails the test. The last state is then `(conclude state item)`.
(define ((ttake-while test [conclude (lambda (state _) state)]) next)
  (before next
          (lambda (state item)
            (if (test item) (next state item) (ensure-reduced (conclude state item))))))

;;; tconcatenate
;;; Passes on the elements of each item, which is a list.
(define (tconcatenate next) (before next (lambda (state items) (feed next state (in-list items)))))

;;; (tappend-map procedure)
;;; Passes on the elements of the list that the procedure makes of each item.
(define (tappend-map procedure) (compose (tmap procedure) tconcatenate))

;;; tflatten
;;; Passes on what lies inside lists at any depth, and any other item as it is.
(define (tflatten next)
  (define (step state item) (if (list? item) (feed step state (in-list item)) (next state item)))
  (before next step))

;;; (tdelete-neighbor-duplicates [same?])
;;; Leaves out an item that is the same as the one last passed on.
(define (tdelete-neighbor-duplicates [same? equal?])
  (remembering ([latest #f])
    (tfilter (lambda (item)
               (and (not (and latest (same? (unbox latest) item)))
                    (begin (set! latest (box item)) #t))))))

;;; (tdelete-duplicates [same?])
;;; Leaves out an item that is the same as any before it.
(define (tdelete-duplicates [same? equal?])
  (remembering ([seen (make-hash-table same?)])
    (tfilter (lambda (item)
               (and (not (hash-table-exists? seen item))
                    (begin (hash-table-set! seen item #t) #t))))))

;; Passes on the items in lists. `(ends-before? item)` and `(ends-after? count)` say where one ends.
(define ((grouping ends-before? ends-after?) next)
  (define group '())
  (define count 0)
  (define (flush state)
    (let ([items (reverse group)])
      (set!-values (group count) (values '() 0))
      (if (null? items) state (next state items))))
  (define (step state item)
    (let ([state (if (ends-before? item) (flush state) state)])
      (cond [(reduced? state) state]
            [else (set!-values (group count) (values (cons item group) (+ count 1)))
                  (if (ends-after? count) (flush state) state)])))
  (reducer next step (lambda (state) (next (unmarked (flush state))))))

;;; (tsegment length)
;;; Passes on the items in lists of this length. The last may be shorter.
(define (tsegment length)
  (%check 'tsegment exact-positive-integer? "a positive integer" length)
  (grouping (const #f) (cut = <> length)))

;;; (tpartition key-of)
;;; Passes on a list for each run of items whose keys are `equal?`.
(define (tpartition key-of)
  (remembering ([key #f])
    (grouping (lambda (item)
                (let ([previous key])
                  (set! key (key-of item))
                  (not (equal? key previous))))
              (const #f))))

;;; (tadd-between separator)
;;; Passes on the items with the separator between them.
(define (tadd-between separator) (compose (tappend-map (cut list separator <>)) (tdrop 1)))

;;; (tenumerate [start])
;;; Passes on a pair of a rising number and each item.
(define (tenumerate [start 0])
  (remembering ([number (- start 1)])
    (tmap (lambda (item) (set! number (+ number 1)) (cons number item)))))

;;; (tlog [log])
;;; Calls `(log state item)` for each item that it passes on. By default that writes the item.
(define ((tlog [log (lambda (_ item) (writeln item))]) next)
  (before next (lambda (state item) (log state item) (next state item))))
