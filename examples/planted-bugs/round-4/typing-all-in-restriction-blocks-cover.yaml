format: 1
cases:
  - id: witness/round-4/typing-all-in-restriction-blocks-cover
    about: "An `all` in a restriction inside an application stops that application from being covered by its names."
    rules: []
    origin: generated
    readings: [repaired]
    operation: type
    program: "Fun H::(Proc without {all} => *) => *. fun x: H (fun Y::Proc without {all}. Int@A). fun n: Int@A with {H}. snd (x, n)"
    expect:
      type: "forall H::(Proc without {all} => *) => *. H (fun Y::Proc without {all}. Int@A) -{H, A}-> Int@A -{H}-> Int@A"
