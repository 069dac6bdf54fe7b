#lang racket
;; call-in-continuation runs its thunk after the jump, with the marks of the target.
(define (marks) (continuation-mark-set->list (current-continuation-marks) 'm))
(define-syntax-rule (marked v e) (values (car (list (with-continuation-mark 'm v e)))))
(writeln (marked 1 (let/cc k (marked 2 (call-in-continuation k marks)))))
(writeln (marked 1 (let/ec k (marked 2 (call-in-continuation k marks)))))
(define piece
  (call-with-continuation-prompt (lambda () (marked 3 (call-with-composable-continuation values)))))
(writeln (marked 4 (list (call-in-continuation piece marks))))
(writeln (with-output-to-string
          (lambda ()
            (let/cc k
              (dynamic-wind void (lambda () (call-in-continuation k (lambda () (display 'thunk)))) (lambda () (display 'out)))))))
