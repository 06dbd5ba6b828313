// The functions of the Scheme dialect that are written in it, as all those are that call a
// function. One joins a program only if it is used. It may call another, and then
// gets a copy of that for itself, since the program may have defined the name again. One that
// may stop before the end of a list is marked #:may-take-cycle, as the standard lets it.
#pragma once

#include <string_view>

namespace funarg::scheme {

inline constexpr std::string_view library_text = R"scheme(
(define (map f items . more)
  (if (null? more)
      (let next ((items items) (done '()))
        (if (null? items) (reverse done) (next (cdr items) (cons (f (car items)) done))))
      (let next ((lists (cons items more)) (done '()))
        (let ((firsts (|all firsts| lists)))
          (if firsts (next (|all rests| lists) (cons (apply f firsts) done)) (reverse done))))))

(define (for-each f items . more)
  (if (null? more)
      (let next ((items items))
        (unless (null? items) (f (car items)) (next (cdr items))))
      (let next ((lists (cons items more)))
        (let ((firsts (|all firsts| lists)))
          (when firsts (apply f firsts) (next (|all rests| lists)))))))

(define (filter keep? items)
  (let next ((items items) (kept '()))
    (cond ((null? items) (reverse kept))
          ((keep? (car items)) (next (cdr items) (cons (car items) kept)))
          (else (next (cdr items) kept)))))

(define (filter-not drop? items) (filter (lambda (item) (not (drop? item))) items))

(define (take-while keep? items)
  (let next ((items items) (kept '()))
    (if (and (pair? items) (keep? (car items))) (next (cdr items) (cons (car items) kept)) (reverse kept))))

(define (drop-while drop? items)
  (let next ((items items))
    (if (and (pair? items) (drop? (car items))) (next (cdr items)) items)))

(define (remove-duplicates items . same?)
  (define (is-among item kept)
    (and (pair? kept) (or ((car same?) (car kept) item) (is-among item (cdr kept)))))
  (let next ((items items) (kept '()))
    (cond ((null? items) (reverse kept))
          ((if (null? same?) (member (car items) kept) (is-among (car items) kept))
           (next (cdr items) kept))
          (else (next (cdr items) (cons (car items) kept))))))

(define delete-duplicates remove-duplicates)

; Scheme's takes a predicate, and Racket's the one item to leave out.
(define (remove unwanted items . same?)
  (let next ((items items) (kept '()))
    (cond ((null? items) (reverse kept))
          ((and (not (|in racket?|)) (procedure? unwanted))
           (next (cdr items) (if (unwanted (car items)) kept (cons (car items) kept))))
          ((if (null? same?) (equal? unwanted (car items)) ((car same?) unwanted (car items)))
           (append (reverse kept) (cdr items)))
          (else (next (cdr items) (cons (car items) kept))))))

(define (append-map f . lists)
  (let next ((lists lists) (done '()))
    (let ((firsts (|all firsts| lists)))
      (if firsts (next (|all rests| lists) (cons (apply f firsts) done)) (apply append (reverse done))))))

(define (filter-map f items)
  (let next ((items items) (kept '()))
    (cond ((null? items) (reverse kept))
          ((f (car items)) => (lambda (result) (next (cdr items) (cons result kept))))
          (else (next (cdr items) kept)))))

(define (count wanted? items)
  (let next ((items items) (n 0))
    (if (null? items) n (next (cdr items) (if (wanted? (car items)) (+ n 1) n)))))

(define (flatten tree)
  (let onto ((tree tree) (later '()))
    (cond ((null? tree) later)
          ((pair? tree) (onto (car tree) (onto (cdr tree) later)))
          (else (cons tree later)))))

(define (foldl f so-far items . more)
  (if (null? more)
      (let next ((so-far so-far) (items items))
        (if (null? items) so-far (next (f (car items) so-far) (cdr items))))
      (let next ((so-far so-far) (lists (cons items more)))
        (let ((firsts (|all firsts| lists)))
          (if firsts (next (apply f (append firsts (list so-far))) (|all rests| lists)) so-far)))))

(define (foldr f so-far items . more)
  (if (null? more)
      (let next ((so-far so-far) (items (reverse items)))
        (if (null? items) so-far (next (f (car items) so-far) (cdr items))))
      (let next ((lists (cons items more)))
        (let ((firsts (|all firsts| lists)))
          (if firsts (apply f (append firsts (list (next (|all rests| lists))))) so-far)))))

(define fold foldl)

(define fold-right foldr)

(define (fold-left f so-far . lists)
  (let next ((so-far so-far) (lists lists))
    (let ((firsts (|all firsts| lists)))
      (if firsts (next (apply f so-far firsts) (|all rests| lists)) so-far))))

(define (reduce f if-empty items)
  (if (null? items)
      if-empty
      (let next ((so-far (car items)) (items (cdr items)))
        (if (null? items) so-far (next (f (car items) so-far) (cdr items))))))

(define (andmap holds? . lists) #:may-take-cycle
  (let next ((lists lists) (last #t))
    (let ((firsts (and last (|all firsts| lists))))
      (if firsts (next (|all rests| lists) (apply holds? firsts)) last))))

(define (ormap holds? . lists) #:may-take-cycle
  (let next ((lists lists))
    (let ((firsts (|all firsts| lists)))
      (and firsts (or (apply holds? firsts) (next (|all rests| lists)))))))

(define every andmap)

(define any ormap)

(define (memf wanted? items) #:may-take-cycle
  (let next ((items items))
    (cond ((null? items) #f) ((wanted? (car items)) items) (else (next (cdr items))))))

(define (assf wanted? entries) #:may-take-cycle
  (let next ((entries entries))
    (cond ((null? entries) #f) ((wanted? (caar entries)) (car entries)) (else (next (cdr entries))))))

(define (findf wanted? items) #:may-take-cycle
  (let next ((items items))
    (cond ((null? items) #f) ((wanted? (car items)) (car items)) (else (next (cdr items))))))

(define find findf)

(define (argmax f items)
  (let next ((best (car items)) (most (f (car items))) (items (cdr items)))
    (if (null? items)
        best
        (let ((size (f (car items))))
          (if (> size most) (next (car items) size (cdr items)) (next best most (cdr items)))))))

(define (argmin f items) (argmax (lambda (item) (- (f item))) items))

; A merge sort, which keeps equal items in their order.
(define (sort items less?)
  (define (merge a b done)
    (cond ((null? a) (append (reverse done) b))
          ((null? b) (append (reverse done) a))
          ((less? (car b) (car a)) (merge a (cdr b) (cons (car b) done)))
          (else (merge (cdr a) b (cons (car a) done)))))
  (define (sorted items n)
    (let ((half (quotient n 2)))
      (if (< n 2)
          (list-head items n)
          (merge (sorted items half) (sorted (list-tail items half) (- n half)) '()))))
  (if (vector? items)
      (list->vector (sorted (vector->list items) (vector-length items)))
      (sorted items (length items))))

(define quicksort sort)

(define (build-list n f)
  (do ((i 0 (+ i 1)) (done '() (cons (f i) done))) ((>= i n) (reverse done))))

(define list-tabulate build-list)

(define (build-vector n f) (list->vector (build-list n f)))

(define (build-string n f) (list->string (build-list n f)))

(define (vector-map f . vectors) (list->vector (apply map f (map vector->list vectors))))

(define (vector-for-each f . vectors) (apply for-each f (map vector->list vectors)))

(define (string-map f . strings) (list->string (apply map f (map string->list strings))))

(define (string-for-each f . strings) (apply for-each f (map string->list strings)))

(define (vector-fill! items value)
  (do ((i 0 (+ i 1))) ((= i (vector-length items))) (vector-set! items i value)))

(define (list-set! items index value) (set-car! (list-tail items index) value))

(define (append! . lists)
  (let join ((lists lists))
    (cond ((null? lists) '())
          ((null? (cdr lists)) (car lists))
          ((null? (car lists)) (join (cdr lists)))
          (else (set-cdr! (last-pair (car lists)) (join (cdr lists))) (car lists)))))

(define (compose . functions)
  (let chain ((functions functions))
    (cond ((null? functions) identity)
          ((null? (cdr functions)) (car functions))
          (else (let ((inner (chain (cdr functions))))
                  (lambda arguments ((car functions) (apply inner arguments))))))))

(define (negate f) (lambda arguments (not (apply f arguments))))

(define (const value) (lambda arguments value))

(define (make-promise value) (if (promise? value) value (promise #f value)))

; The thunk may force its own promise, and then the value that comes first counts.
(define (force p)
  (when (and (promise? p) (promise-thunk p))
    (let ((value ((promise-thunk p))))
      (when (promise-thunk p) (set-promise-value! p value) (set-promise-thunk! p #f))))
  (if (promise? p) (promise-value p) p))

(define (stream-cdr stream) (force (cdr stream)))

(define (stream-rest stream) (force (cdr stream)))

(define (stream-tail stream n)
  (let next ((stream stream) (n n))
    (if (= n 0) stream (next (force (cdr stream)) (- n 1)))))

(define (stream-ref stream n)
  (let next ((stream stream) (n n))
    (if (= n 0) (car stream) (next (force (cdr stream)) (- n 1)))))

(define (stream-head stream n)
  (let next ((stream stream) (n n))
    (if (= n 0)
        '()
        (let ((others (if (= n 1) '() (next (force (cdr stream)) (- n 1)))))
          (cons (car stream) (promise #f others))))))

(define (stream->list stream . most)
  (let next ((stream stream) (left (if (null? most) -1 (car most))) (done '()))
    (if (or (null? stream) (= left 0))
        (reverse done)
        (next (if (= left 1) '() (force (cdr stream))) (- left 1) (cons (car stream) done)))))

(define (stream-map f . streams) #:may-take-cycle
  (let next ((streams streams))
    (let ((firsts (|all firsts| streams)))
      (if firsts
          (cons-stream (apply f firsts)
                       (next (let each ((rests (|all rests| streams)))
                               (if (null? rests) '() (cons (force (car rests)) (each (cdr rests)))))))
          '()))))

(define (stream-filter keep? stream)
  (let next ((stream stream))
    (cond ((null? stream) '())
          ((keep? (car stream)) (cons-stream (car stream) (next (force (cdr stream)))))
          (else (next (force (cdr stream)))))))

(define (stream-for-each f stream)
  (let next ((stream stream))
    (unless (null? stream) (f (car stream)) (next (force (cdr stream))))))
)scheme";

}  // namespace funarg::scheme
