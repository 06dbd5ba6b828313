#lang plai
;; Boxes and sequencing, with a store that is passed along.
(define-type BFAE
  [num (n number?)]
  [add (lhs BFAE?) (rhs BFAE?)]
  [id (name symbol?)]
  [fun (param symbol?) (body BFAE?)]
  [app (f BFAE?) (arg BFAE?)]
  [newbox (value BFAE?)]
  [setbox (box BFAE?) (value BFAE?)]
  [openbox (box BFAE?)]
  [seqn (parts (non-empty-listof BFAE?))])

(define-type Value
  [numV (n number?)]
  [closureV (param symbol?) (body BFAE?) (env (listof (cons/c symbol? Value?)))]
  [boxV (location (or/c integer? #f))])

(define (parse sexp)
  (match sexp
    [(? number?) (num sexp)]
    [(? symbol? name) (id name)]
    [`(+ ,l ,r) (add (parse l) (parse r))]
    [(list 'with (list name named) body) (app (fun name (parse body)) (parse named))]
    [`(fun (,(? symbol? p)) ,body) (fun p (parse body))]
    [`(newbox ,e) (newbox (parse e))]
    [`(setbox ,b ,e) (setbox (parse b) (parse e))]
    [`(openbox ,b) (openbox (parse b))]
    [`(seqn ,parts ..1) (seqn (map parse parts))]
    [(list f a) (app (parse f) (parse a))]
    [else (error 'parse "bad syntax: ~a" sexp)]))

(define (interp expr env store)
  (type-case BFAE expr
    [num (n) (values (numV n) store)]
    [add (l r) (let*-values ([(a store) (interp l env store)] [(b store) (interp r env store)])
                 (values (numV (+ (numV-n a) (numV-n b))) store))]
    [id (name) (values (cdr (or (assq name env) (error 'interp "free identifier ~a" name))) store)]
    [fun (p body) (values (closureV p body env) store)]
    [app (f a)
         (define-values (closure s1) (interp f env store))
         (define-values (arg s2) (interp a env s1))
         (type-case Value closure
           [closureV (p body saved) (interp body (cons (cons p arg) saved) s2)]
           [else (error 'interp "not a function")])]
    [newbox (e) (let-values ([(v s) (interp e env store)])
                  (values (boxV (hash-count s)) (hash-set s (hash-count s) v)))]
    [setbox (b e) (let*-values ([(bv s) (interp b env store)] [(v s) (interp e env s)])
                    (values v (hash-set s (boxV-location bv) v)))]
    [openbox (b) (let-values ([(bv s) (interp b env store)]) (values (hash-ref s (boxV-location bv)) s))]
    [seqn (parts) (for/fold ([v #f] [s store]) ([part (in-list parts)]) (interp part env s))]))

(define (run sexp) (call-with-values (λ () (interp (parse sexp) empty (hash))) (λ (v s) v)))

(test (parse '{+ 1 x}) (add (num 1) (id 'x)))
(test (run '{with {b {newbox 1}} {seqn {setbox b {+ 2 {openbox b}}} {openbox b}}}) (numV 3))
(test (run '{fun {x} x}) (closureV 'x (id 'x) empty))
(test/exn (run 'y) "free identifier")
(test/exn (run '{1 2}) "not a function")
(test/pred (run '{newbox 0}) boxV?)
(test/regexp (parse '{}) "bad s.*x")
(test 1/3 0.333)
(interp (parse '{newbox 7}) empty (hash))
(print-only-errors #t)
(test (run '{{fun {x} {+ x x}} 4}) (numV 8))
(define cell (numV 1))
(set-numV-n! cell 2)
cell
(print-only-errors #f)
(abridged-test-output #t)
(plai-ignore-exn-strings #t)
(test-inexact-epsilon 0.5)
(test 1.25 1)
(test/exn (run 'y) "other words")
