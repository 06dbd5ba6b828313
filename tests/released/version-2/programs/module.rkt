#lang racket
(struct pet (name age) #:transparent)
(define rex (pet "Rex" 3))
(pet-age rex)
(for/list ((n (in-range 3))) (* n n))
(printf "~a~n" (pet-name rex))
(list rex 'a)
