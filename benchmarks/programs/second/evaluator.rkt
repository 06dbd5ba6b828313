#lang plai
;; An interpreter with environments and closures, over datatypes.
(define-type Expr
  [num (n number?)]
  [id (name symbol?)]
  [add (l Expr?) (r Expr?)]
  [sub (l Expr?) (r Expr?)]
  [if0 (test Expr?) (then Expr?) (other Expr?)]
  [fun (param symbol?) (body Expr?)]
  [app (f Expr?) (arg Expr?)])
(define-type Value
  [numV (n number?)]
  [closureV (param symbol?) (body Expr?) (env Env?)])
(define-type Env
  [empty-env]
  [extended (name symbol?) (value Value?) (rest Env?)])

(define (parse s)
  (match s
    [(? number?) (num s)]
    [(? symbol?) (id s)]
    [(list '+ l r) (add (parse l) (parse r))]
    [(list '- l r) (sub (parse l) (parse r))]
    [(list 'if0 c t e) (if0 (parse c) (parse t) (parse e))]
    [(list 'fun x body) (fun x (parse body))]
    [(list f a) (app (parse f) (parse a))]))

(define (lookup x env)
  (type-case Env env
    [empty-env () (error 'lookup "unbound")]
    [extended (name value rest) (if (symbol=? name x) value (lookup x rest))]))

(define (interp e env)
  (type-case Expr e
    [num (n) (numV n)]
    [id (x) (lookup x env)]
    [add (l r) (numV (+ (numV-n (interp l env)) (numV-n (interp r env))))]
    [sub (l r) (numV (- (numV-n (interp l env)) (numV-n (interp r env))))]
    [if0 (c t o) (if (zero? (numV-n (interp c env))) (interp t env) (interp o env))]
    [fun (x body) (closureV x body env)]
    [app (f a)
         (let ([g (interp f env)])
           (interp (closureV-body g) (extended (closureV-param g) (interp a env) (closureV-env g))))]))

(define fib
  '(fun self (fun n (if0 n 0 (if0 (- n 1) 1 (+ ((self self) (- n 1)) ((self self) (- n 2))))))))
(numV-n (interp (parse (list (list fib fib) 26)) (empty-env)))
