#lang racket/base
;; Gives DrRacket's stepper a JSON list of programs in Beginning Student, from standard input.
;; Answers with a list for each: the form that it is at, before and after every step.
(require json racket/list racket/match lang/run-teaching-program mzlib/pconvert
         (prefix-in stepper: stepper/private/model)
         stepper/private/model-settings stepper/private/shared-typed stepper/private/syntax-hider)

(define-namespace-anchor anchor)

(define (terms-of program)
  (define terms '())
  (define (note! forms)
    (define text (format "~s" (syntax->datum (sstx-s (last forms)))))
    (unless (and (pair? terms) (equal? text (car terms))) (set! terms (cons text terms))))
  (define (on-result result)
    (match result
      [(Before-After-Result before after _ _ _) (note! before) (note! after)]
      [(Before-Error-Result before _ _) (note! before)]
      [_ (void)]))
  (define (feed-forms begin! take-form)
    (begin!)
    (define read-form
      (expand-teaching-program (open-input-string program) read-syntax 'lang/htdp-beginner '() 'program #f))
    (define (go-on)
      (match (read-form)
        [(? eof-object? end) (take-form end void)]
        [form (take-form (expand form) go-on)]))
    (go-on))
  (parameterize ([current-namespace (make-base-namespace)]
                 [current-print void]
                 [show-sharing #f]
                 [add-make-prefix-to-constructor #t])
    (namespace-attach-module (namespace-anchor->namespace anchor) 'stepper/private/model)
    ;; An error in the program aborts to the nearest prompt.
    (call-with-continuation-prompt
     (λ () (stepper:go feed-forms (λ () (dynamic-require ''program #f)) on-result fake-beginner-render-settings))
     (default-continuation-prompt-tag)
     void))
  (reverse terms))

(write-json (map terms-of (read-json)))
