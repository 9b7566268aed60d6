format: 1
cases:
  - id: witness/round-3/parsing-binder-unmentions-process
    about: "A process is mentioned only before a binder of the same name."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "(1@A, Fun A::Proc. 2@A)"
    expect:
      type: "Int@A * (forall X::Proc. Int@X)"
