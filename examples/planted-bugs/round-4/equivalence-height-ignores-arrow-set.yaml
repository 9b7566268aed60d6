format: 1
cases:
  - id: witness/round-4/equivalence-height-ignores-arrow-set
    about: "The height of an arrow comes from its two sides only, so a binder in its set can get the same name as a binder around it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: equivalent
    left: "forall G::Proc => Proc => *. forall X::Proc. Int@A -{fun Y::Proc. G X Y}-> Int@A"
    right: "forall G::Proc => Proc => *. forall X::Proc. Int@A -{fun Y::Proc. G Y X}-> Int@A"
    expect:
      holds: false
