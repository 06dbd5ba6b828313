; Programs against the slips that students make, which generated ones find only with luck. There is
; one to a line, under its topic. A faulty strategy of the course that passes a topic has to pass
; these too. Those under `all` mix the topics, and are for a strategy that has passed each.

;; blocks
(block (def x 1) (def y 2) (def z 3) 0) x
(block (def x 1) (def y 2) (def z 3) 0) y
(block (def x 1) (def y 2) (def z 3) 0) z
(block (def x 1) (def x 2) x) x
(def x false) (def y nil) (block (def z 0) (list x y z))
(def a 1) (block (def b 2) (block (def c 3) (block (def d 4) (block (def e 5) (list a b c d e)))))
(block (def x 1) x) (block (def y 2) x)

;; shadowing
(def x 1) (block (def x 2) (def x 3) x) x
(def x 1) (block (def x 2) (def x 3) (def x 4) x)
(def x 1) (block (def x 2) (def x 3) (def y 4) 0) x
(def x 1) (def y 2) (def z 3) (block (def x 4) (def y 5) (def z 6) 0) (list x y z)
(def x 1) (def y 2) (def z 3) ((fun (x y z) 0) 4 5 6) (list x y z)
(def x 1) (list (block (def x 2) (list (block (def x 3) (block x)) x)) x)
(def x 1) ((fun (x) (block (def x (+ x 1)) x)) 2) x
(def x false) (def y nil) (block (def x 1) (def y 2) 0) (list x y)

;; recursion
(def a 1) (def b 2) (def c 3) (def f (fun (n) (if (= n 0) (list a b c) (f (- n 1))))) (f 2)
(def f (fun (n) (block (def go (fun (k) (if (= k 0) n (go (- k 1))))) (go 2)))) (list (f 1) (f 2))
(def f (fun (n) (if (= n 0) 1 (g n)))) (def g (fun (n) (h n))) (def h (fun (n) (f (- n 1)))) (f 2)
(def fib (fun (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))) (fib 5)
(def sum (fun (n) (if (= n 0) 0 (+ (sum (- n 1)) n)))) (sum 70)

;; functions passed down
(def y 1) (block ((fun () y)))
(def get (fun () n)) (def with (fun (n) (get))) (with 1)
(def with (fun (g) (g))) (def a 1) (block (def b 2) (block (def c 3) (with (fun () (list a b c)))))
(def with (fun (n g) (+ (g) n))) (def n 1) (block (def n 2) (with 3 (fun () (with 4 (fun () n)))))

;; functions returned
(def n 1) (def get (block (fun () n))) (get)
(def get (block (def n 1) (fun () n))) (block (def n 2) (get))
(def keep (fun (a b c d) (fun () (list a b c d)))) ((keep 1 2 3 4))
(def keep (fun (n) (fun (m) (fun () (list n m))))) (def one (keep 1)) (def a (one 2)) (one 3) (a)

;; late definitions
(def f (fun () y)) (def g (fun () (list y z))) (def y 1) (def z 2) (list (f) (g))

;; assignment
(def n 1) (block (block (block (set! n 2)))) n
(def n 1) (list (block (def n 2) (block (set! n 3)) n) n)
(def n 1) (block (set! n 2) (def n 3) (set! n 4)) n
(def n 1) (def put (fun () (set! n 2))) (def get (fun () n)) (put) (get)
(block (def n 1) n) (set! n 2)
(def n false) (set! n nil) (set! n 1) n

;; aliasing
(def v (vector 1)) (def w 0) (set! w v) (vector-set! w 0 2) v

;; all
(def make (fun (n) (fun () (block (set! n (+ n 1)) n)))) (def a (make 1)) (def b (make 5)) (list (a) (b) (a))
(def both ((fun (n) (list (fun () (set! n 2)) (fun () n))) 1)) ((first both)) ((first (rest both)))
(def get (fun () n)) (def n 1) (set! n 2) (get)
(def put (fun () (set! n 2))) (put) (def n 1) n
(def n 1) (def put (fun () (set! n 2))) (def n 3) (put) n
(def all (for-list (i (list 1 2 3)) (fun () i))) (for-list (get all) (get))
(def get (block (fun () y))) (def y 1) (get)
(def get (block (block (fun () y)))) (def y 1) (get)
(block (def get (block (def a 1) (block (block (fun () y))))) (def y 2) (get))
(def keep (fun (n) (block (def get (fun () y)) (def y n) get))) (def a (keep 1)) (keep 2) (a)
(def outer (fun () (fun () y))) (def get (outer)) (def y 1) (get)
(def get (fun () v)) (def v (vector 1)) (vector-set! v 0 2) (get)
