format: 1
cases:
  - id: witness/round-2/ptype-one-test-per-head
    about: "The undecided atoms of a type are deduplicated by their head variable, so of two applications of one type function only one is tested."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "fun f: forall F::Proc => *. F A * F B. 1@A"
    expect: {"network": "A[(fun f'16: (forall X'24. (ami ((X'24 A) + (X'24 B)) then ((X'24 A) * (X'24 B)) else bot)). 1)] | B[(fun f'16: (forall X'31. (ami ((X'31 A) + (X'31 B)) then ((X'31 A) * (X'31 B)) else bot)). bot)]"}
