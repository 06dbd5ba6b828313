; Your own strategy. It starts as a copy of `frame-stack`.
;
;   funarg grade frame-stack.lisp
;   funarg compare PROGRAM.lisp --engine strict,./frame-stack.lisp
;   funarg draw env PROGRAM.lisp --engine ./frame-stack.lisp -o frames.svg
;
; What the walker calls:
;   (enter-block)               a block begins; the whole program is the first
;   (enter-call captured)       a call begins; its parameters are bound next
;   (exit-block)                the block or call that began last ends
;   (bind x value)              a definition has run, or a parameter gets its argument
;   (lookup x)                  gives the value of x, or #f if it is unbound
;   (assign x value)            gives #t, or #f if x is unbound
;   (capture free-variables)    a function is made; gives what it is to carry
;   (frames)                    optional, for diagrams: the frames in use, the current one first
;
; What there is to build with, besides lists and vectors:
;   (variable-name x)           a symbol; also variable-id, variable-hops and variable-slot
;   (make-frame parent)         the parent may be left out; (frame-parent frame) gives it, or #f
;   (frame-get frame key)       a value, or #f; the key is a name, a variable or a slot
;   (frame-set! frame key v)    binds the key in that frame, and gives #t
;   (frame-add! frame name v)   binds it in the next slot, even if the frame has it already
;   (make-stack-frame uplink)   a frame that is gone after (free-frame! frame)
;   (make-cell v)               a place that frames can share; also cell?, cell-value and set-cell!
;
; The original says of itself:
; frame-stack: each block and each call pushes a frame, and a lookup searches from the top.
;
; The fault: under a function's frame lies its caller's, so a function that is passed down sees
; the variables of whoever calls it. This is dynamic scope.

(define stack '())
(define (current) (car stack))

(define (enter-block) (set! stack (cons (make-stack-frame) stack)))
(define (enter-call captured) (enter-block))
(define (exit-block) (set! stack (cdr stack)))

; The first of these frames that has the name.
(define (holder below name)
  (cond ((null? below) #f)
        ((frame-get (car below) name) (car below))
        (else (holder (cdr below) name))))

(define (bind x value) (frame-set! (current) (variable-name x) value))
(define (lookup x)
  (let ((frame (holder stack (variable-name x))))
    (and frame (frame-get frame (variable-name x)))))
(define (assign x value)
  (let ((frame (holder stack (variable-name x))))
    (and frame (frame-set! frame (variable-name x) value))))

; A function is still nothing but its code.
(define (capture free-variables) #f)

(define (frames) stack)
; Finding a global takes a walk down the whole stack.
(define max-depth 8000)
