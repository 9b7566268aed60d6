#lang racket/base
;; Expands and runs Choret programs: one JSON string of source on each line in, one JSON outcome on each line out.
;; Usage: racket driver.rkt SECONDS [CHORET-MAIN.RKT]

(require json racket/port racket/runtime-path "observer.rkt" "shares.rkt")

(define-runtime-path observer-path "observer.rkt")
(define-runtime-path shares-path "shares.rkt")
(define-namespace-anchor anchor)

(define (load-choret choret)
  (parameterize ([current-namespace (namespace-anchor->empty-namespace anchor)])
    (for-each namespace-require (list 'racket/base observer-path shares-path choret))
    (current-namespace)))

(define (outcome ending [detail ""])
  (hasheq 'ending ending 'detail detail))

;; Choret projects and merges while its macros expand. A merge that breaks scoping shows only when compiling.
(define (project-and-run source)
  (define compiled
    (with-handlers ([exn:fail:syntax? values])
      (compile (observe-channels (expand `(let () ,(read (open-input-string source))))))))
  (cond
    [(exn? compiled) (outcome "rejected" (exn-message compiled))]
    [else (eval compiled) (outcome "finished")]))

(define (supervise source seconds)
  (define custodian (make-custodian))
  (define result #f)
  (define (note-crash raised)
    (set! result (outcome "crashed" (if (exn? raised) (exn-message raised) (format "~e" raised))))
    (kill-thread (current-thread)))
  (define worker
    (parameterize ([current-custodian custodian]
                   [current-output-port (open-output-nowhere)] ; Choret prints a trace
                   [uncaught-exception-handler note-crash])
      (thread (lambda () (set! result (project-and-run source))))))
  ;; Idleness proves a hang at once, and a busy machine cannot fake it as it could a time-out.
  (define in-time? (sync/timeout seconds worker (system-idle-evt)))
  (custodian-shutdown-all custodian)
  (or result (if in-time? (outcome "hung" "every thread is blocked") (outcome "timed-out"))))

(define (run source seconds)
  (define record (make-record))
  (define result (parameterize ([current-record record]) (supervise source seconds)))
  (hash-set* result
             'messages (reverse (record-messages record))
             'results (for/list ([entry (record-results record)]) (list (car entry) (share->tree (cdr entry))))))

(define (reply json)
  (write-json json)
  (newline)
  (flush-output))

(module+ main
  (define arguments (vector->list (current-command-line-arguments)))
  (define seconds (string->number (car arguments)))
  (define choret (if (null? (cdr arguments)) 'choret `(file ,(cadr arguments))))
  (current-namespace
   (with-handlers ([exn:fail? (lambda (failure) (reply (hasheq 'failure (exn-message failure))) (exit 1))])
     (load-choret choret)))
  (reply (hasheq 'racket (version)))
  (for ([line (in-lines)])
    (reply (run (string->jsexpr line) seconds))))
