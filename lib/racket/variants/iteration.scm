;;;; Racket's ways to go through several lists or vectors at once, which insist on one length.

#lang sfcc/base
(require sfcc/primitives sfcc/control/raising sfcc/data/checks sfcc/data/search
         (prefix-in sfcc: sfcc/base/iteration) (prefix-in sfcc: sfcc/data/vectors))
(provide map for-each andmap ormap append-map filter-map count foldl foldr vector-map vector-map!)

(define (check-lengths who procedure items more)
  (define (differs? other) (not (and (list? other) (= (length other) (length items)))))
  (let ([other (and (list? items) (findf differs? more))])
    (when other
      (case who
        [(foldl foldr)
         (%complain who "given list does not have the same size as the first list: ~e" other)]
        [(filter-map count) (%complain who "all lists must have same size")]
        [else (raise-arguments-error who "all lists must have same size"
                                     "first list length" (length items)
                                     "other list length" (length (%check-list who other))
                                     "procedure" procedure)]))))

(define (check-sizes who procedure vector more)
  (unless (apply = (vector-length vector) (sfcc:map vector-length more))
    (%complain who "all vectors must have same size")))

(define-syntax-rule (define-even (name procedure start ...) check lenient)
  (define name
    (case-lambda
      [(procedure start ... items) (lenient procedure start ... items)]
      [(procedure start ... items . more)
       (check 'name procedure items more)
       (apply lenient procedure start ... items more)])))

(define-even (map procedure) check-lengths sfcc:map)
(define-even (for-each procedure) check-lengths sfcc:for-each)
(define-even (andmap procedure) check-lengths sfcc:andmap)
(define-even (ormap procedure) check-lengths sfcc:ormap)
(define-even (append-map procedure) check-lengths sfcc:append-map)
(define-even (filter-map procedure) check-lengths sfcc:filter-map)
(define-even (count procedure) check-lengths sfcc:count)
(define-even (foldl procedure start) check-lengths sfcc:foldl)
(define-even (foldr procedure start) check-lengths sfcc:foldr)
(define-even (vector-map procedure) check-sizes sfcc:vector-map)
(define-even (vector-map! procedure) check-sizes sfcc:vector-map!)
