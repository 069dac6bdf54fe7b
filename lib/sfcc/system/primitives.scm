;;;; The procedures that are written in Rust and reach outside the machine.

#lang sfcc/base
(require '#%primitives)
(provide file-exists? directory-exists? file-size delete-file rename-file make-directory
         make-directory* delete-directory link-exists? file-or-directory-modify-seconds command-line
         get-environment-variable get-environment-variables putenv make-file-or-directory-link
         resolve-path tcp-port?
         (internal-out %open-input-file %open-output-file %directory-list %current-directory
                       %temporary-directory %set-directory-parameter! %real-path %permissions
                       %may-access? %copy-file %glob %glob-match? %start-lookup %finish-lookup
                       %tcp-listen %tcp-close %tcp-ready? %tcp-tokens %tcp-accept %tcp-connect
                       %tcp-connected %tcp-addresses %spawn %child-id %child-status %child-token
                       %child-signal %read-request-head %percent-decode %secure-random-bytes))
