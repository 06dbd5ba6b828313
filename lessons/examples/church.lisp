; The number n is the function that repeats f n times. Only `normal` looks inside the result.
(def two (fun (f) (fun (x) (f (f x)))))
(def three (fun (f) (fun (x) (f (f (f x))))))
(def times (fun (m n) (fun (f) (m (n f)))))
(times two three)
; expect: <fun>
; expect normal: (fun (f) (fun (x) (f (f (f (f (f (f x))))))))
