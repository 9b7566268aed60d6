format: 1
cases:
  - id: witness/round-3/reduction-constant-transformer-skips-swap
    about: "A polymorphic value names the sender although its type does not."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "com[fun X::Proc. forall Y::Proc. Int@Y] A B (Fun Y::Proc. select A Y Go 1@Y) [C]"
    expect:
      term: "1@C"
      messages: ["A -> B", "B -> C Go"]
