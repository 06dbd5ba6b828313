; The nil of a missing branch is a guard like any other.
(def no (if false 1))
(match 1 (_ when no 'first) (_ 'second))
; expect: second
