; Two functions share one variable, which outlives the call that made it.
(def make (fun () (block
  (def n 0)
  (cons (fun () (set! n (+ n 1)))
        (fun () n)))))
(def counter (make))
((first counter))
((rest counter))
; expect: 1
; expect lazy: error unsupported
; expect frame-stack: error unbound-variable
; expect uplink: error dangling-frame
; expect captures: 0
