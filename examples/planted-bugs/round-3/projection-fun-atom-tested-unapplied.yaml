format: 1
cases:
  - id: witness/round-3/projection-fun-atom-tested-unapplied
    about: "An arrow's set holds a type function around a stuck application."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; fun f: (forall F::Proc => *. Int@B -{fun Y::Proc. F Y}-> Int@B). f"
    expect:
      network: "A[(fun f'313: (forall X'326. (ami ((fun X'333. (X'326 X'333)) bot) then (bot -> bot) else bot)). f'313)] | B[(fun f'313: (forall X'342. (Int -> Int)). f'313)]"
