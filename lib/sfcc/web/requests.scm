;;;; HTTP requests: what a handler can ask of one, and reading one from a client.

#lang sfcc/base
(require sfcc/data sfcc/data/checks sfcc/system/primitives)
(provide request? request-method request-path request-header request-headers request-param
         request-params request-body
         (internal-out read-request request-keeps-alive? request-is-old? refuse refusal?
                       refusal-status))

;;; (request? value)
;;; (request-method request)
;;; (request-path request)
;;; (request-headers request)
;;; (request-body request)
;;; A request and its parts. The method is a string such as "GET". The path has its escapes undone
;;; and no query. The headers are pairs of strings, with names in lower case. The body is bytes.
(define-record-type (request #:opaque)
  (make-request method path query version headers body) request?
  [method request-method]
  [path request-path]
  [query request-query]
  [version request-version]
  [headers request-headers]
  [body request-body])

(define (values-for name pairs)
  (filter-map (lambda (pair) (and (string=? (car pair) name) (cdr pair))) pairs))

(define (name->string who name)
  (if (symbol? name) (symbol->string name) (%check-string who name)))

;;; (request-header request name)
;;; The value of the header with this name in any case, or `#f`. Several are joined by commas.
(define (request-header request name)
  (let ([found (values-for (string-downcase (name->string 'request-header name))
                           (request-headers request))])
    (and (pair? found) (string-join found ", "))))

;;; (request-params request)
;;; The fields of the form in the body, and then those of the query, as pairs of strings.
(define (request-params request)
  (let ([type (string-downcase (or (request-header request "content-type") ""))])
    (append (if (string-prefix? type "application/x-www-form-urlencoded")
                (form-fields (request-body request))
                '())
            (form-fields (request-query request)))))

;;; (request-param request name)
;;; The first field with this name, or `#f`.
(define (request-param request name)
  (let ([field (assoc (name->string 'request-param name) (request-params request))])
    (and field (cdr field))))

;; Where the first byte for the character is, or `end`.
(define (position-of bytes char start end)
  (let loop ([index start])
    (if (or (= index end) (= (bytes-ref bytes index) (char->integer char)))
        index
        (loop (+ index 1)))))

(define (form-fields bytes)
  (define (text start end) (%percent-decode (subbytes bytes (min start end) end) #t))
  (let loop ([start 0] [fields '()])
    (if (>= start (bytes-length bytes))
        (reverse fields)
        (let* ([end (position-of bytes #\& start (bytes-length bytes))]
               [sign (position-of bytes #\= start end)])
          (loop (+ end 1)
                (if (= start end)
                    fields
                    (cons (cons (text start sign) (text (+ sign 1) end)) fields)))))))

(define (request-is-old? request) (eqv? (request-version request) 0))

(define (request-keeps-alive? request)
  (let ([wishes (string-downcase (or (request-header request "connection") ""))])
    (if (request-is-old? request)
        (string-contains? wishes "keep-alive")
        (not (string-contains? wishes "close")))))

;; What is raised for a request that cannot be served, after which the connection closes.
(define-record-type refusal (make-refusal status) refusal? [status refusal-status])

(define (refuse status) (raise (make-refusal status)))

;; Reads the next request, or gives `#f` if the client has gone. `proceed` tells a client to send
;; the body that it has announced.
(define (read-request in proceed max-head-bytes max-headers max-body-bytes)
  (let ([head (%read-request-head in max-head-bytes max-headers)])
    (case head
      [(malformed) (refuse 400)]
      [(long-target) (refuse 414)]
      [(long-head) (refuse 431)]
      [else
       (and (pair? head)
            (let-values ([(method target version headers) (apply values head)])
              (unless (or (= version 0) (= (length (values-for "host" headers)) 1)) (refuse 400))
              (let-values ([(path query) (split-target target)])
                (make-request method path query version headers
                              (read-body in headers proceed max-body-bytes)))))])))

(define (split-target target)
  (let* ([end (bytes-length target)]
         [mark (position-of target #\? 0 end)]
         [path (%percent-decode (subbytes target 0 mark) #f)])
    (values (cond [(or (string-prefix? path "/") (string=? path "*")) path]
                  [(regexp-match #rx"^(?i:https?)://[^/]+(.*)$" path)
                   => (lambda (parts) (if (string=? (cadr parts) "") "/" (cadr parts)))]
                  [else (refuse 400)])
            (subbytes target (min (+ mark 1) end)))))

;; A request whose length could be read in two ways is refused, as a proxy might read the other.
(define (read-body in headers proceed most)
  (define (expect-body)
    (let ([expectations (values-for "expect" headers)])
      (cond [(null? expectations) (void)]
            [(equal? (map string-downcase expectations) '("100-continue")) (proceed)]
            [else (refuse 417)])))
  (let ([lengths (remove-duplicates (values-for "content-length" headers))]
        [codings (map string-downcase (values-for "transfer-encoding" headers))])
    (cond [(and (null? lengths) (null? codings)) #""]
          [(and (null? lengths) (equal? codings '("chunked"))) (expect-body) (read-chunks in most)]
          [(and (null? codings) (null? (cdr lengths)) (regexp-match? #px"^[0-9]+$" (car lengths)))
           (let ([length (string->number (car lengths))])
             (when (> length most) (refuse 413))
             (expect-body)
             (read-exactly in length))]
          [else (refuse 400)])))

(define (read-exactly in count)
  (let ([bytes (read-bytes count in)])
    (if (and (bytes? bytes) (= (bytes-length bytes) count)) bytes (refuse 400))))

;; The most bytes in a chunk's heading or a trailer's line, and the most such lines in a trailer.
(define longest-line 1024)
(define longest-trailer 32)

(define (read-short-line in)
  (let loop ([count 0])
    (let ([byte (peek-byte in count)])
      (cond [(or (eof-object? byte) (> count longest-line)) (refuse 400)]
            [(not (eqv? byte 13)) (loop (+ count 1))]
            [(eqv? (peek-byte in (+ count 1)) 10) (subbytes (read-exactly in (+ count 2)) 0 count)]
            [else (refuse 400)]))))

(define (read-chunks in most)
  (define body (open-output-bytes))
  (define (skip-trailer lines)
    (when (> lines longest-trailer) (refuse 431))
    (unless (equal? (read-short-line in) #"") (skip-trailer (+ lines 1))))
  (let loop ([total 0])
    (let* ([heading (or (regexp-match #px#"^([0-9a-fA-F]+)[ \t]*(;[^\n]*)?$" (read-short-line in))
                        (refuse 400))]
           [size (string->number (utf8->string (cadr heading)) 16)])
      (cond [(> (+ total size) most) (refuse 413)]
            [(zero? size) (skip-trailer 0) (get-output-bytes body)]
            [else (write-bytes (read-exactly in size) body)
                  (unless (equal? (read-exactly in 2) #"\r\n") (refuse 400))
                  (loop (+ total size))]))))
