;; The library's loops: map, filter, fold-left, for-each, assv and append.
(define numbers (iota 1000))
(define weights (map (lambda (n) (cons n (* n n))) (iota 10)))
(define (weight n) (cdr (assv (modulo n 10) weights)))
(define total 0)
(do ((round 0 (+ round 1))) ((= round 1200))
  (let* ((shifted (map (lambda (n) (+ n round)) numbers))
         (odd (filter odd? shifted))
         (sums (map + odd (map weight odd))))
    (set! total (+ total (fold-left max 0 sums)))
    (for-each (lambda (n) (set! total (+ total (modulo n 3)))) (append odd sums))))
total
