;; Parts of the SRFIs that are easy to leave out.
(use-modules (srfi srfi-14) (srfi srfi-17) (srfi srfi-35) (srfi srfi-95))
(define (show value) (write value) (newline))
(define (head pair) (car pair))
(set! (setter head) set-car!)
(show (let ([pair (list 1)]) (set! (head pair) 2) pair))
(show (map condition-type? (list &condition &error (make-condition-type 'mine &error '()) 7)))
(show (list (sort '(-3 1 -2) < abs) (sorted? '(1 -2) < abs) (merge '(1 -3) '(-2) < abs)))
;; A set of characters is no procedure, but still serves where a predicate is wanted.
(show (list (procedure? char-set:digit) (char-set:digit #\1) (filter char-set:digit '(#\a #\1))
            (string-index "ab1" char-set:digit) (string-split "a1b" char-set:digit)
            (char-set-size (char-set-intersection char-set:hex-digit char-set:letter))))
