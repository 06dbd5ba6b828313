; A function is passed down to one that has its own `n`.
(def n 1)
(def with (fun (n action) (action)))
(with 2 (fun () n))
; expect: 1
; expect flat: 2
; expect frame-stack: 2
