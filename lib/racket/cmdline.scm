;;;; Racket's `racket/cmdline`: taking a program's arguments apart.

#lang sfcc/base
(require sfcc/control/exceptions sfcc/control/raising sfcc/data sfcc/system/system racket/common
         (prefix-in system: (only-in sfcc/system command-line)))
(provide command-line)

(define-record-type flag (make-flag names parameters help handle group) flag?
  [names flag-names]
  [parameters flag-parameters]
  [help flag-help]
  [handle flag-handle]
  ;; `multi`, `final`, `label` for lines of help, or else a box. Of the flags that share a box, only
  ;; one may be given, once. It holds whether they came under `#:once-any`.
  [group flag-group])

;;; (command-line [#:program name] [#:argv arguments] section ... [#:args formals body ...])
;;; Runs the body of each flag among the arguments, and then that of `#:args` on the rest of them.
;;; A section is `#:once-each`, `#:once-any`, `#:multi` or `#:final`, and then flags, each as
;;; `[(name ...) parameter ... help body ...]`. `#:usage-help`, `#:help-labels` and `#:ps` add lines
;;; to `--help`.
;;;   (command-line #:argv '("-n" "1" "a") #:once-each ["-n" n "Count" n] #:args (x) x)  ; => "a"
(define-syntax (command-line form)
  (syntax-parse form
    [(_ (~alt (~optional (~seq #:program program) #:defaults ([program #'(program-name)]))
              (~optional (~seq #:argv argv) #:defaults ([argv #'(current-command-line-arguments)]))
              (~seq #:usage-help above:str ...)
              (~seq #:ps below:str ...)
              (~seq (~and kind (~or* #:once-each #:once-any #:multi #:final #:help-labels))
                    (~and part (~or* _:str (_ ...))) ...))
        ...
        (~optional (~seq #:args formals body ...)
                   #:defaults ([formals #'()] [(body 1) (list #'(void))])))
     #`(run program argv
            (append #,@(stx-map section-code #'(kind ...) #'((part ...) ...)))
            'formals (lambda formals body ...) '(above ... ...) '(below ... ...))]))

(define (section-code kind flags)
  (define group
    (case (syntax-e kind)
      [(#:once-each) #'(box #f)]
      [(#:once-any) #'together]
      [(#:multi) #''multi]
      [(#:final) #''final]
      [(#:help-labels) #''label]))
  (define (flag-code flag)
    (syntax-parse flag
      [text:str #'(make-flag '() '() '(text) #f 'label)]
      [((~or* (name:str ...) only:str) parameter:id ... (~or* help:str (line ...)) body ...+)
       #`(make-flag '(~? (name ...) (only)) '(parameter ...) (~? '(help) (list line ...))
                    (lambda (parameter ...) body ...) #,group)]))
  #`(let ([together (box #t)]) (list #,@(stx-map flag-code flags))))

(define (program-name)
  (match (system:command-line)
    [(cons path _) (file-name-from-path path)]
    ['() "sfcc"]))

(define (run program argv flags formals finish above below)
  (define (refuse template . parts)
    (raise-user-error (format "~a: ~a" program (apply format template parts))))
  (define (end arguments)
    (unless (procedure-arity-includes? finish (length arguments))
      (refuse "expects~a on the command line, given ~a~a"
              (if (null? formals) " no arguments" (usage formals))
              (counted arguments)
              (if (null? arguments)
                  ""
                  (string-join arguments #:before-first ": " #:after-last " "))))
    (apply finish arguments))
  (define (obey flag name arguments seen)
    (define-values (group count) (values (flag-group flag) (length (flag-parameters flag))))
    (when (and (box? group) (memq group seen))
      (match (append-map flag-names (kin flag flags))
        [(list only) (refuse "the ~a option can only be specified once" only)]
        [names (refuse "only one instance of one option from ~a is allowed" names)]))
    (when (< (length arguments) count)
      (refuse "the ~s option needs ~a, but ~a~a provided" name (counted (flag-parameters flag))
              (if (null? arguments) "" "only ") (length arguments)))
    (apply (flag-handle flag) (take arguments count))
    (if (eq? group 'final)
        (end (drop arguments count))
        (scan (drop arguments count) (cons group seen))))
  (define (named name) (findf (lambda (flag) (member name (flag-names flag))) flags))
  (define (scan arguments seen)
    (match arguments
      [(cons "--" others) (end others)]
      [(cons (and name (app named (? flag? flag))) others) (obey flag name others seen)]
      [(cons (or "-h" "--help") _) (show-help program flags formals above below) (exit 0)]
      [(cons (regexp #px"^[-+]\\d*\\.?\\d*$") _) (end arguments)]
      [(cons (regexp #px"^([-+])([^-+])(.+)$" (list _ sign letter letters)) others)
       (let* ([name (string-append sign letter)]
              [flag (or (named name) (refuse "unknown switch: ~a" name))]
              [count (min (length (flag-parameters flag)) (length others))])
         (scan `(,name ,@(take others count) ,(string-append sign letters) ,@(drop others count))
               seen))]
      [(cons (regexp #rx"^[-+].") _) (refuse "unknown switch: ~a" (car arguments))]
      [_ (end arguments)]))
  (scan (sequence->list argv) '()))

(define (counted items) (format "~a argument~a" (length items) (if (= (length items) 1) "" "s")))

(define (usage formals)
  (match formals
    ['() ""]
    [(cons (list name _) more) (format " [<~a>]~a" name (usage more))]
    [(cons name more) (format " <~a>~a" name (usage more))]
    [name (format " [<~a>] ..." name)]))

(define (kin flag flags) (filter (lambda (other) (eq? (flag-group other) (flag-group flag))) flags))

(define (repeats? flag) (memq (flag-group flag) '(multi final)))

(define (excludes? flag) (equal? (flag-group flag) (box #t)))

;; A mark in the margin shows a flag that repeats, and a bracket those that exclude each other.
(define (show-flag flag flags)
  (define (with-parameters name) (string-append name (usage (flag-parameters flag))))
  (define group (if (excludes? flag) (kin flag flags) (list flag)))
  (define bracket? (pair? (cdr group)))
  (printf "~a ~a\n"
          (cond [bracket? (if (eq? flag (car group)) "/" "|")] [(repeats? flag) "*"] [else " "])
          (string-join (map with-parameters (flag-names flag)) ", "))
  (for ([line (flag-help flag)] [left (in-range (length (flag-help flag)) 0 -1)])
    (printf "~a    ~a\n"
            (cond [(not bracket?) " "] [(and (= left 1) (eq? flag (last group))) "\\"] [else "|"])
            line)))

(define built-in-flags
  (list (make-flag '("--help" "-h") '() '("Show this help") #f #f)
        (make-flag '("--") '() '("Do not treat any remaining argument as a switch (at this level)")
                   #f #f)))

(define (show-help program flags formals above below)
  (printf "usage: ~a [ <option> ... ]~a\n" program (usage formals))
  (for ([line above]) (printf "  ~a\n" line))
  (display "\n<option> is one of\n\n")
  (for ([flag (append flags built-in-flags)])
    (if (eq? (flag-group flag) 'label)
        (printf " ~a\n" (car (flag-help flag)))
        (show-flag flag flags)))
  (newline)
  (when (ormap repeats? flags)
    (display " *   Asterisks indicate options allowed multiple times.\n"))
  (when (ormap excludes? flags) (display " /|\\ Brackets indicate mutually exclusive options.\n"))
  (when (ormap (disjoin repeats? excludes?) flags) (newline))
  (display " Multiple single-letter switches can be combined after\n")
  (display " one `-`. For example, `-h-` is the same as `-h --`.\n")
  (for ([line below]) (printf " ~a\n" line)))
