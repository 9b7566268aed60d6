format: 1
cases:
  - id: witness/round-1/normal-curried-argument-atoms
    about: "Seen from outside its head variable, an application with several arguments keeps only the atoms of the last one."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B, C; fun x: Int@C with {fun F::Proc => Proc => *. F A B}. x"
    expect: {"network": "A[(fun x'0: bot. bot)] | B[(fun x'0: bot. bot)] | C[(fun x'0: Int. x'0)]"}
