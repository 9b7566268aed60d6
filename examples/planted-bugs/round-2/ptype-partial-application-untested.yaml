format: 1
cases:
  - id: witness/round-2/ptype-partial-application-untested
    about: "An application among the undecided atoms is taken to be complete, so a partly applied type function in a set is tested without being applied to nobody."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "fun f: forall F::Proc => Proc => *. Int@A -{F A}-> Int@A. 1@B"
    expect: {"network": "A[(fun f'17: (forall X'26. (Int -> Int)). bot)] | B[(fun f'17: (forall X'32. (ami ((X'32 A) bot) then (bot -> bot) else bot)). 1)]"}
