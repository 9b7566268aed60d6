format: 1
cases:
- id: planted/projection-type-nobody-drops-arguments
  about: 'It catches this bug: nobody at a kind with several arguments is built one argument at a time, and tests only the last of them.'
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyArrow, PTyAll]
  origin: generated
  readings: [repaired]
  operation: project-type
  process: A
  type: forall H::(Proc => Proc => *) => *. Int@B -{H}-> Int@B
  expect:
    type: (forall X_252. (ami (X_252 (fun A_255. (fun A_256. (A_255 + A_256)))) then (bot -> bot) else bot))
