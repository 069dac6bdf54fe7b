;;;; Racket's `json`. An object is a `hasheq` table by symbol, and an array is a list.

#lang sfcc/base
(require sfcc/primitives sfcc/control/fluids sfcc/control/raising sfcc/data srfi/private/13-parts
         srfi/private/13-searching racket/private/for racket/private/match racket/private/sequences)
(provide json-null jsexpr? write-json jsexpr->string jsexpr->bytes read-json string->jsexpr
         bytes->jsexpr)

;;; (json-null)
;;; The parameter that holds the value for JSON's `null`.
(define json-null (make-parameter 'null))

(define (json-number? value) (or (exact-integer? value) (and (flonum? value) (rational? value))))

;;; (jsexpr? value #:null null)
;;; Whether the value can be written as JSON.
(define (jsexpr? value #:null [null (json-null)])
  (let valid? ([value value])
    (or (equal? value null) (boolean? value) (string? value) (json-number? value)
        (and (list? value) (andmap valid? value))
        (and (hash? value)
             (for/and ([(key value) (in-hash value)]) (and (symbol? key) (valid? value)))))))

(define escapes
  '((#\" . #\") (#\\ . #\\) (#\backspace . #\b) (#\xC . #\f) (#\newline . #\n) (#\return . #\r)
    (#\tab . #\t)))

(define (write-text text port encode)
  (define (write-unit code)
    (fprintf port "\\u~a" (string-pad (number->string code 16) 4 #\0)))
  (write-char #\" port)
  (for ([c (in-string text)])
    (define code (char->integer c))
    (cond [(assv c escapes) => (lambda (escape) (fprintf port "\\~a" (cdr escape)))]
          [(or (< 31 code 127) (and (> code 127) (not (eq? encode 'all)))) (write-char c port)]
          [(< code #x10000) (write-unit code)]
          [else (write-unit (+ #xD7C0 (quotient code #x400)))
                (write-unit (+ #xDC00 (remainder code #x400)))]))
  (write-char #\" port))

(define (write-value who value port null encode)
  (define (write-all open items write-item close)
    (write-char open port)
    (for ([item (in-list items)] [index (in-naturals)])
      (when (> index 0) (write-char #\, port))
      (write-item item))
    (write-char close port))
  (define (write-entry entry)
    (unless (symbol? (car entry)) (refuse "legal JSON key value" (car entry)))
    (write-text (symbol->string (car entry)) port encode)
    (write-char #\: port)
    (write-any (cdr entry)))
  (define (refuse expected value)
    (%complain who "expected argument of type <~a>; given: ~e" expected value))
  (define (write-any value)
    (cond [(json-number? value) (display value port)]
          [(boolean? value) (display (if value "true" "false") port)]
          [(equal? value null) (display "null" port)]
          [(string? value) (write-text value port encode)]
          [(list? value) (write-all #\[ value write-any #\])]
          [(hash? value) (write-all #\{ (hash->list value #t) write-entry #\})]
          [else (refuse "legal JSON value" value)]))
  (write-any value))

;;; (write-json value [port] #:null null #:encode encode)
;;; Writes the value as JSON, with keys in order. If `encode` is `all`, it writes only ASCII.
(define (write-json value [port (current-output-port)]
                    #:null [null (json-null)] #:encode [encode 'control])
  (write-value 'write-json value port null encode))

;;; (jsexpr->string value #:null null #:encode encode)
;;; What `write-json` writes.
;;;   (jsexpr->string (hasheq 'a '(1 #t)))  ; => "{\"a\":[1,true]}"
(define (jsexpr->string value #:null [null (json-null)] #:encode [encode 'control])
  (call-with-output-string (lambda (port) (write-value 'jsexpr->string value port null encode))))

;;; (jsexpr->bytes value #:null null #:encode encode)
;;; What `write-json` writes, as bytes.
(define (jsexpr->bytes value #:null [null (json-null)] #:encode [encode 'control])
  (call-with-output-bytes (lambda (port) (write-value 'jsexpr->bytes value port null encode))))

(define (in-word? c) (or (char-alphabetic? c) (string-index "+-.0123456789" c)))

(define (blank? c) (and (char<=? c #\space) (char-whitespace? c)))

(define (read-value who port null)
  (define (refuse template . values)
    (%raise-exn 'exn:fail:read (format "~a: ~a" who (apply format template values))))
  (define (take-while accept?)
    (let loop ([taken '()])
      (let ([c (peek-char port)])
        (if (and (char? c) (accept? c))
            (loop (cons (read-char port) taken))
            (list->string (reverse taken))))))
  (define (next) (take-while blank?) (peek-char port))
  (define (skip? c) (and (eqv? (next) c) (read-char port)))
  (define (items-until close read-item)
    (if (skip? close)
        '()
        (let loop ([items (list (read-item))])
          (cond [(skip? close) (reverse items)]
                [(skip? #\,) (loop (cons (read-item) items))]
                [else (refuse "expected `,` or `~a`" close)]))))
  (define (entry)
    (unless (skip? #\") (refuse "expected a string as the key in an object"))
    (let ([key (string->symbol (read-text port refuse))])
      (unless (skip? #\:) (refuse "expected `:` after the key in an object"))
      (cons key (any-value))))
  (define (any-value)
    (cond [(skip? #\") (read-text port refuse)]
          [(skip? #\[) (items-until #\] any-value)]
          [(skip? #\{) (make-immutable-hasheq (items-until #\} entry))]
          [(eof-object? (next)) (refuse "unexpected end-of-file")]
          [else
           (match (take-while in-word?)
             ["true" #t]
             ["false" #f]
             ["null" null]
             [(and text (pregexp #px"^-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?$")) (string->number text)]
             [text (refuse "bad input starting ~s" (if (equal? text "") (string (next)) text))])]))
  (if (eof-object? (next)) eof (any-value)))

;; Reads what follows a string's opening quotation mark.
(define (read-text port refuse)
  (define (unit)
    (let ([digits (read-string 4 port)])
      (if (and (string? digits) (regexp-match? #px"^[[:xdigit:]]{4}$" digits))
          (string->number digits 16)
          (refuse "bad string \\u escape"))))
  ;; A character past the first plane is written as two surrogates.
  (define (code-point)
    (let* ([high (unit)]
           [low (and (<= #xD800 high #xDBFF) (equal? (read-string 2 port) "\\u") (unit))])
      (cond [(not (<= #xD800 high #xDFFF)) high]
            [(and low (<= #xDC00 low #xDFFF)) (+ (* (- high #xD7C0) #x400) (- low #xDC00))]
            [else (refuse "bad string \\u escape, missing half of a UTF-16 pair")])))
  (define (escaped c)
    (cond [(eqv? c #\u) (integer->char (code-point))]
          [(eqv? c #\/) c]
          [(findf (lambda (escape) (eqv? (cdr escape) c)) escapes) => car]
          [else (refuse "bad string escape \\~a" c)]))
  ;; A port gives the replacement character for bad bytes too.
  (define (next-char)
    (when (and (eqv? (peek-char port) #\xFFFD) (not (equal? (peek-bytes 3 0 port) #"\357\277\275")))
      (refuse "UTF-8 decoding error in a string"))
    (read-char port))
  (let loop ([taken '()])
    (match (next-char)
      [(? eof-object?) (refuse "unterminated string")]
      [#\" (list->string (reverse taken))]
      [#\\ (loop (cons (escaped (read-char port)) taken))]
      [c (loop (cons c taken))])))

;;; (read-json [port] #:null null)
;;; The next JSON value from the port, or the end of the file.
(define (read-json [port (current-input-port)] #:null [null (json-null)])
  (read-value 'read-json port null))

;;; (string->jsexpr string #:null null)
;;; The first JSON value in the string.
;;;   (string->jsexpr "[1, null, \"a\"]")  ; => (1 null "a")
(define (string->jsexpr text #:null [null (json-null)])
  (read-value 'string->jsexpr (open-input-string text) null))

;;; (bytes->jsexpr bytes #:null null)
;;; The first JSON value in the bytes.
(define (bytes->jsexpr bytes #:null [null (json-null)])
  (read-value 'bytes->jsexpr (open-input-bytes bytes) null))
