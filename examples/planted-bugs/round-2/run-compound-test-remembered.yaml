format: 1
cases:
  - id: witness/round-2/run-compound-test-remembered
    about: "A running process remembers the answer to each ami whose test is more than a name, so a second instantiation of a higher-kinded Fun gets the first one's answers."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "def f = Fun F. ami F bot then 1 else 2; A[(f [fun X. Int], f [fun X. X])]"
    expect: {"network": "A[(1, 2)]", "messages": []}
