;;;; An HTTP/1.1 server, with a thread for each connection.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/events sfcc/concurrency/groups sfcc/concurrency/racket
         sfcc/concurrency/state sfcc/concurrency/threads sfcc/concurrency/timeouts sfcc/control
         sfcc/data/checks sfcc/data/ports sfcc/system/tcp racket/private/for sfcc/web/dialogues
         sfcc/web/requests sfcc/web/responses)
(provide serve)

;;; (serve handler #:port port #:host host #:expiry seconds #:ready ready limit ...)
;;; Answers each request with what `(handler request)` gives: a `response`, or an X-expression for a
;;; page. It calls `(ready port)` once it listens, and goes on until it is cancelled. The limits are
;;; `#:max-head-bytes`, `#:max-headers`, `#:max-body-bytes`, `#:idle-seconds`, `#:max-connections`
;;; and `#:max-pages`.
(define (serve handler
               #:port [port 8080]
               #:host [host "127.0.0.1"]
               #:expiry [expiry 1800]
               #:ready [ready void]
               #:max-head-bytes [max-head-bytes 16384]
               #:max-headers [max-headers 100]
               #:max-body-bytes [max-body-bytes 1048576]
               #:idle-seconds [idle-seconds 30]
               #:max-connections [max-connections 900]
               #:max-pages [max-pages 10000])
  (define pages (make-pages expiry max-pages))
  (define (read-next in proceed)
    (read-request in proceed max-head-bytes max-headers max-body-bytes))
  (define (respond request) (or-else (lambda () (status-page 500)) (answer pages handler request)))
  (define (talk in out) (converse in out read-next respond idle-seconds))
  (%check-procedure 'serve handler)
  (%check-procedure 'serve ready)
  (for ([seconds (list expiry idle-seconds)])
    (unless (and (real? seconds) (> seconds 0)) (%wrong-type 'serve "a positive number" seconds)))
  (for ([limit (list max-head-bytes max-headers max-body-bytes max-connections max-pages)])
    (%check-count 'serve limit))
  (finishing
   (using ([listener (tcp-listen port 1024 #t host)])
     (call-with-group
      "`serve`" #f
      (lambda (group)
        (define (start-thread thunk) (start-member! group (lambda () (or-else void (thunk)))))
        (start-thread (lambda () (expire-pages pages start-thread)))
        (start-member! group
                       (lambda () (accept-clients listener max-connections talk start-thread)))
        (let-values ([(address port . peer) (tcp-addresses listener #t)]) (ready port))
        (sync never-evt))))))

;; The body's value. An exception is logged with its trace, and then `fallback` gives the value.
(define-syntax-rule (or-else fallback body ...)
  (let ([cue (new-cue 'serve)])
    (handle cue (lambda (k) (fallback))
      (with-exception-handler (lambda (raised) (report-error raised) (escape cue))
        (lambda () body ...)))))

;; How many clients past the limit are waited on to read their refusal.
(define most-refused 32)

(define (accept-clients listener most talk start-thread)
  (define served 0)
  (define refused 0)
  (define (turn-away in out)
    (set! refused (+ refused 1))
    (on-finish (set! refused (- refused 1))
      (refuse-and-close in out 503 (if (> refused most-refused) 0 lingering-seconds))))
  (define (admit in out)
    (set! served (+ served 1))
    (on-finish (set! served (- served 1)) (talk in out)))
  (let loop ()
    (atomically
     (try (let*-values ([(in out) (tcp-accept listener)]
                        ;; If the thread is cancelled before it starts, the server's owner has this.
                        [(close) (%open-obligation (lambda () (close-both in out)))])
            (start-thread
             (lambda ()
               (on-finish (close)
                 (try ((if (< served most) admit turn-away) in out)
                      (catch (exn:fail:network? gone) (void))
                      (catch (exn:fail:timeout? stalled) (void)))))))
          ;; The system has no descriptor left, so the client must wait until a connection closes.
          (catch (exn:fail:network? lack) (sleep 0.05))))
    (let-others-run)
    (loop)))

(define (close-both in out)
  (%close-at-once out #t)
  (close-port in))

(define (converse in out read-next respond idle-seconds)
  (define (proceed) (write-string "HTTP/1.1 100 Continue\r\n\r\n" out) (flush-output out))
  (define (next-request first?)
    (define begun? first?)
    (try (with-timeout idle-seconds
           (peek-u8 in)
           (set! begun? #t)
           (read-next in proceed))
         (catch (exn:fail:timeout? late) (and begun? 408))
         (catch (refusal? refusal) (refusal-status refusal))))
  (let loop ([request (next-request #t)])
    (cond [(request? request)
           (let ([response (respond request)] [stays? (request-keeps-alive? request)])
             (with-timeout idle-seconds
               (write-response response out (not (string=? (request-method request) "HEAD"))
                               (if stays? (and (request-is-old? request) "keep-alive") "close")))
             (when stays?
               ;; A client that always has another request ready must not keep the others waiting.
               (let-others-run)
               (loop (next-request #f))))]
          [request (refuse-and-close in out request lingering-seconds)])))

(define lingering-seconds 1)

;; Closing with input unread would reset the connection, and the client might never see why.
(define (refuse-and-close in out status seconds)
  (with-timeout seconds
    (write-response (status-page status) out #t "close")
    (close-port out)
    (let ([scrap (make-bytes 4096)])
      (while (not (eof-object? (read-bytes-avail! scrap in))) (let-others-run)))))
