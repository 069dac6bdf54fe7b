;;;; In Racket a path has a type of its own. Each procedure that makes one is the default
;;;; language's, which makes a string, with its results converted.

#lang sfcc/base
(require sfcc/primitives sfcc/base/formals sfcc/control/fluids (prefix-in sfcc: sfcc/data/paths)
         (prefix-in sfcc: sfcc/system))
(provide find-executable-path normalize-path resolve-path path? string->path bytes->path
         path->directory-path build-path explode-path simplify-path split-path file-name-from-path
         path-only path-replace-extension path-replace-suffix path-add-extension current-directory
         directory-list in-directory find-files path->complete-path find-system-path
         make-temporary-file make-temporary-directory)

(define (path? value) (%record-of? value sfcc:%path-type))

(define (typed value)
  (cond [(string? value) (%record sfcc:%path-type value)]
        [(list? value) (map typed value)]
        [else value]))

(define (call-for-paths procedure arguments)
  (define (given argument)
    (if (procedure? argument) (lambda (path) (argument (typed path))) argument))
  (receive results (apply procedure (map given arguments)) (apply values (typed results))))

(define-syntax-rule (define-typed name untyped)
  (define (name . arguments) (call-for-paths untyped arguments)))

(define-syntax-rule (define-typed-with-keywords name untyped)
  (define name (%with-any-keywords (name) (lambda arguments (call-for-paths untyped arguments)))))

(define current-directory (%view-of-parameter sfcc:current-directory path->directory-path))

(define-typed string->path sfcc:string->path)
(define-typed bytes->path sfcc:bytes->path)
(define-typed path->directory-path sfcc:path->directory-path)
(define-typed build-path sfcc:build-path)
(define-typed explode-path sfcc:explode-path)
(define-typed simplify-path sfcc:simplify-path)
(define-typed split-path sfcc:split-path)
(define-typed file-name-from-path sfcc:file-name-from-path)
(define-typed path-only sfcc:path-only)
(define-typed path-replace-extension sfcc:path-replace-extension)
(define-typed path-replace-suffix sfcc:path-replace-suffix)
(define-typed path-add-extension sfcc:path-add-extension)
(define-typed in-directory sfcc:in-directory)
(define-typed find-files sfcc:find-files)
(define-typed path->complete-path sfcc:path->complete-path)
(define-typed find-executable-path sfcc:find-executable-path)
(define-typed normalize-path sfcc:normalize-path)
(define-typed resolve-path sfcc:resolve-path)
(define-typed find-system-path sfcc:find-system-path)
(define-typed-with-keywords directory-list sfcc:directory-list)
(define-typed-with-keywords make-temporary-file sfcc:make-temporary-file)
(define-typed-with-keywords make-temporary-directory sfcc:make-temporary-directory)
