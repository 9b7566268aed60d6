format: 1
cases:
  - id: witness/round-4/projection-presence-later-arguments
    about: "To see if a process is present in a type function, only the first argument is kept free of it, so a function that passes on its second argument counts as having it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun G::(Proc => Proc => *) without {A}. 1@A"
    expect:
      network: "A[(Fun G_453. (ami ((G_453 bot) bot) then bot else (ami ((G_453 bot) A) then (ami ((G_453 A) bot) then 1 else 1) else (ami ((G_453 A) bot) then 1 else (ami ((G_453 A) A) then 1 else 1)))))]"
