; Two variables are both called x.
(def x 1)
(def double (fun (x) (* 2 x)))
(+ (double 10) x)
; expect: 21
; expect flat: 30
