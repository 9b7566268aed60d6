format: 1
cases:
  - id: witness/round-1/covers-labels-pooled
    about: "Covers asks whether merging brings in a label that is new to the whole term, so it misses a label added to one offer that another offer already has."
    rules: []
    origin: generated
    readings: [repaired]
    operation: covers
    process: "A"
    left: "offer B {l: offer B {l: 1}, r: 2}"
    right: "offer B {l: offer B {r: 3}}"
    expect: {"holds": false}
