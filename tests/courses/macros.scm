(import (scheme base))
(define (show . items) (write items) (newline))
(define-syntax swap! (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))
(define tmp 1)
(define other 2)
(swap! tmp other)
(show tmp other)

(define-syntax my-or (syntax-rules () ((_) #f) ((_ e) e) ((_ e more ...) (let ((t e)) (if t t (my-or more ...))))))
(show (let ((t 5)) (my-or #f t)) (let ((if list) (let 3)) (my-or #f let)))

(define (helper x) (* x 10))
(define-syntax scaled (syntax-rules () ((_ e) (list (helper e)))))
(show (let ((helper -) (list 7)) (scaled (helper list))) ((lambda (helper) (scaled helper)) 2))

(define-syntax my-let*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ ((x e) more ...) body ...) ((lambda (x) (my-let* (more ...) body ...)) e))))
(show (my-let* ((a 1) (a (+ a 1))) (define b 3) (* a b)))

(define-syntax my-cond
  (syntax-rules (else =>)
    ((_ (else e)) e)
    ((_ (c => f) more ...) (let ((v c)) (if v (f v) (my-cond more ...))))
    ((_ (c e ...) more ...) (if c (begin e ...) (my-cond more ...)))))
(show (my-cond (#f 1) ((assq 'b '((b 2))) => cadr) (else 3)) (let ((=> 4)) (my-cond (#t => 'plain) (else 0))))

(define-syntax table (syntax-rules () ((_ (key value ...) ...) '((key ...) (value ... ...) ((key . value) ...) ...))))
(define-syntax flat (syntax-rules () ((_ (key value ...) ...) '((key ...) (value ... ...)))))
(show (flat (a 1 2) (b) (c 3)))
(define-syntax ends (syntax-rules () ((_ first middle ... last . tail) '(last first (middle ...) tail))))
(show (ends 1 2 3 4) (ends 1 2 . 3))
(define-syntax of-vector (syntax-rules ::: () ((_ #(x :::)) (list 'x ::: '...))))
(show (of-vector #(a b)))

(define-syntax define-constant-macro
  (syntax-rules () ((_ name value) (define-syntax name (syntax-rules () ((_ extra (... ...)) (list value extra (... ...))))))))
(define-constant-macro five (+ 2 3))
(show (five 6 7) (let ((+ *)) (five (+ 2 3))))

(define-syntax define-counter
  (syntax-rules () ((_ next) (begin (define count 0) (define (next) (set! count (+ count 1)) count)))))
(define (counters)
  (define count 100)
  (define-counter a)
  (define-counter b)
  (a)
  (let* ((x (a)) (y (b))) (list x y count)))
(show (counters))

(show (let ((x 'outer)) (let-syntax ((m (syntax-rules () ((_) x)))) (let ((x 'inner)) (list x (m))))))
(show (letrec-syntax ((ev? (syntax-rules () ((_) #t) ((_ a b ...) (od? b ...))))
                      (od? (syntax-rules () ((_) #f) ((_ a b ...) (ev? b ...)))))
        (ev? 1 2 3)))
(define-syntax temporaries
  (syntax-rules ()
    ((_ () (t e) ...) (let ((t e) ...) (list t ...)))
    ((_ (first more ...) done ...) (temporaries (more ...) done ... (t first)))))
(show (temporaries (1 2 3)))

(define-syntax while (syntax-rules () ((_ c body ...) (let loop () (when c body ... (loop))))))
(let ((loop 0)) (while (< loop 3) (set! loop (+ loop 1))) (show loop))
(define-syntax while (syntax-rules () ((_ c) 'second)))
(show (while 1))

(show (guard (e ((assq 'a e) => cdr) ((string? e) e)) (raise '((a . 42)))))
(show (guard (e ((error-object? e) (cons (error-object-message e) (error-object-irritants e))))
        (guard (e ((number? e) e)) (error "bad:" 1 'two))))
(show (with-exception-handler (lambda (c) (* c 2)) (lambda () (+ 1 (raise-continuable 20)))))
(show (call/cc (lambda (k) (with-exception-handler (lambda (c) (k 'caught)) (lambda () (vector-ref (vector) 0))))))
(show (guard (e (#t 'outer)) (with-exception-handler (lambda (c) 'ignored) (lambda () (raise 'x)))))
(define width (make-parameter 1 (lambda (n) (* n 2))))
(show (width) (parameterize ((width 5)) (width)))
(define-values (q r . more) (values 1 2 3))
(let-values (((a . b) (floor/ -7 2)) (all (exact-integer-sqrt 17))) (show q r more a b all))
