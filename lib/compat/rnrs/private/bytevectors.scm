;;;; R6RS's procedures that see the bytes of a bytevector as wider integers, or as floats.

#lang sfcc/base
(require sfcc/primitives sfcc/data/lists sfcc/data/packing compat/number-aliases
         compat/r6rs/numbers)
(provide endianness native-endianness bytevector-uint-ref bytevector-sint-ref bytevector-uint-set!
         bytevector-sint-set! bytevector-s8-ref bytevector-s8-set! bytevector-u16-ref
         bytevector-u16-set! bytevector-s16-ref bytevector-s16-set! bytevector-u32-ref
         bytevector-u32-set! bytevector-s32-ref bytevector-s32-set! bytevector-u64-ref
         bytevector-u64-set! bytevector-s64-ref bytevector-s64-set! bytevector-u32-native-ref
         bytevector-u32-native-set! bytevector-ieee-single-ref bytevector-ieee-single-set!
         bytevector-ieee-double-ref bytevector-ieee-double-set! bytevector-copy!)

;;; (endianness name)
;;; The order of bytes called `big` or `little`.
(define-syntax-rule (endianness name) 'name)

;;; (native-endianness)
;;; The order of bytes that the procedures with `native` in their names use.
(define (native-endianness) 'little)

;; The indices of the bytes, the most significant first.
(define (indices start order size)
  (if (eq? order 'big) (iota size start) (iota size (+ start size -1) -1)))

;;; (bytevector-uint-ref bytevector index endianness size)
;;; The natural number in the `size` bytes from the index on.
;;;   (bytevector-uint-ref #u8(1 2) 0 'big 2)  ; => 258
(define (bytevector-uint-ref bytes start order size)
  (fold (lambda (index n) (+ (* n 256) (bytevector-u8-ref bytes index)))
        0
        (indices start order size)))

;;; (bytevector-sint-ref bytevector index endianness size)
;;; Like `bytevector-uint-ref`, for an integer in two's complement.
(define (bytevector-sint-ref bytes start order size)
  (mod0 (bytevector-uint-ref bytes start order size) (expt 256 size)))

;;; (bytevector-uint-set! bytevector index natural endianness size)
;;; Stores a natural number in the `size` bytes from the index on.
(define (bytevector-uint-set! bytes start n order size)
  (unless (< -1 n (expt 256 size)) (%complain 'bytevector-uint-set! "~a is out of range" n))
  (for-each (lambda (index shift) (bytevector-u8-set! bytes index (bitwise-and (ash n shift) 255)))
            (reverse (indices start order size))
            (iota size 0 -8)))

;;; (bytevector-sint-set! bytevector index integer endianness size)
;;; Like `bytevector-uint-set!`, for an integer in two's complement.
(define (bytevector-sint-set! bytes start n order size)
  (unless (= n (mod0 n (expt 256 size))) (%complain 'bytevector-sint-set! "~a is out of range" n))
  (bytevector-uint-set! bytes start (mod n (expt 256 size)) order size))

(define ((getter get size) bytes index [order 'little]) (get bytes index order size))

(define ((setter put! size) bytes index n [order 'little]) (put! bytes index n order size))

;;; (bytevector-s8-ref bytevector index)
;;; The signed integer in one byte.
(define bytevector-s8-ref (getter bytevector-sint-ref 1))

;;; (bytevector-s8-set! bytevector index integer)
;;; Stores a signed integer in one byte.
(define bytevector-s8-set! (setter bytevector-sint-set! 1))

;;; (bytevector-u16-ref bytevector index endianness)
;;; The natural number in two bytes.
(define bytevector-u16-ref (getter bytevector-uint-ref 2))

;;; (bytevector-u16-set! bytevector index natural endianness)
;;; Stores a natural number in two bytes.
(define bytevector-u16-set! (setter bytevector-uint-set! 2))

;;; (bytevector-s16-ref bytevector index endianness)
;;; The signed integer in two bytes.
(define bytevector-s16-ref (getter bytevector-sint-ref 2))

;;; (bytevector-s16-set! bytevector index integer endianness)
;;; Stores a signed integer in two bytes.
(define bytevector-s16-set! (setter bytevector-sint-set! 2))

;;; (bytevector-u32-ref bytevector index endianness)
;;; The natural number in four bytes.
(define bytevector-u32-ref (getter bytevector-uint-ref 4))

;;; (bytevector-u32-set! bytevector index natural endianness)
;;; Stores a natural number in four bytes.
(define bytevector-u32-set! (setter bytevector-uint-set! 4))

;;; (bytevector-s32-ref bytevector index endianness)
;;; The signed integer in four bytes.
(define bytevector-s32-ref (getter bytevector-sint-ref 4))

;;; (bytevector-s32-set! bytevector index integer endianness)
;;; Stores a signed integer in four bytes.
(define bytevector-s32-set! (setter bytevector-sint-set! 4))

;;; (bytevector-u64-ref bytevector index endianness)
;;; The natural number in eight bytes.
(define bytevector-u64-ref (getter bytevector-uint-ref 8))

;;; (bytevector-u64-set! bytevector index natural endianness)
;;; Stores a natural number in eight bytes.
(define bytevector-u64-set! (setter bytevector-uint-set! 8))

;;; (bytevector-s64-ref bytevector index endianness)
;;; The signed integer in eight bytes.
(define bytevector-s64-ref (getter bytevector-sint-ref 8))

;;; (bytevector-s64-set! bytevector index integer endianness)
;;; Stores a signed integer in eight bytes.
(define bytevector-s64-set! (setter bytevector-sint-set! 8))

(define (float-ref bytes start order size)
  (floating-point-bytes->real bytes (eq? order 'big) start (+ start size)))

(define (float-set! bytes start x order size)
  (void (real->floating-point-bytes x size (eq? order 'big) bytes start)))

;;; (bytevector-ieee-single-ref bytevector index endianness)
;;; The float in four bytes.
(define bytevector-ieee-single-ref (getter float-ref 4))

;;; (bytevector-ieee-single-set! bytevector index real endianness)
;;; Stores a float in four bytes.
(define bytevector-ieee-single-set! (setter float-set! 4))

;;; (bytevector-ieee-double-ref bytevector index endianness)
;;; The float in eight bytes.
(define bytevector-ieee-double-ref (getter float-ref 8))

;;; (bytevector-ieee-double-set! bytevector index real endianness)
;;; Stores a float in eight bytes.
(define bytevector-ieee-double-set! (setter float-set! 8))

;;; (bytevector-u32-native-ref bytevector index)
;;; Like `bytevector-u32-ref`, in the native order.
(define bytevector-u32-native-ref bytevector-u32-ref)

;;; (bytevector-u32-native-set! bytevector index natural)
;;; Like `bytevector-u32-set!`, in the native order.
(define bytevector-u32-native-set! bytevector-u32-set!)

;;; (bytevector-copy! source start target at count)
;;; Copies `count` bytes. With fewer arguments it is R7RS's, which has the target first.
(define (bytevector-copy! a a-index b . more)
  (if (= (length more) 2)
      (bytes-copy! b (car more) a a-index (+ a-index (cadr more)))
      (apply bytes-copy! a a-index b more)))
