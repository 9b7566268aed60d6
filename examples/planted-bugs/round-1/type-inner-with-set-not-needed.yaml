format: 1
cases:
  - id: witness/round-1/type-inner-with-set-not-needed
    about: "The members of an inner function's `with` set are not counted among the needs of an enclosing function, as if the inner body always accounted for them."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "fun x: Int@A. (fun y: Int@A with {B}. y) x"
    expect: {"network": "A[(fun x'0: Int. ((fun y'1: Int. y'1) x'0))] | B[(fun x'0: bot. ((fun y'1: bot. bot) bot))]"}
