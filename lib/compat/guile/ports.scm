;;;; Guile's further ways to open ports and to choose the current ones.

#lang sfcc/base
(require sfcc/primitives sfcc/control/exceptions sfcc/control/fluids sfcc/data/ports sfcc/data/text
         sfcc/system/files sfcc/system/primitives srfi/private/13-searching compat/guile/numbers)
(provide open-file close with-input-from-port with-output-to-port with-error-to-port
         set-current-input-port set-current-output-port unread-string pk program-arguments quit
         primitive-exit open O_RDONLY O_WRONLY O_CREAT O_EXCL O_TRUNC O_APPEND)

;;; (open-file path mode)
;;; A port on a file. The mode starts with r to read, w to write or a to append, and b means bytes.
(define (open-file path mode)
  (let ([binary? (string-index mode #\b)])
    (case (and (non-empty-string? mode) (string-ref mode 0))
      [(#\r) ((if binary? open-binary-input-file open-input-file) path)]
      [(#\w) ((if binary? open-binary-output-file open-output-file) path)]
      [(#\a) (open-output-file path #:exists 'append)]
      [else (%wrong-type 'open-file "a mode that starts with r, w or a" mode)])))

;;; O_RDONLY
;;; Tells `open` to read.
(define O_RDONLY 0)

;;; O_WRONLY
;;; Tells `open` to write.
(define O_WRONLY 1)

;;; O_CREAT
;;; Tells `open` to make the file if it is missing.
(define O_CREAT 64)

;;; O_EXCL
;;; Tells `open` that the file must be new.
(define O_EXCL 128)

;;; O_TRUNC
;;; Tells `open` to empty the file.
(define O_TRUNC 512)

;;; O_APPEND
;;; Tells `open` to write at the end of the file.
(define O_APPEND 1024)

;;; (open path flags)
;;; A port on a file. The flags are `O_RDONLY`, or the `logior` of `O_WRONLY` and others.
(define (open path flags)
  (define (has? flag) (logtest flags flag))
  (if (has? O_WRONLY)
      (open-output-file path #:exists (cond [(not (or (has? O_CREAT) (file-exists? path))) 'update]
                                            [(has? O_EXCL) 'error]
                                            [(has? O_TRUNC) 'truncate]
                                            [(has? O_APPEND) 'append]
                                            [else 'can-update]))
      (open-input-file path)))

;;; (close port)
;;; Guile's name for `close-port`.
(define close close-port)

;;; (with-input-from-port port thunk)
;;; Calls the thunk with this as the current input port.
(define (with-input-from-port port thunk) (parameterize ([current-input-port port]) (thunk)))

;;; (with-output-to-port port thunk)
;;; Calls the thunk with this as the current output port.
(define (with-output-to-port port thunk) (parameterize ([current-output-port port]) (thunk)))

;;; (with-error-to-port port thunk)
;;; Calls the thunk with this as the current error port.
(define (with-error-to-port port thunk) (parameterize ([current-error-port port]) (thunk)))

;;; (set-current-input-port port)
;;; Makes this the current input port.
(define (set-current-input-port port) (current-input-port port))

;;; (set-current-output-port port)
;;; Makes this the current output port.
(define (set-current-output-port port) (current-output-port port))

;;; (unread-string string [port])
;;; Makes the string's characters the next that the port gives.
(define (unread-string string [port (current-input-port)])
  (for-each (lambda (char) (unread-char char port)) (reverse (string->list string))))

;;; (pk value ...)
;;; Writes the values in a comment, and gives the last.
(define (pk . shown)
  (printf "~%;;; ~s~%" shown)
  (last shown))

;;; (program-arguments)
;;; Guile's name for `command-line`.
(define program-arguments command-line)

;;; (quit [status])
;;; Guile's name for `exit`.
(define quit exit)

;;; (primitive-exit [status])
;;; Guile's name for `emergency-exit`.
(define primitive-exit emergency-exit)
