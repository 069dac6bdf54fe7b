;;;; The four ways to suspend, and the operators of Dybvig, Peyton Jones and Sabry (2007). A
;;;; leading `+` keeps the delimiter round the call to `f`, and a trailing `+` puts it in `k`.

#lang sfcc/base
(require sfcc/control/obligations sfcc/control/shift-reset)
(provide -F- +F- -F+ +F+ new-prompt push-prompt with-sub-cont push-sub-cont cupto)

;;; (-F- cue f)
;;; Suspends to `cue` and calls `(f k)`. Neither the call nor `k` has the delimiter.
;;;   (let ([p (new-cue)]) (handle p #f (+ 1 (-F- p (lambda (k) (k (k 1)))))))  ; => 3
(define (-F- cue f) (suspend cue (lambda (handler k) (f k))))

;;; (+F- cue f)
;;; Suspends to `cue` and calls `(f k)` under the delimiter.
;;;   (let ([p (new-cue)])
;;;     (handle p #f (+F- p (lambda (k) (continuation-prompt-available? p)))))  ; => #t
(define (+F- cue f) (suspend cue (lambda (handler k) (handle cue handler (f k)))))

;;; (-F+ cue f)
;;; Suspends to `cue` and calls `(f k)`, with the delimiter in `k`.
;;;   (let ([p (new-cue)])
;;;     (handle p #f (+ (-F+ p (lambda (k) (k 1))) (-F+ p (lambda (k) 5)))))  ; => 5
(define (-F+ cue f) (suspend cue (lambda (handler k) (f (delimit cue handler k)))))

;;; (+F+ cue f)
;;; Suspends to `cue` and calls `(f k)` under the delimiter, which is in `k` too.
;;;   (let ([p (new-cue)]) (handle p #f (* 2 (+F+ p (lambda (k) (k (k 3)))))))  ; => 12
(define (+F+ cue f)
  (suspend cue (lambda (handler k) (handle cue handler (f (delimit cue handler k))))))

;;; (new-prompt [name])
;;; Another name for `new-cue`.
;;;   (cue? (new-prompt))  ; => #t
(define new-prompt new-cue)

;;; (push-prompt cue body ...)
;;; Evaluates the body under a delimiter.
;;;   (let ([p (new-prompt)]) (+ 1 (push-prompt p (+ 10 (with-sub-cont p (lambda (k) 5))))))  ; => 6
(define-syntax-rule (push-prompt cue body ...) (prompt0-at cue body ...))

;;; (with-sub-cont cue f)
;;; Another name for `-F-`.
;;;   (let ([p (new-prompt)]) (push-prompt p (+ 10 (with-sub-cont p (lambda (k) (k 5))))))  ; => 15
(define with-sub-cont -F-)

;;; (push-sub-cont k body ...)
;;; Another name for `resume`.
;;;   (let ([p (new-prompt)]) (push-prompt p (- (cupto p k (push-sub-cont k 5)))))  ; => -5
(define-syntax-rule (push-sub-cont k body ...) (resume k body ...))

;;; (cupto cue k body ...)
;;; Suspends to `cue`, and evaluates the body with `k` bound, as Gunter, Rémy and Riecke's does.
;;;   (let ([p (new-prompt)]) (push-prompt p (+ 1 (cupto p k (k (k 1))))))  ; => 3
(define-syntax-rule (cupto cue k body ...)
  (-F- cue (lambda (rest) (let-continuation [k rest] body ...))))
