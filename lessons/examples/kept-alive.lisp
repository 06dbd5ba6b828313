; Each function needs only `size`, but its frame also holds a long list.
(def make (fun () (block
  (def big (range 0 1000))
  (def size (length big))
  (fun () size))))
(def sizes (list (make) (make) (make) (make) (make)))
((first sizes))
; expect: 1000
; expect frame-stack: error unbound-variable
; expect uplink: error dangling-frame
