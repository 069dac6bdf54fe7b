;;;; Exactly once. An obligation is met when its body finishes, or when the last `holding` that has
;;;; it does, or else when its owner does.

#lang sfcc/base
(require sfcc/primitives)
(provide on-finish finishing holding let-continuation)

;;; (on-finish guard body ...)
;;; Evaluates `guard` exactly once: when the body first returns or is abandoned, or else when its
;;; owner finishes. A suspension leaves it be.
;;;   (let ([n 0]) (reset (on-finish (set! n (+ n 1)) (shift k (k 0) (k 0)))) n)  ; => 1
(define-syntax-rule (on-finish guard body ...)
  (%on-finish (lambda () guard) (lambda () body ...)))

;;; (finishing body ...)
;;; Owns the obligations that the body opens. When it finishes, it meets those that are still
;;; open, newest first.
;;;   (let ([n 0]) (finishing ((coroutine (on-finish (set! n 1) (yield))))) n)  ; => 1
(define-syntax-rule (finishing body ...) (call-as-owner (lambda () body ...)))

(define (call-as-owner thunk)
  (let ([owner (%make-owner (current-continuation-marks))])
    (%on-finish (lambda () (meet-all! owner))
                (lambda () (with-continuation-mark (%owner-key) owner (thunk)))
                owner)))

(define (meet-all! owner)
  (let ([guard (%take-obligation! owner)])
    (when guard
      (call-then guard (lambda () (meet-all! owner))))))

;; If `first` is suspended and dropped, the obligation to go on passes to the next owner out.
(define (call-then first rest)
  (let ([returned? #f])
    (on-finish (unless returned? (rest))
      (first)
      (set! returned? #t))
    (rest)))

;;; (holding k body ...)
;;; Evaluates the body, during which no resumption of `k` meets the obligations in it. They are
;;; met when it finishes, innermost first.
;;;   (let ([open? #t])
;;;     (reset (on-finish (set! open? #f) (shift k (holding k (list (k 1) (k 2)))) open?)))
;;;   ; => (#t #t)
(define-syntax-rule (holding k body ...) (call-holding (%obligations k) (lambda () body ...)))

(define (call-holding obligations thunk)
  (cond [(null? obligations) (thunk)]
        [else (%hold! obligations #t)
              (on-finish (begin (%hold! obligations #f) (release-each obligations))
                (thunk))]))

(define (release-each obligations)
  (unless (null? obligations)
    (call-then (car obligations) (lambda () (release-each (cdr obligations))))))

;;; (let-continuation [k expression] body ...)
;;; Evaluates the body with `k` bound to a continuation. If the body never mentions `k`, the
;;; continuation is discarded first.
;;;   (let ([p (new-cue)] [n 0])
;;;     (handle p (lambda (j) (let-continuation [k j] n)) (on-finish (set! n 1) (abort p))))  ; => 1
(define-syntax (let-continuation form)
  (syntax-case form ()
    [(_ [k continuation] body ...)
     (identifier? #'k)
     (if (mentions? #'(body ...) #'k)
         #'(let ([k continuation]) body ...)
         #'(let ([k continuation]) (discard k) (let () body ...)))]
    [(_ [k _] . _)
     #'(%blame k "expected a name for the continuation" "write it as in (shift k (k 1))")]))

(define (mentions? part name)
  (cond [(identifier? part) (bound-identifier=? part name)]
        [(syntax? part) (mentions? (syntax-e part) name)]
        [(pair? part) (or (mentions? (car part) name) (mentions? (cdr part) name))]
        [(vector? part) (mentions? (vector->list part) name)]
        [(box? part) (mentions? (unbox part) name)]
        [else #f]))
