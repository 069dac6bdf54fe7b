;;;; The part of the SRFIs that every file sees.

#lang sfcc/base
(reprovide srfi/private/1-lists srfi/private/1-sets srfi/private/13-comparison srfi/private/13-parts
           srfi/private/13-searching srfi/private/13-traversal srfi/private/14-char-sets
           srfi/private/14-standard-sets srfi/private/151-bits srfi/private/26-cut
           srfi/private/31-rec srfi/private/41-streams srfi/private/43-vectors
           srfi/private/69-tables)
