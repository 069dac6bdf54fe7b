;;;; The command line and the environment. These reach outside the machine.

#lang sfcc/base
(require sfcc/control/fluids sfcc/system/primitives)
(provide current-command-line-arguments getenv)

;;; (current-command-line-arguments)
;;; The parameter that holds a vector of the program's arguments.
(define current-command-line-arguments
  (make-parameter (list->vector (if (null? (command-line)) '() (cdr (command-line))))))

;;; (getenv name)
;;; Another name for `get-environment-variable`.
(define getenv get-environment-variable)
