format: 1
cases:
  - id: witness/round-3/projection-absence-shortcut-misses-all
    about: "A function whose set is all is kept at a process that it does not name."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; (fun x: Int@A with {all}. x) 1@A"
    expect:
      network: "A[((fun x'59: Int. x'59) 1)] | B[((fun x'59: bot. bot) bot)]"
