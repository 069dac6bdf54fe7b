;;;; The control library.

#lang sfcc/base
(reprovide sfcc/control/anaphora sfcc/control/conjunction sfcc/control/coroutines
           sfcc/control/effects sfcc/control/errors sfcc/control/exceptions sfcc/control/exits
           sfcc/control/fluids sfcc/control/four-operators sfcc/control/guards sfcc/control/keys
           sfcc/control/obligations sfcc/control/parameterizations sfcc/control/prompts
           sfcc/control/raising sfcc/control/resources sfcc/control/resumption sfcc/control/sandbox
           sfcc/control/search sfcc/control/shift-reset sfcc/control/subcontinuations
           sfcc/control/transactions)
