format: 1
cases:
  - id: witness/round-2/covers-labels-pooled
    about: "Covers asks only that the merge exist and offer no label that the left program lacks anywhere, so a label missing from one offer is excused by another offer that has it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: covers
    process: "B"
    left: "offer A {l: offer A {l: 1}, r: 2}"
    right: "offer A {l: offer A {r: 3}}"
    expect: {"holds": false}
