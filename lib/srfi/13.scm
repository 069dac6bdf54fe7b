;;;; SRFI 13.

#lang sfcc/base
(require sfcc/data/text srfi/private/13-comparison srfi/private/13-parts srfi/private/13-searching
         srfi/private/13-traversal srfi/private/69-tables)
(provide list->string make-string reverse-list->string string string->list string-any string-append
         string-append/shared string-ci< string-ci<= string-ci<> string-ci= string-ci> string-ci>=
         string-compare string-compare-ci string-concatenate string-concatenate-reverse
         string-concatenate-reverse/shared string-concatenate/shared string-contains
         string-contains-ci string-copy string-copy! string-count string-delete string-downcase
         string-downcase! string-drop string-drop-right string-every string-fill! string-filter
         string-fold string-fold-right string-for-each-index string-hash string-hash-ci string-index
         string-index-right string-join string-length string-map! string-null? string-pad
         string-pad-right string-prefix-ci? string-prefix-length string-prefix-length-ci string-ref
         string-replace string-reverse string-reverse! string-set! string-skip string-skip-right
         string-suffix-ci? string-suffix-length string-suffix-length-ci string-tabulate string-take
         string-take-right string-titlecase string-titlecase! string-tokenize string-trim-both
         string-trim-right string-unfold string-unfold-right string-upcase string-upcase!
         string-xcopy! string< string<= string<> string= string> string>= string? substring/shared
         xsubstring
         (rename-out [string-trim-left string-trim] [%srfi-13:string-prefix? string-prefix?]
                     [%srfi-13:string-suffix? string-suffix?] [%srfi-13:string-map string-map]
                     [%srfi-13:string-for-each string-for-each]))
