format: 1
cases:
  - id: witness/round-2/project-absent-summand-is-bot
    about: "The annotation of an injection becomes bot whenever the process is absent from it, although a stuck application has to project part by part."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun F::Proc => *. inl[F B] 1@A"
    expect: {"network": "B[(Fun F'9. (ami (F'9 bot) then (inl[(F'9 B)] bot) else (ami (F'9 B) then (inl[(F'9 B)] bot) else bot)))] | A[(Fun F'9. (ami (F'9 bot) then (inl[(F'9 B)] 1) else (ami (F'9 A) then (inl[(F'9 B)] 1) else (inl[(F'9 B)] 1))))]"}
