#lang racket
;; These enter a continuation again.
(define (make-generator items)
  (define return #f)
  (define (resume _)
    (for-each (λ (item) (let/cc k (set! resume k) (return item))) items)
    (return 'done))
  (λ () (let/cc k (set! return k) (resume #f))))
(define next (make-generator '(a b)))
(list (next) (next) (next))

(define fail-stack '())
(define (fail) (let ([k (car fail-stack)]) (set! fail-stack (cdr fail-stack)) (k)))
(define-syntax amb
  (syntax-rules ()
    [(_) (fail)]
    [(_ first more ...)
     (let/cc done (let/cc back (set! fail-stack (cons (λ () (back #f)) fail-stack)) (done first)) (amb more ...))]))
(let* ([a (amb 1 2 3 4 5)] [b (amb 3 4)] [c (amb 4 5)])
  (if (= (+ (* a a) (* b b)) (* c c)) (list a b c) (amb)))

(define again #f)
(define rounds 0)
(+ 100 (call/cc (λ (k) (set! again k) 1)))
(set! rounds (+ rounds 1))
(when (< rounds 3) (again 5))
(again 6)

(let ([log '()] [k #f] [n 0])
  (dynamic-wind (λ () (set! log (cons 'in log)))
                (λ () (let/cc here (set! k here)) (set! n (+ n 1)))
                (λ () (set! log (cons 'out log))))
  (when (< n 3) (k #f))
  (reverse log))

(let ([k #f] [results '()])
  (let ([a 1] [b (let/cc here (set! k here) 0)])
    (set! a (+ a b))
    (set! results (cons (λ () a) results)))
  (if (< (length results) 3) (k (* 10 (length results))) (map (λ (f) (f)) results)))

(let ([k #f] [seen '()] [p (make-parameter 'outside)])
  (define made (map (λ (x) (parameterize ([p x]) (let/cc here (when (= x 2) (set! k here))) (p))) '(1 2 3)))
  (set! seen (cons (list made (p)) seen))
  (if (null? (cdr seen)) (k 0) seen))

(define queue '())
(define (spawn f) (set! queue (append queue (list f))))
(define (yield) (let/cc k (spawn (λ () (k #f))) (dispatch)))
(define finish #f)
(define (dispatch) (if (null? queue) (finish 'all-done) (let ([f (car queue)]) (set! queue (cdr queue)) (f) (dispatch))))
(let/cc k
  (set! finish k)
  (for ([name '(a b)]) (spawn (λ () (for ([i 2]) (display name) (display i) (yield)))))
  (dispatch))
