;;;; SRFI 151's procedures on the bits of integers. A field is the bits from `start` up to `end`.

#lang sfcc/base
(require sfcc/data/lists sfcc/data/procedures srfi/private/1-lists srfi/private/151-bits
         racket/private/math)
(provide bitwise-eqv bitwise-nand bitwise-nor bitwise-andc1 bitwise-andc2 bitwise-orc1 bitwise-orc2
         bit-set? any-bit-set? every-bit-set? first-set-bit copy-bit bit-swap bit-field
         bit-field-any? bit-field-every? bit-field-replace-same bit-field-replace bit-field-clear
         bit-field-set bit-field-rotate bit-field-reverse bits->list list->bits bits bits->vector
         vector->bits bitwise-fold bitwise-for-each bitwise-unfold make-bitwise-generator
         bitwise-not bitwise-and bitwise-ior bitwise-xor arithmetic-shift bit-count integer-length
         bitwise-if)

;;; (bitwise-eqv integer ...)
;;; The bits in which the integers agree, taken two at a time.
(define (bitwise-eqv . integers) (fold (lambda (a b) (bitwise-not (bitwise-xor a b))) -1 integers))

;;; (bitwise-nand a b)
;;; The complement of `bitwise-and`.
(define (bitwise-nand a b) (bitwise-not (bitwise-and a b)))

;;; (bitwise-nor a b)
;;; The complement of `bitwise-ior`.
(define (bitwise-nor a b) (bitwise-not (bitwise-ior a b)))

;;; (bitwise-andc1 a b)
;;; The bits of `b` that are not in `a`.
(define (bitwise-andc1 a b) (bitwise-and (bitwise-not a) b))

;;; (bitwise-andc2 a b)
;;; The bits of `a` that are not in `b`.
(define (bitwise-andc2 a b) (bitwise-andc1 b a))

;;; (bitwise-orc1 a b)
;;; The bits that are in `b` or not in `a`.
(define (bitwise-orc1 a b) (bitwise-ior (bitwise-not a) b))

;;; (bitwise-orc2 a b)
;;; The bits that are in `a` or not in `b`.
(define (bitwise-orc2 a b) (bitwise-orc1 b a))

;;; (bit-set? index integer)
;;; Whether the bit at the index is 1.
(define (bit-set? index integer) (bitwise-bit-set? integer index))

;;; (any-bit-set? mask integer)
;;; Whether the integer has any bit of the mask.
(define (any-bit-set? test integer) (not (zero? (bitwise-and test integer))))

;;; (every-bit-set? mask integer)
;;; Whether the integer has every bit of the mask.
(define (every-bit-set? mask integer) (= mask (bitwise-and mask integer)))

;;; (first-set-bit integer)
;;; The index of the lowest 1, or -1.
(define (first-set-bit integer)
  (if (zero? integer) -1 (integer-length (bitwise-andc1 integer (- integer 1)))))

;;; (copy-bit index integer set?)
;;; The integer with the bit at the index made 1 or 0.
(define (copy-bit index integer set?)
  (bitwise-if (arithmetic-shift 1 index) (if set? -1 0) integer))

;;; (bit-swap i j integer)
;;; The integer with two of its bits exchanged.
(define (bit-swap i j integer)
  (copy-bit i (copy-bit j integer (bit-set? i integer)) (bit-set? j integer)))

;;; (bit-field integer start end)
;;; The field, as a natural number.
(define bit-field bitwise-bit-field)

(define (field-mask start end) (- (arithmetic-shift 1 end) (arithmetic-shift 1 start)))

;;; (bit-field-any? integer start end)
;;; Whether any bit of the field is 1.
(define (bit-field-any? integer start end) (any-bit-set? (field-mask start end) integer))

;;; (bit-field-every? integer start end)
;;; Whether every bit of the field is 1.
(define (bit-field-every? integer start end) (every-bit-set? (field-mask start end) integer))

;;; (bit-field-replace-same integer source start end)
;;; The integer with the same field of the source in place of its own.
(define (bit-field-replace-same integer source start end)
  (bitwise-if (field-mask start end) source integer))

;;; (bit-field-replace integer source start end)
;;; The integer with the lowest bits of the source in place of the field.
(define (bit-field-replace integer source start end)
  (bit-field-replace-same integer (arithmetic-shift source start) start end))

;;; (bit-field-clear integer start end)
;;; The integer with each bit of the field made 0.
(define (bit-field-clear integer start end) (bit-field-replace integer 0 start end))

;;; (bit-field-set integer start end)
;;; The integer with each bit of the field made 1.
(define (bit-field-set integer start end) (bit-field-replace integer -1 start end))

;;; (bit-field-rotate integer count start end)
;;; The integer with the field rotated towards its high end.
;;;   (bit-field-rotate #b0110 2 0 4)  ; => 9
(define (bit-field-rotate integer count start end)
  (let* ([width (- end start)]
         [count (modulo count (max width 1))]
         [field (bit-field integer start end)])
    (bit-field-replace integer (bitwise-ior (arithmetic-shift field count)
                                            (arithmetic-shift field (- count width)))
                       start end)))

;;; (bit-field-reverse integer start end)
;;; The integer with the bits of the field in the opposite order.
(define (bit-field-reverse integer start end)
  (let ([field (bits->list (bit-field integer start end) (- end start))])
    (bit-field-replace integer (list->bits (reverse field)) start end)))

;;; (bits->list integer [length])
;;; The bits as booleans, the lowest first.
(define (bits->list integer [length (integer-length integer)])
  (build-list length (lambda (index) (bit-set? index integer))))

;;; (list->bits booleans)
;;; The integer with these bits, the lowest first.
(define (list->bits booleans) (fold-right (lambda (set? n) (+ n n (if set? 1 0))) 0 booleans))

;;; (bits boolean ...)
;;; The integer with these bits, the lowest first.
(define (bits . booleans) (list->bits booleans))

;;; (bits->vector integer [length])
;;; Like `bits->list`, giving a vector.
(define bits->vector (compose list->vector bits->list))

;;; (vector->bits booleans)
;;; Like `list->bits`, for a vector.
(define vector->bits (compose list->bits vector->list))

;;; (bitwise-fold combine start integer)
;;; Like `fold`, on the bits as booleans.
(define (bitwise-fold combine start integer) (fold combine start (bits->list integer)))

;;; (bitwise-for-each procedure integer)
;;; Like `for-each`, on the bits as booleans.
(define (bitwise-for-each procedure integer) (for-each procedure (bits->list integer)))

;;; (bitwise-unfold stop? bit next seed)
;;; Like `unfold`, giving the integer whose bits the booleans are.
(define (bitwise-unfold stop? bit next seed) (list->bits (unfold stop? bit next seed)))

;;; (make-bitwise-generator integer)
;;; A procedure that gives the next bit as a boolean each time that it is called.
(define ((make-bitwise-generator integer))
  (begin0 (odd? integer) (set! integer (arithmetic-shift integer -1))))
