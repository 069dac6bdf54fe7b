;;;; The names of Racket's `racket/base` that are here.

#lang racket
(provide #%app #%datum #%expression #%module-begin #%plain-app #%plain-lambda #%plain-module-begin
         #%printing-module-begin #%provide #%require #%top #%top-interaction * + - ... / < <= = => >
         >= _ abort-current-continuation abs absolute-path? acos add1 alarm-evt all-defined-out
         always-evt and andmap angle append apply arithmetic-shift arity-at-least
         arity-at-least-value arity-at-least? asin assf assoc assq assv atan begin begin-for-syntax
         begin0 bitwise-and bitwise-bit-field bitwise-bit-set? bitwise-ior bitwise-not bitwise-xor
         boolean? bound-identifier=? box box-immutable box? build-list build-path build-string
         build-vector byte-pregexp byte-pregexp? byte-ready? byte-regexp byte-regexp? byte? bytes
         bytes->immutable-bytes bytes->list bytes->path bytes->string/latin-1 bytes->string/locale
         bytes->string/utf-8 bytes-append bytes-copy bytes-copy! bytes-fill! bytes-length bytes-ref
         bytes-set! bytes-utf-8-length bytes-utf-8-ref bytes<? bytes=? bytes>? bytes? caaaar caaadr
         caaar caadar caaddr caadr caar cadaar cadadr cadar caddar cadddr caddr cadr
         call-in-continuation call-with-composable-continuation call-with-continuation-barrier
         call-with-continuation-prompt call-with-current-continuation call-with-escape-continuation
         call-with-exception-handler call-with-immediate-continuation-mark call-with-input-file
         call-with-input-file* call-with-output-file call-with-output-file*
         call-with-parameterization call-with-semaphore call-with-values call/cc call/ec car case
         case-lambda cdaaar cdaadr cdaar cdadar cdaddr cdadr cdar cddaar cddadr cddar cdddar cddddr
         cdddr cddr cdr ceiling channel-get channel-put channel-put-evt channel-try-get channel?
         char->integer char-alphabetic? char-blank? char-ci<=? char-ci<? char-ci=? char-ci>=?
         char-ci>? char-downcase char-foldcase char-general-category char-graphic? char-iso-control?
         char-lower-case? char-numeric? char-punctuation? char-ready? char-symbolic? char-upcase
         char-upper-case? char-utf-8-length char-whitespace? char<=? char<? char=? char>=? char>?
         char? check-duplicate-identifier choice-evt close-input-port close-output-port
         collect-garbage complete-path? complex? compose compose1 cond cons continuation-mark-key?
         continuation-mark-set->context continuation-mark-set->list continuation-mark-set->list*
         continuation-mark-set-first continuation-mark-set? continuation-marks
         continuation-prompt-available? continuation-prompt-tag? continuation? copy-file cos
         current-command-line-arguments current-continuation-marks current-custodian
         current-directory current-error-port current-gc-milliseconds current-inexact-milliseconds
         current-inexact-monotonic-milliseconds current-input-port current-inspector
         current-memory-use current-milliseconds current-namespace current-output-port
         current-parameterization current-process-milliseconds current-pseudo-random-generator
         current-seconds current-subprocess-custodian-mode current-thread custodian-managed-list
         custodian-shut-down? custodian-shutdown-all custodian? custom-write? date date*
         date*-nanosecond date*-time-zone-name date*? date-day date-dst? date-hour date-minute
         date-month date-second date-time-zone-offset date-week-day date-year date-year-day date?
         datum->syntax default-continuation-prompt-tag define define-for-syntax
         define-namespace-anchor define-struct define-syntax define-syntax-rule define-syntaxes
         define-values define-values-for-syntax delete-directory delete-file denominator
         directory-exists? directory-list display displayln do double-flonum? dynamic-wind else eof
         eof-object? ephemeron-value ephemeron? eprintf eq-hash-code eq? equal-hash-code equal?
         eqv-hash-code eqv? error error-print-width eval eval-syntax even? evt? exact->inexact
         exact-integer? exact-nonnegative-integer? exact-positive-integer? exact? except-in exit exn
         exn-continuation-marks exn-message exn:break exn:break? exn:fail exn:fail:contract
         exn:fail:contract:arity exn:fail:contract:arity? exn:fail:contract:continuation
         exn:fail:contract:continuation? exn:fail:contract:divide-by-zero
         exn:fail:contract:divide-by-zero? exn:fail:contract:variable exn:fail:contract:variable?
         exn:fail:contract? exn:fail:filesystem exn:fail:filesystem:errno
         exn:fail:filesystem:errno-errno exn:fail:filesystem:errno? exn:fail:filesystem:exists
         exn:fail:filesystem:exists? exn:fail:filesystem? exn:fail:network
         exn:fail:network:errno-errno exn:fail:network:errno? exn:fail:network?
         exn:fail:out-of-memory exn:fail:out-of-memory? exn:fail:read exn:fail:read? exn:fail:syntax
         exn:fail:syntax-exprs exn:fail:syntax? exn:fail:unsupported exn:fail:unsupported?
         exn:fail:user exn:fail:user? exn:fail? exn? exp expand expand-once expand-syntax
         expand-to-top-form explode-path expt file-exists? file-or-directory-modify-seconds
         file-or-directory-permissions file-position file-size file-stream-buffer-mode
         file-stream-port? filter find-executable-path find-system-path findf fixnum?
         floating-point-bytes->real flonum? floor flush-output foldl foldr for for* for*/and
         for*/first for*/fold for*/fold/derived for*/foldr for*/hash for*/hasheq for*/hasheqv
         for*/last for*/list for*/lists for*/or for*/product for*/sum for*/vector for-each
         for-syntax for/and for/first for/fold for/fold/derived for/foldr for/hash for/hasheq
         for/hasheqv for/last for/list for/lists for/or for/product for/sum for/vector format
         fprintf free-identifier=? gcd gen:custom-write generate-temporaries gensym get-output-bytes
         get-output-string getenv guard-evt handle-evt hash hash->list hash-clear hash-clear!
         hash-copy hash-copy-clear hash-count hash-empty? hash-eq? hash-equal? hash-eqv?
         hash-for-each hash-has-key? hash-iterate-first hash-iterate-key hash-iterate-next
         hash-iterate-value hash-keys hash-keys-subset? hash-map hash-map/copy hash-ref hash-ref!
         hash-remove hash-remove! hash-set hash-set! hash-set* hash-set*! hash-strong? hash-update
         hash-update! hash-values hash-weak? hash? hasheq hasheqv identifier-binding
         identifier-binding-symbol identifier? if imag-part immutable? in-bytes in-bytes-lines
         in-cycle in-directory in-hash in-hash-keys in-hash-pairs in-hash-values in-immutable-hash
         in-inclusive-range in-indexed in-input-port-bytes in-input-port-chars in-lines in-list
         in-mlist in-mutable-hash in-naturals in-parallel in-port in-producer in-range in-sequences
         in-string in-value in-values*-sequence in-values-sequence in-vector inexact->exact
         inexact-real? inexact? input-port? inspector? integer->char integer->integer-bytes
         integer-bytes->integer integer-length integer-sqrt integer-sqrt/remainder integer?
         internal-definition-context-add-scopes internal-definition-context-introduce
         internal-definition-context-seal internal-definition-context-splice-binding-identifier
         internal-definition-context? keyword->string keyword-apply keyword<? keyword? kill-thread
         lambda lcm length let let* let*-values let-syntax let-values let/cc let/ec letrec
         letrec-syntax letrec-syntaxes+values letrec-values link-exists? list list* list->bytes
         list->string list->vector list-ref list-tail list? load local-expand local-require log
         magnitude make-arity-at-least make-base-empty-namespace make-base-namespace make-bytes
         make-channel make-continuation-mark-key make-continuation-prompt-tag make-custodian
         make-date make-date* make-directory make-do-sequence make-ephemeron make-ephemeron-hash
         make-ephemeron-hasheq make-ephemeron-hasheqv make-exn make-exn:fail make-exn:fail:contract
         make-exn:fail:user make-file-or-directory-link make-hash make-hasheq make-hasheqv
         make-immutable-hash make-immutable-hasheq make-immutable-hasheqv make-input-port
         make-inspector make-keyword-procedure make-output-port make-parameter make-pipe make-polar
         make-prefab-struct make-pseudo-random-generator make-rectangular make-rename-transformer
         make-semaphore make-set!-transformer make-sibling-inspector make-string
         make-struct-field-accessor make-struct-field-mutator make-struct-type
         make-struct-type-property make-syntax-introducer make-thread-cell make-vector make-weak-box
         make-weak-hash make-weak-hasheq make-weak-hasheqv make-will-executor map max mcar mcdr
         mcons member memf memq memv min module module* module+ modulo mpair? nack-guard-evt
         namespace-anchor->namespace namespace-require namespace-set-variable-value!
         namespace-variable-value namespace? negative? never-evt newline not null null?
         number->string number? numerator object-name odd? only-in open-input-bytes open-input-file
         open-input-string open-output-bytes open-output-file open-output-string or ormap
         output-port? pair? parameter? parameterization? parameterize parameterize* path->bytes
         path->complete-path path->directory-path path->string path-add-extension
         path-replace-extension path-replace-suffix path-string? path<? path? peek-byte peek-bytes
         peek-char peek-string pipe-content-length port-closed? port-count-lines! port-next-location
         port? positive? prefab-struct-key prefix-in pregexp pregexp? print printf println
         procedure-arity procedure-arity-includes? procedure-arity? procedure-keywords
         procedure-reduce-arity procedure-rename procedure? prop:custom-print-quotable
         prop:custom-write prop:procedure prop:rename-transformer prop:sequence
         prop:set!-transformer provide pseudo-random-generator? putenv quasiquote quasisyntax
         quasisyntax/loc quote quote-syntax quotient quotient/remainder raise raise-argument-error
         raise-arguments-error raise-arity-error raise-mismatch-error raise-range-error
         raise-result-error raise-syntax-error raise-type-error raise-user-error random random-seed
         rational? rationalize read read-byte read-bytes read-bytes! read-bytes-avail!
         read-bytes-line read-char read-line read-string read-string! real->decimal-string
         real->double-flonum real->floating-point-bytes real-part real? regexp regexp-match
         regexp-match* regexp-match-exact? regexp-match-peek regexp-match-peek-positions
         regexp-match-positions regexp-match-positions* regexp-match? regexp-quote regexp-replace
         regexp-replace* regexp-replace-quote regexp-replaces regexp-split regexp-try-match regexp?
         relative-path? remainder remove remove* remq remq* remv remv* rename-file-or-directory
         rename-in rename-out rename-transformer-target rename-transformer? replace-evt require
         resolve-path reverse round seconds->date semaphore-peek-evt semaphore-post
         semaphore-try-wait? semaphore-wait semaphore? sequence->stream sequence-generate sequence?
         set! set!-transformer-procedure set!-transformer? set!-values set-box! set-mcar! set-mcdr!
         sha256-bytes simplify-path sin sleep sort split-path sqrt stop-after stop-before string
         string->bytes/latin-1 string->bytes/locale string->bytes/utf-8 string->immutable-string
         string->keyword string->list string->number string->path string->symbol
         string->uninterned-symbol string-append string-append-immutable string-ci<=? string-ci<?
         string-ci=? string-ci>=? string-ci>? string-copy string-copy! string-downcase string-fill!
         string-foldcase string-length string-ref string-set! string-titlecase string-upcase
         string-utf-8-length string<=? string<? string=? string>=? string>? string? struct
         struct->vector struct-copy struct-field-index struct-info struct-out struct-type-property?
         struct-type? struct? sub1 subbytes subprocess subprocess-group-enabled subprocess-kill
         subprocess-pid subprocess-status subprocess-wait subprocess? substring symbol->string
         symbol-interned? symbol<? symbol? sync sync/timeout syntax syntax->datum syntax->list
         syntax-case syntax-case* syntax-column syntax-e syntax-id-rules syntax-line
         syntax-local-bind-syntaxes syntax-local-context syntax-local-expand-expression
         syntax-local-identifier-as-binding syntax-local-introduce syntax-local-lift-expression
         syntax-local-lift-module-end-declaration syntax-local-lift-values-expression
         syntax-local-make-definition-context syntax-local-name syntax-local-phase-level
         syntax-local-value syntax-local-value/immediate syntax-position syntax-property
         syntax-property-remove syntax-property-symbol-keys syntax-rules syntax-source syntax-span
         syntax-track-origin syntax-transforming? syntax/loc syntax? system-big-endian? tan
         terminal-port? thread thread-cell-ref thread-cell-set! thread-cell? thread-dead-evt
         thread-dead? thread-receive thread-receive-evt thread-resume thread-running? thread-send
         thread-suspend thread-try-receive thread-wait thread? time time-apply truncate unbox unless
         unquote unquote-splicing unsyntax unsyntax-splicing values vector vector->immutable-vector
         vector->list vector->values vector-copy! vector-fill! vector-immutable vector-length
         vector-ref vector-set! vector? void void? weak-box-value weak-box? when will-execute
         will-executor? will-register will-try-execute with-continuation-mark with-handlers
         with-handlers* with-input-from-file with-output-to-file with-syntax wrap-evt write
         write-byte write-bytes write-char write-string writeln zero? λ)
