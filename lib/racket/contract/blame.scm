;;;; Who is at fault if a value breaks a contract, and the error that says so.

#lang sfcc/base
(require sfcc/primitives sfcc/data/formatting sfcc/data/text racket/private/match)
(provide blame? blame-positive blame-negative blame-swap blame-swapped? blame-original? blame-value
         blame-add-context raise-blame-error exn:fail:contract:blame? exn:fail:contract:blame-object
         (internal-out %written %make-blame))

;;; (blame? value)
;;; Whether the value says who is at fault for a contract.
(define-record-type (blame #:opaque) (make-blame provider client value contract context swapped?)
  blame?
  [provider blame-provider]
  [client blame-client]
  [value value-name]
  [contract contract-name]
  ;; Phrases such as "the range of", innermost first.
  [context blame-context]
  [swapped? is-swapped?])

(define (%make-blame provider client value contract)
  (make-blame provider client value contract '() #f))

;;; (blame-positive blame)
;;; The party that has given the value.
(define (blame-positive blame) ((if (is-swapped? blame) blame-client blame-provider) blame))

;;; (blame-negative blame)
;;; The party that is given the value.
(define (blame-negative blame) (blame-positive (blame-swap blame)))

;;; (blame-value blame)
;;; The name of the value that has the whole contract, or `#f`.
(define (blame-value blame) (value-name blame))

;;; (blame-swapped? blame)
;;; Whether the value goes from the client to the provider, as an argument does.
(define (blame-swapped? blame) (is-swapped? blame))

;;; (blame-original? blame)
;;; Whether the value goes from the provider to the client.
(define (blame-original? blame) (not (is-swapped? blame)))

;;; (blame-add-context blame phrase #:swap? swap?)
;;; The blame for a part of the value, which the phrase describes.
(define (blame-add-context blame phrase #:swap? [swap? #f] #:important [important #f])
  (make-blame (blame-provider blame) (blame-client blame) (value-name blame) (contract-name blame)
              (if phrase (cons phrase (blame-context blame)) (blame-context blame))
              (if swap? (not (is-swapped? blame)) (is-swapped? blame))))

;;; (blame-swap blame)
;;; The blame with its two parties exchanged.
(define (blame-swap blame) (blame-add-context blame #f #:swap? #t))

(define failure
  (%make-record-type 'exn:fail:contract:blame (%exn-type 'exn:fail:contract) '(object) 'transparent
                     '()))

;;; (exn:fail:contract:blame? value)
;;; Whether the value is the error for a broken contract.
(define (exn:fail:contract:blame? value) (%record-of? value failure))

;;; (exn:fail:contract:blame-object error)
;;; The blame of a broken contract.
(define (exn:fail:contract:blame-object error) (%record-ref error failure 2))

;;; (raise-blame-error blame value template part ...)
;;; Blames the positive party. The template is for `format`. It may be a list of strings and of the
;;; symbols `expected:` and `given:`, which are worded to suit the party.
(define (raise-blame-error blame value template #:missing-party [party #f] . parts)
  (define client? (is-swapped? blame))
  (define (worded piece)
    (case piece
      [(expected:) (if client? "\n  expected: " "\n  promised: ")]
      [(given:) (if client? "\n  given: " "\n  produced: ")]
      [(expected) (if client? "\n  expected " "\n  promised ")]
      [(given) (if client? "\n  given " "\n  produced ")]
      [else piece]))
  (define message
    (format "~a~a~a\n  in: ~a\n  contract from: ~a\n  blaming: ~a\n   ~a"
            (if (value-name blame) (format "~a: " (value-name blame)) "")
            (if client? "contract violation" "broke its own contract")
            (apply format
                   (if (string? template)
                       (string-append ";\n " template)
                       (string-append* (map worded template)))
                   parts)
            (string-join (append (blame-context blame) (list (%written (contract-name blame))))
                         "\n      ")
            (blame-provider blame) (blame-positive blame) "(assuming the contract is correct)"))
  (raise (%record failure message (current-continuation-marks) blame)))

;; A contract's name as it would be written.
(define (%written name)
  (match name
    [(list 'quote datum) (format "'~s" datum)]
    [(? list?) (format "(~a)" (string-join (map %written name)))]
    [_ (~s name)]))
