#lang htdp/bsl
(define-struct ball (x speed))
(define (move b) (make-ball (+ (ball-x b) (ball-speed b)) (ball-speed b)))
(check-expect (move (make-ball 0 2)) (make-ball 2 2))
(check-within (sqrt 2) 1.41 0.01)
(check-error (/ 1 0))
(check-expect (ball-x (move (make-ball 0 2))) 3)
(cons 0.5 '())
