; Your own strategy. It starts as a copy of `resolved`.
;
;   funarg grade resolved.lisp
;   funarg compare PROGRAM.lisp --engine strict,./resolved.lisp
;   funarg draw env PROGRAM.lisp --engine ./resolved.lisp -o frames.svg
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
; resolved: as parent-frames, but nothing is searched for. Scope analysis has given each name an
; address: so many frames up, and such a slot there. A second definition of a name takes a new slot,
; so this strategy has no fault.

; The frames of the blocks and calls in progress, the current one first.
(define active (list #f))
(define (current) (car active))

(define (enter-block) (enter-call (current)))
(define (enter-call made-in) (set! active (cons (make-frame made-in) active)))
(define (exit-block) (set! active (cdr active)))

(define (ancestor frame hops) (if (= hops 0) frame (ancestor (frame-parent frame) (- hops 1))))
; A name that nothing binds has no address.
(define (home x) (and (variable-hops x) (ancestor (current) (variable-hops x))))

; Definitions run in the order of their slots. The name is kept only for diagrams.
(define (bind x value) (frame-add! (current) (variable-name x) value))
(define (lookup x) (and (home x) (frame-get (home x) (variable-slot x))))
(define (assign x value) (and (home x) (frame-set! (home x) (variable-slot x) value)))

(define (capture free-variables) (current))

(define (frames) active)
(define tail-calls #t)
