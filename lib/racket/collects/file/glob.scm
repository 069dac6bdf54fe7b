;;;; Racket's `file/glob`. In a pattern, `*` and `?` match within a name, `**` matches across
;;;; directories, `[...]` matches one of some characters, and `{a,b}` matches either text.

#lang sfcc/base
(require sfcc/control/fluids sfcc/data/paths sfcc/data/regexps sfcc/data/search
         sfcc/system/primitives racket/private/sequence-operations
         (only-in racket/variants/paths current-directory string->path))
(provide glob in-glob glob-match? glob-quote glob-capture-dotfiles?)

;;; (glob-capture-dotfiles?)
;;; The parameter that says whether a wildcard matches a name's leading dot.
(define glob-capture-dotfiles? (make-parameter #f))

;;; (glob-quote path)
;;; A pattern that matches only this path.
;;;   (glob-quote "a*b")  ; => "a\\*b"
(define (glob-quote path)
  (let ([text (regexp-replace* #rx"[][*?{},]" (path->string path) "\\\\&")])
    (if (string? path) text (string->path text))))

;; The patterns without braces that one stands for, in the notation of `%glob`.
(define (plain-patterns pattern)
  (cond [(not (or (string? pattern) (path? pattern)))
         (append-map plain-patterns (sequence->list pattern))]
        [(regexp-match #px"^(.*?(?<!\\\\))\\{([^{}]*(?<!\\\\))\\}(.*)$" (path->string pattern))
         => (lambda (parts)
              (define (with text) (string-append (second parts) text (fourth parts)))
              (plain-patterns (map with (regexp-split #px"(?<!\\\\)," (third parts)))))]
        [else (list (bracket-quoted (spell-out-stars (path->string pattern))))]))

(define (bracket-quoted text) (regexp-replace* #px"\\\\([][*?{},])" text "[\\1]"))

;; There `**` is a whole part of a path, and matches any number of directories, even none.
(define (spell-out-stars text)
  (regexp-replace* #px"(^|/)([^/*]*)\\*{2,}(/?)" text
                   (lambda (all before start after)
                     (cond [(not (string=? start "")) (string-append before start "*" after)]
                           [(string=? after "/") (string-append before "*/**/")]
                           [else (string-append before "**/*")]))))

;;; (glob pattern #:capture-dotfiles? dotfiles?)
;;; The complete paths that match a pattern, or any of a sequence of them.
(define (glob pattern #:capture-dotfiles? [dotfiles? (glob-capture-dotfiles?)])
  (define here (regexp-replace* #rx"[][*?]" (path->string (current-directory)) "[&]"))
  (define (matches text)
    (%glob (if (absolute-path? text) text (string-append here text)) dotfiles?))
  (map string->path (remove-duplicates (append-map matches (plain-patterns pattern)))))

;;; (in-glob pattern #:capture-dotfiles? dotfiles?)
;;; The same as `glob`.
(define in-glob glob)

;;; (glob-match? pattern path #:capture-dotfiles? dotfiles?)
;;; Whether the path matches, whether or not it names anything.
;;;   (map (lambda (path) (glob-match? "**/*.{c,h}" path)) '("src/a.h" "a.o"))  ; => (#t #f)
(define (glob-match? pattern path #:capture-dotfiles? [dotfiles? (glob-capture-dotfiles?)])
  (ormap (lambda (text) (%glob-match? text path dotfiles?)) (plain-patterns pattern)))
