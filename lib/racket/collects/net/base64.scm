;;;; Racket's `net/base64`.

#lang sfcc/base
(require sfcc/data/bytes sfcc/data/search racket/private/for racket/private/math
         racket/private/sequence-combinations)
(provide base64-encode base64-decode)

(define digits #"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")

(define line-width 72)

;; Cuts numbers of `from` bits into numbers of `to` bits. Spare bits make one more, if `pad?`.
(define (regroup numbers from to pad?)
  (let take ([numbers numbers] [held 0] [count 0])
    (cond [(>= count to)
           (let ([count (- count to)])
             (cons (arithmetic-shift held (- count))
                   (take numbers (bitwise-bit-field held 0 count) count)))]
          [(pair? numbers)
           (take (cdr numbers) (+ (arithmetic-shift held from) (car numbers)) (+ count from))]
          [(and pad? (> count 0)) (list (arithmetic-shift held (- to count)))]
          [else '()])))

;;; (base64-encode bytes [line-end])
;;; The bytes in Base64, as lines that each end with a return and a line feed, or `line-end`.
;;;   (bytes->string/utf-8 (base64-encode #"hi" #""))  ; => "aGk="
(define (base64-encode bytes [line-end #"\r\n"])
  (let* ([text (map (lambda (n) (bytes-ref digits n)) (regroup (bytes->list bytes) 8 6 #t))]
         [padding (make-list (modulo (- (length text)) 4) (char->integer #\=))])
    (bytes-append* (for/list ([line (in-slice line-width (append text padding))])
                     (bytes-append (list->bytes line) line-end)))))

;;; (base64-decode bytes)
;;; The bytes that Base64 stands for. It ends at the first `=`, and anything else but its digits is
;;; passed over.
(define (base64-decode bytes)
  (define all (bytes->list digits))
  (define text (for/list ([byte (in-bytes bytes)] #:break (= byte (char->integer #\=))) byte))
  (list->bytes (regroup (filter-map (lambda (byte) (index-of all byte)) text) 6 8 #f)))
