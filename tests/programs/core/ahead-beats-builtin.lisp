; A later definition comes before a builtin of its name.
(def get (fun () (max 1 2)))
(def gap 0)
(def max (fun (p q) 'mine))
(get)
; expect: mine
