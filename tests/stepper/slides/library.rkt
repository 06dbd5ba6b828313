#lang htdp/bsl
(define-struct book (title pages lent?))
(define THICK 300)
(define SHELF
  (cons (make-book "Middlemarch" 880 #false)
        (cons (make-book "Candide" 140 #true)
              (cons (make-book "Emma" 470 #true) '()))))

; Book -> Boolean
(define (thick-and-away? b)
  (and (book-lent? b) (> (book-pages b) THICK)))

; List-of-books -> List-of-strings
(define (titles-to-recall books)
  (cond [(empty? books) '()]
        [(thick-and-away? (first books))
         (cons (book-title (first books)) (titles-to-recall (rest books)))]
        [else (titles-to-recall (rest books))]))

(check-expect (titles-to-recall '()) '())
(check-expect (titles-to-recall SHELF) (cons "Emma" '()))
