format: 1
cases:
  - id: witness/round-4/reduction-instance-cached
    about: "The evaluator remembers each closure's instance at a type, so a `Fun` whose body communicates does so only the first time."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "let f = Fun X::Proc. com[fun Y::Proc. Int@Y] A X 1@A in (f [B], f [B])"
    expect:
      term: "(1@B, 1@B)"
      messages: ["A -> B", "A -> B"]
