;;;; Child processes, with Racket's names. These reach outside the machine.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/custodians sfcc/concurrency/events sfcc/concurrency/state
         sfcc/control/fluids sfcc/data/checks sfcc/data/paths sfcc/data/ports sfcc/data/text
         sfcc/system/directories sfcc/system/primitives sfcc/system/system)
(provide subprocess subprocess? subprocess-wait subprocess-status subprocess-kill subprocess-pid
         subprocess-group-enabled current-subprocess-custodian-mode find-executable-path)

;;; (subprocess? value)
;;; Whether the value is a child process. One is an event, which is ready once it has ended. It is a
;;; manager for `using` too, whose exit ends it and whatever it has started, and closes its pipes.
(define-record-type (<subprocess>
                     #:properties (list (cons 'event (lambda (it) (ending it)))
                                        (cons 'manager-exit (lambda (it) (dismiss it)))))
  (subprocess-of child pipes) subprocess?
  [child subprocess-child]
  [pipes subprocess-pipes])

(define (child-of who process)
  (%check who subprocess? "a subprocess" process)
  (subprocess-child process))

;;; (subprocess-group-enabled)
;;; The parameter that says whether a new child starts a process group of its own.
(define subprocess-group-enabled (make-parameter #f))

;;; (current-subprocess-custodian-mode)
;;; The parameter that says what a custodian does to a new child: `kill`, `interrupt` or `#f`.
(define current-subprocess-custodian-mode (make-parameter #f))

;;; (subprocess output input errors [group] program argument ...)
;;; Starts a program, with no shell. Each stream is a port on a file, pipe or terminal, or `#f` for
;;; a new pipe. `errors` can be `stdout`, and `group` is `new` or `#f`. Gives the child, and then
;;; our end of each new pipe, or `#f`.
(define (subprocess output input errors first . rest)
  (define has-group? (memq first '(new #f)))
  (define command (if has-group? rest (cons first rest)))
  (define mode (current-subprocess-custodian-mode))
  (when (null? command) (%complain 'subprocess "there is no program to run"))
  (check-custodian 'subprocess)
  ;; What has been written must come before what the child writes.
  (for-each flush-output (filter output-port? (list output errors)))
  (atomically
   (let* ([parts (%spawn (car command) (cdr command) output input errors
                         (if has-group? first (subprocess-group-enabled)))]
          [process (subprocess-of (car parts) (map in-custody (filter values (cdr parts))))])
     (when mode (put-in-custody! process (lambda (it) (subprocess-kill it (eq? mode 'kill)))))
     (apply values process (cdr parts)))))

(define (ending process)
  (let ([child (subprocess-child process)])
    (make-event (lambda () (and (%child-status child) (list process)))
                (lambda (thread label) (watch! thread (%child-token child))))))

;;; (subprocess-wait process)
;;; Waits for the child to end.
(define (subprocess-wait process)
  (child-of 'subprocess-wait process)
  (void (sync process)))

;;; (subprocess-status process)
;;; The symbol `running`, or the child's exit status, or 128 more than the signal that ended it.
(define (subprocess-status process)
  (or (%child-status (child-of 'subprocess-status process)) 'running))

;;; (subprocess-pid process)
;;; The child's process number.
(define (subprocess-pid process) (%child-id (child-of 'subprocess-pid process)))

;;; (subprocess-kill process force?)
;;; Sends the child SIGKILL, or without `force?` SIGINT, if it is still running.
(define (subprocess-kill process force?)
  (%child-signal (child-of 'subprocess-kill process) (if force? 'kill 'interrupt) #f))

;; How many seconds a child has in which to end by itself, once it is asked to.
(define grace 0.5)

(define (dismiss process)
  (let ([child (subprocess-child process)])
    (%child-signal child 'terminate #t)
    (for-each (lambda (pipe) (%close-at-once pipe #t)) (subprocess-pipes process))
    (unless (sync/timeout grace process)
      (%child-signal child 'kill #t)
      (sync process))))

;;; (find-executable-path program)
;;; The path of the program, looked for as a shell would, or `#f`.
(define (find-executable-path program)
  (define (runnable path)
    (and (%may-access? path 'execute) (not (directory-exists? path)) (path->complete-path path)))
  (if (string-contains? (path->string (build-path program)) "/")
      (runnable program)
      (ormap (lambda (folder) (runnable (build-path (if (string=? folder "") "." folder) program)))
             (string-split (or (getenv "PATH") "") ":" #:trim? #f))))
