; The callee is read before an argument assigns it.
(def f (fun (n) 'old))
(f (set! f (fun (n) 'new)))
; expect: old
; expect lazy: error unsupported
