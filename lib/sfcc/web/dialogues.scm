;;;; Dialogues. Sending a page suspends the handler, and each request that answers it is a
;;;; resumption. A stored page holds the obligations of its continuation, so they are met when the
;;;; last page that has them expires.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/channels sfcc/concurrency/state sfcc/concurrency/timeouts
         sfcc/control/coroutines sfcc/control/obligations sfcc/data/checks sfcc/data/digests
         sfcc/data/tables sfcc/system/primitives sfcc/concurrency/timers sfcc/web/requests
         sfcc/web/responses)
(provide send/suspend (internal-out make-pages answer expire-pages))

(define dialogue
  (new-cue 'send/suspend "`send/suspend` belongs in a handler that `serve` has called"))

(define address-prefix "/~page/")

;;; (send/suspend make-page)
;;; Sends the page that `(make-page address)` gives, and returns the request that comes to that
;;; address. It returns again each time that the visitor goes back and answers anew.
(define (send/suspend make-page)
  (%check-procedure 'send/suspend make-page)
  (let ([address (string-append address-prefix (%hexadecimal (%secure-random-bytes 16)))])
    (abort dialogue address (as-response (make-page address)))))

;; `table` gives the continuation for each address. `due` is a channel of what is to expire, in
;; order.
(define-record-type pages (pages-of table due lifetime most) pages?
  [table pages-table]
  [due pages-due]
  [lifetime pages-lifetime]
  [most pages-most])

(define (make-pages lifetime most) (pages-of (make-hash) (make-async-channel) lifetime most))

;; The response to a request: the next page of its dialogue, or the first of a new one.
(define (answer pages handler request)
  (define (suspended k address page)
    (cond [(>= (hash-count (pages-table pages)) (pages-most pages))
           (discard k)
           (status-page 503 "Too many pages are waiting for an answer.")]
          [else (store! pages address k) page]))
  (let ([path (request-path request)])
    (cond [(not (string-prefix? path address-prefix))
           (handle dialogue suspended (finishing (as-response (handler request))))]
          ;; The page may expire while it is being answered.
          [(hash-ref (pages-table pages) path #f)
           => (lambda (k) (holding k (handle dialogue suspended (k request))))]
          [else (status-page 404 "This page has expired.")])))

(define (store! pages address k)
  (define keeper (coroutine (holding k (yield))))
  (atomically
   (keeper)
   (hash-set! (pages-table pages) address k)
   (async-channel-put (pages-due pages) (list (time-after (pages-lifetime pages)) address keeper))))

;; Never returns. A page's guards may wait or fail, so they are given to `start-thread`.
(define (expire-pages pages start-thread)
  (let-values ([(time address keeper) (apply values (async-channel-get (pages-due pages)))])
    (when (< (%now) time) (sleep (max 0 (/ (- time (%now)) 1e6))))
    (hash-remove! (pages-table pages) address)
    (start-thread (lambda () (coroutine-close keeper)))
    (expire-pages pages start-thread)))
