; The starting values of a let do not see its names.
(def p 1)
(def q 2)
(let ((p q) (q p)) (list p q))
; expect: (2 1)
