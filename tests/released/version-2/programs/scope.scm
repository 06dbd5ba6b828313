(define n 1)
(define (get) n)
(define (with n) (get))
(with 2)
