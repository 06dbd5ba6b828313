(def twice (fun (n) (+ n n)))
(twice (block (print "work") 3))
