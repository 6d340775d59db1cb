(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(factorial 10)

(define (map f items)
  (if (empty? items) items (cons (f (first items)) (map f (rest items)))))
(map (lambda (n) (* n n)) (list 1 2 3 4))

; Far deeper than JavaScript's stack.
(define (sum n total) (if (= n 0) total (sum (- n 1) (+ total n))))
(sum 50000 0)
