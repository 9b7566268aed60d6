format: 1
cases:
  - id: witness/round-1/network-run-compound-ami-cached
    about: "A process remembers the answer to an `ami` with a compound test by its syntax, so a second instantiation of the same Fun takes the first one's branch."
    rules: []
    origin: generated
    readings: [repaired]
    operation: network-run
    network: "def f = Fun F. ami F bot then 1 else 2; A[(f [fun X. Int], f [fun X. X])]"
    expect: {"network": "A[(1, 2)]", "messages": []}
