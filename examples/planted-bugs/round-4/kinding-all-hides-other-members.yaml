format: 1
cases:
  - id: witness/round-4/kinding-all-hides-other-members
    about: "A set that has `all` is accepted without kinding its other members."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "processes A; fun x: Int@A with {all, B}. x"
    expect:
      error: "kind"
