;;;; Racket's custodians, which end threads and close ports all at once, and run no guard.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/state sfcc/concurrency/threads sfcc/control/fluids
         sfcc/data/checks sfcc/data/weakness)
(provide make-custodian custodian? current-custodian custodian-shutdown-all custodian-shut-down?
         custodian-managed-list (internal-out check-custodian put-in-custody! in-custody))

;;; (custodian? value)
;;; Whether the value is a custodian.
(define-record-type (custodian #:opaque) (custodian-of parent wards) custodian?
  [parent custodian-parent]
  ;; A weak table from each thing in its care to the procedure that closes it, or `#f` for a thread
  ;; or a custodian. It is `#f` itself once this has been shut down.
  [wards custodian-wards set-custodian-wards!])

(define (expect-custodian who value)
  (%check who custodian? "a custodian" value)
  value)

;;; (current-custodian)
;;; The parameter that holds the custodian of new threads, file and TCP ports, and listeners.
(define current-custodian
  (make-parameter (custodian-of #f (make-weak-hasheq))
                  (lambda (value) (expect-custodian 'current-custodian value))))

;;; (make-custodian [parent])
;;; A custodian that is shut down when its parent is.
(define (make-custodian [parent (current-custodian)])
  (parameterize ([current-custodian parent])
    (check-custodian 'make-custodian)
    (let ([custodian (custodian-of parent (make-weak-hasheq))])
      ;; Whatever it has in its care keeps it alive, through `custodian-of-ward`.
      (put-in-custody! custodian #f)
      custodian)))

;; The custodian of each thing that has one.
(define custodian-of-ward (make-weak-hasheq))

(define (check-custodian who)
  (when (custodian-shut-down? (current-custodian))
    (%complain who "the custodian has been shut down")))

(define (put-in-custody! ward close)
  (let* ([custodian (current-custodian)] [wards (custodian-wards custodian)])
    (cond [(not wards) (when close (close ward))]
          [else (hash-set! wards ward close)
                (when (custodian-parent custodian) (hash-set! custodian-of-ward ward custodian))])))

;; Gives the port, which the current custodian will close. The first one ends only with the program.
(define (in-custody port)
  (when (custodian-parent (current-custodian)) (put-in-custody! port close-abruptly))
  port)

(define (close-abruptly port) (%close-at-once port #t))

;;; (custodian-shut-down? custodian)
;;; Whether the custodian has been shut down.
(define (custodian-shut-down? custodian)
  (not (custodian-wards (expect-custodian 'custodian-shut-down? custodian))))

;;; (custodian-managed-list custodian superior)
;;; What the custodian has in its care.
(define (custodian-managed-list custodian superior)
  (if (custodian-shut-down? custodian) '() (hash-keys (custodian-wards custodian))))

;;; (custodian-shutdown-all custodian)
;;; Closes its ports and listeners and kills its threads, and those of the custodians under it.
;;;   (let* ([c (make-custodian)] [t (parameterize ([current-custodian c]) (thread void))])
;;;     (custodian-shutdown-all c) (thread-dead? t))  ; => #t
(define (custodian-shutdown-all custodian)
  (expect-custodian 'custodian-shutdown-all custodian)
  (atomically (kill! (close-wards! custodian '())))
  (unless (custodian-parent custodian) (escape (%root-cue) 'exit 0)))

;; Adds to `threads` those that must be killed, which is done last as one may be running.
(define (close-wards! custodian threads)
  (let ([wards (if (custodian-wards custodian) (hash->list (custodian-wards custodian)) '())])
    (set-custodian-wards! custodian #f)
    (foldl (lambda (entry threads)
             (cond [(cdr entry) ((cdr entry) (car entry)) threads]
                   [(custodian? (car entry)) (close-wards! (car entry) threads)]
                   [else (cons (car entry) threads)]))
           threads
           wards)))
