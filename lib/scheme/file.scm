;;;; R7RS's (scheme file).

#lang sfcc/base
(require sfcc/system/files sfcc/system/primitives)
(provide call-with-input-file call-with-output-file delete-file file-exists? open-binary-input-file
         open-binary-output-file open-input-file open-output-file with-input-from-file
         with-output-to-file)
