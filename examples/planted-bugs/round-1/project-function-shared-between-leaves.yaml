format: 1
cases:
  - id: witness/round-1/project-function-shared-between-leaves
    about: "A function in whose text no type variable is free is projected once for all the leaves of a Fun, although the type of a variable that it captures may depend on the leaf."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun X::Proc. fun x: Int@X. fun y: Int@A. x"
    expect: {"network": "A[(Fun X'0. (ami X'0 then (fun x'1: Int. (fun y'2: Int. x'1)) else (fun x'1: bot. (fun y'2: Int. bot))))]"}
