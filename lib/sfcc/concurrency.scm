;;;; Threads, and the ways for them to meet.

#lang sfcc/base
(reprovide sfcc/concurrency/channels sfcc/concurrency/custodians sfcc/concurrency/events
           sfcc/concurrency/groups sfcc/concurrency/pipes sfcc/concurrency/racket
           sfcc/concurrency/scheduler sfcc/concurrency/state sfcc/concurrency/threads
           sfcc/concurrency/timeouts)
