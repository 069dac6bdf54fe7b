;;;; Numbers as text with a chosen number of places: `~r` and `real->decimal-string`.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/strings sfcc/data/text racket/private/math)
(provide ~r real->decimal-string)

;;; (real->decimal-string number [places])
;;; The number with exactly that many decimal places, or two.
;;;   (real->decimal-string 22/7 3)  ; => "3.143"
(define (real->decimal-string number [places 2])
  (%check 'real->decimal-string rational? "a rational number" number)
  (%check-count 'real->decimal-string places)
  (let*-values ([(scale) (expt 10 places)]
                [(whole fraction) (floor/ (round (* (abs (exact number)) scale)) scale)])
    (string-append (if (minus? number) "-" "") (number->string whole) "."
                   (fraction-digits fraction places 10))))

(define (minus? number)
  (or (negative? number) (eqv? number -0.0)))

(define (fraction-digits fraction places radix)
  (if (= places 0) "" (pad (number->string fraction radix) places "0")))

(define (pad text width filler)
  (let ([missing (max 0 (- width (string-length text)))])
    (string-append
     (build-string missing (lambda (i) (string-ref filler (modulo i (string-length filler)))))
     text)))

;;; (~r number [#:precision places] [#:min-width width] [#:pad-string filler] [#:sign mode] ...)
;;; The number with at most six places, or `places`, or exactly n for `(= n)`. The sign mode is #f,
;;; `+`, `++`, `parens`, or a list of marks for positive, zero and negative. The other options are
;;; `#:base` (n or `(up n)`), `#:notation` (`positional` or `exponential`), `#:format-exponent`,
;;; `#:groups`, `#:group-sep` and `#:decimal-sep`.
;;;   (~r 3.14159 #:precision 2)  ; => "3.14"
;;;   (~r 7 #:min-width 3 #:pad-string "0")  ; => "007"
(define (~r number
            #:sign [sign #f] #:base [base 10] #:precision [precision 6]
            #:notation [notation 'positional] #:format-exponent [format-exponent #f]
            #:min-width [min-width 1] #:pad-string [pad-string " "]
            #:groups [groups '(3)] #:group-sep [group-sep ""] #:decimal-sep [decimal-sep "."])
  (define radix (if (pair? base) (cadr base) base))
  (define places (if (pair? precision) (cadr precision) precision))
  (define (cased digits)
    (if (pair? base) (string-upcase digits) digits))
  (define (positional size point)
    (let*-values ([(whole fraction) (round-to-places size places radix)]
                  [(all) (cased (fraction-digits fraction places radix))]
                  [(shown) (if (pair? precision) all (without-final-zeros all))])
      (string-append (grouped (cased (number->string whole radix)) groups group-sep)
                     (if (or (pair? precision) (non-empty-string? shown)) point "")
                     shown)))
  (define (exponential size)
    (let ([exponent (rounded-exponent size places radix)])
      (string-append (positional (/ size (expt radix exponent)) ".")
                     (exponent-text exponent format-exponent radix))))
  (%check '~r rational? "a rational number" number)
  (%check '~r natural? "a number of places" places)
  (%check '~r non-empty-string? "a string that is not empty" pad-string)
  (let ([digits (case (if (procedure? notation) (notation number) notation)
                  [(positional) (positional (abs number) decimal-sep)]
                  [(exponential) (exponential (abs (exact number)))]
                  [else (%wrong-type '~r "positional or exponential" notation)])]
        [marks (sign-marks number sign)])
    (string-append (car marks) (pad digits min-width pad-string) (cadr marks))))

;; The whole part, and the fraction counted in units of the last place. A half rounds up.
(define (round-to-places size places radix)
  (let* ([scale (expt radix places)]
         [whole (exact-floor size)]
         [scaled (* (- size whole) scale)]
         [units (if (rational? scaled) (exact scaled) (* (- (exact size) whole) scale))])
    (floor/ (+ (* whole scale) (floor (+ units 1/2))) scale)))

;; The power of the radix that leaves one digit before the point, once that has been rounded.
(define (rounded-exponent size places radix)
  (if (zero? size)
      0
      (let*-values ([(exponent) (%floor-log size radix)]
                    [(whole _) (round-to-places (/ size (expt radix exponent)) places radix)])
        (if (= whole radix) (+ exponent 1) exponent))))

(define (exponent-text exponent style radix)
  (if (procedure? style)
      (style exponent)
      (string-append (or style (if (= radix 10) "e" (format "*~a^" radix)))
                     (if (negative? exponent) "-" "+")
                     (pad (number->string (abs exponent)) 2 "0"))))

(define (without-final-zeros digits)
  (let trim ([end (string-length digits)])
    (if (and (> end 0) (char=? (string-ref digits (- end 1)) #\0))
        (trim (- end 1))
        (substring digits 0 end))))

;; The last size is for the rightmost group, and the first is used for as long as is needed.
(define (grouped digits sizes separator)
  (let split ([end (string-length digits)] [sizes (reverse sizes)] [parts '()])
    (let ([start (- end (car sizes))])
      (if (< 0 start end)
          (split start
                 (if (null? (cdr sizes)) sizes (cdr sizes))
                 (list* separator (substring digits start end) parts))
          (apply string-append (substring digits 0 end) parts)))))

;; What goes before the digits, and what goes after.
(define (sign-marks number mode)
  (let* ([table (case mode
                  [(#f) '("" "" "-")]
                  [(+) '("+" "" "-")]
                  [(++) '("+" "+" "-")]
                  [(parens) '("" "" ("(" ")"))]
                  [else (%check '~r list? "#f, +, ++, parens or a list" mode) mode])]
         [mark (list-ref table (cond [(minus? number) 2] [(zero? number) 1] [else 0]))])
    (if (string? mark) (list mark "") mark)))
