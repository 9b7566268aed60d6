format: 1
cases:
  - id: witness/round-1/evaluate-instantiation-memoised
    about: "The result of instantiating a bound polymorphic value is memoised, so the messages of its body are lost when it is instantiated at the same type again."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "let g = Fun X::Proc. com[fun Z::Proc. Int@Z] X B 1@X in (g [A], g [A])"
    expect: {"term": "(1@B, 1@B)", "messages": ["A -> B", "A -> B"]}
