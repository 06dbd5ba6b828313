// The functions that only the library and its macros can name. Each is called after the form that
// it helps, and one more word.
#pragma once

#include <string_view>

namespace funarg::scheme {

inline constexpr std::string_view helpers_text = R"scheme(
(define (|with-handlers choice| tests handlers condition)
  (let next ((tests tests) (handlers handlers))
    (cond ((null? tests) (|raise again| condition))
          (((car tests) condition) ((car handlers) condition))
          (else (next (cdr tests) (cdr handlers))))))

(define (|sort by| key compare) (lambda (a b) (compare (key a) (key b))))

; Under `depth` ellipses.
(define (|match each| holds? value depth)
  (let each ((value value) (depth depth))
    (cond ((= depth 0) (holds? value))
          ((null? value) #t)
          (else (and (each (car value) (- depth 1)) (each (cdr value) depth))))))

; A guard that is no function stands for the values that equal it.
(define (|or/c guard| accepted value) (if (procedure? accepted) (accepted value) (equal? accepted value)))

; The function that it makes gives up the original when it is called with what no program has.
(define (|trace function| name original)
  (lambda arguments
    (cond ((and (pair? arguments) (eq? (car arguments) |traced call|)) original)
          ((|traced call| (|leaving| (|escaping| values)) name arguments) (|traced result| (apply original arguments)))
          (else (apply original arguments)))))

(define (|untrace function| traced) (traced |traced call|))

(define (|test-suite part| test) (when (|tests of| test) ((|tests of| test))))

(define (|check predicate| holds? operands . message)
  (unless (apply holds? operands)
    (apply |check fails| (format "the predicate does not hold of ~v" (car operands)) message)))

(define (|check-exn outcome| expected outcome . message)
  (cond ((not (|raised?| outcome)) (apply |check fails| "nothing is raised" message))
        ((not (if (procedure? expected)
                  (expected (|condition of| outcome))
                  (regexp-match? expected (exn-message (|condition of| outcome)))))
         (apply |check fails| "what is raised is not what was expected" message))))

(define (|test/pred outcome| place expression outcome holds? name)
  (|test verdict| place expression outcome (or (|raised?| outcome) (holds? outcome)) name))
)scheme";

}  // namespace funarg::scheme
