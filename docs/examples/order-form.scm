;; A form of several pages, written as one procedure: `sfcc order-form.scm 8080`.
;; The visitor can go back to any page and answer again. The visit ends when its last page expires.

(require sfcc/web)

(define port (match (command-line) [(list _ port) (string->number port)] [_ 8080]))

(define (page . parts) `(html (title "Order") ,@parts))

(define (ask question)
  (define (form address)
    (page `(form ([action ,address] [method "post"])
                 (label ,question " " (input ([name "answer"] [autofocus ""]))))))
  (or (request-param (send/suspend form) "answer") ""))

(define (ask-count question)
  (let ([count (string->number (ask question))])
    (if (exact-positive-integer? count) count (ask-count "Please give a whole number."))))

(define visits 0)

(define (take-order request)
  (set! visits (+ visits 1))
  (let ([visit visits] [orders 0])
    (on-finish (printf "visit ~a is over, with ~a orders\n" visit orders)
      (let* ([item (ask "What would you like?")]
             [count (ask-count (format "How much ~a?" item))])
        (set! orders (+ orders 1))
        (page `(p ,(format "Thank you: ~a × ~a." count item)))))))

(serve (lambda (request)
         (if (string=? (request-path request) "/")
             (take-order request)
             (response "not found" #:status 404)))
       #:port port
       #:ready (lambda (port) (printf "open http://127.0.0.1:~a\n" port)))
