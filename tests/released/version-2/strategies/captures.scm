; Your own strategy. It starts as a copy of `captures`.
;
;   funarg grade captures.scm
;   funarg compare PROGRAM.lisp --engine strict,./captures.scm
;   funarg draw env PROGRAM.lisp --engine ./captures.scm -o frames.svg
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
; captures: a function gets one new frame with copies of just its free variables, which scope
; analysis has listed ahead of time. Frames file values by variable, not by name alone.
;
; The fault: an assignment changes one copy only.

; The frames of the blocks and calls in progress, the current one first.
(define active (list #f))
(define (current) (car active))

(define (enter-block) (enter-call (current)))
(define (enter-call copies) (set! active (cons (make-frame copies) active)))
(define (exit-block) (set! active (cdr active)))

(define (holder frame x) (and frame (if (frame-get frame x) frame (holder (frame-parent frame) x))))
(define (entry x)
  (let ((frame (holder (current) x)))
    (and frame (frame-get frame x))))

(define (bind x value)
  (when (frame-get (current) x) (set-cell! (frame-get (current) x) value))
  (frame-set! (current) x value))
(define (lookup x)
  (let ((found (entry x)))
    (if (cell? found) (cell-value found) found)))
(define (assign x value) (and (lookup x) (frame-set! (holder (current) x) x value)))

; Its definition has yet to run. Copy a promise instead: an empty cell, which `bind` fills.
(define (promise-of x frame hops)
  (cond ((> hops 0) (promise-of x (frame-parent frame) (- hops 1)))
        (else (frame-set! frame x (make-cell)) (frame-get frame x))))
(define (copy-into copies xs)
  (cond ((null? xs) copies)
        (else (let ((x (car xs)))
                (frame-set! copies x (or (entry x) (promise-of x (current) (variable-hops x))))
                (copy-into copies (cdr xs))))))
(define (capture free-variables) (copy-into (make-frame) free-variables))

(define (frames) active)
(define tail-calls #t)
