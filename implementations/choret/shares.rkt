#lang racket/base
;; Pairs, sums and application for translated programs. Choret runs a choreographic expression at every process and
;; gives (void) to those that hold no share of a value, so each operation passes (void) through.

(provide unit pair fst snd call inject inl? payload share->tree)

(struct injection (tag payload))

(define unit '())

(define (pair left right)
  (if (and (void? left) (void? right)) (void) (cons left right)))

(define (fst share) (if (void? share) share (car share)))
(define (snd share) (if (void? share) share (cdr share)))
(define (call function argument) (if (void? function) function (function argument)))

;; There is one located tag for each process of the sum, so a process sees its own or none.
(define (inject share . tags)
  (define own (memf symbol? tags))
  (if own (injection (car own) share) (void)))

(define (inl? share) (eq? (injection-tag share) 'inl))
(define payload injection-payload)

;; A closure cannot be read back and types are gone; the runner compares neither.
(define (share->tree share)
  (define bot (hasheq 'form "bot"))
  (cond
    [(void? share) bot]
    [(null? share) (hasheq 'form "unit")]
    [(exact-integer? share) (hasheq 'form "int" 'value share)]
    [(pair? share) (hasheq 'form "pair" 'left (share->tree (car share)) 'right (share->tree (cdr share)))]
    [(injection? share)
     (hasheq 'form (symbol->string (injection-tag share)) 'other bot 'body (share->tree (payload share)))]
    [(procedure? share) (hasheq 'form "fun" 'name "x" 'type bot 'body bot)]
    [else (error 'share->tree "not a value of the fragment: ~e" share)]))
