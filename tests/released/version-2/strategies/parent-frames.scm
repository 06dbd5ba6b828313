; Your own strategy. It starts as a copy of `parent-frames`.
;
;   funarg grade parent-frames.scm
;   funarg compare PROGRAM.lisp --engine strict,./parent-frames.scm
;   funarg draw env PROGRAM.lisp --engine ./parent-frames.scm -o frames.svg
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
; parent-frames: frames move to the heap, each with a pointer to its parent. A function holds the
; frame it was made in, which so lives as long as the function does.
;
; The faults: the function keeps that whole frame alive, whatever it needs of it, and it sees a
; definition that is added to the frame later.

; The frames of the blocks and calls in progress, the current one first.
(define active (list #f))
(define (current) (car active))

(define (enter-block) (enter-call (current)))
(define (enter-call made-in) (set! active (cons (make-frame made-in) active)))
(define (exit-block) (set! active (cdr active)))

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

(define (frames) active)
(define tail-calls #t)
