; Making functions, and calling them.
(define (make-adder amount)
  (fun (x) (+ x amount)))
(define (make-counter)
  (def count 0)
  (fun () (block (set! count (+ count 1)) count)))
(define (run rounds total)
  (if (= rounds 0)
      total
      (let ((add (make-adder rounds)) (next (make-counter)))
        (next)
        (run (- rounds 1) (+ total (add (next)))))))
(run 1000000 0)
