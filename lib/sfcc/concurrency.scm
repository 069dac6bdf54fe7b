;;;; Threads, and the ways for them to meet.

#lang sfcc/base
(reprovide sfcc/concurrency/channels sfcc/concurrency/events sfcc/concurrency/queue
           sfcc/concurrency/racket sfcc/concurrency/scheduler)
