format: 1
cases:
  - id: witness/round-3/projection-fst-asks-projected-type
    about: "A process works on a pair in which it is absent, and the pair's type has an applied variable."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun F::Proc => *. fun p: F B * Int@B. snd (select A B Go p)"
    expect:
      network: "B[(Fun F'62. (ami (F'62 bot) then (fun p'66: ((F'62 B) * Int). (snd offer A {Go: p'66})) else (ami (F'62 B) then (fun p'66: ((F'62 B) * Int). (snd offer A {Go: p'66})) else (fun p'66: ((F'62 B) * Int). (snd offer A {Go: p'66})))))] | A[(Fun F'62. (ami (F'62 bot) then (fun p'66: (ami (F'62 B) then ((F'62 B) * bot) else bot). (snd (choose B Go p'66))) else (ami (F'62 A) then (fun p'66: (ami (F'62 B) then ((F'62 B) * bot) else bot). (choose B Go bot)) else (fun p'66: (ami (F'62 B) then ((F'62 B) * bot) else bot). (choose B Go bot)))))]"
