(define (reverse! xs done)
  (if (null? xs)
      done
      (let ((rest (cdr xs)))
        (set-cdr! xs done)
        (reverse! rest xs))))
(define digits (list 1 2 3 4))
(define turned (reverse! digits '()))
turned
