#lang racket/base
;; Records the messages and results of one run. Choret's own trace has neither labels nor directions.

(require "shares.rkt")

(provide start! finish! observe-channels current-record make-record record-messages record-results)

(struct record (messages results) #:mutable) ; both newest first
(struct envelope (sender content recorded))

(define (make-record) (record '() '()))
(define current-record (make-parameter #f))

;; False before start! and after finish!, which leaves out the traffic by which Choret starts and joins its threads.
(define current-process (make-thread-cell #f))

(define (start! process) (thread-cell-set! current-process process))

(define results-lock (make-semaphore 1))

(define (finish! share)
  (define run (current-record))
  (define result (cons (thread-cell-ref current-process) share))
  (call-with-semaphore results-lock (lambda () (set-record-results! run (cons result (record-results run)))))
  (thread-cell-set! current-process #f))

;; The sender waits for the entry, so that the one list keeps the order of both ends.
(define (observed-put channel content)
  (define sender (thread-cell-ref current-process))
  (cond
    [sender
     (define recorded (make-semaphore))
     (channel-put channel (envelope sender content recorded))
     (semaphore-wait recorded)]
    [else (channel-put channel content)]))

(define (observed-get channel)
  (define received (channel-get channel))
  (cond
    [(envelope? received)
     (record-message! (envelope-sender received) (envelope-content received))
     (semaphore-post (envelope-recorded received))
     (envelope-content received)]
    [else received]))

(define messages-lock (make-semaphore 1))

;; Labels are the only symbols that a translated program sends.
(define (record-message! sender content)
  (define run (current-record))
  (define label (and (symbol? content) (symbol->string content)))
  (define message (list sender (thread-cell-ref current-process) label (and (not label) (share->tree content))))
  (call-with-semaphore messages-lock (lambda () (set-record-messages! run (cons message (record-messages run))))))

;; Applied to fully expanded code, so projection and merging never see the observer.
(define (observe-channels code)
  (cond
    [(identifier? code)
     (cond
       [(free-identifier=? code #'channel-put) #'observed-put]
       [(free-identifier=? code #'channel-get) #'observed-get]
       [else code])]
    [(syntax? code) (datum->syntax code (observe-channels (syntax-e code)) code code)]
    [(pair? code) (cons (observe-channels (car code)) (observe-channels (cdr code)))]
    [else code]))
