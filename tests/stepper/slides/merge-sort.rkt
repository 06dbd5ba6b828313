#lang htdp/isl+
(define (every-other items)
  (cond [(empty? items) '()]
        [(empty? (rest items)) items]
        [else (cons (first items) (every-other (rest (rest items))))]))
(define (merge before? a b)
  (cond [(empty? a) b]
        [(empty? b) a]
        [(before? (first a) (first b))
         (cons (first a) (merge before? (rest a) b))]
        [else (cons (first b) (merge before? a (rest b)))]))
(define (merge-sort before? items)
  (if (or (empty? items) (empty? (rest items)))
      items
      (local [(define left (every-other items))
              (define right (every-other (rest items)))]
        (merge before? (merge-sort before? left) (merge-sort before? right)))))
(define (shorter? s t) (< (string-length s) (string-length t)))
(map string-length (merge-sort shorter? (list "plum" "fig" "damson")))
