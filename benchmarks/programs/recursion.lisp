; A recursion 5,000 calls deep, many times over.
(define (sum n)
  (if (= n 0) 0 (+ n (sum (- n 1)))))
(define (repeat times total)
  (if (= times 0) total (repeat (- times 1) (+ total (sum 5000)))))
(repeat 1000 0)
