; Calls with several arguments, and functions that call each other.
(def tak (fun (x y z)
  (if (< y x) (tak (tak (- x 1) y z) (tak (- y 1) z x) (tak (- z 1) x y)) z)))
(def female (fun (n) (if (= n 0) 1 (- n (male (female (- n 1)))))))
(def male (fun (n) (if (= n 0) 0 (- n (female (male (- n 1)))))))
(+ (tak 27 18 9) (female 90))
