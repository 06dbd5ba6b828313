; The written probes. A topic has a name, the rule that it is about, and programs. The last statement
; of each gives its answer. No answer is written here, since that depends on the language. A program
; is left out where the language gives it none, unless it is marked `unbound`: then an answer is wrong.
;
; Names hold only letters, and none is a keyword or a builtin of a language that we know.

(topic "shadowing"
  "A name means the nearest binding around it, and only while that scope lasts. Look at how frames are made, searched and left."
  (probe (def x 1) (def run (fun (x) x)) (run 20))
  (probe (def x 1) (def run (fun (x) x)) (def y (run 20)) (+ x y))
  (probe (def x 1) (let ((x 20)) x))
  (probe (def x 1) (def y (let ((x 20)) x)) (+ x y))
  (probe (def x 1) (block (def x 20) x))
  (probe (def x 1) (block (def x 20) (set! x 300)) x)
  (probe (let ((x 1)) (let ((x 20)) x)))
  (probe (let ((x 1)) (+ (let ((x 20)) x) x)))
  (probe (def run (fun (x) ((fun (x) x) 20))) (run 1))
  (probe (def run (fun (x) (let ((x 20)) x))) (run 1))
  (probe (def make (fun (x) (fun (x) x))) ((make 1) 20))
  (probe (def one (fun (n) 1)) (def run (fun (one) (one 5))) (run (fun (m) 20)))
  (unbound (def run (fun (y) y)) (def x (run 4321)) y)
  (unbound (def x (let ((y 4321)) y)) y))

(topic "outer variables"
  "A function or a scope sees every variable around the place where it is written, and no other. Look at which frame becomes the parent of a new one, and at how far a search goes."
  (probe (def x 1) (def getx (fun (n) x)) (getx 20))
  (probe (def x 1) (let ((y 20)) x))
  (probe (def x 1) (let ((y 20)) (let ((z 300)) x)))
  (probe (let ((x 1)) (let ((y 20)) (let ((z 300)) x))))
  (probe (let ((x 1)) (let ((y 20)) (let ((z 300)) (let ((n 4000)) (+ (+ x y) (+ z n)))))))
  (probe (let ((x 1)) (let ((y x)) (let ((z y)) (+ x (+ y z))))))
  (probe (def x 1) (def getx (fun (n) x)) (def run (fun (x) (getx 5))) (run 20))
  (probe (def x 1) (def getx (fun (n) x)) (let ((x 20)) (getx 5)))
  (probe (def run (fun (x) ((fun (n) x) 5))) (run 1))
  (probe (def run (fun (x) (let ((y 20)) x))) (run 1))
  (probe (def x 20) (def run (fun (x) (if (< x 5) 300 4000))) (run 1))
  (probe (def x 20) (def run (fun (x) (if (< 1 2) x 300))) (run 1))
  (probe (def x 20) (def run (fun (x) (let ((y x)) y))) (run 1))
  (probe (def x 20) (def run (fun (x) (def y x) y)) (run 1))
  (probe (def x 20) (def run (fun (x y) (set! y x) y)) (run 1 300))
  (probe (let ((x 1)) (let ((getx (fun (n) x))) (let ((x 20)) (getx 5)))))
  (probe (def use (fun (getx x) (getx 5))) (def run (fun (x) (use (fun (n) x) 20))) (run 1))
  (probe (def x 1) (def make (fun (getx) (fun (x) (getx 5)))) ((make (fun (n) x)) 20))
  (probe (def x 1) (def run (fun (getx) (let ((x 20)) (getx 5)))) (run (fun (n) x)))
  (unbound (def gety (fun (n) y)) (def run (fun (y) (gety 5))) (run 4321)))

