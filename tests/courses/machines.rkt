#lang racket
;; A CEK machine, and the tests that a course would have for it.
(require rackunit rackunit/text-ui)

(struct term () #:transparent)
(struct ref term (name) #:transparent)
(struct lam term (x body) #:transparent)
(struct app term (f arg) #:transparent)
(struct clo (lam env) #:transparent)
(define-struct frame (kind data [seen #:mutable]) #:transparent)
(struct stuck exn:fail (state))

(define/match (parse s)
  [((? symbol? x)) (ref x)]
  [((? number? n)) n]
  [(`(,(or 'λ 'lambda) (,x ,xs ...) ,body))
   (lam x (if (null? xs) (parse body) (parse `(λ ,xs ,body))))]
  [((list f args ...)) (for/fold ([f (parse f)]) ([a args]) (app f (parse a)))])

(define fuel (make-parameter 100 (λ (n) (max n 0))))

(define (step state)
  (match state
    [(list (ref x) env k)
     (list (hash-ref env x (λ () (raise (stuck "unbound" (current-continuation-marks) x)))) env k)]
    [(list (and l (lam _ _)) env k) (list (clo l env) env k)]
    [(list (app f a) env k) (list f env (cons (make-frame 'arg (cons a env) #f) k))]
    [(list v _ (cons (frame 'arg (cons a env) _) k)) (list a env (cons (make-frame 'call v #f) k))]
    [(list v _ (list-rest (struct frame ('call (clo (lam x body) env) _)) k)) (list body (hash-set env x v) k)]))

(define (evaluate s)
  (let/ec return
    (for/fold ([state (list (parse s) (hash) '())]) ([n (in-naturals)])
      (match state
        [(list (or (? number? v) (? clo? v)) _ '()) (return v)]
        [_ #:when (>= n (fuel)) (return 'out-of-fuel)]
        [_ (step state)]))))

(evaluate '((λ (x y) x) 1 2))
(evaluate '((λ (x y) x) 1))
(parameterize ([fuel -3]) (list (fuel) (evaluate '((λ (x) x) 1))))
(with-handlers ([stuck? stuck-state]) (evaluate 'z))
(term? (parse 'x))
(struct-copy lam (parse '(λ (x) x)) [x 'y])

(check-equal? (evaluate '((λ (x) (x x)) (λ (x) (x x)))) 'out-of-fuel)
(check-exn #rx"un.ound" (λ () (evaluate 'q)))
(check-exn exn:fail? (thunk (evaluate '(1 2))))
(define suite
  (test-suite "parser"
    (test-case "currying" (check-match (parse '(f a b)) (app (app _ _) _)) (check-true (term? (parse 'a))))
    (test-suite "numbers" (test-equal? "itself" (parse 1) 1) (check-= 1.0 1.05 0.1))
    (check-pred lam? (parse '(lambda (x) x)))))
(run-tests suite)

(module+ test (check-not-false (evaluate 1)) (displayln "not printed"))
(module+ main (displayln "main"))
'last
