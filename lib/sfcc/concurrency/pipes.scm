;;;; Ports whose other end is in the program: pipes, and ports made of procedures.

#lang sfcc/base
(require sfcc/primitives sfcc/concurrency/events sfcc/concurrency/scheduler sfcc/concurrency/threads
         sfcc/data/checks sfcc/data/ports)
(provide make-pipe make-input-port make-output-port open-output-nowhere)

;;; (make-pipe [limit] [input-name] [output-name])
;;; An input port, and an output port that feeds it. The writer waits while `limit` bytes are
;;; unread.
;;;   (let-values ([(in out) (make-pipe)]) (write 'x out) (close-output-port out) (read in))  ; => x
(define (make-pipe [limit #f] [input-name 'pipe] [output-name 'pipe])
  (unless (or (not limit) (exact-positive-integer? limit))
    (%wrong-type 'make-pipe "an exact positive integer or #f" limit))
  ;; Its ends can wait only by way of a scheduler.
  (current-scheduler)
  (let ([ends (%make-pipe limit)])
    (values (car ends) (cdr ends))))

(define chunk-size 4096)

;;; (make-input-port name read! peek close option ...)
;;; A port whose bytes come from `(read! buffer)`. That fills the start of the buffer and gives a
;;; count, or gives the end of file, or gives 0 or an event if it has nothing yet. It can also be a
;;; port. The new port does its own peeking, so `peek` and Racket's other options are not used.
;;;   (read-string 3 (make-input-port 'as (lambda (b) (bytes-set! b 0 97) 1) #f void))  ; => "aaa"
(define (make-input-port name read! peek close . options)
  (define buffer (make-bytes chunk-size))
  (define (read-some)
    (cond [(not (input-port? read!)) (read! buffer)]
          [(byte-ready? read!) (read-bytes-avail! buffer read!)]
          [else (handle-evt read! (lambda (_) 0))]))
  (define (take! result waits?)
    (cond [(eof-object? result) (%supply! port #"")]
          [(and (exact-positive-integer? result) (<= result chunk-size))
           (%supply! port (subbytes buffer 0 result))]
          [(input-port? result) (take! (read-bytes-avail! buffer result) waits?)]
          [(eqv? result 0) (when waits? (let-others-run))]
          [(evt? result)
           (when waits? (let ([next (sync result)]) (take! (if (eq? next result) 0 next) #t)))]
          [else (%wrong-type name "a count of bytes, an event or eof from its reader" result)]))
  (define (serve request primitive arguments)
    (case request
      [(read) (take! (read-some) #t) (apply primitive arguments)]
      [(ready) (take! (read-some) #f) (%port-ready? port)]
      [else (void (close))]))
  (unless (input-port? read!) (%check-procedure 'make-input-port read!))
  (%check-procedure 'make-input-port close)
  (define port (%make-custom-port (format "~a" name) #t serve))
  port)

;;; (make-output-port name event write! close option ...)
;;; A port whose bytes go to `(write! bytes start end #f #f)`. That gives how many it took, or `#f`
;;; or an event if it can take none yet. An empty range asks it to flush. It can also be a port.
;;;   (let* ([n 0] [count (lambda (bytes start end . _) (set! n (+ n end)) end)])
;;;     (write 'four (make-output-port 'counter always-evt count void))
;;;     n)  ; => 4
(define (make-output-port name event write! close . options)
  (define (write-some bytes start end)
    (cond [(not (output-port? write!)) (write! bytes start end #f #f)]
          [(= start end) (flush-output write!) 0]
          [else (write-bytevector bytes write! start end) (- end start)]))
  (define (write-all bytes start)
    (let take ([result (write-some bytes start (bytes-length bytes))])
      (cond [(exact-nonnegative-integer? result)
             (when (< (+ start result) (bytes-length bytes)) (write-all bytes (+ start result)))]
            [(evt? result) (take (let ([next (sync result)]) (and (number? next) next)))]
            [(not result) (let-others-run) (write-all bytes start)]
            [else (%wrong-type name "a count of bytes, an event or #f from its writer" result)])))
  (define (drain!)
    (let ([bytes (%take-written! port)])
      (unless (zero? (bytes-length bytes)) (write-all bytes 0))))
  (define (serve request primitive arguments)
    (case request
      [(write) (drain!) (apply primitive arguments)]
      [(flush) (drain!) (write-all #"" 0)]
      [else (void (close))]))
  (unless (output-port? write!) (%check-procedure 'make-output-port write!))
  (%check-procedure 'make-output-port close)
  (define port (%make-custom-port (format "~a" name) #f serve))
  port)

;;; (open-output-nowhere [name])
;;; A port that drops whatever it is given.
(define (open-output-nowhere [name 'nowhere])
  (make-output-port name always-evt (lambda (bytes start end . _) (- end start)) void))
