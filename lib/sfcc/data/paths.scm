;;;; Paths, with `/` between their parts. Nothing here looks at a file.
;;;;
;;;; A path is a string, or the record that holds one which `#lang racket` makes.
;;;; Whatever takes a path takes either.

#lang sfcc/base
(require sfcc/primitives sfcc/data/checks sfcc/data/regexps sfcc/data/text)
(provide path-string? path? path->string string->path path->bytes bytes->path path<? absolute-path?
         complete-path? relative-path? path->directory-path build-path explode-path simplify-path
         split-path file-name-from-path path-only path-get-extension path-has-extension?
         path-replace-extension path-replace-suffix path-add-extension
         (internal-out %path-type))

(define %path-type (%make-record-type 'path #f '(text) 'transparent '((path . #t))))


(define (text-of who path)
  (cond [(string? path) path]
        [(%record-of? path %path-type) (%record-ref path %path-type 0)]
        [else (%wrong-type who "a path, as a string" path)]))

;;; (path-string? value)
;;; Whether the value is a path, or a string that could name a file.
(define (path-string? value)
  (or (%record-of? value %path-type)
      (and (non-empty-string? value) (not (string-contains? value "\0")))))

;;; (path? value)
;;; Whether the value is a path.
(define (path? value) (path-string? value))

;;; (path->string path)
;;; The text of the path.
(define (path->string path) (text-of 'path->string path))

;;; (string->path string)
;;; The path with this text.
(define (string->path string) (%check-string 'string->path string))

;;; (path->bytes path)
;;; The text of the path, as UTF-8.
(define (path->bytes path) (string->utf8 (text-of 'path->bytes path)))

;;; (bytes->path bytes)
;;; The path with this text, as UTF-8.
(define (bytes->path bytes) (utf8->string bytes))

;;; (path<? path more ...)
;;; Like `string<?`, on the texts of paths.
(define (path<? path . more)
  (apply string<? (map (lambda (path) (text-of 'path<? path)) (cons path more))))

;;; (absolute-path? path)
;;; Whether the path starts at the root.
(define (absolute-path? path) (string-prefix? (text-of 'absolute-path? path) "/"))

;;; (complete-path? path)
;;; The same as `absolute-path?`.
(define complete-path? absolute-path?)

;;; (relative-path? path)
;;; Whether the path starts at the current directory.
(define (relative-path? path) (not (absolute-path? path)))

(define (with-slash text) (if (string-suffix? text "/") text (string-append text "/")))

;;; (path->directory-path path)
;;; The path with a `/` at its end.
(define (path->directory-path path) (with-slash (text-of 'path->directory-path path)))

(define (part->string part) (case part [(up) ".."] [(same) "."] [else (text-of 'build-path part)]))

(define (string->part name)
  (cond [(equal? name "..") 'up] [(equal? name ".") 'same] [else name]))

;;; (build-path base part ...)
;;; The parts joined into one path. The symbols `up` and `same` stand for `..` and `.`.
;;;   (build-path "a" 'up "b.txt")  ; => "a/../b.txt"
(define (build-path base . parts)
  (foldl (lambda (part text)
           (if (or (absolute-path? part) (equal? text ""))
               part
               (string-append (with-slash text) part)))
         (part->string base)
         (map part->string parts)))

;;; (explode-path path)
;;; The parts that `build-path` would join into the path.
;;;   (explode-path "/a/../b")  ; => ("/" "a" up "b")
(define (explode-path path)
  (map string->part (regexp-match* #rx"^/|[^/]+" (text-of 'explode-path path))))

;;; (simplify-path path [follow-links?])
;;; The path without `.`, and without each `..` that undoes a name. It does not look for links.
;;;   (simplify-path "a/./b/../c")  ; => "a/c"
(define (simplify-path path [follow-links? #t])
  (define (add part kept)
    (cond [(eq? part 'same) kept]
          [(not (and (eq? part 'up) (pair? kept) (path? (car kept)))) (cons part kept)]
          [(absolute-path? (car kept)) kept]
          [else (cdr kept)]))
  (let* ([parts (reverse (foldl add '() (explode-path path)))]
         [simple (if (null? parts) (build-path 'same) (apply build-path parts))])
    (if (file-name-from-path path) simple (path->directory-path simple))))

;;; (split-path path)
;;; Three values: the directory, or `relative`, or `#f` for the root; the last part; and whether the
;;; path must name a directory.
(define (split-path path)
  (let ([found (regexp-match #rx"^(.*/)?([^/]+)(/*)$" (text-of 'split-path path))])
    (if found
        (let ([name (string->part (third found))])
          (values (or (second found) 'relative)
                  name
                  (or (symbol? name) (non-empty-string? (fourth found)))))
        (values #f (build-path path) #t))))

;;; (file-name-from-path path)
;;; The last part of the path, or `#f` if it must name a directory.
(define (file-name-from-path path)
  (receive (base name directory?) (split-path path) (and base (not directory?) name)))

;;; (path-only path)
;;; The path without its file name, or `#f` if nothing is left.
(define (path-only path)
  (receive (base name directory?) (split-path path)
    (if (or directory? (not base)) (build-path path) (and (path? base) base))))

(define extension #rx"(?<=[^/])[.]([^./]*)$")

;;; (path-get-extension path)
;;; The bytes of the file name from its last dot on, or `#f`.
(define (path-get-extension path)
  (let ([found (regexp-match extension (text-of 'path-get-extension path))])
    (and found (string->utf8 (car found)))))

(define (as-string text) (if (bytes? text) (utf8->string text) text))

;;; (path-has-extension? path extension)
;;; Whether the file name ends with the extension, and has more before it.
(define (path-has-extension? path ending)
  (let ([name (cond [(file-name-from-path path) => path->string] [else ""])]
        [ending (as-string ending)])
    (and (string-suffix? name ending) (not (equal? name ending)))))

(define (extended who path old ending)
  (string-append (regexp-replace extension (text-of who path) old) (as-string ending)))

;;; (path-replace-extension path extension)
;;; The path with another extension.
;;;   (path-replace-extension "notes.txt" ".md")  ; => "notes.md"
(define (path-replace-extension path ending) (extended 'path-replace-extension path "" ending))

;;; (path-replace-suffix path extension)
;;; The same as `path-replace-extension`.
(define path-replace-suffix path-replace-extension)

;;; (path-add-extension path extension [separator])
;;; The path with a further extension. The separator, or `_`, replaces the dot of the old one.
;;;   (path-add-extension "notes.txt" ".md")  ; => "notes_txt.md"
(define (path-add-extension path ending [separator "_"])
  (extended 'path-add-extension path
            (lambda (_ old) (string-append (as-string separator) old))
            ending))
