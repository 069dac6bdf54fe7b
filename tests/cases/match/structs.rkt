#lang racket
;; A struct's name is a pattern, with its inherited fields first.
(struct point (x y))
(struct point3 point (z))
(match (point3 1 2 3) [(point x y) (list x y)])
(match (point 1 2) [(point3 _ _ z) z] [(struct point (x _)) x])
(match (point3 1 2 3) [(struct* point3 ([z z])) z])
(with-handlers ([values (match-lambda [(exn:fail message _) message])]) (error "oh no"))
