;;;; What a library sees, or a file that starts with `import`.

#lang sfcc/base
(provide import use-modules define-library library)
