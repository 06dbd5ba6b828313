; A let is a block, so return leaves the function around it.
(define (f) (let ((n 1)) (return n)) 2)
(f)
; expect: 1
; expect lazy: error unsupported
