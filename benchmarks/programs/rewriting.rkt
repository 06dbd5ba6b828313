#lang racket/base
;; The strict rules `call`, `prim`, `if-true` and `if-false` as a PLT Redex model. It reduces the
;; program in the file that it is given, and prints the value, the steps and the seconds they took.
(require redex/reduction-semantics)

(define-language core
  (e ::= v x (e e ...) (if e e e))
  (v ::= integer boolean op (fun (x ...) e))
  (op ::= + - <)
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (v ... E e ...) (if E e e))
  #:binding-forms (fun (x ...) e #:refers-to (shadow x ...)))

(define (apply-builtin name a b)
  ((case name [(+) +] [(-) -] [(<) <]) a b))

(define strict
  (reduction-relation
   core
   (--> (in-hole E ((fun (x ..._n) e) v ..._n)) (in-hole E (substitute e [x v] ...)) call)
   (--> (in-hole E (op integer_1 integer_2))
        (in-hole E ,(apply-builtin (term op) (term integer_1) (term integer_2)))
        prim)
   (--> (in-hole E (if #t e_1 e_2)) (in-hole E e_1) if-true)
   (--> (in-hole E (if #f e_1 e_2)) (in-hole E e_2) if-false)))

(module+ main
  (define program (call-with-input-file (vector-ref (current-command-line-arguments) 0) read))
  (define start (current-inexact-milliseconds))
  (let reduce ([current program] [steps 0])
    (define next (apply-reduction-relation strict current))
    (if (null? next)
        (printf "~a ~a ~a\n" current steps (/ (- (current-inexact-milliseconds) start) 1000))
        (reduce (car next) (+ steps 1)))))
