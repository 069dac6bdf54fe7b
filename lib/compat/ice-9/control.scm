;;;; Guile's (ice-9 control).

#lang sfcc/base
(require sfcc/control/prompts sfcc/control/shift-reset compat/guile/prompts)
(provide abort-to-prompt call-with-escape-continuation call-with-prompt call/ec default-prompt-tag
         let/ec make-prompt-tag reset shift
         (rename-out [let/ec let-escape-continuation] [%guile-abort abort] [%guile-prompt %]))
