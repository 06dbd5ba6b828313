; Nor does a function among those values.
(def n 1)
(let ((get (lambda () n)) (n 2)) (get))
; expect: 1
; expect flat: 2
; expect frame-stack: 2
