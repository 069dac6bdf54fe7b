;;;; The code that `match` generates.
;;;;
;;;; A matcher is a procedure of three pieces of syntax: `subject`, a variable that holds the value;
;;;; `success`, to evaluate with the pattern's variables bound; and `failure`. It uses `success`
;;;; once, and `failure` is always a short call, so code grows in step with the pattern.

#lang sfcc/base
(require sfcc/data/lists)
(provide (internal-out %match-anything %match-variable %match-test %match-kind %match-datum
                       %match-all %match-either %match-not %match-each %match-fields %match-vector
                       %match-results %match-long-list %match-every %match-run %match-somewhere
                       %match-agreeing))

(define-syntax-rule (with-temporaries (name ...) body)
  (with-syntax ([(name ...) (generate-temporaries '(name ...))]) body))

(define (%match-anything subject success failure)
  success)

(define ((%match-variable name) subject success failure)
  #`(let ([#,name #,subject]) #,success))

(define ((%match-test test-of) subject success failure)
  #`(if #,(test-of subject) #,success #,failure))

(define (%match-kind predicate)
  (%match-test (lambda (subject) #`(#,predicate #,subject))))

(define (%match-datum datum)
  (let* ([value (syntax->datum datum)]
         [immediate? (or (symbol? value) (null? value) (boolean? value) (char? value)
                         (fixnum? value))])
    (%match-test (lambda (subject) #`(#,(if immediate? #'eq? #'equal?) #,subject '#,datum)))))

;; Matches each subject by its own matcher, from left to right.
(define (%match-each matchers subjects success failure)
  (if (null? matchers)
      success
      ((car matchers) (car subjects)
                      (%match-each (cdr matchers) (cdr subjects) success failure)
                      failure)))

(define ((%match-all matchers) subject success failure)
  (%match-each matchers (map (lambda (matcher) subject) matchers) success failure))

(define ((%match-either matchers variables) subject success failure)
  (with-temporaries (matched next)
    #`(let ([matched (lambda #,variables #,success)])
        #,(let try ([matchers matchers])
            (if (null? matchers)
                failure
                #`(let ([next (lambda () #,(try (cdr matchers)))])
                    #,((car matchers) subject #`(matched #,@variables) #'(next))))))))

(define ((%match-not matcher) subject success failure)
  (with-temporaries (unmatched)
    #`(let ([unmatched (lambda () #,success)])
        #,(matcher subject failure #'(unmatched)))))

;; Matches the value of an expression, which is not evaluated if anything would do.
(define (match-value matcher expression success failure)
  (if (eq? matcher %match-anything)
      success
      (with-temporaries (part)
        #`(let ([part #,expression]) #,(matcher #'part success failure)))))

(define ((match-part expression-of matcher) subject success failure)
  (match-value matcher (expression-of subject) success failure))

(define (%match-fields predicate accessors matchers)
  (%match-all (cons (%match-kind predicate)
                    (map (lambda (accessor matcher)
                           (match-part (lambda (subject) #`(#,accessor #,subject)) matcher))
                         accessors matchers))))

(define (%match-vector matchers)
  (%match-all
   (cons (%match-test (lambda (subject)
                        #`(and (vector? #,subject)
                               (= (vector-length #,subject) #,(length matchers)))))
         (map (lambda (index matcher)
                (match-part (lambda (subject) #`(vector-ref #,subject #,index)) matcher))
              (iota (length matchers)) matchers))))

(define ((%match-results procedure matchers) subject success failure)
  (let ([results (generate-temporaries (iota (length matchers)))])
    #`(let-values ([#,results (#,procedure #,subject)])
        #,(%match-each matchers results success failure))))

(define (%match-long-list minimum)
  (%match-test (lambda (subject)
                 (if (= minimum 0)
                     #`(list? #,subject)
                     #`(and (list? #,subject) (>= (length #,subject) #,minimum))))))

;; Matches every element of a list, and binds each of `variables` to a list of what it matched.
(define ((%match-every element variables) subject success failure)
  (with-syntax ([(variable ...) variables] [(found ...) (generate-temporaries variables)])
    (with-temporaries (loop rest)
      #`(let loop ([rest #,subject] [found '()] ...)
          (if (pair? rest)
              #,(match-value element #'(car rest) #'(loop (cdr rest) (cons variable found) ...)
                             failure)
              (let ([variable (reverse found)] ...) #,success))))))

;; Like `%match-every`, for the longest run of elements that leaves something that `tail` matches.
(define ((%match-run element variables minimum tail) subject success failure)
  (with-syntax ([(variable ...) variables] [(found ...) (generate-temporaries variables)])
    (with-temporaries (loop rest count shorter stop)
      #`(let loop ([rest #,subject] [count 0] [shorter (lambda () #,failure)] [found '()] ...)
          (let ([stop (lambda ()
                        (if (< count #,minimum)
                            #,failure
                            #,(tail #'rest
                                    #`(let ([variable (reverse found)] ...) #,success)
                                    #'(shorter))))])
            (if (pair? rest)
                #,(match-value element #'(car rest)
                               #'(loop (cdr rest) (+ count 1) stop (cons variable found) ...)
                               #'(stop))
                (stop)))))))

;; Succeeds only if the matcher binds each of `variables` to what it holds already.
(define ((%match-agreeing variables matcher) subject success failure)
  (if (null? variables)
      (matcher subject success failure)
      (with-syntax ([(variable ...) variables] [(earlier ...) (generate-temporaries variables)])
        #`(let ([earlier variable] ...)
            #,(matcher subject #`(if (and (equal? earlier variable) ...) #,success #,failure)
                       failure)))))

;; Finds an element of a list that `element` matches, such that `others` matches what is left.
(define ((%match-somewhere element others) subject success failure)
  (with-temporaries (loop skipped rest next)
    #`(let loop ([skipped '()] [rest #,subject])
        (if (pair? rest)
            (let ([next (lambda () (loop (cons (car rest) skipped) (cdr rest)))])
              #,(match-value element #'(car rest)
                             (match-value others #'(append (reverse skipped) (cdr rest))
                                          success #'(next))
                             #'(next)))
            #,failure))))
