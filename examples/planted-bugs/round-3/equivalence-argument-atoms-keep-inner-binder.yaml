format: 1
cases:
  - id: witness/round-3/equivalence-argument-atoms-keep-inner-binder
    about: "A set member applies its first parameter to a stuck application of its second."
    rules: []
    origin: generated
    readings: [repaired]
    operation: equivalent
    left: "forall G::Proc => *. Int@A -{fun F::* => *. fun Y::Proc. F (G Y)}-> Int@A"
    right: "forall G::Proc => *. Int@A -> Int@A"
    expect:
      holds: false
