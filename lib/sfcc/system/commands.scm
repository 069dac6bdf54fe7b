;;;; Running a command with ports of any kind: Racket's `system` and `process` families. Those with
;;;; a star take a program and its arguments, and use no shell. These reach outside the machine.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency sfcc/control/exceptions sfcc/control/resources
         sfcc/data/checks sfcc/data/port-contents sfcc/data/ports sfcc/system/processes
         racket/private/exn-structs racket/private/for)
(provide system system* system/exit-code system*/exit-code process process* process/ports
         process*/ports)

(define (by-shell who command)
  (%check who (lambda (it) (or (string? it) (bytes? it))) "a string" command)
  (list "/bin/sh" "-c" command))

;; Starts a child. It is given the ports that the system can give it, and pipes for the others.
(define (start output input errors command)
  (define (direct port) (and (or (file-stream-port? port) (eq? port 'stdout)) port))
  (apply subprocess (direct output) (direct input)
         (if (and (port? errors) (eq? errors output)) 'stdout (direct errors))
         command))

;; Copies between a port and the pipe that stands in for it, if one does.
(define (pump-out pipe port) (when (and pipe port) (copy-port pipe port) (close-port pipe)))

(define (pump-in port pipe)
  (when (and pipe port)
    (file-stream-buffer-mode pipe 'none)
    ;; A child need not read all that it is offered.
    (try (copy-port port pipe) (catch (exn:fail:filesystem:errno? unread) (void)))
    (%close-at-once pipe #t)))

(define (run command)
  (let ([output (current-output-port)] [input (current-input-port)] [errors (current-error-port)])
    (using ([(child from to complaints) (start output input errors command)])
      (race (concurrently (pump-out from output) (pump-out complaints errors) (sync child))
            (begin (pump-in input to) (sync never-evt)))
      (subprocess-status child))))

;;; (system*/exit-code program argument ...)
;;; Runs a program on the current ports, and gives its exit status. If this is cancelled, the child
;;; is ended.
(define (system*/exit-code program . arguments) (run (cons program arguments)))

;;; (system* program argument ...)
;;; Like `system*/exit-code`, but says whether the status was 0.
(define (system* program . arguments) (zero? (run (cons program arguments))))

;;; (system/exit-code command)
;;; Like `system*/exit-code`, for a command of the shell.
(define (system/exit-code command) (run (by-shell 'system/exit-code command)))

;;; (system command)
;;; Like `system*`, for a command of the shell.
(define (system command) (zero? (run (by-shell 'system command))))

;;; (process*/ports output input errors program argument ...)
;;; Starts a program on these ports, or for each `#f` on a new pipe. Gives a list of the pipe from
;;; its output, the pipe to its input, its process number, the pipe from its errors, and a procedure
;;; that takes `status`, `exit-code`, `wait`, `interrupt` or `kill`.
(define (process*/ports output input errors program . arguments)
  (let*-values ([(child from to complaints) (start output input errors (cons program arguments))]
                [(pumps) (for/list ([pipe (list from complaints)] [port (list output errors)]
                                    #:when (and pipe port))
                           (thread (lambda () (pump-out pipe port))))])
    (define (exit-code)
      (let ([status (subprocess-status child)])
        (and (andmap thread-dead? pumps) (number? status) status)))
    (define (control request)
      (case request
        [(status) (case (exit-code) [(#f) 'running] [(0) 'done-ok] [else 'done-error])]
        [(exit-code) (exit-code)]
        [(wait) (subprocess-wait child) (for-each thread-wait pumps)]
        [(interrupt kill) (subprocess-kill child (eq? request 'kill))]
        [else (%wrong-type 'process "status, exit-code, wait, interrupt or kill" request)]))
    (when (and to input) (thread (lambda () (race (pump-in input to) (sync child)))))
    (list (and (not output) from) (and (not input) to) (subprocess-pid child)
          (and (not errors) complaints) control)))

;;; (process/ports output input errors command)
;;; Like `process*/ports`, for a command of the shell.
(define (process/ports output input errors command)
  (apply process*/ports output input errors (by-shell 'process/ports command)))

;;; (process* program argument ...)
;;; Like `process*/ports`, with three new pipes.
(define (process* program . arguments) (apply process*/ports #f #f #f program arguments))

;;; (process command)
;;; Like `process*`, for a command of the shell.
(define (process command) (process/ports #f #f #f command))
