;;;; Guile's prompts.

#lang sfcc/base
(require sfcc/control/prompts sfcc/data/tables)
(provide make-prompt-tag default-prompt-tag call-with-prompt abort-to-prompt
         (internal-out %guile-prompt %guile-abort))

;; In Guile any value is a prompt tag.
(define cues-of-tags (make-hasheqv))

(define (cue-of tag) (if (cue? tag) tag (hash-ref! cues-of-tags tag (lambda () (new-cue tag)))))

;;; (make-prompt-tag [name])
;;; Guile's name for `new-cue`.
(define make-prompt-tag new-cue)

;;; (default-prompt-tag)
;;; Guile's name for the default cue.
(define (default-prompt-tag) default-cue)

;;; (call-with-prompt tag thunk handler)
;;; Guile's form of `handle`. The tag may be any value.
;;;   (call-with-prompt 'p (lambda () (+ 1 (abort-to-prompt 'p 5))) (lambda (k v) (k v)))  ; => 6
(define (call-with-prompt tag thunk handler) (handle (cue-of tag) handler (thunk)))

;;; (abort-to-prompt tag value ...)
;;; Guile's form of `abort`.
(define (abort-to-prompt tag . results) (apply abort (cue-of tag) results))

;;; (%guile-prompt [tag] expression [handler])
;;; The `%` of `(ice-9 control)`. With a tag, the handler must be given. The default one takes a
;;; procedure from `abort`, and calls it with the continuation under a new prompt.
(define-syntax %guile-prompt
  (syntax-rules ()
    [(_ expression) (%guile-prompt expression default-handler)]
    [(_ expression handler) (%guile-prompt default-cue expression handler)]
    [(_ tag expression handler) (call-with-prompt tag (lambda () expression) handler)]))

(define (default-handler k procedure) (%guile-prompt (procedure k)))

;;; (%guile-abort value ...)
;;; The `abort` of `(ice-9 control)`, which goes to the nearest prompt with the default tag.
(define (%guile-abort . results) (apply abort default-cue results))
