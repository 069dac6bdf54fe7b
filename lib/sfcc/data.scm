;;;; Lists, text, tables, ports and other plain data.

#lang sfcc/base
(reprovide sfcc/data/arrangements sfcc/data/booleans sfcc/data/bytes sfcc/data/checks
           sfcc/data/digests sfcc/data/formatting sfcc/data/immutables sfcc/data/list-parts
           sfcc/data/lists sfcc/data/packing sfcc/data/paths sfcc/data/port-contents sfcc/data/ports
           sfcc/data/pretty sfcc/data/procedures sfcc/data/regexps sfcc/data/search sfcc/data/sets
           sfcc/data/sort sfcc/data/string-ports sfcc/data/strings sfcc/data/table-copies
           sfcc/data/tables sfcc/data/text sfcc/data/timing sfcc/data/vector-parts sfcc/data/vectors
           sfcc/data/weakness)
