; A program's definitions do not reach into the library.
(def doubled (map (fun (n) (* 2 n)) '(1 2)))
(def reverse (fun (items) 'mine))
(list doubled (map - '(3)))
; expect: ((2 4) (-3))
