;;;; The parsers that the patterns of `syntax-parse` become.
;;;;
;;;; A parser takes `input`, `found` and `succeed`. It calls `(succeed rest found)` for each way in
;;;; which it fits, until that gives a true value, and otherwise gives `#f`.
;;;;   input   the terms that are left of a list, or for a parser of one term, that term
;;;;   found   an association list of what each variable matched, by its number
;;;; The failure that got furthest is kept, for the error if no clause applies.

#lang sfcc/base
(require sfcc/data/procedures sfcc/data/text racket/private/for racket/private/match
         racket/private/sequences)
(provide (internal-out %past-parts %parse-with %parse-failure %attribute-value %attribute-syntax
                       %without-variables %term/any %term/test %term/class %term/list %term/vector
                       %term/box %term/not %parse/all %parse/either %parse/variable %parse/action
                       %parse/cut %parse/described %terms/one %terms/each %terms/rest %terms/class
                       %terms/repeated %terms/peek))

(define-record-type attempt (make-attempt form progress message term context) attempt?
  [form attempt-form]
  [progress attempt-progress set-attempt-progress!]
  [message attempt-message set-attempt-message!]
  [term attempt-term set-attempt-term!]
  ;; What was being parsed, as descriptions, innermost first.
  [context attempt-context set-attempt-context!])

;; `found` also says how far the parse has come, which attempt this is, and in which list. Progress
;; is the number of terms that have been reached in each open list, innermost first.
(define (progress found) (%attribute-value found 'progress))
(define (enclosing found) (%attribute-value found 'list))
(define (moved found place) (cons (cons 'progress place) found))

(define (advanced found)
  (match (progress found)
    [(cons count outer) (moved found (cons (+ count 1) outer))]
    [_ found]))

;; What is checked after a term has been parsed is further on than any part of it.
(define (%past-parts found) (moved found (cons +inf.0 (progress found))))

(define (further? a b)
  (let compare ([a (reverse a)] [b (reverse b)])
    (and (pair? a)
         (or (null? b) (> (car a) (car b)) (and (= (car a) (car b)) (compare (cdr a) (cdr b)))))))

(define (%attribute-value found key)
  (let ([entry (assv key found)]) (and entry (cdr entry))))

;; A class numbers its own variables.
(define (%without-variables found)
  (map (lambda (key) (assq key found)) '(progress attempt list context)))

;; The value for a pattern variable. A template knows `#:%absent` for a missing part.
(define (%attribute-syntax value depth)
  (cond [(= depth 0) (or value (string->keyword "%absent"))]
        [(syntax? value) value]
        [else (map (lambda (each) (%attribute-syntax each (- depth 1))) (or value '(#f)))]))

;; Calls `(parse found)`, which gives a thunk for the body of a clause, and then calls that.
(define (%parse-with form parse)
  (let ([attempt (make-attempt form '() "bad syntax" #f '())])
    ((or (parse `((progress) (attempt . ,attempt) (list . ,form) (context)))
         (report attempt)))))

(define (report attempt)
  (raise-syntax-error #f (attempt-message attempt) (attempt-form attempt) (attempt-term attempt) '()
                      (string-append* (map (lambda (it) (format "\n  while parsing ~a" it))
                                           (attempt-context attempt)))))

(define (%parse-failure found message term)
  (let* ([attempt (%attribute-value found 'attempt)]
         [term (if (syntax? term) term (enclosing found))]
         [earlier (attempt-message attempt)])
    (cond [(or (further? (progress found) (attempt-progress attempt)) (not (attempt-term attempt)))
           (blame! attempt found (progress found) message term)]
          ;; Several patterns have stopped at this term, and any of them would have done.
          [(and (equal? (progress found) (attempt-progress attempt))
                (eqv? (syntax-position term) (syntax-position (attempt-term attempt)))
                (andmap (lambda (it) (string-prefix? it "expected ")) (list earlier message))
                (not (string-contains? earlier message)))
           (set-attempt-message! attempt (string-append earlier " or " message))])
    #f))

(define (blame! attempt found progress message term)
  (set-attempt-progress! attempt progress)
  (set-attempt-message! attempt message)
  (set-attempt-term! attempt term)
  (set-attempt-context! attempt (%attribute-value found 'context)))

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
            (cons (cons 'list term) (if is-list? (moved found (cons 0 (progress found))) found))
            (lambda (rest inner)
              (cond [(null? rest)
                     (succeed '() (cons (cons 'list (enclosing found))
                                        (moved inner (progress found))))]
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
            (let ([place (take-right (progress inner) (length (progress found)))])
              (succeed rest (append (map cons keys attributes) (moved found place)))))))

;; Once a term has fitted its class, no other way for it to fit is tried.
(define ((%term/class parser keys) term found succeed)
  (let ([after ((%terms/class parser keys) term found (lambda (_ after) after))])
    (and after (succeed '() after))))

;; A failure that gets no further than the start is said to have wanted `description`.
(define ((%parse/described description parser) input found succeed)
  (let ([attempt (%attribute-value found 'attempt)] [has-fitted? #f])
    (define context (%attribute-value found 'context))
    (define (fitted rest inner . attributes)
      (set! has-fitted? #t)
      (apply succeed rest (cons (cons 'context context) inner) attributes))
    (or (parser input (cons (list* 'context description context) found) fitted)
        (let ([start (progress (if (syntax? input) found (advanced found)))])
          (unless (or has-fitted? (further? (attempt-progress attempt) start))
            (blame! attempt found start (format "expected ~a" description)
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
  (act found (lambda (found) (succeed input found))))

(define (%parse/cut input found succeed)
  (let ([attempt (%attribute-value found 'attempt)])
    (blame! attempt found '() "bad syntax" #f)
    (or (succeed input found) (report attempt))))

(define ((%terms/one description parser) input found succeed)
  (cond [(pair? input)
         (let ([here (advanced found)])
           (parser (car input) here
                   (lambda (_ found) (succeed (cdr input) (moved found (progress here))))))]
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
