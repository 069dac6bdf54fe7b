;;;; TCP over IPv4 and IPv6, with Racket's names. These reach outside the machine.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/custodians sfcc/concurrency/events sfcc/concurrency/state
         sfcc/control/errors sfcc/control/exceptions sfcc/control/raising sfcc/data/checks
         sfcc/data/ports sfcc/data/search sfcc/system/primitives)
(provide tcp-listen tcp-listener? tcp-close tcp-accept tcp-accept-ready? tcp-accept-evt tcp-connect
         tcp-addresses tcp-abandon-port port-number? listen-port-number?)

;;; (tcp-listener? value)
;;; Whether the value is a listener. One is an event, and a manager for `using`.
(define-record-type (tcp-listener
                     #:properties (list (cons 'event (lambda (it) (arrival it)))
                                        (cons 'manager-exit (lambda (it) (stop-listening it)))))
  (listener-of sockets) tcp-listener?
  [sockets listener-sockets])

(define (sockets-of who listener)
  (%check who tcp-listener? "a TCP listener" listener)
  (listener-sockets listener))

;;; (listen-port-number? value)
;;; Whether the value is an integer from 0 to 65535.
(define (listen-port-number? value) (and (exact-integer? value) (<= 0 value 65535)))

;;; (port-number? value)
;;; Whether the value is an integer from 1 to 65535.
(define (port-number? value) (and (listen-port-number? value) (> value 0)))

(define (addresses-of who host)
  (remove-duplicates (%finish-lookup (%start-lookup (%check-string who host)))))

;;; (tcp-listen port [backlog] [reuse?] [host])
;;; Listens on each address of the host, or with `#f` on every address. With the port 0 the system
;;; chooses one, which `tcp-addresses` gives.
(define (tcp-listen port [backlog 4] [reuse? #f] [host #f])
  (%check 'tcp-listen listen-port-number? "a port number" port)
  (check-custodian 'tcp-listen)
  (let* ([addresses (if host (addresses-of 'tcp-listen host) '("0.0.0.0" "::"))]
         ;; A short backlog only makes clients wait for seconds when several come together.
         [backlog (max 128 (%check-count 'tcp-listen backlog))]
         [listener (listener-of (%tcp-listen addresses port backlog reuse?))])
    (put-in-custody! listener stop-listening)
    listener))

(define (stop-listening listener) (%tcp-close (listener-sockets listener)))

;;; (tcp-close listener)
;;; Stops listening. Connections that have been accepted stay open.
(define (tcp-close listener)
  (unless (%tcp-close (sockets-of 'tcp-close listener))
    (%raise-exn 'exn:fail:network "tcp-close: the listener is closed already")))

(define (both-ports ports) (values (in-custody (car ports)) (in-custody (cdr ports))))

;;; (tcp-accept listener)
;;; Waits for a client, and gives an input port and an output port. Both must be closed.
(define (tcp-accept listener)
  (check-custodian 'tcp-accept)
  (both-ports (%tcp-accept (sockets-of 'tcp-accept listener))))

;;; (tcp-accept-ready? listener)
;;; Whether `tcp-accept` would not have to wait.
(define (tcp-accept-ready? listener) (%tcp-ready? (sockets-of 'tcp-accept-ready? listener)))

(define (when-ready listener result)
  (make-event (lambda () (and (tcp-accept-ready? listener) (list (result))))
              (lambda (thread label)
                (for-each (lambda (token) (watch! thread token))
                          (%tcp-tokens (listener-sockets listener))))))

(define (arrival listener) (when-ready listener (lambda () listener)))

;;; (tcp-accept-evt listener)
;;; An event that accepts a client, and gives a list of the two ports.
(define (tcp-accept-evt listener)
  (sockets-of 'tcp-accept-evt listener)
  (when-ready listener (lambda () (call-with-values (lambda () (tcp-accept listener)) list))))

;;; (tcp-connect host port [local-host] [local-port])
;;; Connects to the first of the host's addresses that answers, and gives an input port and an
;;; output port. Both must be closed.
(define (tcp-connect host port [local-host #f] [local-port #f])
  (define (local-for address)
    (define (version-6? address) (string-contains? address ":"))
    (cond [local-host (let ([all (addresses-of 'tcp-connect local-host)])
                        (or (findf (lambda (it) (eq? (version-6? it) (version-6? address))) all)
                            (car all)))]
          [else (and local-port (if (version-6? address) "::" "0.0.0.0"))]))
  (define (connect address)
    (let* ([local (local-for address)]
           [ports (%tcp-connect address port local (or local-port 0))])
      (on-abandon (begin (close-port (car ports)) (close-port (cdr ports)))
        (%tcp-connected (cdr ports)))
      ports))
  (%check 'tcp-connect port-number? "a port number" port)
  (check-custodian 'tcp-connect)
  (atomically
   (let next ([addresses (addresses-of 'tcp-connect host)])
     (if (null? (cdr addresses))
         (both-ports (connect (car addresses)))
         (try (both-ports (connect (car addresses)))
              (catch (exn:fail:network? refusal) (next (cdr addresses))))))))

;;; (tcp-addresses port-or-listener [port-numbers?])
;;; The local address and the peer's, as strings. With `port-numbers?`, each is followed by its
;;; port.
(define (tcp-addresses subject [port-numbers? #f])
  (let ([parts (%tcp-addresses (if (tcp-listener? subject) (listener-sockets subject) subject))])
    (if port-numbers? (apply values parts) (values (first parts) (third parts)))))

;;; (tcp-abandon-port port)
;;; Like `close-port`, but the peer does not meet the end until both ports are closed.
(define (tcp-abandon-port port)
  (%check 'tcp-abandon-port tcp-port? "an open TCP port" port)
  (when (output-port? port) (flush-output port))
  (%close-at-once port #f))
