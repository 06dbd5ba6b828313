; Your own strategy. It starts as a copy of `flat`.
;
;   funarg grade flat.scm
;   funarg compare PROGRAM.lisp --engine strict,./flat.scm
;   funarg draw env PROGRAM.lisp --engine ./flat.scm -o frames.svg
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
; flat: one table for the whole program.
;
; The fault: a binding overwrites any other of its name, and outlives its block.

(define table (make-frame))

(define (enter-block) #f)
(define (enter-call captured) #f)
(define (exit-block) #f)

(define (bind x value) (frame-set! table (variable-name x) value))
(define (lookup x) (frame-get table (variable-name x)))
(define (assign x value) (and (lookup x) (bind x value)))

; A function is nothing but its code.
(define (capture free-variables) #f)

(define (frames) (list table))
