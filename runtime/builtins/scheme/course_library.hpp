// More of the library, as library.hpp describes it: what courses on programming languages use.
#pragma once

#include <string_view>

namespace funarg::scheme {

inline constexpr std::string_view course_library_text = R"scheme(
; Control. A strategy may be wrong about a function's free variables, so the functions that these
; leave for the engine to call have none.
(define (call/ec f) (|leaving| (|escaping| f)))

(define call-with-escape-continuation call/ec)

(define (dynamic-wind before during after)
  (|first of|
   (|leaving| (|winding| before after
                         (lambda (|a thunk| |an extent| |its destination| |its value|)
                           (|going on| |an extent| |its destination| |its value| (|a thunk|)))
                         (before))
              (during))
   (after)))

(define (with-exception-handler handler during)
  (|leaving| (|handling| handler
                         (lambda (|its handler| |an error|)
                           (|handler has returned| (|its handler| (|condition of| |an error|)))))
             (during)))

(define (raise-continuable condition)
  (|raising continuably| condition
                         (lambda (|its handler| |a condition|) (|leaving| (|its handler| |a condition|)))))

; Racket does not convert the first value.
(define (make-parameter value . convert)
  (if (or (null? convert) (not (car convert)))
      (|parameter| value)
      (|parameter| (if (|in racket?|) value ((car convert) value))
                   (car convert)
                   (lambda (|a converter| |its user| |a parameter| |its value|)
                     (|its user| |a parameter| (|a converter| |its value|))))))

(define (call-with-values produce consume) (apply consume (|the values| (produce))))

(define (run-tests suite . verbosity) (|tests ended| (|tests so far|) (|test-suite part| suite)))

(define (floor/ a b) (values (floor-quotient a b) (modulo a b)))

(define (truncate/ a b) (values (quotient a b) (remainder a b)))

(define quotient/remainder truncate/)

(define (exact-integer-sqrt n) (let ((root (integer-sqrt n))) (values root (- n (* root root)))))

; Hash tables.
(define (hash-update table key f . otherwise) (hash-set table key (f (apply hash-ref table key otherwise))))

(define (hash-update! table key f . otherwise)
  (hash-set! table key (f (apply hash-table-ref table key otherwise))))

(define hash-table-update! hash-update!)

(define (hash-table-update!/default table key f otherwise)
  (hash-set! table key (f (hash-table-ref/default table key otherwise))))

(define (hash-ref! table key otherwise)
  (unless (hash-has-key? table key) (hash-set! table key (hash-ref table key otherwise)))
  (hash-ref table key))

(define (hash-map table f . in-order?)
  (let next ((entries (apply hash->list table in-order?)) (done '()))
    (if (null? entries) (reverse done) (next (cdr entries) (cons (f (caar entries) (cdar entries)) done)))))

(define (hash-for-each table f . in-order?) (apply hash-map table f in-order?) (void))

; The guards of fields, in EOPL and in PLAI.
(define (always? value) #t)

(define any/c always?)

(define (maybe holds?) (lambda (value) (or (holds? value) (not value))))

(define (list-of . guards)
  (lambda (value)
    (let next ((value value) (left '()))
      (if (null? left)
          (or (null? value) (next value guards))
          (and (pair? value) ((car left) (car value)) (next (cdr value) (cdr left)))))))

(define (listof each)
  (lambda (value)
    (let next ((value value))
      (or (null? value) (and (pair? value) (|or/c guard| each (car value)) (next (cdr value)))))))

(define (non-empty-listof each) (lambda (value) (and (pair? value) ((listof each) value))))

(define (vectorof each) (lambda (value) (and (vector? value) ((listof each) (vector->list value)))))

(define (or/c . guards) (lambda (value) (ormap (lambda (each) (|or/c guard| each value)) guards)))

(define one-of/c or/c)

(define symbols or/c)

(define (and/c . guards) (lambda (value) (andmap (lambda (each) (|or/c guard| each value)) guards)))

(define (not/c guard) (lambda (value) (not (|or/c guard| guard value))))

(define (cons/c of-first of-rest)
  (lambda (value) (and (pair? value) (|or/c guard| of-first (car value)) (|or/c guard| of-rest (cdr value)))))

(define (list/c . guards)
  (lambda (value) (and (list? value) (= (length value) (length guards)) (andmap |or/c guard| guards value))))

(define (box/c guard) (lambda (value) (and (box? value) (|or/c guard| guard (unbox value)))))

(define (hash/c of-keys of-values) hash?)

(define (between/c low high) (lambda (value) (and (real? value) (<= low value high))))

(define (false/c value) (not value))

(define (natural-number/c value) (and (exact-integer? value) (>= value 0)))

(define (exact-positive-integer? value) (and (exact-integer? value) (> value 0)))

; The rest of racket/list and racket/function.
(define (partition keep? items)
  (let next ((items items) (kept '()) (others '()))
    (cond ((null? items) (values (reverse kept) (reverse others)))
          ((keep? (car items)) (next (cdr items) (cons (car items) kept) others))
          (else (next (cdr items) kept (cons (car items) others))))))

(define (split-at items n) (values (take items n) (drop items n)))

(define (take-right items n) (drop items (- (length items) n)))

(define (drop-right items n) (take items (- (length items) n)))

(define (split-at-right items n) (split-at items (- (length items) n)))

(define (takef items keep?) (take-while keep? items))

(define (dropf items drop?) (drop-while drop? items))

(define (splitf-at items keep?) (split-at items (length (take-while keep? items))))

(define (takef-right items keep?) (reverse (take-while keep? (reverse items))))

(define (dropf-right items drop?) (reverse (drop-while drop? (reverse items))))

(define (splitf-at-right items keep?) (split-at-right items (length (takef-right items keep?))))

(define (list-update items index f)
  (append (take items index) (cons (f (list-ref items index)) (drop items (+ index 1)))))

(define (list-set items index value) (append (take items index) (cons value (drop items (+ index 1)))))

(define (index-where items wanted?)
  (let next ((items items) (index 0))
    (cond ((null? items) #f) ((wanted? (car items)) index) (else (next (cdr items) (+ index 1))))))

(define (indexes-where items wanted?)
  (let next ((items items) (index 0) (found '()))
    (if (null? items)
        (reverse found)
        (next (cdr items) (+ index 1) (if (wanted? (car items)) (cons index found) found)))))

(define (index-of items value . same?)
  (index-where items (lambda (item) ((if (null? same?) equal? (car same?)) item value))))

(define (indexes-of items value . same?)
  (indexes-where items (lambda (item) ((if (null? same?) equal? (car same?)) item value))))

(define (list-index wanted? items) (index-where items wanted?))

(define (take-common-prefix items others . same?)
  (let next ((items items) (others others) (done '()))
    (if (and (pair? items) (pair? others) ((if (null? same?) equal? (car same?)) (car items) (car others)))
        (next (cdr items) (cdr others) (cons (car items) done))
        (reverse done))))

(define (split-common-prefix items others . same?)
  (let ((common (apply take-common-prefix items others same?)))
    (values common (drop items (length common)) (drop others (length common)))))

(define (drop-common-prefix items others . same?)
  (apply values (cdr (|the values| (apply split-common-prefix items others same?)))))

(define (list-prefix? items others . same?)
  (= (length items) (length (apply take-common-prefix items others same?))))

(define (add-between items value)
  (if (null? items) items (cdr (append-map (lambda (item) (list value item)) items))))

(define (append* . lists) (apply append (apply list* lists)))

(define (concatenate lists) (apply append lists))

(define (check-duplicates items . same?)
  (let next ((items items) (seen '()))
    (cond ((null? items) #f)
          ((apply index-of seen (car items) same?) (car items))
          (else (next (cdr items) (cons (car items) seen))))))

(define (inclusive-range from to . step)
  (let next ((n from) (by (if (null? step) 1 (car step))) (done '()))
    (if (if (< by 0) (< n to) (> n to)) (reverse done) (next (+ n by) by (cons n done)))))

(define in-inclusive-range inclusive-range)

(define (shuffle items) (map cdr (sort (map (lambda (item) (cons (random 1000000) item)) items)
                                       (lambda (a b) (< (car a) (car b))))))

(define (combinations items . size)
  (define (with item) (lambda (some) (cons item some)))
  (define (choose items n)
    (cond ((= n 0) '(()))
          ((null? items) '())
          (else (append (map (with (car items)) (choose (cdr items) (- n 1))) (choose (cdr items) n)))))
  (if (pair? size)
      (choose items (car size))
      (map reverse (foldl (lambda (item done) (append done (map (with item) done))) '(()) items))))

(define in-combinations combinations)

; In Racket's order, in which the last item changes least often.
(define (permutations items)
  (let order ((items items) (end '()))
    (if (null? items)
        (list end)
        (append-map (lambda (index)
                      (order (append (take items index) (drop items (+ index 1))) (cons (list-ref items index) end)))
                    (reverse (range (length items)))))))

(define in-permutations permutations)

(define (group-by f items . same?)
  (let next ((items items) (keys '()) (groups '()))
    (if (null? items)
        (map reverse groups)
        (let* ((key (f (car items))) (index (apply index-of keys key same?)))
          (if index
              (next (cdr items) keys (list-set groups index (cons (car items) (list-ref groups index))))
              (next (cdr items) (append keys (list key)) (append groups (list (list (car items))))))))))

(define (cartesian-product . lists)
  (foldr (lambda (firsts rests) (append-map (lambda (a) (map (lambda (b) (cons a b)) rests)) firsts))
         '(())
         lists))

(define (remf drop? items)
  (let ((index (index-where items drop?)))
    (if index (append (take items index) (drop items (+ index 1))) items)))

(define remf* filter-not)

(define (remq value items) (remf (lambda (item) (eq? value item)) items))

(define (remv value items) (remf (lambda (item) (eqv? value item)) items))

(define (remove* unwanted items . same?) (filter-not (lambda (item) (apply index-of unwanted item same?)) items))

(define (remq* unwanted items) (remove* unwanted items eq?))

(define (remv* unwanted items) (remove* unwanted items eqv?))

(define compose1 compose)

; The first arguments are enough only if no more could follow.
(define (curry f . given)
  (let gather ((given given) (enough (|most arguments| f)))
    (if (and enough (>= (length given) enough) (pair? given))
        (apply f given)
        (lambda more (gather (append given more) (if (null? given) enough (|fewest arguments| f)))))))

(define (curryr f . given)
  (let gather ((given given) (enough (|most arguments| f)))
    (if (and enough (>= (length given) enough) (pair? given))
        (apply f given)
        (lambda more (gather (append more given) (if (null? given) enough (|fewest arguments| f)))))))

(define (conjoin . tests) (lambda arguments (andmap (lambda (holds?) (apply holds? arguments)) tests)))

(define (disjoin . tests) (lambda arguments (ormap (lambda (holds?) (apply holds? arguments)) tests)))

(define (xor a b) (if a (and (not b) a) b))
)scheme";

}  // namespace funarg::scheme
