;;;; The operators that make a fresh delimiter and hand out the right to jump to it.

#lang sfcc/base
(require sfcc/control/four-operators sfcc/control/shift-reset)
(provide marker spawn splitter)

;;; (marker f)
;;; Calls `(f cue)` under a delimiter of a fresh cue, as Queinnec and Serpette's does.
;;;   (marker (lambda (cue) (+ 1 (-F- cue (lambda (k) 5)))))  ; => 5
(define (marker f)
  (let ([cue (new-cue 'marker "this jump was made outside its `marker`, `spawn` or `splitter`")])
    (prompt0-at cue (f cue))))

;;; (spawn f)
;;; Calls `f` with a controller, as Hieb and Dybvig's does. The controller suspends to the
;;; `spawn`, and calls its argument with the continuation.
;;;   (spawn (lambda (controller) (+ 1 (controller (lambda (k) (k (k 1)))))))  ; => 3
(define (spawn f)
  (marker (lambda (cue) (f (lambda (receiver) (-F+ cue receiver))))))

;;; (splitter f)
;;; Calls `f` with two procedures, as Queinnec and Serpette's does. The first leaves the
;;; `splitter` and calls a thunk. The second calls its argument with the continuation up to it.
;;;   (splitter (lambda (leave grab)
;;;     (+ 1 (grab (lambda (k) (leave (lambda () (k (k 1)))))))))  ; => 3
(define (splitter f)
  (marker (lambda (cue)
            (f (lambda (thunk) (escape cue thunk))
               (lambda (receiver) (capture cue receiver))))))
