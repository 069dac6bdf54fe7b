;;;; Listing, making, copying and removing what directories hold. These reach outside the machine.

#lang sfcc/base
(require sfcc/primitives sfcc/control/raising sfcc/data/paths sfcc/data/text sfcc/system/files
         sfcc/system/primitives sfcc/system/system)
(provide file-or-directory-permissions normalize-path directory-list in-directory find-files
         path->complete-path copy-file rename-file-or-directory delete-directory/files
         find-system-path make-temporary-file make-temporary-directory current-directory
         make-parent-directory*)

;;; (current-directory)
;;; The parameter that holds the directory that relative paths, and child processes, start from.
(define current-directory
  (%set-directory-parameter! (%make-parameter (%current-directory) completed 'current-directory)))

(define (completed path)
  (let ([whole (path->string (simplify-path (path->complete-path path)))])
    (if (string=? whole "/") whole (string-trim whole "/" #:left? #f))))

;;; (directory-list [path] #:build? build?)
;;; The sorted names of what a directory holds, or with `build?` their paths.
(define (directory-list [path "."] #:build? [build? #f])
  (map (lambda (name) (if build? (build-path path name) (string->path name)))
       (%directory-list path)))

(define (true-directory? path) (and (directory-exists? path) (not (link-exists? path))))

;;; (in-directory [path] [enter?])
;;; The paths of all that is under a directory, going into the directories that pass `enter?`.
(define (in-directory [path #f] [enter? true-directory?])
  (append-map (lambda (entry)
                (cons entry
                      (if (and (directory-exists? entry) (enter? entry))
                          (in-directory entry enter?)
                          '())))
              (if path (directory-list path #:build? #t) (directory-list))))

;;; (find-files predicate [path])
;;; The paths that satisfy the predicate, among `path` and all that is under it.
(define (find-files predicate [path #f])
  (filter predicate (if path (cons (build-path path) (in-directory path)) (in-directory))))

;;; (path->complete-path path [base])
;;; The path from the root, taking a relative one to start at `base` or the current directory.
(define (path->complete-path path [base (current-directory)])
  (if (absolute-path? path) (build-path path) (build-path base path)))

;;; (make-parent-directory* path)
;;; Makes the directories that the path needs above its last part.
(define (make-parent-directory* path)
  (receive (base name directory?) (split-path path)
    (when (path? base) (make-directory* base))))

(define (check-vacant who path)
  (when (or (file-exists? path) (directory-exists? path))
    (%raise-exn 'exn:fail:filesystem:exists (format "~a: ~a exists already" who path))))

;;; (copy-file path new-path [replace?])
;;; Makes a file with the same bytes and permissions.
(define (copy-file path new-path [replace? #f]) (%copy-file path new-path replace?))

;;; (file-or-directory-permissions path [mode])
;;; Those of `read`, `write` and `execute` that this process may do. With the symbol `bits`, the
;;; permission bits. With a number, it sets those.
(define (file-or-directory-permissions path [mode #f])
  (cond [(eq? mode 'bits) (%permissions path)]
        [mode (%permissions path mode)]
        [else (%permissions path)
              (filter (lambda (kind) (%may-access? path kind)) '(execute write read))]))

;;; (normalize-path path [base])
;;; The complete path, with every link followed. Only its last part may be missing.
(define (normalize-path path [base (current-directory)])
  (let ([whole (path->complete-path path base)])
    (or (%real-path whole)
        (receive (parent name directory?) (split-path whole)
          (build-path (or (%real-path parent)
                          (%complain 'normalize-path "~a is no directory" parent))
                      name)))))

;;; (rename-file-or-directory path new-path [replace?])
;;; Like `rename-file`, but it is an error if `new-path` is taken, unless told to replace it.
(define (rename-file-or-directory path new-path [replace? #f])
  (unless replace? (check-vacant 'rename-file-or-directory new-path))
  (rename-file path new-path))

;;; (delete-directory/files path #:must-exist? must-exist?)
;;; Removes a file, or a directory with all that it holds. It does not follow links.
(define (delete-directory/files path #:must-exist? [must-exist? #t])
  (cond [(true-directory? path)
         (for-each delete-directory/files (directory-list path #:build? #t))
         (delete-directory path)]
        [(or must-exist? (link-exists? path) (file-exists? path)) (delete-file path)]))

;;; (find-system-path kind)
;;; The directory for `temp-dir` or `home-dir`.
(define (find-system-path kind)
  (case kind
    [(temp-dir) (string->path (%temporary-directory))]
    [(home-dir) (path->directory-path (or (getenv "HOME") "/"))]
    [else (%wrong-type 'find-system-path "temp-dir or home-dir" kind)]))

;; The program's own generator may have been given a seed, so it is not used.
(define (temporary-path template directory)
  (build-path (or directory (%temporary-directory))
              (format template (random (expt 2 64) (make-pseudo-random-generator)))))

;;; (make-temporary-file [template] [original] [directory]
;;;                      #:copy-from original #:base-dir directory)
;;; The path of a new file, which is empty or a copy of `original`. Digits replace the `~a` in the
;;; template. If `original` is the symbol `directory`, it makes one of those.
(define (make-temporary-file [template "sfcc-~a"] [source #f] [place #f]
                             #:copy-from [original source] #:base-dir [directory place])
  (let ([path (temporary-path template directory)])
    (cond [(eq? original 'directory) (make-directory path)]
          [original (copy-file original path)]
          [else (close-port (open-output-file path #:exists 'error))])
    path))

;;; (make-temporary-directory [template] #:base-dir directory)
;;; The path of a new directory.
(define (make-temporary-directory [template "sfcc-~a"] #:base-dir [directory #f])
  (make-temporary-file template 'directory directory))
