;;;; A small web server, whose dialogues are written in direct style.

#lang sfcc/base
(reprovide sfcc/web/dialogues sfcc/web/requests sfcc/web/responses sfcc/web/server)
