;;;; The forms and procedures that are written in Rust and are harmless. A sandbox has no others,
;;;; so one that reaches outside the machine is provided by a module of sfcc/system instead.

#lang sfcc/base
(require '#%kernel '#%primitives)

;; The forms that the expander knows by itself.
(provide quote quasiquote if set! begin lambda λ case-lambda let letrec letrec* define #%app #%datum
         #%top #%module-begin #%printing-module-begin #%plain-module-begin handle resume on-reentry
         on-escape on-abandon barrier with-continuation-mark define-syntax define-syntax-parameter
         syntax-parameterize let-syntax letrec-syntax syntax-rules syntax-id-rules syntax-case
         syntax quasisyntax quote-syntax syntax-error begin-for-syntax include include-ci
         cond-expand define-library library import use-modules require provide reprovide module
         module* module+ else => unquote unquote-splicing unsyntax unsyntax-splicing ... _ only-in
         except-in prefix-in rename-in for-syntax all-defined-out internal-out rename-out struct-out
         (internal-out %racket-app %racket-module-begin %r6rs-syntax %r6rs-quasisyntax
                       %blame %enclose-rest))

;; Numbers.
(provide + * - / add1 sub1 1+ 1- square sqr abs = < > <= >= max min bitwise-and bitwise-ior
         bitwise-xor bitwise-not bitwise-bit-set? arithmetic-shift integer-length bit-count exact
         inexact->exact inexact exact->inexact floor ceiling truncate round exact-floor
         exact-ceiling exact-truncate exact-round numerator denominator rationalize make-rectangular
         make-polar real-part imag-part conjugate magnitude number->string string->number quotient
         remainder modulo truncate-quotient truncate-remainder floor-quotient floor-remainder floor/
         truncate/ quotient/remainder gcd lcm modular-expt number? complex? real? rational? integer?
         exact-integer? exact-rational? exact-nonnegative-integer? natural? exact-positive-integer?
         fixnum? flonum? exact? inexact? nan? infinite? finite? zero? positive? negative? odd? even?
         random random-seed make-pseudo-random-generator pseudo-random-generator? sqrt
         exact-integer-sqrt expt exp log log10 sin cos tan sinh cosh tanh asinh acosh atanh asin
         acos atan angle (internal-out %generator-parameter))

;; Pairs, lists, vectors and records.
(provide eq? eqv? equal? eq-hash-code eqv-hash-code equal-hash-code not boolean? boolean=? void
         void? list list* make-list list? circular-list? length append reverse append-reverse
         list-copy list-tail drop list-head take take-right drop-right list-ref list-set! list-set
         last-pair last rest first second third fourth fifth sixth seventh eighth ninth tenth memq
         memv assq assv cons car cdr set-car! set-cdr! pair? null? box box? unbox set-box! mcons
         mpair? mcar mcdr set-mcar! set-mcdr! caar cadr cdar cddr caaar caadr cadar caddr cdaar
         cdadr cddar cdddr caaaar caaadr caadar caaddr cadaar cadadr caddar cadddr cdaaar cdaadr
         cdadar cdaddr cddaar cddadr cdddar cddddr struct-type? vector make-vector vector?
         vector-length vector-ref vector-set! vector-swap! vector->list list->vector vector->string
         vector-copy vector-copy! vector-fill! vector-append vector-grow
         (internal-out %member %assoc %append-all %rows %reserve-list %make-record-type %prefab-type
                       %record %record-of? %record-ref %record-set! %record-field-names
                       %add-record-property! %visible-type %record-field
                       %record-procedure %record-property
                       %visible-fields %shown-fields))

;; Racket's meanings for some of the others, which racket/variants provides.
(provide (internal-out racket:* racket:/ racket:expt racket:exp racket:log racket:atan
                       racket:read racket:write-string racket:write-bytes))

;; Ports.
(provide eof-object eof-object? read-char peek-char peek-bytes unread-char read-u8 peek-u8
         char-ready? u8-ready? read-line read-string read-bytevector read-bytevector! display
         displayln write writeln write-shared write-simple print println newline fresh-line
         port-column write-char write-string write-u8 write-bytevector flush-output-port format
         printf fprintf eprintf port? input-port? output-port? textual-port? binary-port?
         input-port-open? output-port-open? port-closed? close-port close-input-port
         close-output-port port-count-lines! port-next-location open-input-string
         open-input-bytevector open-output-string open-output-bytevector get-output-string
         get-output-bytevector read
         (internal-out %port->string %port->bytes %pretty %input-parameter %output-parameter
                       %error-parameter %forget-output!))

;; Waiting.
(provide peek-string read-bytes-line read-bytes-avail! file-position file-stream-port?
         terminal-port? file-stream-buffer-mode pipe-content-length
         (internal-out %flush %close-at-once %poller %set-waiter! %poll %take-notices %port-ready?
                       %port-token %make-pipe %make-custom-port %port-procedure %supply!
                       %take-written! %heed-and-apply %collect-and-apply %run-is-waiting?
                       %with-marks %cancel-after! %collect))

;; Syntax.
(provide syntax? identifier? syntax->datum datum->syntax syntax->list syntax-e bound-identifier=?
         syntax-line syntax-column syntax-position syntax-span syntax-source make-set!-transformer
         make-rename-transformer syntax-property syntax-property-remove syntax-property-symbol-keys
         (internal-out %relocate %fresh-scope %change-scope %inherit-properties %set!-procedure
                       %rename-target))

;; Tables and sets.
(provide set seteqv seteq mutable-set mutable-seteqv mutable-seteq list->set set? set-mutable?
         set->list set-count set-empty? set-member? set-first set-add set-remove set-add!
         set-remove! set-copy set-copy-clear set-equal? set-eqv? set-eq? set-union set-intersect
         set-subtract set-symmetric-difference subset? proper-subset? set=? hash hasheqv hasheq
         make-hash make-hasheqv make-hasheq make-immutable-hash make-immutable-hasheqv
         make-immutable-hasheq hash? hash-equal? hash-eqv? hash-eq? immutable? hash-empty?
         hash-has-key? hash-set! hash-remove! hash-clear! hash-set hash-remove hash-copy hash-keys
         hash-values hash->list make-ephemeron ephemeron? ephemeron-value
         (internal-out %set-members %table-batch
                       %hash-make-lenient! %hash-count %hash-ref %hash-copy-clear
                       %make-weak! %weak? %make-watch-list %watch! %take-lost!))

;; Text and bytes.
(provide bytevector make-bytevector bytevector? byte? bytevector-length bytevector-u8-ref
         bytevector-u8-set! bytevector-copy bytevector-copy! bytevector-fill! bytevector-append
         bytes->list list->bytes bytes=? bytes<? bytes>? string->utf8 utf8->string
         bytes->string/utf-8 make-bytes bytes-ref bytes-set! bytes-copy! bytes-fill! bytes-append
         bytes bytes? bytes-length bytes-copy subbytes char? char->integer integer->char char=?
         char<? char>? char<=? char>=? char-ci=? char-ci<? char-ci>? char-ci<=? char-ci>=?
         char-alphabetic? char-numeric? char-whitespace? char-blank? char-upper-case?
         char-lower-case? char-punctuation? char-symbolic? char-graphic? char-iso-control?
         char-general-category digit-value char->digit digit->char char-upcase char-downcase
         char-foldcase regexp-match regexp-match-positions regexp-match? regexp-try-match
         regexp-match-peek regexp-match-peek-positions regexp-match-exact? regexp pregexp
         byte-regexp byte-pregexp regexp? pregexp? byte-regexp? byte-pregexp? regexp-quote string=?
         string<? string>? string<=? string>=? string-ci=? string-ci<? string-ci>? string-ci<=?
         string-ci>=? string-upcase string-downcase string-foldcase string-titlecase string
         make-string string? string-length string-ref string-set! substring string-copy string-copy!
         string-fill! string-append string-reverse string->list list->string string->vector
         string-prefix? string-suffix? string-contains? string-contains string-search-forward
         string-search-backward symbol? symbol=? symbol<? symbol->string string->symbol
         string->uninterned-symbol symbol-interned? symbol-append gensym keyword? keyword<?
         keyword->string string->keyword
         (internal-out %float->bytes %bytes->float %md5 %sha1 %sha256 %regexp-match* %string-join
                       %string-occurrences %blank-runs))

;; The machine: calls, control and errors.
(provide values apply call-with-values continuation-mark-set? continuation-marks
         continuation-mark-set->list continuation-mark-set->list* continuation-mark-set-first
         collect-garbage new-cue cue? default-continuation-prompt-tag leave-with delimit
         abort-values continuation? continuation-prompt-available? parameter? suspend abort escape
         capture call-with-current-continuation call/cc call-with-escape-continuation call/ec
         call-in-continuation discard call-with-continuation-barrier current-continuation-marks
         call-with-immediate-continuation-mark raise raise-continuable procedure? object-name
         (internal-out %request %now %cancellable-cue %cancel-at! %struck? %look-for-deadlines!
                       %interrupted? %in-guard? %shield %soft-shield %heed-cancelling
                       %bound-parameters %make-owner %owner-key %take-obligation! %open-obligation
                       %obligations %hold! %on-finish %exn-cue %declined %root-cue %make-parameter
                       %take-frames %call-current
                       %parameter-converter %handle %resume %on-reentry %on-escape %on-abandon
                       %dynamic-wind %on-suspension %barrier %with-mark %top-level-handler
                       %root-handler %run %make-local-parameter %inherited-marks
                       %share-unbound-values! %renew-interrupt! %switch %nearest-mark
                       %may-be-cancelled? %detach
                       %attach %call-under %halt %exn-type %with-exception-handler
                       %procedure-arities %note-panic! %mark-set-trace))

;; The rest.
(provide current-second current-seconds current-milliseconds current-inexact-milliseconds
         current-jiffy jiffies-per-second current-process-milliseconds current-gc-milliseconds
         runtime error current-memory-use
         (internal-out %local-zone %brief %miscalled %wrong-type %complain %prints-as-racket?
                       %call-host %note-signature! %noted-signature %count-test %report-failure))
