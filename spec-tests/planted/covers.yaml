format: 1
cases:
- id: planted/covers-labels-pooled
  about: 'It catches this bug: covers asks whether merging brings in a label that is new to the whole term, so it misses a label added to one offer that another offer already has.'
  rules: [Branching]
  origin: generated
  readings: [repaired]
  operation: covers
  process: A
  left: 'offer B {l: offer B {l: 1}, r: 2}'
  right: 'offer B {l: offer B {r: 3}}'
  expect:
    holds: false
- id: planted/covers-labels-pooled-2
  about: 'It catches this bug: covers asks only that the merge exist and offer no label that the left program lacks anywhere, so a label missing from one offer is excused by another offer that has it.'
  rules: [Branching]
  origin: generated
  readings: [repaired]
  operation: covers
  process: B
  left: 'offer A {l: offer A {l: 1}, r: 2}'
  right: 'offer A {l: offer A {r: 3}}'
  expect:
    holds: false
