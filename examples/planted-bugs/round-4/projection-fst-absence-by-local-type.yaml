format: 1
cases:
  - id: witness/round-4/projection-fst-absence-by-local-type
    about: "`fst` and `snd` are dropped only if the pair's type projects to `bot`, which it does not when the process is absent from a stuck application in it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; Fun F::Proc => *. fun x: F B. fst (select A B Go (x, 1@B))"
    expect:
      network: "A[(Fun F_293. (ami (F_293 bot) then (fun x_295: (F_293 B). (fst (choose B Go (x_295, bot)))) else (ami (F_293 A) then (fun x_295: (F_293 B). (choose B Go bot)) else (fun x_295: (F_293 B). (choose B Go bot)))))] | B[(Fun F_293. (ami (F_293 bot) then (fun x_295: (F_293 B). (fst offer A {Go: (x_295, 1)})) else (ami (F_293 B) then (fun x_295: (F_293 B). (fst offer A {Go: (x_295, 1)})) else (fun x_295: (F_293 B). (fst offer A {Go: (bot, 1)})))))]"
