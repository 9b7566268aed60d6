format: 1
cases:
- id: planted/local-semantics-sub-needs-first-name
  about: 'It catches this bug: the value under sub names only the second process.'
  rules: [NSub]
  origin: generated
  readings: [repaired]
  operation: local-step
  network: 'C[sub[A, B] (fun x: Int. send[B] x)]'
  expect:
    steps:
    - label: tau
      term: 'fun x: Int. send[A] x'
- id: planted/local-step-pair-collapses-early
  about: 'It catches this bug: putting a step''s result back into a pair collapses `(bot, bot)` at once, so the step of NBotPair is skipped.'
  rules: [NPair2, NProj1]
  origin: generated
  readings: [repaired]
  operation: local-step
  network: A[(bot, fst (bot, 1))]
  expect:
    steps:
    - label: tau
      term: (bot, bot)
