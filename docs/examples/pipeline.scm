;;;; A lazy pipeline over the lines of a file. Each stage is a coroutine, so a line is read only
;;;; when the last stage wants it, and closing the last stage closes the file.

(define (lines-of name)
  (coroutine
    (using ([in (open-input-file name)])
      (on-finish (printf "closed ~a\n" name)
        (for ([line (in-lines in)])
          (printf "  read ~s\n" line)
          (yield line))))))

;; A `for` closes the coroutine that it walks, however the loop ends.
(define (keeping wanted? source)
  (coroutine (for ([item source] #:when (wanted? item)) (yield item))))

(define (changing f source)
  (coroutine (for ([item source]) (yield (f item)))))

(define failures
  (changing (lambda (line) (second (string-split line)))
            (keeping (lambda (line) (string-prefix? line "FAIL"))
                     (lines-of "pipeline.log"))))

(writeln (coroutine->list failures 2))
