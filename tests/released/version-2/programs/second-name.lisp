(def a 1)
(def b a)
(set! b 2)
a
