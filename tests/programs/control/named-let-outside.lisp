; The starting values of a named let do not see its function.
(def loop 3)
(let loop ((i loop)) (if (= i 0) 'done (loop (- i 1))))
; expect: done
