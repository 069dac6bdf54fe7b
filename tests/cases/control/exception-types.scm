;; Each kind of failure raises its own type.
(define tests
  `((contract . ,exn:fail:contract?) (arity . ,exn:fail:contract:arity?) (variable . ,exn:fail:contract:variable?)
    (zero . ,exn:fail:contract:divide-by-zero?) (syntax . ,exn:fail:syntax?) (read . ,exn:fail:read?)
    (file . ,exn:fail:filesystem?) (break . ,exn:break?)))
(define-syntax-rule (types e ...)
  (list (try e (catch x (filter-map (lambda (test) (and ((cdr test) x) (car test))) tests))) ...))
(writeln (types (car) no-such-name (/ 1 0) (eval '(if)) (read (open-input-string "(")) (open-input-file "no such file")))
(writeln (list (continuation-prompt-tag? exn-cue) (parameter? current-output-port) (parameter? car) (and (memq 'r7rs (features)) #t)))
