;;;; Contracts on what passes through a cue.

#lang sfcc/base
(require sfcc/primitives srfi/private/26-cut racket/contract/blame racket/contract/core
         racket/contract/functions)
(provide cue/c)

;; It stands for a cue or a continuation. An operator that is given one as its first argument calls
;; `(operate operator other-arguments)` instead.
(define-record-type (proxy #:properties `((proxy . ,pass-on) (cue . #t))) (make-proxy operate)
  proxy?
  [operate proxy-operate])

(define-record-type (continuation #:properties `((proxy . ,pass-on) (procedure . 1)))
  (make-continuation operate call) continuation-proxy?
  [operate continuation-operate]
  [call continuation-call])

(define (pass-on operator given)
  (((if (proxy? (car given)) proxy-operate continuation-operate) (car given)) operator (cdr given)))

;; A continuation that checks what it is resumed with.
(define (guarded-continuation k guard)
  (define (operate operator arguments)
    (if (eq? operator %resume)
        (resume k (call-with-values (car arguments) guard))
        (apply operator k arguments)))
  (make-continuation operate
                     (lambda results (call-with-values (lambda () (apply guard results)) k))))

;;; (cue/c contract ... #:back contract)
;;; The cues to which `abort` and `escape` carry a value for each contract, and whose continuations
;;; are resumed with one that passes `#:back`. Whoever jumps is blamed for the first, and whoever
;;; handles the jump for the second.
;;;   (let* ([p (new-cue)] [ask (contract (cue/c symbol? #:back number?) p 'handler 'asker)])
;;;     (handle p (lambda (k name) (k 41)) (+ 1 (abort ask 'answer))))  ; => 42
(define (cue/c #:back [back #f] . given)
  (define carried (map (cut %coerce 'cue/c <>) given))
  (define returned (and back (list (%coerce 'cue/c back))))
  (define (guards blame)
    (values (%guard-values carried (blame-add-context blame "a jump to" #:swap? #t))
            (if returned
                (%guard-values returned (blame-add-context blame "a resumption from"))
                values)))
  (define ((project blame) cue)
    (define-values (send receive-back) (guards blame))
    (define-values (arrive send-back) (guards (blame-swap blame)))
    (define ((guarded-handler handler) k . results)
      (receive results (apply arrive results)
        (apply handler (and k (guarded-continuation k send-back)) results)))
    (define (operate operator arguments)
      (cond [(memq operator (list abort escape))
             (receive arguments (apply send arguments)
               (call-with-values (lambda () (apply operator cue arguments)) receive-back))]
            [(and (eq? operator %handle) (procedure? (car arguments)))
             (%handle cue (guarded-handler (car arguments)) (cadr arguments))]
            [else (apply operator cue arguments)]))
    (if (cue? cue) (make-proxy operate) (%refuse blame cue 'cue?)))
  (%higher `(,@(%compound-name 'cue/c carried) ,@(if back `(#:back ,(contract-name back)) '()))
           cue? project))
