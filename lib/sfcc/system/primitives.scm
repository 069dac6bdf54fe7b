;;;; The procedures that are written in Rust and reach outside the machine.

#lang sfcc/base
(require '#%primitives)
(provide file-exists? directory-exists? file-size delete-file rename-file make-directory
         make-directory* delete-directory link-exists? file-or-directory-modify-seconds command-line
         get-environment-variable get-environment-variables
         (internal-out %open-input-file %open-output-file %directory-list %current-directory
                       %temporary-directory))
