format: 1
cases:
  - id: witness/round-4/parsing-greek-binder-before-comment
    about: "The look-ahead that tells a Greek binder from a name skips white space but not a comment."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "λx // the input\n  : Int@A. x"
    expect:
      type: "Int@A -> Int@A"
