;;;; Files, and all else that reaches outside the machine.

#lang sfcc/base
(reprovide sfcc/system/commands sfcc/system/directories sfcc/system/files sfcc/system/primitives
           sfcc/system/processes sfcc/system/system sfcc/system/tcp)
