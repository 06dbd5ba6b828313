#lang htdp/bsl
(define WIDTH 40)
(define HALF (/ WIDTH 2))
(define-struct bus (x speed light))
(define (next-light colour)
  (cond [(string=? colour "red") "green"]
        [(string=? colour "green") "yellow"]
        [(string=? colour "yellow") "red"]))
(define (on-road? c)
  (and (>= (bus-x c) 0) (<= (bus-x c) WIDTH) (or (= (bus-speed c) 0) (< (bus-x c) HALF))))
(define (tick c)
  (if (on-road? c)
      (make-bus (+ (bus-x c) (bus-speed c)) (bus-speed c) (next-light (bus-light c)))
      c))
(define START (make-bus 18 3 "green"))
(tick (tick START))
(next-light "blue")
