;;;; The `in-` procedures, which make sequences. In a `for` clause the common ones cost nothing.

(provide in-range in-inclusive-range in-naturals in-list in-vector in-string in-bytes in-stream
         in-hash in-hash-keys in-hash-values in-hash-pairs in-set in-value in-port in-lines
         in-input-port-chars in-producer in-generator in-indexed in-parallel in-sequences in-cycle
         in-slice in-permutations in-combinations stop-before stop-after)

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

;;; (in-vector vector [start end step])
;;; The elements of the vector, or of a part of it.
;;;   (sequence->list (in-vector #(a b c) 2 -1 -1))  ; => (c b a)
(define (in-vector items [start 0] [end #f] [step 1])
  (%check-vector 'in-vector items)
  (sequence-from (%indexed-position items vector-ref start (or end (vector-length items)) step)))

;;; (in-string string [start end step])
;;; The characters of the string, or of a part of it.
(define (in-string text [start 0] [end #f] [step 1])
  (%check-string 'in-string text)
  (sequence-from (%indexed-position text string-ref start (or end (string-length text)) step)))

;;; (in-bytes bytes [start end step])
;;; The bytes of the bytevector, or of a part of it.
(define (in-bytes items [start 0] [end #f] [step 1])
  (%check 'in-bytes bytevector? "a bytevector" items)
  (sequence-from
   (%indexed-position items bytevector-u8-ref start (or end (bytevector-length items)) step)))

;;; (in-hash table)
;;; The entries of the table, each as two values: the key and the value.
;;;   (for/list ([(key value) (in-hash (hash 'a 1))]) (list key value))  ; => ((a 1))
(define (in-hash table)
  (%check 'in-hash hash? "a hash table" table)
  (sequence-from (%hash-position table)))

;;; (in-hash-keys table)
;;; The keys of the table.
(define (in-hash-keys table) (hash-keys table))

;;; (in-hash-values table)
;;; The values of the table.
(define (in-hash-values table) (hash-values table))

;;; (in-hash-pairs table)
;;; The entries of the table, each as a pair.
(define (in-hash-pairs table) (hash->list table))

;;; (in-set set)
;;; The members of the set.
(define (in-set items) (set->list items))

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

;; A sequence that walks others. `derive` gets the first position of each.
(define (derived who sequences derive)
  (for-each (lambda (sequence) (%check who sequence? "a sequence" sequence)) sequences)
  (%make-sequence
   (lambda (own!)
     (apply derive (map (lambda (sequence) (%start sequence own!)) sequences)))))

;;; (in-indexed sequence)
;;; Each element with its index, as two values.
;;;   (for/list ([(x i) (in-indexed '(a b))]) (cons i x))  ; => ((0 . a) (1 . b))
(define (in-indexed sequence)
  (in-parallel sequence (in-naturals)))

;;; (in-parallel sequence ...)
;;; An element of each sequence, as that many values, until one runs out.
(define (in-parallel . sequences)
  (define ((from . positions))
    (let gather ([positions positions] [cells '()])
      (if (null? positions)
          (let ([cells (reverse cells)])
            (cons (apply %element (map car cells)) (apply from (map cdr cells))))
          (let ([cell (%next-single (car positions))])
            (if (null? cell) '() (gather (cdr positions) (cons cell cells)))))))
  (derived 'in-parallel sequences from))

;; The elements from `position`, and then those from `after`.
(define ((followed-by position after))
  (let ([cell (%next position)])
    (if (null? cell) after (cons (car cell) (followed-by (cdr cell) after)))))

;;; (in-sequences sequence ...)
;;; The elements of each sequence in turn.
;;;   (sequence->list (in-sequences '(a) 2))  ; => (a 0 1)
(define (in-sequences . sequences)
  (derived 'in-sequences sequences (lambda positions (foldr followed-by '() positions))))

;;; (in-cycle sequence ...)
;;; Like `in-sequences`, but starts again at the end.
;;;   (for/list ([x (in-cycle '(a b))] [i 3]) x)  ; => (a b a)
(define (in-cycle . sequences)
  (define once (apply in-sequences sequences))
  (%make-sequence
   (lambda (own!)
     (let round ([position (%start once own!)])
       (lambda ()
         (let ([cell (%next position)])
           (if (null? cell) '() (followed-by cell (lambda () (round (%start once own!)))))))))))

;;; (in-slice count sequence)
;;; The elements in lists of `count`. The last list may be shorter.
;;;   (sequence->list (in-slice 2 5))  ; => ((0 1) (2 3) (4))
(define (in-slice count sequence)
  (define ((from position))
    (let gather ([position position] [left count] [items '()])
      (let ([cell (if (= left 0) '() (%next-single position))])
        (cond [(pair? cell) (gather (cdr cell) (- left 1) (cons (car cell) items))]
              [(null? items) '()]
              [else (cons (reverse items) (if (= left 0) (from position) '()))]))))
  (%check 'in-slice exact-positive-integer? "an exact positive integer" count)
  (derived 'in-slice (list sequence) from))

;;; (stop-before sequence stop?)
;;; The elements before the first that passes `stop?`.
(define (stop-before sequence stop?)
  (define ((from position))
    (let ([cell (%next-single position)])
      (if (or (null? cell) (stop? (car cell))) '() (cons (car cell) (from (cdr cell))))))
  (derived 'stop-before (list sequence) from))

;;; (stop-after sequence stop?)
;;; The elements up to and including the first that passes `stop?`.
(define (stop-after sequence stop?)
  (define ((from position))
    (let ([cell (%next-single position)])
      (if (null? cell)
          '()
          (cons (car cell) (lambda () (if (stop? (car cell)) '() (from (cdr cell))))))))
  (derived 'stop-after (list sequence) from))

;;; (in-permutations list)
;;; Every ordering of the list, each made when it is needed.
;;;   (sequence->list (in-permutations '(1 2)))  ; => ((1 2) (2 1))
(define (in-permutations items)
  ;; Puts each of `left`, which is reversed, before `chosen` in turn, and then goes on to `after`.
  (define (orderings left chosen after)
    (if (null? left)
        (cons chosen after)
        (let pick ([skipped '()] [left left])
          (if (null? left)
              after
              (orderings (foldl cons (cdr left) skipped)
                         (cons (car left) chosen)
                         (lambda () (pick (cons (car left) skipped) (cdr left))))))))
  (%check-list 'in-permutations items)
  (sequence-from (orderings (reverse items) '() '())))

;;; (in-combinations list [size])
;;; The elements of `(combinations list size)`.
(define (in-combinations items . size)
  (apply combinations items size))
