format: 1
cases:
  - id: witness/round-3/typing-all-in-restriction-blocks-cover
    about: "A captured application has all only in a restriction, so its names cover it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "Fun H::(Proc without {all} => *) => *. fun z: H (fun Y::Proc without {all}. Int@A). fun x: Int@A with {H}. snd (z, x)"
    expect:
      type: "forall H::(Proc without {all} => *) => *. H (fun Y::Proc without {all}. Int@A) -> (Int@A -{H}-> Int@A)"
