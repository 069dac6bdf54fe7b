;;;; HTTP responses: making one, and writing one to a client.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/ports sfcc/data/search sfcc/data/string-ports
         racket/private/dates racket/private/for racket/private/sequences)
(provide response response? response-status response-headers response-body
         (internal-out as-response status-page write-response))

;;; (response? value)
;;; (response-status response)
;;; (response-headers response)
;;; (response-body response)
;;; What `response` makes, and its parts. The body is bytes.
(define-record-type (<response> #:opaque) (make-response status headers body) response?
  [status response-status]
  [headers response-headers]
  [body response-body])

;;; (response body #:status status #:type content-type #:headers alist)
;;; An answer with any status and headers. The body is a string of plain text, bytes, or an
;;; X-expression for a page. A line break in a header is an error.
;;;   (response-headers (response "" #:status 303 #:type #f #:headers '(("Location" . "/"))))
;;;   ; => (("Location" . "/"))
(define (response body
                  #:status [status 200]
                  #:type [type (usual-type body)]
                  #:headers [headers '()])
  (unless (and (exact-integer? status) (<= 200 status 599))
    (%wrong-type 'response "a status from 200 to 599" status))
  (let ([headers (map checked-header (%check-list 'response headers))])
    (make-response status
                   (if (and type (not (assoc "content-type" headers string-ci=?)))
                       (cons (checked-header (cons "Content-Type" type)) headers)
                       headers)
                   (cond [(bytes? body) body]
                         [(string? body) (string->utf8 body)]
                         [else (page->bytes body)]))))

(define html-type "text/html; charset=utf-8")

(define (usual-type body)
  (cond [(bytes? body) "application/octet-stream"]
        [(string? body) "text/plain; charset=utf-8"]
        [else html-type]))

;; The strings are copied, so that they stay as they were checked.
(define (checked-header header)
  (unless (and (pair? header)
               (or (string? (car header)) (symbol? (car header)))
               (string? (cdr header)))
    (%wrong-type 'response "a header, as a pair of a name and a string" header))
  (let ([name (format "~a" (car header))] [value (string-copy (cdr header))])
    (unless (regexp-match? #px"^[-!#$%&'*+.^_`|~0-9A-Za-z]+$" name)
      (%complain 'response "~s cannot be the name of a header" name))
    (when (regexp-match? #px"[\r\n\0]" value)
      (%complain 'response "the value of the header ~a has a line break or NUL in it" name))
    (when (member name '("content-length" "transfer-encoding" "connection") string-ci=?)
      (%complain 'response "the header ~a is the server's to write" name))
    (cons name value)))

;; What a handler has given. A string is text in a page.
(define (as-response value)
  (if (response? value)
      value
      (make-response 200 (list (cons "Content-Type" html-type)) (page->bytes value))))

(define (page->bytes page)
  (let ([out (open-output-bytes)])
    (when (and (pair? page) (eq? (car page) 'html)) (write-string "<!DOCTYPE html>\n" out))
    (write-html page out)
    (get-output-bytes out)))

(define void-elements '(area base br col embed hr img input link meta source track wbr))

(define (write-html part out)
  (cond [(string? part) (write-escaped part out)]
        [(symbol? part) (fprintf out "&~a;" (checked-name part))]
        [(exact-positive-integer? part) (fprintf out "&#~a;" part)]
        [(not (and (pair? part) (list? part) (symbol? (car part))))
         (%wrong-type 'serve "a response, or an X-expression" part)]
        [(and (pair? (cdr part)) (list? (cadr part)) (andmap pair? (cadr part)))
         (write-element (car part) (cadr part) (cddr part) out)]
        [else (write-element (car part) '() (cdr part) out)]))

(define (write-element tag attributes parts out)
  (write-char #\< out)
  (write-string (checked-name tag) out)
  (for ([attribute (in-list attributes)])
    (unless (and (list? attribute) (= (length attribute) 2)
                 (symbol? (car attribute)) (string? (cadr attribute)))
      (%wrong-type 'serve "an attribute, as a list of a symbol and a string" attribute))
    (fprintf out " ~a=\"" (checked-name (car attribute)))
    (write-escaped (cadr attribute) out)
    (write-char #\" out))
  (write-char #\> out)
  (unless (and (null? parts) (memq tag void-elements))
    (for ([part (in-list parts)]) (write-html part out))
    (fprintf out "</~a>" tag)))

;; A name cannot be escaped, so one that could end its tag is refused.
(define (checked-name symbol)
  (let ([name (symbol->string symbol)])
    (unless (and (> (string-length name) 0)
                 (for/and ([c (in-string name)])
                   (or (char-alphabetic? c) (char-numeric? c) (memv c '(#\- #\_ #\: #\. #\@)))))
      (%complain 'serve "~s cannot be the name of an element, attribute or entity" name))
    name))

(define (write-escaped text out)
  (let loop ([start 0] [index 0])
    (cond [(= index (string-length text)) (write-string text out start index)]
          [(case (string-ref text index)
             [(#\<) "&lt;"] [(#\>) "&gt;"] [(#\&) "&amp;"] [(#\") "&quot;"] [else #f])
           => (lambda (entity)
                (write-string text out start index)
                (write-string entity out)
                (loop (+ index 1) (+ index 1)))]
          [else (loop start (+ index 1))])))

(define (reason-for status)
  (case status
    [(200) "OK"] [(201) "Created"] [(202) "Accepted"] [(204) "No Content"]
    [(301) "Moved Permanently"] [(302) "Found"] [(303) "See Other"] [(304) "Not Modified"]
    [(307) "Temporary Redirect"] [(308) "Permanent Redirect"]
    [(400) "Bad Request"] [(401) "Unauthorized"] [(403) "Forbidden"] [(404) "Not Found"]
    [(405) "Method Not Allowed"] [(408) "Request Timeout"] [(409) "Conflict"] [(410) "Gone"]
    [(413) "Content Too Large"] [(414) "URI Too Long"] [(417) "Expectation Failed"]
    [(429) "Too Many Requests"] [(431) "Request Header Fields Too Large"]
    [(500) "Internal Server Error"] [(501) "Not Implemented"] [(503) "Service Unavailable"]
    [else ""]))

(define (status-page status [detail ""])
  (response `(html (title ,(reason-for status)) (h1 ,(reason-for status)) (p ,detail))
            #:status status))

;; The second that was last put into words, and those words.
(define latest-date (cons #f ""))

(define (date-text)
  (define months "JanFebMarAprMayJunJulAugSepOctNovDec")
  (define (two n) (if (< n 10) (format "0~a" n) n))
  (define (word all index) (substring all (* 3 index) (* 3 (+ index 1))))
  (let ([now (current-seconds)])
    (unless (eqv? now (car latest-date))
      (let ([date (seconds->date now #f)])
        (set! latest-date
              (cons now (format "~a, ~a ~a ~a ~a:~a:~a GMT"
                                (word "SunMonTueWedThuFriSat" (date-week-day date))
                                (two (date-day date))
                                (word months (- (date-month date) 1))
                                (date-year date) (two (date-hour date)) (two (date-minute date))
                                (two (date-second date)))))))
    (cdr latest-date)))

;; `connection` is the value for that header, or `#f`.
(define (write-response response out with-body? connection)
  (define (write-header name value)
    (write-string name out)
    (write-string ": " out)
    (write-string value out)
    (write-string "\r\n" out))
  (let* ([status (response-status response)]
         [body (and (not (memv status '(204 304))) (response-body response))])
    (fprintf out "HTTP/1.1 ~a ~a\r\n" status (reason-for status))
    (write-header "Date" (date-text))
    (for ([header (in-list (response-headers response))]) (write-header (car header) (cdr header)))
    (when body (write-header "Content-Length" (number->string (bytes-length body))))
    (when connection (write-header "Connection" connection))
    (write-string "\r\n" out)
    (when (and body with-body?) (write-bytes body out))
    (flush-output out)))
