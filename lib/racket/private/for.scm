;;;; The `for` family: loops over sequences, which differ in what they make of the body's values.

#lang sfcc/base
(require sfcc/primitives sfcc/control/shift-reset racket/private/loop racket/private/sequences
         racket/variants/numbers)
(provide for for/list for/vector for/string for/sum for/product for/and for/or for/first for/last
         for/fold for/lists for/fold/derived for/foldr)

;;; (for (clause ...) body ...)
;;; Evaluates the body for each element of the clauses' sequences, which advance together. A clause
;;; is `[name sequence]` or `[(name ...) sequence]`. The clauses after `#:when test`, `#:unless
;;; test` or `#:do (form ...)` are nested in those before. `#:break test` ends the loop, and
;;; `#:final test` ends it after this turn; both may also stand among the forms of the body.
;;;   (with-output-to-string (lambda () (for ([i 3] [c "abc"]) (display c))))  ; => "abc"
(define-syntax-rule (for clauses body ...)
  (%loop () (#f) #f (void) clauses body ...))

;;; (for/list (clause ...) body ...)
;;; Like `for`, but makes a list of the body's values.
;;;   (for/list ([i 5] #:when (odd? i)) (* i i))  ; => (1 9)
(define-syntax-rule (for/list clauses body ...)
  (%loop ([items '()]) ((item) (cons item items)) #f (reverse items) clauses body ...))

;;; (for/vector [#:length count [#:fill value]] (clause ...) body ...)
;;; Like `for/list`, but makes a vector. With a length, it stops there or fills what is left.
;;;   (for/vector #:length 3 ([i 2]) (+ i 1))  ; => #(1 2 0)
(define-syntax for/vector
  (syntax-rules ()
    [(_ #:length count #:fill value clauses body ...)
     (let ([result (make-vector count value)])
       (if (= (vector-length result) 0)
           result
           (%loop ([i 0]) ((item) (begin (vector-set! result i item) (+ i 1)))
                  (= i (vector-length result)) result clauses body ...)))]
    [(_ #:length count clauses body ...) (for/vector #:length count #:fill 0 clauses body ...)]
    [(_ clauses body ...) (list->vector (for/list clauses body ...))]))

;;; (for/string (clause ...) body ...)
;;; Like `for/list`, but makes a string of the body's characters.
;;;   (for/string ([c "abc"]) (char-upcase c))  ; => "ABC"
(define-syntax-rule (for/string clauses body ...)
  (list->string (for/list clauses body ...)))

;;; (for/sum (clause ...) body ...)
;;; Like `for`, but adds the body's values.
;;;   (for/sum ([i 5]) i)  ; => 10
(define-syntax-rule (for/sum clauses body ...)
  (%loop ([sum 0]) ((term) (+ sum term)) #f sum clauses body ...))

;;; (for/product (clause ...) body ...)
;;; Like `for`, but multiplies the body's values.
;;;   (for/product ([i '(2 3 4)]) i)  ; => 24
(define-syntax-rule (for/product clauses body ...)
  (%loop ([product 1]) ((factor) (* product factor)) #f product clauses body ...))

;;; (for/and (clause ...) body ...)
;;; Like `for`, but stops with #f when the body gives #f. Otherwise it gives the last value, or #t.
;;;   (for/and ([i '(1 2)]) (* i 10))  ; => 20
(define-syntax-rule (for/and clauses body ...)
  (%loop ([last #t]) ((value) value) (not last) last clauses body ...))

;;; (for/or (clause ...) body ...)
;;; Like `for`, but stops with the body's first true value. Otherwise it gives #f.
;;;   (for/or ([i 9]) (and (> i 2) i))  ; => 3
(define-syntax-rule (for/or clauses body ...)
  (%loop ([found #f]) ((value) value) found found clauses body ...))

;;; (for/first (clause ...) body ...)
;;; The body's value on the first turn, or #f if there is none.
;;;   (for/first ([i '(1 2 3)] #:when (even? i)) i)  ; => 2
(define-syntax-rule (for/first clauses body ...)
  (%loop ([found #f]) ((value) value) #t found clauses body ...))

;;; (for/last (clause ...) body ...)
;;; The body's value on the last turn, or #f if there is none.
;;;   (for/last ([i 4]) i)  ; => 3
(define-syntax-rule (for/last clauses body ...)
  (%loop ([last #f]) ((value) value) #f last clauses body ...))

;;; (for/fold ([accumulator start] ... [#:result expression]) (clause ...) body ...)
;;; Like `for`, but the body's values become the accumulators of the next turn, and of the result.
;;;   (for/fold ([sum 0] #:result (/ sum 3)) ([x '(1 2 6)]) (+ sum x))  ; => 3
(define-syntax for/fold
  (syntax-rules ()
    [(_ ([accumulator start] ... #:result result) clauses body ...)
     (%loop ([accumulator start] ...) ((accumulator ...) accumulator ...) #f result
            clauses body ...)]
    [(_ ([accumulator start] ...) clauses body ...)
     (for/fold ([accumulator start] ... #:result (values accumulator ...)) clauses body ...)]))

;;; (for/lists (name ... [#:result expression]) (clause ...) body ...)
;;; Like `for/list`, but makes a list for each of the body's values.
;;;   (for/lists (xs ys #:result (list xs ys)) ([i 2]) (values i (- i)))  ; => ((0 1) (0 -1))
(define-syntax for/lists
  (syntax-rules ()
    [(_ (name ... #:result result) clauses body ...)
     (gather-lists (name ...) () result clauses body ...)]
    [(_ (name ...) clauses body ...)
     (gather-lists (name ...) () (values name ...) clauses body ...)]))

(define-syntax gather-lists
  (syntax-rules ()
    [(_ (name . names) (paired ...) . rest) (gather-lists names (paired ... [name item]) . rest)]
    [(_ () ([name item] ...) result clauses body ...)
     (%loop ([name '()] ...) ((item ...) (cons item name) ...) #f
            (let ([name (reverse name)] ...) result)
            clauses body ...)]))

;;; (for/fold/derived origin ([accumulator start] ...) (clause ...) body ...)
;;; The same as `for/fold`, for a macro that stands for a loop.
(define-syntax-rule (for/fold/derived origin . loop) (for/fold . loop))

;;; (for/foldr ([accumulator start] ... option ...) (clause ...) body ...)
;;; Like `for/fold`, but evaluates the bodies from the last to the first. Besides `#:result`, an
;;; option is `#:delay`, which makes each accumulator a promise of what the later turns give;
;;; `#:delay-as name`, which names a promise of them all; or `#:delay-with form`, for `delay`.
;;;   (for/foldr ([all '()]) ([i 3]) (cons i all))  ; => (0 1 2)
(define-syntax-rule (for/foldr (part ...) clauses body ...)
  (foldr-options (part ...) () (#f later delay) () clauses body ...))

;; Gathers the accumulators, `(lazy? promise delayer)` and any result.
(define-syntax foldr-options
  (syntax-rules ()
    [(_ (#:result result . more) starts how () . loop)
     (foldr-options more starts how (result) . loop)]
    [(_ (#:delay . more) starts (_ . how) . rest) (foldr-options more starts (#t . how) . rest)]
    [(_ (#:delay-as name . more) starts (_ _ delayer) . rest)
     (foldr-options more starts (#t name delayer) . rest)]
    [(_ (#:delay-with delayer . more) starts (_ name _) . rest)
     (foldr-options more starts (#t name delayer) . rest)]
    [(_ ([accumulator start] . more) (earlier ...) . rest)
     (foldr-options more (earlier ... [accumulator start]) . rest)]
    [(_ () starts (#f . _) () clauses . body)
     (%split-body (fold-backward starts) clauses () . body)]
    [(_ () starts (#t . how) () clauses . body)
     (%split-body (fold-lazily starts how) clauses () . body)]
    [(_ () ([accumulator start] ...) (#f . how) (result) . loop)
     (let-values ([(accumulator ...) (for/foldr ([accumulator start] ...) . loop)]) result)]
    [(_ () ([accumulator start] ...) (#t . how) (result) . loop)
     (delaying (accumulator ...) how
               (foldr-options () ([accumulator start] ...) (#t . how) () . loop)
       result)]
    [(_ (part . _) . _) (%blame part "for/foldr: expected [accumulator start] or an option"
                                "the options are #:result, #:delay, #:delay-as and #:delay-with")]))

(define-syntax delaying
  (syntax-rules ()
    [(_ (only) (name delayer) later body) (let* ([name (delayer later)] [only name]) body)]
    [(_ (accumulator ...) (name delayer) later body)
     (let* ([name (delayer later)]
            [all (delay (receive results (force name) (map cons '(accumulator ...) results)))]
            [accumulator (delay (cdr (assq 'accumulator (force all))))] ...)
       body)]))

(define-syntax-rule (fold-backward ([accumulator start] ...) clauses body)
  (for/fold ([accumulator start] ...)
            ([turn (in-list (reverse (for/list clauses (lambda (accumulator ...) body))))])
    (turn accumulator ...)))

(define-syntax-rule (fold-lazily ([accumulator start] ...) how clauses body)
  (let ([cue (new-cue 'for/foldr)])
    (reset-at cue
      (for clauses (shift-at cue go-on (delaying (accumulator ...) how (go-on (void)) body)))
      (values start ...))))
