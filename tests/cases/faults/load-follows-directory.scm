;; `load` looks in the directory that the program has made current.
(define folder (make-temporary-directory))
(on-finish (delete-directory/files folder)
  (parameterize ([current-directory folder])
    (display-to-file "(displayln 'loaded)" "only-there.scm")
    (load "only-there.scm")))
