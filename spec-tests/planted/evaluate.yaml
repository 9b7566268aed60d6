format: 1
cases:
- id: planted/eval-com-ends-caller-first
  about: 'It catches this bug: the ends of a com value are looked up in the caller''s environment before its own, which shows when it is called from another instantiation of the Fun that made it.'
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: 'let h = Fun X::Proc. Fun Y::Proc. fun k: Int@Y -> Int@X. (k 1@Y, com[fun Z::Proc. Int@Z] X Y) in fst (h [B] [A] (snd (h [A] [B] (fun n: Int@B. 0@A))))'
  expect:
    term: 1@B
    messages:
    - A -> B
- id: planted/eval-unused-let-looks-silent
  about: 'It catches this bug: an unused let is skipped if its bound term has no com, select or function name written in it, which overlooks a call of a variable that communicates.'
  rules: [Com, AppAbs, App2]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: 'let tell = fun x: Int@A. com[fun Z::Proc. Int@Z] A B x in let done = tell 1@A in 2@A'
  expect:
    term: 2@A
    messages:
    - A -> B
- id: planted/evaluate-com-ends-from-call-site
  about: 'It catches this bug: the ends of a com value are looked up at the call site before its own closure, which shows when it is passed into another instance of the Fun that made it.'
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: 'def f: forall X::Proc. forall Y::Proc. (Int@Y -> Int@X) -> Int@X * (Int@X -> Int@Y) = Fun X::Proc. Fun Y::Proc. fun c: Int@Y -> Int@X. (c 1@Y, com[fun Z::Proc. Int@Z] X Y); fst (f [B] [A] (snd (f [A] [B] (fun n: Int@B. 0@A))))'
  expect:
    term: 1@B
    messages:
    - A -> B
- id: planted/evaluate-instantiation-memoised
  about: 'It catches this bug: the result of instantiating a bound polymorphic value is memoised, so the messages of its body are lost when it is instantiated at the same type again.'
  rules: [AppTAbs, Com, AppAbs, Pair1, Pair2]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: let g = Fun X::Proc. com[fun Z::Proc. Int@Z] X B 1@X in (g [A], g [A])
  expect:
    term: (1@B, 1@B)
    messages:
    - A -> B
    - A -> B
- id: planted/reduction-com-skips-value-without-sender
  about: 'It catches this bug: a `com` leaves a value that does not name the sender as it is, though a polymorphic value may still name the receiver.'
  rules: [Com]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. fst (1@Y, 2@B))
  expect:
    term: Fun Y::Proc. fst (1@Y, 2@A)
    messages:
    - A -> B
- id: planted/reduction-constant-transformer-skips-swap
  about: 'It catches this bug: a polymorphic value names the sender although its type does not.'
  rules: [AppTAbs, MTApp1, Sel, Com]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. select A Y Go 1@Y) [C]
  expect:
    term: 1@C
    messages:
    - A -> B
    - B -> C Go
- id: planted/reduction-instance-cached
  about: 'It catches this bug: the evaluator remembers each closure''s instance at a type, so a `Fun` whose body communicates does so only the first time.'
  rules: [AppTAbs, Com, AppAbs, Pair1, Pair2]
  origin: generated
  readings: [repaired]
  operation: evaluate
  program: let f = Fun X::Proc. com[fun Y::Proc. Int@Y] A X 1@A in (f [B], f [B])
  expect:
    term: (1@B, 1@B)
    messages:
    - A -> B
    - A -> B
