; The programs from which questions are made. Each begins with a line that has its topic, and then
; sets of names: those that it uses, and others that can take their places. Numbers from 4 up are
; varied too, within their order of magnitude.
;
; A program must mean the same in our Lisp, in Scheme and in the infix notation, and take at most
; twelve lines in each. So `let` is only ever a statement, and no name is defined twice in a block.
; The choices come from running the models, and are written nowhere.
;
; The choices must not give the answer away. So in each topic `error` is right about as often as any
; other choice, and the right number is now the largest and now the smallest. A test measures that.

;; blocks | size double result | price doubled bill | speed boosted top
(define size 10)
(define (double) (* size 2))
(define result 0)
(let ((size 7)) (set! result (+ (double) size)))
(+ result size)

;; blocks | price total | width area | bonus score
(define price 40)
(define total 4)
(let ((price total))
  (set! price (* price 2))
  (set! total (+ total price)))
(list price total)

;; blocks | total tip | score bonus | distance detour
(define total 10)
(let ((tip 4)) (set! total (+ total tip)))
(* total tip)

;; blocks | visits record seen | level promote inner | laps run-lap noted
(define visits 10)
(define (record) (set! visits (+ visits 1)))
(define seen 0)
(let ((visits 50))
  (record)
  (set! seen visits))
(list visits seen)

;; blocks | prices offer discount | scores revised bonus | seats booked group
(define prices (vector 10 20))
(define discount 4)
(let ((offer prices) (discount 7))
  (vector-set! offer 0 discount))
(list prices discount)

;; blocks | twice-over price total | doubled width area | boosted speed top
(define (twice-over) (* price 2))
(define total 0)
(let ((price 10))
  (let ((price 40)) (set! total price))
  (set! total (+ (+ total price) (twice-over))))
total

;; blocks | guests bill | players prize | days pages
(define guests 4)
(define bill 200)
(let ((guests 0)) (set! bill (+ bill guests)))
(/ bill guests)

;; blocks | teams per-team size | boxes per-box weight | shifts per-shift load-of
(define teams 0)
(define (per-team) (/ 200 teams))
(define size 0)
(let ((teams 5))
  (let ((teams 4)) (set! size teams))
  (set! size (+ (+ size teams) (per-team))))
size

;; shadowing | size start grow | score best add-bonus | price cost add-tax
(define size 10)
(define start 40)
(define (grow size)
  (set! size (+ size 4))
  size)
(list (grow start) start size)

;; shadowing | rate fee amount total | factor scale size stretch | wage pay hours salary
(define rate 4)
(define (fee amount) (* amount rate))
(define (total rate) (+ rate (fee 10)))
(total 7)

;; shadowing | base outer inner step | floor-no climb go-up stairs | price bill with-tip tip
(define base 10)
(define (outer base)
  (define (inner step) (+ base step))
  (inner 4))
(+ (outer 50) base)

;; shadowing | bill subtotal tip | journey distance detour | points earned bonus
(define (bill tip)
  (define subtotal 30)
  (+ subtotal tip))
(+ (bill 4) subtotal)

;; shadowing | limit step relax | budget extra top-up | volume notch turn-up
(define limit 10)
(define step 4)
(define (relax)
  (define limit 50)
  (+ limit step))
(+ (relax) limit)

;; shadowing | fee amount rate raised total | pay hours wage rounded salary | stretch size factor padded resize
(define (fee amount) (* amount rate))
(define (raised rate) (+ rate 1))
(define (total rate) (+ (raised 4) (fee rate)))
(total 7)

;; shadowing | parts slice whole pad serve | people portion pot invite dinner | lanes per-lane cars widen traffic
(define parts 0)
(define (slice whole) (/ whole parts))
(define (pad parts) (+ parts 1))
(define (serve parts) (+ (+ parts (pad 4)) (slice 200)))
(serve 5)

;; shadowing | parts spare | guests seats-for | days with-rest
(define parts 4)
(define (spare parts) (+ parts 10))
(+ (spare 0) (/ 200 parts))

;; recursion | sum-to n | stack-up height | coins-after day
(define (sum-to n) (if (= n 0) 10 (+ (sum-to (- n 1)) n)))
(* (sum-to 3) 4)

;; recursion | my-turn your-turn coins | tick tock beats | ping pong hits
(define (my-turn coins) (if (= coins 0) 10 (- (your-turn (- coins 1)) coins)))
(define (your-turn coins) (if (= coins 0) 50 (my-turn (- coins 1))))
(my-turn 3)

;; recursion | total count-down n | savings deposit weeks | height climb rungs
(define total 10)
(define (count-down n)
  (set! total (+ total n))
  (if (= n 1) total (count-down (- n 1))))
(list (count-down 3) total)

;; recursion | scale-all slots index row | inflate prices place menu | boost scores round-no game
(define (scale-all slots index)
  (vector-set! slots index (* (vector-ref slots index) 10))
  (if (> index 0) (scale-all slots (- index 1))))
(define row (vector 4 5))
(scale-all row 1)
row

