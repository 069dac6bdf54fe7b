;;;; The `in-` procedures, which make sequences of data.
;;;; In a `for` clause the common ones cost nothing.

#lang sfcc/base
(require sfcc/primitives sfcc/control/coroutines sfcc/control/raising sfcc/data/checks
         sfcc/data/ports sfcc/data/procedures racket/private/position racket/private/stream)
(provide in-range in-inclusive-range in-naturals in-list in-stream in-vector in-string in-bytes
         in-hash in-hash-keys in-hash-values in-hash-pairs in-set in-mutable-set in-immutable-set
         in-mutable-hash in-immutable-hash in-value in-port in-lines in-input-port-chars
         in-input-port-bytes in-bytes-lines make-do-sequence in-producer in-generator)

(define-syntax-rule (sequence-from position)
  (%make-sequence (lambda (own!) position)))

(define (range-stream who start below? above? end step)
  (for-each (lambda (bound) (%check who real? "a real number" bound)) (list start end step))
  (let ([before? (if (< step 0) above? below?)])
    (let from ([n start])
      (if (before? n end) (stream-cons n (from (+ n step))) empty-stream))))

;;; (in-range [start] end [step])
;;; The numbers from `start`, or 0, that come before `end`. The result is also a stream.
;;;   (sequence->list (in-range 10 0 -3))  ; => (10 7 4 1)
(define in-range
  (case-lambda
    [(end) (in-range 0 end 1)]
    [(start end) (in-range start end 1)]
    [(start end step) (range-stream 'in-range start < > end step)]))

;;; (in-inclusive-range start end [step])
;;; Like `in-range`, but may reach `end`.
;;;   (sequence->list (in-inclusive-range 1 3))  ; => (1 2 3)
(define (in-inclusive-range start end [step 1])
  (range-stream 'in-inclusive-range start <= >= end step))

;;; (in-naturals [start])
;;; The integers from `start`, or 0, without end. The result is also a stream.
(define (in-naturals [start 0])
  (%check-count 'in-naturals start)
  (let from ([n start])
    (stream-cons n (from (+ n 1)))))

;;; (in-list list)
;;; The elements of the list.
(define (in-list items)
  (%check-list 'in-list items)
  items)

;;; (in-stream stream)
;;; The elements of the stream.
(define (in-stream items)
  (%check 'in-stream stream? "a stream" items)
  items)

(define (slice who items ref size start stop step)
  (define (refuse message . details) (apply raise-arguments-error who message details))
  (let ([stop (or stop size)])
    (%check-count who start)
    (%check who exact-integer? "an exact integer" stop)
    (%check who (conjoin exact-integer? (negate zero?)) "(and/c exact-integer? (not/c zero?))" step)
    (cond [(not (or (< start size) (= start size stop)))
           (raise-range-error who (kind-of items) "starting " start items 0 (- size 1))]
          [(not (<= -1 stop size))
           (raise-range-error who (kind-of items) "stopping " stop items -1 size)]
          [(if (< step 0) (< start stop) (> start stop))
           (refuse (if (< step 0)
                       "starting index less than stopping index, but given a negative step"
                       "starting index more than stopping index, but given a positive step")
                   "starting index" start "stopping index" stop "step" step)]
          [else (sequence-from (%indexed-position items ref start stop step))])))

(define (kind-of items)
  (cond [(vector? items) "vector"] [(string? items) "string"] [else "byte string"]))

;;; (in-vector vector [start end step])
;;; The elements of the vector, or of a part of it.
;;;   (sequence->list (in-vector #(a b c) 2 -1 -1))  ; => (c b a)
(define (in-vector items [start 0] [end #f] [step 1])
  (%check-vector 'in-vector items)
  (slice 'in-vector items vector-ref (vector-length items) start end step))

;;; (in-string string [start end step])
;;; The characters of the string, or of a part of it.
(define (in-string text [start 0] [end #f] [step 1])
  (%check-string 'in-string text)
  (slice 'in-string text string-ref (string-length text) start end step))

;;; (in-bytes bytes [start end step])
;;; The bytes of the bytevector, or of a part of it.
(define (in-bytes items [start 0] [end #f] [step 1])
  (%check 'in-bytes bytevector? "a bytevector" items)
  (slice 'in-bytes items bytevector-u8-ref (bytevector-length items) start end step))

;;; (in-hash table [stand-in])
;;; The entries of the table, each as two values: the key and the value. It walks a copy of them,
;;; so it never needs Racket's stand-in for an entry that has gone.
;;;   (for/list ([(key value) (in-hash (hash 'a 1))]) (list key value))  ; => ((a 1))
(define (in-hash table [stand-in #f])
  (%check 'in-hash hash? "a hash table" table)
  (sequence-from (%hash-position table)))

;;; (in-hash-keys table [stand-in])
;;; The keys of the table.
(define (in-hash-keys table [stand-in #f]) (hash-keys table))

;;; (in-hash-values table [stand-in])
;;; The values of the table.
(define (in-hash-values table [stand-in #f]) (hash-values table))

;;; (in-hash-pairs table [stand-in])
;;; The entries of the table, each as a pair.
(define (in-hash-pairs table [stand-in #f]) (hash->list table))

;;; (in-set set)
;;; The members of the set.
(define (in-set items) (%set-members items))

;;; (in-mutable-set set)
;;; The same as `in-set`.
(define in-mutable-set in-set)

;;; (in-immutable-set set)
;;; The same as `in-set`.
(define in-immutable-set in-set)

;;; (in-mutable-hash table)
;;; The same as `in-hash`.
(define in-mutable-hash in-hash)

;;; (in-immutable-hash table)
;;; The same as `in-hash`.
(define in-immutable-hash in-hash)

;;; (in-value value)
;;; The value alone, which gives it a name in a `for*`.
(define (in-value value) (list value))

;;; (in-port [read port])
;;; What `read` takes from the port, up to the end of the file.
(define (in-port [read-item read] [port (current-input-port)])
  (%check 'in-port input-port? "an input port" port)
  (sequence-from (%port-position read-item port)))

;;; (in-lines [port mode])
;;; The lines of the port, read as they are needed.
;;;   (sequence->list (in-lines (open-input-string "a\nb")))  ; => ("a" "b")
(define (in-lines [port (current-input-port)] [mode 'any])
  (in-port (lambda (port) (read-line port mode)) port))

;;; (in-input-port-chars port)
;;; The characters of the port.
(define (in-input-port-chars port)
  (in-port read-char port))

;;; (in-input-port-bytes port)
;;; The bytes of the port.
(define (in-input-port-bytes port) (in-port read-u8 port))

;;; (in-bytes-lines [port mode])
;;; Like `in-lines`, giving byte strings.
(define (in-bytes-lines [port (current-input-port)] [mode 'any])
  (in-port (lambda (port) (read-bytes-line port mode)) port))

;;; (make-do-sequence describe)
;;; A sequence that calls `describe` at the start of each walk, for six values: procedures from a
;;; position to its element and to the next position; the first position; and three tests, or `#f`,
;;; for going on: of a position, of an element before its turn, and of both after it. A seventh
;;; value may come second: a procedure that changes the position once its element is fetched.
(define (make-do-sequence describe)
  (define walk
    (case-lambda
      [(fetch next first at? before? after?) (walk fetch #f next first at? before? after?)]
      [(fetch early next first at? before? after?)
       (let from ([place first])
         (lambda ()
           (if (or (not at?) (at? place))
               (let*-values ([items (fetch place)] [(place) (if early (early place) place)])
                 (define (later)
                   (if (or (not after?) (apply after? place items)) (from (next place)) '()))
                 (if (or (not before?) (apply before? items))
                     (cons (apply %element items) later)
                     '()))
               '())))]))
  (sequence-from (call-with-values describe walk)))

;;; (in-producer produce [stop argument ...])
;;; The results of calling `produce` with the arguments, until one is `stop` or passes it.
(define (in-producer produce [stop (lambda results #f)] . arguments)
  (define stop? (if (procedure? stop) stop (lambda (result) (eq? result stop))))
  (define (position)
    (let-values ([results (apply produce arguments)])
      (if (apply stop? results) '() (cons (apply %element results) position))))
  (sequence-from position))

;;; (in-generator body ...)
;;; The values that the body yields. It is a coroutine, so it can be walked only once.
;;;   (sequence->list (in-generator (yield 1) (yield 2)))  ; => (1 2)
(define-syntax in-generator
  (syntax-rules ()
    [(_ #:arity count body ...) (in-generator body ...)]
    [(_ body ...) (coroutine body ...)]))
