format: 1
cases:
  - id: witness/round-1/project-type-nobody-constant
    about: "Nobody at a kind with arguments is the constant `bot` function rather than the sum of its arguments' tests, which shows when a set member takes a type function."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; fun g: (forall H::(Proc => *) => *. Int@A -{H}-> Int@A). 1@A"
    expect: {"network": "A[(fun g'0: (forall X'1. (Int -> Int)). 1)] | B[(fun g'0: (forall X'2. (ami (X'2 (fun A'3. A'3)) then (bot -> bot) else bot)). bot)]"}
