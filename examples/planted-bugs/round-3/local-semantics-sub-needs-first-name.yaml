format: 1
cases:
  - id: witness/round-3/local-semantics-sub-needs-first-name
    about: "The value under sub names only the second process."
    rules: []
    origin: generated
    readings: [repaired]
    operation: local-step
    network: "C[sub[A, B] (fun x: Int. send[B] x)]"
    expect:
      steps: [{"label": "tau", "term": "fun x: Int. send[A] x"}]
