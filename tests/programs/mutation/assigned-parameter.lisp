; Each call has its own variable for an assigned parameter.
(def from (fun (n) (fun () (block (set! n (+ n 1)) n))))
(def p (from 0))
(def q (from 10))
(list (p) (q) (p))
; expect: (1 11 2)
; expect lazy: error unsupported
; expect flat: (11 12 13)
; expect frame-stack: error unbound-variable
; expect uplink: error dangling-frame
