#lang htdp/bsl
(define RATE 0.25)
(define (with-tax price) (+ price (* RATE price)))
(define (area r) (* pi (sqr r)))
(define (dear prices)
  (cond [(empty? prices) empty]
        [(> (with-tax (first prices)) 10) (cons (first prices) (dear (rest prices)))]
        [else (dear (rest prices))]))
(define (distance p) (sqrt (+ (sqr (posn-x p)) (sqr (posn-y p)))))
(dear (list 4 12))
(distance (make-posn 3 4))
(area 2)
(symbol=? 'a (first (cons 'b empty)))
