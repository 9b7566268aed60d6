format: 1
cases:
  - id: witness/round-2/type-com-ends-implied-by-parameter
    about: "The ends of a com are left out of its arrow's set whenever the transformer uses its parameter, although a use under a stuck application does not put them among the atoms of the sides."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun F::(Proc => *) without {A, B}. fun x: F A. com[fun X::Proc. F X] A B x"
    expect: {"network": "A[(Fun F'13. (ami (F'13 bot) then bot else (ami (F'13 A) then (fun x'15: (F'13 A). (send[B] x'15)) else (fun x'15: (F'13 A). (send[B] bot)))))] | B[(Fun F'13. (ami (F'13 bot) then bot else (ami (F'13 B) then (fun x'15: (F'13 A). (recv[A] bot)) else (fun x'15: (F'13 A). (recv[A] bot)))))]"}
