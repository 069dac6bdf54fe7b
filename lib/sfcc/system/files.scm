;;;; Files. These reach outside the machine. Racket's `#:mode` is accepted, and changes nothing.

#lang sfcc/base
(require sfcc/concurrency/custodians sfcc/control/fluids sfcc/control/resources sfcc/data/checks
         sfcc/data/formatting sfcc/data/port-contents sfcc/data/ports sfcc/system/primitives)
(provide open-input-file open-binary-input-file open-output-file open-binary-output-file
         call-with-input-file call-with-output-file call-with-input-file* call-with-output-file*
         with-input-from-file with-output-to-file file->string file->bytes file->lines
         file->bytes-lines file->value file->list display-to-file write-to-file
         display-lines-to-file)

;;; (open-input-file path #:mode mode)
;;; A port that reads the file as UTF-8.
(define (open-input-file path #:mode [mode 'binary])
  (in-custody (%open-input-file path #f)))

;;; (open-binary-input-file path)
;;; A port that reads the file's bytes.
(define (open-binary-input-file path) (in-custody (%open-input-file path #t)))

;;; (open-output-file path #:exists exists #:mode mode)
;;; A port that writes the file. `exists` says what to do if it is there already: `truncate`,
;;; `replace`, `append`, `update` or `error`. Only under `#lang racket` is the default an error.
(define (open-output-file path #:exists [exists #f] #:mode [mode 'binary])
  (in-custody (%open-output-file path #f exists)))

;;; (open-binary-output-file path)
;;; A port that writes bytes to the file.
(define (open-binary-output-file path) (in-custody (%open-output-file path #t #f)))

;;; (call-with-input-file path procedure #:mode mode)
;;; Calls the procedure with a port that reads the file, and closes it if the procedure returns.
(define (call-with-input-file path procedure #:mode [mode 'binary])
  (%check-procedure 'call-with-input-file procedure)
  (call-with-port (open-input-file path) procedure))

;;; (call-with-output-file path procedure #:exists exists #:mode mode)
;;; Calls the procedure with a port that writes the file, and closes it if the procedure returns.
(define (call-with-output-file path procedure #:exists [exists #f] #:mode [mode 'binary])
  (%check-procedure 'call-with-output-file procedure)
  (call-with-port (open-output-file path #:exists exists) procedure))

;;; (call-with-input-file* path procedure #:mode mode)
;;; Like `call-with-input-file`, but closes the port however the procedure ends.
(define (call-with-input-file* path procedure #:mode [mode 'binary])
  (using ([port (open-input-file path)]) (procedure port)))

;;; (call-with-output-file* path procedure #:exists exists #:mode mode)
;;; Like `call-with-output-file`, but closes the port however the procedure ends.
(define (call-with-output-file* path procedure #:exists [exists #f] #:mode [mode 'binary])
  (using ([port (open-output-file path #:exists exists)]) (procedure port)))

;;; (with-input-from-file path thunk #:mode mode)
;;; Calls the thunk with the current input port reading the file.
(define (with-input-from-file path thunk #:mode [mode 'binary])
  (%check-procedure 'with-input-from-file thunk)
  (call-with-input-file path (lambda (port) (parameterize ([current-input-port port]) (thunk)))))

;;; (with-output-to-file path thunk #:exists exists #:mode mode)
;;; Calls the thunk with the current output port writing the file.
(define (with-output-to-file path thunk #:exists [exists #f] #:mode [mode 'binary])
  (%check-procedure 'with-output-to-file thunk)
  (call-with-port (open-output-file path #:exists exists)
                  (lambda (port) (parameterize ([current-output-port port]) (thunk)))))

;;; (file->string path #:mode mode)
;;; The text of a file.
(define (file->string path #:mode [mode 'binary]) (call-with-input-file path port->string))

;;; (file->bytes path #:mode mode)
;;; The bytes of a file.
(define (file->bytes path #:mode [mode 'binary]) (call-with-input-file path port->bytes))

;;; (file->lines path #:mode mode #:line-mode line-mode)
;;; The lines of a file.
(define (file->lines path #:mode [mode 'binary] #:line-mode [line-mode 'any])
  (port->lines (open-input-file path) #:line-mode line-mode #:close? #t))

;;; (file->bytes-lines path #:mode mode #:line-mode line-mode)
;;; The lines of a file, as byte strings.
(define (file->bytes-lines path #:mode [mode 'binary] #:line-mode [line-mode 'any])
  (port->bytes-lines (open-input-file path) #:line-mode line-mode #:close? #t))

;;; (file->value path #:mode mode)
;;; The first datum in a file.
(define (file->value path #:mode [mode 'binary]) (call-with-input-file path read))

;;; (file->list path [reader] #:mode mode)
;;; The data in a file.
(define (file->list path [reader read] #:mode [mode 'binary])
  (call-with-input-file path (lambda (port) (port->list reader port))))

;;; (display-to-file value path #:exists exists #:mode mode)
;;; Displays the value in a file.
(define (display-to-file value path #:exists [exists #f] #:mode [mode 'binary])
  (call-with-output-file path (lambda (port) (display value port)) #:exists exists))

;;; (write-to-file value path #:exists exists #:mode mode)
;;; Writes the value in a file.
(define (write-to-file value path #:exists [exists #f] #:mode [mode 'binary])
  (call-with-output-file path (lambda (port) (write value port)) #:exists exists))

;;; (display-lines-to-file list path #:separator separator #:exists exists #:mode mode)
;;; Displays each element on a line of a file.
(define (display-lines-to-file items path
                               #:separator [separator "\n"]
                               #:exists [exists #f]
                               #:mode [mode 'binary])
  (call-with-output-file path
                         (lambda (port) (display-lines items port #:separator separator))
                         #:exists exists))
