(def a 1)
(def b a)
(set! a 5)
b
