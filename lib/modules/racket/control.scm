;;;; The two names that `racket/control` gives other meanings.

(provide set abort)

;;; (set cue body ...)
;;; Gunter, Rémy and Riecke's name for `prompt0-at`.
;;;   (let ([p (new-prompt)]) (set p (+ 1 (cupto p k (k (k 1))))))  ; => 3
(define-syntax-rule (set cue body ...) (prompt0-at cue body ...))

;;; (abort value ...)
;;; Returns the values from the nearest prompt of the default cue.
;;;   (prompt (+ 1 (abort 5)))  ; => 5
(define (abort . results)
  (escape default-cue (lambda () (apply values results))))