(topic "functions returned"
  "A function keeps the variables of the call that made it, for as long as it lives. Look at what a function value holds."
  (probe (def make (fun (x) (fun (n) x))) ((make 1) 5))
  (probe (def x 300) (def make (fun (x) (fun (n) x))) (def one (make 1)) (one 5))
  (probe (def make (fun (x) (fun (n) x))) (def one (make 1)) (def two (make 20)) (+ (one 5) (two 5)))
  (probe (def make (fun (x) (fun (y) (fun (n) x)))) (((make 1) 20) 5))
  (probe (def make (fun (x) (fun (y) (fun (n) (+ x y)))))
         (def half (make 1)) (def one (half 20)) (def two (half 300)) (+ (one 5) (two 5)))
  (probe (def make (fun (x) (fun (n) x))) (def one (make 1)) (def run (fun (x) (one 5))) (run 20))
  (probe (def one (let ((x 1)) (fun (n) x))) (one 5))
  (probe (def make (fun (y) (let ((x y)) (fun (n) x))))
         (def one (make 1)) (def two (make 20)) (+ (one 5) (two 5)))
  (probe (def make (fun (y) (def x y) (fun (n) x)))
         (def one (make 1)) (def two (make 20)) (+ (one 5) (two 5)))
  (probe (def one (fun (m) 300)) (def two one) (def i 1)
         (while (< i 3) (block (def x i) (set! one two) (set! two (fun (n) x)) (set! i (+ i 1))))
         (one 5)))

(topic "calls"
  "Each call has variables of its own, and leaves those of its caller as they were. Look at where a call's frame is made, and at what is current when it returns."
  (probe (def other (fun (x) x)) (def run (fun (x) (+ (other 20) x))) (run 1))
  (probe (def other (fun (y) y)) (def run (fun (x) (+ (other 20) x))) (run 1))
  (probe (def other (fun (y) (let ((x 20)) x))) (def run (fun (x) (+ (other 5) x))) (run 1))
  (probe (def other (fun (y) y)) (let ((x 1)) (+ (other 20) x)))
  (probe (def run (fun (n) (if (< n 5) n (+ (run 1) n)))) (run 20))
  (probe (def run (fun (n) (let ((x n)) (if (< n 5) x (+ (run 1) x))))) (run 20))
  (probe (def use (fun (act x) (+ (act 5) x))) (use (fun (n) (use (fun (m) 300) 20)) 1))
  (probe (def make (fun (x) (fun (n) x))) (def one (make 20)) (def run (fun (x) (+ (one 5) x))) (run 1)))

(topic "arguments"
  "Arguments and starting values are evaluated where they are written, before the new names are bound. Look at which environment they are evaluated in."
  (probe (def latter (fun (x y) y)) (def run (fun (x) (latter 20 x))) (run 1))
  (probe (def x 1) (def latter (fun (x y) y)) (latter 20 x))
  (probe (def x 1) (def former (fun (y x) y)) (former x 20))
  (probe (def same (fun (y) y)) (def run (fun (x) (same x))) (run 1))
  (probe (def x 1) (def run (fun (y) ((fun (x) y) 20))) (run x))
  (probe (def x 1) (let ((x 20) (y x)) y))
  (probe (let ((x 1)) (let ((y x) (x 20)) y)))
  (probe (let ((x 1)) (let ((x (+ x 20))) x)))
  (probe (def x 1) (let ((getx (fun (n) x)) (x 20)) (getx 5)))
  (probe (let ((act (fun (n) 1))) (let ((act (fun (m) (+ (act 5) 20)))) (act 5))))
  (probe (def x 1) (let* ((x 20) (y x)) y))
  (probe (def x 1) (+ (let* ((x 20) (y 300)) y) x))
  (probe (def x 1) (let* ((getx (fun (n) x)) (x 20)) (getx 5))))

(topic "assignment"
  "An assignment changes the variable that a lookup would find, and all who can see that variable see the change. Look at how it finds its frame, and at whether an environment is ever copied."
  (probe (def run (fun (x) (set! x 20) x)) (run 1))
  (probe (def x 1) (def run (fun (n) (set! x 20) n)) (def y (run 300)) (+ x y))
  (probe (def x 1) (let ((n 5)) (set! x 20)) x)
  (probe (def x 1) (let ((n 5)) (let ((m 5)) (set! x 20))) x)
  (probe (def run (fun (x) (let ((n 5)) (set! x 20)) x)) (run 1))
  (probe (def run (fun (x) (let ((n 5)) (let ((m 5)) (set! x 20))) x)) (run 1))
  (probe (def x 1) (def run (fun (x) (set! x 20) x)) (def y (run 300)) (+ x y))
  (probe (def x 1) (def run (fun (y) (set! y 20) y)) (def z (run x)) (+ x z))
  (probe (def x 1) (def y x) (def run (fun (n) y)) (set! x 20) (run 5))
  (probe (def x 1) (def getx (fun (n) x)) (set! x 20) (getx 5))
  (probe (def run (fun (x) (def getx (fun (n) x)) (set! x 20) (getx 5))) (run 1))
  (probe (def run (fun (x) (def put (fun (n) (set! x 20) n)) (def y (put 300)) (+ x y))) (run 1))
  (probe (def x 1) (def put (fun (n) (set! x 20) n))
         (def run (fun (x) (def y (put 4000)) (+ x y))) (def z (run 300)) (+ x z))
  (probe (def make (fun (x) (fun (n) (set! x (+ x n)) x))) (def bump (make 1))
         (def y (bump 20)) (+ y (bump 300)))
  (probe (def make (fun (x) (fun (n) (set! x (+ x n)) x))) (def one (make 1)) (def two (make 20))
         (def y (one 300)) (+ y (two 4000)))
  (probe (def x 1) (def bump (fun (n) (set! x (+ x n)) x)) (def twice (fun (y) (+ y y))) (twice (bump 20))))

