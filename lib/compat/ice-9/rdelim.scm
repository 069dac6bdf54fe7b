;;;; Guile's ways to read text up to a delimiter.

#lang sfcc/base
(require sfcc/primitives sfcc/data/formatting sfcc/data/port-contents sfcc/data/ports
         srfi/private/13-searching srfi/private/13-traversal compat/r6rs/ports)
(provide read-delimited read-line read-string read-string! write-line)

;;; (read-delimited delimiters [port] [handling])
;;; The text before the next of the characters in the string `delimiters`. That character is taken
;;; and dropped for `trim`, added for `concat`, left for `peek`, or paired with it for `split`.
;;;   (read-delimited ",;" (open-input-string "a;b") 'split)  ; => ("a" . #\;)
(define (read-delimited delimiters [port (current-input-port)] [handling 'trim])
  (let loop ([taken '()])
    (let ([next (peek-char port)])
      (if (and (char? next) (not (string-index delimiters next)))
          (loop (cons (read-char port) taken))
          (let ([text (if (or (pair? taken) (char? next)) (reverse-list->string taken) next)])
            (unless (eq? handling 'peek) (read-char port))
            (case handling
              [(trim peek) text]
              [(concat) (if (char? next) (string-append text (string next)) text)]
              [(split) (cons text next)]
              [else (%wrong-type 'read-delimited "trim, concat, peek or split" handling)]))))))

;;; (read-line [port] [handling])
;;; Like `read-delimited`, up to the end of the line.
(define (read-line [port (current-input-port)] [handling 'trim])
  (if (eq? handling 'trim) (get-line port) (read-delimited "\n" port handling)))

;;; (read-string [port] [count])
;;; The next `count` characters, or all that are left. The count may come first, as in R7RS.
(define (read-string [port (current-input-port)] [count #f])
  (cond [(number? port) (get-string-n (or count (current-input-port)) port)]
        [(and count (not (port-eof? port))) (get-string-n port count)]
        [else (port->string port)]))
