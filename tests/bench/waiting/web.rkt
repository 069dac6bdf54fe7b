#lang racket/base
(require racket/async-channel web-server/http web-server/servlet-dispatch web-server/web-server)
(define ready (make-async-channel))
(void (serve #:dispatch (dispatch/servlet (lambda (request) (response/xexpr '(html (body (p "Hello"))))))
             #:listen-ip "127.0.0.1" #:port 0 #:confirmation-channel ready))
(displayln (async-channel-get ready))
(flush-output)
(sync never-evt)
