format: 1
cases:
  - id: witness/round-3/projection-nobody-skips-inner-tests
    about: "A set holds a variable whose argument takes a type function."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; fun f: (forall H::((Proc => *) => *) => *. Int@B -{H}-> Int@B). f"
    expect:
      network: "A[(fun f'442: (forall X'445. (ami (X'445 (fun A'448. (A'448 bot))) then (bot -> bot) else bot)). f'442)] | B[(fun f'442: (forall X'454. (Int -> Int)). f'442)]"
