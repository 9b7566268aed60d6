format: 1
cases:
  - id: witness/round-4/equivalence-beta-with-process-not-renormalised
    about: "After β with a process name as the argument the body is not normalised again, so an arrow's set keeps a process that is now in one of its sides."
    rules: []
    origin: generated
    readings: [repaired]
    operation: equivalent
    left: "(fun X::Proc. Int@A -{X}-> Int@A) A"
    right: "Int@A -> Int@A"
    expect:
      holds: true
