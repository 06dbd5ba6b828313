; Loops that assign, with `max` on a table and integer division.
(def capacity 20000)
(def best (make-vector (+ capacity 1) 0))
(def seed 1)
(def item 0)
(while (< item 400)
  (block
    (set! seed (remainder (+ (* seed 75) 74) 65537))
    (def weight (+ 20 (remainder seed 400)))
    (def worth (quotient seed 100))
    (def room capacity)
    (while (>= room weight)
      (block
        (vector-set! best room (max (vector-ref best room) (+ worth (vector-ref best (- room weight)))))
        (set! room (- room 1))))
    (set! item (+ item 1))))
(vector-ref best capacity)