;; recursion | drain fuel tank | spend coins purse | unwind turns spring
(define (drain fuel)
  (set! fuel (- fuel 1))
  (if (= fuel 0) 10 (+ (drain fuel) 4)))
(define tank 3)
(list (drain tank) tank)

;; recursion | step-down climb rungs | next-day save days | next-lap run-for laps
(define (step-down) (climb (- rungs 1)))
(define (climb rungs) (if (= rungs 0) 10 (+ (step-down) rungs)))
(* (climb 3) 4)

;; recursion | weigh depth dig | toll stage travel | points round-no play
(define (weigh) (* depth 10))
(define (dig depth) (if (= depth 1) 4 (+ (dig (- depth 1)) (weigh))))
(dig 3)

;; recursion | stairs height | savings weeks | distance laps
(define (stairs height) (if (= height 0) 50 (- (stairs (- height 1)) height)))
(* (stairs 3) 2)

;; functions passed down | add-next action n double | with-next rule size twice | plus-later price-of day doubled
(define (add-next action n) (+ (action (+ n 4)) n))
(define (double n) (* n 2))
(add-next double 10)

;; functions passed down | rate scale amount apply-at action | wage pay hours with-bonus payment | factor stretch size pad resize
(define rate 4)
(define (scale amount) (* amount rate))
(define (apply-at rate action) (+ rate (action 10)))
(apply-at 7 scale)

;; functions passed down | total add amount for-both action | balance deposit cash each-week task | score award points each-round task
(define total 10)
(define (add amount) (set! total (+ total amount)))
(define (for-both action)
  (action 4)
  (action 7))
(for-both add)
total

;; functions passed down | update slots change double prices | adjust cells rule twice scores | revise items step doubled stock
(define (update slots change) (vector-set! slots 0 (change (vector-ref slots 0))))
(define (double n) (* n 2))
(define prices (vector 10 7))
(update prices double)
prices

;; functions passed down | limit get-limit ask question | price get-price look-up source | level get-level report reader
(define limit 10)
(define (get-limit) limit)
(define (ask question) (* (question) 2))
(set! limit (+ limit 4))
(ask get-limit)

;; functions passed down | scale amount factor twice apply-at action | pay hours wage doubled with-bonus payment | stretch size zoom widen pad resize
(define (scale amount) (* amount factor))
(define (twice factor) (* factor 2))
(define (apply-at factor action) (+ factor (action (twice 10))))
(apply-at 7 scale)

;; functions passed down | people split-up bill with-party action | boxes pack items with-crates task | days spread pages with-week plan
(define people 4)
(define (split-up bill) (/ bill people))
(define (with-party people action) (+ people (action 200)))
(set! people 0)
(with-party 5 split-up)

;; functions returned | make-counter tally red blue | make-ticker ticket bakery bank | make-clock ticks kitchen hall
(define (make-counter tally)
  (lambda ()
    (set! tally (+ tally 1))
    tally))
(define red (make-counter 10))
(define blue (make-counter 50))
(list (red) (blue) (red))

;; functions returned | make-adder step n add-small add-big | make-fee fee price by-post by-courier | make-bonus bonus score silver gold
(define (make-adder step) (lambda (n) (+ n step)))
(define add-big (make-adder 50))
(define add-small (make-adder 4))
(list (add-big 20) (add-small 10))

;; functions returned | make-reader source price read-price | make-gauge reading speed gauge | remember fact age recall
(define (make-reader source) (lambda () source))
(define price 10)
(define read-price (make-reader price))
(set! price (+ price 4))
(list (read-price) price)

;; functions returned | make-doubler amount double | make-zoom size zoom | make-raise wage pay-rise
(define (make-doubler) (lambda (amount) (* amount 2)))
(define amount 7)
(define double (make-doubler))
(+ (double 10) amount)

;; functions returned | make-reader slots scores read-score | make-gauge cells tank gauge | make-watcher items shelf in-stock
(define (make-reader slots) (lambda () (vector-ref slots 0)))
(define scores (vector 10))
(define read-score (make-reader scores))
(vector-set! scores 0 40)
(read-score)

;; functions returned | make-countdown left red blue | make-timer ticks oven kettle | make-pass rides mine yours
(define (make-countdown left)
  (lambda ()
    (set! left (- left 1))
    left))
(define red (make-countdown 2))
(define blue (make-countdown 7))
(list (red) (blue) (/ 600 (red)))

;; functions returned | make-sharer people bill guests at-home in-town | make-packer boxes items crates by-road by-rail | make-plan days pages weeks slow fast
(define (make-sharer people) (lambda (bill) (/ bill people)))
(define guests 0)
(define at-home (make-sharer guests))
(define in-town (make-sharer 5))
(set! guests 4)
(+ (at-home 200) (in-town 200))

;; late definitions | with-tax price tax | with-bonus score bonus | with-margin width margin
(define (with-tax price) (+ price tax))
(define tax 4)
(define price 10)
(+ (with-tax 50) price)

;; late definitions | get-price price total | get-width width outer | get-age age later
(define (get-price) price)
(define total (+ (get-price) 4))
(define price 10)
total

