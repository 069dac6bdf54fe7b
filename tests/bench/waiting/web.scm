(require sfcc/web)
(serve (lambda (request) '(html (body (p "Hello")))) #:port 0 #:ready displayln)
