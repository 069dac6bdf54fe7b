;; Making, listing and removing directories.
(define top (make-temporary-file))
(delete-file top)
(make-directory* (build-path top "b"))
(make-directory (build-path top "c"))
(rename-file (build-path top "c") (build-path top "a"))
(writeln (list (map path->string (directory-list top)) (directory-exists? (string->path top))))
(for-each delete-directory (append (directory-list top #:build? #t) (list top)))
(writeln (list (directory-exists? top) (directory-exists? (current-directory))))
