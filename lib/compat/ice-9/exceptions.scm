;;;; Guile's (ice-9 exceptions).

#lang sfcc/base
(require rnrs/private/conditions)
(provide &error &irritants &message &warning error? make-error make-warning warning?
         (rename-out [&condition &exception] [condition make-exception] [condition? exception?]
                     [simple-conditions simple-exceptions]
                     [define-condition-type define-exception-type]
                     [condition-predicate exception-predicate]
                     [condition-accessor exception-accessor]
                     [make-message-condition make-exception-with-message]
                     [message-condition? exception-with-message?]
                     [condition-message exception-message]
                     [make-irritants-condition make-exception-with-irritants]
                     [irritants-condition? exception-with-irritants?]
                     [condition-irritants exception-irritants] [&who &origin]
                     [make-who-condition make-exception-with-origin]
                     [who-condition? exception-with-origin?] [condition-who exception-origin]
                     [&error &external-error] [make-error make-external-error]
                     [&violation &programming-error] [make-violation make-programming-error]
                     [violation? programming-error?] [&assertion &assertion-failure]
                     [make-assertion-violation make-assertion-failure]
                     [assertion-violation? assertion-failure?]))
