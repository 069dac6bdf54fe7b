;;;; The parsers that the patterns of `syntax-parse` become.
;;;;
;;;; A parser takes `input`, `found` and `succeed`. It calls `(succeed rest found)` for each way in
;;;; which it fits, until that gives a true value, and otherwise gives `#f`.
;;;;   input   the terms that are left of a list, or for a parser of one term, that term
;;;;   found   an association list of what each variable matched, by its number
;;;; The failure that got furthest is kept, for the error if no clause applies.

#lang sfcc/base
(require sfcc/data/procedures racket/private/for racket/private/match racket/private/sequences)
(provide (internal-out %parse-with %parse-failure %attribute-value %attribute-syntax
                       %without-variables %term/any %term/test %term/class %term/list %term/vector
                       %term/box %term/not %parse/all %parse/either %parse/variable %parse/action
                       %parse/cut %parse/described %terms/one %terms/each %terms/rest %terms/class
                       %terms/repeated %terms/peek))

(define-record-type attempt (make-attempt form progress message term) attempt?
  [form attempt-form]
  [progress attempt-progress set-attempt-progress!]
  [message attempt-message set-attempt-message!]
  [term attempt-term set-attempt-term!])

;; `found` also says how many terms have been passed, which attempt this is, and in which list.
(define (progress found) (%attribute-value found 'progress))
(define (enclosing found) (%attribute-value found 'list))
(define (advanced found) (cons (cons 'progress (+ (progress found) 1)) found))

(define (%attribute-value found key)
  (let ([entry (assv key found)]) (and entry (cdr entry))))

;; A class numbers its own variables.
(define (%without-variables found)
  (map (lambda (key) (assq key found)) '(progress attempt list)))

;; The value for a pattern variable. A template knows `#:%absent` for a missing part.
(define (%attribute-syntax value depth)
  (cond [(= depth 0) (or value (string->keyword "%absent"))]
        [(syntax? value) value]
        [else (map (lambda (each) (%attribute-syntax each (- depth 1))) (or value '(#f)))]))

;; Calls `(parse found)`, which gives a thunk for the body of a clause, and then calls that.
(define (%parse-with form parse)
  (let ([attempt (make-attempt form 0 "bad syntax" #f)])
    ((or (parse `((progress . 0) (attempt . ,attempt) (list . ,form))) (report attempt)))))

(define (report attempt)
  (raise-syntax-error #f (attempt-message attempt) (attempt-form attempt) (attempt-term attempt)))

(define (%parse-failure found message term)
  (let ([attempt (%attribute-value found 'attempt)])
    (when (or (> (progress found) (attempt-progress attempt)) (not (attempt-term attempt)))
      (blame! attempt (progress found) message (if (syntax? term) term (enclosing found))))
    #f))

(define (blame! attempt progress message term)
  (set-attempt-progress! attempt progress)
  (set-attempt-message! attempt message)
  (set-attempt-term! attempt term))

(define (expected what found term) (%parse-failure found (format "expected ~a" what) term))

;; The terms from `input` up to `rest`.
(define (taken input rest)
  (if (eq? input rest) '() (cons (car input) (taken (cdr input) rest))))

(define (as-syntax terms found) (datum->syntax (enclosing found) terms (enclosing found)))

(define (%term/any term found succeed) (succeed '() found))

(define ((%term/test description test) term found succeed)
  (if (test term) (succeed '() found) (expected description found term)))

(define ((%term/not parser) term found succeed)
  (if (parser term found (const #t))
      (%parse-failure found "bad syntax" term)
      (succeed '() found)))

(define ((%term/list parser) term found succeed)
  (let* ([contents (syntax-e term)]
         [is-list? (or (pair? contents) (null? contents))])
    (parser (if is-list? contents term)
            (cons (cons 'list term) found)
            (lambda (rest inner)
              (cond [(null? rest) (succeed '() (cons (cons 'list (enclosing found)) inner))]
                    [(pair? rest) (%parse-failure (advanced inner) "unexpected term" (car rest))]
                    [else (%parse-failure inner "bad syntax" rest)])))))

(define (((inside description has-kind? contents) parser) term found succeed)
  (if (has-kind? (syntax-e term))
      (parser (datum->syntax term (contents (syntax-e term)) term) found succeed)
      (expected description found term)))

(define %term/vector (inside "vector" vector? vector->list))
(define %term/box (inside "box" box? unbox))

;; `keys` are for the class's attributes, and its parser gives a list of their values for `found`.
(define ((%terms/class parser keys) input found succeed)
  (parser input found
          (lambda (rest inner attributes)
            (succeed rest (append (map cons keys attributes)
                                  (cons (cons 'progress (progress inner)) found))))))

;; Once a term has fitted its class, no other way for it to fit is tried.
(define ((%term/class parser keys) term found succeed)
  (let ([after ((%terms/class parser keys) term found (lambda (_ after) after))])
    (and after (succeed '() after))))

;; A failure that gets no further than the start is said to have wanted `description`.
(define ((%parse/described description parser) input found succeed)
  (let ([attempt (%attribute-value found 'attempt)] [has-fitted? #f])
    (or (parser input found (lambda results (set! has-fitted? #t) (apply succeed results)))
        (begin (when (and (not has-fitted?) (<= (attempt-progress attempt) (progress found)))
                 (blame! attempt (progress found) (format "expected ~a" description)
                         (if (pair? input) (car input) (as-syntax input found))))
               #f))))

(define ((%parse/variable key is-term? parser) input found succeed)
  (parser input found
          (lambda (rest found)
            (succeed rest (cons (cons key (if is-term? input (as-syntax (taken input rest) found)))
                                found)))))

;; Each of `others` is a parser of one term, which gets what `parser` took.
(define ((%parse/all is-term? parser . others) input found succeed)
  (parser input found
          (lambda (rest found)
            (let ([term (if is-term? input (as-syntax (taken input rest) found))])
              (let next ([others others] [found found])
                (if (null? others)
                    (succeed rest found)
                    ((car others) term found (lambda (_ found) (next (cdr others) found)))))))))

(define ((%parse/either . parsers) input found succeed)
  (ormap (lambda (parser) (parser input found succeed)) parsers))

;; `(act found go-on)` takes no term.
(define ((%parse/action act) input found succeed)
  (act (advanced found) (lambda (found) (succeed input found))))

(define (%parse/cut input found succeed)
  (let ([attempt (%attribute-value found 'attempt)])
    (blame! attempt 0 "bad syntax" #f)
    (or (succeed input found) (report attempt))))

(define ((%terms/one description parser) input found succeed)
  (cond [(pair? input)
         (parser (car input) (advanced found) (lambda (_ found) (succeed (cdr input) found)))]
        [(syntax? input) (%parse-failure found "bad syntax" input)]
        [else (expected (format "more terms starting with ~a" description) (advanced found) #f)]))

(define ((%terms/each first second) input found succeed)
  (first input found (lambda (rest found) (second rest found succeed))))

(define ((%terms/rest parser) input found succeed)
  (parser (as-syntax input found) found succeed))

(define ((%terms/peek parser) input found succeed)
  (parser input found (lambda (_ found) (succeed input found))))

;; Each alternative is a list of its parser, the keys of its variables, the fewest and the most
;; times that it may fit, and whether its variables hold one match and not a list of them.
(define ((%terms/repeated least . alternatives) input outer succeed)
  (define (finish input progress rounds)
    (let ([start (cons (cons 'progress progress) outer)])
      (if (< (length rounds) least)
          (expected "more terms" (advanced start) #f)
          (let gather ([left alternatives] [found start])
            (if (null? left)
                (succeed input found)
                (match-let ([(list _ keys fewest _ once?) (car left)]
                            [own (rounds-of (car left) rounds)])
                  (if (< (length own) fewest)
                      (%parse-failure (advanced start) "missing a required part" #f)
                      (gather (cdr left) (append (collected keys own once?) found)))))))))
  (let loop ([input input] [passed (progress outer)] [rounds '()])
    (define (try alternative)
      (match-let ([(list parser _ _ most _) alternative])
        (parser input (cons (cons 'progress passed) outer)
                (lambda (rest found)
                  (cond [(eq? rest input) #f]
                        [(and most (>= (length (rounds-of alternative rounds)) most))
                         (%parse-failure (advanced found) "too many occurrences" (car input))]
                        [else (loop rest (progress found)
                                    (cons (cons alternative found) rounds))])))))
    (or (and (pair? input) (ormap try alternatives))
        (finish input passed rounds))))

;; What was found each time that this alternative fitted, oldest first.
(define (rounds-of alternative rounds)
  (foldl (lambda (round own) (if (eq? (car round) alternative) (cons (cdr round) own) own))
         '()
         rounds))

(define (collected keys rounds once?)
  (for/list ([key (in-list keys)] #:unless (and once? (null? rounds)))
    (let ([all (map (lambda (found) (%attribute-value found key)) rounds)])
      (cons key (if once? (car all) all)))))
