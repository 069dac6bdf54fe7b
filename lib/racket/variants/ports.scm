;;;; Racket's ports: writing gives a count, and a file is replaced only if that is asked for.

#lang sfcc/base
(require sfcc/primitives sfcc/data/ports sfcc/data/procedures (prefix-in sfcc: sfcc/system)
         (only-in sfcc/primitives (read-line sfcc:read-line)))
(provide file-exists? read-line file->value open-output-file call-with-output-file
         call-with-output-file* with-output-to-file display-to-file write-to-file
         display-lines-to-file
         (rename-out [racket:read read] [racket:write-string write-string]
                     [racket:write-bytes write-bytes]))

(define (file-exists? path) (and (sfcc:file-exists? path) (not (sfcc:directory-exists? path))))

(define (read-line [port (current-input-port)] [mode 'linefeed]) (sfcc:read-line port mode))

(define (file->value path #:mode [mode 'binary]) (sfcc:call-with-input-file path racket:read))

(define-syntax-rule (define-sparing (name parameter ...) replacing)
  (define (name parameter ... #:exists [exists 'error] #:mode [mode 'binary])
    (replacing parameter ... #:exists exists)))

(define-sparing (open-output-file path) sfcc:open-output-file)
(define-sparing (call-with-output-file path procedure) sfcc:call-with-output-file)
(define-sparing (call-with-output-file* path procedure) sfcc:call-with-output-file*)
(define-sparing (with-output-to-file path thunk) sfcc:with-output-to-file)
(define-sparing (display-to-file value path) sfcc:display-to-file)
(define-sparing (write-to-file value path) sfcc:write-to-file)

(define (display-lines-to-file items path #:separator [separator "\n"] #:exists [exists 'error]
                               #:mode [mode 'binary])
  (sfcc:display-lines-to-file items path #:separator separator #:exists exists))
