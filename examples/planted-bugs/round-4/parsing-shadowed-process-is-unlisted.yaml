format: 1
cases:
  - id: witness/round-4/parsing-shadowed-process-is-unlisted
    about: "Leaving a type binder takes its name off the list of mentioned processes, even if a process of that name was mentioned before."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "(1@A, Fun A::Proc. 2@A)"
    expect:
      type: "Int@A * (forall X::Proc. Int@X)"
