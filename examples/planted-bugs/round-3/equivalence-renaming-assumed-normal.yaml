format: 1
cases:
  - id: witness/round-3/equivalence-renaming-assumed-normal
    about: "Beta under a forall makes a set member equal to a side of its arrow."
    rules: []
    origin: generated
    readings: [repaired]
    operation: equivalent
    left: "(fun X::Proc. forall Y::Proc. Int@A -{X}-> Int@Y) A"
    right: "forall Y::Proc. Int@A -> Int@Y"
    expect:
      holds: true
