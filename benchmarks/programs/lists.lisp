; Linked lists and `match`: an insertion sort.
(define (insert item items)
  (match items
    (nil (cons item nil))
    ((cons head tail) (if (<= item head) (cons item items) (cons head (insert item tail))))))
(define (sort items)
  (match items
    (nil nil)
    ((cons head tail) (insert head (sort tail)))))
(define (scrambled n)
  (if (= n 0) nil (cons (remainder (* n 7919) 1009) (scrambled (- n 1)))))
(define (weigh items place total)
  (match items
    (nil total)
    ((cons head tail) (weigh tail (+ place 1) (+ total (* place head))))))
(define (run rounds total)
  (if (= rounds 0) total (run (- rounds 1) (+ total (weigh (sort (scrambled 500)) 1 0)))))
(run 40 0)