(topic "definitions"
  "A definition makes a variable of the scope in which it stands, and the language says which uses it reaches. Look at which frame it writes into, and at when a function's names are resolved."
  (probe (def x 1) (def run (fun (n) (def x 20) x)) (def y (run 5)) (+ x y))
  (probe (def x 1) (def run (fun (n) (def y x) (def x 20) (+ x y))) (run 5))
  (probe (def run (fun (x) (def inner (fun (n) (def x 20) x)) (def y (inner 5)) (+ x y))) (run 1))
  (probe (def one (fun (n) 1)) (def run (fun (m) (def one (fun (k) 20)) (one 5)))
         (def y (run 5)) (+ y (one 5)))
  (probe (def getx (fun (n) x)) (def x 1) (getx 5))
  (probe (def run (fun (n) (later n))) (def later (fun (m) 20)) (run 5))
  (probe (def x 1) (def getx (fun (n) x)) (def x 20) (getx 5))
  (probe (def x 1) (block (def getx (fun (n) x)) (def x 20) (getx 5)))
  (probe (def x 1) (def run (fun (m) (def getx (fun (n) x)) (def x 20) (getx 5))) (run 5))
  (probe (def run (fun (x) (block (def getx (fun (n) x)) (def x 20) (getx 5)))) (run 1))
  (probe (def x 1) (block (def put (fun (n) (set! x n) n)) (def x 20) (def y (put 300)) (+ x y)))
  (probe (def run (fun (m) (def inner (fun (n) (if (< n 5) n (+ 300 (inner 1))))) (inner 20))) (run 5))
  (unbound (def run (fun (n) (def y 4321) y)) (def x (run 5)) y))

(topic "false values and empty frames"
  "A variable is there whatever it holds, and a frame is there even if it is empty. Look for a test of a value or a table, where the question is whether it exists."
  (probe (def x 20) (def run (fun (x) x)) (+ 1 (run 0)))
  (probe (def x 0) (def run (fun (n) x)) (+ 1 (run 5)))
  (probe (def x 20) (+ 1 (let ((x 0)) x)))
  (probe (def x (< 1 2)) (def run (fun (x) (if x 20 1))) (run false))
  (probe (def x false) (def run (fun (n) (if x 20 1))) (run 5))
  (probe (def x (< 1 2)) (let ((x false)) (if x 20 1)))
  (probe (def x (< 1 2)) (def run (fun (x) (if x 20 1))) (run nil))
  (probe (def x nil) (def run (fun (n) (if x 20 1))) (run 5))
  (probe (def x (< 1 2)) (let ((x nil)) (if x 20 1)))
  (probe (def x 1) (def run (fun (x) (set! x 20) x)) (def y (run 0)) (+ x y))
  (probe (def x 1) (let ((x nil)) (set! x 20)) x)
  (probe (def x 1) (let ((x false)) (set! x 20)) x)
  (probe (def run (fun (x) ((fun () x)))) (run 1))
  (probe (def x 1) (def make (fun () (fun (n) x))) ((make) 5))
  (probe (def run (fun (x) (block (let ((n 5)) x)))) (run 1))
  (probe (def x 1) (def run (fun () (def x 20) x)) (def y (run)) (+ x y))
  (probe (def x 1) (def run (fun () (def getx (fun () x)) (def x 20) (getx))) (run)))
