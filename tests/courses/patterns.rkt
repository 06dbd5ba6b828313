#lang racket
(struct point (x y) #:transparent)
(struct point3 point (z) #:transparent)
(define (kind v)
  (match v
    [(point3 _ _ 0) 'flat]
    [(point 0 y) (list 'on-axis y)]
    [(point x x) 'diagonal]
    [(point3 x y z) (+ x y z)]
    [(point _ _) 'point]
    [(vector a (vector b)) (cons a b)]
    [(vector) 'empty]
    [(box (not 1 2)) 'box]
    [`(let ([,xs ,(? number? es)] ...) ,body ..2) (list xs es body)]
    [(list (list a b ...) ... 'end last) (list a b last)]
    [(list (? even? n) ...) #:when (pair? n) (apply + n)]
    [(or (cons a 1) (cons 1 a)) a]
    [(and s (? string?) (app string-length 2)) s]
    [(== (* 6 7)) 'answer]
    [`(1 ,@rest) rest]
    [(or #t #f) 'boolean]
    [_ 'other]))
(map kind (list (point3 1 2 0) (point3 0 5 1) (point 2 2) (point3 1 2 3) (point 1 2) (vector 1 (vector 2)) (vector)))
(map kind (list (box 3) (box 1) '(let ([a 1] [b 2]) x y) '((1 2 3) (4) end 9) '(2 4) '(5 . 1) '(1 . 6) "ab" 42 #f))
(match "apple" [(regexp #rx"p+l") 'yes] [_ 'no])
(match-let ([(list a b) '(1 2)] [(cons c _) '(3)]) (+ a b c))
(match-let* ([(list a) '(1)] [b (+ a 1)]) b)
(match-define (point px `(,py . ,_)) (point 1 '(2 3)))
(list px py)
(map (match-lambda [(cons a b) a] ['() 0]) '((1) ()))
(match* (1 '(2)) [(0 _) 'no] [(n (list m)) (+ n m)])
((match-lambda* [(list a b) 'two] [_ 'other]) 1 2)
(with-handlers ([exn:fail? exn-message]) (match 5 ["five" 1]))
