;;;; The part of Racket's `xml` that writes X-expressions.

#lang sfcc/base
(require sfcc/control/fluids sfcc/data/checks sfcc/data/ports sfcc/data/regexps
         sfcc/data/string-ports racket/private/for racket/private/match)
(provide xexpr? xexpr->string write-xexpr empty-tag-shorthand html-empty-tags)

;;; html-empty-tags
;;; The names of the elements that have no end tag in HTML.
(define html-empty-tags
  '(param meta link isindex input img hr frame col br basefont base area))

;;; (empty-tag-shorthand [which])
;;; The parameter for which empty elements are written as one tag: `always`, `never`, or a list.
(define empty-tag-shorthand (make-parameter html-empty-tags))

(define (attributes? value)
  (and (list? value) (andmap (match-lambda [(list (? symbol?) (? string?)) #t] [_ #f]) value)))

(define (character-code? value)
  (and (exact-integer? value)
       (or (<= 1 value #xd7ff) (<= #xe000 value #xfffd) (<= #x10000 value #x10ffff))))

;;; (xexpr? value)
;;; Whether the value is a string, an entity's name or code, or `(tag [attributes] xexpr ...)`.
(define (xexpr? value)
  (match value
    [(or (list (? symbol?) (? attributes?) parts ...) (list (? symbol?) parts ...))
     (andmap xexpr? parts)]
    [_ (or (string? value) (symbol? value) (character-code? value))]))

(define (escaped text special)
  (regexp-replace* special text
                   (match-lambda ["<" "&lt;"] [">" "&gt;"] ["&" "&amp;"] ["\"" "&quot;"])))

(define (has-short-form? tag)
  (match (empty-tag-shorthand)
    ['always #t]
    ['never #f]
    [tags (memq (string->symbol (string-downcase (symbol->string tag))) tags)]))

(define (put xexpr port)
  (match xexpr
    [(? string?) (write-string (escaped xexpr #rx"[<>&]") port)]
    [(? symbol?) (fprintf port "&~a;" xexpr)]
    [(? integer?) (fprintf port "&#~a;" xexpr)]
    [(list tag (? attributes? attributes) parts ...)
     (fprintf port "<~a" tag)
     (for ([it attributes]) (fprintf port " ~a=\"~a\"" (car it) (escaped (cadr it) #rx"[<>&\"]")))
     (cond [(and (null? parts) (has-short-form? tag)) (write-string "/>" port)]
           [else (write-string ">" port)
                 (for ([part parts]) (put part port))
                 (fprintf port "</~a>" tag)])]
    [(cons tag parts) (put (list* tag '() parts) port)]))

;;; (xexpr->string xexpr)
;;; The X-expression as the text of XML.
;;;   (xexpr->string '(p "a < b" (br)))  ; => "<p>a &lt; b<br/></p>"
(define (xexpr->string xexpr)
  (%check 'xexpr->string xexpr? "xexpr?" xexpr)
  (call-with-output-string (lambda (port) (put xexpr port))))

;;; (write-xexpr xexpr [port])
;;; Writes the X-expression as XML.
(define (write-xexpr xexpr [port (current-output-port)])
  (%check 'write-xexpr xexpr? "xexpr?" xexpr)
  (put xexpr port)
  (void))
