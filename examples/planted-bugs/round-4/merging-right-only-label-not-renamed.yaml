format: 1
cases:
  - id: witness/round-4/merging-right-only-label-not-renamed
    about: "Merging renames the right side's bound variables as it goes down, but copies a label that only the right offer has without renaming."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; if true@A then (let x = 1@B in select A B L x) else (let y = 1@B in select A B R y)"
    expect:
      network: "A[(case (inl[Unit] ()) of inl unused_374 => ((fun x_373: bot. (choose B L bot)) bot) | inr unused_376 => ((fun y_375: bot. (choose B R bot)) bot))] | B[((fun x_373: Int. offer A {L: x_373, R: x_373}) 1)]"
