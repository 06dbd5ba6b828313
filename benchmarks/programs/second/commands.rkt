#lang racket
;; An interpreter of while programs, which matches on structures.
(struct lit (n))
(struct ref (slot))
(struct binop (op l r))
(struct assign (slot e))
(struct seq (first second))
(struct branch (test yes no))
(struct repeat (test body))

(define store (make-vector 3 0))

(define (value e)
  (match e
    [(lit n) n]
    [(ref slot) (vector-ref store slot)]
    [(binop '+ l r) (+ (value l) (value r))]
    [(binop '* l r) (* (value l) (value r))]
    [(binop '% l r) (remainder (value l) (value r))]
    [(binop '< l r) (< (value l) (value r))]))

(define (run c)
  (match c
    [(assign slot e) (vector-set! store slot (value e))]
    [(seq a b) (run a) (run b)]
    [(branch test yes no) (if (value test) (run yes) (run no))]
    [(repeat test body) (when (value test) (run body) (run c))]))

(define (increase slot by) (assign slot (binop '+ (ref slot) by)))
(run (repeat (binop '< (ref 0) (lit 400000))
             (seq (branch (binop '< (binop '% (binop '* (ref 0) (ref 0)) (lit 7)) (lit 3))
                          (increase 1 (ref 0))
                          (increase 2 (lit 1)))
                  (increase 0 (lit 1)))))
(+ (vector-ref store 1) (vector-ref store 2))
