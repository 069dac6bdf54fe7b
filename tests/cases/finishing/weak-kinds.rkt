#lang racket
;; Weak boxes, chains of ephemerons, wills, and a weak table that goes on being used.
(define held (vector 'held))
(define boxes (list (make-weak-box held) (make-weak-box (make-vector 3 0))))
(collect-garbage)
(writeln (map weak-box-value boxes))

;; Each key is reached only through the ephemeron before it, in the order that is worst for a scan.
(define first-key (box 0))
(define chain
  (for/fold ([links '()] [key first-key] #:result (shuffle links)) ([i 20000])
    (let ([next (box i)]) (values (cons (make-ephemeron key next) links) next))))
(collect-garbage)
(writeln (count ephemeron-value chain))
(set! first-key #f)
(collect-garbage)
(writeln (count ephemeron-value chain))

;; A weak box is emptied only after the value's will has been carried out.
(define executor (make-will-executor))
(define watched
  (let ([value (list (random 1) 'estate)])
    (will-register executor value cadr)
    (make-weak-box value)))
(will-register executor held void)
(collect-garbage)
(writeln (weak-box-value watched))
(writeln (list (will-try-execute executor) (will-try-execute executor 'none)))
(collect-garbage)
(writeln (weak-box-value watched 'gone))

(define cache (make-ephemeron-hash))
(define kept (for/list ([i 10]) (list i)))
(for ([round 5])
  (for ([key kept]) (hash-set! cache key round))
  (for ([i 1000]) (let ([key (vector i round)]) (hash-set! cache key (list key))))
  (collect-garbage))
(writeln (list (hash-count cache) (hash-ref cache (list 3)) (length kept) (vector-length held)))
