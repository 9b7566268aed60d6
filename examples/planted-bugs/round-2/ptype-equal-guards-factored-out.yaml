format: 1
cases:
  - id: witness/round-2/ptype-equal-guards-factored-out
    about: "Under a type's own ami, two sides with the same test lose their guards, which is wrong for an arrow whose set adds another undecided atom to the outer test."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; fun f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X. 1@A"
    expect: {"network": "A[(fun f'16: (forall X'29. (forall X'33. (ami (X'29 + X'33) then ((ami X'29 then Int else bot) -> (ami X'29 then Int else bot)) else bot))). 1)]"}
