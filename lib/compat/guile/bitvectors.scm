;;;; Guile's vectors of bits.

#lang sfcc/base
(require sfcc/data/bytes racket/private/for racket/private/sequences compat/guile/data)
(provide make-bitvector bitvector list->bitvector bitvector->list bitvector? bitvector-length
         bitvector-bit-set? bitvector-bit-clear? bitvector-set-bit! bitvector-clear-bit!
         bitvector-ref bitvector-set! bitvector-fill! bitvector-count bitvector-position)

(define-record-type (bit-vector #:printer write-bits) (wrap bytes) bits?
  ;; A byte for each bit.
  [bytes bytes-of])

(define (write-bits bits port)
  (fprintf port "#*~{~a~}" (bytevector->u8-list (bytes-of bits))))

(define (digit bit) (if bit 1 0))

;;; (make-bitvector length [fill])
;;; A new bitvector, with every bit clear unless `fill` is true.
;;;   (~a (make-bitvector 3 #t))  ; => "#*111"
(define (make-bitvector length [fill #f]) (wrap (make-bytevector length (digit fill))))

;;; (list->bitvector list)
;;; A bitvector with a set bit for each true element.
(define (list->bitvector items) (wrap (u8-list->bytevector (map digit items))))

;;; (bitvector bit ...)
;;; A bitvector with a set bit for each true argument.
(define (bitvector . items) (list->bitvector items))

;;; (bitvector->list bitvector)
;;; The bits as booleans.
(define (bitvector->list bits) (map odd? (bytevector->u8-list (bytes-of bits))))

;;; (bitvector? value)
;;; Whether the value is a bitvector.
(define (bitvector? value) (bits? value))

;;; (bitvector-length bitvector)
;;; The number of bits.
(define (bitvector-length bits) (bytevector-length (bytes-of bits)))

;;; (bitvector-bit-set? bitvector index)
;;; Whether the bit is set.
(define (bitvector-bit-set? bits index) (odd? (bytevector-u8-ref (bytes-of bits) index)))

;;; (bitvector-ref bitvector index)
;;; The older name for `bitvector-bit-set?`.
(define bitvector-ref bitvector-bit-set?)

;;; (bitvector-bit-clear? bitvector index)
;;; Whether the bit is clear.
(define (bitvector-bit-clear? bits index) (not (bitvector-bit-set? bits index)))

;;; (bitvector-set! bitvector index bit)
;;; Sets the bit, or with `#f` clears it.
(define (bitvector-set! bits index bit) (bytevector-u8-set! (bytes-of bits) index (digit bit)))

;;; (bitvector-set-bit! bitvector index)
;;; Sets the bit.
(define (bitvector-set-bit! bits index) (bitvector-set! bits index #t))

;;; (bitvector-clear-bit! bitvector index)
;;; Clears the bit.
(define (bitvector-clear-bit! bits index) (bitvector-set! bits index #f))

;;; (bitvector-fill! bitvector bit)
;;; Sets every bit, or with `#f` clears them.
(define (bitvector-fill! bits bit) (bytevector-fill! (bytes-of bits) (digit bit)))

;;; (bitvector-count bitvector)
;;; How many bits are set.
(define (bitvector-count bits) (for/sum ([byte (in-bytes (bytes-of bits))]) byte))

;;; (bitvector-position bitvector bit [start])
;;; The first index from `start` on that holds this bit, or `#f`.
(define (bitvector-position bits bit [start 0])
  (for/first ([index (in-range start (bitvector-length bits))]
              #:when (eq? (bitvector-bit-set? bits index) (->bool bit)))
    index))
