; Recursion without a name. Y works only if (x x) is left alone until it is needed.
(def Y (fun (f) ((fun (x) (f (x x))) (fun (x) (f (x x))))))
((Y (fun (self) (fun (n) (if (= n 0) 1 (* n (self (- n 1))))))) 3)
; expect: error limit
; expect lazy: 6
; expect normal: 6
