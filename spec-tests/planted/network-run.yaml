format: 1
cases:
- id: planted/local-semantics-type-argument-ami-left
  about: 'It catches this bug: a type argument is normalised at run time only if it has an application or a binder in it, so an `ami` that picks a partner is left undecided.'
  rules: [IAm, NBAbs, NSend, NRecv, NCom, NProam, NPar]
  origin: generated
  readings: [repaired]
  operation: network-run
  network: A[(Fun X. send[X] 1) [ami A then B else A]] | B[recv[A] bot]
  expect:
    network: A[bot] | B[1]
    messages:
    - A -> B
- id: planted/network-data-sent-without-swap
  about: 'It catches this bug: plain data crosses the network without the swap of names, which overlooks a name in the annotation of an injection.'
  rules: [NSend, NRecv, NCom]
  origin: generated
  readings: [repaired]
  operation: network-run
  network: A[send[B] (inl[forall F. F A] 1)] | B[recv[A] bot]
  expect:
    network: A[bot] | B[inl[forall F. F B] 1]
    messages:
    - A -> B
- id: planted/network-definition-value-remembered
  about: 'It catches this bug: a definition that receives is used twice.'
  rules: [NDef, NSend, NRecv, NPair1, NPair2, NBotPair, NCom, NPro, NPar]
  origin: generated
  readings: [repaired]
  operation: network-run
  network: def get@B = recv[A] bot; A[(send[B] 1, send[B] 2)] | B[(get, get)]
  expect:
    network: A[bot] | B[(1, 2)]
    messages:
    - A -> B
    - A -> B
- id: planted/network-run-compound-ami-cached
  about: 'It catches this bug: a process remembers the answer to an `ami` with a compound test by its syntax, so a second instantiation of the same Fun takes the first one''s branch.'
  rules: [LBeta, NDef, NBAbs, NTApp1, NPair1, NPair2, NAmIIn, NAmINotIn, NProam, NPro]
  origin: generated
  readings: [repaired]
  operation: network-run
  network: def f = Fun F. ami F bot then 1 else 2; A[(f [fun X. Int], f [fun X. X])]
  expect:
    network: A[(1, 2)]
    messages: []
- id: planted/network-run-data-not-swapped
  about: 'It catches this bug: a pair or an injection is taken for plain data and crosses a communication or a `sub` without the swap of names, even if it holds a function.'
  rules: [NSend, NRecv, NCom]
  origin: generated
  readings: [repaired]
  operation: network-run
  network: 'A[send[B] (1, fun x: Int. send[B] x)] | B[recv[A] bot]'
  expect:
    network: 'A[bot] | B[(1, (fun x''0: Int. ((send[A]) x''0)))]'
    messages:
    - A -> B
- id: planted/run-injections-sent-as-data
  about: 'It catches this bug: a run swaps names only in values that hold code, and looks for code in pairs but not in injections, so a function sent inside a sum keeps its old partners.'
  rules: [NAbsApp, NSend, NRecv, NApp2, NCase, NCaseL, NCom, NPro, NPar]
  origin: generated
  readings: [repaired]
  operation: network-run
  network: 'A[let u = send[B] (inl[Unit] (fun x: Int. send[B] x)) in recv[B] bot] | B[case recv[A] bot of inl f => f 1 | inr u => bot]'
  expect:
    network: A[1] | B[bot]
    messages:
    - A -> B
    - B -> A
