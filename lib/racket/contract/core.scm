;;;; What a contract is: a name, a quick test, and a projection that guards a value.

#lang sfcc/base
(require sfcc/primitives sfcc/base/records sfcc/data/checks sfcc/data/procedures srfi/private/26-cut
         racket/contract/blame)
(provide contract? flat-contract? contract-name contract-first-order contract-first-order-passes?
         flat-contract flat-named-contract flat-contract-predicate make-contract make-flat-contract
         contract-projection rename-contract contract recursive-contract
         (internal-out %coerce %flat %higher %guard %refuse %compound-name %flat-with %higher-with
                       %ordinal))

;; Calling a contract applies its test.
(define properties
  (list (cons 'procedure (lambda (contract value) ((record-test contract) value)))
        (%printer-property (lambda (contract port) (write (contract-name contract) port)))))

;; `(project blame)` gives a procedure from a value to the guarded value. A flat contract needs
;; none, but one can say which part is wrong.
(define-record-type (contract-record #:properties properties)
  (make-record naming test project flat?) contract-record?
  [naming record-naming]
  [test record-test]
  [project record-project]
  [flat? record-flat?])

;; A name is computed only for an error, and may be that of a contract which names itself.
(define-syntax-rule (%flat name test) (%flat-with (lambda () name) test #f))
(define-syntax-rule (%higher name test project) (%higher-with (lambda () name) test project))

(define (%flat-with naming test project) (make-record naming test project #t))
(define (%higher-with naming test project) (make-record naming test project (not project)))

(define (as-contract value)
  (cond [(contract-record? value) value]
        [(procedure? value)
         (and (procedure-arity-includes? value 1) (%flat (or (object-name value) '???) value))]
        [(number? value) (%flat value (lambda (it) (and (number? it) (= it value))))]
        [(or (symbol? value) (keyword? value) (null? value)) (%flat `',value (cut eq? value <>))]
        [(or (boolean? value) (char? value) (string? value) (bytes? value))
         (%flat value (cut equal? value <>))]
        [(or (regexp? value) (byte-regexp? value))
         (%flat value (lambda (it) (and (or (string? it) (bytes? it)) (regexp-match? value it))))]
        [else #f]))

(define (%coerce who value) (or (as-contract value) (%wrong-type who "contract?" value)))

(define (%compound-name head contracts) (cons head (map contract-name contracts)))

(define (%ordinal n)
  (format "~a~a" n (if (or (<= 11 (modulo n 100) 13) (not (<= 1 (modulo n 10) 3)))
                       "th"
                       (list-ref '("st" "nd" "rd") (- (modulo n 10) 1)))))

(define (%refuse blame value expected)
  (raise-blame-error blame value '(expected: "~a" given: "~e") expected value))

;; The procedure that checks values against a contract.
(define (%guard contract blame)
  (let ([test (record-test contract)] [project (record-project contract)])
    (if project
        (project blame)
        (lambda (value)
          (if (test value) value (%refuse blame value (%written (contract-name contract))))))))

;;; (contract? value)
;;; Whether the value can be used as a contract. A predicate can, and so can a literal or a regexp.
(define (contract? value) (and (as-contract value) #t))

;;; (flat-contract? value)
;;; Whether the value is a contract that can be checked at once.
(define (flat-contract? value)
  (let ([contract (as-contract value)]) (and contract (record-flat? contract))))

;;; (contract-name contract)
;;; The contract as data.
;;;   (contract-name (listof (or/c string? 1)))  ; => (listof (or/c string? 1))
(define (contract-name contract) ((record-naming (%coerce 'contract-name contract))))

;;; (contract-first-order contract)
;;; A predicate for as much of the contract as can be checked at once.
(define (contract-first-order contract) (record-test (%coerce 'contract-first-order contract)))

;;; (contract-first-order-passes? contract value)
;;; Whether the value passes as much of the contract as can be checked at once.
(define (contract-first-order-passes? contract value)
  (and ((contract-first-order contract) value) #t))

;;; (flat-contract predicate)
;;; The predicate or literal as a contract.
(define (flat-contract predicate)
  (%check 'flat-contract flat-contract? "flat-contract?" predicate)
  (%coerce 'flat-contract predicate))

;;; (flat-contract-predicate contract)
;;; The predicate of a flat contract.
(define (flat-contract-predicate contract) (record-test (flat-contract contract)))

;;; (flat-named-contract name predicate)
;;; A flat contract that errors call by this name.
(define (flat-named-contract name predicate) (%flat name (flat-contract-predicate predicate)))

;;; (rename-contract contract name)
;;; The contract, with another name.
(define (rename-contract contract name)
  (let ([contract (%coerce 'rename-contract contract)])
    (make-record (const name) (record-test contract)
                 (and (not (record-flat? contract)) (record-project contract))
                 (record-flat? contract))))

;;; (make-flat-contract #:name name #:first-order predicate)
;;; Like `flat-named-contract`.
(define (make-flat-contract #:name [name 'anonymous-flat-contract] #:first-order [test (const #t)])
  (%flat name test))

;;; (make-contract #:name name #:first-order predicate #:projection project)
;;; A contract for which `((project blame) value)` gives the guarded value, or raises a blame error.
;;; With `#:late-neg-projection`, that procedure takes a second argument, which is `#f`.
(define (make-contract #:name [name 'anonymous-contract] #:first-order [test (const #t)]
                       #:projection [project #f] #:late-neg-projection [late #f])
  (%higher name test (or project (and late (lambda (blame) (cute (late blame) <> #f))))))

;;; (contract-projection contract)
;;; A procedure from a blame to a procedure that guards values.
(define (contract-projection contract) (cute %guard (%coerce 'contract-projection contract) <>))

;;; (contract contract value provider client [name] [location])
;;; The value, guarded by the contract between two parties.
;;;   ((contract (-> even? odd?) add1 'server 'client) 2)  ; => 3
(define (contract given value provider client [name #f] [location #f])
  (let ([contract (%coerce 'contract given)])
    ((%guard contract (%make-blame provider client name (contract-name contract))) value)))

;;; (recursive-contract contract [#:flat])
;;; The contract, whose expression is evaluated when it is first needed and so can name itself.
(define-syntax-rule (recursive-contract contract kind ...)
  (delayed '(recursive-contract contract kind ...) (delay (%coerce 'recursive-contract contract))))

(define (delayed name promise)
  (%higher name
           (lambda (value) ((record-test (force promise)) value))
           (and (not (memq '#:flat name))
                (lambda (blame) (lambda (value) ((%guard (force promise) blame) value))))))
