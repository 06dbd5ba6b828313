; Your own strategy. It starts as a copy of `uplink`.
;
;   funarg grade uplink.lisp
;   funarg compare PROGRAM.lisp --engine strict,./uplink.lisp
;   funarg draw env PROGRAM.lisp --engine ./uplink.lisp -o frames.svg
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
; uplink: the same stack, but each frame links to the frame to search next. A function carries a
; link to the frame it was made in, so a lookup skips the frames of its callers.
;
; The fault: a function that is returned outlives that frame, and its link dangles.

(define stack (list #f))
(define (current) (car stack))

(define (enter-block) (enter-call (current)))
(define (enter-call made-in) (set! stack (cons (make-stack-frame made-in) stack)))
(define (exit-block)
  (free-frame! (current))
  (set! stack (cdr stack)))

; The nearest frame, from this one outward, that has the name.
(define (holder frame name)
  (cond ((not frame) #f)
        ((frame-get frame name) frame)
        (else (holder (frame-parent frame) name))))

(define (bind x value) (frame-set! (current) (variable-name x) value))
(define (lookup x)
  (let ((frame (holder (current) (variable-name x))))
    (and frame (frame-get frame (variable-name x)))))
(define (assign x value)
  (let ((frame (holder (current) (variable-name x))))
    (and frame (frame-set! frame (variable-name x) value))))

(define (capture free-variables) (current))

(define (frames) stack)
