// The derived forms that are macros. Their templates mean the language's own forms and functions,
// whatever a program has defined. A name between bars is internal: it is a form of language.cpp, a
// macro further down, a builtin or one of the library's helpers.
#pragma once

#include <string_view>

namespace funarg::scheme {

inline constexpr std::string_view public_macros = R"scheme(
(define-syntax-rule (begin0 first more ...) (|first of| first more ...))
(define-syntax-rule (thunk body ...) (lambda () body ...))
(define-syntax-rule (nand e ...) (not (and e ...)))
(define-syntax-rule (nor e ...) (not (or e ...)))
(define-syntax-rule (implies a b) (if a b #t))
(define-syntax-rule (case-lambda ((x ... . rest) body ...) ...)
  (lambda arguments
    (match arguments ((list-rest x ... rest) body ...) ... (_ (|no clause takes| arguments)))))

; Continuations, exceptions and dynamic scope.
(define-syntax-rule (let/cc k body ...) (call/cc (|function for form| (k) body ...)))
(define-syntax-rule (let/ec k body ...) (|leaving| (|escaping| (|function for form| (k) body ...))))
(define-syntax-rule (with-handlers ((accepts? handler) ...) body ...)
  (|handled| |with-handlers choice| (list accepts? ...) (list handler ...)
             (|catching| (|function for form| () body ...))))
(define-syntax guard
  (syntax-rules (else)
    ((_ (e clause ... (else last ...)) body ...)
     (|handled| (|function for form| (e) (cond clause ... (else last ...)))
                (|catching| (|function for form| () body ...))))
    ((_ (e clause ...) body ...) (guard (e clause ... (else (|raise again| e))) body ...))))
(define-syntax-rule (parameterize ((parameter value) ...) body ...)
  (|leaving| (|parameterizing| (|binding| parameter value) ...) (let () body ...)))
(define-syntax-rule (fluid-let bindings body ...) (|fluid bindings| () bindings body ...))
(define-syntax-rule (trace f ...) (begin (set! f (|trace function| 'f f)) ...))
(define-syntax-rule (untrace f ...) (begin (set! f (|untrace function| f)) ...))
(define-syntax-rule (trace-define (f . parameters) body ...)
  (begin (define (f . parameters) body ...) (trace f)))

; Multiple values.
(define-syntax let-values
  (syntax-rules ()
    ((_ (((x) e) ...) body ...) (let ((x e) ...) body ...))
    ((_ (((x ... . rest) e) ...) body ...)
     (match (list (|the values| e) ...)
       ((list (list-rest x ... rest) ...) body ...)
       (_ (|wrong number of values|))))))
(define-syntax let*-values
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (first more ...) body ...) (let-values (first) (let*-values (more ...) body ...)))))
(define-syntax-rule (receive names e body ...) (let-values ((names e)) body ...))
(define-syntax define-values
  (syntax-rules ()
    ((_ (x) e) (define x e))
    ((_ (x ...) e)
     (begin (define all (let-values (((x ...) e)) (list x ...))) (|define each| all x ...)))
    ((_ (x ... . rest) e) (define-values (x ... rest) (receive (x ... . rest) e (values x ... rest))))))
(define-syntax-rule (letrec-values ((names e) ...) body ...)
  (let () (define-values names e) ... (let () body ...)))
(define-syntax-rule (set!-values names e) (|assign each| () names e))

; Matching.
(define-syntax-rule (match/values e ((pattern ...) body ...) ...)
  (match (|the values| e) ((list pattern ...) body ...) ...))
(define-syntax-rule (match* (e ...) ((pattern ...) body ...) ...)
  (match (list e ...) ((list pattern ...) body ...) ...))
(define-syntax-rule (match-lambda arm ...) (lambda (argument) (match argument arm ...)))
(define-syntax-rule (match-lambda* arm ...) (lambda arguments (match arguments arm ...)))
(define-syntax match-let
  (syntax-rules ()
    ((_ ((pattern e)) body ...) (match e (pattern body ...)))
    ((_ ((pattern e) ...) body ...) (match* (e ...) ((pattern ...) body ...)))))
(define-syntax match-let*
  (syntax-rules ()
    ((_ () body ...) (let () body ...))
    ((_ (first more ...) body ...) (match-let (first) (match-let* (more ...) body ...)))))
(define-syntax define/match
  (syntax-rules ()
    ((_ (f x) ((pattern) body ...) ...) (define (f x) (match x (pattern body ...) ...)))
    ((_ (f x ...) arm ...) (define (f x ...) (match* (x ...) arm ...)))
    ((_ (f x ... . rest) arm ...) (define (f x ... . rest) (match* (x ... rest) arm ...)))))

(define-syntax-rule (define-datatype type predicate (variant (field guard) ...) ...)
  (begin (|variants| type predicate (variant field ...) ...)
         (define variant (|constructor| variant (field guard) ...)) ...))

; Loops.
(define-syntax for/fold
  (syntax-rules ()
    ((_ ((so-far start) ... #:result result) clauses body ...)
     (let-values (((so-far ...) (for/fold ((so-far start) ...) clauses body ...))) result))
    ((_ starts clauses body ...) (|fold until| #f starts clauses body ...))))
(define-syntax-rule (for/sum clauses body ...) (for/fold ((sum 0)) clauses (+ sum (let () body ...))))
(define-syntax-rule (for/product clauses body ...)
  (for/fold ((product 1)) clauses (* product (let () body ...))))
(define-syntax-rule (for/and clauses body ...) (|fold until| (not last) ((last #t)) clauses body ...))
(define-syntax-rule (for/or clauses body ...) (|fold until| last ((last #f)) clauses body ...))
(define-syntax-rule (for/first clauses body ...) (|fold until| #t ((first #f)) clauses body ...))
(define-syntax-rule (for/last clauses body ...) (for/fold ((last #f)) clauses body ...))
(define-syntax for/vector
  (syntax-rules ()
    ((_ #:length n #:fill filler clauses body ...)
     (let ((slots (make-vector n filler)))
       (unless (zero? (vector-length slots))
         (|fold until| (= i (vector-length slots)) ((i 0)) clauses
           (vector-set! slots i (let () body ...))
           (+ i 1)))
       slots))
    ((_ #:length n clauses body ...) (for/vector #:length n #:fill 0 clauses body ...))
    ((_ clauses body ...) (list->vector (|for/list in full| clauses body ...)))))
(define-syntax-rule (for/lists (items ...) clauses body ...)
  (for/fold ((items '()) ... #:result (values (reverse items) ...)) clauses
    (apply values (map cons (|the values| (let () body ...)) (list items ...)))))
(define-syntax-rule (for/hash clauses body ...)
  (make-immutable-hash
   (|for/list in full| clauses (let-values (((key value) (let () body ...))) (cons key value)))))
(define-syntax-rule (for/hasheq clauses body ...)
  (make-immutable-hasheq
   (|for/list in full| clauses (let-values (((key value) (let () body ...))) (cons key value)))))
(define-syntax-rule (for* clauses body ...) (|for in full| (#:nested . clauses) body ...))
(define-syntax-rule (for*/list clauses body ...) (|for/list in full| (#:nested . clauses) body ...))
(define-syntax-rule (for*/fold starts clauses body ...) (for/fold starts (#:nested . clauses) body ...))
(define-syntax-rule (for*/sum clauses body ...) (for/sum (#:nested . clauses) body ...))
(define-syntax-rule (for*/product clauses body ...) (for/product (#:nested . clauses) body ...))
(define-syntax-rule (for*/and clauses body ...) (for/and (#:nested . clauses) body ...))
(define-syntax-rule (for*/or clauses body ...) (for/or (#:nested . clauses) body ...))
(define-syntax-rule (for*/first clauses body ...) (for/first (#:nested . clauses) body ...))
(define-syntax-rule (for*/last clauses body ...) (for/last (#:nested . clauses) body ...))
(define-syntax-rule (for*/vector clauses body ...) (for/vector (#:nested . clauses) body ...))
(define-syntax-rule (for*/lists names clauses body ...) (for/lists names (#:nested . clauses) body ...))
(define-syntax-rule (for*/hash clauses body ...) (for/hash (#:nested . clauses) body ...))

; rackunit.
(define-syntax-rule (test-begin body ...)
  (|tested| (|place|) (|testing| (|function for form| () body ...))))
(define-syntax-rule (test-case name body ...) (test-begin body ... (void)))
(define-syntax-rule (test-suite name test ...)
  (|suite| name (|function for form| () (|in suite| test) ... (void))))
(define-syntax-rule (define-test-suite name test ...) (define name (test-suite 'name test ...)))
(define-syntax-rule (define/provide-test-suite name test ...) (define-test-suite name test ...))
(define-syntax-rule (check-equal? a b message ...) (|check same| equal? a b message ...))
(define-syntax-rule (check-eqv? a b message ...) (|check same| eqv? a b message ...))
(define-syntax-rule (check-eq? a b message ...) (|check same| eq? a b message ...))
(define-syntax-rule (check-true a message ...) (|check same| eq? a #t message ...))
(define-syntax-rule (check-false a message ...) (|check same| eq? a #f message ...))
(define-syntax-rule (check-not-equal? a b message ...) (|check other| equal? a b message ...))
(define-syntax-rule (check-not-eqv? a b message ...) (|check other| eqv? a b message ...))
(define-syntax-rule (check-not-eq? a b message ...) (|check other| eq? a b message ...))
(define-syntax-rule (check-not-false a message ...) (|check other| eq? a #f message ...))
(define-syntax-rule (check-= a b tolerance message ...)
  (test-begin (|must hold| equal~? #t "the value is ~v, but ~v was expected, to within ~v"
                           a b tolerance message ...)))
(define-syntax-rule (check-pred holds? a message ...)
  (test-begin (|check predicate| holds? (list a) message ...)))
(define-syntax-rule (check holds? a b message ...)
  (test-begin (|check predicate| holds? (list a b) message ...)))
(define-syntax-rule (check-regexp-match pattern text message ...)
  (check regexp-match? pattern text message ...))
(define-syntax check-match
  (syntax-rules ()
    ((_ a pattern) (check-match a pattern #t))
    ((_ a pattern holds) (check-pred (match-lambda (pattern holds) (_ #f)) a))))
(define-syntax-rule (check-exn expected run message ...)
  (test-begin (|check-exn outcome| expected (|leaving| (|catching| run)) message ...)))
(define-syntax-rule (check-not-exn run message ...) (test-begin (run)))
(define-syntax-rule (test-equal? name a b) (check-equal? a b name))
(define-syntax-rule (test-eqv? name a b) (check-eqv? a b name))
(define-syntax-rule (test-eq? name a b) (check-eq? a b name))
(define-syntax-rule (test-= name a b tolerance) (check-= a b tolerance name))
(define-syntax-rule (test-true name a) (check-true a name))
(define-syntax-rule (test-false name a) (check-false a name))
(define-syntax-rule (test-not-false name a) (check-not-false a name))
(define-syntax-rule (test-pred name holds? a) (check-pred holds? a name))
(define-syntax-rule (test-check name holds? a b) (check holds? a b name))
(define-syntax-rule (test-exn name expected run) (check-exn expected run name))
(define-syntax-rule (test-not-exn name run) (check-not-exn run name))
)scheme";

inline constexpr std::string_view plai_macros = R"scheme(
(define-syntax define-type
  (syntax-rules ()
    ((_ type #:immutable variant ...) (define-type type variant ...))
    ((_ type (variant (field guard) ...) ...) (define-datatype type #f (variant (field guard) ...) ...))))
(define-syntax-rule (test e expected) (|test value| (|place|) 'e (|outcome of| e) (|outcome of| expected)))
(define-syntax-rule (test/exn e message) (|test error| (|place|) 'e (|outcome of| e) message))
(define-syntax-rule (test/regexp e pattern)
  (|test error| (|place|) 'e (|outcome of| e) (regexp pattern)))
(define-syntax-rule (test/pred e holds?) (|test/pred outcome| (|place|) 'e (|outcome of| e) holds? 'holds?))
)scheme";

inline constexpr std::string_view internal_macros = R"scheme(
(define-syntax |define each|
  (syntax-rules ()
    ((_ items) (begin))
    ((_ items x more ...) (begin (define x (car items)) (|define each| (cdr items) more ...)))))

(define-syntax |assign each|
  (syntax-rules ()
    ((_ (done ...) (x more ...) e) (|assign each| (done ... (x new)) (more ...) e))
    ((_ ((x new) ...) () e) (let-values (((new ...) e)) (set! x new) ... (void)))))

(define-syntax-rule (|define with optional| (f . parameters) body ...) (|optional| () parameters body ...))
(define-syntax-rule (|lambda with optional| parameters body ...) (|optional| () parameters body ...))
(define-syntax |optional|
  (syntax-rules ()
    ((_ (x ...) ((y e) . more) body ...) (lambda (x ... . given) (|defaults| given ((y e) . more) body ...)))
    ((_ (x ...) (y . more) body ...) (|optional| (x ... y) more body ...))))
(define-syntax |defaults|
  (syntax-rules ()
    ((_ given ((y e) . more) body ...)
     (let ((y (if (pair? given) (car given) e)) (left (if (pair? given) (cdr given) given)))
       (|defaults| left more body ...)))
    ((_ given () body ...) (if (pair? given) (|too many arguments| given) (let () body ...)))
    ((_ given (y . more) body ...) (|ill-formed|))
    ((_ given rest body ...) (let ((rest given)) body ...))))

(define-syntax-rule (|sort with key| items less? #:key key) (sort items (|sort by| key less?)))
(define-syntax-rule (|remove-duplicates with key| items #:key key)
  (remove-duplicates items (|sort by| key equal?)))
(define-syntax-rule (|check-duplicates with key| items #:key key)
  (check-duplicates items (|sort by| key equal?)))

; Each step makes one `other`, which hygiene tells from those of the other steps.
(define-syntax |fluid bindings|
  (syntax-rules ()
    ((_ (done ...) ((x e) more ...) body ...) (|fluid bindings| (done ... (x other e)) (more ...) body ...))
    ((_ ((x other e) ...) () body ...)
     (let ((other e) ...)
       (define exchange (|function for form| () (let ((old x)) (set! x other) (set! other old)) ... #t))
       (dynamic-wind exchange (|function for form| () body ...) exchange)))))

(define-syntax-rule (|for in full| clauses body ...)
  (for/fold ((nothing (void))) clauses (let () body ...) nothing))
(define-syntax-rule (|for/list in full| clauses body ...)
  (reverse (for/fold ((collected '())) clauses (cons (let () body ...) collected))))
(define-syntax-rule (|fold until| stop ((so-far start) ...) clauses body ...)
  (let ((so-far start) ...)
    (|rounds| (so-far ...) stop #f (values so-far ...) () clauses (let () body ...))))

; It gathers the clauses that go side by side, and makes one loop of them. `next` goes on with the
; loop around that. The third operand says whether each clause is a loop of its own.
(define-syntax |rounds|
  (syntax-rules ()
    ((_ so-far #f nested next () () body) (let-values ((so-far body)) next))
    ((_ so-far stop nested next () () body) (let-values ((so-far body)) (if stop (values . so-far) next)))
    ((_ so-far stop nested next () (#:nested . more) body) (|rounds| so-far stop #t next () more body))
    ((_ so-far stop nested next () (#:when c . more) body)
     (if c (|rounds| so-far stop nested next () more body) next))
    ((_ so-far stop nested next () (#:unless c . more) body)
     (if c next (|rounds| so-far stop nested next () more body)))
    ((_ so-far stop nested next () (#:break c . more) body)
     (if c (values . so-far) (|rounds| so-far stop nested next () more body)))
    ((_ so-far stop nested next () (#:final c . more) body)
     (let ((last? c)) (|rounds| so-far (or last? stop) nested (if last? (values . so-far) next) () more body)))
    ((_ so-far stop nested next () (((x ...) e) . more) body)
     (|rounds| so-far stop nested next (((x ...) items e)) more body))
    ((_ so-far stop nested next () ((x e) . more) body)
     (|rounds| so-far stop nested next (((x) items e)) more body))
    ((_ so-far stop nested next () more body) (|ill-formed|))
    ((_ so-far stop #f next (clause ...) (((x ...) e) . more) body)
     (|rounds| so-far stop #f next (clause ... ((x ...) items e)) more body))
    ((_ so-far stop #f next (clause ...) ((x e) . more) body)
     (|rounds| so-far stop #f next (clause ... ((x) items e)) more body))
    ((_ (so-far ...) stop nested next ((names items e) ...) more body)
     (let loop ((so-far so-far) ... (items (|sequence| e)) ...)
       (if (|all go on?| items ...)
           (let-values ((names (|next item| items)) ...)
             (|rounds| (so-far ...) stop nested (loop so-far ... (|later items| items) ...) () more body))
           next)))))
(define-syntax |ill-formed| (syntax-rules ()))

(define-syntax-rule (|fits one of| pattern ...) (lambda (part) (match part (pattern #t) ... (_ #f))))
(define-syntax-rule (|fits none of| pattern ...) (lambda (part) (match part (pattern #f) ... (_ #t))))
(define-syntax-rule (|result fits| f pattern) (lambda (part) (match (f part) (pattern #t) (_ #f))))
(define-syntax-rule (|has match of| e) (lambda (part) (and (string? part) (regexp-match? e part))))
(define-syntax-rule (|is equal to| e) (lambda (part) (equal? part e)))

(define-syntax-rule (|outcome of| e) (|leaving| (|catching| (|function for form| () e))))
(define-syntax-rule (|check same| same? a b message ...)
  (test-begin (|must hold| same? #t "the value is ~v, but ~v was expected" a b message ...)))
(define-syntax-rule (|check other| same? a b message ...)
  (test-begin (|must hold| same? #f "the value is ~v, but anything other than ~v was expected"
                           a b message ...)))
(define-syntax |in suite|
  (syntax-rules (define)
    ((_ (define . parts)) (define . parts))
    ((_ test) (|test-suite part| test))))
)scheme";

}  // namespace funarg::scheme
