;;;; The names of R6RS's (rnrs bytevectors) that are here.

#lang chezscheme
(provide bytevector->u8-list bytevector-copy bytevector-copy! bytevector-fill!
         bytevector-ieee-double-ref bytevector-ieee-double-set! bytevector-ieee-single-ref
         bytevector-ieee-single-set! bytevector-length bytevector-s16-ref bytevector-s16-set!
         bytevector-s32-ref bytevector-s32-set! bytevector-s64-ref bytevector-s64-set!
         bytevector-s8-ref bytevector-s8-set! bytevector-sint-ref bytevector-sint-set!
         bytevector-u16-ref bytevector-u16-set! bytevector-u32-native-ref bytevector-u32-native-set!
         bytevector-u32-ref bytevector-u32-set! bytevector-u64-ref bytevector-u64-set!
         bytevector-u8-ref bytevector-u8-set! bytevector-uint-ref bytevector-uint-set! bytevector=?
         bytevector? endianness make-bytevector native-endianness string->utf8 u8-list->bytevector
         utf8->string)
