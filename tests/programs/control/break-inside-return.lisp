; The operand of a return may itself jump.
(def f (fun () (+ 1 (while true (return (break 1))))))
(f)
; expect: 2
; expect lazy: error unsupported
