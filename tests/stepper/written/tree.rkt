#lang htdp/bsl
(define-struct node (key left right))
(define (insert k tree)
  (cond [(false? tree) (make-node k #false #false)]
        [(< k (node-key tree)) (make-node (node-key tree) (insert k (node-left tree)) (node-right tree))]
        [else (make-node (node-key tree) (node-left tree) (insert k (node-right tree)))]))
(define (contains? k tree)
  (and (node? tree)
       (or (= k (node-key tree)) (contains? k (node-left tree)) (contains? k (node-right tree)))))
(define SMALL (insert 1 (insert 2 #false)))
(contains? 1 SMALL)
