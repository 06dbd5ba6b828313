; The argument y is free, and is carried under a binder that is also called y.
((fun (x) (fun (y) (x y))) y)
; expect: error unbound-variable
; expect lazy: <fun>
; expect normal: (fun (y_1) (y y_1))
