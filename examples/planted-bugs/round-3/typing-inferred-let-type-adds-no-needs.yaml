format: 1
cases:
  - id: witness/round-3/typing-inferred-let-type-adds-no-needs
    about: "The inferred type of a let puts the names of a stuck application in the least set."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "Fun F::Proc => *. fun z: F B. fun x: Int@A. let y = z in x"
    expect:
      type: "forall F::Proc => *. F B -> (Int@A -{F, B}-> Int@A)"
