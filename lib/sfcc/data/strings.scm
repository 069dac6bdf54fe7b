;;;; String procedures that call a procedure.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/lists)
(provide build-string string-map string-for-each)

(define (chars who string) (string->list (%check-string who string)))

(define (rows who string more)
  (%rows who (chars who string) (map (lambda (other) (chars who other)) more)))

(define (results->string who results)
  (for-each (lambda (c) (unless (char? c) (%wrong-type who "a character as each result" c)))
            results)
  (list->string results))

;;; (build-string length procedure)
;;; A string of the procedure's results on each index.
(define (build-string length procedure)
  (%check-procedure 'build-string procedure)
  (results->string 'build-string (build-list (%check-count 'build-string length) procedure)))

;;; (string-map procedure string more ...)
;;; A string of the results of the procedure on each character.
;;;   (string-map char-upcase "abc")  ; => "ABC"
(define (string-map procedure string . more)
  (%check-procedure 'string-map procedure)
  (results->string 'string-map
                   (if (null? more)
                       (map procedure (chars 'string-map string))
                       (map (%spread 'string-map procedure) (rows 'string-map string more)))))

;;; (string-for-each procedure string more ...)
;;; Calls the procedure on each character, from left to right.
(define string-for-each
  (case-lambda
    [(procedure string)
     (%check-procedure 'string-for-each procedure)
     (%check-string 'string-for-each string)
     (do ([index 0 (+ index 1)])
         ((= index (string-length string)))
       (procedure (string-ref string index)))]
    [(procedure string . more)
     (for-each (%spread 'string-for-each procedure) (rows 'string-for-each string more))]))
