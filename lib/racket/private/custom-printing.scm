;;;; Printing data that holds structs which print themselves.
;;;;
;;;; The printer cannot call a procedure, so it hands its text over unfinished: as strings, and a
;;;; `(struct . mode)` pair for each gap.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/data/string-ports sfcc/data/tables)
(provide (internal-out %finish-printing))

;; The port of the printing under way, paired with the procedure that fills its gaps.
(define current-printing (make-parameter #f))

;; With no port, the result is the whole text.
(define (%finish-printing pieces port)
  (let ([printing (current-printing)])
    (cond [(not port) (call-with-output-string (lambda (port) (%finish-printing pieces port)))]
          [(and printing (eq? (car printing) port)) (write-pieces pieces port (cdr printing))]
          [(%prints-as-racket?) (start-printing pieces port (labelling (structs-to-label pieces)))]
          [else (write-pieces pieces port print-struct)])))

(define (start-printing pieces port fill-gap)
  (parameterize ([current-printing (cons port fill-gap)])
    (write-pieces pieces port fill-gap)))

(define (write-pieces pieces port fill-gap)
  (for-each (lambda (piece)
              (if (bytevector? piece)
                  (write-bytevector piece port)
                  (fill-gap (car piece) port (cdr piece))))
            pieces))

(define (print-struct value port mode)
  ((cdr (%record-property value 'custom-write)) value port mode))

;; Only a struct's procedure knows what it prints, so cycles are found by a rehearsal, as in Racket.
;; If there is one, each struct that is met twice is a key of the result.
(define (structs-to-label pieces)
  (define states (make-hasheq))
  (define repeated (make-hasheq))
  (define cyclic? #f)
  (define (visit value port mode)
    (cond [(hash-ref states value #f)
           => (lambda (state)
                (hash-set! repeated value #t)
                (when (eq? state 'open) (set! cyclic? #t)))]
          [else (hash-set! states value 'open)
                (print-struct value port mode)
                (hash-set! states value 'closed)]))
  (start-printing pieces (open-output-string) visit)
  (and cyclic? repeated))

(define (labelling repeated)
  (define labels (make-hasheq))
  (define (print-labelled value port mode)
    (cond [(hash-ref labels value #f) => (lambda (label) (fprintf port "#~a#" label))]
          [else (when (hash-ref repeated value #f)
                  (fprintf port "#~a=" (hash-count labels))
                  (hash-set! labels value (hash-count labels)))
                (print-struct value port mode)]))
  (if repeated print-labelled print-struct))
