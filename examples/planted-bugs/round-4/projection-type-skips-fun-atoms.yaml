format: 1
cases:
  - id: witness/round-4/projection-type-skips-fun-atoms
    about: "Only variables and applications count as undecided atoms of a type, so an application under `fun` in an arrow's set is never tested."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun F::Proc => *. fun g: Int@B -{fun Y::Proc. F Y}-> Int@B. 1@A"
    expect:
      network: "A[(Fun F_331. (ami (F_331 bot) then (fun g_337: (ami ((fun X_352. (F_331 X_352)) bot) then (bot -> bot) else bot). 1) else (ami (F_331 A) then (fun g_337: (ami ((fun X_360. (F_331 X_360)) bot) then (bot -> bot) else bot). 1) else (fun g_337: (ami ((fun X_365. (F_331 X_365)) bot) then (bot -> bot) else bot). 1))))] | B[(Fun F_331. (ami (F_331 bot) then (fun g_337: (Int -> Int). bot) else (ami (F_331 B) then (fun g_337: (Int -> Int). bot) else (fun g_337: (Int -> Int). bot))))]"
