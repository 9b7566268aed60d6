format: 1
cases:
  - id: witness/round-1/type-case-arrow-sets-not-compared
    about: "When both branches of a case are functions, only the domains and codomains are compared, and the left set is kept."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "if true@A then (fun x: Int@A. x) else (fun x: Int@A with {B}. x)"
    expect: {"error": "type"}
