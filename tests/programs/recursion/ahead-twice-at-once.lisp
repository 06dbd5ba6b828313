; Two runs of one block each wait for their own definition.
(def f (fun (n) (block
  (def get (fun () k))
  (def inner (if (= n 0) 0 (f (- n 1))))
  (def k (+ inner n 1))
  (+ (get) 100))))
(f 1)
; expect: 203
; expect flat: 202
