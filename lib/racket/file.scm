;;;; The names of Racket's `racket/file` that are here.

#lang racket
(provide delete-directory/files display-lines-to-file display-to-file file->bytes file->bytes-lines
         file->lines file->list file->string file->value find-files make-directory*
         make-parent-directory* make-temporary-directory make-temporary-file write-to-file)
