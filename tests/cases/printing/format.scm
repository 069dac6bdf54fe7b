;; Racket's `format` and its helpers for widths.
(writeln (format "~a ~s ~v ~c ~b ~o ~x ~~~n" "a" "b" 'c #\d 5 8 255))
(writeln (list (~a) (~a "a" 'b 1) (~a 1 2 #:separator ", ") (~s "a" 'b) (~v 'a "b")))
(writeln
 (list (~a 'ab #:min-width 5) (~a 'ab #:width 5 #:align 'center) (~a 'abcdef #:max-width 3)))
(writeln
 (list (~a 1 #:width 4 #:align 'right #:left-pad-string "ab") (~a 1 #:width 4 #:pad-string "ab")))
(writeln
 (list (~s 'abcdefgh #:max-width 5) (~a 'abcdef #:width 4 #:limit-marker "*" #:limit-prefix? #t)))
