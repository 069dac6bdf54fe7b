;;;; R7RS's (scheme process-context).

#lang sfcc/base
(require sfcc/control/exceptions sfcc/system/primitives)
(provide command-line emergency-exit exit get-environment-variable get-environment-variables)
