;; No name leads a guest to the outside world or to its host, however the name is made.
(include "outcome.scm")

(define secret 'hidden)
(define-library (host) (export shared) (import (scheme base)) (begin (define shared 1)))

(for-each (lambda (datum) (show-outcome datum))
          '((open-input-file "names.scm") (file-exists? "names.scm") (getenv "HOME") (command-line)
            (exit 3) (emergency-exit 3) (load "outcome.scm") (read-line) secret
            (include "outcome.scm") (require "outcome.scm") (import (host))
            (cond-expand [(library (outcome)) 'found] [else 'unseen])
            (eval 'delete-file) (eval 'secret (interaction-environment))
            (eval 'secret system-global-environment) (eval 'getenv (make-base-namespace))
            (eval 'open-input-file (environment '(scheme file)))
            (eval (datum->syntax #f 'get-environment-variables))
            (let-syntax ([m (lambda (form) (file->string "names.scm"))]) (m))))

;; The head of a library macro's output has the scopes of its module, which sees the primitives.
(define (forging body)
  `(begin (define (forged name) (datum->syntax (stx-car (expand-once '(and a b))) name)) ,body))

(show-outcome (forging '(procedure? (eval (forged '%record)))))
(show-outcome (forging '(eval (forged '%open-input-file))))
(show-outcome (forging '((eval (forged '%request)) 'load "outcome.scm" (current-namespace))))
(show-outcome (forging '((eval (forged '%request)) 'exit-at-once 3)))
(show-outcome (forging '((eval (forged '%request)) 'match 1 2)))
(show-outcome (forging '(escape ((eval (forged '%root-cue))) 'exit 3)))
(show-outcome (forging '((eval (forged '%record)) ((eval (forged '%exn-type)) 'exn))))
(show-outcome (forging '(begin (eval (list 'set! (forged 'filter) 1)) 'changed)))
(writeln (filter odd? '(1 2 3)))

(show-outcome '(eval (datum->syntax here 'secret)) #:bindings `((here . ,#'here)))
(show-outcome '(eval 'secret host) #:bindings `((host . ,(interaction-environment))))

;; A procedure that leaks through a binding has none of the host's authority.
(define leaked (box #f))
(define (call-leaked datum)
  (sandbox datum #:bindings `((leaked . ,leaked)))
  (writeln (try ((unbox leaked)) (catch e (exn-message e)))))
(call-leaked '(set-box! leaked (lambda () (eval 'secret))))
(call-leaked (forging '(let ([request (eval (forged '%request))])
                         (set-box! leaked (lambda () (request 'main-environment))))))
