;; A result that memory cannot hold is an error that can be caught.
(define-syntax-rule (attempt expression)
  (writeln (guard (e [(error-object? e) 'refused]) expression)))
(attempt (expt 10 (expt 10 12)))
(attempt (expt 1/3 (- (expt 10 30))))
(attempt (arithmetic-shift 1 (expt 10 12)))
(attempt (arithmetic-shift 1 (expt 10 30)))
(attempt (list (expt 1 (expt 10 30)) (arithmetic-shift -5 (- (expt 10 30)))))
