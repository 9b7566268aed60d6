format: 1
cases:
- id: planted/local-semantics-sub-needs-first-name
  about: 'It catches this bug: the value under sub names only the second process.'
  rules: []
  readings:
  - repaired
  operation: local-step
  network: 'C[sub[A, B] (fun x: Int. send[B] x)]'
  expect:
    steps:
    - label: tau
      term: 'fun x: Int. send[A] x'
  origin: generated
- id: planted/local-step-pair-collapses-early
  about: 'It catches this bug: putting a step''s result back into a pair collapses
    `(bot, bot)` at once, so the step of NBotPair is skipped.'
  rules: []
  readings:
  - repaired
  operation: local-step
  network: A[(bot, fst (bot, 1))]
  expect:
    steps:
    - label: tau
      term: (bot, bot)
  origin: generated
