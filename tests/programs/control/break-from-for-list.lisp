; A break drops the values collected so far, and leaves only the nearest loop.
(for-list (i '(1 2)) (for-list (j '(1 2 3)) (if (> j (+ i 1)) (break 'cut) j)))
; expect: (cut (1 2 3))
; expect lazy: error unsupported
