;;;; Eight queens. The program places one queen in each row as if it always guessed right, and
;;;; the search goes back to the last `choose` whenever an `assume` does not hold.

(define (safe? column placed)
  (for/and ([other placed] [distance (in-naturals 1)])
    (not (memv (- column other) (list 0 distance (- distance))))))

(define (place-queens size)
  (for/fold ([placed '()]) ([row size])
    (let ([column (choose (range size))])
      (assume (safe? column placed))
      (cons column placed))))

(for ([queen (reverse (first-solution (place-queens 8)))])
  (displayln (string-join (build-list 8 (lambda (column) (if (= column queen) "Q" "."))))))

(printf "~a solutions\n" (length (all-solutions (place-queens 8))))
