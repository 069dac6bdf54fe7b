#lang racket
;; Listing marks, of the current continuation and of captured ones.
(define tag (make-continuation-prompt-tag))
(define key (make-continuation-mark-key))
(define-syntax-rule (framed e) (car (list e)))
(define-syntax-rule (mark k v e) (with-continuation-mark k v e))
(define (here) (current-continuation-marks))
(define set
  (mark 'a 1 (mark 'b 2 (call-with-continuation-prompt
                         (lambda () (mark 'a 3 (framed (mark key 4 (mark 'b 5 (mark key 6 (here)))))))
                         tag))))
(writeln (list (continuation-mark-set->list set 'a) (continuation-mark-set->list set 'a tag) (continuation-mark-set->list set key)))
(writeln (continuation-mark-set->list* set '(a b) 'none))
(writeln (list (continuation-mark-set-first set 'b) (continuation-mark-set-first set 'c 'none) (continuation-mark-set? set)))
(writeln (mark 'a 1 (call-with-continuation-prompt (lambda () (continuation-mark-set-first #f 'a 'hidden tag)) tag)))
(writeln (list (mark 'a 1 (call-with-immediate-continuation-mark 'a values))
               (mark 'a 1 (list (call-with-immediate-continuation-mark 'a values 'none)))))
(define (of k) (continuation-mark-set->list (continuation-marks k) 'a))
(writeln (mark 'a 1 (framed (mark 'a 2 (list (of (let/cc k k)) (let/ec k (mark 'a 3 (of k))) (of #f))))))
(writeln (mark 'a 1 (of (call-with-continuation-prompt (lambda () (mark 'a 2 (call-with-composable-continuation values tag))) tag))))
(writeln (with-handlers ([exn? (lambda (e) (continuation-mark-set->list (exn-continuation-marks e) 'a))])
           (mark 'a 1 (framed (error "stop")))))
;; A mark far below is found past many others, again and again.
(define (deep n) (if (= n 0) 0 (mark 'near n (+ (deep (- n 1)) (continuation-mark-set-first #f 'far)))))
(writeln (mark 'far 2 (framed (deep 500))))
