; A function made by another one is still waiting for the later definition.
(def make (fun () (fun () k)))
(def get (make))
(def k 5)
(get)
; expect: 5
; expect uplink: error dangling-frame
