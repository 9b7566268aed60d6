format: 1
cases:
  - id: witness/round-2/normal-bound-head-last-argument
    about: "Seen from outside a type function, an application headed by its parameter contributes only the atoms of its last argument."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "fun x: Int@A with {fun F::Proc => Proc => *. F B A}. x"
    expect: {"network": "A[(fun x'18: Int. x'18)] | B[(fun x'18: bot. bot)]"}
