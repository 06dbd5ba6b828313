#lang eopl
;; A language with procedures and recursion, over a data-structure environment.
(define identifier? symbol?)

(define-datatype expression expression?
  (const-exp (num number?))
  (var-exp (var identifier?))
  (diff-exp (left expression?) (right expression?))
  (zero?-exp (operand expression?))
  (if-exp (test expression?) (yes expression?) (no expression?))
  (let-exp (vars (list-of identifier?)) (inits (list-of expression?)) (body expression?))
  (proc-exp (var identifier?) (body expression?))
  (call-exp (rator expression?) (rand expression?))
  (letrec-exp (name identifier?) (var identifier?) (proc-body expression?) (body expression?)))

(define-datatype proc proc?
  (procedure (var identifier?) (body expression?) (env environment?)))

(define-datatype expval expval?
  (num-val (num number?))
  (bool-val (bool boolean?))
  (proc-val (proc proc?)))

(define-datatype environment environment?
  (empty-env)
  (extend-env (var identifier?) (val expval?) (saved environment?))
  (extend-env-rec (name identifier?) (var identifier?) (body expression?) (saved environment?)))

(define (expval->num v)
  (cases expval v
    (num-val (num) num)
    (else (eopl:error 'expval->num "Not a number: ~s" v))))

(define (apply-env env wanted)
  (cases environment env
    (empty-env () (eopl:error 'apply-env "No binding for ~s" wanted))
    (extend-env (var val saved) (if (eqv? var wanted) val (apply-env saved wanted)))
    (extend-env-rec (name var body saved)
      (if (eqv? name wanted) (proc-val (procedure var body env)) (apply-env saved wanted)))))

(define (parse datum)
  (cond ((number? datum) (const-exp datum))
        ((symbol? datum) (var-exp datum))
        (else
         (case (car datum)
           ((-) (diff-exp (parse (cadr datum)) (parse (caddr datum))))
           ((zero?) (zero?-exp (parse (cadr datum))))
           ((if) (apply if-exp (map parse (cdr datum))))
           ((let) (let-exp (map car (cadr datum)) (map parse (map cadr (cadr datum))) (parse (caddr datum))))
           ((proc) (proc-exp (cadr datum) (parse (caddr datum))))
           ((letrec) (letrec-exp (caadr datum) (cadadr datum) (parse (caddr datum)) (parse (cadddr datum))))
           (else (call-exp (parse (car datum)) (parse (cadr datum))))))))

(define (value-of exp env)
  (cases expression exp
    (const-exp (num) (num-val num))
    (var-exp (var) (apply-env env var))
    (diff-exp (left right)
      (num-val (- (expval->num (value-of left env)) (expval->num (value-of right env)))))
    (zero?-exp (operand) (bool-val (zero? (expval->num (value-of operand env)))))
    (if-exp (test yes no)
      (cases expval (value-of test env)
        (bool-val (bool) (value-of (if bool yes no) env))
        (else (eopl:error 'if "Not a boolean"))))
    (let-exp (vars inits body)
      (let loop ((vars vars) (inits inits) (new env))
        (if (null? vars)
            (value-of body new)
            (loop (cdr vars) (cdr inits) (extend-env (car vars) (value-of (car inits) env) new)))))
    (proc-exp (var body) (proc-val (procedure var body env)))
    (call-exp (rator rand)
      (cases expval (value-of rator env)
        (proc-val (p)
          (cases proc p
            (procedure (var body saved) (value-of body (extend-env var (value-of rand env) saved)))))
        (else (eopl:error 'call "Not a procedure"))))
    (letrec-exp (name var proc-body body) (value-of body (extend-env-rec name var proc-body env)))))

(define (run datum) (eopl:printf "~s~%" (value-of (parse datum) (empty-env))))

(run '(let ((x 5) (y 2)) (- x y)))
(run '(let ((x 200)) (let ((f (proc z (- z x)))) (let ((x 100)) (f 1)))))
(run '(letrec (double n) (if (zero? n) 0 (- (double (- n 1)) -2)) (double 6)))
(run '(proc x x))
(eopl:pretty-print (parse '(zero? 3)))
(display (list (equal? (parse 'x) (var-exp 'x)) ((maybe number?) #f) (always? 1) ((list-of symbol? number?) '(a 1))))
(newline)
(define (count-down n) (if (zero? n) 'done (count-down (- n 1))))
(trace count-down)
(count-down 2)
(run '(- 1 (zero? 0)))
