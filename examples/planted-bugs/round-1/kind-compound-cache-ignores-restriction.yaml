format: 1
cases:
  - id: witness/round-1/kind-compound-cache-ignores-restriction
    about: "A compound type that has once passed a restriction is remembered without that restriction, so it later passes any other one."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "processes A, B; ((Fun T::* without {B}. 1@A) [Int@A], (Fun T::* without {A}. 1@A) [Int@A])"
    expect: {"error": "kind"}
