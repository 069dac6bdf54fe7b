(define (Loud) 'Quiet)