;; late definitions | current level before | balance cash opening | reading speed earlier
(define (current) level)
(define level 10)
(define before (current))
(set! level (- level 4))
(list before (current))

;; late definitions | total postage price | trip detour miles | pay overtime hours
(define (total price) (+ (postage 4) price))
(define (postage price) (* price 2))
(total 70)

;; late definitions | restart score before | refill tank previous | rewind page bookmark
(define (restart) (set! score 4))
(define score 10)
(define before score)
(restart)
(list before score)

;; late definitions | with-tax price quote-for total | with-margin width frame-for outer | with-bonus score rate-of best
(define (with-tax) (+ price 4))
(define (quote-for price) (+ price (with-tax)))
(define total (quote-for 50))
(define price 10)
total

;; late definitions | current level doubled before | balance cash twice opening | reading speed boosted earlier
(define (current) level)
(define (doubled level) (* level 2))
(define before (+ (doubled 4) (current)))
(define level 10)
before

;; late definitions | get-price price total | get-width width outer | get-age age later
(define (get-price) price)
(define price 10)
(define total (+ (get-price) 4))
total

;; assignment | add-bonus points score saved | add-tip cost bill quoted | add-margin size width planned
(define (add-bonus points)
  (set! points (+ points 4))
  points)
(define score 10)
(define saved score)
(set! saved (* saved 2))
(list (add-bonus score) score saved)

;; assignment | level promote current before | speed accelerate reading earlier | price reprice quote-of old-price
(define level 10)
(define (promote) (set! level 40))
(define (current) level)
(set! level (+ level 4))
(define before (current))
(promote)
(list before level)

;; assignment | rate cost hours before | wage pay days last-week | fare trip stops yesterday
(define rate 4)
(define (cost hours) (* hours rate))
(define before (cost 10))
(set! rate 7)
(list before (cost 20))

;; assignment | remember amount latest | record score best | measure width widest
(define (remember amount)
  (set! latest amount)
  (* latest 2))
(+ (remember 10) 4)

;; assignment | guests bill share | players prize each | days pages daily
(define guests 0)
(define bill 100)
(define share (/ bill guests))
(set! guests 4)
share

;; assignment | swap one other spare left right | trade given taken held mine yours | exchange this-one that-one kept home away
(define (swap one other)
  (define spare one)
  (set! one other)
  (set! other spare)
  (list one other))
(define left 10)
(define right 40)
(list (swap left right) left right)

;; assignment | level history saved | price receipt quoted | speed logbook noted
(define level 10)
(define history (vector 0 0))
(define saved level)
(vector-set! history 0 saved)
(vector-set! history 1 level)
(set! level (+ level 4))
(list saved history)

;; assignment | sold counted sell n | done noted finish jobs | joined listed admit guests
(define sold 0)
(define counted sold)
(define (sell n)
  (set! n (+ n 4))
  n)
(set! sold 5)
(+ (sell counted) (/ 900 counted))

;; assignment | stock clear per-item cost | guests cancel per-head bill | days give-up per-day pages
(define stock 4)
(define (clear) (set! stock 0))
(define (per-item cost) (/ cost stock))
(set! stock 5)
(clear)
(per-item 200)

;; assignment | guests bill share | players prize each | days pages daily
(define guests 4)
(define bill 200)
(define share (/ bill guests))
(set! guests 0)
share

;; aliasing | mine yours spend slots | scores results penalise cells | stock shelf sell items
(define mine (vector 10 20))
(define yours mine)
(define (spend slots) (vector-set! slots 1 7))
(vector-set! yours 0 4)
(spend mine)
mine

;; aliasing | price row table | score game season | weight parcel van
(define price 10)
(define row (vector price 20))
(define table (vector row))
(vector-set! row 1 7)
(set! price 4)
(list price table)

;; aliasing | ring | track | chain
(define ring (vector 10 0))
(vector-set! ring 1 ring)
(vector-set! ring 0 40)
(+ (vector-ref (vector-ref ring 1) 0) 4)

;; aliasing | left right next | home shop stop | host guest partner
(define left (vector 4 0))
(define right (vector 5 left))
(vector-set! left 1 right)
(define next (vector-ref left 1))
(vector-set! next 0 40)
(vector-ref right 0)

;; aliasing | row grid top | week month opening | shelf cupboard upper
(define row (vector 4 5))
(define grid (vector row row))
(define top (vector-ref grid 0))
(vector-set! top 0 40)
grid

;; aliasing | replace slots scores | renew cells prices | restock items shelf
(define (replace slots)
  (vector-set! slots 0 4)
  (set! slots (vector 7))
  slots)
(define scores (vector 10))
(list (replace scores) scores)

;; aliasing | mine yours use-up slots | scores results wipe cells | stock shelf sell-out items
(define mine (vector 4 5))
(define yours mine)
(define (use-up slots) (vector-set! slots 1 0))
(vector-set! yours 0 0)
(use-up mine)
(/ 200 (+ (vector-ref mine 0) (vector-ref mine 1)))

;; aliasing | mine yours | scores results | stock shelf
(define mine (vector 0 10))
(define yours mine)
(vector-set! yours 0 4)
(/ 200 (vector-ref mine 0))
