; Z wraps (x x) in a function, which puts it off under strict evaluation too.
(def Z (fun (f) ((fun (x) (f (fun (v) ((x x) v)))) (fun (x) (f (fun (v) ((x x) v)))))))
((Z (fun (self) (fun (n) (if (= n 0) 1 (* n (self (- n 1))))))) 3)
; expect: 6
; expect frame-stack: error unbound-variable
; expect uplink: error dangling-frame
