; Only calls, `if` and arithmetic, so that the Redex model takes just the same steps.
((fun (fib) (fib fib 20))
 (fun (fib n) (if (< n 2) n (+ (fib fib (- n 1)) (fib fib (- n 2))))))
