format: 1
cases:
  - id: witness/round-4/typing-inner-set-absorbed-by-all
    about: "The names in an inner `with` set are read from the normal form of the whole set, so `all` or a `forall` in it hides them from the enclosing function's needs."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "fun x: Int@A. (fun y: Int@A with {all, B}. y) x"
    expect:
      type: "Int@A -{B}-> Int@A"
