;;;; The modules of Guile that only give other names to what is defined elsewhere.

(define-library (ice-9 exceptions)
  (import (rnrs conditions))
  (export &error &irritants &message &warning error? make-error make-warning warning?
          (rename &condition &exception)
          (rename condition make-exception)
          (rename condition? exception?)
          (rename simple-conditions simple-exceptions)
          (rename define-condition-type define-exception-type)
          (rename condition-predicate exception-predicate)
          (rename condition-accessor exception-accessor)
          (rename make-message-condition make-exception-with-message)
          (rename message-condition? exception-with-message?)
          (rename condition-message exception-message)
          (rename make-irritants-condition make-exception-with-irritants)
          (rename irritants-condition? exception-with-irritants?)
          (rename condition-irritants exception-irritants)
          (rename &who &origin)
          (rename make-who-condition make-exception-with-origin)
          (rename who-condition? exception-with-origin?)
          (rename condition-who exception-origin)
          (rename &error &external-error)
          (rename make-error make-external-error)
          (rename &violation &programming-error)
          (rename make-violation make-programming-error)
          (rename violation? programming-error?)
          (rename &assertion &assertion-failure)
          (rename make-assertion-violation make-assertion-failure)
          (rename assertion-violation? assertion-failure?)))

(define-library (ice-9 hash-table)
  (export alist->hash-table
          (rename alist->hash-table alist->hashq-table)
          (rename alist->hash-table alist->hashv-table)))

(define-library (ice-9 copy-tree)
  (export copy-tree))

(define-library (ice-9 time)
  (export time))

(define-library (ice-9 and-let-star)
  (export and-let*))

(define-library (ice-9 control)
  (export abort-to-prompt call-with-escape-continuation call-with-prompt call/ec default-prompt-tag
          let/ec make-prompt-tag reset shift
          (rename let/ec let-escape-continuation)
          (rename %guile-abort abort)
          (rename %guile-prompt %)))
