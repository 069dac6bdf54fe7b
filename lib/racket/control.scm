;;;; The two names that `racket/control` gives other meanings.

#lang sfcc/base
(require sfcc/control)
(provide set abort % abort/cc call/comp call/prompt control control-at control0 control0-at cupto
         fcontrol new-prompt prompt prompt-at prompt0 prompt0-at reset reset-at reset0 reset0-at
         shift shift-at shift0 shift0-at spawn splitter)

;;; (set cue body ...)
;;; Gunter, Rémy and Riecke's name for `prompt0-at`.
;;;   (let ([p (new-prompt)]) (set p (+ 1 (cupto p k (k (k 1))))))  ; => 3
(define-syntax-rule (set cue body ...) (prompt0-at cue body ...))

;;; (abort value ...)
;;; Returns the values from the nearest prompt of the default cue.
;;;   (prompt (+ 1 (abort 5)))  ; => 5
(define (abort . results)
  (escape default-cue (lambda () (apply values results))))
