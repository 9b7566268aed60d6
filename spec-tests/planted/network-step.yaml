format: 1
cases:
- id: planted/lstep-pair-collapses-on-rebuild
  about: 'It catches this bug: putting a step''s result back into its context collapses a pair that has become (bot, bot) in the same step, so NBotPair is skipped there.'
  rules: [NSend, NRecv, NPair2, NCom]
  origin: generated
  readings: [repaired]
  operation: network-step
  network: A[(bot, send[B] 1)] | B[(2, recv[A] bot)]
  expect:
    steps:
    - network: A[(bot, bot)] | B[(2, 1)]
- id: planted/network-step-returned-value-not-swapped
  about: 'It catches this bug: in NCom the value that the receiver gives up reaches the sender without the two names being swapped.'
  rules: [NSend, NRecv, NCom]
  origin: generated
  readings: [repaired]
  operation: network-step
  network: 'A[send[B] (fun x: Int. send[B] x)] | B[recv[A] (fun x: bot. recv[A] x)]'
  expect:
    steps:
    - network: 'A[(fun x''0: bot. ((recv[B]) x''0))] | B[(fun x''1: Int. ((send[A]) x''1))]'
- id: planted/nstep-transitions-shared-by-term
  about: 'It catches this bug: the transitions of a network''s processes are computed once for each distinct term, so two processes that are both at the same function name unfold the first one''s definition.'
  rules: [NDef, NPro, NPar]
  origin: generated
  readings: [repaired]
  operation: network-step
  network: def f@A = send[B] 1; def f@B = recv[A] bot; A[f] | B[f]
  expect:
    steps:
    - network: A[(send[B] 1)] | B[f]
    - network: A[f] | B[(recv[A] bot)]
