;; A chat server: `sfcc chat.scm 7000`, then `nc localhost 7000` from other terminals.
;; Ctrl-C cancels every thread, so each visitor is told and each connection is closed.

(define port (match (command-line) [(list _ port) (string->number port)] [_ 7000]))

;; Each visitor's outbox. One who reads slowly holds up nobody else.
(define outboxes '())

(define (broadcast template . parts)
  (for ([outbox outboxes]) (async-channel-put outbox (apply format template parts))))

(define (send out line) (displayln line out) (flush-output out))

(define (attendance name)
  (define outbox (make-async-channel))
  (make-context-manager
   (lambda () (set! outboxes (cons outbox outboxes)) (broadcast "* ~a is here" name) outbox)
   (lambda () (set! outboxes (remq outbox outboxes)) (broadcast "* ~a has left" name))))

(define (visit in out)
  (send out "Your name?")
  (let ([name (with-timeout 60 (read-line in))])
    (unless (eof-object? name)
      (using ([outbox (attendance name)])
        (race (for ([line (in-lines in)]) (broadcast "~a: ~a" name line))
              (while #t (send out (async-channel-get outbox))))))))

(define (gone? error) (or (exn:fail:network? error) (exn:fail:timeout? error)))

(define-syntax-rule (unless-gone body ...) (try body ... (catch (gone? error) (void))))

(define (welcome in out)
  (unless-gone
   (using ([in in] [out out])
     (try (visit in out)
          (ensure (unless-gone (with-timeout 1 (send out "* goodbye"))))))))

(on-finish (displayln "closed")
  (using ([listener (tcp-listen port 128 #t "127.0.0.1")])
    (let-values ([(host port . peer) (tcp-addresses listener #t)])
      (printf "listening on ~a:~a\n" host port))
    (with-threads
     (while #t
       (let-values ([(in out) (tcp-accept listener)])
         (fork (lambda () (welcome in out))))))))
