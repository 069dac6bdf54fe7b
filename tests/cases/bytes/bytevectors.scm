;; Making, reading, changing and converting bytevectors.
(define b (bytevector 1 2 3 4 5))
(writeln (list (bytevector? b) (bytevector? #(1)) (bytevector-length b) (bytevector-u8-ref b 1)))
(writeln (list (make-bytevector 2 255) (bytevector-copy b 3) (bytevector-append b (bytevector 6))))
(bytevector-copy! b 1 b 0 3)
(bytevector-u8-set! b 0 9)
(writeln b)
(writeln
 (list (string->utf8 "aλ") (string->utf8 "abc" 1 2) (utf8->string (bytevector 65 206 187 66) 1 3)))
